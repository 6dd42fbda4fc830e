// The load path of a nonlinear case and the modes of a response spectrum, for people.
import type { CaseResult } from '../api/results';
import { formatNumber, SI_UNITS } from '../results/units';
import { table } from './table';

export function headingOf({ id, title, nonlinear }: CaseResult): string {
  if (!nonlinear) return `${id}: ${title}`;
  const factor = `load factor ${Number(nonlinear.loadFactor.toPrecision(4))}`;
  return `${id}: ${title}\n  ${nonlinear.outcome === 'reached' ? `At ${factor}` : `NOT REACHED: the results below are those at ${factor}. See the notes.`}`;
}

export function pathText({ nonlinear, spectrum }: CaseResult): string[] {
  if (spectrum) {
    const rows = spectrum.map(({ period, share, acceleration }) => [
      formatNumber(period),
      (100 * share).toFixed(1),
      formatNumber(acceleration),
    ]);
    return ['', table([['Period, s', 'mass, %', 'acceleration, g'], ...rows], () => true)];
  }
  if (!nonlinear) return [];
  const { points, bifurcation, limit } = nonlinear;
  const largest = Math.max(...points.map(({ displacement }) => displacement)) / SI_UNITS.displacement.size;
  const rows = points
    .slice(1)
    .map(({ loadFactor, displacement, negativePivots }) => [
      formatNumber(loadFactor),
      formatNumber(displacement / SI_UNITS.displacement.size, largest),
      negativePivots > 0 ? `unstable: ${negativePivots} negative ${negativePivots > 1 ? 'pivots' : 'pivot'}` : 'stable',
    ]);
  const events = Object.entries({ 'First bifurcation': bifurcation, 'Peak load': limit }).flatMap(([name, factor]) =>
    factor === undefined ? [] : [`  ${name} at a load factor of ${formatNumber(factor)}`],
  );
  return ['', table([['Load factor', 'largest displacement, mm', ''], ...rows], (column) => column < 2), ...events];
}
