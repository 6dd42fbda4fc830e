import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { enterNumber, type Take } from './typed-number';

interface Props {
  label: string;
  value: number;
  disabled?: boolean;
  /** The id of the element that shows a refusal. */
  describedBy?: string;
  onEnter: Take;
  /** Hears why what is typed is refused, and undefined once it no longer is. */
  onFault?(fault: string | undefined): void;
}

/** What is refused stays, marked, until it is changed, Escape drops it, or the value changes. */
export function NumberInput({ label, value, disabled, describedBy, onEnter, onFault }: Props): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; fault?: string }>();
  const fault = draft?.fault;
  useLayoutEffect(() => setDraft((old) => (old?.fault ? undefined : old)), [value]);
  useLayoutEffect(() => {
    if (fault === undefined) return;
    onFault?.(fault);
    return () => onFault?.(undefined);
  }, [fault]);
  const enter = (): void => {
    const refusal = draft && enterNumber(draft.text, onEnter);
    setDraft(draft && refusal ? { ...draft, fault: refusal } : undefined);
  };
  return (
    <input
      type="text"
      class="number-input"
      aria-label={label}
      title={fault ?? label}
      aria-invalid={fault !== undefined}
      aria-describedby={fault && describedBy}
      disabled={disabled}
      value={draft?.text ?? String(Number(value.toPrecision(6)))}
      onInput={({ currentTarget }) => setDraft({ text: currentTarget.value })}
      onKeyDown={({ key }) => (key === 'Enter' ? enter() : key === 'Escape' && setDraft(undefined))}
      onBlur={enter}
    />
  );
}
