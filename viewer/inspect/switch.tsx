import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';

interface Props<Name extends string> {
  label: string;
  names: readonly Name[];
  choice: Signal<Name>;
}

/** A few buttons, one of which is down: the first, if the choice is not among them. */
export function Switch<Name extends string>({ label, names, choice }: Props<Name>): JSX.Element {
  const chosen = names.includes(choice.value) ? choice.value : names[0];
  return (
    <div class="inspect-switch" role="group" aria-label={label}>
      {names.map((name) => (
        <button key={name} aria-pressed={name === chosen} onClick={() => (choice.value = name)}>
          {name}
        </button>
      ))}
    </div>
  );
}
