// The greatest load factor of a case, by one of EN 1993-1-6's nonlinear analyses. This part runs in a worker.
import type { OnProgress } from '../../../analysis/solution';
import { analysisError, inputError } from '../../../errors';
import type { LoadCase } from '../../../loads/load-case';
import type { Silo } from '../../../model/silo';
import { structureOf, type Structure } from '../../../model/structure';
import { note, type Note } from '../../../notes/note';
import { RESULT_FAULT } from '../../faults';
import { solvedCase } from '../../solved-case';
import { depthNotes } from '../imperfect-model';
import { directionNotes, prebucklingOf, singleCase, singleLoads } from '../stability';
import { COLLAPSE_FAULT, membersOf, refuseUnyielding } from './faults';
import { Refinement, type Attempt } from './refinement';
import type { CollapseRequest, CollapseResult, Listeners, Trial } from './request';

const PERFECT: Trial = { shape: 'perfect', share: 0 };
/** Of the full depth. A deep imperfection can stiffen a shell, so the strength need not fall steadily with the depth. */
const SHALLOWER = [0.9, 0.6, 0.3];
/** A branch that gains less than this share over its bifurcation carries no more. */
const GAIN = 0.01;
/** What a first mesh may add to a factor, beyond its own estimate. */
const FIRST_MESH_DOUBT = 0.03;

/** A path that gives no factor has still carried its last load. */
const carried = ({ path }: Attempt): number => path.factor ?? path.points[path.points.length - 1].loadFactor;
const lowest = (attempts: readonly Attempt[]): Attempt =>
  attempts.reduce((worst, one) => (carried(one) < carried(worst) ? one : worst));

/** Every shape on the first mesh, and then on finer ones those that may be the worst. */
async function imperfectAttempts(
  refinement: Refinement,
  { imperfection, amplitude }: CollapseRequest,
): Promise<Attempt[]> {
  const attempts: Attempt[] = [];
  const tryShape = async (trial: Trial): Promise<void> => {
    const attempt = await refinement.attempt(trial);
    if (attempt) attempts.push(attempt);
  };
  if (!imperfection && amplitude === undefined) await tryShape(PERFECT);
  // The lowest linear mode may lie far from where the silo fails.
  if (!imperfection) await tryShape({ shape: 'failure', share: 1 });
  if (imperfection !== 'weld') for (const share of [1, -1]) await tryShape({ shape: 'mode', share });
  if (imperfection !== 'mode') await tryShape({ shape: 'weld', share: 1 });
  if (attempts.length === 0) return [];
  const worst = lowest(attempts.filter(({ trial }) => trial !== PERFECT));
  // A weld that leaves the silo the same all round costs little.
  const scanned = attempts.filter((one) => one === worst || (one.trial.shape === 'weld' && one.path.isSector));
  for (const { trial } of amplitude === undefined ? scanned : [])
    for (const share of SHALLOWER) await tryShape({ ...trial, share: share * trial.share });
  let least = Infinity;
  for (const attempt of attempts.toSorted((a, b) => carried(a) - carried(b))) {
    if (carried(attempt) * (1 - attempt.meshError - FIRST_MESH_DOUBT) > least) continue;
    const settled = await refinement.settled(attempt);
    attempts[attempts.indexOf(attempt)] = settled;
    least = Math.min(least, carried(settled));
  }
  return attempts;
}

function limitNotes(silo: Silo, { analysis, hardening }: CollapseRequest): Note[] {
  const members = membersOf(silo);
  const yields = analysis !== 'gna';
  const hasConcrete = silo.foundation !== undefined || members.some(({ material }) => material.kind !== 'steel');
  return [
    note(`collapse/${analysis}`),
    ...(hardening ? [note('collapse/hardening', { modulus: hardening })] : []),
    ...(yields && hasConcrete ? [note('collapse/elastic-concrete')] : []),
    ...(members.length > 0 ? [note('collapse/members')] : []),
  ];
}

export async function collapseCase(
  silo: Silo,
  structure: Structure,
  loadCase: LoadCase,
  request: CollapseRequest,
  listeners: Listeners = {},
): Promise<CollapseResult> {
  const { analysis, threads, amplitude } = request;
  const { id } = loadCase;
  if (analysis !== 'gna') refuseUnyielding(silo, structure);
  const prebuckling = await prebucklingOf(structure, loadCase, silo.mesh, threads);
  if (!Number.isFinite(prebuckling.compression.ceiling))
    throw analysisError(COLLAPSE_FAULT.noLoad({ id }), COLLAPSE_FAULT.chooseLoad);
  const refinement = new Refinement({ silo, structure, loadCase, prebuckling, request, listeners });
  const perfect = analysis === 'gmnia' ? undefined : await refinement.attempt(PERFECT);
  const attempts = perfect ? [await refinement.settled(perfect)] : await imperfectAttempts(refinement, request);
  if (attempts.length === 0) throw inputError('imperfection', RESULT_FAULT.noMode({ id }), RESULT_FAULT.useWeld);
  const worst = lowest(attempts);
  const follows = request.pastBifurcation && worst.path.ending === 'bifurcation' && worst.trial.shape === 'perfect';
  const branch = follows ? await refinement.attempt({ shape: 'buckle', share: 1 }, worst.fineness, worst) : undefined;
  const gains = branch?.path.factor !== undefined && branch.path.factor > (1 + GAIN) * carried(worst);
  const { path, meshError, finer, imperfection } = gains ? branch : worst;
  const { ending, factor, points, last, mode } = path;
  // It throws if the reactions do not balance the load.
  if (points.length > 1 && !path.isStrained) solvedCase(loadCase, last.solution, structure, silo.mesh.tolerance);
  const branchEnd = gains ? 'rises' : branch?.path.factor === undefined ? 'is-lost' : 'falls';
  return {
    analysis,
    ending,
    factor,
    points,
    last,
    mode,
    imperfection: imperfection?.(),
    bifurcation: gains ? worst.path.factor : undefined,
    meshError,
    settled: !finer,
    trials: (perfect ? [] : attempts).map(({ trial, amplitude, path, finer, meshes }) => ({
      shape: trial.shape,
      amplitude: Math.sign(trial.share) * amplitude,
      ending: path.ending,
      factor: path.factor,
      refined: meshes > 1 || !finer,
    })),
    notes: [
      ...(finer && factor !== undefined ? [note('collapse/coarse-mesh')] : []),
      ...(branch ? [note(`collapse/branch-${branchEnd}`, { factor: carried(worst) })] : []),
      ...worst.notes,
      ...(analysis === 'gmnia' && amplitude === undefined ? depthNotes(silo) : []),
      ...directionNotes(loadCase),
      ...limitNotes(silo, request),
    ],
  };
}

/** In the order of `singleLoads`. */
export async function collapse(
  silo: Silo,
  request: CollapseRequest,
  onProgress?: OnProgress,
): Promise<CollapseResult[]> {
  const structure = structureOf(silo);
  const loads = singleLoads(silo, request.cases, 'a nonlinear analysis');
  const results: CollapseResult[] = [];
  for (const combination of loads) {
    let steps = 0;
    // The number of steps is not known ahead.
    const onStep = (): void =>
      onProgress?.({ phase: 'solving', fraction: (results.length + ++steps / (steps + 30)) / loads.length });
    results.push(await collapseCase(silo, structure, singleCase(silo, combination), request, { onStep }));
  }
  return results;
}
