// Cuts the openings into a revolved mesh. Its cells keep their numbers: those in a window are marked as absent.
import type { Opening, Window } from '../model/fittings/fittings';
import { alongOf, covers, pointAlong, unrolled, widestHalfAngle } from '../model/fittings/opening-shape';
import { placeOn, SAME_LENGTH, type Place } from '../model/meridian';
import type { Structure } from '../model/structure';
import { wrapSigned } from '../numerics/angles';
import { turned } from '../numerics/vector';
import { insetCorners, insetPoint, insetRings, type Inset } from './inset';
import { elementsOf, type MeridianElement } from './meridian-mesh';
import { lineAngle } from './meridians';
import { ringNode, type Revolution } from './revolve';
import { ABSENT, enlarged, type ShellMesh } from './shell-mesh';

export interface Hole {
  /** Its opening's. */
  id: string;
  /** The cells of the revolved mesh that it takes: these elements of the meridian, in these sectors. */
  elements: number[];
  sectors: number[];
  /** Its edge, anticlockwise, as chains of nodes that end at corners. A side with no shell beside it is left out. */
  rim: number[][];
  inset?: Inset;
}

export interface PiercedMesh {
  mesh: ShellMesh;
  /** In the order of the structure's openings. */
  holes: Hole[];
  /** What `mesh.sections` counts: a place on the meridian, and the thickness that a pad adds there. */
  plates: { place: Place; pad: number }[];
}

const middleOf = ({ segment, from, to }: MeridianElement): Place => placeOn(segment, (from + to) / 2);

/** The elements, and the sectors in rising angle, whose middles lie in the window. */
function cellsIn(
  opening: Opening,
  { along, around }: Window,
  all: MeridianElement[],
  angles: Float64Array,
): [MeridianElement[], number[]] {
  const inside = (value: number, [from, to]: number[]): boolean => from < value && value < to;
  const aroundOf = (sector: number): number =>
    wrapSigned((angles[sector] + lineAngle(angles, sector + 1)) / 2 - opening.angle);
  return [
    all.filter(
      (element) => element.segment.openings?.includes(opening) && inside(alongOf(opening, middleOf(element)), along),
    ),
    [...angles.keys()].filter((sector) => inside(aroundOf(sector), around)).sort((a, b) => aroundOf(a) - aroundOf(b)),
  ];
}

/** The four sides of a block of cells, anticlockwise from the lower one. */
function sidesOf(revolution: Revolution, elements: MeridianElement[], sectors: number[]): number[][] {
  const rings = [elements[0].nodes[0], ...elements.map(({ nodes }) => nodes[1])];
  const lines = [...sectors, sectors[sectors.length - 1] + 1];
  const [lower, upper] = [rings[0], rings[rings.length - 1]].map((ring) =>
    lines.map((line) => ringNode(revolution, ring, line)),
  );
  const [back, ahead] = [lines[0], lines[lines.length - 1]].map((line) =>
    rings.map((ring) => ringNode(revolution, ring, line)),
  );
  return [lower, ahead, upper.reverse(), back.reverse()];
}

/** `linear` is false for a mesh that will get mid-side nodes. */
export function pierce(
  revolved: ShellMesh,
  revolution: Revolution,
  { segments, openings = [] }: Structure,
  density: number,
  linear = true,
): PiercedMesh {
  const { angles, meridian } = revolution;
  const all = elementsOf(meridian, segments);
  const plates = all.map((element) => ({ place: middleOf(element), pad: 0 }));
  let mesh = revolved;

  const padded = (opening: Opening, element: MeridianElement): number => {
    const [{ place }, pad] = [plates[element.index], opening.pad?.thickness ?? 0];
    const known = plates.findIndex((plate) => plate.place === place && plate.pad === pad);
    return known >= 0 ? known : plates.push({ place, pad }) - 1;
  };

  const addInset = (opening: Opening, elements: MeridianElement[], border: number[]): Inset => {
    const onSurface = border.map((node) => {
      const [x, y, z] = mesh.positions.subarray(3 * node);
      return unrolled(
        opening,
        alongOf(opening, { r: Math.hypot(x, y), z }),
        wrapSigned(mesh.frames[node] - opening.angle),
      );
    });
    const { spokes, rings, padLayers } = insetRings(opening, elements[0].segment, onSurface, density, linear);
    const [firstNode, firstShell, count] = [
      mesh.frames.length,
      mesh.sections.length,
      spokes.length * (rings.length - 1),
    ];
    const nodes = Int32Array.from([...Array.from({ length: count }, (_, i) => firstNode + i), ...border]);
    const inset = {
      spokes: Float64Array.from(spokes),
      radii: Float64Array.from(rings.flat()),
      nodes,
      padLayers,
      firstShell,
    };
    mesh = enlarged(mesh, count, count);
    for (let i = 0; i < count; i++) {
      const corners = insetCorners(inset, i);
      const points = corners.map((corner) => insetPoint(opening, inset, corner));
      const [along, around] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis] / 4, 0));
      const { r, z } = pointAlong(opening, points[0][0]);
      mesh.frames[firstNode + i] = opening.angle + points[0][1];
      mesh.positions.set(turned([r, 0, z], opening.angle + points[0][1]), 3 * (firstNode + i));
      mesh.shells.set(
        corners.map((corner) => nodes[corner]),
        4 * (firstShell + i),
      );
      mesh.hoopAxes.set(turned([0, 1, 0], opening.angle + around), 3 * (firstShell + i));
      const element =
        elements.find(({ segment, to }) => alongOf(opening, placeOn(segment, to)) >= along) ?? elements[0];
      mesh.sections[firstShell + i] = i < padLayers * spokes.length ? padded(opening, element) : element.index;
    }
    return inset;
  };

  const holes = openings.map((opening): Hole => {
    const [inWindow, windowSectors] = cellsIn(opening, opening.window, all, angles);
    const round = opening.shape === 'round';
    for (const element of inWindow) {
      for (const sector of windowSectors) {
        const theta = (angles[sector] + lineAngle(angles, sector + 1)) / 2;
        const absent = round || covers(opening, middleOf(element), theta);
        mesh.sections[element.index * angles.length + sector] = absent ? ABSENT : padded(opening, element);
      }
    }
    const half = widestHalfAngle(opening, 0);
    const [elements, sectors] = round
      ? [inWindow, windowSectors]
      : cellsIn(opening, { along: [-opening.halfHeight, opening.halfHeight], around: [-half, half] }, all, angles);
    const [sides, taken] = [
      sidesOf(revolution, elements, sectors),
      { id: opening.id, elements: elements.map(({ index }) => index), sectors },
    ];
    if (!round)
      return {
        ...taken,
        rim: sides.filter((_, side) => side % 2 === 1 || hasShellBeyond(opening, segments, side - 1)),
      };
    const inset = addInset(
      opening,
      elements,
      sides.flatMap((side) => side.slice(0, -1)),
    );
    return { ...taken, inset, rim: [[...inset.nodes.subarray(0, inset.spokes.length), inset.nodes[0]]] };
  });
  return { mesh, holes, plates };
}

/** Whether a rectangular opening's own part goes on below (−1) or above (+1) it. */
export function hasShellBeyond(opening: Opening, segments: Structure['segments'], sign: number): boolean {
  return segments.some(
    ({ part, dr, start, end }) =>
      part === opening.part &&
      dr === opening.centre.dr &&
      sign * alongOf(opening, sign < 0 ? start : end) > opening.halfHeight + SAME_LENGTH,
  );
}
