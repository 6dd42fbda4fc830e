// The upward pull on each anchor or foot, in kilonewtons.
import { N_MERIDIONAL } from '../../analysis/solution';
import { familiesOf, STATION_VALUES } from '../../mesh/members';
import { evenAngles } from '../../mesh/meridians';
import { hasGroundFloor, placeOn, SAME_LENGTH } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import type { Structure } from '../../model/structure';
import { TURN, wrapPositive } from '../../numerics/angles';
import { COMPONENTS } from '../../results/quantities';
import type { CheckPlace } from '../check';
import type { Row } from '../search';
import type { Load } from '../situations';

const SAMPLES = 1440;

/** Equal arcs of a continuous foot, each with the stiffeners that stand in it. The first is centred at `start`. */
function pullOnArcs(
  silo: Silo,
  structure: Structure,
  { field, stations, load }: Load,
  count: number,
  start: number,
): Float64Array {
  const [{ radius }, pull] = [silo.wall, new Float64Array(count)];
  const arcAt = (theta: number): number =>
    Math.floor((wrapPositive(theta - start + Math.PI / count) * count) / TURN) % count;
  const perArc = Math.ceil(SAMPLES / count);
  const angles = evenAngles(count * perArc).map((theta) => start + theta + (Math.PI / count) * (1 / perArc - 1));
  const [foot] = structure.segments.filter(({ dr }) => dr === 0);
  const states = field.ring(placeOn(foot, 0)).around(angles);
  angles.forEach(
    (theta, i) => (pull[arcAt(theta)] += (states[i * COMPONENTS + N_MERIDIONAL] * TURN * radius) / angles.length),
  );
  for (const family of familiesOf(structure).filter(({ kind }) => kind === 'stiffener')) {
    family.stations.forEach(({ position: [x, y, z] }, i) => {
      if (z < 1e3 * SAME_LENGTH) pull[arcAt(Math.atan2(y, x))] += stations[STATION_VALUES * (family.first + i)];
    });
  }
  if (hasGroundFloor(silo) || silo.bottom.level > 0 || silo.foundation) return pull;
  // A bottom that hangs from the same support adds to the pull, and statics gives its even and its tilting part.
  const directions = Array.from(pull, (_, i) => [
    1,
    Math.cos(start + (TURN * i) / count),
    Math.sin(start + (TURN * i) / count),
  ]);
  const wanted = [load.force[2], -load.moment[1] / radius, load.moment[0] / radius].slice(
    0,
    silo.wall.top === 'held' ? 1 : 3,
  );
  const lacking = wanted.map((total, k) => total - pull.reduce((sum, value, i) => sum + value * directions[i][k], 0));
  return pull.map((value, i) =>
    lacking.reduce((sum, lack, k) => sum + ((k === 0 ? 1 : 2) * lack * directions[i][k]) / count, value),
  );
}

export interface Base extends Row<object> {
  placeOf(point: number): CheckPlace;
}

/** A free load may bring any of its pulls to any anchor. */
export function baseRow(silo: Silo, structure: Structure, anchors: number): Base {
  const feet = familiesOf(structure).find(({ kind }) => kind === 'foot');
  const [count, start] = [feet?.members ?? anchors, structure.feet?.angle ?? silo.stiffeners[0]?.angle ?? 0];
  const pulls = (load: Load): Float64Array =>
    feet
      ? new Float64Array(count).map((_, i) => -load.stations[STATION_VALUES * i + 2])
      : pullOnArcs(silo, structure, load, count, start);
  const site = {};
  return {
    ...{ sites: Array.from({ length: count }, () => site), period: 1, width: 1, repeats: () => false },
    states: (load) => pulls(load).map((value) => value / 1e3),
    turn: (point, from) => (TURN * (point - from)) / count,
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
