// Geometrically nonlinear analysis of one load. This part runs in a worker.
import { withSolver, workOf } from '../../fem/refactoriser';
import { AT_REST, followPath, PATH_BASIS } from '../../fem/path/path';
import { openedBy } from '../../analysis/contact/solve';
import { siloSystem, nonlinearSolution } from '../../analysis/nonlinear/silo';
import type { SiloModel } from '../../analysis/shell/silo-model';
import { shapeSolution } from '../../analysis/shell/solve';
import type { Path, PathPoint, ShellSolution } from '../../analysis/solution';
import { inputError } from '../../errors';
import type { LoadCase } from '../../loads/load-case';
import type { Silo } from '../../model/silo';
import type { Structure } from '../../model/structure';
import { note, type Note } from '../../notes/note';
import { RESULT_FAULT } from '../faults';
import { weldsOf, weldZones, type Imperfection, type Weld } from '../../analysis/stability/imperfection';
import { dented, depthNotes, imperfectMode, withWelds } from './imperfect-model';
import { directionNotes, prebucklingOf, stabilityModel, type Prebuckling } from './stability';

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

async function imperfect(
  silo: Silo,
  model: SiloModel,
  loadCase: LoadCase,
  prebuckling: Prebuckling,
  { shape, amplitude }: Imperfection,
  welds: Weld[],
  threads?: number,
): Promise<[SiloModel, Note[]]> {
  const depth = amplitude === undefined ? depthNotes(silo) : [];
  if (shape === 'weld') {
    const [welded, described] = withWelds(silo, model, welds);
    return [welded, [described, ...depth]];
  }
  const mode = await imperfectMode(silo, model, loadCase, prebuckling, { fewest: 'half', threads });
  if (!mode) throw inputError('imperfection', RESULT_FAULT.noMode({ id: loadCase.id }), RESULT_FAULT.useWeld);
  const { vector, factor, alongLoad } = mode;
  const peak = amplitude ?? mode.peak;
  return [dented(model, vector, peak), [note('nonlinear/mode', { factor, peak, alongLoad }), ...depth]];
}

function pathNotes({ outcome, bifurcation, limit, points }: Path): Note[] {
  return [
    bifurcation !== undefined &&
      note('nonlinear/bifurcation', { factor: bifurcation, passed: outcome !== 'bifurcation' }),
    limit !== undefined && note('nonlinear/limit', { factor: limit, passed: outcome !== 'limit' }),
    outcome === 'diverged' && note('nonlinear/diverged'),
    outcome === 'reached' &&
      bifurcation === undefined &&
      Boolean(points.at(-1)?.negativePivots) &&
      note('nonlinear/unstable'),
  ].filter((one) => one !== false);
}

/** Its notes describe the path, and so hold beside any step of it. */
export async function followLoad(
  silo: Silo,
  structure: Structure,
  loadCase: LoadCase,
  request: NonlinearRequest,
  { threads, onStep }: { threads?: number; onStep?: OnStep } = {},
): Promise<ShellSolution> {
  const { target, imperfection, pastBifurcation = false, steps = FEWEST_STEPS } = request;
  const prebuckling = await prebucklingOf(structure, loadCase, silo.mesh, threads);
  const { axial, hoop } = prebuckling.compression;
  const welds =
    imperfection?.shape === 'weld' ? weldsOf(silo, structure, prebuckling.compression, imperfection.amplitude) : [];
  const expected = Math.min(axial, 3 * hoop.factor);
  const threshold =
    imperfection?.shape === 'mode'
      ? 2 * expected
      : Math.min(2 * expected, REACH[imperfection ? 'imperfect' : 'perfect'] * target);
  const perfect = stabilityModel(structure, loadCase, silo.mesh, prebuckling, {
    threshold,
    extra: { along: weldZones(structure, welds, silo.mesh.density), around: [] },
  });
  const [model, notes] = imperfection
    ? await imperfect(silo, perfect, loadCase, prebuckling, imperfection, welds, threads)
    : [perfect, []];
  const system = siloSystem(await openedBy(model, loadCase, threads), loadCase, 'sector');
  const points = [AT_REST];
  return withSolver(system.pattern, system.model.positions, { blocks: PATH_BASIS, threads }, async (solver) => {
    const longestStep = Math.min(target / steps, Math.max(axial / 5, target / 50));
    const { state, mode, ...path } = await followPath(system, solver, {
      stops: [target],
      firstStep: Math.min(longestStep, axial / 5),
      longestStep,
      pastBifurcation,
      afterLimit: { share: 0.75, steps: 12 },
      onPoint(point, reached) {
        const sofar: Path = { outcome: 'reached', loadFactor: point.loadFactor, points: [...points, point] };
        points.push(point);
        onStep?.(point, () => nonlinearSolution(model, system, reached, sofar, workOf(solver)));
      },
    });
    const solution = nonlinearSolution(model, system, state, path, workOf(solver));
    const found = {
      notes: [
        ...pathNotes(path),
        ...notes,
        ...directionNotes(loadCase),
        ...(path.loadFactor > Math.max(threshold, axial) ? [note('nonlinear/mesh-outrun')] : []),
      ],
      mode: mode && shapeSolution(model, mode, workOf(solver)),
    };
    return { ...solution, nonlinear: solution.nonlinear && { ...solution.nonlinear, ...found } };
  });
}

/** For whoever sees the last step alone: a note says if that is short of the target. */
export async function solveNonlinear(...given: Parameters<typeof followLoad>): Promise<ShellSolution> {
  const solution = await followLoad(...given);
  const [, , , { target }] = given;
  const { nonlinear } = solution;
  if (!nonlinear || nonlinear.path.outcome === 'reached') return solution;
  const short = note('nonlinear/short-of-target', { factor: nonlinear.path.loadFactor, target });
  return { ...solution, nonlinear: { ...nonlinear, notes: [short, ...nonlinear.notes] } };
}
