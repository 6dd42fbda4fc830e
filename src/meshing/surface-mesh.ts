// Shells of any shape on one surface, and the search for the shell at a point of it.
import { range } from 'd3-array';
import { sideNodes } from '../fem/elements/shell-topology';
import { combineRows } from '../numerics/arrays';
import { cached } from '../numerics/cached';
import { lagrange, lagrangeSlope } from '../numerics/interpolation';
import { lobatto } from '../numerics/lobatto';

/** Plain data, which a solution carries. */
export interface SurfaceMesh {
  degree: number;
  /** Its shells follow one another in the model, from this one. */
  firstShell: number;
  /** The surface's coordinates, as [shell][node][u, v]. */
  coordinates: Float64Array;
}

export interface ShellPoint {
  shell: number;
  ξ: number;
  η: number;
}

const valuesPerShell = ({ degree }: SurfaceMesh): number => 2 * (degree + 1) ** 2;

export const shellCount = (mesh: SurfaceMesh): number => mesh.coordinates.length / valuesPerShell(mesh);

/** A curved side can bulge past its nodes by this share of the shell's size. */
const BULGE = 0.05;

/** As [shell][least u, greatest u, least v, greatest v]. */
function boxesOf(mesh: SurfaceMesh): Float64Array {
  const size = valuesPerShell(mesh);
  const boxes = new Float64Array(4 * shellCount(mesh));
  for (let at = 0; at < boxes.length; at += 2) {
    const from = size * (at >> 2);
    const values = mesh.coordinates.subarray(from, from + size).filter((_, i) => i % 2 === (at >> 1) % 2);
    const least = Math.min(...values);
    const greatest = Math.max(...values);
    boxes[at] = least - BULGE * (greatest - least);
    boxes[at + 1] = greatest + BULGE * (greatest - least);
  }
  return boxes;
}

const boxes = new WeakMap<SurfaceMesh, Float64Array>();

const NEWTON = { steps: 12, tolerance: 1e-7, reach: 1.5 };
const withinReach = (value: number): number => Math.min(Math.max(value, -NEWTON.reach), NEWTON.reach);

/** Inverts one shell's map by Newton's method. A point outside it gives a ξ or η beyond ±1. */
function inverted(mesh: SurfaceMesh, shell: number, u: number, v: number): ShellPoint {
  const { degree, coordinates } = mesh;
  const { points } = lobatto(degree);
  const found = { shell: mesh.firstShell + shell, ξ: 0, η: 0 };
  for (let step = 0, change = Infinity; step < NEWTON.steps && change > NEWTON.tolerance; step++) {
    const { ξ, η } = found;
    const across = lagrange(points, ξ);
    const along = lagrange(points, η);
    const acrossRate = lagrangeSlope(points, ξ);
    const alongRate = lagrangeSlope(points, η);
    // For u and then v: the miss, and the rates with ξ and η.
    const sums = [-u, 0, 0, -v, 0, 0];
    for (let j = 0, at = valuesPerShell(mesh) * shell; j <= degree; j++) {
      for (let i = 0; i <= degree; i++) {
        for (let to = 0; to < 6; to += 3, at++) {
          sums[to] += across[i] * along[j] * coordinates[at];
          sums[to + 1] += acrossRate[i] * along[j] * coordinates[at];
          sums[to + 2] += across[i] * alongRate[j] * coordinates[at];
        }
      }
    }
    const [uMiss, uξ, uη, vMiss, vξ, vη] = sums;
    const determinant = uξ * vη - uη * vξ;
    found.ξ = withinReach(ξ - (vη * uMiss - uη * vMiss) / determinant);
    found.η = withinReach(η - (uξ * vMiss - vξ * uMiss) / determinant);
    change = Math.abs(found.ξ - ξ) + Math.abs(found.η - η);
  }
  return found;
}

/** The shell that holds the point, or else the nearest of those beside it. Undefined if none is near. */
export function shellAt(mesh: SurfaceMesh, u: number, v: number): ShellPoint | undefined {
  const bounds = cached(boxes, mesh, () => boxesOf(mesh));
  let nearest: ShellPoint | undefined;
  let least = NEWTON.reach;
  for (let shell = 0, at = 0; at < bounds.length && least > 1; shell++, at += 4) {
    if (u < bounds[at] || u > bounds[at + 1] || v < bounds[at + 2] || v > bounds[at + 3]) continue;
    const point = inverted(mesh, shell, u, v);
    const distance = Math.max(Math.abs(point.ξ), Math.abs(point.η));
    if (!(distance < least)) continue;
    nearest = point;
    least = distance;
  }
  return nearest;
}

/** The shape function of each of the shell's nodes. */
export function shapesAt(degree: number, { ξ, η }: ShellPoint): Float64Array {
  const { points } = lobatto(degree);
  const across = lagrange(points, ξ);
  const along = lagrange(points, η);
  const shapes = new Float64Array(points.length ** 2);
  for (let j = 0, node = 0; j <= degree; j++) for (let i = 0; i <= degree; i++) shapes[node++] = across[i] * along[j];
  return shapes;
}

/** At a point of a shell, from `width` values at each node of every shell. */
export function interpolate(values: Float64Array, width: number, degree: number, point: ShellPoint): Float64Array {
  const shapes = shapesAt(degree, point);
  const result = new Float64Array(width);
  combineRows(shapes, values, width * shapes.length * point.shell, width, result, 0);
  return result;
}

/** The four sides of each shell, node by node. */
export function outlinesOf(mesh: SurfaceMesh): [u: number, v: number][][] {
  const { degree, coordinates } = mesh;
  return range(4 * shellCount(mesh)).map((side) =>
    Array.from(sideNodes(degree, side % 4), (node) => {
      const at = 2 * ((degree + 1) ** 2 * (side >> 2) + node);
      return [coordinates[at], coordinates[at + 1]];
    }),
  );
}
