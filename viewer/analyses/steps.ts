// The steps of a nonlinear analysis. Every point of the curve stays, but only as many results as there is room for.
import { least, sum } from 'd3-array';
import type { Solution } from '../../src/results/runs/run';
import { buffersIn } from '../../workers/transferables';
import type { PathPoint } from './messages';

export type PathStep<Kept = Solution, Point = PathPoint> = Point & {
  /** From 1. */
  number: number;
  /** What shows it. */
  kept?: Kept;
};

export const BYTES_KEPT = 150e6;

export const keptIn = <Step extends { kept?: unknown }>(steps: readonly Step[]): Step[] =>
  steps.filter(({ kept }) => kept);

export const bytesIn = (value: unknown): number => sum(buffersIn(value), ({ byteLength }) => byteLength);

/** Results go where they lie closest together. The first and the newest always stay. */
export function withStep<Kept, Point>(
  steps: readonly PathStep<Kept, Point>[],
  point: Point,
  result: Kept | undefined,
  room = BYTES_KEPT,
  size = bytesIn(result),
): PathStep<Kept, Point>[] {
  const all = [...steps, { ...point, number: steps.length + 1, kept: result }];
  const kept = keptIn(all);
  if (kept.length * size <= room) return all;
  const gaps = kept.slice(1, -1).map((step, i) => ({ step, gap: kept[i + 2].number - kept[i].number }));
  const dropped = least(gaps, ({ gap }) => gap)?.step;
  return all.map((step) => (step === dropped ? { ...step, kept: undefined } : step));
}
