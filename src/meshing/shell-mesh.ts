// The 3D mesh of a shell of revolution: a lattice of curved elements, with its openings cut.
import type { Nodes } from '../fem/model';
import type { MeridianElement, MeridianMesh } from './meridian-mesh';
import type { Meridians } from './meridians';
import type { Place } from '../model/meridian';
import type { Vector } from '../numerics/vector';
import type { SurfaceMesh } from './surface-mesh';

/** The borders of the elements, along the meridian and round the wall. */
export interface Revolution extends Meridians {
  meridian: MeridianMesh;
  degree: number;
}

export const ABSENT = -1;

export interface Hole {
  /** Its opening's. */
  id: string;
  /** The cells of the lattice that it takes: these rows, in these sectors, both ascending. */
  rows: number[];
  sectors: number[];
  /** The shells that fill those cells at a round opening, with u and v from its centre. `pad` may have none. */
  grid?: { pad: SurfaceMesh; plate: SurfaceMesh };
}

/** All that is needed to find the element at a place. It is plain data, which a solution carries. */
export interface ShellLayout extends Revolution {
  /** The shell at row · sectors + sector, or `ABSENT`. A row is an element of the meridian. */
  cells: Int32Array;
  /** In the order of the structure's openings. */
  holes: Hole[];
}

export interface Shell {
  nodes: Int32Array;
  /** Of each node. */
  places: readonly Place[];
  /** The thickness that a pad adds. */
  pad: number;
  kirchhoffSides: number[];
  /** Given where ξ does not run round the wall. */
  hoopAxes?: Vector[];
  /** Shells with the same key are equal in their nodes' axes. */
  key?: string;
}

export interface ShellMesh {
  layout: ShellLayout;
  rows: MeridianElement[];
  shells: Shell[];
  /** Each opening's edge, anticlockwise, as chains of nodes that end at corners. A side with no shell beside it is left out. */
  rims: number[][][];
}

/** Numbers nodes as they are made. */
export class NodeList {
  private readonly positions: number[] = [];
  private readonly axes: number[] = [];

  add(position: Vector, angle: number): number {
    this.positions.push(position[0], position[1], position[2]);
    return this.axes.push(angle) - 1;
  }

  positionOf(node: number): Vector {
    return [this.positions[3 * node], this.positions[3 * node + 1], this.positions[3 * node + 2]];
  }

  angleOf(node: number): number {
    return this.axes[node];
  }

  finish(): Nodes {
    return { positions: new Float64Array(this.positions), axes: new Float64Array(this.axes) };
  }
}
