// Beside a joint, a steel member on the shell shares its shear and torque with the plate over a length that no mesh
// settles. There they are read as means.
import { STATION_VALUES, type Family } from '../../meshing/members';
import { reachAt } from '../../model/fittings/singular';
import { placeAt } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import { minus, norm } from '../../numerics/vector';

/** Stations that all take one mean, and the weight of each station in it. */
export interface MemberZone {
  stations: number[];
  weights: [station: number, weight: number][];
  length: number;
}

/** In metres. Two stations this close lie on either side of a joint. */
const AT_JOINT = 1e-4;

/** The stretches of a family between joints. */
export function runsOf({ stations }: Family): number[][] {
  const runs: number[][] = [];
  stations.forEach(({ member, position }, i) => {
    const last = stations[i - 1];
    if (last?.member !== member || norm(minus(position, last.position)) < AT_JOINT) runs.push([]);
    runs[runs.length - 1].push(i);
  });
  return runs;
}

/** At the start of a run: half a bending length of the plate, and at most a third of the run. */
function zoneOf({ segments }: Structure, { stations }: Family, run: readonly number[]): MemberZone {
  const along = [0];
  for (let i = 1; i < run.length; i++)
    along.push(along[i - 1] + norm(minus(stations[run[i]].position, stations[run[i - 1]].position)));
  const [x, y, z] = stations[run[0]].position;
  const length = Math.min(reachAt(placeAt(segments, { r: Math.hypot(x, y), z })), along[run.length - 1] / 3);
  const inside = run.filter((_, i) => along[i] < length);
  const weights = inside.flatMap((station, i): MemberZone['weights'] => {
    const covered = Math.min(along[i + 1], length) - along[i];
    const onNext = covered / (along[i + 1] - along[i]) / 2;
    return [
      [station, ((1 - onNext) * covered) / length],
      [run[i + 1], (onNext * covered) / length],
    ];
  });
  return { stations: inside, weights, length };
}

/** `isFree` tells by height where the shell does not hold the member. */
export function memberZones(structure: Structure, family: Family, isFree: (z: number) => boolean): MemberZone[] {
  const smooth = family.kind === 'frame' ? false : family.copies === family.stations.length;
  const smeared = structure.stiffeners?.some(({ id, smeared }) => smeared && id === family.id);
  if (family.bar?.material.kind !== 'steel' || smooth || smeared) return [];
  return runsOf(family)
    .filter((run) => run.length > 1 && !isFree(family.stations[run[0]].position[2]))
    .flatMap((run) => [run, run.toReversed()].map((own) => zoneOf(structure, family, own)));
}

/** Replaces these of each station's values, in place. */
export function applyMeans(
  zones: readonly MemberZone[],
  indices: readonly number[],
  values: Float64Array,
): Float64Array {
  const means = zones.map(({ weights }) =>
    indices.map((index) =>
      weights.reduce((sum, [from, weight]) => sum + weight * values[STATION_VALUES * from + index], 0),
    ),
  );
  zones.forEach(({ stations }, zone) => {
    for (const station of stations)
      indices.forEach((index, i) => (values[STATION_VALUES * station + index] = means[zone][i]));
  });
  return values;
}
