// Studies of what is not a plain case: a mode, a nonlinear step, a stage of the discharge, and a multiple of a linear result.
import type { Solution } from '../../src/analysis/solution';
import { planOf, select } from '../../src/loads/plan';
import { noResultant } from '../../src/loads/resultant';
import type { Silo } from '../../src/model/silo';
import { structureOf } from '../../src/model/structure';
import { asIs } from '../../src/notes/note';
import { withChannels } from '../../src/results/compare';
import { shapeOf } from '../../src/results/mode-shape';
import type { Run } from '../../src/results/runs/run';
import { studiedCase, studyOf, type Study } from '../../src/results/study';
import type { Snapshot, Supplied } from './messages';
import { run as solve } from '../../src/results/runs/run';

export interface Studied {
  study: Study;
  run: Run;
}

function modeStudy(silo: Silo, snapshot: Snapshot, solution: Solution): Study {
  const structure = structureOf(silo);
  const { field, stations } = shapeOf(solution, structure);
  const names = { id: snapshot.key, title: asIs(''), notes: [] };
  const shape = studiedCase(
    {
      ...names,
      field,
      stations,
      loadCase: { ...names, why: asIs(''), surfaces: [], rings: [] },

      load: noResultant(),
      reaction: noResultant(),
      imbalance: 0,
      residual: 0,
      discretisationError: 0,
      unknowns: solution.unknowns,
    },
    structure,
  );
  return {
    silo,
    structure,
    segments: structure.segments,
    model: solution.model,
    timings: {},
    cases: [{ ...shape, cautions: () => [] }],
    envelopes: [],
  };
}

/** The run of one case or combination whose solution was found elsewhere. */
export const givenRun = (caseId: string, solution: Solution): Run => ({
  model: solution.model,
  cases: [caseId],
  solutions: new Map([[caseId, solution]]),
  timings: {},
});

export async function snapshotStudy(silo: Silo, { caseId, solution, snapshot, model }: Supplied): Promise<Studied> {
  if (solution) {
    const given = givenRun(caseId, solution);
    return { run: given, study: snapshot.kind === 'mode' ? modeStudy(silo, snapshot, solution) : studyOf(silo, given) };
  }
  const { ratio = 0, surface } = snapshot.stage ?? {};
  const staged = withChannels(silo, [ratio], surface);
  const finished = await solve(staged, {
    model,
    cases: planOf(staged).cases.flatMap(({ id, channel }) => (channel?.radius ? [id] : [])),
  });
  return { run: finished, study: studyOf(staged, finished) };
}

export function scaledStudy(silo: Silo, run: Run, by: number): Study {
  const selection = select(silo, run.cases);
  const combinations = selection.combinations.map((one) => ({
    ...one,
    id: `${by} ${one.id}`,
    terms: one.terms.map((term) => ({ ...term, factor: by * term.factor })),
  }));
  return studyOf(silo, run, { ...selection, combinations });
}
