// A settlement as rings of values, for a mesher that surveys how the loads vary.
import type { Around, LoadCase } from './load-case';
import type { CylindricalTraction } from './sampling';

/** A short wave is a small share of a survey, so it needs fewer elements than a load that is that wave alone. */
const SHARE_OF_WAVES = 0.4;

export function settlementRings({ settlement, settlementWaves }: LoadCase): Around<CylindricalTraction>[] {
  if (!settlement) return [];
  const shapes = [settlement];
  // A tilt would hide it.
  if (settlementWaves) shapes.push((theta) => Math.cos(Math.ceil(SHARE_OF_WAVES * settlementWaves) * theta));
  return shapes.map((shape) => ({ edges: [], stepped: false, at: (theta) => [0, 0, shape(theta), 0, 0] }));
}
