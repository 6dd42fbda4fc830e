// What corrosion leaves of the weight that holds a silo down.
import { sum } from 'd3-array';
import { barsOf } from '../../model/fittings/bars';
import { meridianOf, placeOn } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import { ringWeight, unfolded, weightAt, weightPerLength } from '../../model/weight';
import { TURN } from '../../numerics/angles';
import { minus, norm } from '../../numerics/vector';

/** As a share of the weight above the foundation. Members do not corrode. */
export function uncorrodedShare(silo: Silo): number {
  const corrosion = silo.design?.steel?.corrosion ?? 0;
  if (corrosion === 0) return 1;
  let lost = 0;
  let whole =
    sum(silo.rings, (ring) => TURN * ring.at.r * ringWeight(ring)) +
    sum(barsOf(silo.supports, silo.wall.radius), (bar) => weightPerLength(bar) * norm(minus(...bar.ends)));
  for (const segment of meridianOf({ ...silo, foundation: undefined })) {
    const { material, corrugation, length } = segment;
    const middle = placeOn(segment, length / 2);
    const area = TURN * middle.r * length;
    whole += area * weightAt(middle);
    if (material.kind === 'steel') lost += area * material.unitWeight * corrosion * unfolded(corrugation);
  }
  // Two decimals keep the factors short in the working.
  return whole > 0 ? Math.max(Math.floor(100 * (1 - lost / whole) + 1e-9) / 100, 0) : 1;
}
