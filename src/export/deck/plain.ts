import { inputError } from '../../errors';
import type { LoadCase } from '../../loads/load-case';
import type { Structure } from '../../model/structure';

/** Throws an `InputError` unless the structure is of plain plates, on a ring that stays still. */
export function refuseFitted(structure: Structure, { settlement }: LoadCase): void {
  const { segments, feet, rings = [], stiffeners = [], openings = [], foundation } = structure;
  const fitted = feet || foundation || rings.length + stiffeners.length + openings.length > 0;
  if (!fitted && !settlement && segments.every(({ endThickness }) => endThickness === undefined)) return;
  const cause = 'A deck that is graded to its load, or is not linear, holds only plain plates on a rigid ring.';
  throw inputError('export', cause, 'Export a linear deck.');
}
