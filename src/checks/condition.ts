// What a silo's measured shape means for its verdict.
import type { Silo } from '../model/silo';
import { note, type Note } from '../notes/note';
import { EN_SHELLS } from '../notes/standards';
import { missing, type Check } from './check';
import { MEASURES, tolerancesOf } from './tolerances';

/** The buckling rules assume a shell no worse than class C. */
export const isOutsideClassC = (silo: Silo): boolean => tolerancesOf(silo)?.class === 'none';

const NAME = { id: 'condition/tolerance', title: note('title/measured-shape'), clause: `${EN_SHELLS} 8.4` };

/** No file can accept this limit. */
export function conditionChecks(silo: Silo): Check[] {
  const tolerances = tolerancesOf(silo);
  if (!tolerances || !isOutsideClassC(silo)) return [];
  const excesses = MEASURES.flatMap((measure) => {
    const { size, length, height, angle, limits, class: found } = tolerances[measure];
    const values = { measure: note(`condition/${measure}`), size, allowed: limits.C * length, height, angle };
    return found === 'none' ? [note('condition/excess', values)] : [];
  });
  const remedy = note('condition/outside-class-c');
  return [{ ...missing(NAME, 'silo', remedy), recalled: true, notes: [...excesses, remedy] }];
}

export function conditionRemarks(silo: Silo): Note[] {
  const { patches = [], readings = [] } = silo.condition ?? {};
  return [
    ...(tolerancesOf(silo) ? [note('condition/counted-twice'), note('condition/tolerances')] : []),
    ...(patches.length + readings.length > 0 ? [note('condition/least-thickness')] : []),
  ];
}
