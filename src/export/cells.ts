// The cells of places and pressures, which `export` and `loads --csv` share.
import type { Traction } from '../loads/load-case';
import { DEGREE } from '../numerics/angles';
import type { Location } from '../results/point-result';

export const PLACE = ['height (m)', 'radius (m)', 'angle (deg)'];

export const PRESSURE_HEADINGS = [
  ...['case', 'part', ...PLACE],
  ...['normal (Pa)', 'friction (Pa)', 'circumferential (Pa)', 'temperature (K)', 'temperature difference (K)'],
];

export const placeCells = ({ height, radius, angle }: Omit<Location, 'part'>): number[] =>
  [height, radius, angle / DEGREE].map((value) => Number(value.toFixed(7)));

export function pressureCells(caseId: string, load: Location & Required<Traction>): (string | number)[] {
  const { part, normal, friction, circumferential, temperature, temperatureDifference } = load;
  return [caseId, part, ...placeCells(load), normal, friction, circumferential, temperature, temperatureDifference];
}
