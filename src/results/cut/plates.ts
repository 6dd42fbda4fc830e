// What the plates carry across a cut, integrated from a field.
import { COMPONENTS, M_HOOP, M_MERIDIONAL, M_TWISTING, N_HOOP, N_MERIDIONAL } from '../../analysis/solution';
import { N_SHEAR, Q_HOOP, Q_MERIDIONAL } from '../../analysis/solution';
import { addForce, noResultant, type Resultant } from '../../loads/resultant';
import { offsetOn } from '../../model/condition/shape';
import type { Cut } from '../../model/cut';
import { openingAt } from '../../model/fittings/opening-shape';
import { distanceTo, isFlat, placeOn, type Place, type Segment } from '../../model/meridian';
import { onSurface } from '../../model/surface';
import { DEGREE, wrapPositive } from '../../numerics/angles';
import { integrate } from '../../numerics/gauss';
import { distinct } from '../../numerics/interpolation';
import { cross, minus, plus, times, turned, unit, type Vector } from '../../numerics/vector';
import type { Field } from '../../analysis/field';

const POINTS = 4;
const WIDEST_PANEL = 0.5 * DEGREE;
const HALVINGS = 40;

/** In metres. */
const STEP = 1e-4;

/** A point as it stands, and the surface's axes there in cylindrical components. */
function axesAt(place: Place, theta: number): Record<'point' | 'along' | 'round' | 'normal', Vector> {
  const { segment, r, z, s } = place;
  const point = plus(turned([r, 0, z], theta), offsetOn(place, theta));
  if (!segment.condition?.shape)
    return { point, along: [segment.dr, 0, segment.dz], round: [0, 1, 0], normal: [segment.dz, 0, -segment.dr] };
  const rate = (ds: number, dθ: number): Vector => {
    const [before, after] = [-1, 1].map((side) => offsetOn(placeOn(segment, s + side * ds), theta + side * dθ));
    return turned(times(1 / (2 * STEP), minus(after, before)), -theta);
  };
  const round = unit(plus([0, 1, 0], rate(0, STEP / r)));
  const normal = unit(cross(round, plus([segment.dr, 0, segment.dz], rate(STEP, 0))));
  return { point, along: cross(normal, round), round, normal };
}

/** Adds the forces on `length` of the face that looks along +s or +θ. */
function addFace(
  total: Resultant,
  face: 's' | 'θ',
  place: Place,
  theta: number,
  state: Float64Array,
  length: number,
): void {
  const { segment, r } = place;
  const { point, along, round, normal } = axesAt(place, theta);
  const sum = (...terms: [number, Vector][]): Vector =>
    turned(
      terms.map(([size, axis]) => times(length * size, axis)).reduce((a, b) => plus(a, b)),
      theta,
    );
  // Sanders' membrane shear is the mean of the two faces', which differ by the twisting moment over the hoop radius.
  const half = (state[M_TWISTING] * segment.dz) / r / 2;
  const force =
    face === 's'
      ? sum([state[N_MERIDIONAL], along], [state[N_SHEAR] + half, round], [state[Q_MERIDIONAL], normal])
      : sum([state[N_SHEAR] - half, along], [state[N_HOOP], round], [state[Q_HOOP], normal]);
  const moment =
    face === 's'
      ? sum([state[M_TWISTING], along], [-state[M_MERIDIONAL], round])
      : sum([state[M_HOOP], along], [-state[M_TWISTING], round]);
  addForce(total, point, force, moment);
}

/** Gauss points and weights on the material between `from` and `to`, in panels that end at `marks` and at openings. */
function onMaterial(from: number, to: number, marks: number[], isOpen: (x: number) => boolean): [number, number][] {
  const ends = distinct([from, ...marks.filter((x) => x > from && x < to), to], 0);
  const rims = ends.slice(1).flatMap((end, i) => {
    let low = ends[i];
    let high = end;
    if (isOpen(low) === isOpen(high)) return [];
    for (let k = 0; k < HALVINGS; k++) {
      const middle = (low + high) / 2;
      if (isOpen(middle) === isOpen(low)) low = middle;
      else high = middle;
    }
    return [low];
  });
  const points: [number, number][] = [];
  integrate(from, to, [...ends, ...rims], POINTS, (x, weight) => points.push([x, weight]));
  return points.filter(([x]) => !isOpen(x));
}

function addArc(total: Resultant, field: Field, place: Place, { from, to }: Cut): void {
  const ring = field.ring(place);
  const panels = Math.ceil((to - from) / WIDEST_PANEL);
  const marks = [
    ...Array.from({ length: panels }, (_, i) => from + ((to - from) * i) / panels),
    ...[...ring.cusps, ...(field.meridians?.sweep ?? [])].map((theta) => from + wrapPositive(theta - from)),
  ];
  const points = onMaterial(from, to, marks, (theta) => openingAt(place, theta) !== undefined);
  const states = ring.around(Float64Array.from(points, ([theta]) => theta));
  const upwards = Math.sign(place.segment.dz);
  points.forEach(([theta, weight], i) =>
    addFace(total, 's', place, theta, states.subarray(i * COMPONENTS), upwards * place.r * weight),
  );
}

function addMeridian(total: Resultant, field: Field, segment: Segment, angle: number, { from, to }: Cut): void {
  const { start, length } = segment;
  if (isFlat(segment) && (start.z < from || start.z > to)) return;
  const ends = isFlat(segment) ? [0, length] : [from, to].map((z) => distanceTo(segment, z));
  const first = Math.max(Math.min(...ends), 0);
  const last = Math.min(Math.max(...ends), length);
  if (last <= first) return;
  const isOpen = (s: number): boolean => openingAt(placeOn(segment, s), angle) !== undefined;
  for (const [s, weight] of onMaterial(first, last, field.stations(segment), isOpen)) {
    const place = placeOn(segment, s);
    addFace(total, 'θ', place, angle, field.at(onSurface(place, angle)), weight);
  }
}

/** About the centre of the wall's foot. The cut must lie clear of the segments' ends. */
export function acrossPlates(field: Field, segments: readonly Segment[], cut: Cut): Resultant {
  const total = noResultant();
  for (const segment of segments.filter(({ part }) => !cut.part || part === cut.part)) {
    if (cut.kind === 'vertical') addMeridian(total, field, segment, cut.angle, cut);
    else if (segment.start.z < cut.height !== segment.end.z < cut.height)
      addArc(total, field, placeOn(segment, distanceTo(segment, cut.height)), cut);
  }
  return total;
}
