// Whether the silo stays on its base: overturning, sliding, uplift and anchors.
import { isDiscrete } from '../../model/fittings/fittings';
import { hasGroundFloor } from '../../model/meridian';
import { TURN } from '../../numerics/angles';
import { notMade, type Anchorage, type Heading } from '../check';
import type { Context } from '../context';
import { madeCheck } from '../ledger';
import { towards, type Rule } from '../rule';
import { RowSearch } from '../search';
import { BLANK, showValue, type Sheet } from '../sheet';
import { isService, type Acting, type Situation } from '../situations';
import { baseRow } from './pull';
import { baseActions, baseOf, overturning, sliding, type BaseActions } from './statics';

const shared = { clause: 'EN 1990 6.4.2', recalled: true };
const OVERTURNING: Heading = {
  id: 'silo/overturning',
  title: 'Overturning',
  remedy: 'Anchor it, or widen its base.',
  ...shared,
};
const SLIDING: Heading = { id: 'silo/sliding', title: 'Sliding', remedy: 'Anchor it, or make it heavier.', ...shared };
const ANCHORS: Heading = {
  id: 'silo/anchors',
  title: 'Anchors in tension',
  remedy: 'Use more or stronger anchors.',
  ...shared,
};
const ANCHOR_SHEAR: Heading = { ...ANCHORS, id: 'silo/anchor-shear', title: 'Anchors in shear' };
const UPLIFT: Heading = { id: 'silo/uplift', title: 'Uplift of the foot', remedy: 'Anchor it.', ...shared };

const FRICTION =
  'The friction of a solid that lies on the ground is not counted on to hold the wall down, unless design.frictionHoldsDown says so.';
const amount = (value: number, unit: string): string => `${showValue(Number(value.toPrecision(3)))} ${unit}`;

/** Returns the greatest horizontal force, in kN. */
function judgeRigidBody({ basis, situations, ledger }: Context, count: number): number {
  const [{ silo, keys }, { level, arm }] = [basis, baseOf(basis.silo)];
  const pushed = situations
    .filter(({ limit }) => limit === 'equilibrium')
    .map((situation) => ({ situation, actions: baseActions(situation, level) }));
  if (pushed.length === 0) return 0;
  if (silo.wall.top === 'held') {
    for (const { id, title } of [OVERTURNING, SLIDING])
      ledger.add(notMade(id, title, 'silo', 'What holds the top shares the load, and the file does not describe it.'));
    return 0;
  }
  const [shear, moment] = (['shear', 'moment'] as const).map((key) =>
    Math.max(...pushed.map(({ actions }) => actions[key])),
  );
  const anchors = !silo.foundation && typeof keys.anchors === 'object' ? keys.anchors : undefined;
  const judge = (
    heading: Heading,
    work: (actions: BaseActions, sheet: Sheet) => number,
    beyond: string | undefined,
  ): void => {
    const { situation, actions } = pushed.reduce((a, b) => (work(b.actions, BLANK) > work(a.actions, BLANK) ? b : a));
    const notes = silo.bottom.kind === 'flat' && silo.bottom.support === 'ground' && !silo.foundation ? [FRICTION] : [];
    const check = madeCheck(heading, 'silo', (sheet) => work(actions, sheet), {
      combination: situation.combination,
      notes,
    });
    const why = check.status === 'fails' && !silo.foundation && keys.anchors !== 'none' && beyond;
    ledger.add(why ? notMade(heading.id, heading.title, 'silo', why, heading.clause) : check);
  };
  judge(
    OVERTURNING,
    (actions, sheet) => overturning(actions, arm, sheet),

    `Its weight alone does not hold it against ${amount(moment, 'kNm')}. It needs anchors and a foundation, and the file describes no foundation.`,
  );
  judge(
    SLIDING,
    (actions, sheet) => sliding(actions, basis.baseFriction(), (count * (anchors?.shear ?? 0)) / 1e3, sheet),

    anchors?.shear === undefined
      ? `Friction alone does not hold it against ${amount(shear, 'kN')}. Give design.anchors.shear.`
      : undefined,
  );
  return shear;
}

/** With no anchors given, one is assumed at each stiffener, or about every metre. */
function anchorCount({ basis: { silo, keys } }: Context): number {
  if (isDiscrete(silo.supports)) return silo.supports.count;
  const standing = silo.stiffeners.find(({ from, count }) => from === 0 && count >= 3)?.count;
  return (
    (typeof keys.anchors === 'object' && keys.anchors.count) ||
    (standing ?? Math.max(4 * Math.round((TURN * silo.wall.radius) / 4), 12))
  );
}

/** On a slab the solid steadies the whole, so its equilibrium keeps it. The anchors must not count on its friction. */
function withoutFriction({ basis, situations }: Context): readonly Situation[] {
  const { silo } = basis;
  if (!silo.foundation || !hasGroundFloor(silo) || basis.frictionHoldsDown()) return situations;
  const acts = ({ id, load }: Acting): boolean =>
    Boolean(load.loadCase.role) || silo.loads.custom.some((one) => one.id === id);
  return situations.map((one) => (one.limit === 'equilibrium' ? { ...one, fixed: one.fixed.filter(acts) } : one));
}

/** Returns the greatest pull on one anchor, in kN. */
function judgeAnchors(context: Context, count: number): number {
  const { basis, structure, ledger } = context;
  const [{ anchors }, row] = [basis.keys, baseRow(basis.silo, structure, count)];
  const search = new RowSearch(row, withoutFriction(context));
  const sought = {
    takes: (situation: Situation) => !isService(situation),
    drivers: [towards([0, 1])],
    notes: hasGroundFloor(basis.silo) ? [FRICTION] : [],
  };
  const [{ peak }] = search.worst([{ ...sought, at: () => (state) => state[0] }]);
  if (!peak) return 0;
  const pull = (state: Float64Array, sheet: Sheet): number =>
    sheet.given('T', 'Pull on one anchor or foot, factored', state[0], 'kN');
  const weight = Math.max(baseActions(peak.situation, 0).down / count, 1e-3);
  const unanchored: Rule<object> = {
    ...{ ...UPLIFT, ...sought },
    at: (_, sheet) => (state) =>
      sheet.utilisation('1 + T/G', 1 + pull(state, sheet) / sheet.given('G', 'Its share of the weight', weight, 'kN')),
  };
  if (peak.value <= 0 || anchors === 'none') ledger.judge(search, [unanchored], 'silo', row.placeOf);
  else if (anchors) {
    const resistance = Math.max(anchors.tension / 1e3, 1e-3);
    const at: Rule<object>['at'] = (_, sheet) => (state) =>
      sheet.utilisation('T/T_Rd', pull(state, sheet) / sheet.given('T_Rd', 'Its design resistance', resistance, 'kN'));
    ledger.judge(search, [{ ...ANCHORS, ...sought, at }], 'silo', row.placeOf);
  } else {
    const why = `It needs anchors: ${amount(peak.value, 'kN')} at each of ${count} places, in ${search.governing(peak).combination.id}. Give design.anchors.`;
    ledger.add(notMade(ANCHORS.id, ANCHORS.title, 'silo', why, ANCHORS.clause));
  }
  return Math.max(peak.value, 0);
}

/** With a foundation, the check of sliding is of the foundation on the soil. This is of the silo on the foundation. */
function judgeAnchorShear({ basis: { silo, keys }, ledger }: Context, count: number, shear: number): void {
  if (!silo.foundation || shear <= 0) return;
  const { id, title, clause } = ANCHOR_SHEAR;
  const each = typeof keys.anchors === 'object' ? keys.anchors.shear : undefined;
  const work = (sheet: Sheet): number => {
    const resistance = sheet.given(
      'R',
      'Shear that the anchors resist',
      Math.max((count * (each ?? 0)) / 1e3, 1e-3),
      'kN',
    );
    return sheet.utilisation('H/R', sheet.given('H', 'Horizontal force, factored', shear / 1e3, 'kN') / resistance);
  };
  const why = `The silo pushes on its foundation with up to ${amount(shear / 1e3, 'kN')}. Give design.anchors.shear.`;
  ledger.add(each === undefined ? notMade(id, title, 'silo', why, clause) : madeCheck(ANCHOR_SHEAR, 'silo', work));
}

/** A concrete wall or column has no anchors: its own bars run on into what it stands on. */
export function judgeBase(context: Context): Anchorage | undefined {
  const [{ supports, wall }, count] = [context.basis.silo, anchorCount(context)];
  const shear = 1e3 * judgeRigidBody(context, count);
  const { material } = supports.kind === 'columns' ? supports : wall.courses[0];
  if (material.kind === 'concrete' && supports.kind !== 'bearings' && supports.kind !== 'pinned') return undefined;
  judgeAnchorShear(context, count, shear);
  return { count, tension: 1e3 * judgeAnchors(context, count), shear };
}
