// The meridian cut into elements. It is the harmonic model's mesh, and the profile of the 3D one.
import { placeOn, SAME_LENGTH, type MeridianPoint, type Segment } from '../model/meridian';
import { cached } from '../numerics/cached';
import { distinct, lastAtMost } from '../numerics/interpolation';
import { divide, openingSources, sizeFunction, type Grading, type Zones } from './grading';

/** A stretch of one segment over which geometry and loads are smooth. Results are never smoothed across its ends. */
export interface Run {
  segment: number;
  firstElement: number;
  /** Distances along the segment of its nodes, both ends included. */
  s: Float64Array;
}

export interface MeridianMesh {
  /** r, z of each node. Segments that meet share their node. */
  points: Float64Array;
  /** Start and end node of each element. */
  elements: Int32Array;
  runs: Run[];
}

export interface MeridianElement {
  index: number;
  segment: Segment;
  from: number;
  to: number;
  nodes: [number, number];
  /** Whether each end is an edge, a fold or a step of the shell. */
  onEdge: [boolean, boolean];
}

/** A break too close to the last, or to an end, gets no node; loads are integrated exactly all the same. */
function spacedBreaks(segment: Segment, breaks: readonly number[], grading: Grading, density: number): number[] {
  const kept: number[] = [];
  const windows = openingSources(segment);
  for (const s of [...breaks].sort((a, b) => a - b)) {
    if (s <= 0 || s >= segment.length) continue;
    const gap = (sizeFunction(segment, [s], grading)(s) * grading.fewest) / (20 * density);
    if (windows.some(({ from, to }) => Math.abs(s - from) < gap || Math.abs(s - to) < gap)) continue;
    if (s - (kept.at(-1) ?? 0) > gap && segment.length - s > gap) kept.push(s);
  }
  return kept;
}

function splitShearLayers({ start, end, length }: Segment, s: number[], layer: number): void {
  const worthwhile = 1.5 * layer;
  if (s[0] === 0 && start.r > 0 && s[1] > worthwhile) s.splice(1, 0, layer);
  if (s[s.length - 1] === length && end.r > 0 && length - s[s.length - 2] > worthwhile) s.splice(-1, 0, length - layer);
}

export function nodeAt({ points }: { points: ArrayLike<number> }, { r, z }: MeridianPoint): number {
  for (let node = 0; 2 * node < points.length; node++) {
    const rise = points[2 * node + 1] - z;
    if (Math.abs(rise) < SAME_LENGTH && Math.hypot(points[2 * node] - r, rise) < SAME_LENGTH) return node;
  }
  return -1;
}

/** `breaks` lists, for each segment, the distances along it at which a load jumps or kinks. */
export function meshMeridian(
  segments: readonly Segment[],
  breaks: readonly (readonly number[])[],
  grading: Grading,
  density: number,
  zones: Zones['along'] = [],
): MeridianMesh {
  const points: number[] = [];
  const elements: number[] = [];
  const runs: Run[] = [];
  const addNode = ({ r, z }: MeridianPoint): number => points.push(r, z) / 2 - 1;
  // Segments meet only at their ends.
  const ends = { points: [] as number[], nodes: [] as number[] };
  const sharedNode = (point: MeridianPoint): number => {
    const known = nodeAt(ends, point);
    if (known >= 0) return ends.nodes[known];
    ends.points.push(point.r, point.z);
    return ends.nodes[ends.nodes.push(addNode(point)) - 1];
  };
  segments.forEach((segment, index) => {
    const inLoad = spacedBreaks(segment, breaks[index] ?? [], grading, density);
    const size = sizeFunction(
      segment,
      inLoad,
      grading,
      zones[index]?.map((zone) => ({ ...zone, size: zone.size * density })),
    );
    const inShell = openingSources(segment).flatMap(({ from, to }) => [from, to]);
    const inner = distinct(
      [...inLoad, ...inShell.filter((s) => s > SAME_LENGTH && s < segment.length - SAME_LENGTH)],
      SAME_LENGTH,
    );
    let node = sharedNode(segment.start);
    [...inner, segment.length].forEach((end, run) => {
      const s = divide(inner[run - 1] ?? 0, end, size, density, grading.fewest);
      splitShearLayers(segment, s, grading.shearLayer * segment.thickness);
      runs.push({ segment: index, firstElement: elements.length / 2, s: Float64Array.from(s) });
      for (const distance of s.slice(1)) {
        const next = distance === segment.length ? sharedNode(segment.end) : addNode(placeOn(segment, distance));
        elements.push(node, next);
        node = next;
      }
    });
  });
  return { points: Float64Array.from(points), elements: Int32Array.from(elements), runs };
}

export function elementsOf(mesh: MeridianMesh, segments: readonly Segment[]): MeridianElement[] {
  return mesh.runs.flatMap(({ segment: segmentIndex, firstElement, s }) => {
    const segment = segments[segmentIndex];
    return Array.from({ length: s.length - 1 }, (_, i): MeridianElement => {
      const index = firstElement + i;
      return {
        index,
        segment,
        from: s[i],
        to: s[i + 1],
        nodes: [mesh.elements[2 * index], mesh.elements[2 * index + 1]],
        onEdge: [s[i] === 0 && segment.start.r > 0, s[i + 1] === segment.length && segment.end.r > 0],
      };
    });
  });
}

const runsBySegment = new WeakMap<readonly Run[], Run[][]>();

export function runsOn({ runs }: MeridianMesh, segment: number): readonly Run[] {
  const grouped = cached(runsBySegment, runs, () => {
    const groups: Run[][] = [];
    for (const run of runs) (groups[run.segment] ??= []).push(run);
    return groups;
  });
  return grouped[segment] ?? [];
}

/** The run that holds distance s of a segment, and the element's number within it. */
export function findInRun(mesh: MeridianMesh, segment: number, s: number): { run: Run; element: number } {
  const runs = runsOn(mesh, segment);
  const run = runs.findLast((candidate) => candidate.s[0] <= s) ?? runs[0];
  return { run, element: Math.min(Math.max(lastAtMost(run.s, s), 0), run.s.length - 2) };
}
