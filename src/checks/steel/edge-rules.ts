// Buckling where no code has a rule: of a flat plate, of the eave, and of free edges. These rest on mechanics.
import type { Bar, Opening } from '../../model/fittings/fittings';
import { leastNear, leastThickness } from '../../model/condition/thinning';
import { isFlat, placeOn, SAME_LENGTH, type Place, type Segment } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import { note } from '../../notes/note';
import { TURN } from '../../numerics/angles';
import { inapplicable, missing, type Check } from '../check';
import type { Context } from '../context';
import { areNear } from '../edges';
import { COMPRESSED, greatestCompression } from '../resultants';
import { towards, type Measure, type Rule } from '../rule';
import { MM, MPA, type Sheet } from '../../notes/sheet';
import { THRUST, type ShellSite } from '../shell-row';
import { isUltimate } from '../situations';
import type { SteelBasis } from './basis';
import type { Bay } from './bays';
import { explainedReduction } from './buckling-curve';
import { sheetingOf } from './corrugated';
import { EN_SHELLS } from '../../notes/standards';
import { bucklingPlate } from './external-pressure';
import { criticalPressure } from './hoop-and-shear';
import { InwardPressure } from './inward-pressure';
import { thinnestSite, type Plate } from './plate';

/** These buckles are local or stable, so they take the mildest imperfection factor of EN 1993-4-1. */
export const ALPHA = 0.8;

export const BY_MECHANICS = { clause: `${EN_SHELLS} 8.5.2`, recalled: true, takes: isUltimate };

/** The sheet holds σ_cr, f_y and γ_M1. */
export function resistanceOf(critical: number, fy: number, γM1: number, sheet: Sheet): number {
  const λ = sheet.find('λ', 'symbol/slenderness', '√(f_y/σ_cr)', Math.sqrt(fy / critical));
  const χ = explainedReduction(λ, sheet.given('α', 'symbol/imperfection-factor', ALPHA), 0.4, ['χ', 'λ', 'α'], sheet);
  return sheet.find('σ_Rd', 'symbol/buckling-resistance', 'χ·f_y/γ_M1', (χ * fy) / γM1, 'MPa');
}

export function againstCompression(t: number, resistance: number, sheet: Sheet): Measure {
  return (state) => sheet.utilisation('n_2/(t·σ_Rd)', greatestCompression(state, sheet) / (t * resistance));
}

/** The moment per length and angle with which the cylinder holds a plate's rim, from one side of it. */
function rimSpring({ segments }: Structure, z: number, corrosion: number): number {
  const springs = segments
    .filter(({ dr, start, end }) => dr === 0 && start.z - SAME_LENGTH < z && z < end.z + SAME_LENGTH)
    .map((segment) => {
      const { Dx, Cy } = sheetingOf(segment, thinnestSite(segment).thickness - corrosion);
      return 2 * Dx * (Cy / (4 * Dx * (segment.start.r / MM) ** 2)) ** 0.25;
    });
  return springs.length > 0 ? Math.min(...springs) : 0;
}

/** The greatest compression anywhere counts as if it acted all over the plate, and in every direction. */
export function flatRule(steel: SteelBasis, structure: Structure, segment: Segment): Rule<ShellSite> {
  const radii = structure.segments.flatMap(({ part, start, end }) => (part === segment.part ? [start.r, end.r] : []));
  const outer = Math.max(...radii);
  const critical = (E: number, t: number, sheet: Sheet): number => {
    const ν = sheet.given('ν', 'symbol/poisson-ratio', segment.material.poissonRatio);
    const D = sheet.find(
      'D',
      'symbol/bending-stiffness',
      'E·t^3/(12·(1 − ν^2))',
      (E * t ** 3) / (12 * (1 - ν * ν)),
      'N·mm',
    );
    if (segment.soilModulus) {
      const k = sheet.given('k_s', 'symbol/stiffness-of-soil', (segment.soilModulus * MM) / MPA, 'MPa/mm');
      return sheet.find('σ_cr', 'symbol/critical-stress', '√(k_s·D)/t', Math.sqrt(k * D) / t, 'MPa');
    }
    const a = sheet.given('a', 'symbol/radius', outer / MM, 'mm');
    const ρ = sheet.given('ρ', 'symbol/hole-ratio', Math.min(...radii) / outer);
    const spring = rimSpring(structure, segment.start.z, steel.corrosion);
    const κ = sheet.given('κ', 'symbol/rim-restraint', (spring * a) / D);
    // From 4.2 when pinned to 14.7 when clamped, and down to the 1 − ν² of a narrow ring.
    const k = (4.2 + (10.4 * κ) / (κ + 5)) * (1 - 0.78 * ρ);
    sheet.find('k', 'symbol/buckling-coefficient', '(4.2 + 10.4·κ/(κ + 5))·(1 − 0.78·ρ)', k);
    return sheet.find('σ_cr', 'symbol/critical-stress', 'k·D/(a^2·t)', (k * D) / (a * a * t), 'MPa');
  };
  return {
    ...BY_MECHANICS,
    id: 'steel/flat-buckling',
    title: note('title/buckling-of-flat-plates'),
    remedy: note('remedy/thicken-plate'),
    notes: [note('steel/flat-plate')],
    drivers: COMPRESSED,
    at(site, sheet) {
      const { E, fy } = bucklingPlate(site, steel, sheet);
      // A pad carries force, but does not stiffen the whole plate.
      const t = sheet.given(
        't',
        'symbol/thickness-less-corrosion',
        leastThickness(segment) / MM - steel.corrosion,
        'mm',
      );
      return againstCompression(t, resistanceOf(critical(E, t, sheet), fy, steel.γM1, sheet), sheet);
    },
  };
}

export const EAVE = { id: 'steel/eave', title: note('title/buckling-of-eave') };

/** The plates hold each other, so this is midway between the 0.385 of a hinged outstand and the 1.154 of a clamped one. */
const OUTSTAND = 0.77;

function outstandOf({ profile: { shape, depth, width, web = Math.min(depth, width) } }: Bar): number {
  return shape === 'box' || shape === 'tube' ? 0 : Math.max(depth, width) / web;
}

/** The roof and a steel wall each act with any ring over 0.6·√(rt). */
export function eaveRule(steel: SteelBasis, { segments, rings = [] }: Structure, rim: Place): Rule<ShellSite> {
  const { dr, dz } = rim.segment;
  const wall = segments.findLast(({ part }) => part === 'wall');
  const isSteel = ({ material }: Pick<Segment, 'material'>): boolean => material.kind === 'steel';
  const atEave = rings.filter(
    (ring) => isSteel(ring) && Math.hypot(ring.at.r - rim.r, ring.at.z - rim.z) < SAME_LENGTH,
  );
  const ringArea = atEave.reduce((sum, { profile }) => sum + profile.area / MM ** 2, 0);
  const ofWall = wall && isSteel(wall) ? leastNear(placeOn(wall, wall.length)) / MM - steel.corrosion : 0;
  return {
    ...BY_MECHANICS,
    ...EAVE,
    remedy: note('remedy/eave-ring'),
    notes: [note('steel/eave-ring')],
    drivers: [towards([THRUST, 1])],
    at(site, sheet) {
      const { t, fy, E, radius } = bucklingPlate(site, steel, sheet);
      const r = sheet.given('r', 'symbol/radius', radius, 'mm');
      sheet.angle('φ', 'symbol/slope-of-roof', Math.asin(dz));
      const tc = sheet.given('t_c', 'symbol/thickness-of-wall', ofWall, 'mm');
      sheet.given('A_p', 'symbol/area-of-ring', ringArea, 'mm²');
      const area = ringArea + 0.6 * (t * Math.sqrt((r * t) / dz) + tc * Math.sqrt(r * tc));
      sheet.find('A', 'symbol/acting-area', 'A_p + 0.6·(t·√(r·t/sin(φ)) + t_c·√(r·t_c))', area, 'mm²');
      // Each plate is an outstand from the joint, and so is the web of an open ring.
      const widths = [0.6 * Math.sqrt(r / (t * dz)), tc > 0 && !wall?.corrugation ? 0.6 * Math.sqrt(r / tc) : 0];
      const slenderness = Math.max(...widths, ...atEave.map(outstandOf));
      sheet.given('b_t', 'symbol/outstand-ratio', slenderness);
      const critical = sheet.find(
        'σ_cr',
        'symbol/critical-stress',
        '0.77·E/b_t^2',
        (OUTSTAND * E) / slenderness ** 2,
        'MPa',
      );
      const resistance = resistanceOf(critical, fy, steel.γM1, sheet);
      return (state) => {
        const n = sheet.given('n_r', 'symbol/thrust-along-roof', state[THRUST], 'N/mm');
        const N = sheet.find('N_θ', 'symbol/compression-of-ring', 'r·cos(φ)·n_r', -r * dr * n, 'N');
        return sheet.utilisation('N_θ/(A·σ_Rd)', N / (area * resistance));
      };
    },
  };
}

export const OPENINGS = { id: 'steel/openings', title: note('title/free-edges-of-openings') };

/** A free edge buckles at this share of the classical stress (Nachbar and Hoff, 1962). */
export const FREE_EDGE = 0.38;

export function freeEdgeResistance(
  { t, fy, E, radius, β }: Plate,
  steel: SteelBasis,
  sheet: Sheet,
  share = FREE_EDGE,
): number {
  const r = sheet.given('r', 'symbol/radius-of-equivalent-cylinder', radius / Math.cos(β), 'mm');
  const critical = sheet.find(
    'σ_cr',
    'symbol/critical-stress',
    `${share}·0.605·E·t/r`,
    (share * 0.605 * E * t) / r,
    'MPa',
  );
  return resistanceOf(critical, fy, steel.γM1, sheet);
}

export function openingRule(steel: SteelBasis): Rule<ShellSite> {
  return {
    ...BY_MECHANICS,
    ...OPENINGS,
    remedy: note('remedy/pad-or-thicken'),
    notes: [note('steel/opening-edge')],
    drivers: COMPRESSED,
    at(site, sheet) {
      if (!site.nearOpening) return undefined;
      const plate = bucklingPlate(site, steel, sheet);
      return againstCompression(plate.t, freeEdgeResistance(plate, steel, sheet), sheet);
    },
  };
}

/** An opening wider or taller than this share of the silo's diameter changes how the whole shell buckles. */
const LARGE_OPENING = 1 / 4;

/** What `openingRule` leaves unsaid of a segment's openings. */
export function unjudgedOpenings({ basis }: Context, segment: Segment): Check[] {
  const { openings = [], stiffeners = [], corrugation, part } = segment;
  const { radius } = basis.silo.wall;
  const spacing = (TURN * radius) / Math.max(1, ...stiffeners.map(({ count }) => count));
  const isLarge = ({ halfWidth, halfHeight }: Opening): boolean =>
    Math.max(halfWidth, halfHeight) > LARGE_OPENING * radius || (corrugation !== undefined && 2 * halfWidth > spacing);
  return openings.flatMap((opening) => {
    const near = basis.silo.openings.find((other) => areNear(opening, other));
    if (near) return [missing(OPENINGS, part, note('steel/near-openings', { ids: [opening.id, near.id] }))];
    if (isLarge(opening)) return [missing(OPENINGS, part, note('steel/large-opening', { id: opening.id }))];
    if (corrugation) return [inapplicable(OPENINGS, part, note('steel/opening-in-sheet'))];
    return isFlat(segment) ? [inapplicable(OPENINGS, part, note('steel/opening-in-flat'))] : [];
  });
}

const SAMPLES = 16;

/** A cone with a wide free edge is at least as strong as an endless tube of its greatest radius. */
export function freeEdge({ basis, situations }: Context, segment: Segment, bay: Bay): Check {
  const name = { id: 'steel/free-edge', title: note('title/free-edge-buckling') };
  if (!bay.freeEdge) return inapplicable(name, segment.part, note('steel/edge-held'));
  const places = Array.from({ length: SAMPLES }, (_, i) => placeOn(segment, (segment.length * (i + 0.5)) / SAMPLES));
  const pressure = new InwardPressure(basis.silo, places);
  const peak = situations
    .filter(isUltimate)
    .flatMap((situation) => pressure.in(situation))
    .reduce((most, { even, wind }) => Math.max(most, ...even.map((value, i) => value + wind[i])), 0);
  const r = basis.silo.wall.radius / MM / Math.abs(segment.dz);
  const critical = criticalPressure(segment.material.elasticModulus / MPA, r, bay.hoop.buckle, 0);
  return peak <= (0.5 * critical) / basis.steel().γM1
    ? inapplicable(name, segment.part, note('steel/edge-unloaded'))
    : missing(name, segment.part, note('steel/edge-free'));
}
