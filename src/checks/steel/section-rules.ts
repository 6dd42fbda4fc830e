// The checks of a steel member's cross-section.
import type { Profile } from '../../model/profiles/profile';
import { torsionModulus } from '../../model/profiles/strength';
import { note } from '../../notes/note';
import {
  AXIAL,
  BENDS_MAJOR,
  BENDS_MINOR,
  readMember,
  SHEAR_MAJOR,
  SHEAR_MINOR,
  TORSION,
  type MemberSite,
} from '../member-row';
import { eitherWay, type Rule } from '../rule';
import { MM, type Sheet } from '../../notes/sheet';
import { isUltimate } from '../situations';
import { ENDLESS } from './bays';
import { QUALITY } from './buckling-curve';
import { EN_MEMBERS, EN_PLATES } from '../../notes/standards';
import { shearReduction } from './hoop-and-shear';
import { squeezing, type Corner, type MemberSection } from './member-section';

/** Of a web with no stiffeners, by EN 1993-1-5 5.3, or of a slender tube as a shell. */
function webReduction({ shape, depth, width, web = 0, flange = 0 }: Profile, { E, fy, notes }: MemberSection): number {
  if (shape === 'tube' && notes.length > 0)
    return shearReduction({ r: depth / 2 / MM, t: web / MM, length: (ENDLESS * depth) / MM, E, fy }, QUALITY.C.α);
  if (!['I', 'channel', 'box'].includes(shape)) return 1;
  const height = (shape === 'box' ? Math.max(depth, width) : depth) - 2 * flange;
  return Math.min((0.83 * 86.4 * web * Math.sqrt(235 / fy)) / height, 1);
}

/** The shear stress over its resistance. The sheet holds f_y and γ_M0. */
function shearRatio(
  profile: Profile,
  section: MemberSection,
  γM0: number,
  sheet: Sheet,
): (state: Float64Array) => number {
  const Az = sheet.given('A_vz', 'symbol/depth-shear-area', profile.shearArea.major / MM ** 2, 'mm²');
  const Ay = sheet.given('A_vy', 'symbol/width-shear-area', profile.shearArea.minor / MM ** 2, 'mm²');
  const Wt = sheet.given('W_t', 'symbol/torsion-modulus', torsionModulus(profile) / MM ** 3, 'mm³');
  const χ = sheet.given('χ_w', 'symbol/reduction-buckling-shear', webReduction(profile, section));
  const resistance = (χ * section.fy) / (Math.sqrt(3) * γM0);
  return (state) => {
    const Vz = sheet.given('V_z', 'symbol/shear-along-depth', state[SHEAR_MAJOR], 'N') / Az;
    const Vy = sheet.given('V_y', 'symbol/shear-along-width', state[SHEAR_MINOR], 'N') / Ay;
    const T = sheet.given('T', 'symbol/torque', Math.abs(state[TORSION]), 'N·mm');
    const τ = Math.sqrt(Vz * Vz + Vy * Vy) + T / Wt;
    sheet.find('τ', 'symbol/shear-stress', '√((V_z/A_vz)^2 + (V_y/A_vy)^2) + T/W_t', τ, 'MPa');
    return sheet.find('u_V', 'symbol/shear-stress-ratio', '√(3)·τ·γ_M0/(χ_w·f_y)', τ / resistance);
  };
}

/** The worst stress: a tension on the whole section, or a compression on the effective one. */
function normalStress({ whole, effective, shift }: MemberSection, state: Float64Array, sheet: Sheet): number {
  const N = state[AXIAL];
  const compression = Math.max(-N, 0);
  let σ = 0;
  let worst: Corner = whole[0];
  let shifted = false;
  for (const corner of whole) {
    const here = corner[0] * N + corner[1] * state[BENDS_MAJOR] + corner[2] * state[BENDS_MINOR];
    if (Math.abs(here) <= Math.abs(σ)) continue;
    σ = here;
    worst = corner;
  }
  const My = state[BENDS_MAJOR] + compression * shift[0];
  const Mz = state[BENDS_MINOR] + compression * shift[1];
  if (effective !== whole)
    for (const corner of effective) {
      const here = corner[0] * N + corner[1] * My + corner[2] * Mz;
      if (-here <= Math.abs(σ)) continue;
      σ = here;
      worst = corner;
      shifted = true;
    }
  if (!sheet.lines) return σ;
  sheet.given('A', shifted ? 'symbol/effective-area' : 'symbol/area', 1 / worst[0], 'mm²');
  sheet.given('c_y', 'symbol/unit-major-stress', worst[1], '1/mm³');
  sheet.given('c_z', 'symbol/unit-minor-stress', worst[2], '1/mm³');
  if (!shifted) return sheet.find('σ', 'symbol/corner-stress', 'N/A + c_y·M_y + c_z·M_z', σ, 'MPa');
  sheet.given('e_y', 'symbol/major-centroid-shift', shift[0], 'mm');
  sheet.given('e_z', 'symbol/minor-centroid-shift', shift[1], 'mm');
  return sheet.find(
    'σ',
    'symbol/corner-stress',
    'N/A + c_y·(M_y + max(−N, 0)·e_y) + c_z·(M_z + max(−N, 0)·e_z)',
    σ,
    'MPa',
  );
}

const SHEARED = [SHEAR_MAJOR, SHEAR_MINOR, TORSION].flatMap((index) => eitherWay([index, 1]));

export function sectionRules(γM0: number, profile: Profile, section: MemberSection): Rule<MemberSite>[] {
  const { fy, whole, notes } = section;
  const shared = {
    clause: notes.length > 0 ? `${EN_MEMBERS} 6.2; ${EN_PLATES} 4.4` : `${EN_MEMBERS} 6.2`,
    recalled: true,
    remedy: note('remedy/larger-section'),
    takes: isUltimate,
  };
  const shearOn = (sheet: Sheet): ((state: Float64Array) => number) => {
    sheet.given('f_y', 'symbol/yield-stress', fy, 'MPa');
    return shearRatio(profile, section, sheet.given('γ_M0', 'symbol/partial-factor-for-yielding', γM0), sheet);
  };
  const normal: Rule<MemberSite> = {
    ...shared,
    id: 'steel/section',
    title: note('title/section'),
    notes: [note('steel/elastic-section'), ...notes],
    drivers: [
      ...whole.flatMap((corner) => [squeezing(corner), squeezing(corner.map((factor) => -factor))]),
      ...SHEARED,
    ],
    at(_, sheet) {
      const shearOf = shearOn(sheet);
      return (state) => {
        const shear = shearOf(state);
        readMember(state, sheet);
        const stress = (Math.abs(normalStress(section, state, sheet)) * γM0) / fy;
        sheet.find('u_N', 'symbol/normal-stress-ratio', 'abs(σ)·γ_M0/f_y', stress);
        // 6.2.8 and 6.2.10, solved for the load: shear beyond half its resistance takes (2 u_V − 1)² off the strength.
        if (2 * shear <= stress) return sheet.utilisation('u_N', stress);
        return sheet.utilisation('4·u_V^2/(4·u_V − u_N)', (4 * shear * shear) / (4 * shear - stress));
      };
    },
  };
  const shear: Rule<MemberSite> = {
    ...shared,
    id: 'steel/section-shear',
    title: note('title/section-shear-torsion'),
    drivers: SHEARED,
    at(_, sheet) {
      const shearOf = shearOn(sheet);
      return (state) => sheet.utilisation('u_V', shearOf(state));
    },
  };
  return [normal, shear];
}
