// Nodal forces of a load case on a revolved mesh. Loads are integrated on the true surface, piece by piece between
// their jumps, so their resultant is exact wherever the jumps fall in the mesh.
import type { Around, LoadCase } from '../../loads/load-case';
import { ACTION_COMPONENTS, actionOn, breaksOn, ringLoadsOn, type Action } from '../../loads/sampling';
import { elementsOf, type MeridianElement } from '../../mesh/meridian-mesh';
import { lineAngle } from '../../mesh/meridians';
import type { Revolution } from '../../mesh/revolve';
import { placeOn, type Place, type Segment } from '../../model/meridian';
import { distinctAngles } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import { integrate } from '../../numerics/gauss';
import { NODE_FREEDOMS } from './model';

const POINTS_ALONG = 4;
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

/** A point in a sector of unit radius, and what a unit of each component of an action there adds to the share. */
interface Sample {
  theta: number;
  /** [component][share] */
  effects: Float64Array;
}

/** The moment makes up for the gap between the surface and the facet's chord. */
function samplesOf(start: number, width: number, edges: number[]): Sample[] {
  const [cosWidth, sinWidth] = [Math.cos(width), Math.sin(width)];
  const samples: Sample[] = [];
  integrate(start, start + width, edges, POINTS_AROUND, (theta, arc) => {
    const share = (theta - start) / width;
    const [cos, sin] = [Math.cos(theta - start), Math.sin(theta - start)];
    const [gapX, gapY] = [cos - (1 - share) - share * cosWidth, sin - share * sinWidth];
    const effects = new Float64Array(ACTION_COMPONENTS * SHARE);
    // Each force, in the first line's axes.
    [
      [cos, sin, 0],
      [-sin, cos, 0],
      [0, 0, 1],
    ].forEach(([fx, fy, fz], component) => {
      const [at, mz] = [component * SHARE, gapX * fy - gapY * fx];
      addTurned(effects, at, arc * (1 - share), 1, 0, fx, fy, fz);
      addTurned(effects, at + 3, arc * (1 - share), 1, 0, gapY * fz, -gapX * fz, mz);
      addTurned(effects, at + 6, arc * share, cosWidth, sinWidth, fx, fy, fz);
      addTurned(effects, at + 9, arc * share, cosWidth, sinWidth, gapY * fz, -gapX * fz, mz);
    });
    effects[3 * SHARE + 12] = effects[4 * SHARE + 13] = arc / width;
    samples.push({ theta, effects });
  });
  return samples;
}

/** The samples of each sector that no edge cuts: for a smooth load, and merged into one for a stepped load. */
const wholeSectors = new WeakMap<Float64Array, { smooth: Sample[]; stepped: Sample[] }[]>();

function sectorsOf(angles: Float64Array): { smooth: Sample[]; stepped: Sample[] }[] {
  return cached(wholeSectors, angles, () =>
    Array.from(angles, (start, sector) => {
      const smooth = samplesOf(start, lineAngle(angles, sector + 1) - start, []);
      const effects = smooth[0].effects.map((_, i) => smooth.reduce((sum, sample) => sum + sample.effects[i], 0));
      return { smooth, stepped: [{ theta: smooth[1].theta, effects }] };
    }),
  );
}

/**
 * Shares the action on a ring between the mesh lines, per r·ds and in each line's axes; moments are per r as well.
 * `heat` receives each sector's mean.
 */
function shareRound(
  angles: Float64Array,
  around: Around<Action>,
  takes: ((sector: number) => boolean) | undefined,
  lines: Float64Array,
  heat: Float64Array,
): void {
  const edges = distinctAngles(around.edges.map((edge) => edge - angles[0])).map((edge) => edge + angles[0]);
  const [share, whole] = [new Float64Array(SHARE), sectorsOf(angles)];
  let level: Action | undefined;
  lines.fill(0);
  heat.fill(0);
  for (let sector = 0, edge = 0; sector < angles.length; sector++) {
    const end = lineAngle(angles, sector + 1);
    const firstEdge = edge;
    while (edges[edge] < end) edge++;
    const cut = edge > firstEdge;
    if (cut) level = undefined;
    if (takes && !takes(sector)) continue;
    share.fill(0);
    const samples = cut
      ? samplesOf(angles[sector], end - angles[sector], edges)
      : around.stepped
        ? whole[sector].stepped
        : whole[sector].smooth;
    for (const { theta, effects } of samples) {
      const action = around.stepped && !cut ? (level ??= around.at(theta)) : around.at(theta);
      for (let c = 0; c < ACTION_COMPONENTS; c++) {
        const size = action[c];
        if (size !== 0) for (let i = 0; i < SHARE; i++) share[i] += size * effects[c * SHARE + i];
      }
    }
    const first = NODE_FREEDOMS * sector;
    const second = sector + 1 < angles.length ? first + NODE_FREEDOMS : 0;
    for (let f = 0; f < NODE_FREEDOMS; f++) {
      lines[first + f] += share[f];
      lines[second + f] += share[NODE_FREEDOMS + f];
    }
    heat[2 * sector] = share[12];
    heat[2 * sector + 1] = share[13];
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
    shareRound(angles, around, cells && ((sector) => cells.sectors(index, sector)), lines, ringHeat);
    for (let at = 3; at < lines.length; at += NODE_FREEDOMS) for (let i = at; i < at + 3; i++) lines[i] *= place.r;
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
    if (ringHeat.every((value) => value === 0)) return;
    heat ??= new Float64Array(2 * shells);
    for (let i = 0; i < ringHeat.length; i++) heat[2 * index * sectors + i] += (ringHeat[i] * width) / (to - from);
  };

  for (const element of elements) {
    if (cells && !cells.elements(element.index)) continue;
    integrate(element.from, element.to, breaksOn(loadCase, element.segment), POINTS_ALONG, (s, width) => {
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
