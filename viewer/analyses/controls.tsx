// What the analyses and the checks share: their settings' boxes, the button that starts them, and the state of their run.
import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useStore } from '../state/store';
import { NumberInput } from '../view/number-input';
import type { Run } from './runs';
import './analyses.css';

/** Why boxes on show are refused, by their labels. It is said under the button, so that no control moves from under the pointer. */
const faults = signal<Record<string, string | undefined>>({});
const FAULTS_ID = 'setting-faults';

interface SettingProps {
  label: string;
  value: number;
  range: [least: number, most: number];
  whole?: boolean;
  onEnter(value: number): void;
}

export function Setting({ label, value, range: [least, most], whole, onEnter }: SettingProps): JSX.Element {
  const enter = (typed: number): string | undefined => {
    const valid = typed >= least && typed <= most && (!whole || Number.isInteger(typed));
    if (valid) onEnter(typed);
    return valid ? undefined : `Give a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`;
  };
  return (
    <div class="field">
      <span aria-hidden>{label}</span>
      <NumberInput
        label={label}
        value={value}
        describedBy={FAULTS_ID}
        onEnter={enter}
        onFault={(fault) => (faults.value = { ...faults.peek(), [label]: fault })}
      />
    </div>
  );
}

interface StartProps {
  label: string;
  run?: Run;
  /** Why the case shown cannot be analysed. */
  refusal?: string;
  onStart(): void;
}

export function Start({ label, run, refusal, onStart }: StartProps): JSX.Element {
  const { longJob, outline, text } = useStore();
  const job = longJob.value;
  const refused = Object.entries(faults.value).flatMap(([name, fault]) => (fault ? `${name}: ${fault}` : []));
  const why = refused.length > 0 && (
    <div id={FAULTS_ID} role="alert">
      {refused.map((line) => (
        <p class="fault">{line}</p>
      ))}
    </div>
  );
  if (job && run?.status === 'running') {
    return (
      <>
        <div class="analysis-start">
          <button onClick={job.cancel}>Cancel</button>
          <progress aria-label="Share done" value={job.fraction ?? 0} />
        </div>
        {why}
      </>
    );
  }
  const obstacle = refusal ?? (job && `Wait for the ${job.name.toLowerCase()}, or cancel it.`);
  return (
    <>
      <div class="analysis-start">
        <button
          class="primary"
          disabled={refused.length > 0 || obstacle !== undefined || outline.value?.text !== text.value}
          onClick={onStart}
        >
          {label}
        </button>
      </div>
      {why}
      {obstacle && <p class="note">{obstacle}</p>}
    </>
  );
}

/** The findings of a run. After an edit they fade, and nothing in them can be chosen. */
export function Findings({
  run,
  title,
  children,
}: {
  run: Run;
  title?: string;
  children: ComponentChildren;
}): JSX.Element {
  const current = useStore().text.value === run.text;
  return (
    <section class="panel" aria-label="Findings">
      {title && <h2>{title}</h2>}
      {!current && <p class="analysis-alarm out-of-date">Out of date: the file has changed since this run.</p>}
      {run.fault && <p class="fault">{run.fault}</p>}
      <div class={current ? 'analysis-findings' : 'analysis-findings stale'} inert={!current}>
        {children}
      </div>
    </section>
  );
}
