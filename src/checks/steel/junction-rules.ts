// The checks of the ring that a steel hopper forms with the wall.
import type { Ring } from '../../model/fittings/fittings';
import { leastNear } from '../../model/condition/thinning';
import { placeOn, SAME_LENGTH, type Place, type Segment } from '../../model/meridian';
import { topIsHeldRound } from '../../model/roundness';
import type { Structure } from '../../model/structure';
import { note } from '../../notes/note';
import { DEGREE } from '../../numerics/angles';
import type { Basis } from '../basis';
import { inapplicable, required, type DesignForce, type Name, type Requirement } from '../check';
import type { Context } from '../context';
import { designForces } from '../design-forces';
import type { RingJudge } from '../ring-judge';
import type { Measure, Rule } from '../rule';
import { BLANK, MM, MPA, type Sheet } from '../../notes/sheet';
import { M_MERIDIONAL, N_MERIDIONAL, N_SHEAR, P_ABOVE, P_OTHER, P_SOLID, type ShellSite } from '../shell-row';
import { isUltimate } from '../situations';
import { EN_SILOS } from '../../notes/standards';
import { isPlate } from './bar';
import { hopperTension, pulling } from './hopper';
import {
  describeJunction,
  elasticSection,
  inPlaneStress,
  outOfPlaneStress,
  plasticSection,
  ringStress,
  type Junction,
  type Section,
} from './junction';

const ringsAt = ({ rings = [] }: Structure, { r, z }: Place): Ring[] =>
  rings.filter(({ at }) => Math.hypot(at.r - r, at.z - z) < SAME_LENGTH);

function platesAt({ segments }: Structure): Record<'wall' | 'skirt' | 'hopper', Segment | undefined> {
  return {
    wall: segments.find(({ part }) => part === 'wall'),
    skirt: segments.findLast(({ part }) => part === 'skirt'),
    hopper: segments.findLast(({ part }) => part === 'hopper'),
  };
}

/** The hopper's top, if all that meets there is plain steel of known strength. */
export function steelTransition(structure: Structure): Place | undefined {
  const { hopper, wall, skirt } = platesAt(structure);
  if (!hopper || !wall || wall.corrugation) return undefined;
  const top = placeOn(hopper, hopper.length);
  const all = [hopper, wall, skirt ?? wall, ...ringsAt(structure, top)];
  return all.every(({ material }) => material.kind === 'steel' && material.strength) ? top : undefined;
}

const isAnnular = ({ profile, facing }: Ring): boolean =>
  isPlate(profile) && profile[facing] === Math.max(profile.depth, profile.width);

const OUT_OF_PLANE = {
  id: 'steel/transition-out-of-plane',
  title: note('title/ring-out-of-plane'),
  clause: `${EN_SILOS} 8.3.4`,
};

const IN_PLANE = {
  id: 'steel/transition-in-plane',
  title: note('title/ring-in-plane'),
  clause: `${EN_SILOS} 8.3.3`,
};

const COLLAPSE = {
  id: 'steel/transition',
  title: note('title/ring-collapse'),
  clause: `${EN_SILOS} 8.3.2`,
};

function junctionRules(basis: Basis, structure: Structure, top: Place): Rule<ShellSite>[] {
  const { corrosion, γM0, γM1 } = basis.steel();
  const { wall = top.segment, skirt } = platesAt(structure);
  const rings = ringsAt(structure, top);
  const corroded = (place: Place): number => leastNear(place) / MM - corrosion;
  const junction: Junction = {
    r: top.r / MM,
    β: Math.asin(top.segment.dr),
    μ: basis.silo.solid.hopperFriction.upper,
    tc: corroded(placeOn(wall, 0)),
    ts: skirt ? corroded(placeOn(skirt, skirt.length)) : 0,
    th: corroded(top),
    ring: rings.reduce(
      (sum, { profile, facing }) => sum + profile.area / MM ** 2 / (1 + (0.8 * profile[facing]) / top.r),
      0,
    ),
  };
  const materials = [top.segment, wall, skirt ?? wall, ...rings].map(({ material }) => material);
  const fy = Math.min(...materials.map(({ strength = 0 }) => strength)) / MPA;
  const E = wall.material.elasticModulus / MPA;

  const against =
    (section: Section, formula: string, resistance: number, site: ShellSite, sheet: Sheet): Measure =>
    (state) =>
      sheet.utilisation(
        formula,
        ringStress(
          junction,
          section,
          hopperTension(state, site, sheet),
          state[P_ABOVE],
          state[P_SOLID] + state[P_OTHER],
          sheet,
        ) / resistance,
      );
  const buckling =
    (critical: (section: Section, sheet: Sheet) => number): Rule<ShellSite>['at'] =>
    (site, sheet) => {
      describeJunction(junction, sheet);
      sheet.given('E', 'symbol/elastic-modulus', E, 'MPa');
      const section = elasticSection(junction, sheet);
      return against(
        section,
        'σ_θ·γ_M1/σ_cr',
        critical(section, sheet) / sheet.given('γ_M1', 'symbol/partial-factor-for-buckling', γM1),
        site,
        sheet,
      );
    };
  const notes = structure.feet ? [note('steel/junction-on-feet')] : [];
  const shared = {
    recalled: true,
    remedy: note('remedy/transition-ring'),
    takes: isUltimate,
    drivers: pulling(top.segment),
    notes,
  };

  const rules: Rule<ShellSite>[] = [
    {
      ...COLLAPSE,
      ...shared,
      at(site, sheet) {
        describeJunction(junction, sheet);
        const strength =
          sheet.given('f_y', 'symbol/yield-stress', fy, 'MPa') /
          sheet.given('γ_M0', 'symbol/partial-factor-for-yielding', γM0);
        return against(plasticSection(junction, sheet), 'σ_θ·γ_M0/f_y', strength, site, sheet);
      },
    },
  ];
  // 8.3.3: a hopper of more than 10° keeps the ring round, with a cylinder that is tall or is itself held round.
  const isTall = (height: number, t: number): boolean => t > 0 && height / MM > 10 * Math.sqrt(junction.r * t);
  const { silo } = basis;
  const held = isTall(silo.wall.height - top.z, junction.tc) || isTall(top.z, junction.ts) || topIsHeldRound(silo);
  if (junction.β <= 10 * DEGREE || !held) {
    const own = rings.reduce(
      (sum, { profile, facing }) => sum + profile.inertia[facing === 'depth' ? 'major' : 'minor'] / MM ** 4,
      0,
    );
    const rg = Math.max(top.r, ...rings.map(({ offset }) => top.r + offset.r)) / MM;
    rules.push({
      ...IN_PLANE,
      ...shared,
      at: buckling(({ lc, lh, area }, sheet) => {
        const plates = (junction.th * lh ** 3 * Math.sin(junction.β) ** 2 + lc * junction.tc ** 3) / 12;
        return inPlaneStress(E, own + plates, area, rg, sheet);
      }),
    });
  }
  const annular = rings.find(isAnnular);
  if (annular) {
    const [tp, b] = [annular.profile.depth / MM, annular.profile.width / MM].sort((first, second) => first - second);
    rules.push({
      ...OUT_OF_PLANE,
      ...shared,
      at: buckling((_, sheet) => outOfPlaneStress(junction, E, b, tp, sheet)),
    });
  }
  return rules;
}

/** The hopper's forces per length of its top, and the compression that its tension puts into a ring there. */
function jointForces({ search }: RingJudge, top: Place): DesignForce[] {
  const forces = designForces(search, [
    { kind: 'tension', unit: 'N/m', indices: [N_MERIDIONAL], size: 1 / MM },
    { kind: 'shear', unit: 'N/m', indices: [N_SHEAR], size: 1 / MM },
    { kind: 'moment', unit: 'N·m/m', indices: [M_MERIDIONAL], size: 1 },
  ]);
  const [worst] = search.worst([
    { takes: isUltimate, drivers: pulling(top.segment), at: (site) => (state) => hopperTension(state, site, BLANK) },
  ]);
  if (!worst.peak || worst.peak.value <= 0) return forces;
  const tension = worst.peak.value / MM;
  const combination = search.governing(worst.peak).combination.id;
  return [
    { kind: 'tension', unit: 'N/m', value: tension, combination },
    { kind: 'compression', unit: 'N', value: tension * top.r * top.segment.dr, combination },
    ...forces.filter(({ kind }) => kind !== 'tension'),
  ];
}

/** `top` is the ring at which a steel hopper meets the wall. */
export function judgeTransition({ basis, structure, findings }: Context, judge: RingJudge, top: Place): void {
  const toDesign = (): Requirement => ({ of: 'connections', forces: jointForces(judge, top) });
  if (!steelTransition(structure))
    return findings.add(required(COLLAPSE, 'transition', note('steel/other-junction'), toDesign()));
  const rules = junctionRules(basis, structure, top);
  judge.rules(rules, 'transition');
  const lacks = ({ id }: Name): boolean => !rules.some((rule) => rule.id === id);
  if (lacks(IN_PLANE)) findings.add(inapplicable(IN_PLANE, 'transition', note('steel/ring-kept-round')));
  if (!lacks(OUT_OF_PLANE)) return;
  const open = ringsAt(structure, top).some(({ profile }) =>
    ['I', 'channel', 'angle', 'given'].includes(profile.shape),
  );
  findings.add(
    open
      ? required(OUT_OF_PLANE, 'transition', note('steel/open-ring'), toDesign())
      : inapplicable(OUT_OF_PLANE, 'transition', note('steel/no-outstand')),
  );
}
