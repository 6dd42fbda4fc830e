// Tells the wall from what stands beside it. A dent runs on from the plate round it, however deep it is. A ladder does not.
import { median } from 'd3-array';
import { cached } from '../../../numerics/cached';
import { lastAtMost } from '../../../numerics/interpolation';
import { middleOf, neighboursOf, type Cells, type Division, type Unrolled } from './cells';

/** A level of the wall holds at least this share of its cell's points. */
const LEAST_SHARE = 0.2;

/** The middle of the values within `step` of a guess, or NaN if they are too few. */
function levelNear(sorted: Float64Array, guess: number, step: number): number {
  const from = lastAtMost(sorted, guess - step) + 1;
  const to = lastAtMost(sorted, guess + step) + 1;
  return to > from && to - from >= LEAST_SHARE * sorted.length ? middleOf(sorted, from, to) : NaN;
}

/** By cell: the median of the cells' medians over a block so large that most of it is wall. */
function blockLevels(deviations: readonly Float64Array[], { rows, columns }: Division, blocks: Division): number[] {
  const blockOf = (cell: number): number =>
    Math.floor((Math.floor(cell / columns) * blocks.rows) / rows) * blocks.columns +
    Math.floor(((cell % columns) * blocks.columns) / columns);
  const middles = new Map<number, number[]>();
  deviations.forEach((own, cell) => own.length > 0 && cached(middles, blockOf(cell), () => []).push(middleOf(own)));
  const levels = new Map([...middles].map(([block, own]) => [block, median(own)]));
  return deviations.map((_, cell) => levels.get(blockOf(cell)) ?? 0);
}

export interface Sifted {
  wall: Unrolled;
  /** By cell: whether it holds a point of the wall. */
  seen: Uint8Array;
  /** The cells whose points all lie inside the wall, where a sharp dent would put them. */
  sunken: number[];
}

/** The wall grows from cell to cell, by at most `step` in each. */
export function sift(points: Unrolled, cells: Cells, blocks: Division, step: number): Sifted {
  const { w } = points;
  const deviations = Array.from({ length: cells.count }, (_, cell) =>
    Float64Array.from(cells.pointsIn(cell), (i) => w[i]).sort(),
  );
  const guesses = blockLevels(deviations, cells.division, blocks);
  const settled = (cell: number, guess: number): number =>
    levelNear(deviations[cell], levelNear(deviations[cell], guess, step), step);
  const levels = guesses.map((guess, cell) => settled(cell, guess));
  const reached = [...levels.keys()].filter((cell) => !Number.isNaN(levels[cell]));
  for (const cell of reached)
    for (const other of neighboursOf(cells.division, cell, 2)) {
      if (!Number.isNaN(levels[other])) continue;
      levels[other] = settled(other, levels[cell]);
      if (!Number.isNaN(levels[other])) reached.push(other);
    }
  const kept = new Uint8Array(w.length);
  const seen = new Uint8Array(cells.count);
  for (const cell of reached)
    for (const i of cells.pointsIn(cell)) if (Math.abs(w[i] - levels[cell]) <= step) seen[cell] = kept[i] = 1;
  const own = (values: Float64Array): Float64Array => values.filter((_, i) => kept[i]);
  return {
    wall: { u: own(points.u), v: own(points.v), w: own(w) },
    seen,
    sunken: [...levels.keys()].filter((cell) => !seen[cell] && middleOf(deviations[cell]) < guesses[cell]),
  };
}
