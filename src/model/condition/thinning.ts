// What is left of a plate's thickness.
import { TURN, wrapSigned } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import { ramp } from '../../numerics/interpolation';
import { placeOn, stationOf, thicknessAt, type Place, type Segment } from '../meridian';
import type { Patch } from './condition';
import { bilinear, cellOf, rowsOf, type Grid } from './grid';

/** The corrosion of one segment. */
export interface Thinning {
  /** The file's thickness at its start and its end, from which losses are counted. */
  nominal: [number, number];
  patches: Patch[];
  /** The share that the readings have lost. */
  lost?: Grid;
}

/** One up to an edge, and zero a margin beyond it. */
const fade = (beyond: number, margin: number): number => (1 + Math.cos(Math.PI * ramp(beyond, 0, margin))) / 2;

const nominalAt = ({ nominal: [start, end] }: Thinning, { s, segment }: Place): number =>
  start + ((end - start) * s) / segment.length;

const depthOf = (patch: Patch, nominal: number): number =>
  'loss' in patch ? patch.loss : Math.max(nominal - patch.thickness, 0);

/** Where patches and readings overlap, the greatest loss holds. */
export function lossAt(place: Place, theta: number): number {
  const { thinning } = place.segment;
  if (!thinning) return 0;
  const station = stationOf(place);
  const nominal = nominalAt(thinning, place);
  let loss = thinning.lost ? nominal * bilinear(thinning.lost, station, theta) : 0;
  for (const patch of thinning.patches) {
    const along = fade(Math.max(patch.from - station, station - patch.to), patch.margin);
    const round = fade(Math.abs(wrapSigned(theta - patch.angle)) - patch.halfAngle, patch.marginAngle);
    loss = Math.max(loss, along * round * depthOf(patch, nominal));
  }
  return loss;
}

export const remainingAt = (place: Place, theta: number): number => thicknessAt(place) - lossAt(place, theta);

const SAMPLES = 96;
const meanLosses = new WeakMap<Thinning, number>();

/** Over the segment's area. */
export function meanLoss(segment: Segment): number {
  const { thinning, start, end, length } = segment;
  if (!thinning) return 0;
  return cached(meanLosses, thinning, () => {
    let sum = 0;
    for (let i = 0.5; i < SAMPLES; i++) {
      const place = placeOn(segment, (length * i) / SAMPLES);
      for (let j = 0; j < SAMPLES; j++) sum += place.r * lossAt(place, (TURN * j) / SAMPLES);
    }
    return (2 * sum) / (start.r + end.r) / SAMPLES ** 2;
  });
}

const rowPeaks = new WeakMap<Grid, number[]>();

function greatestShare(grid: Grid, low: number, high: number): number {
  const { values, columns } = grid;
  const peaks = cached(rowPeaks, grid, () =>
    Array.from({ length: rowsOf(grid) }, (_, row) => Math.max(...values.slice(row * columns, (row + 1) * columns))),
  );
  const [first, last] = [low, high].map((station) => cellOf(grid, station, 0));
  const ends = [first, last].map(({ row, v }) => (1 - v) * peaks[row] + v * peaks[row + 1]);
  return Math.max(...ends, ...peaks.slice(first.row + 1, last.row + 1));
}

/** No point between these two distances along the segment is thinner, at any angle. */
export function leastThickness(segment: Segment, from = 0, to = segment.length): number {
  const { thinning } = segment;
  const ends = [from, to].map((s) => placeOn(segment, s));
  if (!thinning) return Math.min(...ends.map(thicknessAt));
  const [low, high] = ends.map(stationOf).sort((a, b) => a - b);
  const share = thinning.lost ? greatestShare(thinning.lost, low, high) : 0;
  return Math.min(
    ...ends.map((end) => {
      const nominal = nominalAt(thinning, end);
      const losses = thinning.patches.map(
        (patch) => fade(Math.max(patch.from - high, low - patch.to), patch.margin) * depthOf(patch, nominal),
      );
      return thicknessAt(end) - Math.max(share * nominal, ...losses);
    }),
  );
}

/** The least round a ring. */
export const leastAt = ({ segment, s }: Place): number => leastThickness(segment, s, s);

/** The least on a ring and within a bending length √(rt) of it, over which a plate acts with a joint or a member. */
export function leastNear(place: Place): number {
  const { segment, s, r } = place;
  if (!segment.thinning) return thicknessAt(place);
  const reach = Math.sqrt((r * thicknessAt(place)) / (Math.abs(segment.dz) || 1));
  return leastThickness(segment, Math.max(s - reach, 0), Math.min(s + reach, segment.length));
}
