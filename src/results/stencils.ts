// Polynomial stencils on the rows and sectors of a revolved mesh.
import { lineAngle, type Meridians } from '../mesh/meridians';
import { TURN } from '../numerics/angles';
import { lagrange, lagrangeSlope, lastAtMost } from '../numerics/interpolation';

/** Weights of the values numbered from `first` on. */
export interface Stencil {
  first: number;
  weights: Float64Array;
}

const CUBIC = 4;
const QUARTIC = 5;

function window(positions: Float64Array, first: number, size: number): [number, Float64Array] {
  const start = Math.max(0, Math.min(first, positions.length - size));
  return [start, positions.subarray(start, start + size)];
}

/** The cubic through the nearest four positions, one-sided near the ends. */
export function valueAlong(positions: Float64Array, x: number): Stencil {
  const [first, nodes] = window(positions, lastAtMost(positions, x) - 1, CUBIC);
  return { first, weights: lagrange(nodes, x) };
}

export function slopeAlong(positions: Float64Array, index: number): Stencil {
  const [first, nodes] = window(positions, index - 2, QUARTIC);
  return { first, weights: lagrangeSlope(nodes, positions[index]) };
}

function periodicNodes(angles: Float64Array, first: number, size: number): number[] {
  const nodes: number[] = [];
  for (let i = 0; i < size; i++) nodes.push(lineAngle(angles, first + i));
  return nodes;
}

/** The first and the last number that a stencil may use. */
export type Limits = [first: number, last: number];

const UNLIMITED: Limits = [-Infinity, Infinity];

/** The last of the angles at or before θ, counted on through further turns. */
export function indexBefore(angles: Float64Array, theta: number): number {
  const turns = Math.floor((theta - angles[0]) / TURN);
  return lastAtMost(angles, theta - turns * TURN) + turns * angles.length;
}

/** The sectors between the same two jumps as this one. Its mesh lines reach one further. */
export function arcOf({ angles, arcs }: Meridians, sector: number): Limits {
  if (!arcs) return UNLIMITED;
  const own = wrapIndex(sector, angles.length);
  const arc = lastAtMost(arcs, own);
  return [arcs[arc] + sector - own, (arcs[arc + 1] ?? angles.length) - 1 + sector - own];
}

function periodicWindow(angles: Float64Array, first: number, size: number, [low, high]: Limits): [number, number[]] {
  const start = Math.max(low, Math.min(first, high + 1 - size));
  return [start, periodicNodes(angles, start, Math.min(size, high + 1 - start))];
}

/** Numbers may run below zero or past the last; they wrap. */
export function valueAround(angles: Float64Array, theta: number, limits = UNLIMITED): Stencil {
  const [first, nodes] = periodicWindow(angles, indexBefore(angles, theta) - 1, CUBIC, limits);
  return { first, weights: lagrange(nodes, theta) };
}

export function slopeAround(angles: Float64Array, index: number, limits = UNLIMITED): Stencil {
  const [first, nodes] = periodicWindow(angles, index - 2, QUARTIC, limits);
  return { first, weights: lagrangeSlope(nodes, lineAngle(angles, index)) };
}

export function applyStencil({ first, weights }: Stencil, value: (index: number) => number): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i] * value(first + i);
  return sum;
}

export function wrapIndex(index: number, count: number): number {
  return index >= 0 && index < count ? index : ((index % count) + count) % count;
}

export function midpoints(ends: ArrayLike<number>): Float64Array {
  return Float64Array.from({ length: ends.length - 1 }, (_, i) => (ends[i] + ends[i + 1]) / 2);
}
