// What a steel member's strength rests on, in the rules and in a plastic analysis alike.
import { yieldStress } from '../grades';
import type { Material } from '../silo';
import type { Profile } from './profile';

/** Torque over the greatest shear stress that it causes. */
export function torsionModulus({ shape, depth, width, web = 0, flange = 0, torsion }: Profile): number {
  if (shape === 'box') return 2 * (depth - web) * (width - web) * web;
  return torsion / (shape === 'tube' ? depth / 2 : Math.max(web, flange) || Math.min(depth, width));
}

/** By its thickest plate. A section given by its properties has none. */
export function yieldOf({
  material,
  profile: { shape, depth, width, web = 0, flange = 0 },
}: {
  material: Material;
  profile: Profile;
}): number {
  const solid = shape === 'flat' || shape === 'rectangle';
  return yieldStress(material, solid ? Math.min(depth, width) : Math.max(web, flange));
}
