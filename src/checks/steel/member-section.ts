// A steel member's section as the rules see it, in newtons and millimetres.
import type { Bar } from '../../model/fittings/fittings';
import { fibresOf, stressFactors, type Profile } from '../../model/profiles/profile';
import { yieldOf } from '../../model/profiles/strength';
import { note, type Note } from '../../notes/note';
import { AXIAL, BENDS_MAJOR, BENDS_MINOR } from '../member-row';
import { towards, type Driver } from '../rule';
import { MM, MPA } from '../../notes/sheet';
import { isPlate } from './bar';
import { effectiveSection } from './effective-section';

/** The stress at a corner, of a unit force and of unit moments. */
export type Corner = number[];

const cornersOf = (profile: Profile): Corner[] =>
  fibresOf(profile).map((fibre) => stressFactors(profile, fibre).map((factor, i) => factor * MM ** (i === 0 ? 2 : 3)));

export const squeezing = ([axial, major, minor]: Corner): Driver =>
  towards([AXIAL, -axial], [BENDS_MAJOR, -major], [BENDS_MINOR, -minor]);

export interface MemberSection {
  E: number;
  fy: number;
  whole: Corner[];
  /** In compression: those of the effective section, which is the whole one unless it is of class 4. */
  effective: Corner[];
  area: number;
  /** The moments of a unit compression about the effective centroid, major and minor. */
  shift: [number, number];
  notes: Note[];
}

/** The shell holds a member that lies on it against the moment from a shift of its centroid. */
export function memberSection(bar: Bar, onShell: boolean): MemberSection {
  const { profile, material } = bar;
  const E = material.elasticModulus / MPA;
  const fy = yieldOf(bar) / MPA;
  // A flat bar that stands free has no plate that could buckle by itself.
  const reduced = isPlate(profile) && !onShell ? undefined : effectiveSection(profile, E, fy);
  const whole = cornersOf(profile);
  const share = (reduced ?? profile).area / profile.area;
  return {
    E,
    fy,
    whole,
    effective: reduced ? cornersOf(reduced) : whole,
    area: (reduced ?? profile).area / MM ** 2,
    shift: reduced && !onShell ? [reduced.shift.z / MM, reduced.shift.y / MM] : [0, 0],
    notes:
      share < 1 ? [note(profile.shape === 'tube' ? 'steel/slender-tube' : 'steel/effective-section', { share })] : [],
  };
}
