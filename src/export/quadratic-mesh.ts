// A revolved mesh of quadratic shells for other programs, with mesh lines where the load jumps.
import type { LoadCase } from '../loads/load-case';
import { actionOn, breaksOn, ringLoadsOn } from '../loads/sampling';
import { divide, type Grading } from '../mesh/grading';
import { elementsOf, meshMeridian, type MeridianElement } from '../mesh/meridian-mesh';
import { placeOn, type MeridianPoint, type Place, type Segment } from '../model/meridian';
import { arcsBetween, DEGREE, distinctAngles, TURN, wrapSigned } from '../numerics/angles';

export interface MeshSize {
  /** Elements per length along the meridian and round the wall: 1 is coarse, and 2 halves every element. */
  along: number;
  around: number;
  /** Only 0 ≤ θ ≤ π, for a load that is symmetric about θ = 0. */
  half?: boolean;
  /** Rings that must have nodes. */
  through?: readonly Place[];
}

export interface QuadraticNode extends MeridianPoint {
  theta: number;
}

export interface QuadraticShell {
  /** Corners and then mid-sides, anticlockwise from outside. A triangle on the axis has six, its apex first. */
  nodes: number[];
  sector: number;
}

export interface Band {
  element: MeridianElement;
  /** One for each sector. */
  shells: QuadraticShell[];
}

export interface QuadraticMesh {
  nodes: QuadraticNode[];
  /** The sectors' edges, from 0 to π or 2π. */
  angles: number[];
  bands: Band[];
}

const GRADING: Grading = {
  edge: 1.2,
  edgeOfRadius: Infinity,
  loadBreak: Infinity,
  nearGrowth: 1,
  farGrowth: 1.5,
  ofLength: 1 / 8,
  ofRadius: 0.6,
  fewest: 1,
  shearLayer: Infinity,
};
const [WIDEST_SECTOR, NARROWEST_SECTOR] = [30 * DEGREE, 0.6 * DEGREE];
const SECTOR_GROWTH = 0.6;
/** More jumps than this are edges that wander with the height. Loads are integrated across them instead. */
const MOST_JUMPS = 24;

function jumpsOf(loadCase: LoadCase, segments: readonly Segment[], elements: readonly MeridianElement[]): number[] {
  const loads = [
    ...elements.map(({ segment, from, to }) => actionOn(loadCase, placeOn(segment, (from + to) / 2))),
    ...ringLoadsOn(loadCase, segments),
  ];
  const jumps = distinctAngles(loads.flatMap((load) => load?.edges ?? []));
  return jumps.length > MOST_JUMPS ? [] : jumps;
}

/** Within an arc of load, sectors go as the root of its width, which evens out the moments' error. They widen away from it. */
function sectorEdges(jumps: readonly number[], { around, half }: MeshSize): number[] {
  const arcs = arcsBetween(jumps)
    .map(([start, end]) => ({ middle: (start + end) / 2, width: end - start }))
    .filter(({ width }) => width < Math.PI);
  const size = (theta: number): number =>
    Math.min(
      WIDEST_SECTOR,
      ...arcs.map(({ middle, width }) => {
        const distance = Math.max(Math.abs(wrapSigned(theta - middle)) - width / 2, 0);
        return Math.sqrt(Math.max(width, NARROWEST_SECTOR) * NARROWEST_SECTOR) + SECTOR_GROWTH * distance;
      }),
    );
  const end = half ? Math.PI : TURN;
  const lines = [0];
  for (const jump of jumps)
    if (Math.min(jump - lines[lines.length - 1], end - jump) > NARROWEST_SECTOR) lines.push(jump);
  return [0, ...lines.flatMap((line, i) => divide(line, lines[i + 1] ?? end, size, around, 1).slice(1))];
}

export function quadraticMesh(segments: readonly Segment[], loadCase: LoadCase, size: MeshSize): QuadraticMesh {
  if (![size.along, size.around].every((density) => density > 0 && Number.isFinite(density))) {
    throw new RangeError(`Mesh densities must be positive numbers, not ${size.along} and ${size.around}.`);
  }
  const breaks = segments.map((segment) => [
    ...breaksOn(loadCase, segment),
    ...(size.through ?? []).filter((place) => place.segment === segment).map(({ s }) => s),
  ]);
  const elements = elementsOf(meshMeridian(segments, breaks, GRADING, size.along), segments);
  const angles = sectorEdges(jumpsOf(loadCase, segments, elements), size);
  const sectors = angles.length - 1;

  const nodes: QuadraticNode[] = [];
  const numbers = new Map<string, number>();
  // `level` is 0, 1 or 2 along the element, and `line` counts half sectors.
  const nodeAt = ({ index, segment, from, to, nodes: ends }: MeridianElement, level: number, line: number): number => {
    const { r, z } = placeOn(segment, level === 2 ? to : from + ((to - from) * level) / 2);
    const turned = r === 0 ? 0 : size.half ? line : line % (2 * sectors);
    const key = `${level === 1 ? `middle ${index}` : ends[level / 2]} ${turned}`;
    const theta = (angles[Math.floor(turned / 2)] + angles[Math.ceil(turned / 2)]) / 2;
    const number = numbers.get(key) ?? nodes.push({ r, z, theta }) - 1;
    numbers.set(key, number);
    return number;
  };
  const bands = elements.map((element) => ({
    element,
    shells: Array.from({ length: sectors }, (_, sector) => ({
      sector,
      nodes: layoutOf(element).map(([across, level]) => nodeAt(element, level, 2 * sector + across)),
    })),
  }));
  return { nodes, angles, bands };
}

/** A shell's nodes as [half sectors across, half elements along]. */
export type Layout = readonly (readonly [number, number])[];
// prettier-ignore
export const [QUADRILATERAL, APEX_FIRST, APEX_LAST]: Layout[] = [
  [[0, 0], [2, 0], [2, 2], [0, 2], [1, 0], [2, 1], [1, 2], [0, 1]],
  [[0, 0], [2, 2], [0, 2], [2, 1], [1, 2], [0, 1]],
  [[0, 2], [0, 0], [2, 0], [0, 1], [1, 0], [2, 1]],
];

export function layoutOf({ segment, from, to }: MeridianElement): Layout {
  if (from === 0 && segment.start.r === 0) return APEX_FIRST;
  return to === segment.length && segment.end.r === 0 ? APEX_LAST : QUADRILATERAL;
}

/** The shape functions of a shell, at shares of the sector's width and of the element's length. */
export function shapeFunctions(layout: Layout, across: number, along: number): number[] {
  if (layout === QUADRILATERAL) {
    const [ξ, η] = [2 * across - 1, 2 * along - 1];
    return layout.map(([i, j]) => {
      const [a, b] = [(i - 1) * ξ, (j - 1) * η];
      if (i === 1) return ((1 - ξ * ξ) * (1 + b)) / 2;
      return j === 1 ? ((1 + a) * (1 - η * η)) / 2 : ((1 + a) * (1 + b) * (a + b - 1)) / 4;
    });
  }
  const [out, side] = layout === APEX_FIRST ? [along, 1 - across] : [1 - along, across];
  const L = [1 - out, out * (1 - side), out * side];
  return [...L.map((l) => l * (2 * l - 1)), ...L.map((l, i) => 4 * l * L[(i + 1) % 3])];
}
