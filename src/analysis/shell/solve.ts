// Linear analysis of a silo on a 3D mesh.
import { dofCount, type Load, type Model } from '../../fem/model';
import type { LinearSolution } from '../../fem/statics/constraints';
import { cyclicSolver, type SolveLoads } from '../../fem/statics/cyclic';
import { factorise, solveLoads } from '../../fem/statics/general';
import { resultantsOf } from '../../fem/statics/recovery';
import type { LoadCase } from '../../loads/load-case';
import { cycleOf } from '../../meshing/cycle';
import type { Revolution } from '../../meshing/shell-mesh';
import type { Structure } from '../../model/structure';
import { noResultant } from '../../numerics/resultant';
import type { OnProgress, Progress, ShellSolution, Solver, Work } from '../solution';
import { estimateError } from './error-estimate';
import { stationValues, type FrameState } from './member-forces';
import { shellStates } from './recovery';
import { siloLoad } from './silo-load';
import { revolvedModel, SHELLS, type SiloModel } from './silo-model';
import { variesRound } from './variation';

/** Unknowns times the cases in hand at once. */
const AT_ONCE = 1.6e7;

type Solved = Omit<LinearSolution, 'displacements'> & { work: Work };

export function shellSolution(
  model: SiloModel,
  state: FrameState,
  { reaction, residual, work }: Solved,
): ShellSolution {
  const states = shellStates(model, state.displacements, state.resultants[SHELLS]);
  return {
    model: 'shell',
    solver: 'general',
    axisymmetric: false,
    reaction,
    residual,
    work,
    layout: model.mesh.layout,
    unknowns: dofCount(model),
    states,
    error: estimateError(model, states),
    stations: stationValues(model, state),
  };
}

/** `copies` is the number of equal sectors over which the solution repeats. */
export function linearSolution(
  model: SiloModel,
  solved: LinearSolution & { work: Work },
  load: Partial<Load> = {},
  copies = 1,
): ShellSolution {
  const { displacements } = solved;
  const around = model.mesh.layout.angles.length;
  const inFirstSector = (block: number, index: number): number =>
    block === SHELLS ? index - (index % around) + (index % (around / copies)) : index;
  const resultants = resultantsOf(model, displacements, load, copies > 1 ? inFirstSector : undefined);
  return shellSolution(model, { displacements, resultants }, solved);
}

/** A mode, which has no load. */
export function shapeSolution(model: SiloModel, displacements: Float64Array, work: Work): ShellSolution {
  return linearSolution(model, { displacements, work, reaction: noResultant(), residual: 0 });
}

async function generalSolver(model: Model, onProgress?: OnProgress, threads?: number): Promise<SolveLoads> {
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
  const unknowns = dofCount(model);
  const cycle = solver === 'cyclic' ? cycleOf(model.lattice, model.frame) : undefined;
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
    (await solve(loads, (share) => report('solving', share))).forEach((solved, index) => {
      report('recovering', index / batch.length);
      const axisymmetric = !variesRound(batch[index], structure);
      solutions.push({
        ...linearSolution(model, solved, loads[index], axisymmetric ? cycle?.count : 1),
        solver: cycle ? 'cyclic' : 'general',
        axisymmetric,
        ofShape: loads[index].ofShape,
      });
    });
  }
  return solutions;
}
