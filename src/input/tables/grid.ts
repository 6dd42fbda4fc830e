// Points to a full grid round the whole wall.
import { eachOf } from '../../notes/faults';
import { lengthText, measure } from '../../notes/measures';
import { DEGREE, TURN, wrapPositive } from '../../numerics/angles';
import { showAngle, showNumber } from '../../model/wording';
import type { Text } from '../../notes/text';
import { refuseAt, type Component, type Grid } from './table';
import { TABLE_FAULT } from './words';

export interface TablePoint {
  line: number;
  station: number;
  angle: number;
  /** One for each component. */
  values: number[];
}

const MOST_STATIONS = 2000;
/** Lets 3.14 and 6.28 radians pass for a half and a whole turn. */
const ROUNDED_RADIANS = 0.004;

export const stationKey = (station: number): number => Math.round(station * 1e7);
export const angleKey = (angle: number): number => Math.round((wrapPositive(angle) / DEGREE) * 1e6) % 360e6;
const ascending = (keys: Iterable<number>): number[] => [...keys].sort((a, b) => a - b);

/** The last angle is the first again, if the two are a turn apart to their last digit. */
export function closed(points: TablePoint[], inRadians: boolean): TablePoint[] {
  const low = points.reduce((least, point) => (point.angle < least.angle ? point : least));
  const high = points.reduce((most, point) => (point.angle > most.angle ? point : most));
  const excess = high.angle - low.angle - TURN;
  const slack = inRadians ? ROUNDED_RADIANS : 1e-9;
  if (excess > slack) {
    const cause = TABLE_FAULT.overTurn({ from: showAngle(low.angle), to: showAngle(high.angle) });
    refuseAt(high.line, cause, TABLE_FAULT.checkAngleUnit);
  }
  return excess < -slack
    ? points
    : points.map((one) => (one.angle === high.angle ? { ...one, angle: low.angle } : one));
}

/** With its image in the vertical plane at `plane`, in which a circumferential traction changes sign. */
export function mirrored(
  points: TablePoint[],
  components: Component[],
  plane: number,
  inRadians: boolean,
): TablePoint[] {
  return points.flatMap((point) => {
    const values = point.values.map((value, i) => (components[i] === 'circumferential' ? 0 - value : value));
    const halfTurns = (point.angle - plane) / Math.PI;
    if (Math.PI * Math.abs(halfTurns - Math.round(halfTurns)) > (inRadians ? ROUNDED_RADIANS : 1e-9))
      return [point, { ...point, angle: 2 * plane - point.angle, values }];
    if (values.some((value, i) => Math.abs(value - point.values[i]) > 1e-6))
      refuseAt(point.line, TABLE_FAULT.tractionOnMirror, TABLE_FAULT.zeroOnMirror);
    return [{ ...point, angle: plane + Math.PI * Math.round(halfTurns) }];
  });
}

/** `lone` tells that a station with one point has that load all the way round. */
export function gridFrom(points: TablePoint[], components: Component[], lone: boolean): Grid {
  const rings = new Map<number, Map<number, TablePoint>>();
  const directions = new Map<number, TablePoint>();
  const placeOf = (station: number, angle: number): Text =>
    directions.size > 1 ? eachOf([lengthText(station), [showAngle(angle)]]) : lengthText(station);
  for (const point of points) {
    const key = stationKey(point.station);
    const direction = angleKey(point.angle);
    const ring = rings.get(key) ?? new Map<number, TablePoint>();
    if (!directions.has(direction)) directions.set(direction, point);
    const earlier = ring.get(direction) ?? point;
    const other = earlier.values.findIndex(
      (value, i) => Math.abs(value - point.values[i]) > 1e-6 + 1e-9 * Math.abs(value),
    );
    if (other >= 0) {
      const [one, two] = [point, earlier].map(({ values }) =>
        measure(`${showNumber(values[other] / 1000)} kPa`, values[other], 'pressure'),
      );
      refuseAt(
        point.line,
        TABLE_FAULT.twoValues({ place: placeOf(point.station, point.angle), one, other: two, line: earlier.line }),
        TABLE_FAULT.keepOneValue,
      );
    }
    rings.set(key, ring.set(direction, earlier));
    if (rings.size > MOST_STATIONS)
      refuseAt(point.line, TABLE_FAULT.manyHeights({ most: MOST_STATIONS }), TABLE_FAULT.tallerCells);
  }
  const stations = ascending(rings.keys());
  const angles = ascending(directions.keys());
  if (stations.length * angles.length > 1e6 && lone)
    refuseAt(points[0].line, TABLE_FAULT.anglesDiffer, TABLE_FAULT.sameAngles);
  const rows = stations.map((key) => {
    const ring = rings.get(key) ?? new Map<number, TablePoint>();
    const [first] = ring.values();
    return angles.map((direction) => {
      const point = ring.get(direction) ?? (lone && ring.size === 1 ? first : undefined);
      if (point) return point;
      const { angle, line } = directions.get(direction) ?? first;
      return refuseAt(
        first.line,
        TABLE_FAULT.noPoint({ place: placeOf(first.station, angle), line }),
        TABLE_FAULT.everyAngle,
      );
    });
  });
  if (rows.length < 2)
    refuseAt(points[0].line, TABLE_FAULT.oneHeight({ height: lengthText(points[0].station) }), TABLE_FAULT.twoHeights);
  return {
    stations: stations.map((key) => key / 1e7),
    angles: angles.map((key) => (key / 1e6) * DEGREE),
    values: Object.fromEntries(
      components.map((name, i) => [name, rows.map((row) => row.map(({ values }) => values[i]))]),
    ),
  };
}
