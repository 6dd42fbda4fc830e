// The consequence class of EN 1993-4-1 Table 2.1, and the fabrication class that it allows.
import { isDiscrete } from '../../model/fittings/fittings';
import type { Silo } from '../../model/silo';
import { GRAVITY, volumeBelow } from '../../model/storage';
import { note, type Note } from '../../notes/note';
import type { Taken } from '../defaults';
import { tolerancesOf } from '../tolerances';

export type Fabrication = 'A' | 'B' | 'C';

/** Both are those in force. */
export interface Classes {
  consequenceClass: number;
  fabrication: Fabrication;
  /** Where either is not the file's, and what follows from class 1. */
  classNotes: Note[];
}

/** The least class that the silo may have. Only a large eccentricity counts, since a higher class allows more. */
export function leastConsequenceClass(silo: Silo): number {
  const { solid, fill, discharge, wall, supports } = silo;
  const tonnes = (solid.unitWeight * volumeBelow(silo, fill.surface)) / GRAVITY / 1000;
  const eccentric = Math.max(discharge.eccentricity, fill.topEccentricity) > wall.innerRadius / 2;
  if (tonnes > (eccentric ? 200 : isDiscrete(supports) ? 1000 : 5000)) return 3;
  return tonnes < 100 ? 1 : 2;
}

const BEST_FABRICATION: Record<number, Fabrication> = { 1: 'C', 2: 'B', 3: 'A' };

export function classesOf(silo: Silo, taken: Taken): Classes {
  const least = leastConsequenceClass(silo);
  const given = taken('design.consequenceClass', silo.design?.consequenceClass, least);
  const consequenceClass = Math.max(given, least);
  const asked = taken('wall.fabrication', silo.wall.fabrication, 'C');
  const best = BEST_FABRICATION[consequenceClass];
  const allowed = asked < best ? best : asked;
  const found = tolerancesOf(silo)?.class ?? 'A';
  const measured = found === 'none' ? 'C' : found;
  const fabrication = measured > allowed ? measured : allowed;
  const classNotes = [
    given < least && note('steel/class-raised', { given, least }),
    given > least && note('steel/class-chosen', { given, least }),
    fabrication === allowed &&
      allowed !== asked &&
      note('steel/fabrication-lowered', { asked, fabrication, consequenceClass }),
    fabrication !== allowed && note('condition/class-measured', { asked, measured }),
    consequenceClass === 1 && note('steel/class-one'),
  ].filter((one) => one !== false);
  return { consequenceClass, fabrication, classNotes };
}
