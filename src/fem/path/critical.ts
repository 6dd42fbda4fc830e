// Where, between two points of the path, stability is lost.
import { EigenError } from '../../sparse/eigen/lowest';
import type { Refactoriser } from '../../sparse/refactoriser';
import { lowestOfClasses } from '../eigen/lowest-of-classes';
import type { NonlinearSystem } from './system';
import { distance, slopeAt, type EquilibriumPoint } from './equilibrium-point';

/** Seen from a stable point: one negative pivot and a falling load. */
export const isPastLimit = ({ negativePivots, sign }: EquilibriumPoint): boolean => negativePivots === 1 && sign < 0;

/** The top of the cubic through two points on either side of a limit point. */
export function limitBetween(from: EquilibriumPoint, to: EquilibriumPoint): number {
  const [a, b] = [from, to].map((point) => distance(from, to) * slopeAt(point));
  const start = from.state.loadFactor;
  const rise = to.state.loadFactor - from.state.loadFactor;
  const at = (t: number): number => start + t * (a + t * (3 * rise - 2 * a - b + t * (a + b - 2 * rise)));
  return Math.max(...Array.from({ length: 101 }, (_, i) => at(i / 100)));
}

export interface Bifurcation {
  loadFactor: number;
  /** Over the whole mesh. */
  mode?: Float64Array;
}

/** Where the tangent, taken as linear between two close points, becomes singular. Failing that, at the stable one. */
export async function bifurcationBetween(
  system: NonlinearSystem,
  solver: Refactoriser,
  stable: Pick<EquilibriumPoint, 'state'>,
  unstable: Pick<EquilibriumPoint, 'state'>,
): Promise<Bifurcation> {
  const [K, B] = [stable, unstable].map(({ state }) => {
    const values = system.newMatrix();
    system.evaluate(state, values);
    return values;
  });
  for (let i = 0; i < B.length; i++) B[i] = K[i] - B[i];
  const start = stable.state.loadFactor;
  try {
    const search = { count: 1, guess: 0, ceiling: 1.01, tolerance: 0.02 };
    const { values, vectors } = await lowestOfClasses(solver, system.classes, { K, B }, search);
    const rise = Math.max(unstable.state.loadFactor - start, 0);
    return { loadFactor: start + Math.min(values[0] ?? 1, 1) * rise, mode: vectors[0] };
  } catch (error) {
    if (error instanceof EigenError) return { loadFactor: start };
    throw error;
  }
}
