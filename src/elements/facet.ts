// The mean plane of a four-node shell, and the change from its nodes' freedoms to that plane's.
import { dot, minus, type Vector } from '../numerics/vector';

export interface Facet {
  /** Corner coordinates in the plane: x along the hoop, y along the meridian. */
  x: Float64Array;
  y: Float64Array;
  /** For each corner a 6×6 block: local translations and rotations from the node's own. */
  transform: Float64Array;
}

export function newFacet(): Facet {
  return { x: new Float64Array(4), y: new Float64Array(4), transform: new Float64Array(4 * 36) };
}

function unitCross(a: Vector, b: Vector): Vector {
  const [x, y, z] = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

/** `frames` holds the angle about z of each corner's axes; `hoopAxis` is projected onto the plane. */
export function fitFacet(
  corners: ArrayLike<number>,
  frames: ArrayLike<number>,
  hoopAxis: ArrayLike<number>,
  { x, y, transform }: Facet,
): void {
  const points = [0, 3, 6, 9].map((at): Vector => [corners[at], corners[at + 1], corners[at + 2]]);
  const mean = (i: number): number => (points[0][i] + points[1][i] + points[2][i] + points[3][i]) / 4;
  const centre: Vector = [mean(0), mean(1), mean(2)];
  const normal = unitCross(minus(points[2], points[0]), minus(points[3], points[1]));
  const meridional = unitCross(normal, [hoopAxis[0], hoopAxis[1], hoopAxis[2]]);
  const axes = [unitCross(meridional, normal), meridional, normal];
  transform.fill(0);
  points.forEach((point, corner) => {
    const offset = minus(point, centre);
    x[corner] = dot(offset, axes[0]);
    y[corner] = dot(offset, axes[1]);
    const [cos, sin] = [Math.cos(frames[corner]), Math.sin(frames[corner])];
    const turned = axes.map(([ax, ay, az]): Vector => [ax * cos + ay * sin, ay * cos - ax * sin, az]);
    const block = transform.subarray(36 * corner);
    turned.forEach((axis, i) => {
      block.set(axis, 6 * i);
      block.set(axis, 6 * (i + 3) + 3);
    });
    // A warped corner reaches the plane by a rigid link.
    const warp = dot(offset, normal);
    for (let j = 0; j < 3; j++) {
      block[3 + j] = -warp * turned[1][j];
      block[9 + j] = warp * turned[0][j];
    }
  });
}

/** Turns 24 local coefficients, `stride` apart from `at`, into coefficients of the nodes' freedoms. */
export function toNodeFreedoms({ transform }: Facet, values: Float64Array, at: number, stride: number): void {
  for (let corner = 0; corner < 4; corner++) {
    const first = at + 6 * corner * stride;
    const u = values[first];
    const v = values[first + stride];
    const w = values[first + 2 * stride];
    const θx = values[first + 3 * stride];
    const θy = values[first + 4 * stride];
    const θz = values[first + 5 * stride];
    for (let j = 0, k = 36 * corner; j < 6; j++, k++) {
      const moved = u * transform[k] + v * transform[k + 6] + w * transform[k + 12];
      values[first + j * stride] = moved + θx * transform[k + 18] + θy * transform[k + 24] + θz * transform[k + 30];
    }
  }
}
