// The 3D mesh of a structure, made coarser and given mid-side nodes on the true surface.
import { inputError } from '../../errors';
import type { LoadCase } from '../../loads/load-case';
import { breaksOn } from '../../loads/sampling';
import { SHELL_GRADING, type Grading } from '../../mesh/grading';
import type { Inset } from '../../mesh/inset';
import { elementsOf, meshMeridian, type MeridianElement, type MeridianMesh } from '../../mesh/meridian-mesh';
import { lineAngle, meridiansOf } from '../../mesh/meridians';
import { pierce, type PiercedMesh } from '../../mesh/pierce';
import { revolutionOf, revolve } from '../../mesh/revolve';
import { ABSENT } from '../../mesh/shell-mesh';
import type { Opening } from '../../model/fittings/fittings';
import { pointAlong, rolledUp } from '../../model/fittings/opening-shape';
import type { Segment } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import { wrapSigned } from '../../numerics/angles';
import { turned, type Vector } from '../../numerics/vector';
import { APEX_FIRST, APEX_LAST, layoutOf, QUADRILATERAL, type Layout, type QuadraticNode } from '../quadratic-mesh';

export interface Shell {
  /** Corners and then mid-sides, anticlockwise from outside. */
  nodes: number[];
  layout: Layout;
  plate: PiercedMesh['plates'][number];
}

/** One element of the meridian between two angles. It has either a shell, or the number of the opening that took it. */
export interface Cell {
  element: MeridianElement;
  angles: [from: number, to: number];
  shell?: Shell;
  opening: number;
}

export interface StructureMesh {
  nodes: QuadraticNode[];
  /** The nodes before this one are corners. */
  corners: number;
  shells: Shell[];
  cells: Cell[];
  /** For each opening: its edge as chains of nodes, and the shells round a round one. */
  holes: { rim: number[][]; inset: Shell[] }[];
}

/** A quadratic shell stands for three linear ones each way, but for fewer beside uprights and out from a round opening. */
const [COARSENESS, NEAR_DETAILS] = [3, 1.6];
const SECTORS = 48;
const GRADING: Grading = {
  ...SHELL_GRADING,
  nearGrowth: 0.12,
  loadBreak: Infinity,
  ofLength: 1 / 18,
  ofRadius: 0.1,
  fewest: 1,
};
const MOST_CELLS = 300_000;

export const positionOf = ({ r, z, theta }: QuadraticNode): Vector => turned([r, 0, z], theta);

function midway(a: QuadraticNode, b: QuadraticNode): QuadraticNode {
  const theta = a.r === 0 ? b.theta : b.r === 0 ? a.theta : a.theta + wrapSigned(b.theta - a.theta) / 2;
  return { r: (a.r + b.r) / 2, z: (a.z + b.z) / 2, theta };
}

/** Midway in polar coordinates, so that the edges of the hole and the pad stay circles. */
function midwayRound(opening: Opening, { nodes, spokes, radii }: Inset, ends: number[]): QuadraticNode {
  const [a, b] = ends.map((node) => nodes.indexOf(node));
  const [from, to] = [a, b].map((index) => spokes[index % spokes.length]);
  const [radius, direction] = [(radii[a] + radii[b]) / 2, from + wrapSigned(to - from) / 2];
  const [along, around] = rolledUp(opening, radius * Math.cos(direction), radius * Math.sin(direction));
  return { ...pointAlong(opening, along), theta: opening.angle + around };
}

/** CalculiX turns shells into solids, which fold over within a thickness or two of an apex. */
function clearOfAxis({ points, elements, runs }: MeridianMesh, segments: readonly Segment[]): MeridianMesh {
  const keptElements: number[] = [];
  const keptRuns = runs.map(({ segment, firstElement, s }) => {
    const { thickness, start, end } = segments[segment];
    const nearest = Math.min(2 * thickness, Math.max(start.r, end.r) / 4);
    const nodeOf = (i: number): number => elements[2 * firstElement + Math.max(2 * i - 1, 0)];
    const kept = [...s.keys()].filter((i) => i === 0 || i === s.length - 1 || points[2 * nodeOf(i)] >= nearest);
    const run = { segment, firstElement: keptElements.length / 2, s: Float64Array.from(kept, (i) => s[i]) };
    keptElements.push(...kept.slice(1).flatMap((i, before) => [nodeOf(kept[before]), nodeOf(i)]));
    return run;
  });
  return { points, elements: Int32Array.from(keptElements), runs: keptRuns };
}

function linearMesh(
  structure: Structure,
  loadCase: LoadCase,
  density: number,
): PiercedMesh & { elements: MeridianElement[]; angles: Float64Array } {
  const { segments } = structure;
  const breaks = segments.map((segment) => breaksOn(loadCase, segment));
  const meridian = clearOfAxis(meshMeridian(segments, breaks, GRADING, density / COARSENESS), segments);
  const around = structure.feet || structure.stiffeners?.length ? NEAR_DETAILS : COARSENESS;
  const { angles } = meridiansOf(structure, 4 * Math.ceil((density * SECTORS) / 4), density / around);
  const [elements, revolution] = [elementsOf(meridian, segments), revolutionOf(meridian, angles)];
  if (elements.length * angles.length > MOST_CELLS)
    throw inputError('density', `The deck would have ${elements.length * angles.length} shells.`, 'Lower the density.');
  return {
    ...pierce(revolve(revolution, segments), revolution, structure, density / NEAR_DETAILS, false),
    elements,
    angles,
  };
}

export function structureMesh(structure: Structure, loadCase: LoadCase, density: number): StructureMesh {
  const { mesh, holes, plates, elements, angles } = linearMesh(structure, loadCase, density);
  const kept = [...new Set(mesh.shells.filter((_, corner) => mesh.sections[corner >> 2] !== ABSENT).sort())];
  const numbers = new Map(kept.map((node, number) => [node, number]));
  const corner = (node: number): number => numbers.get(node) ?? ABSENT;
  const nodes = kept.map((node): QuadraticNode => {
    const [x, y, z] = mesh.positions.subarray(3 * node, 3 * node + 3);
    return { r: Math.hypot(x, y), z, theta: mesh.frames[node] };
  });

  const middles = new Map<string, number>();
  const onGrid = ([a, b]: number[]): QuadraticNode => midway(nodes[corner(a)], nodes[corner(b)]);
  const middle = (ends: number[], place = onGrid): number => {
    const key = `${Math.min(...ends)} ${Math.max(...ends)}`;
    const number = middles.get(key) ?? nodes.push(place(ends)) - 1;
    middles.set(key, number);
    return number;
  };
  const shellOf = (index: number, layout: Layout, place = onGrid): Shell => {
    const order = layout === APEX_FIRST ? [0, 2, 3] : layout === APEX_LAST ? [3, 0, 1] : [0, 1, 2, 3];
    const own = order.map((i) => mesh.shells[4 * index + i]);
    const sides = own.map((node, i) => middle([node, own[(i + 1) % own.length]], place));
    return { nodes: [...own.map(corner), ...sides], layout, plate: plates[mesh.sections[index]] };
  };

  const cells = elements.flatMap((element) =>
    Array.from(angles, (angle, sector): Cell => {
      const index = element.index * angles.length + sector;
      return {
        element,
        angles: [angle, lineAngle(angles, sector + 1)],
        shell: mesh.sections[index] === ABSENT ? undefined : shellOf(index, layoutOf(element)),
        opening: holes.findIndex((hole) => hole.elements.includes(element.index) && hole.sectors.includes(sector)),
      };
    }),
  );
  const quadraticHoles = (structure.openings ?? []).map((opening, index) => {
    const { inset, rim } = holes[index];
    const shells = [];
    if (inset) {
      const count = inset.nodes.length - inset.spokes.length;
      const border = inset.nodes.subarray(count);
      const place = (ends: number[]): QuadraticNode =>
        ends.every((node) => border.includes(node)) ? onGrid(ends) : midwayRound(opening, inset, ends);
      for (let i = 0; i < count; i++) shells.push(shellOf(inset.firstShell + i, QUADRILATERAL, place));
    }
    const chains = rim.map((chain) =>
      chain.flatMap((node, i) => (i === 0 ? [corner(node)] : [middle([chain[i - 1], node]), corner(node)])),
    );
    return { inset: shells, rim: chains };
  });
  const shells = [...cells.flatMap(({ shell }) => shell ?? []), ...quadraticHoles.flatMap(({ inset }) => inset)];
  return { nodes, corners: kept.length, shells, cells, holes: quadraticHoles };
}
