// What every control of the form reads and writes through.
import { signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Problem } from '../../../src/errors';
import { showPath } from '../../../src/input/document';
import { withRowsAsBlock } from '../../../src/input/edit/inline-tables';
import { spliceAsTyped } from '../../../src/input/edit/splice';
import { dataOf, type Path, type Value } from '../../../src/input/edit/yaml-data';
import { joined, type Text, type Voice } from '../../../src/notes/text';
import type { Units } from '../../../src/notes/units';
import type { Store } from '../../state/store';
import { historyOf } from '../file/history';
import { notify, whileUnedited } from '../file/notice';
import { editsFor } from './couplings';
import { labelOf } from './labels';
import { outdatedBy } from './overrides';
import { isWithin, type Context } from './places';
import { FORM } from './words';

export interface Editing extends Context, Pick<Voice, 'say'> {
  problems: readonly Problem[];
  /** Of the cases and combinations that a list may name. */
  ids(): string[];
}

export const EditingContext = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  const editing = useContext(EditingContext);
  if (!editing) throw new Error('This component needs an EditingContext above it.');
  return editing;
}

export const problemsAt = ({ problems }: Editing, path: Path): Problem[] =>
  problems.filter(({ place }) => isWithin(place, showPath(path)));

/** Which groups are open, by their ids, and which sections show their rare keys, by their places. It outlives the tab. */
export const unfolded = signal<Record<string, boolean>>({ 'group wall': true });

export const unfold = (id: string, open: boolean): void => void (unfolded.value = { ...unfolded.peek(), [id]: open });

export const labelsOf = (paths: readonly Path[]): Text => joined([...new Set(paths.map(labelOf))]);

/** The file's text with this value entered. What a person typed stays open to the reader's doubts. */
export function entered(text: string, units: Units, path: Path, value: Value | undefined): string {
  const changed = spliceAsTyped(text, editsFor({ data: dataOf(text) ?? {}, units }, path, value));
  return withRowsAsBlock(changed, path, value);
}

/** Makes one step of undo, and says which of the old solid's or material's values it removed. */
export function enter(store: Store, path: Path, value: Value | undefined): void {
  const text = store.text.peek() ?? '';
  const data = dataOf(text);
  if (!data) return;
  const outdated = outdatedBy(data, path, value);
  historyOf(store).edit(entered(text, store.units.peek(), path, value));
  if (outdated.length > 0) notify({ text: FORM.dropped({ keys: labelsOf(outdated) }), holds: whileUnedited(store) });
}
