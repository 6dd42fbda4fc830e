// A steel plate as the rules see it: corroded, in newtons and millimetres.
import { leastThickness } from '../../model/condition/thinning';
import type { Bar, Facing } from '../../model/fittings/fittings';
import { yieldStress } from '../../model/grades';
import { placeOn, thicknessAt, type Segment } from '../../model/meridian';
import type { SteelBasis } from '../basis';
import { MM, MPA, type Sheet } from '../../notes/sheet';
import type { ShellSite } from '../shell-row';

export interface Plate {
  t: number;
  fy: number;
  E: number;
  /** The distance from the axis, and the apex half angle: zero on a cylinder. */
  radius: number;
  β: number;
}

export function plateAt({ place, thickness }: ShellSite, { corrosion }: SteelBasis, sheet: Sheet): Plate {
  const { material, dr, dz } = place.segment;
  return {
    t: sheet.given('t', 'symbol/thickness-less-corrosion', thickness - corrosion, 'mm'),
    fy: sheet.given('f_y', 'symbol/yield-stress', yieldStress(material, thicknessAt(place)) / MPA, 'MPa'),
    E: material.elasticModulus / MPA,
    radius: place.r / MM,
    β: Math.atan2(Math.abs(dr), Math.abs(dz)),
  };
}

export function thinnestSite(segment: Segment): ShellSite {
  const place = placeOn(segment, (segment.endThickness ?? Infinity) < segment.thickness ? segment.length : 0);
  return { place, thickness: leastThickness(segment) / MM, sharp: false, nearOpening: false, disturbed: false };
}

/** EI of a ring or a stiffener, for bending away from the wall. */
export const radialStiffness = ({ material, profile, facing }: Bar & Facing): number =>
  ((material.elasticModulus / MPA) * profile.inertia[facing === 'depth' ? 'major' : 'minor']) / MM ** 4;

/** On α for meridional buckling, where the seams offset the plates. */
export const lapFactor = ({ seams }: SteelBasis): number => (seams === 'butt' ? 1 : 0.7);

/** By yield stress: EN 1993-1-1 Table 3.1. */
const ULTIMATE: Record<number, number> = { 235: 360, 275: 430, 355: 490, 420: 520, 460: 540 };

/** Any other steel has the least ductility that EN 1993-1-1 3.2.2 allows. */
export function ultimateStrength(fy: number, basis: SteelBasis): number {
  return basis.ultimateStrength ?? ULTIMATE[fy] ?? 1.1 * fy;
}
