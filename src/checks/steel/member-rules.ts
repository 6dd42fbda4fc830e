// The buckling checks of a steel column, tie, brace or stiffener.
import type { Stiffeners } from '../../model/fittings/fittings';
import { leastNear } from '../../model/condition/thinning';
import { placeAt, type Place } from '../../model/meridian';
import type { Profile } from '../../model/profiles/profile';
import type { Structure } from '../../model/structure';
import { note } from '../../notes/note';
import { TURN } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import type { Basis } from '../basis';
import type { Lengths } from '../buckling-lengths';
import { AXIAL, BENDS_MAJOR, BENDS_MINOR, readMember, type MemberSite } from '../member-row';
import { towards, type Rule } from '../rule';
import { MM, type Sheet } from '../../notes/sheet';
import { isUltimate } from '../situations';
import { barReduction, beamColumn, bucklingCurves, flexuralBuckling, lateralCurve, lateralReduction } from './bar';
import { heldSpan } from './bays';
import { archStiffness, axialCritical, axialStiffness, sheetingOf, stiffened } from './corrugated';
import { EN_MEMBERS, EN_SILOS_A1 } from '../../notes/standards';
import { squeezing, type MemberSection } from './member-section';
import { radialStiffness } from './plate';
import { flexuralTorsional, tripping } from './torsional-buckling';

export function beamColumnRule(
  γM1: number,
  profile: Profile,
  section: MemberSection,
  lengths: Lengths,
): Rule<MemberSite> {
  const { E, fy, area, effective, shift } = section;
  const [αy, αz] = bucklingCurves(profile);
  const { major, minor, product } = profile.inertia;
  const longest = Math.max(lengths.major, lengths.minor);
  // An angle buckles about its weakest principal axis.
  const least = product === 0 ? minor : (major + minor) / 2 - Math.hypot((major - minor) / 2, product);
  const weakLength = product === 0 ? lengths.minor : longest;
  const twists = profile.shape === 'channel' || profile.shape === 'angle';
  const twisting = twists
    ? flexuralTorsional(profile, E, longest / MM, product === 0 ? lengths.minor / MM : undefined)
    : undefined;
  const modulus = (i: number): number => 1 / Math.max(...effective.map((corner) => Math.abs(corner[i])));
  return {
    id: 'steel/member-buckling',
    title: note('title/member-buckling'),
    clause: `${EN_MEMBERS} 6.3.3`,
    recalled: true,
    remedy: note('remedy/section-or-brace'),
    takes: isUltimate,
    notes: [...lengths.notes, ...section.notes, ...(twists ? [note('steel/twists')] : [])],
    drivers: [towards([AXIAL, -1]), ...section.whole.map(squeezing)],
    at({ free }, sheet) {
      if (!free) return undefined;
      const bar = {
        E: sheet.given('E', 'symbol/elastic-modulus', E, 'MPa'),
        fy: sheet.given('f_y', 'symbol/yield-stress', fy, 'MPa'),
        area: sheet.given('A', section.notes.length > 0 ? 'symbol/effective-area' : 'symbol/area', area, 'mm²'),
      };
      const strength = fy / sheet.given('γ_M1', 'symbol/partial-factor-for-buckling', γM1);
      const Wy = sheet.given('W_y', 'symbol/major-modulus', modulus(1), 'mm³');
      const Wz = sheet.given('W_z', 'symbol/minor-modulus', modulus(2), 'mm³');
      const ey = sheet.given('e_y', 'symbol/major-centroid-shift', Math.abs(shift[0]), 'mm');
      const ez = sheet.given('e_z', 'symbol/minor-centroid-shift', Math.abs(shift[1]), 'mm');
      const weak = { ...bar, inertia: least / MM ** 4, length: weakLength / MM };
      const y = flexuralBuckling(
        { ...bar, inertia: major / MM ** 4, length: lengths.major / MM, α: αy },
        γM1,
        'y',
        sheet,
      );
      const z = flexuralBuckling({ ...weak, α: αz, twisting }, γM1, 'z', sheet);
      const χLT = ['box', 'tube'].includes(profile.shape)
        ? sheet.given('χ_LT', 'symbol/buckling-reduction-factor', 1)
        : lateralReduction({ ...weak, α: lateralCurve(profile) }, profile.torsion / MM ** 4, Wy, sheet);
      return (state) => {
        readMember(state, sheet);
        const N = Math.max(-state[AXIAL], 0);
        const ny = sheet.find('n_y', 'symbol/force-over-resistance', 'max(−N, 0)/N_by', N / y.resistance);
        const nz = sheet.find('n_z', 'symbol/force-over-resistance', 'max(−N, 0)/N_bz', N / z.resistance);
        const my = (Math.abs(state[BENDS_MAJOR]) + N * ey) / (χLT * Wy * strength);
        sheet.find('m_y', 'symbol/moment-over-resistance', '(abs(M_y) + max(−N, 0)·e_y)·γ_M1/(χ_LT·W_y·f_y)', my);
        const mz = (Math.abs(state[BENDS_MINOR]) + N * ez) / (Wz * strength);
        sheet.find('m_z', 'symbol/moment-over-resistance', '(abs(M_z) + max(−N, 0)·e_z)·γ_M1/(W_z·f_y)', mz);
        return beamColumn(ny, nz, my, mz, y.λ, z.λ, sheet);
      };
    },
  };
}

/** Curve c. */
const STIFFENER_CURVE = 0.49;
/** α_x of a stiffened corrugated wall: EN 1993-4-1 5.3.4.3.3. */
const WALL_ALPHA = 0.8;

/** A strut on the springs of the sheet. The sheet holds E. */
function strutCritical(set: Stiffeners, { segment, r }: Place, t: number, E: number, sheet: Sheet): number {
  const sheeting = sheetingOf(segment, t);
  const spacing = sheet.given('d_s', 'symbol/spacing-of-stiffeners', (TURN * r) / MM / set.count, 'mm');
  const I = sheet.given('I', 'symbol/stiffener-second-moment', radialStiffness(set) / E, 'mm⁴');
  sheet.given('D_y', 'symbol/sheet-hoop-bending', sheeting.Dy, 'N·mm');
  const K = sheet.given('K', 'symbol/stiffness-sheet-arch', archStiffness(sheeting, r / MM, spacing), 'MPa');
  const length = sheet.find('L_e', 'symbol/buckling-length', 'π·(E·I/K)^0.25', Math.PI * ((E * I) / K) ** 0.25, 'mm');
  const flexural = sheet.find(
    'N_cr',
    'symbol/critical-force',
    'π^2·E·I/L_e^2',
    (Math.PI ** 2 * E * I) / length ** 2,
    'N',
  );
  if (set.facing !== 'depth' || !['I', 'channel'].includes(set.profile.shape)) return flexural;
  const twisting = tripping(set.profile, E, (4 * sheeting.Dy) / spacing);
  sheet.given('N_crT', 'symbol/critical-force-with-twisting', twisting, 'N');
  return sheet.find('N_cr', 'symbol/critical-force', 'min(N_cr, N_crT)', Math.min(flexural, twisting), 'N');
}

export function stiffenerRule(
  basis: Basis,
  { segments }: Structure,
  set: Stiffeners,
  section: MemberSection,
): Rule<MemberSite> {
  const { silo } = basis;
  const { γM1, corrosion } = basis.steel();
  const cylinder = segments.filter(({ dr }) => dr === 0);
  const known = new Map<string, number>();
  /** The force in one stiffener at which they all buckle with the sheet. The strut's neighbours do not move. */
  const wallCritical = ({ segment, r, z }: Place, t: number): number =>
    cached(known, `${cylinder.indexOf(segment)} ${t}`, () => {
      const wall = stiffened(sheetingOf(segment, t), segment.stiffeners ?? [set], r / MM);
      const length = heldSpan(silo, (z + (segment.start.z + segment.end.z) / 2) / 2) ?? (2 * silo.wall.height) / MM;
      return (axialCritical(wall, r / MM, length, set.count / 2) * axialStiffness(set)) / wall.Cx;
    });
  return {
    id: 'steel/stiffener-buckling',
    title: note('title/buckling-of-stiffener'),
    clause: `${EN_SILOS_A1} 5.3.4.3.4`,
    recalled: true,
    remedy: note('remedy/section-or-stiffeners'),
    takes: isUltimate,
    drivers: [towards([AXIAL, -1])],
    notes: [note(silo.wall.corrugation ? 'steel/stiffener-on-sheet' : 'steel/stiffener-on-plate'), ...section.notes],
    at({ z }, sheet) {
      // Just inside the set, so that its end is judged with its own sheet.
      const place = placeAt(cylinder, { r: silo.wall.radius, z: Math.min(Math.max(z, set.from + MM), set.to - MM) });
      const E = sheet.given('E', 'symbol/elastic-modulus', section.E, 'MPa');
      const fy = sheet.given('f_y', 'symbol/yield-stress', section.fy, 'MPa');
      const area = sheet.given(
        'A',
        section.notes.length > 0 ? 'symbol/effective-area' : 'symbol/area',
        section.area,
        'mm²',
      );
      const t = sheet.given('t', 'symbol/thickness-less-corrosion', leastNear(place) / MM - corrosion, 'mm');
      const critical = strutCritical(set, place, t, E, sheet);
      const λ = sheet.find('λ_y', 'symbol/slenderness', '√(A·f_y/N_cr)', Math.sqrt((area * fy) / critical));
      const strut = barReduction(λ, STIFFENER_CURVE, 'y', sheet) * area * fy;
      let resistance = sheet.find('N_bRk', 'symbol/buckling-resistance', 'χ_y·A·f_y', strut, 'N');
      if (place.segment.corrugation) {
        const whole = sheet.given('N_crW', 'symbol/wall-critical-force', wallCritical(place, t), 'N');
        resistance = sheet.find(
          'N_bRk',
          'symbol/buckling-resistance',
          'min(N_bRk, 0.8·N_crW)',
          Math.min(strut, WALL_ALPHA * whole),
          'N',
        );
      }
      const NRd = resistance / sheet.given('γ_M1', 'symbol/partial-factor-for-buckling', γM1);
      return (state) =>
        sheet.utilisation('−N·γ_M1/N_bRk', -sheet.given('N', 'symbol/axial-force', state[AXIAL], 'N') / NRd);
    },
  };
}
