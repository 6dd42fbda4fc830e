import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { Job } from '../../solving/messages';
import { useAnswer, type Answer } from '../../state/answers';
import { useStore } from '../../state/store';

/** An answer about the case shown. An envelope solves for another grid with each field and bound, but this stays. */
export function useSubjectAnswer<Value>(
  ask: (job: Job, signal: AbortSignal) => Promise<Value> | undefined,
): ReadonlySignal<Answer<Value>> {
  const { entry, source, usedModel, latest } = useStore();
  const solved = useComputed(() => {
    const job = latest.value?.job;
    const text = source.value && 'text' in source.value ? source.value.text : undefined;
    const fits = job && job.text === text && job.caseId === entry.value?.id && job.model === usedModel.value;
    return fits ? JSON.stringify([job.text, job.caseId, job.model]) : undefined;
  });
  return useAnswer((signal) => {
    const job = solved.value === undefined ? undefined : latest.peek()?.job;
    return job ? ask(job, signal) : 'wait';
  });
}
