// A combination that was solved whole, as the rules read it: its cases, and a remainder that makes up the difference.
// The cases keep their own pressures and kinds, which some rules need.
import { asLoadCase, type Combination } from '../loads/combinations/combination';
import { minus, times } from '../numerics/vector';
import { addScaled, combinedField } from '../results/combined-field';
import type { Acting, Load } from './situations';

export function withRemainder(combination: Combination, cases: readonly Acting[], whole: Load): Acting[] {
  const id = `${combination.id}/remainder`;
  const remainder: Load = {
    loadCase: asLoadCase({ ...combination, id, terms: [] }),
    notes: whole.notes,
    field: combinedField([
      { field: whole.field, factor: 1 },
      ...cases.map(({ load, factor }) => ({ field: load.field, factor: -factor })),
    ]),
    stations: cases.reduce(
      (rest, { load, factor }) => addScaled(rest, -factor, load.stations),
      whole.stations.slice() as Float64Array,
    ),
    load: cases.reduce(
      (rest, { load: { load }, factor }) => ({
        force: minus(rest.force, times(factor, load.force)),
        moment: minus(rest.moment, times(factor, load.moment)),
      }),
      whole.load,
    ),
  };
  return [...cases, { id, load: remainder, factor: 1 }];
}
