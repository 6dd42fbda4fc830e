// The route from a linear buckling factor: EN 1993-1-6 8.6, with the curve for meridional compression.
import { BLANK } from '../../notes/sheet';
import type { SteelBasis } from './basis';
import { axialReduction } from './buckling-curve';

/** `Rcr` and `Rpl` are the factors on the design loads at which the shell bifurcates, and at which it yields through. */
export function overallUtilisation(
  Rcr: number,
  Rpl: number,
  rOverT: number,
  steel: SteelBasis,
  sheet = BLANK,
  byMna = false,
): number {
  sheet.given('R_cr', 'symbol/linear-buckling-factor', Rcr);
  sheet.given('R_pl', byMna ? 'symbol/plastic-limit-factor' : 'symbol/first-yield-factor', Rpl);
  const γM1 = sheet.given('γ_M1', 'symbol/partial-factor-for-buckling', steel.γM1);
  const λ = sheet.find('λ_ov', 'symbol/overall-slenderness', '√(R_pl/R_cr)', Math.sqrt(Rpl / Rcr));
  return sheet.utilisation('γ_M1/(χ_ov·R_pl)', γM1 / (axialReduction(steel, λ, rOverT, sheet) * Rpl));
}
