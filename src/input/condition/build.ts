// A silo's condition from its keys.
import { refuse } from '../../errors';
import { plateOf, type Condition, type Dent, type MeasuredShape, type Patch } from '../../model/condition/condition';
import { leastThickness } from '../../model/condition/thinning';
import { isFlat, meridianOf, thicknessAt, type Segment, type Shape } from '../../model/meridian';
import { FAULT, writeLike } from '../../notes/faults';
import { mostLength } from '../../notes/measures';
import { TURN } from '../../numerics/angles';
import type { Builder } from '../builder';
import type { Path } from '../document';
import type { Files } from '../tables/files';
import { faultOfLoss, placesAt, segmentsOf, steelAt, thickerThanPlate } from './plates';
import { readReadings } from './readings';
import type { ConditionKeys } from './schema';
import { fromTable, textOf } from './source';
import { readSurvey } from './survey/read';
import { CONDITION_FAULT } from './words';

type EntryOf<List extends 'dents' | 'patches'> = NonNullable<ConditionKeys[List]>[number];

/** A dent's depth over its lesser size, and the share of the radius by which any shape may depart. */
const DEEPEST = 0.2;
const FURTHEST = 0.15;
/** The offset of the top, over the height. */
const STEEPEST_LEAN = 0.05;

function requireWithin(value: number, most: number, cause = CONDITION_FAULT.tooFar): void {
  if (value > most) refuse(cause, CONDITION_FAULT.atMost({ most: mostLength(most) }));
}

function dentOf({ at, angle, depth, width, height }: EntryOf<'dents'>, segments: readonly Segment[]): Dent {
  const [{ r }] = placesAt(segmentsOf(segments, 'wall'), at);
  requireWithin(width, TURN * r, CONDITION_FAULT.tooWide);
  requireWithin(Math.abs(depth), FURTHEST * r);
  const most = DEEPEST * Math.min(width, height);
  if (Math.abs(depth) > most) refuse(CONDITION_FAULT.crease, CONDITION_FAULT.shallower({ most: mostLength(most) }));
  return { z: at, angle, depth, halfWidth: width / 2, halfHeight: height / 2 };
}

function patchOf(keys: EntryOf<'patches'>, segments: readonly Segment[]): Patch {
  const { part = 'wall', at, angle, width, height, thickness, loss } = keys;
  const depth =
    thickness !== undefined && loss === undefined
      ? { thickness }
      : loss !== undefined && thickness === undefined
        ? { loss }
        : refuse(CONDITION_FAULT.thicknessOrLoss, writeLike('loss: 1 mm'));
  if ((width === undefined) !== (angle === undefined))
    refuse(CONDITION_FAULT.widthAndAngle, CONDITION_FAULT.bothOrBand);
  const own = segmentsOf(segments, part);
  const places = steelAt(own, at);
  const plate = Math.max(...places.map(thicknessAt));
  if (thickness !== undefined && thickness > plate * (1 + 1e-9)) refuse(...thickerThanPlate(thickness, plate));
  const [{ segment, r }] = places;
  const slant = isFlat(segment) ? 1 : Math.abs(segment.dz);
  const margin = Math.max(Math.sqrt(r * plate), 4 * plate);
  const angleOf = (length: number): number => Math.min(length / r, Math.PI);
  return {
    part: plateOf(part),
    from: at - (slant * height) / 2,
    to: at + (slant * height) / 2,
    margin: slant * margin,
    angle: angle ?? 0,
    halfAngle: angleOf((width ?? Infinity) / 2),
    marginAngle: angleOf(margin),
    ...depth,
  };
}

/** Reports what `read` refuses at this path. */
const attempt = <Value>(builder: Builder, path: Path, read: () => Value): Value[] => {
  const value = fromTable(builder, ['condition', ...path], {}, () => [read()]);
  return value ?? [];
};

function buildShape(builder: Builder, keys: ConditionKeys, files: Files, silo: Shape): MeasuredShape | undefined {
  const { radius, height } = silo.wall;
  const segments = meridianOf(silo);
  const { outOfRoundness: oval, lean } = keys;
  const dents = (keys.dents ?? []).flatMap((dent, i) => attempt(builder, ['dents', i], () => dentOf(dent, segments)));
  const survey = keys.survey && readSurvey(builder, keys.survey, files, silo);
  for (const key of ['outOfRoundness', 'lean'] as const)
    if (keys.survey && keys[key]) builder.report(['condition', key], CONDITION_FAULT.inSurvey, FAULT.removeIt);
  for (const key of ['difference', 'atFoot'] as const)
    attempt(builder, ['outOfRoundness', key], () => requireWithin(oval?.[key] ?? 0, 4 * FURTHEST * radius));
  attempt(builder, ['lean', 'offset'], () => requireWithin(lean?.offset ?? 0, STEEPEST_LEAN * height));
  if (dents.length === 0 && !oval && !lean && !survey) return undefined;
  const angleOf = (key: string, angle?: number): number =>
    angle ?? builder.assume(['condition', key, 'angle'], 0, '0 deg');
  const towards = lean ? angleOf('lean', lean.angle) : 0;
  const slope = (lean?.offset ?? 0) / height;
  return {
    radius,
    height,
    lean: survey?.lean ?? [slope * Math.cos(towards), slope * Math.sin(towards)],
    dents,
    ...(oval && {
      outOfRoundness: {
        atTop: oval.difference,
        atFoot: oval.atFoot ?? oval.difference,
        angle: angleOf('outOfRoundness', oval.angle),
      },
    }),
    ...(survey && { survey }),
  };
}

/** A loss may reach a thinner plate than the one at its centre. */
function requireSomeLeft(silo: Shape, condition: Condition, allowance: number): void {
  for (const segment of meridianOf({ ...silo, condition })) {
    const fault =
      segment.thinning && faultOfLoss(leastThickness(segment) - allowance, Math.min(...segment.thinning.nominal));
    if (fault) refuse(...fault);
  }
}

/** `allowance` is the corrosion still to come. Undefined if the keys describe nothing. */
export function buildCondition(
  builder: Builder,
  keys: ConditionKeys,
  files: Files,
  silo: Shape,
  allowance = 0,
): Condition | undefined {
  const segments = meridianOf(silo);
  const shape = buildShape(builder, keys, files, silo);
  const patches = (keys.patches ?? []).flatMap((own, i) =>
    attempt(builder, ['patches', i], () => {
      const patch = patchOf(own, segments);
      requireSomeLeft(silo, { patches: [patch], readings: [] }, allowance);
      return patch;
    }),
  );
  const table = keys.readings;
  const readings =
    (table &&
      fromTable(builder, ['condition', 'readings'], table, () => {
        const found = readReadings(textOf(table, files, 'thickness.csv'), table, segments, allowance);
        requireSomeLeft(silo, { patches: [], readings: found }, allowance);
        return found;
      })) ??
    [];
  return shape || patches.length + readings.length > 0 ? { ...(shape && { shape }), patches, readings } : undefined;
}
