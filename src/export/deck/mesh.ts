// A deck's mesh: that of the analysis at degree 2, less the centre of each shell and the nodes of members.
import type { LoadCase } from '../../loads/load-case';
import { frameOf } from '../../meshing/frame-of';
import { Lattice } from '../../meshing/lattice';
import { revolve } from '../../meshing/revolve';
import { ABSENT, type Shell as NineNodeShell } from '../../meshing/shell-mesh';
import type { SiloMesh } from '../../analysis/shell/silo-model';
import type { MeridianPoint, Place } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import { TURN } from '../../numerics/angles';
import { turned, type Vector } from '../../numerics/vector';
import { planForLoad, type MeshSize } from './load-plan';
import { APEX_FIRST, APEX_LAST, QUADRILATERAL, type Layout } from './shapes';
import { splitPlan, type SplitSize } from './split-plan';
import { planForStructure } from './structure-plan';

/** A density grades the mesh to the structure, and 2 halves every element. A `MeshSize` grades a plain shell to its load. */
export type DeckSize = number | MeshSize | SplitSize;

export interface DeckNode extends MeridianPoint {
  theta: number;
}

export interface Shell {
  /** Corners and then mid-sides, anticlockwise from outside. A triangle on the axis has six, its apex first. */
  nodes: number[];
  layout: Layout;
  /** Its middle, and the thickness that a pad adds. */
  place: Place;
  pad: number;
  /** The source's node at its middle. */
  centre: number;
}

export interface DeckMesh {
  /** The whole mesh with nine nodes a shell, on which the loads are integrated. */
  source: SiloMesh;
  /** The deck's number for a node of the source. */
  numbers: Map<number, number>;
  half: boolean;
  nodes: DeckNode[];
  /** The nodes before this one are corners. */
  corners: number;
  shells: Shell[];
  /** The sectors' borders, through a turn or half of one. */
  angles: number[];
  /** Each opening's edge, as chains of nodes. */
  rims: number[][][];
}

const DEGREE = 2;
const CENTRE = 4;
/** Round an opening, the deck has this many layers for one of the analysis. */
const LAYERS = 4;

export const positionOf = ({ r, z, theta }: DeckNode): Vector => turned([r, 0, z], theta);

export const onMirror = ({ theta }: DeckNode): boolean => Math.abs(Math.sin(theta)) < 1e-12;

function layoutOf({ nodes }: NineNodeShell): Layout {
  if (nodes[0] === nodes[1]) return APEX_FIRST;
  return nodes[7] === nodes[8] ? APEX_LAST : QUADRILATERAL;
}

const nodesOf = (shell: NineNodeShell): number[] =>
  layoutOf(shell).map(([across, along]) => shell.nodes[(DEGREE + 1) * along + across]);

function sourceOf(structure: Structure, loadCase: LoadCase, size: DeckSize): SiloMesh {
  const byDensity = typeof size === 'number';
  const plan = byDensity
    ? planForStructure(structure, loadCase, size)
    : 'borders' in size
      ? splitPlan(size)
      : planForLoad(structure.segments, loadCase, size);
  const lattice = new Lattice({ ...plan, degree: DEGREE }, structure.segments);
  const mesh = revolve(lattice, structure, LAYERS * (byDensity ? size : 1));
  return { structure, lattice, mesh, frame: frameOf(structure, lattice, mesh.rims) };
}

export function deckMesh(structure: Structure, loadCase: LoadCase, size: DeckSize): DeckMesh {
  const source = sourceOf(structure, loadCase, size);
  const { lattice, mesh } = source;
  const half = typeof size !== 'number' && size.half === true;
  const kept = mesh.shells.filter(({ nodes }) => !half || lattice.nodes.angleOf(nodes[CENTRE]) < Math.PI);
  const own = kept.map(nodesOf);
  const corners = new Set(own.flatMap((nodes) => nodes.slice(0, nodes.length / 2)));
  const numbers = new Map([...new Set([...corners, ...own.flat()])].map((node, number) => [node, number]));
  const renumbered = (nodes: number[]): number[] => nodes.map((node) => numbers.get(node) ?? ABSENT);
  const { angles } = mesh.layout;
  return {
    source,
    numbers,
    half,
    nodes: Array.from(numbers.keys(), (node) => {
      const [x, y, z] = lattice.nodes.positionOf(node);
      return { r: Math.hypot(x, y), z, theta: lattice.nodes.angleOf(node) };
    }),
    corners: corners.size,
    shells: kept.map((shell, index) => ({
      nodes: renumbered(own[index]),
      layout: layoutOf(shell),
      place: shell.places[CENTRE],
      pad: shell.pad,
      centre: shell.nodes[CENTRE],
    })),
    angles: [...angles, angles[0] + TURN].filter((angle) => !half || angle <= Math.PI),
    rims: mesh.rims.map((rim) => rim.map(renumbered)),
  };
}
