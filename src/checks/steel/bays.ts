// The stretch of shell that one buckle may cover, and the cylinders that stand for it: EN 1993-1-6 D.2 and D.4.
import { hasGroundFloor, SAME_LENGTH, type Place, type Segment } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import { isDiscrete } from '../../model/fittings/fittings';
import { distinct } from '../../numerics/interpolation';
import { MM, MPA } from '../sheet';
import { holdingStiffness, weakest, weakestBuckle, type Strake } from './hoop-and-shear';

/** In millimetres. */
export interface Bay {
  /** Along the meridian. */
  length: number;
  /** For external pressure. */
  hoop: { r: number; buckle: Strake; Cb: number };
  shear: { r: number; length: number };
  /** How far a place lies from the nearer end. */
  fromEnd(place: Place): number;
}

const thinnest = ({ thickness, endThickness = thickness }: Segment): number => Math.min(thickness, endThickness) / MM;

/** The cylinders for a cone from radius r1 to r2 with the apex half angle β. */
export function equivalentCylinders(
  r1: number,
  r2: number,
  β: number,
): { hoop: { r: number; length: number }; shear: Bay['shear'] } {
  const [L, reach] = [(r2 - r1) / Math.sin(β), (r2 / Math.sin(β)) * (0.53 + 0.125 * β)];
  const ρ = Math.sqrt((r1 + r2) / (2 * r1));
  return {
    hoop:
      L <= reach
        ? { r: (r1 + r2) / (2 * Math.cos(β)), length: L }
        : { r: (0.71 * r2 * (1 - 0.1 * β)) / Math.cos(β), length: reach },
    shear: { r: (1 + ρ - 1 / ρ) * r1 * Math.cos(β), length: L * Math.cos(β) },
  };
}

/** The rule for shear has no limit at a closed tip, so the cone is cut off at this share of its radius. */
const TIP = 0.1;

function coneBay(segments: readonly Segment[], segment: Segment, corrosion: number): Bay {
  const cone = segments.filter(({ part, dr }) => part === segment.part && Math.abs(dr - segment.dr) < 1e-9);
  const radii = cone.flatMap(({ start, end }) => [start.r / MM, end.r / MM]);
  const [r1, r2, β] = [Math.min(...radii), Math.max(...radii), Math.asin(Math.abs(segment.dr))];
  const { r, length } = equivalentCylinders(r1, r2, β).hoop;
  return {
    length: (r2 - r1) / Math.sin(β),
    hoop: { r, buckle: { height: length, thickness: Math.min(...cone.map(thinnest)) - corrosion }, Cb: 1 },
    shear: equivalentCylinders(Math.max(r1, Math.min(TIP * r2, (r1 + r2) / 2)), r2, β).shear,
    fromEnd: (place) => Math.min(place.r / MM - r1, r2 - place.r / MM) / Math.sin(β),
  };
}

/** The heights at which the cylinder is held round. */
function heldLevels(silo: Silo, cylinder: readonly Segment[]): number[] {
  const { wall, roof, bottom, supports, rings } = silo;
  const stiff = rings.filter(({ at, profile, material, facing }) => {
    const beside = cylinder.filter(({ start, end }) => start.z - SAME_LENGTH < at.z && at.z < end.z + SAME_LENGTH);
    if (Math.abs(at.r - wall.radius) > SAME_LENGTH || beside.length === 0) return false;
    const I = profile.inertia[facing === 'depth' ? 'major' : 'minor'] / MM ** 4;
    const plate = { height: wall.height / MM, thickness: Math.max(...beside.map(thinnest)) };
    return (
      (material.elasticModulus / MPA) * I >=
      holdingStiffness(beside[0].material.elasticModulus / MPA, wall.radius / MM, plate)
    );
  });
  return [
    ...(isDiscrete(supports) ? [] : [0]),
    ...(hasGroundFloor(silo) ? [] : [bottom.level]),
    ...(roof || wall.top === 'held' ? [wall.height] : []),
    ...stiff.map(({ at }) => at.z),
  ];
}

function cylinderBay(silo: Silo, segments: readonly Segment[], segment: Segment, corrosion: number): Bay {
  const cylinder = segments.filter(({ dr }) => dr === 0);
  const held = heldLevels(silo, cylinder);
  const levels = distinct([0, silo.wall.height, ...held], SAME_LENGTH);
  const above = levels.findIndex((z) => z > (segment.start.z + segment.end.z) / 2);
  const [from, to] = [levels[above - 1], levels[above]];
  const strakes = cylinder
    .filter(({ start, end }) => start.z > from - SAME_LENGTH && end.z < to + SAME_LENGTH)
    .map((one) => ({ height: one.length / MM, thickness: thinnest(one) - corrosion }));
  const [r, length] = [silo.wall.radius / MM, (to - from) / MM];
  const Cb = [from, to].every((end) => held.some((z) => Math.abs(z - end) < SAME_LENGTH)) ? 1 : 0.6;
  const buckle = weakest([weakestBuckle(strakes), weakestBuckle(strakes.toReversed())]);
  return { length, hoop: { r, buckle, Cb }, shear: { r, length }, fromEnd: ({ z }) => Math.min(z - from, to - z) / MM };
}

export function bayOf(silo: Silo, segments: readonly Segment[], segment: Segment, corrosion: number): Bay {
  return segment.dr === 0 ? cylinderBay(silo, segments, segment, corrosion) : coneBay(segments, segment, corrosion);
}
