// Geometrically nonlinear analysis of one load. This part runs in a worker.
import { shellBuckling } from '../analysis/eigen/shell-buckling';
import { withSolver, workOf } from '../analysis/eigen/solver';
import { AT_REST, followPath, PATH_BASIS } from '../analysis/nonlinear/path';
import { deformingSilo, nonlinearSolution, reshaped } from '../analysis/nonlinear/silo';
import { patternOf } from '../analysis/shell/assemble';
import type { SiloModel } from '../analysis/shell/silo-model';
import { shapeSolution } from '../analysis/shell/solve';
import type { Path, PathPoint, ShellSolution } from '../analysis/solution';
import { inputError } from '../errors';
import { recalled } from '../loads/derivation';
import type { LoadCase } from '../loads/load-case';
import type { Silo } from '../model/silo';
import type { Structure } from '../model/structure';
import { showLength, showNumber } from '../model/wording';
import { shapeOf } from '../results/mode-shape';
import type { Refactoriser } from '../sparse/refactoriser';
import { searchFor } from './buckle';
import { modeScale, weldShape, weldsOf, weldZones, type Imperfection, type Weld } from './imperfection';
import { pilotOf, stabilityModel, type Pilot } from './stability';

export interface NonlinearRequest {
  /** The load factor to reach. */
  target: number;
  imperfection?: Imperfection;
  /** Goes on along the unstable path after a bifurcation. */
  pastBifurcation?: boolean;
  /** The fewest steps to the target. */
  steps?: number;
}

/** Hears each converged step. Its results cost nothing unless they are asked for, which must be at once. */
export type OnStep = (point: PathPoint, solution: () => ShellSolution) => void;

const FEWEST_STEPS = 3;
/** A flattened or imperfect wall buckles well below its classical stress, so the mesh is fine up to this many times the target. */
const REACH = { perfect: 4, imperfect: 8 };
const OUTRUN =
  'The load has passed that for which the mesh was refined, so a buckle elsewhere in the wall may have been missed. Check with a finer mesh.';

const rounded = (value: number): string => showNumber(Number(value.toPrecision(3)));

function depthNote(silo: Silo, { amplitude }: Imperfection): string[] {
  if (amplitude !== undefined) return [];
  const which = `fabrication class ${silo.wall.fabrication ?? 'C, the default'}`;
  return [recalled(`The imperfection's depth for ${which}, by EN 1993-1-6 8.7.2`)];
}

async function imperfect(
  silo: Silo,
  model: SiloModel,
  loadCase: LoadCase,
  pilot: Pilot,
  solver: Refactoriser,
  imperfection: Imperfection,
  welds: Weld[],
): Promise<[SiloModel, string[]]> {
  if (imperfection.shape === 'weld') {
    const where = welds.length > 1 ? `each of ${welds.length} joints between courses` : showLength(welds[0].z);
    const note = `The wall has a weld depression of up to ${rounded(1000 * Math.max(...welds.map(({ depth }) => depth)))} mm at ${where}.`;
    return [reshaped(model, weldShape(model, silo.wall.radius, welds), true), [note, ...depthNote(silo, imperfection)]];
  }
  const { values, vectors } = await shellBuckling(deformingSilo(model, loadCase), solver, searchFor(pilot, 1));
  if (values.length === 0)
    throw inputError(
      'imperfection',
      `Case ${loadCase.id} has no buckling mode to take as an imperfection.`,
      'Use a weld depression, or none.',
    );
  const { field, size, inwards } = shapeOf(shapeSolution(model, vectors[0], workOf(solver)), model.structure);
  const peak = imperfection.amplitude ?? modeScale(silo, model.structure, field);
  const note = `The imperfection is the buckling mode of factor ${rounded(values[0])}, with a peak of ${rounded(1000 * peak)} mm inwards.`;
  return [
    reshaped(
      model,
      vectors[0].map((value) => ((inwards ? peak : -peak) * value) / size),
      false,
    ),
    [note, ...depthNote(silo, imperfection)],
  ];
}

/** What the path means for whoever reads its results. */
export function pathNotes({ outcome, loadFactor, bifurcation, limit, points }: Path, target: number): string[] {
  const short = `The results are those at a load factor of ${rounded(loadFactor)}, not ${rounded(target)}.`;
  return [
    outcome === 'bifurcation' &&
      `The structure buckles at a bifurcation, at a load factor of ${rounded(bifurcation ?? 0)}. ${short}`,
    outcome === 'limit' && `The load peaks at a factor of ${rounded(limit ?? 0)}, and then falls. ${short}`,
    outcome === 'diverged' && `The analysis did not converge any further. ${short}`,
    outcome !== 'bifurcation' &&
      bifurcation !== undefined &&
      `The structure buckles at a bifurcation, at a load factor of ${rounded(bifurcation)}. The path beyond it is unstable, and overstates the strength.`,
    outcome !== 'limit' &&
      limit !== undefined &&
      `The load peaks at a factor of ${rounded(limit)}, where the structure would snap through.`,
    outcome === 'reached' &&
      bifurcation === undefined &&
      Boolean(points.at(-1)?.negativePivots) &&
      'The equilibrium at this load is unstable.',
  ].filter((note) => note !== false);
}

export async function solveNonlinear(
  silo: Silo,
  structure: Structure,
  loadCase: LoadCase,
  request: NonlinearRequest,
  { threads, onStep }: { threads?: number; onStep?: OnStep } = {},
): Promise<ShellSolution> {
  const { target, imperfection, pastBifurcation = false, steps = FEWEST_STEPS } = request;
  const pilot = await pilotOf(structure, loadCase, silo.mesh, threads);
  const { axial, hoop } = pilot.compression;
  const welds =
    imperfection?.shape === 'weld' ? weldsOf(silo, structure, pilot.compression, imperfection.amplitude) : [];
  const expected = Math.min(axial, 3 * hoop.factor);
  const threshold =
    imperfection?.shape === 'mode'
      ? 2 * expected
      : Math.min(2 * expected, REACH[imperfection ? 'imperfect' : 'perfect'] * target);
  const perfect = stabilityModel(structure, loadCase, silo.mesh, pilot, {
    threshold,
    extra: weldZones(structure, welds, silo.mesh.density),
  });
  return withSolver(patternOf(perfect), perfect.mesh.positions, { blocks: PATH_BASIS, threads }, async (solver) => {
    const [model, notes] = imperfection
      ? await imperfect(silo, perfect, loadCase, pilot, solver, imperfection, welds)
      : [perfect, []];
    const [deforming, points] = [deformingSilo(model, loadCase), [AT_REST]];
    const longestStep = Math.min(target / steps, Math.max(axial / 5, target / 50));
    const { state, mode, ...path } = await followPath(deforming, solver, {
      ...{ stops: [target], firstStep: Math.min(longestStep, axial / 5), longestStep, pastBifurcation },
      afterLimit: { share: 0.75, steps: 12 },
      onPoint(point, reached) {
        const sofar: Path = { outcome: 'reached', loadFactor: point.loadFactor, points: [...points, point] };
        points.push(point);
        onStep?.(point, () => nonlinearSolution(model, deforming, reached, sofar, workOf(solver)));
      },
    });
    const solution = nonlinearSolution(model, deforming, state, path, workOf(solver));
    const found = {
      notes: [...pathNotes(path, target), ...notes, ...(path.loadFactor > Math.max(threshold, axial) ? [OUTRUN] : [])],
      mode: mode && shapeSolution(model, mode, workOf(solver)),
    };
    return { ...solution, nonlinear: solution.nonlinear && { ...solution.nonlinear, ...found } };
  });
}
