// Whether the roof and the bottom keep the wall round.
import { DEGREE } from '../numerics/angles';
import { meridianOf, type Segment, type Shape } from './meridian';
import type { Part } from './silo';

/**
 * The widest hole, as a share of the radius, with which a roof or bottom still holds the wall round. A flat ring is stiff
 * in its plane. An open cone can go oval without stretching, and the more easily the steeper it is.
 */
function widestHole({ dz }: Segment): number {
  return dz === 0 ? 3 / 4 : Math.abs(dz) < Math.sin(35 * DEGREE) ? 1 / 2 : 0.3;
}

/** Whether a roof or bottom reaches far enough in to keep a wall of this radius round. */
export function holdsRound(segments: readonly Segment[], part: Part, radius: number): boolean {
  return segments.some((one) => one.part === part && Math.min(one.start.r, one.end.r) <= widestHole(one) * radius);
}

/** By its roof, or by what the file says of it. Rings are not counted. */
export function topIsHeldRound(silo: Shape): boolean {
  return silo.wall.top !== 'free' || holdsRound(meridianOf(silo), 'roof', silo.wall.radius);
}
