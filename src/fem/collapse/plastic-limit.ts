// The plastic limit of a small-displacement analysis, from the way in which the load levels off.
import { dot } from '../../numerics/arrays';
import type { Converged } from './newton';

/** The tangent stiffness over the secant one, below which the rest of the rise is estimated. */
const LEVEL = 0.015;

/** The displacement on which the load works, and the tangent stiffness against it. */
function levelling({ state, rate, tangent }: Converged): { w: number; stiffness: number } {
  return { w: dot(rate, state.displacements), stiffness: 1 / dot(rate, tangent) };
}

/**
 * Fits λ = λ_pl − c/wᵖ to the slopes at two points. With p = 1, the least allowed, that is the modified Southwell plot of
 * Doerich and Rotter (2011). Undefined while the load still rises steeply.
 */
export function plasticLimit(before: Converged, last: Converged): number | undefined {
  const a = levelling(before);
  const b = levelling(last);
  const rise = b.w * b.stiffness;
  if (!(b.w > 0 && Math.abs(rise) < LEVEL * last.state.loadFactor)) return undefined;
  const power = Math.log(a.stiffness / b.stiffness) / Math.log(b.w / a.w) - 1;
  return last.state.loadFactor + Math.max(rise, 0) / (power > 1 ? power : 1);
}
