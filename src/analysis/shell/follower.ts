// The pressures that stay normal to a shell, whatever its shape.
import type { LoadCase } from '../../loads/load-case';
import { followerOn } from '../../loads/sampling';
import { placeOn, type Place } from '../../model/meridian';
import { wrapSigned } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import type { SiloModel } from './silo-model';

/** A node reads the load this share of the way to its element's middle, so that a jump on the border counts as outside. */
const INSIDE = 1e-10;

/** At the nodes, which is close enough for the part of a load that its turning adds. */
export function followerPressures({ mesh: { shells }, axes }: SiloModel, loadCase: LoadCase): Float64Array | undefined {
  const rings = new Map<Place, [ReturnType<typeof followerOn>]>();
  const pressures = shells.flatMap(({ nodes, places }) => {
    const middle = nodes.length >> 1;
    return places.map((place, point) => {
      const s = place.s + INSIDE * (places[middle].s - place.s);
      const [pressure] = cached(rings, place, () => [followerOn(loadCase, placeOn(place.segment, s))]);
      const theta = axes[nodes[point]];
      return place.r > 0 ? (pressure?.(theta + INSIDE * wrapSigned(axes[nodes[middle]] - theta)) ?? 0) : 0;
    });
  });
  return pressures.some(Boolean) ? Float64Array.from(pressures) : undefined;
}
