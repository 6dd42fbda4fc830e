// Whatever can be drawn: the results' quantities, and the applied pressures.
import { plateGauge } from '../../src/results/gauge';
import { COMPONENTS, QUANTITIES, type Quantity } from '../../src/results/quantities';
import type { Patch, Reading } from './messages';

export interface LoadField extends Omit<Quantity, 'of'> {
  /** Its place among a point's two loads. */
  load: 0 | 1;
}

export type ShownField = Quantity | LoadField;

const loadField = (id: string, label: string, load: 0 | 1): LoadField => ({
  ...{ id, label, load },
  ...{ dimension: 'pressure', signed: true, linear: true },
});

export const FIELDS: readonly ShownField[] = [
  loadField('load.normal', 'Applied pressure', 0),
  loadField('load.friction', 'Applied friction', 1),
  ...QUANTITIES,
];

export function fieldOf(id: string): ShownField {
  const field = FIELDS.find((candidate) => candidate.id === id);
  if (!field) throw new RangeError(`There is no field "${id}".`);
  return field;
}

/** The field at every point of the patch. */
export function valuesOn({ segment, state, load }: Patch, field: ShownField): Float32Array {
  const values = new Float32Array(state.length / COMPONENTS);
  if ('load' in field) for (let point = 0; point < values.length; point++) values[point] = load[2 * point + field.load];
  else
    for (let point = 0; point < values.length; point++)
      values[point] = field.of(state, point * COMPONENTS, plateGauge(segment.thickness));
  return values;
}

export function valueAt(
  { state, load, thickness }: Pick<Reading, 'state' | 'load' | 'thickness'>,
  field: ShownField,
): number {
  return 'load' in field ? load[field.load] : field.of(state, 0, plateGauge(thickness));
}
