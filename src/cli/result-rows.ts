// An analysis as rows of a table: one for each case, or for each case and point.
import type { Results } from '../api/results';
import { valueAtPath } from '../results/point-result';
import { quantityOf } from '../results/quantities';
import { SI_UNITS, type Dimension } from '../results/units';
import type { Column } from './batch';

const SI: Partial<Record<Dimension, string>> = {
  displacement: 'm',
  lineForce: 'N/m',
  lineMoment: 'N m/m',
  stress: 'Pa',
};

const SHOWN = Object.entries({
  'displacement.radial': 'radial',
  'force.meridional': 'N meridional',
  'force.hoop': 'N hoop',
  'moment.meridional': 'M meridional',
  'moment.hoop': 'M hoop',
  'transverseShear.hoop': 'Q hoop',
  'stress.vonMises': 'von Mises',
});

export function resultColumns(at: readonly string[]): Column[] {
  const values = SHOWN.map(([id, title]): Column => {
    const { dimension } = quantityOf(id);
    return { title, unit: { ...SI_UNITS[dimension], si: SI[dimension] ?? '' } };
  });
  return [{ title: 'case' }, ...(at.length > 0 ? [{ title: 'point' }] : []), ...values];
}

/** Of a range, the bound that is greater in size. */
function valuesIn(tree: object): number[] {
  return SHOWN.map(([id]) => {
    const found = valueAtPath(tree, id) as number | Record<'min' | 'max', { value: number }>;
    return typeof found === 'number'
      ? found
      : -found.min.value > found.max.value * (1 + 1e-6)
        ? found.min.value
        : found.max.value;
  });
}

export function resultRows({ cases, envelopes }: Results, at: readonly string[]): (string | number)[][] {
  return [...cases, ...envelopes].flatMap((one) => {
    const short = 'nonlinear' in one && one.nonlinear && one.nonlinear.outcome !== 'reached' && one.nonlinear;
    const name = short ? `${one.id} (NOT REACHED: ${Number(short.loadFactor.toPrecision(4))})` : one.id;
    return at.length > 0
      ? at.map((point) => [name, point, ...valuesIn(one.at(point))])
      : [[name, ...valuesIn(one.extremes())]];
  });
}
