// A survey of the foot's settlement: the series fitted to it, and what the series leaves out.
import { ascending, max, mean, min, pairs, range, sum } from 'd3-array';
import { DEGREE, wrapPositive } from '../numerics/angles';
import { arcsOf, type Arc } from '../numerics/arcs';
import { amplitudeOf, NormalEquations, seriesAt, significantHarmonics, type Harmonic } from '../numerics/fourier-fit';

export interface Reading {
  angle: number;
  /** Downwards is positive. */
  settlement: number;
}

export interface SurveyFit {
  /** By ascending angle, within one turn from 0. The residual is the reading less the series. */
  readings: (Reading & { residual: number })[];
  /** Ascending. Harmonic 0 is the uniform part and harmonic 1 the tilt, and both are always there. */
  series: Harmonic[];
  /** Who chose the harmonics: the data, the file, or nobody, where the readings are too few to tell noise from waves. */
  chosenBy: 'data' | 'file' | 'all';
  /** The highest harmonic that was tried. */
  highest: number;
  /** The root mean square of the residuals. */
  residual: number;
  /** The largest harmonic that was left out. */
  dropped?: { n: number; amplitude: number };
  /** Where the residual is no noise: the middle of the stretch that departs most, and its mean residual. */
  misfit?: { angle: number; residual: number };
  /** The residual is more than the readings' error would explain. */
  scattered: boolean;
  gaps: Arc[];
}

export interface FitSettings {
  /** Every harmonic up to this one is kept. */
  harmonics?: number;
  /** The standard deviation of one reading. */
  accuracy?: number;
  /** The count of separate feet, each of which may settle as it likes. */
  feet?: number;
}

export const MOST_HARMONICS = 120;
/** Fewer readings cannot show their own noise. */
const FEW = 24;
/** With this many, one stray reading is a blunder and not a dip. */
const DENSE = 360;
/** Without an `accuracy`, more scatter than this is not put down to a level, or to a scanner's dense points. */
const USUAL_ERROR = { sparse: 1.5e-3, dense: 5e-3 };
/** The error of a reading, where neither the file nor the readings tell it. */
const LEVELLING = 2e-4;
/** No reading is better than this. */
const FINEST = 1e-6;
/** A sixteenth of an inch. */
const COARSEST_ROUNDING = 1.6e-3;

/** Half of the ring that has readings lies in steps no wider than this. Repeated readings do not shorten it. */
function usualStep(arcs: readonly Arc[]): number {
  const widths = arcs.map(({ width }) => width).sort(ascending);
  // The widest few may be gaps.
  const steps = widths.filter((width, i) => i < widths.length - 3 || width < 4 * (widths.at(-4) ?? Infinity));
  let left = sum(steps) / 2;
  return steps.find((width) => (left -= width) <= 0) || widths[widths.length - 1];
}

const anglesIn = (readings: readonly Reading[]): number[] => readings.map(({ angle }) => angle);

/** By ascending angle, within one turn from 0. */
export const inOrder = (readings: readonly Reading[]): Reading[] =>
  readings.map((one) => ({ ...one, angle: wrapPositive(one.angle) })).sort((a, b) => a.angle - b.angle);

/** A wave needs two readings. */
export function highestHarmonic(readings: readonly Reading[]): number {
  const step = usualStep(arcsOf(anglesIn(inOrder(readings))));
  return Math.max(Math.min(Math.floor(Math.PI / step + 0.25), readings.length >> 1, MOST_HARMONICS), 1);
}

/** The step to which the readings were rounded, as far as they show it. */
function roundingOf(values: readonly number[]): number {
  const steps = pairs(values.toSorted(ascending), (a, b) => b - a).filter((step) => step > FINEST);
  return Math.min(min(steps) ?? 0, COARSEST_ROUNDING);
}

/** Rounded readings of a smooth curve form a staircase, whose teeth are waves too. Noise wears them down. */
function roundingWave(values: readonly number[], step: number): number {
  const variance = (mean(pairs(values, (a, b) => (b - a) ** 2)) ?? 0) / 2;
  return step && (step / Math.PI) * Math.exp(-2 * Math.PI ** 2 * Math.max(variance / step ** 2 - 1 / 12, 0));
}

/** The stretch whose mean residual noise explains least, if noise cannot explain it, or neighbours err alike. */
function misfitIn(readings: SurveyFit['readings'], deviation: number, slight: number): SurveyFit['misfit'] {
  const count = readings.length;
  const limit = count >= DENSE ? 3 * deviation : Infinity;
  const clipped = readings.map(({ residual }) => Math.max(Math.min(residual, limit), -limit));
  let worst = { score: 0, first: 0, length: 1 };
  for (let length = 1; length <= count / 4; length *= 2) {
    let total = sum(clipped.slice(0, length));
    for (let first = 0; first < count; first++) {
      const score = Math.abs(total) > slight * length ? Math.abs(total) / Math.sqrt(length) / deviation : 0;
      if (score > worst.score) worst = { score, first, length };
      total += clipped[(first + length) % count] - clipped[first];
    }
  }
  const correlation = sum(pairs(clipped, (a, b) => a * b)) / sum(clipped, (one) => one * one);
  const alike = deviation > slight && correlation * Math.sqrt(count) > 4;
  if (worst.score < Math.sqrt(2 * Math.log(2000 * count)) && !alike) return undefined;
  const stretch = range(worst.length).map((i) => readings[(worst.first + i) % count]);
  return { angle: stretch[worst.length >> 1].angle, residual: mean(stretch, ({ residual }) => residual) ?? 0 };
}

/** The amplitude of the wave that would gain as much at even angles. */
const amplitudeIn = (equations: NormalEquations, n: number): number =>
  Math.sqrt((2 * equations.gainOf(n)) / equations.count);

/**
 * Across a gap, plain least squares magnifies noise without bound. A weak prior prevents that: no wave is likely to be
 * over `slack` times what it, or a shorter one, adds to the longer ones.
 */
function ridgeOf(
  plane: NormalEquations,
  waves: readonly number[],
  deviation: number,
  slack: number,
): (n: number) => number {
  const rising = plane.with([]);
  const added = waves.map((n) => {
    const amplitude = amplitudeIn(rising, n);
    rising.take(n);
    return amplitude;
  });
  const least = 2 * deviation * Math.sqrt(2 / plane.count);
  return (n) => (n < 2 ? 0 : (deviation / (slack * Math.max(least, ...added.slice(waves.indexOf(n))))) ** 2);
}

export function fitSurvey(given: readonly Reading[], { harmonics, accuracy, feet = 0 }: FitSettings = {}): SurveyFit {
  const readings = inOrder(given);
  const count = readings.length;
  const angles = anglesIn(readings);
  // Sums of squares about the mean keep their digits.
  const datum = mean(readings, ({ settlement }) => settlement) ?? 0;
  const values = readings.map(({ settlement }) => settlement - datum);
  const highest = highestHarmonic(readings);
  const equations = NormalEquations.of(angles, values, highest);
  const plane = equations.with([0, 1]);

  const few = accuracy === undefined && (count < FEW || count <= 2 * feet);
  const chosenBy = harmonics !== undefined ? 'file' : few ? 'all' : 'data';
  const rounding = count < FEW ? 0 : roundingOf(values);
  const leastAmplitude = Math.max(roundingWave(values, rounding), FINEST);
  const arcs = arcsOf(angles);
  const widestStep = Math.min(Math.max(4 * usualStep(arcs), 5 * DEGREE), 121 * DEGREE);
  const gaps = arcs.filter(({ width }) => width > widestStep);
  // A series through every reading swings wildly between them, unless even the widest step follows its shortest wave.
  const followed = (1.25 * Math.PI) / (max(arcs, ({ width }) => (width > widestStep ? 0 : width)) ?? 0);
  const waves =
    chosenBy === 'data'
      ? significantHarmonics(plane, { deviation: accuracy, leastAmplitude })
      : plane.rest.filter((n) => n <= (harmonics ?? followed));
  const fitted = plane.with(waves);
  const scatter = fitted.dof > 0 ? Math.sqrt(fitted.squares / fitted.dof) : 0;
  const deviation = Math.max(fitted.dof > 3 ? scatter : (accuracy ?? LEVELLING), FINEST);
  const series = equations.solve([0, 1, ...waves], ridgeOf(plane, waves, deviation, gaps.length > 0 ? 0.7 : 3));
  series[0].cos += datum;

  const judged = readings.map((one) => ({ ...one, residual: one.settlement - seriesAt(series, one.angle) }));
  const residual = Math.sqrt(mean(judged, (one) => one.residual ** 2) ?? 0);
  const left = fitted.rest.map((n) => ({ n, amplitude: amplitudeIn(fitted, n) }));
  const dropped = left.sort((a, b) => b.amplitude - a.amplitude).at(0);
  const slight = Math.max(0.6 * rounding, 0.002 * (max(series.slice(2), amplitudeOf) ?? 0), 1e-5);
  const misfit = fitted.dof > 3 ? misfitIn(judged, deviation, slight) : undefined;
  return {
    readings: judged,
    series,
    chosenBy,
    highest,
    residual,
    ...(dropped && { dropped }),
    ...(misfit && { misfit }),
    scattered: scatter > (accuracy ? 1.5 * accuracy : USUAL_ERROR[count >= DENSE ? 'dense' : 'sparse']),
    gaps,
  };
}
