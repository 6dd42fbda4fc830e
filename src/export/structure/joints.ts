// The cross-sections of members, and their ties to the shell. A section follows the line of contact, and twists with the
// shell about that line. CalculiX turns shells into solids, and silently takes a rotation in an equation as zero unless
// plates of different thickness meet at the node. Elsewhere the twist is therefore the slope across the line.
import type { Beam } from '../../mesh/frame';
import type { Joint } from '../../mesh/skin';
import { SAME_LENGTH } from '../../model/meridian';
import type { RingSupport } from '../../model/structure';
import { cached } from '../../numerics/cached';
import { cross, dot, minus, plus, times, turned, unit, type Vector } from '../../numerics/vector';
import { component, rotation, scaled, type Form, type Linkage } from './linkage';
import { positionOf, type Shell, type StructureMesh } from './mesh';
import { lineShares, surfacePoint } from './surface';

/** Two nodes: the translations of the second are the section's rotations. */
export interface Section {
  centre: Vector;
  moves: number;
  turns: number;
}

export const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const keyOf = ({ nodes }: Joint, centre: Vector): string =>
  `${nodes.join()} ${centre.map((x) => Math.round(1e6 * x)).join()}`;

export class Joints {
  private readonly sections = new Map<string, Section>();
  private readonly shellsAt = new Map<number, Shell[]>();
  /** The direction of the member that runs along the shell through each section. */
  private readonly runs = new Map<string, Vector>();
  private readonly onRings: Set<number>;

  constructor(
    private readonly mesh: StructureMesh,
    private readonly linkage: Linkage,
    beams: readonly Beam[],
    private readonly supports: readonly RingSupport[],
  ) {
    for (const shell of mesh.shells)
      for (const node of shell.nodes) cached(this.shellsAt, node, (): Shell[] => []).push(shell);
    this.onRings = new Set(
      beams.flatMap(({ joints, attached }) =>
        joints.flatMap(({ nodes }) => (attached && nodes.length === 1 ? nodes : [])),
      ),
    );
    for (const { joints, ends } of beams.filter(({ attached }) => attached)) {
      const direction = unit(minus(joints[1].point, joints[0].point));
      for (const key of joints.map((joint, end) => keyOf(joint, ends[end])))
        this.runs.set(key, plus(this.runs.get(key) ?? [0, 0, 0], direction));
    }
  }

  sectionAt(joint: Joint, centre: Vector): Section {
    return cached(this.sections, keyOf(joint, centre), () => {
      const [moves, turns] = ['TRANSLATIONS', 'ROTATIONS'].map((set) => this.linkage.addNode(set, centre));
      const section = { centre, moves, turns };
      if (this.shellsAt.has(joint.nodes[0])) this.tie(section, joint, this.runs.get(keyOf(joint, centre)));
      return section;
    });
  }

  /** How far a node of the shell moves in a direction, beyond the section's rigid motion. */
  private slip({ centre, moves, turns }: Section, node: number, direction: Vector): Form {
    const arm = minus(positionOf(this.mesh.nodes[node]), centre);
    return [
      ...component(node, direction),
      ...scaled(-1, [...component(moves, direction), ...component(turns, cross(arm, direction))]),
    ];
  }

  private isClamped(node: number): boolean {
    const { r, z } = this.mesh.nodes[node];
    return this.supports.some(
      (ring) => ring.holds.includes('rotation') && Math.hypot(ring.r - r, ring.z - z) < SAME_LENGTH,
    );
  }

  private joinsPlates(node: number): boolean {
    return new Set(this.shellsAt.get(node)?.map(({ plate }) => plate.place.segment)).size > 1;
  }

  /** The mean rotation about `axis` of the shells at a node, beyond the section's. */
  private twist(section: Section, node: number, axis: Vector): Form {
    const shells = this.shellsAt.get(node) ?? [];
    const own = scaled(-1, component(section.turns, axis));
    if (this.isClamped(node)) return own;
    if (this.joinsPlates(node)) return [...rotation(node, axis), ...own];
    return shells.flatMap((shell) => {
      const [across, along] = shell.layout[shell.nodes.indexOf(node)];
      const { normal, gradients } = surfacePoint(this.mesh, shell, across / 2, along / 2);
      const [outwards, aside] = [unit(normal), unit(cross(normal, axis))];
      return shell.nodes.flatMap((other, i) =>
        this.slip(section, other, times(dot(gradients[i], aside) / shells.length, outwards)),
      );
    });
  }

  /** Over a width only the mean and the linear part of the slip vanish, so the shell is not stiffened. */
  private tie(section: Section, { nodes, point }: Joint, run?: Vector): void {
    const shares = lineShares(this.mesh, nodes);
    const mean = (weights: number[], of: (node: number) => Form): Form =>
      nodes.flatMap((node, i) => scaled(weights[i], of(node)));
    const [radial, hoop, vertical] = AXES.map((axis) => turned(axis, Math.atan2(point[1], point[0])));
    const across = nodes.map((node) => dot(positionOf(this.mesh.nodes[node]), hoop));
    const middle = across.reduce((sum, s, i) => sum + s * shares[i], 0) / shares.reduce((sum, share) => sum + share);
    const levers = across.map((s, i) => shares[i] * (s - middle));
    const wide = nodes.length > 1;
    // An upright turns about the hoop direction as its own bending has it, except at a ring, a fold or a clamped foot.
    const crosses = wide
      ? nodes.every((node) => this.onRings.has(node))
      : this.isClamped(nodes[0]) || this.joinsPlates(nodes[0]);
    const upright = run !== undefined && Math.abs(dot(unit(run), hoop)) < 1e-6;
    const axes = [...(run && !wide ? [unit(run)] : []), ...(!run || (upright && crosses) ? [hoop] : [])];
    this.linkage.constrain(section.turns, [
      ...(wide ? [radial, vertical] : []).map((direction) =>
        mean(levers, (node) => this.slip(section, node, direction)),
      ),
      ...axes.map((axis) => mean(shares, (node) => this.twist(section, node, axis))),
    ]);
    this.linkage.constrain(
      section.moves,
      AXES.map((axis) => mean(shares, (node) => this.slip(section, node, axis))),
    );
  }
}
