// The steel that one face of a strip needs for a force and a moment together: EN 1992-1-1 6.1.
import { BLANK } from '../sheet';
import { Es, type Materials } from './materials';

/** `a` runs from each face to the centre of its bars. */
export interface Strip {
  h: number;
  a: number;
}

const NEEDED = 'Steel needed at this face';

/**
 * In mm² per mm. `force` is positive in tension, and `moment` with this face in tension.
 * The sheet holds them as n and m, with h, a, f_cd and f_yd.
 */
export function faceSteel(force: number, moment: number, { h, a }: Strip, materials: Materials, sheet = BLANK): number {
  const { fcd, fyd, α, β, εcu } = materials;
  const φ = materials.reduction(-force / h);
  let n = force;
  let m = moment;
  if (φ < 1) {
    sheet.given('φ', 'Strength reduction factor', φ);
    n = sheet.find('n', 'Force over the reduction factor', 'n/φ', force / φ, 'N/mm');
    m = sheet.find('m', 'Moment over the reduction factor', 'm/φ', moment / φ, 'N·mm/mm');
  }
  const d = sheet.find('d', 'Effective depth', 'h − a', h - a, 'mm');
  const z = sheet.find('z', 'Distance between the layers', 'h − 2·a', h - 2 * a, 'mm');
  const ms = sheet.find(
    'm_s',
    'Moment about the bars in tension',
    'abs(m) − n·z/2',
    Math.abs(m) - (n * z) / 2,
    'N·mm/mm',
  );
  if (ms <= 0) return sheet.find('a_s', NEEDED, '(n/2 + m/z)/f_yd', (n / 2 + m / z) / fyd, 'mm²/mm');
  const plainDepth = -n / (α * fcd);
  if (n < 0 && plainDepth <= h && Math.abs(m) <= -n * (h / 2 - β * plainDepth))
    return sheet.given('a_s', NEEDED, 0, 'mm²/mm');

  sheet.given('α', "The stress block's force over f_cd·x", α);
  sheet.given('β', "The stress block's centre over x", β);
  const ξlim = sheet.given(
    'ξ_lim',
    'Depth of compression at which the bars just yield, over d',
    εcu / (εcu + fyd / Es),
  );
  const μ = sheet.find('μ', 'Relative moment', 'm_s/(d^2·f_cd)', ms / (d * d * fcd));
  const μlim = sheet.find(
    'μ_lim',
    'The most that needs no bars in compression',
    'α·ξ_lim·(1 − β·ξ_lim)',
    α * ξlim * (1 - β * ξlim),
  );
  if (μ <= μlim) {
    if (m <= 0) return sheet.given('a_s', NEEDED, 0, 'mm²/mm');
    const ξ = sheet.find(
      'ξ',
      'Depth of compression over d',
      '(1 − √(1 − 4·β·μ/α))/(2·β)',
      (1 - Math.sqrt(1 - (4 * β * μ) / α)) / (2 * β),
    );
    return sheet.find('a_s', NEEDED, 'max(α·ξ·d·f_cd + n, 0)/f_yd', Math.max(α * ξ * d * fcd + n, 0) / fyd, 'mm²/mm');
  }
  const F = sheet.find(
    'F',
    'Force in the compressed bars',
    '(μ − μ_lim)·d^2·f_cd/z',
    ((μ - μlim) * d * d * fcd) / z,
    'N/mm',
  );
  // In even compression the concrete crushes at a strain of 0.002.
  const crushed = Math.min(fyd, 0.002 * Es);
  if (m <= 0) {
    const σ = sheet.given(
      'σ_s',
      'Stress in the compressed bars',
      Math.max(Math.min(crushed, Es * εcu * (1 - a / (ξlim * d))), 1),
      'MPa',
    );
    return sheet.find('a_s', NEEDED, 'F/σ_s', F / σ, 'mm²/mm');
  }
  const tension = α * ξlim * d * fcd + F + n;
  if (tension >= 0) return sheet.find('a_s', NEEDED, '(α·ξ_lim·d·f_cd + F + n)/f_yd', tension / fyd, 'mm²/mm');
  sheet.given('σ_s', 'Stress in the compressed bars', crushed, 'MPa');
  return sheet.find(
    'a_s',
    NEEDED,
    'max((−n − h·f_cd)/2 − m/z, 0)/σ_s',
    Math.max((-n - h * fcd) / 2 - m / z, 0) / crushed,
    'mm²/mm',
  );
}
