// A study as the grids and facts that the page draws.
import { extrusionsOf } from '../../src/present/picture/extrusions';
import { samplePatch } from '../../src/present/picture/grid';
import { appliedForces } from './applied-forces';
import { meshLinesOf, meshPlanOf } from './grid';
import type { Job, Result } from './messages';
import type { Studied } from './other-studies';
import { shownOf, subjectOf } from './shown';

export function resultOf(job: Job, { study, run: finished }: Studied): Result {
  const shown = shownOf(study, job);
  const [finest] = [...finished.solutions.values()].sort((a, b) => b.unknowns - a.unknowns);
  const solution = finished.solutions.get(job.caseId) ?? finest;
  const { title, notes, unknowns, harmonics, imbalance, residual, discretisationError } = subjectOf(study);
  return {
    job,
    unknowns,
    harmonics,
    imbalance,
    residual,
    discretisationError,
    title: job.snapshot?.title ?? title,
    notes: [...(job.snapshot?.notes ?? []), ...notes],
    why: shown.loadCase?.why,
    silo: study.silo,
    empty: job.snapshot?.empty ?? /\/.*\bempty\b/.test(job.caseId),
    patches: study.segments.map((segment, index) => samplePatch(shown, segment, meshLinesOf(solution, index))),
    members: extrusionsOf(study, job.envelope?.bound ?? 'max'),
    mesh: meshPlanOf(solution),
    forces: job.snapshot ? [] : appliedForces(study.silo, job.caseId),
    channel: shown.loadCase?.channel,
    spectrum: study.cases.at(0)?.spectrum,
    equilibrium: study.cases.map(({ load, reaction }) => ({ load, reaction }))[0],
    timings: study.timings,
    seconds: Object.values(study.timings).reduce((sum, phase) => sum + phase, 0),
  };
}
