// The record of a long analysis, from its start.
import { batch } from '@preact/signals';
import type { Text } from '../../src/notes/text';
import type { NonlinearRequest } from '../../src/results/runs/nonlinear';
import type { Fullness } from '../../src/analysis/vibration';
import type { Entry, Supplied } from '../solving/messages';
import type { FoundModes, PathEnd } from './messages';
import type { PathStep } from './steps';
import { beginRun, type Run } from '../state/job-runner';
import { showLinear, type Store } from '../state/store';
import { ANALYSES } from './words';

export interface ModeRun extends Run {
  /** Of a vibration. */
  state?: Fullness;
  list?: FoundModes;
}

export interface PathRun extends Run {
  request: NonlinearRequest;
  steps: PathStep[];
  /** The largest displacement of the linear solution, at a load factor of 1. */
  linear?: number;
  end?: PathEnd;
}

/** Why an analysis of one load cannot take this entry, if it cannot. */
export const refusalOf = ({ id, kind, spectral }: Entry): Text | undefined =>
  kind === 'envelope' ? ANALYSES.envelope({ id }) : spectral ? ANALYSES.spectral({ id }) : undefined;

/** An analysis starts from the linear result of its case, as the file has it. */
export function beginAnalysis(store: Store): Run | undefined {
  const run = beginRun(store);
  if (run) showLinear(store, store.variation.value && run.caseId);
  return run;
}

/** True while that linear result is still on show. */
export const isUndisturbed = ({ entry, supplied, checkContour }: Store, { caseId }: Run): boolean =>
  entry.value?.id === caseId && !supplied.value && !checkContour.value;

export function showSnapshot({ text, chosenCase, chosenSnapshot }: Store, supplied: Supplied | undefined): void {
  if (!supplied || supplied.text !== text.value) return;
  batch(() => {
    chosenCase.value = supplied.caseId;
    chosenSnapshot.value = supplied;
  });
}
