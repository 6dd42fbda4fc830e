/** A general mesh of four-node shells. */
export interface ShellMesh {
  /** x, y, z of each node. */
  positions: Float64Array;
  /** The angle about z of each node's axes. At the node's own θ its freedoms are radial, circumferential, vertical. */
  frames: Float64Array;
  /** Four nodes a shell, anticlockwise seen from the outer face. At an apex two of them are one. */
  shells: Int32Array;
  /** The hoop direction of each shell. */
  hoopAxes: Float64Array;
  /** Each shell's place in the caller's list of sections, or `ABSENT`. */
  sections: Int32Array;
  /** Bit k: the side from corner k lies on an edge, a fold or a step. */
  edgeSides: Uint8Array;
  /** Shells of one kind and one section are equal in their nodes' axes, so their matrices are the same. */
  kinds: Int32Array;
}

export const ABSENT = -1;

export function newShellMesh(nodes: number, shells: number): ShellMesh {
  return {
    positions: new Float64Array(3 * nodes),
    frames: new Float64Array(nodes),
    shells: new Int32Array(4 * shells),
    hoopAxes: new Float64Array(3 * shells),
    sections: new Int32Array(shells),
    edgeSides: new Uint8Array(shells),
    kinds: new Int32Array(shells).map((_, shell) => shell),
  };
}

/** A copy with room for further nodes and shells. */
export function enlarged(mesh: ShellMesh, nodes: number, shells: number): ShellMesh {
  if (nodes + shells === 0) return mesh;
  const larger = newShellMesh(mesh.frames.length + nodes, mesh.sections.length + shells);
  for (const key of Object.keys(mesh) as (keyof ShellMesh)[]) larger[key].set(mesh[key]);
  return larger;
}
