// A mode as a response whose largest translation is 1.
import { U_CIRCUMFERENTIAL, U_RADIAL, U_VERTICAL, type Solution } from '../analysis/solution';
import type { LoadCase } from '../loads/load-case';
import { familiesOf, STATION_VALUES } from '../meshing/members';
import type { Structure } from '../model/structure';
import { onSurface } from '../model/surface';
import { asIs } from '../notes/note';
import { combinedField } from './combined-field';
import { findExtremes } from './extremes';
import { responseOf, type Response } from './field-of';
import { memberId } from './member-result';
import { locationOf, type Location } from './point-result';
import type { Quantity } from './quantities';

export const UNLOADED: LoadCase = { id: '', title: asIs(''), why: asIs(''), notes: [], surfaces: [], rings: [] };

const TRANSLATION: Quantity = {
  id: 'displacement.total',
  label: 'Displacement',
  dimension: 'displacement',
  signed: false,
  linear: false,
  of: (values, at) =>
    Math.sqrt(values[at + U_RADIAL] ** 2 + values[at + U_CIRCUMFERENTIAL] ** 2 + values[at + U_VERTICAL] ** 2),
};

/** On the shell, or on a member that moves further than the shell does. */
export type Peak = Location | (Omit<Location, 'part'> & { member: string });

export interface Shape extends Response {
  peak: Peak;
  /** The largest translation before scaling, and whether the shell's is inwards. */
  size: number;
  inwards: boolean;
}

export function shapeOf(solution: Solution, structure: Structure): Shape {
  const { field, stations } = responseOf(solution, structure, UNLOADED);
  const [{ max }] = findExtremes(field, structure.segments, [TRANSLATION]);
  let size: number = max.value;
  let peak: Peak = locationOf(max.place, max.theta);
  for (const family of familiesOf(structure).filter(
    ({ kind }) => kind === 'column' || kind === 'tie' || kind === 'brace',
  )) {
    family.stations.forEach(({ member, position: [x, y, height] }, index) => {
      const moved = Math.hypot(...stations.subarray(STATION_VALUES * (family.first + index + 1) - 3).subarray(0, 3));
      if (moved > size && height < 0)
        [size, peak] = [
          moved,
          { member: memberId(family, member), height, radius: Math.hypot(x, y), angle: Math.atan2(y, x) },
        ];
    });
  }
  const state = field.at(onSurface(max.place, max.theta));
  const inwards = state[U_RADIAL] * max.place.segment.dz - state[U_VERTICAL] * max.place.segment.dr < 0;
  return {
    field: { ...combinedField([{ field, factor: 1 / size }]), stations: (segment) => field.stations(segment) },
    stations: stations.map((value) => value / size),
    peak,
    size,
    inwards,
  };
}
