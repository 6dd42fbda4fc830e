// Each kind of fitting is placed on the shell with those before it.
import type { MaterialSource } from '../build-material';
import type { Builder } from '../builder';
import { hasGroundFloor, type Shape } from '../meridian';
import type { SiloFile } from '../schema';
import { buildRings, buildStiffeners, type Site } from './build-members';
import { buildOpenings } from './build-openings';
import { buildFoundation, buildSupports } from './build-supports';
import { isDiscrete, type Fittings } from './fittings';

export function buildFittings(
  builder: Builder,
  file: Partial<SiloFile>,
  shell: Shape,
  material: MaterialSource,
): Fittings {
  const siteWith = (fittings: Partial<Fittings>): Site => ({ builder, material, shell: { ...shell, ...fittings } });
  const rings = buildRings(siteWith({}), file.rings);
  const standing = file.stiffeners?.some(({ from = 0 }) => from === 0) ?? false;
  const supports = buildSupports(siteWith({ rings }), file.supports, standing, file.foundation !== undefined);
  if (supports.kind === 'columns' && hasGroundFloor(shell)) {
    const remedy = 'Add a hopper, or a flat bottom with support: suspended.';
    builder.report(['supports', 'kind'], 'A silo on columns cannot have its floor on the ground.', remedy);
  }
  const firstAngle = isDiscrete(supports) ? supports.angle : 0;
  const stiffeners = buildStiffeners(siteWith({ rings, supports }), file.stiffeners, firstAngle);
  const openings = buildOpenings(siteWith({ rings, supports, stiffeners }), file.openings);
  const foundation = file.foundation && buildFoundation(siteWith({ supports }), file.foundation);
  return { supports, rings, stiffeners, openings, ...(foundation && { foundation }) };
}
