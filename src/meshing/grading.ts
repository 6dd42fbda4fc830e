// Element sizes along one segment: fine where bending is born, growing away from there.
import { leastNear } from '../model/condition/thinning';
import type { Opening } from '../model/fittings/fittings';
import { alongOf } from '../model/fittings/opening-shape';
import { isFlat, isSingularOnAxis, placeOn, type MeridianPoint, type Segment } from '../model/meridian';

/** Sizes are in bending lengths √(rt) unless said otherwise. */
export interface Grading {
  /** At an edge, fold or step. */
  edge: number;
  /** The ends of segments that bend no more than a break in the load does, and are meshed as one. */
  isMild?(point: MeridianPoint): boolean;
  /** At an edge again, as a share of the ring's radius: high harmonics die out over r/n. */
  edgeOfRadius: number;
  /** Where a load jumps or kinks. */
  loadBreak: number;
  /** Size gained per distance, within the bending zone and beyond it. */
  nearGrowth: number;
  farGrowth: number;
  /** Upper limits, as shares of the segment's length and of its largest radius. */
  ofLength: number;
  ofRadius: number;
  /** Elements between two breaks, at least. */
  fewest: number;
  /** In thicknesses: an element of its own for the layer in which transverse shear adjusts to an edge. */
  shearLayer: number;
  /** At a singular point on the axis: the share of an edge's size, and how many times as far the bending zone reaches. */
  tip?: { size: number; zone: number };
}

export const HARMONIC_GRADING: Grading = {
  edge: 0.4,
  edgeOfRadius: 0.025,
  loadBreak: 0.8,
  nearGrowth: 0.8,
  farGrowth: 1,
  ofLength: 1 / 3,
  ofRadius: 1,
  fewest: 1,
  shearLayer: 2,
};

export const SHELL_GRADING: Grading = {
  edge: 0.08,
  edgeOfRadius: 0.008,
  loadBreak: 0.2,
  nearGrowth: 0.18,
  farGrowth: 0.3,
  ofLength: 1 / 12,
  ofRadius: 0.2,
  fewest: 5,
  shearLayer: Infinity,
};

/** Sizes are the mean spacing of the nodes, so an element of degree p is p times as long. */
export const CURVED_GRADING: Grading = {
  edge: 0.17,
  edgeOfRadius: 0.02,
  loadBreak: 0.35,
  nearGrowth: 0.13,
  farGrowth: 0.3,
  ofLength: 1 / 8,
  ofRadius: 0.25,
  fewest: 1,
  shearLayer: Infinity,
};

const BENDING_ZONE = 3;

/** √(rt). On the axis, where that vanishes, the length over which the apex bends. */
function bendingLength(segment: Segment, s: number): number {
  const place = placeOn(segment, s);
  const { r } = place;
  if (r === 0) return (isFlat(segment) ? 6 : 2) * segment.thickness;
  return Math.min(Math.sqrt(r * leastNear(place)), r);
}

/** A stretch that wants elements of this size. */
export interface Source {
  from: number;
  to: number;
  size: number;
  /** Size gained per distance from it, if not the mesh's own. */
  growth?: number;
}

/** The stress round an opening's corner dies out slowly, along its diagonal. */
export const FROM_CORNER = 0.16;

/** Where a mesh must be finer, with the sizes that it is to have whatever its density: along each segment, and in radians. */
export interface Zones {
  along: Source[][];
  around: Source[];
}

/** The element size in a round opening's window, or at the edges of a rectangular one. */
export function openingCell({ shape, halfWidth, halfHeight, pad, centre }: Opening, { thickness }: Segment): number {
  const bending = Math.sqrt(centre.r * thickness);
  if (shape === 'round') return Math.min((halfWidth + (pad?.width ?? 0)) / 5.5, halfWidth / 3, 0.7 * bending);
  return Math.min(halfWidth / 10, halfHeight / 10, 0.1 * bending);
}

/** Whether a round opening's window reaches into the bending at an end of its plate. */
export function reachesBending(opening: Opening, segment: Segment): boolean {
  const [from, to] = opening.window.along.map((along) => along - alongOf(opening, segment.start));
  return from < bendingLength(segment, 0) || segment.length - to < bendingLength(segment, segment.length);
}

/** Such a window has closer spokes from its upper and lower sides. Its rows follow, or the spokes' spacing would jump at its corners. */
const ASLANT_ROWS = 0.75;

/** Distances along the segment. Both ends of each need a node, if they lie on it. */
export function openingSources(segment: Segment): Source[] {
  return (segment.openings ?? []).flatMap((opening) => {
    const centre = -alongOf(opening, segment.start);
    const size = openingCell(opening, segment);
    const [from, to] = opening.window.along.map((along) => centre + along);
    if (opening.shape === 'round')
      return [{ from, to, size: (reachesBending(opening, segment) ? ASLANT_ROWS : 1) * size }];
    return [from, centre - opening.halfHeight, centre + opening.halfHeight, to].map((s) => ({
      from: s,
      to: s,
      size,
      growth: FROM_CORNER,
    }));
  });
}

/** The wanted element size at any distance along the segment. */
export function sizeFunction(
  segment: Segment,
  breaks: readonly number[],
  grading: Grading,
  zones: readonly Source[] = [],
): (s: number) => number {
  const sources = [0, ...breaks, segment.length].map((s, i) => {
    const length = bendingLength(segment, s);
    const isEdge = (i === 0 || i > breaks.length) && !grading.isMild?.(placeOn(segment, s));
    const ofRadius = placeOn(segment, s).r > 0 ? grading.edgeOfRadius * widestRadius(segment) : Infinity;
    const size = Math.min(length, ofRadius / grading.edge) * (isEdge ? grading.edge : grading.loadBreak);
    const tip = placeOn(segment, s).r === 0 && isSingularOnAxis(segment) ? grading.tip : undefined;
    return { s, size: size * (tip?.size ?? 1), zone: BENDING_ZONE * length * (tip?.zone ?? 1) };
  });
  const largest = Math.min(grading.ofLength * segment.length, grading.ofRadius * widestRadius(segment));
  const stretches = [...openingSources(segment), ...zones];
  return (s) => {
    let smallest = largest;
    for (const { from, to, size, growth = grading.farGrowth } of stretches)
      smallest = Math.min(smallest, size + growth * Math.max(from - s, s - to, 0));
    for (const source of sources) {
      const distance = Math.abs(s - source.s);
      const near = Math.min(distance, source.zone);
      smallest = Math.min(smallest, source.size + grading.nearGrowth * near + grading.farGrowth * (distance - near));
    }
    return smallest;
  };
}

function widestRadius({ start, end }: Segment): number {
  return Math.max(start.r, end.r);
}

const STEP = 1 / 8;

/** Marks at even steps of ∫ ds / size, and how many steps lead to `to`. */
function marched(from: number, to: number, size: (s: number) => number): { marks: number[]; total: number } {
  const marks = [from];
  let s = from;
  while (s < to) marks.push((s += STEP * size(s + (STEP * size(s)) / 2)));
  const last = marks.length - 1;
  return { marks, total: last - (marks[last] - to) / (marks[last] - marks[last - 1]) };
}

function piecesIn(from: number, to: number, size: (s: number) => number, density: number): number {
  return Math.ceil(marched(from, to, size).total * STEP * density - 1e-6);
}

/** Divides [from, to] so that each piece holds an equal share of ∫ ds / size. Both ends are included. */
export function divide(
  from: number,
  to: number,
  size: (s: number) => number,
  density: number,
  fewest: number,
): number[] {
  const { marks, total } = marched(from, to, size);
  const count = Math.max(fewest, piecesIn(from, to, size, density));
  return Array.from({ length: count + 1 }, (_, i) => {
    if (i === count) return to;
    const position = (i * total) / count;
    const mark = Math.floor(position);
    return marks[mark] + (position - mark) * (marks[mark + 1] - marks[mark]);
  });
}
