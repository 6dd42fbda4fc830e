// A load's moments to a grid, by least squares. Each harmonic gets only as many heights as its noise allows.
import { greatest, mean, range, sum } from 'd3-array';
import { Matrix, solve } from 'ml-matrix';
import { TURN } from '../../../numerics/angles';
import type { Component, Grid } from '../table';
import type { Band } from './band';
import { INTERVALS, knotAt, ringsOf, type Moments } from './moments';

/** The counts of intervals to choose from. Each divides the finest. */
const LEVELS = [1, 3, 6, 12, 24, INTERVALS];
const ANGLES = 72;

/**
 * For each level, the matrix from moments to the values at the finest knots. Constants and straight lines are in every
 * level, so each keeps the resultant force and moment.
 */
function projectorsOn(band: Band): number[][][] {
  const mass = Matrix.zeros(INTERVALS + 1, INTERVALS + 1);
  for (const { station, area } of ringsOf(band, 2)) {
    const [knot, share] = knotAt(band, station);
    const hats = [1 - share, share];
    for (const i of [0, 1])
      for (const j of [0, 1]) mass.set(knot + i, knot + j, mass.get(knot + i, knot + j) + area * hats[i] * hats[j]);
  }
  return LEVELS.map((count) => {
    const hats = new Matrix(
      range(count + 1).map((hat) =>
        range(INTERVALS + 1).map((knot) => Math.max(1 - Math.abs((knot * count) / INTERVALS - hat), 0)),
      ),
    );
    return hats
      .transpose()
      .mmul(solve(hats.mmul(mass).mmul(hats.transpose()), hats))
      .to2DArray();
  });
}

function dot(a: number[], b: number[]): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

const times = (matrix: number[][], vector: number[]): number[] => matrix.map((row) => dot(row, vector));
const energyOf = (projector: number[][], waves: number[][]): number =>
  sum(waves, (one) => dot(one, times(projector, one)));

/** The noise of a harmonic is pooled with that of so many on either side. */
const POOLED = 8;
/**
 * In the noise of the coarsest level. Noise seldom pays for a lone harmonic, or for more heights. A local feature has a
 * run of harmonics that fade into the noise, so one that goes on from another pays less.
 */
const FEE = { alone: 5, inRun: 0.5, finer: 2.5 };

/** Mallows's Cp: a level's energy must exceed twice that of its noise. Undefined where no level does. */
function levelsFor(load: Moments[number], noise: Moments[number], projectors: number[][][]): (number | undefined)[] {
  const noises = projectors.map((projector) => noise.map((waves) => energyOf(projector, waves)));
  let inRun = false;
  return load.map((waves, n) => {
    const pooled = noises.map((ofLevel) => mean(ofLevel.slice(Math.max(n - POOLED, 1), n + POOLED + 1)) ?? 0);
    const worth = projectors.map(
      (projector, level) => energyOf(projector, waves) - 2 * pooled[level] - (level > 0 ? FEE.finer * pooled[0] : 0),
    );
    const best = greatest(worth.keys(), (level) => worth[level]) ?? 0;
    inRun = worth[best] > (inRun && n > 1 ? FEE.inRun : FEE.alone) * pooled[0];
    // Harmonics 0 and 1 carry the resultant.
    return inRun || n < 2 ? best : undefined;
  });
}

/** Straight lines between the grid's angles flatten a harmonic. Its least-squares values there are larger by this. */
function sharpening(n: number): number {
  const half = (Math.PI * n) / ANGLES;
  return n === 0 ? 1 : (3 * (Math.sin(half) / half) ** 2) / (2 + Math.cos(2 * half));
}

/** Of the load's energy. Less is round-off. */
const NOTHING = 1e-14;

/** The sum and the difference of two random halves of the points. They are equally noisy, and the difference is noise alone. */
export interface Halves {
  sum: Moments;
  difference: Moments;
}

export interface Projection {
  grid: Grid;
  /** Its highest harmonic. */
  highest: number;
  /** Of the first component, as root mean squares over that of the whole. */
  shares: {
    /** What varies round the wall, beyond the resultant. */
    uneven: number;
    /** How much of that is in doubt. */
    noise: number;
    /** The largest wave that smoothing would take for noise. */
    hidden: number;
  };
}

function sharesOf(
  whole: number[][][],
  noise: number[][][],
  levels: (number | undefined)[],
  projectors: number[][][],
): Projection['shares'] {
  const keptIn = (harmonics: number[][][], first: number): number =>
    sum(levels, (level, n) =>
      n < first || level === undefined ? 0 : (n === 0 ? 1 : 2) * energyOf(projectors[level], harmonics[n]),
    );
  const total = keptIn(whole, 0) || 1;
  const coarsest = 2 * (mean(noise.slice(1, POOLED + 1), (waves) => energyOf(projectors[0], waves)) ?? 0);
  const [uneven, doubt, hidden] = [keptIn(whole, 2), keptIn(noise, 2), (2 + FEE.alone) * coarsest].map((energy) =>
    Math.sqrt(Math.max(energy, 0) / total),
  );
  return { uneven, noise: doubt, hidden };
}

export function projected(
  load: Moments,
  halves: Halves,
  smooth: boolean,
  band: Band,
  components: Component[],
): Projection {
  const projectors = projectorsOn(band);
  const finest = projectors[LEVELS.length - 1];
  const least = NOTHING * sum(load.flat(), (waves) => energyOf(finest, waves));
  const levels = load.map((harmonics, c) =>
    smooth ? levelsFor(halves.sum[c], halves.difference[c], projectors) : harmonics.map(() => LEVELS.length - 1),
  );
  const series = load.map((harmonics, c) =>
    harmonics.flatMap((waves, n) => {
      const level = levels[c][n];
      if (level === undefined || energyOf(projectors[level], waves) <= least) return [];
      const scale = (sharpening(n) * (n === 0 ? 1 : 2)) / TURN;
      const [cos, sin] = waves.map((moments) => times(projectors[level], moments).map((value) => scale * value));
      return [{ n, cos, sin }];
    }),
  );
  const highest = Math.max(0, ...series.flat().map(({ n }) => n));
  const angles = range(highest === 0 ? 1 : ANGLES).map((i) => (TURN * i) / ANGLES);
  const knots = range(INTERVALS + 1);
  const values = series.map((harmonics) => {
    const waves = angles.map((theta) => harmonics.map(({ n }) => [Math.cos(n * theta), Math.sin(n * theta)]));
    return knots.map((knot) =>
      waves.map((at) => sum(harmonics, ({ cos, sin }, i) => cos[knot] * at[i][0] + sin[knot] * at[i][1])),
    );
  });
  const stations = knots.map((knot) => band.low + ((band.high - band.low) * knot) / INTERVALS);
  return {
    grid: { stations, angles, values: Object.fromEntries(components.map((name, c) => [name, values[c]])) },
    highest,
    shares: sharesOf(halves.sum[0], halves.difference[0], levels[0], projectors),
  };
}
