// The plates that a patch or a reading lies on, and what they may have lost.
import { refuse, type Fault } from '../../errors';
import { plateOf } from '../../model/condition/condition';
import { stationRange } from '../../model/locate';
import { distanceTo, isFlat, placeOn, type Place, type Segment } from '../../model/meridian';
import type { Part } from '../../model/silo';
import { anyOf, FAULT, thePart } from '../../notes/faults';
import { lengthText, millimetreText } from '../../notes/measures';
import type { Text } from '../../notes/text';
import { CONDITION_FAULT } from './words';

/** In metres. */
const SNAP = 1e-3;

export const plateText = (thickness: number): Text => millimetreText(Number((1e3 * thickness).toPrecision(4)));

/** The wall and its skirt are one. Throws an `InputError` with no place, as all of these do. */
export function segmentsOf(segments: readonly Segment[], part: Part): Segment[] {
  const own = segments.filter((segment) => plateOf(segment.part) === plateOf(part));
  if (own.length > 0) return own;
  refuse(
    FAULT.noPart({ part: `"${part}"` }),
    FAULT.use({ choices: anyOf([...new Set(segments.map((one) => one.part))]) }),
  );
}

/** Two at a joint. */
export function placesAt(own: readonly Segment[], station: number): Place[] {
  const places = own.flatMap((segment) => {
    const s = distanceTo(segment, station);
    return s > -SNAP && s < segment.length + SNAP ? [placeOn(segment, Math.min(Math.max(s, 0), segment.length))] : [];
  });
  if (places.length > 0) return places;
  const [from, to] = stationRange(own).map((end) => lengthText(end));
  const coordinate = isFlat(own[0]) ? CONDITION_FAULT.aRadius : FAULT.aHeight;
  refuse(
    CONDITION_FAULT.offPart({ station: lengthText(station) }),
    FAULT.partRuns({ part: thePart(plateOf(own[0].part)), coordinate, from, to }),
  );
}

export function steelAt(own: readonly Segment[], station: number): Place[] {
  const places = placesAt(own, station).filter(({ segment }) => segment.material.kind === 'steel');
  return places.length > 0 ? places : refuse(CONDITION_FAULT.notSteel, CONDITION_FAULT.thinnerCourse);
}

/** Less than this share of a plate is as good as a hole. */
const LEAST_LEFT = 0.1;

/** `left` is after the corrosion that is still to come. */
export function faultOfLoss(left: number, plate: number): Fault | undefined {
  if (left >= LEAST_LEFT * plate) return undefined;
  return [
    CONDITION_FAULT.eatenThrough({ left: plateText(Math.max(left, 0)), plate: plateText(plate) }),
    CONDITION_FAULT.asOpening,
  ];
}

export const thickerThanPlate = (thickness: number, plate: number): Fault => [
  CONDITION_FAULT.thickerThanPlate({ thickness: plateText(thickness), plate: plateText(plate) }),
  CONDITION_FAULT.checkPlace,
];
