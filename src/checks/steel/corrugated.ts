// Corrugated walls and their stiffeners: EN 1993-4-1 4.4 and 5.3.4.
import { BLANK, type Sheet } from '../sheet';

/** `d` runs from crest to trough, and `g` is the sheet's length over the height that it covers. */
export interface Sheeting {
  E: number;
  ν: number;
  t: number;
  d: number;
  g: number;
}

/** The sheet holds E, t and d. */
export function hoopRigidity({ E, t, d }: Pick<Sheeting, 'E' | 't' | 'd'>, sheet = BLANK): number {
  return sheet.find('D_y', 'Bending stiffness along the corrugations', '0.13·E·t·d^2', 0.13 * E * t * d * d, 'N·mm');
}

/** A stiffener as a strut on the springs of the sheeting, which spans to its neighbours. The sheet holds E and D_y. */
export function strutResistance(
  E: number,
  I: number,
  Dy: number,
  spacing: number,
  squash: number,
  sheet = BLANK,
): number {
  sheet.given('I', 'Second moment for bending away from the wall', I, 'mm⁴');
  sheet.given('d_s', 'Spacing of the stiffeners', spacing, 'mm');
  sheet.given('N_pl', 'Squash load', squash, 'N');
  const K = sheet.find('K', 'Stiffness of the sheeting', '6·D_y/d_s^3', (6 * Dy) / spacing ** 3, 'MPa');
  return sheet.find(
    'N_bRk',
    'Buckling resistance',
    'min(2·√(E·I·K), N_pl)',
    Math.min(2 * Math.sqrt(E * I * K), squash),
    'N',
  );
}

/** The stiffeners' area and second moment, per length of wall. Their offset is left out. */
export interface Ribs {
  area: number;
  inertia: number;
  /** How many there are. A buckle whose nodes lie on them gets no help from them. */
  count: number;
}

/** A length between pinned ends, and the bending stiffness per length of the rings within it. */
export interface Span {
  length: number;
  rings: number;
}

const WAVES = Array.from({ length: 200 }, (_, i) => i + 2);

/** An orthotropic cylinder under an even pressure, in one half wave by `j` whole ones. The sheet holds E, t and d. */
function pressureOf(
  sheeting: Sheeting,
  ribs: Omit<Ribs, 'count'>,
  r: number,
  { length, rings }: Span,
  waves: readonly number[],
  sheet: Sheet,
): number {
  const { E, ν, t, d, g } = sheeting;
  sheet.given('r', 'Radius', r, 'mm');
  sheet.given('ℓ', 'Length between the ends that are held round', length, 'mm');
  sheet.given('ν', "Poisson's ratio", ν);
  sheet.given('g', "The sheet's length over its height", g);
  sheet.given('a_s', "The stiffeners' area per length", ribs.area, 'mm');
  sheet.given('i_s', "The stiffeners' second moment per length", ribs.inertia, 'mm³');
  const Cx = sheet.find(
    'C_x',
    'Stretching stiffness across the corrugations',
    'E·(2·t^3/(3·d^2) + a_s)',
    E * ((2 * t ** 3) / (3 * d * d) + ribs.area),
    'N/mm',
  );
  const Cy = sheet.find('C_y', 'Stretching stiffness along the corrugations', 'E·t·g', E * t * g, 'N/mm');
  const Cxy = sheet.find('C_xy', 'Shear stiffness', 'E·t/(2·(1 + ν)·g)', (E * t) / (2 * (1 + ν) * g), 'N/mm');
  const Dx = sheet.find(
    'D_x',
    'Bending stiffness across the corrugations',
    'E·(t^3/(12·(1 − ν^2)·g) + i_s)',
    E * (t ** 3 / (12 * (1 - ν * ν) * g) + ribs.inertia),
    'N·mm',
  );
  let Dy = hoopRigidity(sheeting, sheet);
  if (rings > 0) {
    sheet.given('D_r', "The rings' bending stiffness per length", rings, 'N·mm');
    Dy = sheet.find('D_y', 'Bending stiffness along the corrugations', 'D_y + D_r', Dy + rings, 'N·mm');
  }
  const ω = sheet.find('ω', 'Wave number along the wall', 'π·r/ℓ', (Math.PI * r) / length);
  const pressure = (j: number): number =>
    ((Dx * ω ** 4 + Dy * (j * j - 1) ** 2) / r ** 3 + ω ** 4 / (r * (ω ** 4 / Cy + (ω * j) ** 2 / Cxy + j ** 4 / Cx))) /
    (j * j);
  const j = waves.reduce((a, b) => (pressure(b) < pressure(a) ? b : a));
  sheet.given('j', 'Waves round the wall that give the least pressure', j);
  const formula = '((D_x·ω^4 + D_y·(j^2 − 1)^2)/r^3 + ω^4/(r·(ω^4/C_y + (ω·j)^2/C_xy + j^4/C_x)))/j^2';
  return sheet.find('p_cr', 'Critical even pressure', formula, pressure(j), 'MPa');
}

/** The least over the spans, with the stiffeners and between them. The sheet holds E, t and d. */
export function orthotropicPressure(
  sheeting: Sheeting,
  ribs: Ribs,
  r: number,
  spans: readonly Span[],
  sheet = BLANK,
): number {
  const between = WAVES.map((j) => Math.max(Math.ceil(((j - 1) * ribs.count) / 2), 2));
  const modes = spans.flatMap((span) => [
    (on: Sheet): number => pressureOf(sheeting, ribs, r, span, WAVES, on),
    (on: Sheet): number => pressureOf(sheeting, { area: 0, inertia: 0 }, r, span, ribs.count > 0 ? between : WAVES, on),
  ]);
  const pressures = modes.map((mode) => mode(BLANK));
  return modes[pressures.indexOf(Math.min(...pressures))](sheet);
}
