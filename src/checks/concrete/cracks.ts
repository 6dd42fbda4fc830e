// Crack widths: EN 1992-1-1 7.3.4, and ACI 313-97 4.5.5.
import { BLANK } from '../sheet';
import { Es, meanModulus, tensileStrength } from './materials';
import type { Strip } from './section';

/** One face's bars. `area` is in mm² per mm. */
export interface Layer {
  area: number;
  diameter: number;
}

export const spacingOf = ({ area, diameter }: Layer): number => (Math.PI * diameter ** 2) / 4 / area;

export interface Cracked {
  /** In this face's bars. */
  stress: number;
  /** Of compression; zero when all is in tension. */
  depth: number;
  /** The factor for the distribution of strain. */
  k2: number;
}

const [STRESS, SPACING] = ['Stress in the bars', 'Greatest spacing of cracks'];
const BONDED = '3.4·(a − ø/2) + 0.34·k_2·ø/ρ';
const WIDE_IN_TENSION = `max(${BONDED}, 1.3·h)`;

/** Newton's method on the cubic of equilibrium, kept within a bracket. `ms` is the moment about the bars. */
function compressedDepth(n: number, ms: number, d: number, transformed: number): number {
  let [low, high, x] = [0, d, d / 3];
  for (let step = 0; step < 60; step++) {
    const excess = x * x * (ms + n * (d - x / 3)) - 2 * transformed * ms * (d - x);
    if (excess < 0) low = x;
    else high = x;
    const next = x - excess / (x * (2 * ms + n * (2 * d - x)) + 2 * transformed * ms);
    if (Math.abs(next - x) < 1e-6 * x) return next;
    x = next > low && next < high ? next : (low + high) / 2;
  }
  return x;
}

/**
 * The elastic, cracked strip; undefined if this face's bars are not in tension. Bars in compression are left out.
 * The sheet holds n, m (positive with this face in tension), h, a and a_s.
 */
export function crackedSection(
  n: number,
  m: number,
  { h, a }: Strip,
  area: number,
  opposite: number,
  αe: number,
  sheet = BLANK,
): Cracked | undefined {
  const [d, z] = [h - a, h - 2 * a];
  const ms = Math.abs(m) - (n * z) / 2;
  if (ms <= 0 && n > 0) {
    const stress = sheet.find('σ_s', STRESS, '(n/2 + m/(h − 2·a))/a_s', (n / 2 + m / z) / area, 'MPa');
    const other = (n / 2 - m / z) / opposite;
    return { stress, depth: 0, k2: (stress + other) / (2 * Math.max(stress, other)) };
  }
  if (m <= 0 || 1.5 * ms + n * d <= 0) return undefined;
  const x = compressedDepth(n, ms, d, αe * area);
  sheet.given('x', 'Depth of compression, by equilibrium', x, 'mm');
  const stress = sheet.find(
    'σ_s',
    STRESS,
    '((m − n·(h/2 − a))/(h − a − x/3) + n)/a_s',
    (ms / (d - x / 3) + n) / area,
    'MPa',
  );
  return { stress, depth: x, k2: 0.5 };
}

/** Under a load of long duration. The sheet holds σ_s, x if there is one, h, a, a_s and f_ck. */
export function eurocodeWidth(
  { stress, depth, k2 }: Cracked,
  { h, a }: Strip,
  layer: Layer,
  fck: number,
  sheet = BLANK,
  kt = 0.4,
): number {
  const φ = sheet.given('ø', 'Diameter of the bars', layer.diameter, 'mm');
  const hc =
    depth > 0
      ? sheet.find(
          'h_c',
          'Depth of concrete in tension that counts',
          'min(2.5·a, (h − x)/3)',
          Math.min(2.5 * a, (h - depth) / 3),
          'mm',
        )
      : sheet.find(
          'h_c',
          'Depth of concrete in tension that counts',
          'min(2.5·a, h/2)',
          Math.min(2.5 * a, h / 2),
          'mm',
        );
  const ρ = sheet.find('ρ', 'Ratio of steel', 'a_s/h_c', layer.area / hc);
  const fct = sheet.find('f_ctm', 'Tensile strength', '0.3·f_ck^(2/3)', tensileStrength(fck), 'MPa');
  const αe = sheet.find('α_e', 'Ratio of the moduli', '200/(22·((f_ck + 8)/10)^0.3)', Es / meanModulus(fck));
  sheet.given('k_t', 'Factor for duration', kt);
  const strain = Math.max(stress - (kt * fct * (1 + αe * ρ)) / ρ, 0.6 * stress) / Es;
  sheet.find(
    'Δε',
    'Mean strain of the bars over the concrete',
    'max(σ_s − k_t·f_ctm·(1 + α_e·ρ)/ρ, 0.6·σ_s)/200000',
    strain,
  );
  sheet.given('k_2', 'Factor for the distribution of strain', k2);
  const [bonded, wide] = [3.4 * (a - φ / 2) + (0.34 * k2 * φ) / ρ, spacingOf(layer) > 5 * a];
  const sr = !wide
    ? sheet.find('s_r', SPACING, BONDED, bonded, 'mm')
    : depth > 0
      ? sheet.find('s_r', SPACING, '1.3·(h − x)', 1.3 * (h - depth), 'mm')
      : sheet.find('s_r', SPACING, WIDE_IN_TENSION, Math.max(bonded, 1.3 * h), 'mm');
  return sheet.find('w', 'Crack width', 's_r·Δε', sr * strain, 'mm');
}

/** The sheet holds σ_s and a. */
export function aciWidth(stress: number, a: number, spacing: number, sheet = BLANK): number {
  sheet.given('s', 'Spacing of the bars', spacing, 'mm');
  return sheet.find(
    'w',
    'Crack width',
    '0.0000145·σ_s·(2·a^2·s)^(1/3)',
    1.45e-5 * stress * Math.cbrt(2 * a * a * spacing),
    'mm',
  );
}
