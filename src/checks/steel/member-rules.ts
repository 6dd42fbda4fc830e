// The checks of a steel column, tie, brace, ring, stiffener or frame.
import type { Bar, Stiffeners } from '../../model/fittings/fittings';
import { yieldStress } from '../../model/grades';
import { placeAt, thicknessAt } from '../../model/meridian';
import { fibresOf, stressFactors, type Profile } from '../../model/profiles/profile';
import type { Structure } from '../../model/structure';
import { TURN } from '../../numerics/angles';
import type { Basis } from '../basis';
import type { Lengths } from '../buckling-lengths';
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
import { eitherWay, towards, type Driver, type Rule } from '../rule';
import { MM, MPA } from '../sheet';
import { isUltimate } from '../situations';
import { beamColumn, bucklingCurves, flexuralBuckling, lateralCurve, lateralReduction } from './bar';
import { hoopRigidity, strutResistance } from './corrugated';
import { radialInertia } from './corrugated-rules';

/** For each corner, the stress of a unit force and of unit moments, in newtons and millimetres. */
const cornersOf = (profile: Profile): number[][] =>
  fibresOf(profile).map((fibre) => stressFactors(profile, fibre).map((factor, i) => factor * MM ** (i === 0 ? 2 : 3)));

const squeezing = ([axial, major, minor]: number[]): Driver =>
  towards([AXIAL, -axial], [BENDS_MAJOR, -major], [BENDS_MINOR, -minor]);

/** Torque over the greatest shear stress that it causes. */
function torsionModulus({ shape, depth, width, web = 0, flange = 0, torsion }: Profile): number {
  if (shape === 'box') return 2 * (depth - web) * (width - web) * web;
  return torsion / (shape === 'tube' ? depth / 2 : Math.max(web, flange) || Math.min(depth, width));
}

/** By its thickest plate. A section given by its properties has none. */
function yieldOf({ material, profile: { shape, depth, width, web = 0, flange = 0 } }: Bar): number {
  const solid = shape === 'flat' || shape === 'rectangle';
  return yieldStress(material, solid ? Math.min(depth, width) : Math.max(web, flange));
}

export function sectionRules(basis: Basis, bar: Bar): Rule<MemberSite>[] {
  const { profile } = bar;
  const [fy, { γM0 }, corners] = [yieldOf(bar) / MPA, basis.steel(), cornersOf(profile)];
  const shared = { clause: 'EN 1993-1-1 6.2', recalled: true, remedy: 'Use a larger section.', takes: isUltimate };
  const normal: Rule<MemberSite> = {
    ...{ id: 'steel/section', title: 'Section under axial force and bending', ...shared },
    notes: ['The resistance is the elastic one.'],
    drivers: corners.flatMap((corner) => [squeezing(corner), squeezing(corner.map((factor) => -factor))]),
    at: (_, sheet) => (state) => {
      readMember(state, sheet);
      let [σ, worst] = [0, corners[0]];
      for (const corner of corners) {
        const here = corner[0] * state[AXIAL] + corner[1] * state[BENDS_MAJOR] + corner[2] * state[BENDS_MINOR];
        if (Math.abs(here) > Math.abs(σ)) [σ, worst] = [here, corner];
      }
      sheet.given('A', 'Area', 1 / worst[0], 'mm²');
      sheet.given('c_y', 'Stress of a unit major moment at the worst corner', worst[1], '1/mm³');
      sheet.given('c_z', 'Stress of a unit minor moment there', worst[2], '1/mm³');
      sheet.find('σ', 'Stress there', 'N/A + c_y·M_y + c_z·M_z', σ, 'MPa');
      const strength =
        sheet.given('f_y', 'Yield stress', fy, 'MPa') / sheet.given('γ_M0', 'Partial factor for yielding', γM0);
      return sheet.utilisation('abs(σ)·γ_M0/f_y', Math.abs(σ) / strength);
    },
  };
  const shear: Rule<MemberSite> = {
    ...{ id: 'steel/section-shear', title: 'Section in shear and torsion', ...shared },
    drivers: [SHEAR_MAJOR, SHEAR_MINOR, TORSION].flatMap((index) => eitherWay([index, 1])),
    at(_, sheet) {
      const Az = sheet.given('A_vz', 'Shear area along the depth', profile.shearArea.major / MM ** 2, 'mm²');
      const Ay = sheet.given('A_vy', 'Shear area along the width', profile.shearArea.minor / MM ** 2, 'mm²');
      const Wt = sheet.given('W_t', 'Torsion modulus', torsionModulus(profile) / MM ** 3, 'mm³');
      const strength =
        sheet.given('f_y', 'Yield stress', fy, 'MPa') / sheet.given('γ_M0', 'Partial factor for yielding', γM0);
      return (state) => {
        const Vz = sheet.given('V_z', 'Shear along the depth', state[SHEAR_MAJOR], 'N') / Az;
        const Vy = sheet.given('V_y', 'Shear along the width', state[SHEAR_MINOR], 'N') / Ay;
        const T = sheet.given('T', 'Torque', Math.abs(state[TORSION]), 'N·mm');
        const τ = sheet.find(
          'τ',
          'Shear stress',
          '√((V_z/A_vz)^2 + (V_y/A_vy)^2) + T/W_t',
          Math.sqrt(Vz * Vz + Vy * Vy) + T / Wt,
          'MPa',
        );
        return sheet.utilisation('√(3)·τ·γ_M0/f_y', (Math.sqrt(3) * τ) / strength);
      };
    },
  };
  return [normal, shear];
}

export function beamColumnRule(basis: Basis, { profile, material }: Bar, lengths: Lengths): Rule<MemberSite> {
  const [{ γM1 }, corners, [αy, αz]] = [basis.steel(), cornersOf(profile), bucklingCurves(profile)];
  const { major, minor, product } = profile.inertia;
  // An angle buckles about its weakest principal axis.
  const least = product === 0 ? minor : (major + minor) / 2 - Math.hypot((major - minor) / 2, product);
  const weakLength = product === 0 ? lengths.minor : Math.max(lengths.major, lengths.minor);
  const twists = ['channel', 'angle', 'given'].includes(profile.shape);
  const modulus = (i: number): number => 1 / Math.max(...corners.map((corner) => Math.abs(corner[i])));
  return {
    ...{
      id: 'steel/member-buckling',
      title: 'Buckling under axial force and bending',
      clause: 'EN 1993-1-1 6.3.3',
      recalled: true,
    },
    ...{
      remedy: 'Use a larger section, or brace it.',
      takes: isUltimate,
      notes: [...lengths.notes, ...(twists ? ['Torsional buckling is not checked.'] : [])],
    },
    drivers: [towards([AXIAL, -1]), ...corners.map(squeezing)],
    at({ free }, sheet) {
      if (!free) return undefined;
      const bar = {
        E: sheet.given('E', 'Elastic modulus', material.elasticModulus / MPA, 'MPa'),
        fy: sheet.given('f_y', 'Yield stress', yieldOf({ profile, material }) / MPA, 'MPa'),
        area: sheet.given('A', 'Area', profile.area / MM ** 2, 'mm²'),
      };
      const strength = bar.fy / sheet.given('γ_M1', 'Partial factor for buckling', γM1);
      const Wy = sheet.given('W_y', 'Section modulus, major axis', modulus(1), 'mm³');
      const Wz = sheet.given('W_z', 'Section modulus, minor axis', modulus(2), 'mm³');
      const weak = { ...bar, inertia: least / MM ** 4, length: weakLength / MM };
      const y = flexuralBuckling(
        { ...bar, inertia: major / MM ** 4, length: lengths.major / MM, α: αy },
        γM1,
        'y',
        sheet,
      );
      const z = flexuralBuckling({ ...weak, α: αz }, γM1, 'z', sheet);
      const χLT = ['box', 'tube'].includes(profile.shape)
        ? sheet.given('χ_LT', 'Buckling reduction factor', 1)
        : lateralReduction({ ...weak, α: lateralCurve(profile) }, profile.torsion / MM ** 4, Wy, sheet);
      return (state) => {
        readMember(state, sheet);
        const N = Math.max(-state[AXIAL], 0);
        const ny = sheet.find('n_y', 'Force over resistance', 'max(−N, 0)/N_by', N / y.resistance);
        const nz = sheet.find('n_z', 'Force over resistance', 'max(−N, 0)/N_bz', N / z.resistance);
        const my = sheet.find(
          'm_y',
          'Moment over resistance',
          'abs(M_y)·γ_M1/(χ_LT·W_y·f_y)',
          Math.abs(state[BENDS_MAJOR]) / (χLT * Wy * strength),
        );
        const mz = sheet.find(
          'm_z',
          'Moment over resistance',
          'abs(M_z)·γ_M1/(W_z·f_y)',
          Math.abs(state[BENDS_MINOR]) / (Wz * strength),
        );
        return beamColumn(ny, nz, my, mz, y.λ, z.λ, sheet);
      };
    },
  };
}

/** On a corrugated wall. */
export function stiffenerRule(basis: Basis, { segments }: Structure, set: Stiffeners): Rule<MemberSite> {
  const [{ γM1, corrosion }, r] = [basis.steel(), basis.silo.wall.radius];
  return {
    ...{
      id: 'steel/stiffener-buckling',
      title: 'Buckling of a stiffener',
      clause: 'EN 1993-4-1 5.3.4.3.4',
      recalled: true,
    },
    ...{
      remedy: 'Use a larger section, more stiffeners or a thicker sheet.',
      takes: isUltimate,
      drivers: [towards([AXIAL, -1])],
    },
    notes: ['Each stiffener is a strut on the springs of the sheet, which is on the safe side when they are close.'],
    at({ z }, sheet) {
      const place = placeAt(
        segments.filter(({ dr }) => dr === 0),
        { r, z },
      );
      const { corrugation, material } = place.segment;
      if (!corrugation) return undefined;
      const E = sheet.given('E', 'Elastic modulus', material.elasticModulus / MPA, 'MPa');
      const t = sheet.given('t', 'Thickness, less corrosion', thicknessAt(place) / MM - corrosion, 'mm');
      const Dy = hoopRigidity(
        { E, t, d: sheet.given('d', 'Depth of the corrugations', corrugation.depth / MM, 'mm') },
        sheet,
      );
      const spacing = (TURN * r) / MM / set.count;
      const NRk = strutResistance(E, radialInertia(set), Dy, spacing, set.profile.area * yieldOf(set), sheet);
      const NRd = NRk / sheet.given('γ_M1', 'Partial factor for buckling', γM1);
      return (state) => sheet.utilisation('−N·γ_M1/N_bRk', -sheet.given('N', 'Axial force', state[AXIAL], 'N') / NRd);
    },
  };
}
