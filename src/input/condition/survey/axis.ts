// The leaning cylinder that most of a cloud of points lies on.
import { median } from 'd3-array';
import { inverse, product } from '../../../numerics/small-matrix';

export interface Cloud {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  z: ArrayLike<number>;
}

export interface Cylinder {
  /** Of its axis at z = 0, and the slope of that in x and y. */
  centre: [number, number];
  lean: [number, number];
  radius: number;
}

type Point = [x: number, y: number, z: number];

/** From the axis, at the point's own height. */
export const fromAxis = ({ centre, lean }: Cylinder, x: number, y: number, z: number): [number, number] => [
  x - centre[0] - lean[0] * z,
  y - centre[1] - lean[1] * z,
];

const gapOf = (cylinder: Cylinder, point: Point): number =>
  Math.hypot(...fromAxis(cylinder, ...point)) - cylinder.radius;

/** Steps that never repeat a pattern, so that no order of the points misleads. */
const STEPS = [Math.SQRT2, Math.sqrt(3), Math.sqrt(7)];
const pick = (count: number, i: number, step = STEPS[0]): number => Math.floor(count * ((i * step) % 1));

const SAMPLE = 3000;
const TRIALS = 400;
/** Of the radius: the band in which a trial counts its points, and the widest that the refinement starts from. */
const BAND = 0.03;
const WIDEST = 0.25;
/** The share of the points that must lie in that band. */
const LEAST_SHARE = 0.15;

function circleThrough([ax, ay]: Point, b: Point, c: Point): Cylinder {
  const [[bx, by], [cx, cy]] = [b, c].map(([x, y]) => [x - ax, y - ay]);
  const twice = 2 * (bx * cy - by * cx);
  const x = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / twice;
  const y = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / twice;
  return { centre: [ax + x, ay + y], lean: [0, 0], radius: Math.hypot(x, y) };
}

/** One Gauss–Newton step with Tukey's weights, which are zero beyond `scale`. */
function improved(cylinder: Cylinder, points: readonly Point[], scale: number): Cylinder {
  // A little damping keeps the equations solvable.
  const normal = new Float64Array(25).map((_, i) => (i % 6 === 0 ? 1e-6 : 0));
  const right = new Float64Array(5);
  for (const point of points) {
    const [x, y] = fromAxis(cylinder, ...point);
    const r = Math.hypot(x, y);
    const gap = r - cylinder.radius;
    if (Math.abs(gap) >= scale) continue;
    const weight = (1 - (gap / scale) ** 2) ** 2;
    const rates = [x / r, y / r, (x / r) * point[2], (y / r) * point[2], 1];
    rates.forEach((rate, i) => {
      right[i] += weight * rate * gap;
      rates.forEach((other, j) => (normal[5 * i + j] += weight * rate * other));
    });
  }
  const [dx, dy, dLeanX, dLeanY, dRadius] = product(inverse(normal), right, 5);
  const { centre, lean, radius } = cylinder;
  return {
    centre: [centre[0] + dx, centre[1] + dy],
    lean: [lean[0] + dLeanX, lean[1] + dLeanY],
    radius: radius + dRadius,
  };
}

/** Tukey's usual cut-off, over the median gap. */
const CUT_OFF = 7;
const ROUNDS = 20;

/** By RANSAC, and then by least squares that ignore far points. Undefined if no cylinder of about this radius holds enough. */
export function fitCylinder({ x, y, z }: Cloud, radius: number): Cylinder | undefined {
  const points = Array.from({ length: Math.min(x.length, SAMPLE) }, (_, i): Point => {
    const at = x.length > SAMPLE ? pick(x.length, i) : i;
    return [x[at], y[at], z[at]];
  });
  const countOn = (one: Cylinder): number =>
    points.reduce((count, point) => count + Number(Math.abs(gapOf(one, point)) < BAND * radius), 0);
  let best: Cylinder | undefined;
  let most = 0;
  for (let trial = 1; trial <= TRIALS; trial++) {
    const [a, b, c] = STEPS.map((step) => points[pick(points.length, trial * trial, step)]);
    const circle = circleThrough(a, b, c);
    const count = circle.radius > radius / 2 && circle.radius < 2 * radius ? countOn(circle) : 0;
    if (count <= most) continue;
    best = circle;
    most = count;
  }
  if (!best) return undefined;
  let cylinder = best;
  let scale = WIDEST * cylinder.radius;
  for (let round = 0; round < ROUNDS; round++) {
    cylinder = improved(cylinder, points, scale);
    const gaps = points.map((point) => Math.abs(gapOf(cylinder, point))).filter((gap) => gap < scale);
    scale = Math.min(scale, Math.max(scale / 2, CUT_OFF * (median(gaps) ?? 0), 1e-3 * radius));
  }
  return countOn(cylinder) >= LEAST_SHARE * points.length ? cylinder : undefined;
}
