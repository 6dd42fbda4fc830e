// The mesh round a round opening: rings about the hole, on spokes that run out to the nodes of its window.
import type { Opening } from '../model/fittings/fittings';
import { rolledUp } from '../model/fittings/opening-shape';
import type { Segment } from '../model/meridian';
import { openingCell } from './grading';

/** Shell `firstShell + layer · spokes + spoke` lies outside that layer's ring, anticlockwise of that spoke. */
export interface Inset {
  /** On the unrolled surface: each spoke's direction, ascending, and each node's distance from the centre. */
  spokes: Float64Array;
  radii: Float64Array;
  /** [ring][spoke], from the hole's edge to the window's. */
  nodes: Int32Array;
  /** The layers that the pad covers. */
  padLayers: number;
  firstShell: number;
}

const FEWEST_LAYERS = 4;

/** Layers that grow evenly from about `first` to `last`, over each spoke's own length. Returns [ring][spoke], less ring 0. */
function layers(from: number, ends: readonly number[], first: number, last: number): number[][] {
  const lengths = ends.map((end) => end - from);
  const mean = lengths.reduce((sum, length) => sum + length) / lengths.length;
  const count = Math.max(FEWEST_LAYERS, Math.ceil((2 * mean) / (first + last)));
  const even = Math.min(first * count, ...lengths);
  return Array.from({ length: count }, (_, layer) => {
    const share = (layer + 1) / count;
    return lengths.map((length) => from + even * share + (length - even) * share ** 2);
  });
}

/** `border` holds the window's nodes on the unrolled surface, anticlockwise. */
export function insetRings(
  opening: Opening,
  segment: Segment,
  border: readonly [number, number][],
  density: number,
): { spokes: number[]; rings: number[][]; padLayers: number } {
  const { halfWidth: hole, pad, centre } = opening;
  const first = Math.min(hole / 30, 0.1 * Math.sqrt(centre.r * segment.thickness)) / density;
  const cell = openingCell(opening, segment) / density;
  const outer = hole + (pad?.width ?? 0);
  const onPad = pad
    ? layers(
        hole,
        border.map(() => outer),
        first,
        cell / 2,
      )
    : [];
  const beyond = layers(
    outer,
    border.map(([x, y]) => Math.hypot(x, y)),
    pad ? 1.5 * first : first,
    cell,
  );
  const directions = border.map(([x, y]) => Math.atan2(y, x));
  const spokes = directions.map((angle) => (angle < directions[0] ? angle + 2 * Math.PI : angle));
  return { spokes, rings: [border.map(() => hole), ...onPad, ...beyond], padLayers: onPad.length };
}

/** A node of the inset, from the opening's centre: along the meridian, and round the axis. */
export function insetPoint(
  opening: Opening,
  { spokes, radii }: Pick<Inset, 'spokes' | 'radii'>,
  index: number,
): [along: number, around: number] {
  const direction = spokes[index % spokes.length];
  return rolledUp(opening, radii[index] * Math.cos(direction), radii[index] * Math.sin(direction));
}

/** The inset's own numbers of a shell's corners, anticlockwise. */
export function insetCorners({ spokes: { length } }: Pick<Inset, 'spokes'>, shell: number): number[] {
  const next = shell - (shell % length) + ((shell + 1) % length);
  return [shell, shell + length, next + length, next];
}
