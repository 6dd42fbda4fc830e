// A rectangular column or ring beam, with its bars spread evenly round it: EN 1992-1-1 5.8, 6.1, 6.2.3 and 6.3.
import { BLANK } from '../sheet';
import { Es, type Materials } from './materials';

/** `h` lies in the plane of bending, and `a` runs from each face to the centre of the bars. */
export interface Rectangle {
  b: number;
  h: number;
  a: number;
}

/** The shares of the bars at the compressed face, at mid-depth and at the other face. */
const SHARES = [3 / 8, 1 / 4, 3 / 8];

function barStresses(x: number, { h, a }: Rectangle, { fyd, εcu }: Materials): number[] {
  return [a, h / 2, h - a].map((depth) => Math.max(Math.min((Es * εcu * (x - depth)) / x, fyd), -fyd));
}

/** The compression and the moment with the neutral axis at x. */
function resultants(x: number, section: Rectangle, area: number, materials: Materials): [number, number] {
  const [{ b, h, a }, { α, β, fcd }, σ] = [section, materials, barStresses(x, section, materials)];
  const block = α * fcd * b * x;
  return [
    block + area * (SHARES[0] * σ[0] + SHARES[1] * σ[1] + SHARES[2] * σ[2]),
    block * (h / 2 - β * x) + area * SHARES[0] * (σ[0] - σ[2]) * (h / 2 - a),
  ];
}

/**
 * Under the compression P; zero if the section cannot carry it. Once all is compressed, the resistance falls in a
 * straight line to the squash load. The sheet holds f_cd, α, β, a and A_s.
 */
export function momentResistance(
  P: number,
  section: Rectangle,
  area: number,
  materials: Materials,
  axis = 'y',
  sheet = BLANK,
): number {
  const [{ b, h }, { fcd, fyd }] = [section, materials];
  const [[Ph, Mh], squash] = [resultants(h, section, area, materials), b * h * fcd + area * Math.min(fyd, 0.002 * Es)];
  if (P >= Ph || P <= -area * fyd)
    return sheet.given(
      `M_R${axis}`,
      'Moment resistance',
      P < 0 ? 0 : Math.max((Mh * (squash - P)) / (squash - Ph), 0),
      'N·mm',
    );
  let [low, x] = [0, h];
  for (let halving = 0; halving < 24; halving++) {
    const middle = (low + x) / 2;
    if (resultants(middle, section, area, materials)[0] < P) low = middle;
    else x = middle;
  }
  const moment = resultants(x, section, area, materials)[1];
  if (!sheet.lines) return moment;
  const [σ, [width, depth]] = [barStresses(x, section, materials), axis === 'y' ? 'bh' : 'hb'];
  sheet.given('x', 'Depth of compression, by equilibrium', x, 'mm');
  sheet.given('σ_1', 'Stress in the compressed bars', σ[0], 'MPa');
  sheet.given('σ_3', 'Stress in the opposite bars', σ[2], 'MPa');
  return sheet.find(
    `M_R${axis}`,
    'Moment resistance',
    `α·f_cd·${width}·x·(${depth}/2 − β·x) + 0.375·A_s·(σ_1 − σ_3)·(${depth}/2 − a)`,
    moment,
    'N·mm',
  );
}

/** The least area, from `least` up, with which the two moments' shares of their resistances add up to 1 at most. */
export function longitudinalSteel(
  P: number,
  My: number,
  Mz: number,
  section: Rectangle,
  materials: Materials,
  least = 0,
): number {
  const turned = { ...section, b: section.h, h: section.b };
  const suffices = (area: number): boolean => {
    const major = momentResistance(P, section, area, materials);
    return major > 0 && My / major + (Mz > 0 ? Mz / momentResistance(P, turned, area, materials) : 0) <= 1;
  };
  if (suffices(least)) return least;
  let [low, high] = [least, Math.max(2 * least, 1e-3 * section.b * section.h)];
  for (let doubling = 0; doubling < 20 && !suffices(high); doubling++) [low, high] = [high, 2 * high];
  for (let halving = 0; halving < 14; halving++) {
    const middle = (low + high) / 2;
    if (suffices(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The imperfection, and the second-order deflection of 5.8.8 if the column is slender, but at least that of 6.1(4). */
export function addedEccentricity(P: number, { b, h, a }: Rectangle, length: number, { fcd, fyd }: Materials): number {
  const slender = (length * Math.sqrt(12)) / h > 10.78 / Math.sqrt(P / (b * h * fcd));
  return Math.max(length / 400 + (slender ? (fyd / Es / (0.45 * (h - a))) * (length ** 2 / 10) : 0), h / 30, 20);
}

/** The thin-walled tube that carries torsion. The sheet holds b, h and a. */
export function tubeOf({ b, h, a }: Rectangle, sheet = BLANK): { wall: number; area: number; perimeter: number } {
  const wall = sheet.find(
    't_ef',
    'Wall of the tube in torsion',
    'min(max(b·h/(2·(b + h)), 2·a), b/2, h/2)',
    Math.min(Math.max((b * h) / (2 * (b + h)), 2 * a), b / 2, h / 2),
    'mm',
  );
  return {
    wall,
    area: sheet.find('A_k', 'Area that it encloses', '(b − t_ef)·(h − t_ef)', (b - wall) * (h - wall), 'mm²'),
    perimeter: sheet.find('u_k', 'Its perimeter', '2·(b + h − 2·t_ef)', 2 * (b + h - 2 * wall), 'mm'),
  };
}
