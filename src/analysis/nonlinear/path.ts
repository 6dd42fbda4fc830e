// Follows the equilibrium path by arc length (Riks), with steps that adapt to its curvature, and watches the pivots.
import { capacityFor, lowestEigenpairs } from '../../sparse/eigen/lowest';
import type { Refactoriser } from '../../sparse/refactoriser';
import type { Path, PathPoint } from '../solution';
import { copyOf, type Configuration } from './configuration';
import { Corrector, overlap } from './corrector';
import type { DeformingModel } from './deforming';

export interface PathOptions {
  /** The load factors to land on, ascending. The path ends at the last. */
  stops: readonly number[];
  /** The first and the longest step of the load factor. */
  firstStep: number;
  longestStep: number;
  pastBifurcation: boolean;
  /** After a limit point the path is given up at this share of its load, or after this many steps. */
  afterLimit: { share: number; steps: number };
  onPoint?(point: PathPoint, state: Configuration): void;
}

export interface FollowedPath extends Path {
  state: Configuration;
  /** The buckle at the bifurcation. */
  mode?: Float64Array;
}

/** A converged configuration, with the way on. */
interface Station {
  state: Configuration;
  negativePivots: number;
  tangent: Float64Array;
  /** 1 while the load rises along the path. */
  sign: number;
}

/** The blocks of Lanczos vectors that the solver needs room for. */
export const PATH_BASIS = capacityFor(1);
const MOST_STEPS = 400;
/** The correction over the prediction: what is aimed at, and what may have left the path. */
const [USUAL_BEND, WORST_BEND] = [0.15, 0.45];
/** Over the load factor: a step across a bifurcation is halved until it is this short, and the rest is interpolated. */
const BRACKET = 0.04;
const SHORTEST = 1e-4;

const sizeOf = (vector: Float64Array): number => Math.sqrt(overlap(vector, vector));
const gap = (a: Configuration, b: Configuration): Float64Array =>
  a.displacements.map((value, i) => value - b.displacements[i]);

function largestMove({ displacements }: Configuration): number {
  let square = 0;
  for (let i = 0; i < displacements.length; i += 6)
    square = Math.max(square, displacements[i] ** 2 + displacements[i + 1] ** 2 + displacements[i + 2] ** 2);
  return Math.sqrt(square);
}

/** The top of the cubic through two stations on either side of a limit point. */
function limitBetween(from: Station, to: Station): number {
  const length = sizeOf(gap(to.state, from.state));
  const [a, b] = [from, to].map(({ sign, tangent }) => (sign * length) / sizeOf(tangent));
  const [start, rise] = [from.state.loadFactor, to.state.loadFactor - from.state.loadFactor];
  const at = (t: number): number => start + t * (a + t * (3 * rise - 2 * a - b + t * (a + b - 2 * rise)));
  return Math.max(...Array.from({ length: 101 }, (_, i) => at(i / 100)));
}

class Follower {
  private readonly corrector: Corrector;
  readonly points: PathPoint[] = [{ loadFactor: 0, displacement: 0, negativePivots: 0 }];

  constructor(
    private readonly model: DeformingModel,
    private readonly solver: Refactoriser,
    private readonly options: PathOptions,
  ) {
    this.corrector = new Corrector(model, solver);
  }

  async start(): Promise<Station> {
    const state = this.model.atRest();
    return { state, sign: 1, ...(await this.corrector.examine(state)) };
  }

  /** One step, by load if `exact` and otherwise along the arc. `bend` is how far it had to be corrected. */
  async step(from: Station, loadStep: number, exact: boolean): Promise<(Station & { bend: number }) | undefined> {
    const [predicted, prediction] = [copyOf(from.state), from.tangent.map((value) => loadStep * value)];
    this.model.advance(predicted, prediction, loadStep);
    const guess = copyOf(predicted);
    const state = await this.corrector.correct(predicted, exact ? undefined : prediction);
    if (!state) return undefined;
    const moved = gap(state, from.state);
    const loadBend =
      Math.abs(state.loadFactor - guess.loadFactor) / Math.max(Math.abs(loadStep), this.options.longestStep / 2);
    const bend = Math.max(sizeOf(gap(state, guess)) / sizeOf(gap(guess, from.state)), loadBend / 2);
    if (!(bend < WORST_BEND)) return undefined;
    const examined = await this.corrector.examine(state);
    return { state, bend, ...examined, sign: overlap(examined.tangent, moved) < 0 ? -1 : 1 };
  }

  /** Puts a station's factor back in the solver. */
  async refresh({ state }: Station): Promise<void> {
    await this.corrector.examine(state);
  }

  accept({ state, negativePivots }: Station): void {
    const point = { loadFactor: state.loadFactor, displacement: largestMove(state), negativePivots };
    this.points.push(point);
    this.options.onPoint?.(point, state);
  }

  /** Where the tangent, taken as linear between a stable and an unstable configuration, becomes singular. */
  async bifurcation(
    stable: Configuration,
    unstable: Configuration,
  ): Promise<{ loadFactor: number; mode?: Float64Array }> {
    const [K, B] = [stable, unstable].map((state) => {
      const values = new Float64Array(this.solver.values.length);
      this.model.evaluate(state, values);
      return values;
    });
    for (let i = 0; i < B.length; i++) B[i] = K[i] - B[i];
    const { values, vectors } = await lowestEigenpairs(
      this.solver,
      { K, B },
      { count: 1, guess: 0, ceiling: 1.01, tolerance: 0.02 },
    );
    return {
      loadFactor: stable.loadFactor + (values[0] ?? 1) * (unstable.loadFactor - stable.loadFactor),
      mode: vectors[0],
    };
  }
}

export async function followPath(
  model: DeformingModel,
  solver: Refactoriser,
  options: PathOptions,
): Promise<FollowedPath> {
  const { stops, firstStep, longestStep, pastBifurcation, afterLimit } = options;
  const follower = new Follower(model, solver, options);
  const found: Pick<FollowedPath, 'bifurcation' | 'limit' | 'mode'> = {};
  let here = await follower.start();
  const end = (outcome: Path['outcome']): FollowedPath => ({
    outcome,
    loadFactor: here.state.loadFactor,
    points: follower.points,
    state: here.state,
    ...found,
  });
  if (sizeOf(here.tangent) === 0) here.state.loadFactor = stops[stops.length - 1];
  // `cautious` is set while a step that lost stability is being halved.
  let [arc, stop, sinceLimit, cautious] = [firstStep * sizeOf(here.tangent), 0, 0, false];
  const shortest = SHORTEST * arc;
  for (let attempt = 0; here.state.loadFactor < stops[stops.length - 1] * (1 - 1e-12); attempt++) {
    if (attempt === MOST_STEPS || arc < shortest) return end('diverged');
    const { state, sign, tangent } = here;
    while (stops[stop] * (1 - 1e-12) <= state.loadFactor) stop++;
    const [left, wanted] = [stops[stop] - state.loadFactor, sign * Math.min(arc / sizeOf(tangent), longestStep)];
    const exact = wanted * (cautious ? 1 : 1.15) >= left;
    let next = await follower.step(here, exact ? left : wanted, exact);
    if (next && next.state.loadFactor > stops[stop] * (1 + 1e-12)) next = await follower.step(here, left, true);
    arc = Math.abs(exact ? left : wanted) * sizeOf(tangent);
    if (!next) {
      arc /= 2.5;
      continue;
    }
    const rise = next.state.loadFactor - state.loadFactor;
    if (next.negativePivots > 0 && found.bifurcation === undefined && found.limit === undefined) {
      // One negative pivot and a falling load make a limit point.
      const isLimit = next.negativePivots === 1 && next.sign < 0;
      if (!isLimit && Math.abs(exact ? left : wanted) > BRACKET * state.loadFactor) {
        [arc, cautious] = [arc / 2, true];
        continue;
      }
      if (!isLimit) {
        const { loadFactor, mode } = await follower.bifurcation(state, next.state);
        Object.assign(found, { bifurcation: Math.max(loadFactor, state.loadFactor), mode });
        cautious = false;
        if (!pastBifurcation) {
          const closer = 0.997 * loadFactor - state.loadFactor;
          const last =
            closer > 0.1 * rise && rise > 0
              ? await follower.refresh(here).then(() => follower.step(here, closer, true))
              : undefined;
          if (last?.negativePivots === 0) follower.accept((here = last));
          return end('bifurcation');
        }
        await follower.refresh(next);
      }
    }
    if (sign > 0 && next.sign < 0) found.limit ??= limitBetween(here, next);
    follower.accept((here = next));
    // Halving has shown that stability is lost within twice the last step.
    arc *= cautious ? 0.55 : Math.min(Math.max(USUAL_BEND / next.bend, 0.6), 2);
    if (cautious && arc / sizeOf(next.tangent) < (BRACKET * next.state.loadFactor) / 2)
      [arc, cautious] = [2 * arc, false];
    const fallen = found.limit !== undefined && next.state.loadFactor < found.limit;
    if (fallen && (++sinceLimit > afterLimit.steps || next.state.loadFactor < afterLimit.share * (found.limit ?? 0)))
      return end('limit');
  }
  return end('reached');
}
