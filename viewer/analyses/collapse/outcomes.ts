// How each analysis ended, in words. Only a finished analysis that found a resistance has a factor.
import { significant } from '../../../src/notes/amount';
import type { Text } from '../../../src/notes/text';
import type { Table } from '../../../src/present/table';
import { COLLAPSE_WORDS, ENDING_NAMES } from '../../../src/present/tables/collapse';
import { PATH_WORDS } from '../../../src/present/tables/modes';
import { ANALYSES } from '../words';
import type { CollapseRun } from './run';
import { COLLAPSE as M } from './words';

export const initialsOf = ({ request }: CollapseRun): string => request.analysis.toUpperCase();

export const nameOf = (run: CollapseRun): Text =>
  run.request.hardening ? M.hardened({ name: initialsOf(run) }) : initialsOf(run);

export const factorOf = ({ end }: CollapseRun): string | undefined =>
  end?.factor === undefined ? undefined : significant(end.factor);

export function endingOf({ end, status, newest }: CollapseRun): Text {
  if (end) return ENDING_NAMES[end.ending];
  if (status === 'running' || status === 'cancelled') return M[status];
  return newest ? M.failed : M.refused;
}

/** True once it has stopped without a factor. */
export const fellShort = ({ end, status }: CollapseRun): boolean =>
  end ? end.factor === undefined : status !== 'running';

/** A row's item is its run's place in the list. */
export const outcomesTable = (runs: readonly CollapseRun[]): Table => ({
  name: M.outcomes,
  columns: [
    { heading: ANALYSES.analysis },
    { heading: PATH_WORDS.factor, numeric: true },
    { heading: COLLAPSE_WORDS.ending },
  ],
  rows: runs.map((run, item) => ({
    id: run.request.analysis,
    target: { item },
    cells: [
      nameOf(run),
      factorOf(run),
      fellShort(run) ? { text: M.noResult({ reason: endingOf(run) }), tone: 'fails' } : endingOf(run),
    ],
  })),
});
