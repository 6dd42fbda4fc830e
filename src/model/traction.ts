import { downhill, type Segment } from './meridian';

/** A force per area, away from the axis and upwards, in a segment's own directions. */
export function tractionOf(
  segment: Segment,
  radial: number,
  up: number,
  circumferential = 0,
): Record<'normal' | 'friction' | 'circumferential', number> {
  const { dr, dz } = segment;
  return { normal: radial * dz - up * dr, friction: (radial * dr + up * dz) * downhill(segment), circumferential };
}
