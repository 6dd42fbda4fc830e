import { anglesOf, isDiscrete } from '../../model/fittings/fittings';
import { supportRadius } from '../../model/meridian';
import { areRough, settlementOf, tiltOf } from '../../model/settlement';
import type { LoadSettings, Silo } from '../../model/silo';
import { note } from '../../notes/note';
import { NO_LOAD } from '../bottom-load';
import { GIVEN } from '../derivation';
import type { LoadCase } from '../load-case';
import { LoadSheet } from '../load-sheet';
import { leaningWeight } from './lean';
import { strainingWaves, surveyDerivation, surveyNotes } from './settlement-survey';
import type { ActionLoads } from './surfaces';

/** A tenth of the lean that the rules for members allow for. */
const SLIGHTEST_TILT = 1 / 2000;

const ALL_ROUND = { count: 720, angle: 0 };

const spanOf = (values: number[]): number => Math.max(...values) - Math.min(...values);

/** A linear analysis of a tilt strains nothing, so the weight that then acts across the silo is a load of its own. */
function tiltCases(
  silo: Silo,
  custom: readonly LoadCase[],
  angles: number[],
  settlement: (theta: number) => number,
): LoadCase[] {
  const [a, b] = tiltOf(settlement, angles);
  const tilt = Math.hypot(a, b) / supportRadius(silo);
  if (tilt < SLIGHTEST_TILT) return [];
  return (['full', 'empty'] as const).map((state) => ({
    id: `settlement/tilt-${state}`,
    title: note(`action/title/tilt-${state}`),
    why: note('action/why/tilt', { ratio: Math.round(1 / tilt) }),
    role: { kind: 'tilt', only: state },
    ...leaningWeight(silo, custom, state, tilt, Math.atan2(b, a)),
    notes: [],
  }));
}

export function settlementLoads(
  silo: Silo,
  given: NonNullable<LoadSettings['settlement']>,
  custom: readonly LoadCase[],
): ActionLoads {
  const settlement = settlementOf(given, silo);
  const angles = anglesOf(isDiscrete(silo.supports) ? silo.supports : ALL_ROUND);
  const values = angles.map(settlement);
  const missed =
    spanOf(values) < 0.1 * spanOf(anglesOf(ALL_ROUND).map(settlement)) ? [note('scope/settlement-between-feet')] : [];
  const rough = given.kind === 'readings' && !isDiscrete(silo.supports) && areRough(given.values);
  const ofReadings = given.kind === 'survey' ? surveyNotes(given) : rough ? [note('settlement/rough-readings')] : [];
  const loadCase: LoadCase = {
    id: 'settlement/imposed',
    title: note('action/title/settlement-foot'),
    why: note('action/why/settlement'),
    role: { kind: 'settlement' },
    ...NO_LOAD,
    settlement,
    ...(given.kind === 'survey' && !isDiscrete(silo.supports) && { settlementWaves: strainingWaves(given) }),
    notes: [note('settlement/held'), note('settlement/factor'), ...missed, ...ofReadings],
  };
  const sheet = new LoadSheet().under(GIVEN);
  sheet.given('', 'action/step/least-settlement', Math.min(...values), 'displacement');
  sheet.given('', 'action/step/greatest-settlement', Math.max(...values), 'displacement');
  return {
    cases: [loadCase, ...tiltCases(silo, custom, angles, settlement)],
    derivations: [
      ...(given.kind === 'survey' ? [surveyDerivation(given)] : []),
      { title: note('action/heading/settlement'), steps: sheet.steps },
    ],
  };
}
