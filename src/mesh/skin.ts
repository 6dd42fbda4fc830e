// Finds the nodes of a shell's mesh that members join, by their positions alone.
import type { MeridianPoint } from '../model/meridian';
import { wrapSigned } from '../numerics/angles';
import { minus, norm, turned, vectorAt, type Vector } from '../numerics/vector';

/** Where a member meets the mesh: one node, or several along a ring, each with its share of the contact. */
export interface Joint {
  point: Vector;
  nodes: number[];
  weights: number[];
}

const SAME = 1e-6;
/** In metres: the mesher may have moved a line this far, to share it with a neighbour. */
const NEARBY = 6e-4;

/** Each point's share of the line through them, by the trapezium rule. */
export function sharesAlong(points: readonly Vector[]): number[] {
  const gap = (i: number): number => (i > 0 && i < points.length ? norm(minus(points[i], points[i - 1])) : 0);
  return points.length === 1 ? [1] : points.map((_, i) => (gap(i) + gap(i + 1)) / 2);
}

export class Skin {
  readonly size: number;
  private polar?: { radii: Float64Array; angles: Float64Array };

  constructor(private readonly positions: Float64Array) {
    this.size = positions.length / 3;
  }

  private nodesAt(r: number, from: number, to: number): { node: number; theta: number; z: number }[] {
    const { positions, size } = this;
    const each = (of: (x: number, y: number) => number): Float64Array =>
      new Float64Array(size).map((_, node) => of(positions[3 * node], positions[3 * node + 1]));
    const { radii, angles } = (this.polar ??= {
      radii: each((x, y) => Math.sqrt(x * x + y * y)),
      angles: each((x, y) => Math.atan2(y, x)),
    });
    const found = [];
    for (let node = 0; node < size; node++) {
      const z = positions[3 * node + 2];
      if (z > from - SAME && z < to + SAME && Math.abs(radii[node] - r) < SAME)
        found.push({ node, theta: angles[node], z });
    }
    return found;
  }

  jointAt(node: number): Joint {
    return { point: vectorAt(this.positions, 3 * node), nodes: [node], weights: [1] };
  }

  /** In rising angle. */
  ring({ r, z }: MeridianPoint): { joint: Joint; theta: number }[] {
    return this.nodesAt(r, z, z)
      .sort((a, b) => a.theta - b.theta)
      .map(({ node, theta }) => ({ joint: this.jointAt(node), theta }));
  }

  /** From the lowest up: a joint on each ring between two heights, across `width`, or at one node if that is zero. */
  strip(r: number, angle: number, width: number, from: number, to: number): Joint[] {
    const rows = new Map<number, { node: number; across: number }[]>();
    for (const { node, theta, z } of this.nodesAt(r, from, to)) {
      const across = r * wrapSigned(theta - angle);
      if (Math.abs(across) < width / 2 + NEARBY) rows.set(z, [...(rows.get(z) ?? []), { node, across }]);
    }
    return [...rows]
      .sort(([a], [b]) => a - b)
      .map(([z, row]) => {
        if (width === 0) return this.jointAt(row.sort((a, b) => Math.abs(a.across) - Math.abs(b.across))[0].node);
        const nodes = row.sort((a, b) => a.across - b.across).map(({ node }) => node);
        return {
          point: turned([r, 0, z], angle),
          nodes,
          weights: sharesAlong(nodes.map((node) => vectorAt(this.positions, 3 * node))),
        };
      });
  }
}
