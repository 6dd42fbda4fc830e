// Where the shell of a measured silo lies.
import { wrapSigned } from '../../numerics/angles';
import { plus, turned, type Vector } from '../../numerics/vector';
import type { Place } from '../meridian';
import type { MeasuredShape } from './condition';
import { bicubic } from './grid';

/** Of the cylinder, outwards from its leaning axis. */
export function deviationAt(shape: MeasuredShape, z: number, theta: number): number {
  const { radius, height, dents, outOfRoundness: oval, survey } = shape;
  let w = survey ? bicubic(survey.deviation, z, theta) : 0;
  if (oval) w += ((oval.atFoot + ((oval.atTop - oval.atFoot) * z) / height) / 4) * Math.cos(2 * (theta - oval.angle));
  for (const dent of dents) {
    const along = (z - dent.z) / dent.halfHeight;
    if (Math.abs(along) >= 1) continue;
    const distance = Math.hypot(along, (radius * wrapSigned(theta - dent.angle)) / dent.halfWidth);
    if (distance < 1) w -= (dent.depth * (1 + Math.cos(Math.PI * distance))) / 2;
  }
  return w;
}

/** Away from the axis. A roof or a bottom follows the wall at its rim, and less and less towards its centre. */
export function deviationOn({ segment, r, z }: Place, theta: number): number {
  const shape = segment.condition?.shape;
  return shape ? deviationAt(shape, segment.joint ?? z, theta) * Math.min(r / shape.radius, 1) ** 2 : 0;
}

export const leanAt = ({ lean }: MeasuredShape, z: number): Vector => [lean[0] * z, lean[1] * z, 0];

/** From a point of the drawing to that point as it stands. It is horizontal. */
export function offsetOn(place: Place, theta: number): Vector {
  const shape = place.segment.condition?.shape;
  return shape ? plus(leanAt(shape, place.z), turned([deviationOn(place, theta), 0, 0], theta)) : [0, 0, 0];
}

/** True if it is more than a lean. */
export const isDistorted = ({ dents, outOfRoundness, survey }: MeasuredShape): boolean =>
  dents.length > 0 || outOfRoundness !== undefined || survey !== undefined;
