// The mesh round a round opening: layers about the hole, on spokes that run out to the nodes of its window.
// In each element ξ runs outwards and η anticlockwise. Coordinates are polar ones on the unrolled surface.
import { divide } from './grading';
import type { Opening } from '../model/fittings/fittings';
import { TURN, wrapPositive } from '../numerics/angles';

export interface OGrid {
  /** Of each spoke, ascending, with the first again after a turn: its direction, and its length to the window's edge. */
  spokes: Float64Array;
  lengths: Float64Array;
  /** The layers' borders: as radii from the hole's edge to the pad's, and then as shares of the rest of each spoke. */
  padRadii: Float64Array;
  shares: Float64Array;
}

/** The layer at the edge of the hole or of its pad, in its radius and in bending lengths. */
const FIRST_LAYER = { ofRadius: 0.3, ofBending: 0.9 };
/** Size gained per distance from there. */
const GROWTH = 0.8;

/** `border` holds the window's nodes on the unrolled surface, anticlockwise. `cell` is the window's element. */
export function oGridOf(
  { halfWidth: hole, pad, centre }: Opening,
  thickness: number,
  border: readonly [number, number][],
  { cell, density }: { cell: number; density: number },
): OGrid {
  const start = Math.atan2(border[0][1], border[0][0]);
  const spokes = Float64Array.from([
    ...border.map(([x, y]) => start + wrapPositive(Math.atan2(y, x) - start)),
    start + TURN,
  ]);
  const lengths = Float64Array.from([...border, border[0]], ([x, y]) => Math.hypot(x, y));
  const first = Math.min(FIRST_LAYER.ofRadius * hole, FIRST_LAYER.ofBending * Math.sqrt(centre.r * thickness));
  const layers = (from: number, to: number): number[] =>
    divide(from, to, (radius) => Math.min(first + GROWTH * (radius - from), cell), density, 1);
  const outer = hole + (pad?.width ?? 0);
  const longest = Math.max(...lengths);
  return {
    spokes,
    lengths,
    padRadii: Float64Array.from(pad ? layers(hole, outer) : [hole]),
    shares: Float64Array.from(layers(outer, longest), (radius) => (radius - outer) / (longest - outer)),
  };
}

export const padLayersOf = ({ padRadii }: OGrid): number => padRadii.length - 1;

export const layersOf = (grid: OGrid): number => padLayersOf(grid) + grid.shares.length - 1;

/** The radii of the layers' borders, on a spoke of this length. */
export function bordersOn({ padRadii, shares }: OGrid, length: number): number[] {
  const outer = padRadii[padRadii.length - 1];
  return [...padRadii.subarray(0, -1), ...shares.map((share) => outer + share * (length - outer))];
}
