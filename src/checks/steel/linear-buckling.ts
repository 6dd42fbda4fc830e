// The route from a linear buckling factor: EN 1993-1-6 8.6, with the curve for meridional compression.
import { BLANK } from '../sheet';
import { explainedReduction } from './buckling-curve';

/** `Rcr` and `Rpl` are the factors on the design loads at which the shell bifurcates, and at which it yields through. `lap` is k_j. */
export function overallUtilisation(
  Rcr: number,
  Rpl: number,
  rOverT: number,
  Q: number,
  γM1: number,
  lap = 1,
  sheet = BLANK,
): number {
  sheet.given('R_cr', 'Linear buckling factor', Rcr);
  sheet.given('R_pl', 'Factor at which the membrane first yields', Rpl);
  sheet.given('ρ', 'Greatest radius over thickness', rOverT);
  sheet.given('Q', 'Fabrication quality', Q);
  sheet.given('k_j', 'Factor for lap joints', lap);
  sheet.given('γ_M1', 'Partial factor for buckling', γM1);
  const λ = sheet.find('λ_ov', 'Overall slenderness', '√(R_pl/R_cr)', Math.sqrt(Rpl / Rcr));
  const α = sheet.find(
    'α_ov',
    'Imperfection factor with no pressure',
    'k_j·0.62/(1 + 1.91·(√(ρ)/Q)^1.44)',
    (lap * 0.62) / (1 + 1.91 * (Math.sqrt(rOverT) / Q) ** 1.44),
  );
  const χ = explainedReduction(λ, α, 0.2, ['χ_ov', 'λ_ov', 'α_ov'], sheet);
  return sheet.utilisation('γ_M1/(χ_ov·R_pl)', γM1 / (χ * Rpl));
}
