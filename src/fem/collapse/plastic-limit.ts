// The plastic limit of a small-displacement analysis, from the way in which the load levels off.
import { dot } from '../../numerics/arrays';
import type { Converged } from './newton';

/** The tangent stiffness over the secant one: below the first the rest of the rise is estimated, and below the second none is left. */
const LEVEL = 0.02;
const FLAT = 0.001;

/** The displacement on which the load works, and the tangent stiffness against it. */
function levelling({ state, rate, tangent }: Converged): { w: number; stiffness: number; load: number } {
  return { w: dot(rate, state.displacements), stiffness: 1 / dot(rate, tangent), load: state.loadFactor };
}

/**
 * Fits λ = λ_pl − c/wᵖ to the slopes at two points. With p = 1, the least allowed, that is the modified Southwell plot of
 * Doerich and Rotter (2011). Undefined while the load still rises steeply, or steadily on parts that have not yielded.
 */
export function plasticLimit(atRest: Converged, before: Converged, last: Converged): number | undefined {
  const [a, b] = [before, last].map(levelling);
  const shareOf = ({ w, stiffness, load }: typeof a): number => Math.abs(w * stiffness) / load;
  const plasticRise = ({ w, stiffness, load }: typeof a): number =>
    stiffness * (w - load / levelling(atRest).stiffness);
  const levelsOff = Math.max(shareOf(a), shareOf(b)) < LEVEL && plasticRise(b) < plasticRise(a);
  if (!(b.w > 0 && (levelsOff || shareOf(b) < FLAT))) return undefined;
  const power = Math.log(a.stiffness / b.stiffness) / Math.log(b.w / a.w) - 1;
  return b.load + Math.max(b.w * b.stiffness, 0) / (power > 1 ? power : 1);
}
