// The silo as a column under its own weight and that of its solid.
import { sectionAt } from '../../analysis/sections';
import { leastAt } from '../../model/condition/thinning';
import { placeAt, thicknessAt } from '../../model/meridian';
import type { Material, Silo } from '../../model/silo';
import type { Structure } from '../../model/structure';
import { TURN } from '../../numerics/angles';

const STEPS = 64;

/** The share of their stiffness that cracked concrete walls and columns keep: EN 1992-1-1:2004 H.1.2. */
export const CRACKED = 0.4;

const kept = ({ kind }: Material): number => (kind === 'concrete' ? CRACKED : 1);

/**
 * The weight at which the cylinder buckles as a cantilever, by Dunkerley's sum, which is a lower bound. The weight is
 * spread evenly from the bottom to the top of the wall. A held top counts as a pin at each end.
 */
export function tubeWeight({ wall, bottom, stiffeners, supports }: Silo, { segments }: Structure): number {
  const { radius, height } = wall;
  const cylinder = segments.filter(({ dr }) => dr === 0);
  const legs = supports.kind === 'columns' ? [{ ...supports, from: 0, to: supports.engagement }] : [];
  const members = [...stiffeners.filter(({ smeared }) => !smeared), ...legs];
  let flexibility = 0;
  for (let i = 0; i < STEPS; i++) {
    const z = ((i + 0.5) * height) / STEPS;
    const place = placeAt(cylinder, { r: radius, z });
    const discrete = members
      .filter(({ from, to }) => from <= z && z <= to)
      .reduce(
        (sum, { count, profile, material }) => sum + kept(material) * count * profile.area * material.elasticModulus,
        0,
      );
    const section = sectionAt(place, 0, thicknessAt(place) - leastAt(place));
    const perLength = kept(place.segment.material) * section.membrane.meridional + discrete / (TURN * radius);
    // The mean height of the weight above this ring.
    const from = Math.max(z, bottom.level);
    const lever = ((height - from) * ((height + from) / 2 - z)) / (height - bottom.level);
    flexibility += ((8 / Math.PI ** 2) * lever * (height / STEPS)) / (Math.PI * radius ** 3 * perLength);
  }
  return (wall.top !== 'free' ? 4 : 1) / flexibility;
}
