// The cases and combinations of a run that are solved whole, since the silo can lift off or its braces go slack.
import { gapSolverFor, noGapsError, solveWhole, type ContactSolution } from '../../analysis/contact/solve';
import type { OnProgress } from '../../analysis/solution';
import { asLoadCase, type Combination } from '../../loads/combinations/combination';
import type { Silo } from '../../model/silo';
import type { Structure } from '../../model/structure';

/** Tells apart the multiples and the turns of one combination. */
export const termsKey = ({ terms }: Combination): string =>
  terms.map(({ loadCase, factor }) => `${factor} ${loadCase.id}`).join();

/**
 * By `termsKey`. A response spectrum is left out. So is a lone case that nothing holds down, such as wind, unless it
 * was `named`.
 */
export async function solveAllWhole(
  silo: Silo,
  structure: Structure,
  combinations: readonly Combination[],
  { named, threads, onProgress }: { named: boolean; threads?: number; onProgress?: OnProgress },
): Promise<Map<string, ContactSolution>> {
  const wanted = combinations.filter(({ terms }) => !terms.some(({ loadCase }) => loadCase.spectral));
  const wholes = new Map<string, ContactSolution>();
  if (wanted.length === 0) return wholes;
  const cases = wanted.map(asLoadCase);
  solveWhole(await gapSolverFor(structure, cases, silo.mesh, threads, onProgress), cases).forEach((found, i) => {
    const { id, terms } = wanted[i];
    if (typeof found !== 'string') wholes.set(termsKey(wanted[i]), found);
    else if (named || terms[0].loadCase.id !== id) throw noGapsError(found, id);
  });
  return wholes;
}
