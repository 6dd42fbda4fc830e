// The imposed settlement of the foot, as a function of θ.
import { mostLength } from '../notes/measures';
import { TURN, wrapSigned } from '../numerics/angles';
import { amplitudeOf, seriesAt, type Harmonic } from '../numerics/fourier-fit';
import type { Text } from '../notes/text';
import { compile, type Expression } from './expression';
import { MODEL_FAULT } from './faults';
import { anglesOf, isDiscrete } from './fittings/fittings';
import type { Shape } from './meridian';
import type { LoadSettings } from './silo';

/** The shortest Fourier series through readings at equal steps from θ = 0. */
function through(values: readonly number[]): Harmonic[] {
  const count = values.length;
  return Array.from({ length: Math.floor(count / 2) + 1 }, (_, n) => {
    const share = (n === 0 || 2 * n === count ? 1 : 2) / count;
    const [cos, sin] = [Math.cos, Math.sin].map((wave) =>
      values.reduce((sum, value, i) => sum + share * value * wave((TURN * n * i) / count), 0),
    );
    return { n, cos, sin };
  });
}

/** Whether the upper half of the harmonics through these readings curves the foot more than the lower half does. */
export function areRough(values: readonly number[]): boolean {
  const waves = through(values).slice(2);
  const excess = waves.reduce(
    (sum, wave) => sum + (4 * wave.n > values.length ? 1 : -1) * wave.n ** 2 * amplitudeOf(wave),
    0,
  );
  return values.length >= 12 && excess > 1e-9;
}

/** Downwards is positive. */
export function settlementOf(
  given: NonNullable<LoadSettings['settlement']>,
  { wall, supports }: Shape,
): (theta: number) => number {
  if (given.kind === 'survey') return (theta) => seriesAt(given.series, theta);
  if (given.kind === 'readings') {
    const series = through(given.values);
    const first = isDiscrete(supports) ? supports.angle : 0;
    return (theta) => seriesAt(series, theta - first);
  }
  const evaluate = compile(given);
  return (theta) => evaluate(0, wall.radius, -wrapSigned(-theta));
}

/** The parts of a settlement that vary as cos θ and as sin θ, from these equally spaced angles. */
export function tiltOf(settlement: (theta: number) => number, angles: readonly number[]): number[] {
  return [Math.cos, Math.sin].map((wave) =>
    angles.reduce((sum, angle) => sum + (2 * settlement(angle) * wave(angle)) / angles.length, 0),
  );
}

const SAMPLES = 7200;

/** A step in a continuous foot would need infinite stress. Separate feet may settle as they like. */
export function settlementFault(expression: Expression, shape: Shape): Text | undefined {
  const { supports } = shape;
  const angles = anglesOf(isDiscrete(supports) ? supports : { count: SAMPLES, angle: 0 });
  const values = angles.map(settlementOf(expression, shape));
  if (!values.every((value) => Math.abs(value) <= 1)) return MODEL_FAULT.largeSettlement({ most: mostLength(1) });
  const range = Math.max(...values) - Math.min(...values);
  const jumps = values.some((value, i) => Math.abs(value - values[(i + 1) % values.length]) > 0.05 * range + 1e-12);
  return jumps && !isDiscrete(supports) ? MODEL_FAULT.steppedSettlement : undefined;
}
