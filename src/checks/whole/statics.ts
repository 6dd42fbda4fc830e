// The whole silo as a rigid body: overturning and sliding, in kilonewtons and metres.
import { footLevel, isDiscrete } from '../../model/fittings/fittings';
import type { Silo } from '../../model/silo';
import { BLANK } from '../sheet';
import type { Situation } from '../situations';

export interface BaseActions {
  /** What presses down, and what lifts. */
  down: number;
  up: number;
  shear: number;
  moment: number;
}

/** The level on which the silo stands, and the least distance from its axis to a line that it can tip over. */
export function baseOf({ wall, supports, foundation }: Silo): { level: number; arm: number } {
  if (foundation) return { level: foundation.level - foundation.thickness / 2, arm: foundation.outerRadius };
  if (!isDiscrete(supports)) return { level: 0, arm: wall.radius };
  const columns = supports.kind === 'columns';
  return {
    level: columns ? footLevel(supports) : 0,
    arm: (wall.radius + (columns ? supports.offset : 0)) * Math.cos(Math.PI / supports.count),
  };
}

/** Loads of free direction all push the worst way. */
export function baseActions(situation: Situation, level: number): BaseActions {
  const [sums, fixed] = [{ down: 0, up: 0, shear: 0, moment: 0 }, [0, 0, 0, 0]];
  for (const term of [...situation.fixed, ...situation.free.map(([first]) => first)]) {
    const { load, factor } = term;
    const [[x, y, z], [aboutX, aboutY]] = [load.load.force, load.load.moment].map((vector) =>
      vector.map((value) => (factor * value) / 1e3),
    );
    const actions = [x, y, aboutX + level * y, aboutY - level * x];
    // A factor above 1 is for a load that does harm, and adds nothing to what holds the silo down.
    if (z > 0) sums.up += z;
    else sums.down -= z / Math.max(Math.abs(factor), 1);
    if (situation.fixed.includes(term)) actions.forEach((value, i) => (fixed[i] += value));
    else [sums.shear, sums.moment] = [sums.shear + Math.hypot(x, y), sums.moment + Math.hypot(actions[2], actions[3])];
  }
  return {
    ...sums,
    shear: sums.shear + Math.hypot(fixed[0], fixed[1]),
    moment: sums.moment + Math.hypot(fixed[2], fixed[3]),
  };
}

/** In kN, so that a weightless structure fails by a number. */
const FEATHER = 1e-3;

export function overturning({ down, up, moment }: Omit<BaseActions, 'shear'>, arm: number, sheet = BLANK): number {
  const held = sheet.given('V', 'Weight that holds it down, factored', Math.max(down, FEATHER), 'kN');
  sheet.given('U', 'Uplift, factored', up, 'kN');
  sheet.given('M', 'Overturning moment, factored', moment, 'kNm');
  sheet.given('e', 'From the axis to the line that it tips over', arm, 'm');
  return sheet.utilisation('(M + U·e)/(V·e)', (moment + up * arm) / (held * arm));
}

/** `anchored` is the shear that anchors resist. */
export function sliding(
  { down, up, shear }: Omit<BaseActions, 'moment'>,
  friction: number,
  anchored = 0,
  sheet = BLANK,
): number {
  const held = sheet.given('V', 'Weight that holds it down, factored', Math.max(down, FEATHER), 'kN');
  sheet.given('U', 'Uplift, factored', up, 'kN');
  sheet.given('H', 'Horizontal force, factored', shear, 'kN');
  sheet.given('μ', 'Friction at the base', friction);
  sheet.given('R', 'Shear that the anchors resist', anchored, 'kN');
  if (anchored > 0)
    return sheet.utilisation('H/(R + μ·max(V − U, 0))', shear / (anchored + friction * Math.max(held - up, 0)));
  return sheet.utilisation('(H + μ·U)/(μ·V)', (shear + friction * up) / (friction * held));
}
