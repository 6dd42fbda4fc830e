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
import { eitherWay, type Rule } from '../rule';
import { MM, MPA, type Sheet } from '../sheet';
import { isUltimate } from '../situations';
import { addedEccentricity, longitudinalSteel, momentResistance, tubeOf, type Rectangle } from './beam';
import { materialsOf, strutStrength, type Materials } from './materials';

/** What the bars' rules set their needs against, in mm² and mm² per mm. */
export interface Cage {
  longitudinal: number;
  links: number;
  given: { longitudinal: boolean; links: boolean };
  inset: number;
}

const LINK = 10;
const [LEAST_RATIO, GREATEST_RATIO] = [{ 'EN 1992-1-1': 0.002, 'ACI 313-97': 0.005 }, 0.04];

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

/** In the order longitudinal, links, struts. `lengths` are those of a member that stands free. */
export function beamRules(
  basis: ConcreteBasis,
  { profile, material }: Bar,
  cage: Cage,
  lengths?: Lengths,
): Rule<MemberSite>[] {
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
    notes: [...(cage.given.longitudinal ? [] : [NO_BARS]), ...(lengths?.notes ?? [])],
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
        const slim = free && lengths && N < 0;
        const ey = sheet.given(
          'e_y',
          'Added eccentricity, major axis',
          slim ? addedEccentricity(-N, section, lengths.major / MM, materials) : 0,
          'mm',
        );
        const ez = sheet.given(
          'e_z',
          'Added eccentricity, minor axis',
          slim ? addedEccentricity(-N, turned, lengths.minor / MM, materials) : 0,
          'mm',
        );
        const P = sheet.find('P', 'Compression for the section', '−N/φ', -N / φ, 'N');
        const My = sheet.find(
          'M_Ey',
          'Major moment for the section',
          '(abs(M_y) − N·e_y)/φ',
          (Math.abs(state[BENDS_MAJOR]) - N * ey) / φ,
          'N·mm',
        );
        const Mz = sheet.find(
          'M_Ez',
          'Minor moment for the section',
          '(abs(M_z) − N·e_z)/φ',
          (Math.abs(state[BENDS_MINOR]) - N * ez) / φ,
          'N·mm',
        );
        const area = longitudinalSteel(P, My, Mz, section, materials, LEAST_RATIO[basis.code] * gross);
        sheet.given('A_s', 'Least steel that meets the minimum and the sum below, by trial', area, 'mm²');
        if (sheet.lines) {
          sheet.given('α', "The stress block's force over f_cd·x", materials.α);
          sheet.given('β', "The stress block's centre over x", materials.β);
          const sum =
            My / momentResistance(P, section, area, materials, 'y', sheet) +
            Mz / momentResistance(P, turned, area, materials, 'z', sheet);
          sheet.find('Σ', 'Sum of the moments over their resistances', 'M_Ey/M_Ry + M_Ez/M_Rz', sum);
        }
        const twist = sheet.find(
          'A_T',
          'Steel for torsion',
          'T·u_k/(2·φ·A_k·f_yd)',
          (T * tube.perimeter) / (2 * φ * tube.area * materials.fyd),
          'mm²',
        );
        const capacity = sheet.given(
          'A_prov',
          cage.given.longitudinal ? 'Steel provided' : 'The most steel that fits',
          cage.longitudinal,
          'mm²',
        );
        return sheet.utilisation('(A_s + A_T)/A_prov', (area + twist) / capacity);
      };
    },
  };
  const links: Rule<MemberSite> = {
    ...{ id: 'concrete/links', title: 'Links for shear and torsion', clause: 'EN 1992-1-1 6.2.3, 6.3', ...shears },
    ...{ remedy: 'Add links, or use a larger section.', notes: cage.given.links ? [] : [NO_BARS] },
    at(_, sheet) {
      const [section, { fck, fyd }] = describe(sheet);
      const [{ b, h, a }, tube] = [section, tubeOf(section, sheet)];
      const φ = sheet.given('φ', 'Strength reduction factor', basis.code === 'ACI 313-97' ? 0.85 : 1);
      const least = sheet.find(
        'a_min',
        'Least links',
        '0.08·√(f_ck)·min(b, h)/f_yk',
        (0.08 * Math.sqrt(fck) * Math.min(b, h)) / basis.fyk,
        'mm²/mm',
      );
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
      ...shears,
    },
    at(_, sheet) {
      const [section, materials] = describe(sheet);
      const [{ b, h, a }, tube, strength] = [section, tubeOf(section, sheet), strutStrength(materials, true, sheet)];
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
  return [longitudinal, links, struts];
}
