// Linear analysis of a silo on a 3D mesh.
import type { LoadCase } from '../../loads/load-case';
import { cycleOf } from '../../mesh/cycle';
import type { Revolution } from '../../mesh/revolve';
import type { Structure } from '../../model/structure';
import type { OnProgress, Progress, ShellSolution, Solver } from '../solution';
import { cyclicSolver, type SolveLoads } from './cyclic';
import { factorise, solveLoads } from './linear';
import { linearFrameState, stationValues } from './member-forces';
import { unknownCount, type ShellModel } from './model';
import { shellResultants } from './resultants';
import { siloLoad } from './silo-load';
import { revolvedModel } from './silo-model';
import { variesRound } from './variation';

/** Unknowns times the cases in hand at once. */
const AT_ONCE = 1.6e7;

export function translationsOf(displacements: Float64Array): Float64Array {
  const translations = new Float64Array(displacements.length / 2);
  for (let i = 0; i < translations.length; i += 3)
    for (let c = 0; c < 3; c++) translations[i + c] = displacements[2 * i + c];
  return translations;
}

async function generalSolver(model: ShellModel, onProgress?: OnProgress, threads?: number): Promise<SolveLoads> {
  const factorised = await factorise(model, onProgress, threads);
  const { factorEntries, flops, bytes } = factorised;
  const work = { factorEntries, flops, bytes, threads: factorised.threads };
  return async (loads) => solveLoads(factorised, loads).map((solution) => ({ ...solution, work }));
}

export interface ShellOptions {
  /** The cyclic solver is taken wherever the mesh has equal sectors, unless the general one is asked for. */
  solver?: Solver;
  threads?: number;
  /** Of the meshes round openings. */
  density?: number;
  onProgress?: OnProgress;
}

export async function solveShell(
  structure: Structure,
  cases: readonly LoadCase[],
  revolution: Revolution,
  { solver = 'cyclic', threads, density, onProgress }: ShellOptions = {},
): Promise<ShellSolution[]> {
  const model = revolvedModel(structure, revolution, density);
  const unknowns = unknownCount(model);
  const cycle = solver === 'cyclic' ? cycleOf(revolution, model.frame.nodes) : undefined;
  const solve = cycle
    ? cyclicSolver(model, cycle, onProgress, threads)
    : await generalSolver(model, onProgress, threads);
  const solutions: ShellSolution[] = [];
  while (solutions.length < cases.length) {
    const done = solutions.length;
    const batch = cases.slice(done, done + Math.ceil(AT_ONCE / unknowns));
    const report = (phase: Progress['phase'], share: number): void =>
      onProgress?.({ phase, fraction: (done + share * batch.length) / cases.length });
    report('loading', 0);
    const loads = batch.map((loadCase) => siloLoad(model, loadCase));
    report('solving', 0);
    (await solve(loads, (share) => report('solving', share))).forEach(
      ({ displacements, reaction, residual, work }, index) => {
        report('recovering', index / batch.length);
        solutions.push({
          model: 'shell',
          solver: cycle ? 'cyclic' : 'general',
          ...{ work, revolution, reaction, residual, unknowns },
          holes: model.holes,
          axisymmetric: !variesRound(batch[index], structure),
          displacements: translationsOf(displacements),
          resultants: shellResultants(model, displacements, { heat: loads[index].heat }),
          stations: stationValues(model, linearFrameState(model, displacements, loads[index].slack)),
        });
      },
    );
  }
  return solutions;
}
