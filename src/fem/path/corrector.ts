// Brings a predicted configuration into equilibrium. Newton's method, except that a factor is kept, and improved by
// Broyden's update, for as long as it converges quickly: a factorisation costs as much as several iterations.
import { dot } from '../../numerics/arrays';
import { SingularMatrixError } from '../../sparse/factor';
import type { Refactoriser } from '../../sparse/refactoriser';
import { solve } from '../../sparse/solve';
import { copyOf, type Configuration } from './configuration';
import type { NonlinearSystem } from './system';

/** The last correction over the displacement, and its work over the load's. */
const SMALL_STEP = 1e-4;
const SMALL_WORK = 1e-9;
/** A kept factor must cut the work by this much in each iteration. */
const QUICK = 0.15;
const MOST_ITERATIONS = 40;
const MOST_FACTORISATIONS = 10;

/** Over the translations alone. */
export function innerProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i += 6) sum += a[i] * b[i] + a[i + 1] * b[i + 1] + a[i + 2] * b[i + 2];
  return sum;
}

interface Correction {
  moves: Float64Array;
  load: number;
}

function addTo(target: Correction, factor: number, { moves, load }: Correction): void {
  for (let i = 0; i < moves.length; i++) target.moves[i] += factor * moves[i];
  target.load += factor * load;
}

export interface Tangent {
  negativePivots: number;
  /** The displacement per unit of the load factor. */
  tangent: Float64Array;
}

export async function unlessSingular<Value>(work: Promise<Value>): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof SingularMatrixError) return undefined;
    throw error;
  }
}

export class Corrector {
  private factorisations = 0;
  /** Set once a kept factor has failed at the start of a step. From then on each step starts with a new one. */
  private eager = false;
  /** The converged configuration whose factor the solver holds, if any. */
  private factorised?: Configuration;
  /** The tangent from which each symmetry class makes its own. */
  private readonly matrix: Float64Array;

  constructor(
    readonly system: NonlinearSystem,
    readonly solver: Refactoriser,
  ) {
    this.matrix = system.classes.length > 1 ? system.newMatrix() : solver.values;
  }

  async tangentAt(state: Configuration): Promise<Tangent> {
    const { rate } = this.system.evaluate(state, this.matrix);
    let negativePivots = 0;
    // The first class comes last, since its factor is the one to keep.
    for (const one of this.system.classes.toReversed()) negativePivots += one.copies * (await this.factorise(one));
    this.factorised = state;
    solve(this.solver.factor, rate);
    return { negativePivots, tangent: rate };
  }

  /** As `tangentAt`, for a configuration that may lie on a critical point. */
  examine(state: Configuration): Promise<Tangent | undefined> {
    return unlessSingular(this.tangentAt(state));
  }

  /** Call this when the solver is used for something else. */
  forgetFactor(): void {
    this.factorised = undefined;
  }

  private factorise(symmetryClass = this.system.classes[0]): Promise<number> {
    symmetryClass.restricted(this.matrix, undefined, this.solver.values);
    this.forgetFactor();
    this.factorisations++;
    return this.solver.factorise();
  }

  /** With `across`, the load factor varies so that corrections are normal to that vector. Undefined if it fails. */
  correct(from: Configuration, predicted: Configuration, across?: Float64Array): Promise<Configuration | undefined> {
    return unlessSingular(this.iterate(predicted, this.eager || this.factorised !== from, across));
  }

  private async iterate(
    state: Configuration,
    refresh: boolean,
    across?: Float64Array,
  ): Promise<Configuration | undefined> {
    const { system, solver } = this;
    const size = state.displacements.length;
    const start = this.factorisations;
    let lastWork = Infinity;
    let history = [] as Correction[];
    let beforeStale: Configuration | undefined;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (refresh && this.factorisations - start === MOST_FACTORISATIONS) return undefined;
      const { residual, rate } = system.evaluate(state, refresh ? this.matrix : undefined);
      if (!Number.isFinite(dot(residual, residual))) {
        if (!beforeStale) return undefined;
        [state, beforeStale, refresh] = [beforeStale, undefined, true];
        continue;
      }
      if (refresh) {
        await this.factorise();
        [history, beforeStale] = [[], undefined];
      }
      const both = new Float64Array(2 * size);
      both.set(residual);
      both.set(rate, size);
      solve(solver.factor, both);
      const step = { moves: both.slice(0, size), load: 0 };
      const perLoad = { moves: both.subarray(size), load: 1 };
      const work = Math.abs(dot(step.moves, residual));
      if (across) addTo(step, -innerProduct(across, step.moves) / innerProduct(across, perLoad.moves), perLoad);
      const reached =
        Math.abs(state.loadFactor * dot(rate, state.displacements)) +
        1e-4 * Math.abs(dot(rate, perLoad.moves)) * (across ? 1 : state.loadFactor ** 2);
      const small =
        innerProduct(step.moves, step.moves) <=
        SMALL_STEP ** 2 * innerProduct(state.displacements, state.displacements);
      if (small && work <= SMALL_WORK * reached) {
        system.advance(state, step.moves, step.load);
        return state;
      }
      if (!refresh && !(work < QUICK * lastWork)) {
        this.eager ||= this.factorisations === start && iteration < 3;
        // A kept factor that made things worse has its step taken back.
        if (beforeStale && !(work < lastWork)) state = beforeStale;
        refresh = true;
        continue;
      }
      if (!Number.isFinite(work)) return undefined;
      // Broyden's inverse, from the steps alone (Kelley 1995).
      history.forEach((earlier, i) => {
        const share = innerProduct(earlier.moves, step.moves) / innerProduct(earlier.moves, earlier.moves);
        if (i + 1 < history.length) addTo(step, share, history[i + 1]);
        else if (Math.abs(1 - share) > 0.2) addTo(step, share / (1 - share), step);
      });
      history.push(step);
      beforeStale = refresh ? undefined : copyOf(state);
      system.advance(state, step.moves, step.load);
      // Far from equilibrium the tangent changes too fast to be kept.
      [refresh, lastWork] = [refresh && work > 1e-3 * reached, work];
    }
    return undefined;
  }
}
