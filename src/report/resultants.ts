// The forces and moments of the shell, under the symbols that the checks use.
import { quantityOf } from '../results/quantities';

export interface Resultant {
  symbol: string;
  label: string;
  /** Its place in the state. */
  component: number;
  isMoment: boolean;
}

const IDS = {
  n_x: 'force.meridional',
  n_θ: 'force.hoop',
  n_xθ: 'force.shear',
  m_x: 'moment.meridional',
  m_θ: 'moment.hoop',
  m_xθ: 'moment.twisting',
  q_x: 'transverseShear.meridional',
  q_θ: 'transverseShear.hoop',
};

export const RESULTANTS: Resultant[] = Object.entries(IDS).map(([symbol, id]) => {
  const { label, component = 0, dimension } = quantityOf(id);
  return { symbol, label, component, isMoment: dimension === 'lineMoment' };
});

export const resultantsNamed = (...symbols: (keyof typeof IDS)[]): Resultant[] =>
  RESULTANTS.filter(({ symbol }) => symbols.some((one) => one === symbol));
