// One load on a structure with one-way contacts, solved whole.
import { analysisError, type AnalysisError } from '../../errors';
import type { LoadCase } from '../../loads/load-case';
import type { MeshSettings } from '../../model/silo';
import type { Structure } from '../../model/structure';
import { note, type Note } from '../../notes/note';
import type { Gaps } from '../../numerics/complementarity';
import { planMesh } from '../shell/plan';
import { siloLoad } from '../shell/silo-load';
import { revolvedModel, type SiloModel } from '../shell/silo-model';
import type { OnProgress, ShellSolution } from '../solution';
import { contactKindsIn, type OpenedModel } from './contacts';
import { GapSolver } from './gap-solver';

/** Lines of nodes round a footing, at the default density, that follow the edge of its contact. */
const LINES_ON_SOIL = 72;

export function gapSolverFor(
  structure: Structure,
  cases: readonly LoadCase[],
  mesh: MeshSettings,
  threads?: number,
  onProgress?: OnProgress,
): Promise<GapSolver> {
  const usual = planMesh(structure, cases, mesh, 'general');
  const sectors = Math.ceil(LINES_ON_SOIL * mesh.density);
  const tooFew = structure.foundation?.liftOff && !mesh.sectors && usual.degree * usual.angles.length < sectors;
  const revolution = tooFew ? planMesh(structure, cases, { ...mesh, sectors }, 'general') : usual;
  return GapSolver.of(revolvedModel(structure, revolution, mesh.density), onProgress, threads);
}

export type NoGaps = Exclude<Gaps, Float64Array>;

export const whyNoGaps = (why: NoGaps, id: string): Note => note(`contact/${why}`, { id });

export const noGapsError = (why: NoGaps, id: string): AnalysisError =>
  analysisError(whyNoGaps(why, id), note(`contact/remedy-${why}`));

/** Says how much of each kind of contact is open. */
function stateNotes({ contacts, stiffnesses }: GapSolver, gaps: Float64Array): Note[] {
  return [...new Set(contacts.map(({ kind }) => kind))].map((kind) => {
    const own = [...contacts.keys()].filter((i) => contacts[i].kind === kind);
    const open = own.filter((i) => gaps[i] > 0);
    if (kind !== 'soil') return note(`contact/${kind}`, { open: open.length, count: own.length });
    const area = (some: number[]): number => some.reduce((sum, i) => sum + stiffnesses[i], 0);
    return note('contact/soil', { share: area(open) / area(own) });
  });
}

export interface ContactSolution {
  solution: ShellSolution;
  notes: Note[];
}

export function solveWhole(solver: GapSolver, cases: readonly LoadCase[]): (ContactSolution | NoGaps)[] {
  const loads = cases.map((loadCase) => siloLoad(solver.model, loadCase));
  return solver
    .gapsFor(loads.map((load) => solver.closedForces(load)))
    .map((gaps, i) =>
      typeof gaps === 'string' ? gaps : { solution: solver.solution(loads[i], gaps), notes: stateNotes(solver, gaps) },
    );
}

/** Throws if nothing holds the load down. */
export async function solveOneWhole(
  structure: Structure,
  loadCase: LoadCase,
  mesh: MeshSettings,
  threads?: number,
): Promise<ShellSolution> {
  const [found] = solveWhole(await gapSolverFor(structure, [loadCase], mesh, threads), [loadCase]);
  if (typeof found === 'string') throw noGapsError(found, loadCase.id);
  return found.solution;
}

/** With the contacts that this load opens. While displacements are small, they are the same at any multiple of it. */
export async function openedBy(model: SiloModel, loadCase: LoadCase, threads?: number): Promise<OpenedModel> {
  if (contactKindsIn(model.structure).length === 0) return model;
  const solver = await GapSolver.of(model, undefined, threads);
  const [gaps] = solver.gapsFor([solver.closedForces(siloLoad(model, loadCase))]);
  if (typeof gaps === 'string') throw noGapsError(gaps, loadCase.id);
  return { ...model, open: solver.contacts.filter((_, i) => gaps[i] > 0) };
}
