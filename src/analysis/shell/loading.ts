// Nodal forces of a load case on a revolved mesh. Loads are integrated on the true surface, piece by piece between
// their jumps, so their resultant is exact wherever the jumps fall in the mesh.
import type { Around, LoadCase } from '../../loads/load-case';
import { actionOn, breaksOn, ringLoadsOn, type Action } from '../../loads/sampling';
import { elementsOf, type MeridianElement } from '../../mesh/meridian-mesh';
import { lineAngle } from '../../mesh/meridians';
import type { Revolution } from '../../mesh/revolve';
import { placeOn, type Place, type Segment } from '../../model/meridian';
import { distinctAngles } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import { integrate } from '../../numerics/gauss';
import { NODE_FREEDOMS } from './model';

/** Gauss points along an element, and along one shorter than this share of its segment. */
const [POINTS_ALONG, POINTS_ALONG_SHORT, SHORT] = [4, 2, 1 / 30];
const POINTS_AROUND = 3;

export interface NodalLoad {
  forces: Float64Array;
  /** The mean free stretch and curvature of each shell; absent when nothing is heated. */
  heat?: Float64Array;
}

/** The cells of the mesh that take part. */
export interface Cells {
  elements(element: number): boolean;
  sectors(element: number, sector: number): boolean;
}

/** One sector's share of a ring's action: force and moment on each of its two lines, then its mean stretch and curvature. */
const SHARE = 2 * NODE_FREEDOMS + 2;

/** A point of a sector of unit radius: its angle, then its weights on the two lines and on the sector's mean, then its turn and gap. */
const SAMPLE = 8;

function samplesOf(start: number, width: number, edges: number[]): Float64Array {
  const [cosWidth, sinWidth, samples] = [Math.cos(width), Math.sin(width), [] as number[]];
  integrate(start, start + width, edges, POINTS_AROUND, (theta, arc) => {
    const share = (theta - start) / width;
    const [cos, sin] = [Math.cos(theta - start), Math.sin(theta - start)];
    samples.push(
      theta,
      arc * (1 - share),
      arc * share,
      arc / width,
      cos,
      sin,
      cos - (1 - share) - share * cosWidth,
      sin - share * sinWidth,
    );
  });
  return Float64Array.from(samples);
}

/** Adds to a sector's share, all in its first line's axes. The moment makes up for the gap between the surface and the facet's chord. */
function addSample(share: Float64Array, samples: Float64Array, at: number, action: Action, r: number): void {
  const fx = action[0] * samples[at + 4] - action[1] * samples[at + 5];
  const fy = action[0] * samples[at + 5] + action[1] * samples[at + 4];
  const fz = action[2];
  const gapX = r * samples[at + 6];
  const gapY = r * samples[at + 7];
  for (let line = 0, to = 0; line < 2; line++, to += 6) {
    const weight = samples[at + 1 + line];
    share[to] += weight * fx;
    share[to + 1] += weight * fy;
    share[to + 2] += weight * fz;
    share[to + 3] += weight * gapY * fz;
    share[to + 4] -= weight * gapX * fz;
    share[to + 5] += weight * (gapX * fy - gapY * fx);
  }
  share[12] += samples[at + 3] * action[3];
  share[13] += samples[at + 3] * action[4];
}

interface WholeSector {
  width: number;
  cos: number;
  sin: number;
  samples: Float64Array;
}

const wholeSectors = new WeakMap<Float64Array, WholeSector[]>();

function sectorsOf(angles: Float64Array): WholeSector[] {
  return cached(wholeSectors, angles, () =>
    Array.from(angles, (start, sector) => {
      const width = lineAngle(angles, sector + 1) - start;
      return { width, cos: Math.cos(width), sin: Math.sin(width), samples: samplesOf(start, width, []) };
    }),
  );
}

/** Shares the action on a ring between the mesh lines, per r·ds and in each line's axes. `heat` receives each sector's mean. */
function shareRound(
  angles: Float64Array,
  r: number,
  around: Around<Action>,
  takes: ((sector: number) => boolean) | undefined,
  lines: Float64Array,
  heat: Float64Array,
): void {
  const edges = [
    ...distinctAngles(around.edges.map((edge) => edge - angles[0])).map((edge) => edge + angles[0]),
    Infinity,
  ];
  const [share, whole] = [new Float64Array(SHARE), sectorsOf(angles)];
  // Between two edges a stepped load has one level, and equal sectors have equal shares.
  let level: Action | undefined;
  lines.fill(0);
  heat.fill(0);
  for (let sector = 0, edge = 0, sharedWidth = NaN; sector < angles.length; sector++) {
    const { width, cos, sin, samples: uncut } = whole[sector];
    const firstEdge = edge;
    while (edges[edge] < angles[sector] + width) edge++;
    const steady = around.stepped && edge === firstEdge;
    if (!steady) level = undefined;
    if (takes && !takes(sector)) continue;
    if (!level || !(Math.abs(width - sharedWidth) < 1e-13)) {
      const samples = edge > firstEdge ? samplesOf(angles[sector], width, edges) : uncut;
      for (let i = 0; i < SHARE; i++) share[i] = 0;
      for (let at = 0; at < samples.length; at += SAMPLE)
        addSample(share, samples, at, steady ? (level ??= around.at(samples[at])) : around.at(samples[at]), r);
      sharedWidth = width;
    }
    const first = NODE_FREEDOMS * sector;
    const second = sector + 1 < angles.length ? first + NODE_FREEDOMS : 0;
    for (let f = 0; f < NODE_FREEDOMS; f++) lines[first + f] += share[f];
    addTurned(lines, second, 1, cos, sin, share[6], share[7], share[8]);
    addTurned(lines, second + 3, 1, cos, sin, share[9], share[10], share[11]);
    heat[2 * sector] = share[12];
    heat[2 * sector + 1] = share[13];
  }
}

const unitLines = new WeakMap<Float64Array, Float64Array[]>();

/** The same for an action that is even all round and heats nothing: a sum of the shares of three unit actions. */
function shareEvenly(angles: Float64Array, r: number, [a, b, c]: Action, lines: Float64Array): void {
  const [A, B, C] = cached(unitLines, angles, () =>
    [0, 1, 2].map((axis) => {
      const [unit, own] = [[0, 0, 0, 0, 0] as Action, new Float64Array(lines.length)];
      unit[axis] = 1;
      shareRound(
        angles,
        1,
        { edges: [], stepped: true, at: () => unit },
        undefined,
        own,
        new Float64Array(2 * angles.length),
      );
      return own;
    }),
  );
  for (let at = 0; at < lines.length; at += NODE_FREEDOMS) {
    for (let i = at; i < at + 3; i++) lines[i] = a * A[i] + b * B[i] + c * C[i];
    for (let i = at + 3; i < at + 6; i++) lines[i] = r * (a * A[i] + b * B[i] + c * C[i]);
  }
}

/** Adds weight · (x, y, z), as seen from axes turned by the given angle about z. */
function addTurned(
  target: Float64Array,
  at: number,
  weight: number,
  cos: number,
  sin: number,
  x: number,
  y: number,
  z: number,
): void {
  target[at] += weight * (x * cos + y * sin);
  target[at + 1] += weight * (y * cos - x * sin);
  target[at + 2] += weight * z;
}

/** `room` is the unknowns and the shells of a mesh that has more than the revolved ones. */
export function nodalLoad(
  revolution: Revolution,
  segments: readonly Segment[],
  loadCase: LoadCase,
  cells?: Cells,
  room?: [number, number],
): NodalLoad {
  const { meridian, angles, ringStart } = revolution;
  const sectors = angles.length;
  const elements = elementsOf(meridian, segments);
  const [unknowns, shells] = room ?? [NODE_FREEDOMS * ringStart[ringStart.length - 1], elements.length * sectors];
  const forces = new Float64Array(unknowns);
  let heat: Float64Array | undefined;
  const [lines, ringHeat] = [new Float64Array(NODE_FREEDOMS * sectors), new Float64Array(2 * sectors)];

  const addRing = (
    { index, from, to, nodes }: MeridianElement,
    place: Place,
    around: Around<Action>,
    width: number,
  ): void => {
    const level = !cells && around.stepped && around.edges.length === 0 ? around.at(0) : undefined;
    const even = level?.[3] === 0 && level[4] === 0;
    if (even) shareEvenly(angles, place.r, level, lines);
    else shareRound(angles, place.r, around, cells && ((sector) => cells.sectors(index, sector)), lines, ringHeat);
    const along = (place.s - from) / (to - from);
    nodes.forEach((ring, end) => {
      const weight = place.r * width * (end === 0 ? 1 - along : along);
      const target = NODE_FREEDOMS * ringStart[ring];
      if (meridian.points[2 * ring] > 0) {
        for (let i = 0; i < lines.length; i++) forces[target + i] += weight * lines[i];
        return;
      }
      for (let at = 0; at < lines.length; at += 3) {
        const angle = angles[Math.floor(at / NODE_FREEDOMS)];
        addTurned(
          forces,
          target + (at % NODE_FREEDOMS),
          weight,
          Math.cos(angle),
          -Math.sin(angle),
          lines[at],
          lines[at + 1],
          lines[at + 2],
        );
      }
    });
    if (even || ringHeat.every((value) => value === 0)) return;
    heat ??= new Float64Array(2 * shells);
    for (let i = 0; i < ringHeat.length; i++) heat[2 * index * sectors + i] += (ringHeat[i] * width) / (to - from);
  };

  for (const element of elements) {
    if (cells && !cells.elements(element.index)) continue;
    const points = element.to - element.from < SHORT * element.segment.length ? POINTS_ALONG_SHORT : POINTS_ALONG;
    integrate(element.from, element.to, breaksOn(loadCase, element.segment), points, (s, width) => {
      const place = placeOn(element.segment, s);
      const around = actionOn(loadCase, place);
      if (around) addRing(element, place, around, width);
    });
  }
  for (const ring of ringLoadsOn(loadCase, segments)) {
    const element = elements.find(({ segment, to }) => segment === ring.place.segment && ring.place.s <= to);
    if (element && (cells?.elements(element.index) ?? true)) addRing(element, ring.place, ring, 1);
  }
  return { forces, heat };
}
