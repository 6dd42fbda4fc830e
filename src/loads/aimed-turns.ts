// The turns that aim a load of free direction at a silo's worst damage, beside those at even steps.
import { damageSpots } from '../model/condition/spots';
import type { Silo } from '../model/silo';
import { DEGREE, distinctAngles, wrapSigned } from '../numerics/angles';
import type { LoadCase } from './load-case';

/** A direction this near to one that is tried adds nothing. */
const NEAR = 2 * DEGREE;
/** Of each kind of damage, this many places. */
const AIMED_AT = 2;

/** Each aims the load's axis at one place, from either side. `step` lies between the other directions. */
export function aimedTurns({ condition, discharge }: Silo, { role }: LoadCase, step: number): number[] {
  if (!condition) return [];
  const axis = ['wind', 'earthquake', 'lean'].includes(role?.kind ?? '') ? 0 : discharge.direction;
  const turns = damageSpots(condition)
    .flatMap((spots) => spots.flatMap(({ angle }) => angle ?? []).slice(0, AIMED_AT))
    .flatMap((angle) => [angle - axis, angle - axis + Math.PI]);
  return distinctAngles(turns).reduce<number[]>((kept, turn) => {
    const tried = [step * Math.round(turn / step), ...kept];
    return tried.some((other) => Math.abs(wrapSigned(turn - other)) < NEAR) ? kept : [...kept, turn];
  }, []);
}

/** A case that has been turned by one of those. */
export type AimedCase = LoadCase & { aimedBy?: number };
