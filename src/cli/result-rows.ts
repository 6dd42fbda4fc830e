// An analysis as rows of a table: one for each case, or for each case and point.
import type { Extreme, Results } from '../api/results';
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

type Bounds = Record<'min' | 'max', Extreme>;

/** Of a range, the bound that is greater in size. */
const greater = ({ min, max }: Bounds): Extreme => (-min.value > max.value * (1 + 1e-6) ? min : max);

function valuesIn(tree: object): number[] {
  return SHOWN.map(([id]) => {
    const found = valueAtPath(tree, id) as number | Bounds;
    return typeof found === 'number' ? found : greater(found).value;
  });
}

/** What the rows cannot show after a search for convergence. */
export function convergenceNotes({ cases, envelopes, convergence }: Results): string[] {
  return (convergence ? [...cases, ...envelopes] : []).flatMap((one) => {
    const extremes = one.extremes();
    return SHOWN.flatMap(([id, title]) => {
      const { settled, singular } = greater(valueAtPath(extremes, id) as Bounds);
      if (singular) return `In ${one.id}, the greatest ${title} is singular, at ${singular}.`;
      return settled ? [] : `In ${one.id}, the greatest ${title} has not settled on the finest mesh.`;
    });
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
