import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

export interface Option {
  value: string;
  label: string;
  group?: string;
  disabled?: boolean;
}

interface Props {
  label: string;
  value: string | undefined;
  options: readonly Option[];
  title?: string;
  onChoose(value: string): void;
}

export function Select({ label, value, options, title, onChoose }: Props): JSX.Element {
  const id = useId();
  const groups = [...new Set(options.map(({ group }) => group))];
  const membersOf = (group: string | undefined): JSX.Element[] =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value} disabled={option.disabled}>
          {option.label}
        </option>
      ));
  return (
    <div class="field" title={title}>
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        disabled={options.length === 0}
        onChange={(event) => onChoose(event.currentTarget.value)}
      >
        {groups.map((group) => (group ? <optgroup label={group}>{membersOf(group)}</optgroup> : membersOf(group)))}
      </select>
    </div>
  );
}
