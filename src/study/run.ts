// One analysis from silo to solutions. This is the part that runs in a worker.
import { solveHarmonic } from '../analysis/harmonic/solve';
import { planMesh } from '../analysis/shell/silo-model';
import { solveShell } from '../analysis/shell/solve';
import { SOLVERS, type OnProgress, type Progress, type Solution, type Solver } from '../analysis/solution';
import { inputError } from '../errors';
import { casesToSolve, select } from '../loads/plan';
import { discreteParts, symmetryOf } from '../model/fittings/fittings';
import type { Silo } from '../model/silo';
import { structureOf } from '../model/structure';
import { listOf } from '../model/wording';

export { SOLVERS, type OnProgress, type Progress, type Solution, type Solver };

export const MODELS = ['harmonic', 'shell'] as const;
export type Model = (typeof MODELS)[number];

export interface Request {
  /** Ids of cases, combinations and envelopes; the silo's required cases when absent. */
  cases?: readonly string[];
  /** Solves every load of free direction in each direction that an envelope would try. */
  turnAll?: boolean;
  /** Leaves out these of the cases that they need. */
  except?: readonly string[];
  /** The fastest valid one when absent. */
  model?: Model;
  /** Of the 3D model, which it implies. The fastest valid one when absent. */
  solver?: Solver;
  /** The most that the general solver may use. When absent: every core, or fewer for a small model. */
  threads?: number;
}

/** Plain data and typed arrays. */
export interface Run {
  model: Model;
  /** The request's ids. */
  cases?: readonly string[];
  /** By the id of each load case that they need. */
  solutions: Map<string, Solution>;
  /** Seconds spent in each phase. */
  timings: Partial<Record<Progress['phase'], number>>;
}

/** Why the harmonic model cannot apply, if it cannot. */
export function harmonicRefusal(silo: Silo): string | undefined {
  const parts = discreteParts(silo);
  return parts.length > 0
    ? `The harmonic model needs a structure that is the same all round, and this one has ${listOf(parts, 'and')}.`
    : undefined;
}

/** Why the cyclic solver cannot apply, if it cannot. */
export function cyclicRefusal(silo: Silo): string | undefined {
  if ((symmetryOf(silo) ?? Infinity) >= 3) return undefined;
  const cause =
    silo.openings.length > 0 ? 'an opening makes one differ' : 'its supports and stiffeners repeat less often';
  return `The cyclic solver needs three or more equal sectors, and ${cause}.`;
}

/** Throws an `InputError` if the model or the solver asked for cannot apply. */
export function modelFor(silo: Silo, { model, solver }: Pick<Request, 'model' | 'solver'>): Model {
  const [notHarmonic, notCyclic] = [harmonicRefusal(silo), cyclicRefusal(silo)];
  if (model === 'harmonic' && notHarmonic) {
    const smear = discreteParts(silo).join() === 'discrete stiffeners' ? ', or give the stiffeners model: smeared' : '';
    throw inputError('model', notHarmonic, `Use the shell model${smear}.`);
  }
  if (solver === 'cyclic' && notCyclic) throw inputError('solver', notCyclic, 'Use the general solver.');
  return model ?? (solver || notHarmonic ? 'shell' : 'harmonic');
}

export async function run(silo: Silo, request: Request = {}, onProgress?: OnProgress): Promise<Run> {
  const timings: Run['timings'] = {};
  let [phase, since]: [Progress['phase'], number] = ['meshing', performance.now()];
  const report: OnProgress = (progress) => {
    const now = performance.now();
    timings[phase] = (timings[phase] ?? 0) + (now - since) / 1000;
    [phase, since] = [progress.phase, now];
    onProgress?.(progress);
  };
  report({ phase: 'meshing', fraction: 0 });
  const cases = casesToSolve(silo, select(silo, request.cases), request.turnAll).filter(
    ({ id }) => !request.except?.includes(id),
  );
  const structure = structureOf(silo);
  const model = modelFor(silo, request);
  const { solver, threads } = request;
  const solutions =
    model === 'harmonic'
      ? solveHarmonic(structure, cases, silo.mesh, report)
      : await solveShell(structure, cases, planMesh(structure, cases, silo.mesh, solver), {
          solver,
          threads,
          density: silo.mesh.density,
          onProgress: report,
        });
  report({ phase: 'solving', fraction: 1 });
  return {
    model,
    cases: request.cases,
    solutions: new Map(cases.map(({ id }, index) => [id, solutions[index]])),
    timings,
  };
}
