// The checks of a concrete column or ring beam. Struts lie at 45°.
import type { Bar } from '../../model/fittings/fittings';
import type { ConcreteBasis } from '../basis';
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
import { eitherWay, towards, type Rule } from '../rule';
import { MM, MPA, type Sheet } from '../sheet';
import { isService, isUltimate } from '../situations';
import {
  addedEccentricity,
  axialResistance,
  longitudinalSteel,
  momentResistance,
  tubeOf,
  type Rectangle,
} from './beam';
import { bendingRatio, materialsOf, strutStrength, type Materials } from './materials';

/** What the bars' rules set their needs against, in mm² and mm² per mm. */
export interface Cage {
  longitudinal: number;
  links: number;
  given: { longitudinal: boolean; links: boolean };
  inset: number;
}

const LINK = 10;
const GREATEST_RATIO = 0.04;

export function cageOf({ cages, cover, barDiameter }: ConcreteBasis, id: string, { profile }: Bar): Cage {
  const cage = cages.findLast(({ member }) => member === id);
  const areaOf = (diameter: number): number => (Math.PI * (diameter / MM) ** 2) / 4;
  return {
    longitudinal: cage ? cage.count * areaOf(cage.diameter) : (GREATEST_RATIO * profile.area) / MM ** 2,
    links: cage?.links
      ? (2 * areaOf(cage.links.diameter) * MM) / cage.links.spacing
      : (GREATEST_RATIO * Math.min(profile.width, profile.depth)) / MM,
    given: { longitudinal: Boolean(cage), links: Boolean(cage?.links) },
    inset: cover + (cage?.links ? cage.links.diameter / MM : LINK) + (cage ? cage.diameter / MM : barDiameter) / 2,
  };
}

const NO_BARS = 'The file gives no bars here, so the steel needed is set against the most that fits.';

const EVEN_BARS = 'The bars are taken as spread evenly round the section.';
const BORROWED = 'The method is that of EN 1992-1-1, with the strengths of ACI.';

/** Of a column if it stands `free`, or else of a beam, on both faces. The sheet holds N, b, h, a and the strengths. */
function leastBars(
  N: number,
  { b, h, a }: Rectangle,
  free: boolean,
  { aci, fck, fyd }: Materials,
  fyk: number,
  sheet: Sheet,
): number {
  const [formula, area] = aci
    ? free
      ? ['0.01·b·h', 0.01 * b * h]
      : ['0.005·b·h', 0.005 * b * h]
    : free
      ? ['max(−0.1·N/f_yd, 0.002·b·h)', Math.max((-0.1 * N) / fyd, 0.002 * b * h)]
      : ['2·max(0.26·0.3·f_ck^(2/3)/f_yk, 0.0013)·b·(h − a)', 2 * bendingRatio(fck, fyk) * b * (h - a)];
  return sheet.find('A_min', 'Least steel', formula, area, 'mm²');
}

/** ACI 318 11.5.6.9 holds the shear stress to 5/6·√f'c, and a strut at 45° carries twice that. */
function webStrength(materials: Materials, sheet: Sheet): number {
  if (!materials.aci) return strutStrength(materials, true, sheet);
  const strength = (0.85 * 2 * (5 / 6) * Math.sqrt(materials.fck)) / 0.9;
  return sheet.find('σ_Rd', 'Strength of a cracked strut', '0.85·2·(5/6)·√(f_ck)/0.9', strength, 'MPa');
}

/** A member in tension is listed as not checked, with its stress as a guide. */
function crackWarning({ profile }: Bar): Rule<MemberSite> {
  const [b, h] = [profile.width / MM, profile.depth / MM];
  return {
    ...{
      id: 'concrete/member-cracks',
      title: 'Crack width',
      clause: '',
      recalled: false,
      remedy: '',
      takes: isService,
    },
    drivers: [BENDS_MAJOR, BENDS_MINOR].flatMap((index) =>
      [6, -6].map((weight) => towards([AXIAL, 1], [index, weight / (index === BENDS_MAJOR ? h : b)])),
    ),
    unrated: (stress) =>
      `No rule is built in for a member. Uncracked, its tension in service reaches ${stress.toPrecision(2)} MPa.`,
    at: () => (state) =>
      (state[AXIAL] + (6 * Math.abs(state[BENDS_MAJOR])) / h + (6 * Math.abs(state[BENDS_MINOR])) / b) / (b * h),
  };
}

function mostSteel({ profile }: Bar, { longitudinal }: Cage): Rule<MemberSite> {
  return {
    ...{ id: 'concrete/most-steel', title: 'Most steel', clause: 'EN 1992-1-1 9.5.2', recalled: true },
    ...{ remedy: 'Use a larger section.', takes: isUltimate, drivers: eitherWay([AXIAL, 1]) },
    at(_, sheet) {
      const gross = sheet.given('A_c', 'Area of the section', profile.area / MM ** 2, 'mm²');
      sheet.given('A_prov', 'Steel provided', longitudinal, 'mm²');
      return () => sheet.utilisation('A_prov/(0.04·A_c)', longitudinal / (GREATEST_RATIO * gross));
    },
  };
}

/** In the order longitudinal, links, struts and the rest. `lengths` are those of a member that stands free. */
export function beamRules(basis: ConcreteBasis, bar: Bar, cage: Cage, lengths?: Lengths): Rule<MemberSite>[] {
  const [{ profile, material }, aci] = [bar, basis.code === 'ACI 313-97'];
  const [borrowed, φv] = aci ? [[BORROWED], Math.min(basis.φ, 0.85)] : [[], 1];
  const describe = (sheet: Sheet): [Rectangle, Materials] => [
    {
      b: sheet.given('b', 'Width', profile.width / MM, 'mm'),
      h: sheet.given('h', 'Depth', profile.depth / MM, 'mm'),
      a: sheet.given('a', 'From the face to the centre of the bars', cage.inset, 'mm'),
    },
    materialsOf((material.strength ?? 0) / MPA, basis, sheet),
  ];
  const readShears = (state: Float64Array, sheet: Sheet): number[] => [
    sheet.given('V_z', 'Shear along the depth', Math.abs(state[SHEAR_MAJOR]), 'N'),
    sheet.given('V_y', 'Shear along the width', Math.abs(state[SHEAR_MINOR]), 'N'),
    sheet.given('T', 'Torque', Math.abs(state[TORSION]), 'N·mm'),
  ];
  const shears = {
    recalled: true,
    takes: isUltimate,
    drivers: [SHEAR_MAJOR, SHEAR_MINOR, TORSION].flatMap((index) => eitherWay([index, 1])),
  };

  const longitudinal: Rule<MemberSite> = {
    ...{
      id: 'concrete/longitudinal',
      title: 'Longitudinal steel',
      clause: 'EN 1992-1-1 5.8, 6.1, 6.3',
      recalled: true,
      takes: isUltimate,
    },
    remedy: cage.given.longitudinal ? 'Add bars, or use a larger section.' : 'Use a larger section.',
    notes: [...(cage.given.longitudinal ? [] : [NO_BARS]), EVEN_BARS, ...borrowed, ...(lengths?.notes ?? [])],
    drivers: [AXIAL, BENDS_MAJOR, BENDS_MINOR, TORSION].flatMap((index) => eitherWay([index, 1])),
    at({ free }, sheet) {
      const [section, materials] = describe(sheet);
      const [tube, turned, gross] = [
        tubeOf(section, sheet),
        { ...section, b: section.h, h: section.b },
        section.b * section.h,
      ];
      return (state) => {
        readMember(state, sheet);
        const [N, T] = [state[AXIAL], sheet.given('T', 'Torque', Math.abs(state[TORSION]), 'N·mm')];
        const φ = sheet.given('φ', 'Strength reduction factor', materials.reduction(-N / gross));
        const pressed = free && N < 0;
        const capacity = sheet.given(
          'A_prov',
          cage.given.longitudinal ? 'Steel provided' : 'The most steel that fits',
          cage.longitudinal,
          'mm²',
        );
        const moment = (axis: 'y' | 'z'): number => {
          const [index, plane, length, depth, meaning] =
            axis === 'y'
              ? [BENDS_MAJOR, section, lengths?.major, 'h', 'Major moment for the section']
              : [BENDS_MINOR, turned, lengths?.minor, 'b', 'Minor moment for the section'];
          const M = Math.abs(state[index]);
          if (!pressed) return sheet.find(`M_E${axis}`, meaning, `abs(M_${axis})/φ`, M / φ, 'N·mm');
          const e = addedEccentricity(-N, plane, (length ?? 0) / MM, capacity, materials, axis, sheet);
          const formula = `max(abs(M_${axis}) − N·e_${axis}, −N·max(${depth}/30, 20))/φ`;
          return sheet.find(
            `M_E${axis}`,
            meaning,
            formula,
            Math.max(M - N * e, -N * Math.max(plane.h / 30, 20)) / φ,
            'N·mm',
          );
        };
        const P = sheet.find('P', 'Compression for the section', '−N/φ', -N / φ, 'N');
        const [My, Mz] = [moment('y'), moment('z')];
        const area = longitudinalSteel(
          P,
          My,
          Mz,
          section,
          materials,
          leastBars(N, section, free, materials, basis.fyk, sheet),
        );
        sheet.given('A_s', 'Least steel that meets the minimum and the sum below, by trial', area, 'mm²');
        if (sheet.lines) {
          sheet.given('α', "The stress block's force over f_cd·x", materials.α);
          sheet.given('β', "The stress block's centre over x", materials.β);
          const sum =
            My / momentResistance(P, section, area, materials, 'y', sheet) +
            Mz / momentResistance(P, turned, area, materials, 'z', sheet);
          sheet.find('Σ', 'Sum of the moments over their resistances', 'M_Ey/M_Ry + M_Ez/M_Rz', sum);
          if (aci && P > 0) {
            const most = axialResistance(section, area, materials);
            sheet.find('P_max', 'The most compression allowed', '0.8·(f_cd·(b·h − A_s) + f_yd·A_s)', most, 'N');
          }
        }
        sheet.given('φ_v', 'Strength reduction factor', φv);
        const twist = sheet.find(
          'A_T',
          'Steel for torsion',
          'T·u_k/(2·φ_v·A_k·f_yd)',
          (T * tube.perimeter) / (2 * φv * tube.area * materials.fyd),
          'mm²',
        );
        return sheet.utilisation('(A_s + A_T)/A_prov', (area + twist) / capacity);
      };
    },
  };
  const links: Rule<MemberSite> = {
    ...{ id: 'concrete/links', title: 'Links for shear and torsion', clause: 'EN 1992-1-1 6.2.3, 6.3', ...shears },
    ...{
      remedy: 'Add links, or use a larger section.',
      notes: [
        ...(cage.given.links ? [] : [NO_BARS]),
        'The links carry all the shear, with struts at 45°.',
        ...borrowed,
      ],
    },
    at(_, sheet) {
      const [section, { fck, fyd }] = describe(sheet);
      const [{ b, h, a }, tube] = [section, tubeOf(section, sheet)];
      const φ = sheet.given('φ', 'Strength reduction factor', φv);
      const [formula, stress] = aci ? ['0.35', 0.35] : ['0.08·√(f_ck)', 0.08 * Math.sqrt(fck)];
      const least = sheet.find('a_min', 'Least links', `${formula}·b/f_yk`, (stress * b) / basis.fyk, 'mm²/mm');
      const capacity = sheet.given(
        'a_prov',
        cage.given.links ? 'Steel provided' : 'The most steel that fits',
        cage.links,
        'mm²/mm',
      );
      return (state) => {
        const [Vz, Vy, T] = readShears(state, sheet);
        const flow = Math.max(Vz / (0.9 * (h - a)), Vy / (0.9 * (b - a))) + T / tube.area;
        const needed = sheet.find(
          'a_w',
          'Links needed, both legs',
          '(max(V_z/(0.9·(h − a)), V_y/(0.9·(b − a))) + T/A_k)/(φ·f_yd)',
          flow / (φ * fyd),
          'mm²/mm',
        );
        return sheet.utilisation('max(a_w, a_min)/a_prov', Math.max(needed, least) / capacity);
      };
    },
  };
  const struts: Rule<MemberSite> = {
    ...{
      id: 'concrete/web',
      title: 'Struts in shear and torsion',
      clause: 'EN 1992-1-1 6.3.2',
      remedy: 'Use a larger section.',
      notes: borrowed,
      ...shears,
    },
    at(_, sheet) {
      const [section, materials] = describe(sheet);
      const [{ b, h, a }, tube, strength] = [section, tubeOf(section, sheet), webStrength(materials, sheet)];
      return (state) => {
        const [Vz, Vy, T] = readShears(state, sheet);
        const σ = (2 * Vz) / (0.9 * b * (h - a)) + (2 * Vy) / (0.9 * h * (b - a)) + T / (tube.area * tube.wall);
        sheet.find(
          'σ_c',
          'Stress in the struts',
          '2·V_z/(0.9·b·(h − a)) + 2·V_y/(0.9·h·(b − a)) + T/(A_k·t_ef)',
          σ,
          'MPa',
        );
        return sheet.utilisation('σ_c/σ_Rd', σ / strength);
      };
    },
  };
  return [longitudinal, links, struts, crackWarning(bar), ...(cage.given.longitudinal ? [mostSteel(bar, cage)] : [])];
}
