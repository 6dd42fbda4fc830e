// A wall with smeared stiffeners is solved as one plate. Its results are split here, to read as a discrete model's do.
import { RibbedWall, smearedAt } from '../analysis/sections';
import { COMPONENTS, N_MERIDIONAL } from '../analysis/solution';
import type { LoadCase } from '../loads/load-case';
import { actionOn } from '../loads/sampling';
import { familiesOf, STATION_VALUES } from '../mesh/members';
import { openingAt } from '../model/fittings/opening-shape';
import { placeAt, type Place } from '../model/meridian';
import type { Structure } from '../model/structure';
import { anglesIn, sampledAs, type Field, type Ring } from './field';
import { padAt } from './gauge';

/** The wall at each angle of a ring, and the free curvature of its plate. */
function wallsOn(place: Place, loadCase: LoadCase): (theta: number) => [RibbedWall, number] {
  const [plain, action] = [new RibbedWall(place), actionOn(loadCase, place)];
  const curvature = action?.at(0)[4] ?? 0;
  return (theta) => {
    const pad = padAt(place, theta);
    return [pad ? new RibbedWall(place, pad) : plain, curvature];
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
          const [wall, curvature] = wallAt(angles[i]);
          resultants.set(wall.plate(resultants, curvature));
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

/** The solution's values at the stations, with those of the smeared stiffeners filled in. */
export function withSmearedStations(
  solved: Float64Array,
  whole: Field,
  structure: Structure,
  loadCase: LoadCase,
): Float64Array {
  const sets = structure.stiffeners?.filter(({ smeared }) => smeared) ?? [];
  const values = sets.length > 0 ? solved.slice() : solved;
  for (const set of sets) {
    const [{ stations, first, members }] = familiesOf(structure).filter(({ id }) => id === set.id);
    const [wall, perMember] = [structure.segments.filter(({ dr }) => dr === 0), stations.length / members];
    stations.slice(0, perMember).forEach(({ t: z }, row) => {
      const place = placeAt(wall, { r: wall[0].start.r, z });
      const [ring, wallAt] = [whole.ring(place), wallsOn(place, loadCase)];
      for (let index = row; index < stations.length; index += perMember) {
        const theta = Math.atan2(stations[index].position[1], stations[index].position[0]);
        const [state, [ribbed, curvature]] = [ring.at(theta), wallAt(theta)];
        const forces = ribbed.stiffener(set, state.subarray(N_MERIDIONAL), curvature);
        if (openingAt(place, theta)) forces.fill(0);
        values.set([...forces, ...state.subarray(0, N_MERIDIONAL)], STATION_VALUES * (first + index));
      }
    });
  }
  return values;
}
