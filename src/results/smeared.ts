// A wall with smeared stiffeners is solved as one plate. Its results are split here, to read as a discrete model's do.
import { RibbedWall, smearedAt } from '../analysis/sections';
import { COMPONENTS, N_MERIDIONAL } from '../analysis/solution';
import type { LoadCase } from '../loads/load-case';
import { tractionOn } from '../loads/sampling';
import { familiesOf, STATION_VALUES, type Family } from '../meshing/members';
import { lossAt } from '../model/condition/thinning';
import { anglesOf, type Stiffeners } from '../model/fittings/fittings';
import { openingAt } from '../model/fittings/opening-shape';
import { placeAt, thicknessAt, type Place } from '../model/meridian';
import type { Structure } from '../model/structure';
import { sweepFor } from './extremes';
import { anglesIn, sampledAs, type Field, type Ring, type Sweep } from '../analysis/field';
import { padAt } from './stress-recovery';

/** The wall at each angle of a ring. */
function wallsOn(place: Place, loadCase: LoadCase): (theta: number) => RibbedWall {
  const [, , , stretch = 0, curvature = 0] = tractionOn(loadCase, place)?.at(0) ?? [];
  const plain = new RibbedWall(place, { stretch, curvature });
  return (theta) => {
    const pad = padAt(place, theta);
    const loss = lossAt(place, theta);
    const bent = curvature / (1 - loss / thicknessAt(place));
    return pad || loss ? new RibbedWall(place, { stretch, curvature: bent }, pad, loss) : plain;
  };
}

/** The plate's own forces and moments. */
export function withoutRibs(whole: Field, loadCase: LoadCase): Field {
  return {
    ...sampledAs(whole),
    ring(place): Ring {
      const ring = whole.ring(place);
      if (smearedAt(place).length === 0) return ring;
      const wallAt = wallsOn(place, loadCase);
      const split = (states: Float64Array, angles: ArrayLike<number>): Float64Array => {
        for (let i = 0; i < angles.length; i++) {
          const resultants = states.subarray(i * COMPONENTS + N_MERIDIONAL, (i + 1) * COMPONENTS);
          resultants.set(wallAt(angles[i]).plate(resultants));
        }
        return states;
      };
      return {
        cusps: ring.cusps,
        at: (theta) => split(ring.at(theta), [theta]),
        around: (sweep) => split(ring.around(sweep), anglesIn(sweep)),
      };
    },
  };
}

/** Writes the values of stiffeners at these angles, as [angle][height], from station `first` on. */
function writeStations(
  whole: Field,
  structure: Structure,
  loadCase: LoadCase,
  set: Stiffeners,
  sweep: Sweep,
  values: Float64Array,
  first: number,
): void {
  const wall = structure.segments.filter(({ dr }) => dr === 0);
  const heights = heightsOf(structure, set);
  heights.forEach((z, row) => {
    const place = placeAt(wall, { r: wall[0].start.r, z });
    const states = whole.ring(place).around(sweep);
    const wallAt = wallsOn(place, loadCase);
    anglesIn(sweep).forEach((theta, i) => {
      const state = states.subarray(i * COMPONENTS);
      const at = STATION_VALUES * (first + i * heights.length + row);
      if (!openingAt(place, theta)) values.set(wallAt(theta).stiffener(set, state.subarray(N_MERIDIONAL)), at);
      values.set(state.subarray(0, N_MERIDIONAL), at + STATION_VALUES - N_MERIDIONAL);
    });
  });
}

const smearedSets = ({ stiffeners = [] }: Structure): Stiffeners[] => stiffeners.filter(({ smeared }) => smeared);

function familyOf(structure: Structure, set: Stiffeners): Family {
  return familiesOf(structure).filter(({ id }) => id === set.id)[0];
}

function heightsOf(structure: Structure, set: Stiffeners): number[] {
  return familyOf(structure, set).stations.flatMap(({ member, t }) => (member === 0 ? [t] : []));
}

/** The solution's values at the stations, with those of the smeared stiffeners filled in. */
export function withSmearedStations(
  solved: Float64Array,
  whole: Field,
  structure: Structure,
  loadCase: LoadCase,
): Float64Array {
  const sets = smearedSets(structure);
  const values = sets.length > 0 ? solved.slice() : solved;
  for (const set of sets) {
    const angles = Float64Array.from(anglesOf(set));
    writeStations(whole, structure, loadCase, set, angles, values, familyOf(structure, set).first);
  }
  return values;
}

/** By the family's id: what a smeared stiffener would carry at each angle round the wall, as [angle][height]. */
export function smearedAllRound(
  whole: Field,
  structure: Structure,
  loadCase: LoadCase,
): Map<string, () => Float64Array> {
  const allRound = (set: Stiffeners): Float64Array => {
    const sweep = sweepFor(whole);
    const values = new Float64Array(STATION_VALUES * anglesIn(sweep).length * heightsOf(structure, set).length);
    writeStations(whole, structure, loadCase, set, sweep, values, 0);
    return values;
  };
  return new Map(smearedSets(structure).map((set) => [set.id, () => allRound(set)]));
}
