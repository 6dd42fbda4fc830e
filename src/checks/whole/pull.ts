// The upward pull on each anchor or foot, and the shear on a foot, in kilonewtons.
import { N_MERIDIONAL } from '../../analysis/solution';
import { familiesOf, STATION_VALUES } from '../../mesh/members';
import { evenAngles } from '../../mesh/meridians';
import { symmetryOf } from '../../model/fittings/fittings';
import { openingAt } from '../../model/fittings/opening-shape';
import { hasGroundFloor, placeOn, SAME_LENGTH } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import type { Structure } from '../../model/structure';
import { TURN, wrapPositive } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import { COMPONENTS } from '../../results/quantities';
import type { CheckPlace } from '../check';
import type { Row } from '../search';
import type { Load } from '../situations';

const SAMPLES = 1440;

/** What the wall and its stiffeners pull on each of `samples` equal slivers of the foot. The first begins at `start`. */
function pullOnSlivers(
  silo: Silo,
  structure: Structure,
  { field, stations }: Load,
  samples: number,
  start: number,
): Float64Array {
  const [foot] = structure.segments.filter(({ dr }) => dr === 0);
  const [place, angles] = [placeOn(foot, 0), evenAngles(samples).map((theta) => start + theta + Math.PI / samples)];
  const [states, width] = [field.ring(place).around(angles), (TURN * silo.wall.radius) / samples];
  // In a doorway the field gives the force at its edge.
  const pull = angles.map((theta, i) => (openingAt(place, theta) ? 0 : width * states[i * COMPONENTS + N_MERIDIONAL]));
  for (const family of familiesOf(structure).filter(({ kind }) => kind === 'stiffener')) {
    family.stations.forEach(({ position: [x, y, z] }, i) => {
      if (z > 1e3 * SAME_LENGTH) return;
      // One that stands on the border of two slivers goes to the later.
      const sliver = Math.floor((wrapPositive(Math.atan2(y, x) - start) * samples) / TURN + 1e-6) % samples;
      pull[sliver] += stations[STATION_VALUES * (family.first + i)];
    });
  }
  return pull;
}

/** The sum of forces at equal steps from `start`, and their sums times cos θ and sin θ. */
function sumsOf(forces: Float64Array, start: number): number[] {
  const angle = (i: number): number => start + (TURN * i) / forces.length;
  return [(): number => 1, Math.cos, Math.sin].map((weight) =>
    forces.reduce((sum, force, i) => sum + force * weight(angle(i)), 0),
  );
}

/**
 * The pull on one of `count` anchors round a continuous foot, were it to stand at each of many equal steps from `start`.
 * It takes its own arc, and its share of what then lacks for the anchors to balance the load.
 */
function pullAllRound(silo: Silo, structure: Structure, load: Load, count: number, start: number): Float64Array {
  const perArc = 2 * Math.ceil(SAMPLES / count / 2);
  const samples = count * perArc;
  const slivers = pullOnSlivers(silo, structure, load, samples, start);
  const wanted = sumsOf(slivers, start + Math.PI / samples);
  // A bottom that hangs from the same support adds to the pull, and statics gives its even and its tilting part.
  if (!hasGroundFloor(silo) && silo.bottom.level === 0 && !silo.foundation) {
    const [{ force, moment }, { radius, top }] = [load.load, silo.wall];
    wanted[0] = force[2];
    if (top !== 'held') [wanted[1], wanted[2]] = [-moment[1] / radius, moment[0] / radius];
  }
  const [arcs, pull] = [new Float64Array(samples), new Float64Array(samples)];
  for (let i = -perArc / 2; i < perArc / 2; i++) arcs[0] += slivers.at(i) ?? 0;
  for (let i = 1; i < samples; i++)
    arcs[i] = arcs[i - 1] + slivers[(i - 1 + perArc / 2) % samples] - (slivers.at(i - 1 - perArc / 2) ?? 0);
  for (let shift = 0; shift < perArc; shift++) {
    const [own, first] = [
      new Float64Array(count).map((_, i) => arcs[shift + i * perArc]),
      start + (TURN * shift) / samples,
    ];
    const [even, cosine, sine] = sumsOf(own, first).map((sum, k) => wanted[k] - sum);
    own.forEach((value, i) => {
      const theta = first + (TURN * i) / count;
      pull[shift + i * perArc] = value + (even + 2 * (cosine * Math.cos(theta) + sine * Math.sin(theta))) / count;
    });
  }
  return pull;
}

/** A state of the base: the pull, and on a column or bearing its two shears. */
export const [PULL, RADIAL, AROUND] = [0, 1, 2];

export interface Base extends Row<object> {
  placeOf(point: number): CheckPlace;
}

/** A free load may bring any of its pulls to any anchor, and on a structure of revolution those between anchors too. */
export function baseRow(silo: Silo, structure: Structure, anchors: number): Base {
  const feet = familiesOf(structure).find(({ kind }) => kind === 'foot');
  const [count, start] = [feet?.members ?? anchors, structure.feet?.angle ?? silo.stiffeners[0]?.angle ?? 0];
  const known = new Map<Load, Float64Array>();
  const pulls = (load: Load): Float64Array =>
    cached(known, load, () => pullAllRound(silo, structure, load, count, start).map((value) => value / 1e3));
  const onFeet = ({ stations }: Load): Float64Array =>
    Float64Array.from(
      Array.from({ length: count }, (_, foot) => {
        const [radial, around, vertical] = stations.subarray(STATION_VALUES * foot);
        return [-vertical / 1e3, radial / 1e3, around / 1e3];
      }).flat(),
    );
  const site = {};
  return {
    ...{ sites: Array.from({ length: count }, () => site), period: 1, width: feet ? 3 : 1, repeats: () => false },
    states: (load) =>
      feet ? onFeet(load) : new Float64Array(count).map((_, i) => pulls(load)[(i * pulls(load).length) / count]),
    allRound: (load) => (symmetryOf(silo) === undefined ? pulls(load) : undefined),
    turn: (point, from, steps) => TURN * (point / count - from / steps),
    placeOf(point) {
      const [x, y, height] = feet?.stations[point].position ?? [silo.wall.radius, 0, 0];
      return {
        on: feet ? `foot-${point + 1}` : 'foot',
        height,
        radius: Math.hypot(x, y),
        angle: start + (TURN * point) / count,
      };
    },
  };
}
