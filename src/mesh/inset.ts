// The mesh round a round opening: rings about the hole, on spokes that run out to the nodes of its window.
import type { Opening } from '../model/fittings/fittings';
import { alongOf, rolledUp } from '../model/fittings/opening-shape';
import type { Segment } from '../model/meridian';
import { divide, openingCell, piecesIn, reachesBending, SHELL_GRADING, sizeFunction } from './grading';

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

/** Size gained per distance from the edge of the hole or of its pad. */
const GROWTH = 0.25;
/** In cells: the widest layer where grading towards a plate's end skews the shells, which a flat four-node one tolerates only if small. */
const SKEWED = 0.33;

interface Spoke {
  end: number;
  /** The wanted layer, at a distance from the centre. */
  size(radius: number): number;
}

/** All spokes get the layers that the neediest wants, each graded in its own way. Returns [ring][spoke], less ring 0. */
function layers(from: number, spokes: readonly Spoke[], density: number): number[][] {
  const count = Math.max(FEWEST_LAYERS, ...spokes.map(({ end, size }) => piecesIn(from, end, size, density)));
  const radii = spokes.map(({ end, size }) => divide(from, end, size, density, count));
  return Array.from({ length: count }, (_, layer) => radii.map((own) => own[layer + 1]));
}

/** `border` holds the window's nodes on the unrolled surface, anticlockwise. */
export function insetRings(
  opening: Opening,
  segment: Segment,
  border: readonly [number, number][],
  density: number,
  linear: boolean,
): { spokes: number[]; rings: number[][]; padLayers: number } {
  const { halfWidth: hole, pad, centre } = opening;
  const first = Math.min(hole / 30, 0.1 * Math.sqrt(centre.r * segment.thickness));
  const [cell, outer] = [openingCell(opening, segment), hole + (pad?.width ?? 0)];
  const acrossPad = {
    end: outer,
    size: (radius: number) => Math.min(first + GROWTH * (radius - hole), cell / 2),
  };
  const onPad = pad ? layers(hole, Array<Spoke>(border.length).fill(acrossPad), density) : [];
  // Near a plate's end the layers are graded towards it too, or they would miss the bending there.
  const [alongMeridian, middle] = [sizeFunction(segment, [], SHELL_GRADING), -alongOf(opening, segment.start)];
  const widest = linear && reachesBending(opening, segment) ? SKEWED * cell : cell;
  const toBorder = border.map(([x, y]): Spoke => {
    const end = Math.hypot(x, y);
    const size = (radius: number): number => {
      const [along] = rolledUp(opening, (x * radius) / end, (y * radius) / end);
      const nearEnd = (alongMeridian(middle + along) * end) / Math.abs(y);
      return Math.min((pad ? 1.5 : 1) * first + GROWTH * (radius - outer), widest, nearEnd);
    };
    return { end, size };
  });
  const beyond = layers(outer, toBorder, density);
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
