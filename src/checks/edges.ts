// Where the shell is folded or held, and so bends locally.
import { SAME_LENGTH, type MeridianPoint, type Place } from '../model/meridian';
import type { Structure } from '../model/structure';
import { cached } from '../numerics/cached';

const gap = (a: MeridianPoint, b: MeridianPoint): number => Math.hypot(a.r - b.r, a.z - b.z);

function findFolds({ segments, supports, feet }: Structure): MeridianPoint[] {
  const ends = segments.flatMap((segment) => [segment.start, segment.end].map((point) => ({ point, segment })));
  // A fold has a cone or a plate on one side, and those are few.
  const sloping = ends.filter(({ segment }) => segment.dr !== 0);
  const folds = ends.filter(({ point, segment }) =>
    (segment.dr === 0 ? sloping : ends).some(
      (other) => gap(other.point, point) < SAME_LENGTH && Math.abs(other.segment.dr - segment.dr) > 1e-9,
    ),
  );
  const under = segments.flatMap(({ start, soilModulus }, i) => (soilModulus && i > 0 ? [start] : []));
  return [...folds.map(({ point }) => point), ...supports, ...under, ...(feet ? [{ r: feet.radius, z: 0 }] : [])];
}

const known = new WeakMap<Structure, MeridianPoint[]>();

/** Folds, junctions and supports. A step in thickness is none. */
export function foldsOf(structure: Structure): readonly MeridianPoint[] {
  return cached(known, structure, () => findFolds(structure));
}

/** Those, and rings and the tops of columns. */
export function restraintsOf(structure: Structure): MeridianPoint[] {
  const { rings = [], feet } = structure;
  const tops = feet?.kind === 'columns' ? [{ r: feet.radius, z: feet.engagement }] : [];
  return [...foldsOf(structure), ...rings.map(({ at }) => at), ...tops];
}

export function distanceFrom(points: readonly MeridianPoint[], place: Place): number {
  return points.reduce((least, point) => Math.min(least, gap(point, place)), Infinity);
}
