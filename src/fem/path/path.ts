// Follows the equilibrium path by arc length (Riks), with steps that adapt to its curvature, and watches the pivots.
import { capacityFor } from '../../sparse/eigen/lowest';
import type { Refactoriser } from '../../sparse/refactoriser';
import type { Path, PathPoint } from './outcome';
import { largestOf, type Configuration } from './configuration';
import { Corrector } from './corrector';
import { bifurcationBetween, isPastLimit, limitBetween } from './critical';
import type { NonlinearSystem } from './system';
import { distance, sizeOf, slopeAt, stepFrom, type EquilibriumPoint } from './equilibrium-point';

export interface PathOptions {
  /** The load factors to land on, ascending. The path ends at the last. */
  stops: readonly number[];
  /** The first and the longest step of the load factor. */
  firstStep: number;
  longestStep: number;
  /** How far a step should end from its tangent, over its length. Less gives a smoother curve. */
  bend?: number;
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

/** The blocks of Lanczos vectors that the solver needs room for. */
export const PATH_BASIS = capacityFor(1);
export const AT_REST: PathPoint = { loadFactor: 0, displacement: 0, negativePivots: 0 };
const MOST_STEPS = 400;
const MOST_FAILURES_IN_A_ROW = 8;
const USUAL_BEND = 0.15;
/** A step across a bifurcation is halved until it is this share of the path, and the rest is interpolated. */
const BRACKET = 0.04;
/** A path that ends at a bifurcation has its results at this share of that load, or nearer. */
const JUST_SHORT = 0.995;
/** A step grows by this much to land on a stop. */
const STRETCH = 1.15;
const ROUND_OFF = 1e-12;

class Follower {
  private readonly points: PathPoint[] = [AT_REST];
  private readonly found: Pick<FollowedPath, 'bifurcation' | 'limit' | 'mode'> = {};
  /** The length of the next step. */
  private arc: number;
  private attempts = 0;
  private failures = 0;
  /** The highest limit point so far, and the steps since that have stayed below it. */
  private peak = { loadFactor: -Infinity, stepsBelow: 0 };

  constructor(
    private readonly corrector: Corrector,
    private readonly options: PathOptions,
    private here: EquilibriumPoint,
  ) {
    this.arc = options.firstStep / slopeAt(here);
  }

  async follow(): Promise<FollowedPath> {
    let outcome: Path['outcome'] | undefined;
    while (!(outcome = this.outcome())) {
      let next = await this.tryArc(this.arc, STRETCH);
      if (next && this.mayBifurcate(next)) next = await this.bracket(next);
      if (next && this.mayBifurcate(next)) next = await this.bifurcate(next);
      if (next) this.accept(next);
    }
    const { state } = this.here;
    return { outcome, loadFactor: state.loadFactor, points: this.points, state, ...this.found };
  }

  private nextStop(): number | undefined {
    return this.options.stops.find((stop) => this.here.state.loadFactor < stop * (1 - ROUND_OFF));
  }

  /** Undefined while the path goes on. */
  private outcome(): Path['outcome'] | undefined {
    const { pastBifurcation, afterLimit } = this.options;
    const { peak } = this;
    if (this.found.bifurcation !== undefined && !pastBifurcation) return 'bifurcation';
    if (this.nextStop() === undefined) return 'reached';
    const stuck = this.attempts >= MOST_STEPS || this.failures >= MOST_FAILURES_IN_A_ROW;
    if (peak.stepsBelow === 0) return stuck ? 'diverged' : undefined;
    const fallen =
      peak.stepsBelow > afterLimit.steps || this.here.state.loadFactor < afterLimit.share * peak.loadFactor;
    return stuck || fallen ? 'limit' : undefined;
  }

  private step(load: number, exact: boolean): ReturnType<typeof stepFrom> {
    this.attempts++;
    return stepFrom(this.corrector, this.here, { load, exact }, this.options.longestStep);
  }

  /** Steps along the arc, but not beyond the next stop, and sets the length of the step after. */
  private async tryArc(arc: number, stretch = 1): Promise<EquilibriumPoint | undefined> {
    const { longestStep, bend = USUAL_BEND } = this.options;
    const slope = slopeAt(this.here);
    const stop = this.nextStop() ?? Infinity;
    const left = stop - this.here.state.loadFactor;
    const wanted = Math.sign(slope) * Math.min(arc * Math.abs(slope), longestStep);
    const lands = stretch * wanted >= left;
    let next = await this.step(lands ? left : wanted, lands);
    if (next && next.point.state.loadFactor > stop * (1 + ROUND_OFF)) next = await this.step(left, true);
    const taken = (lands ? left : wanted) / slope;
    this.failures = next ? 0 : this.failures + 1;
    if (!next) this.arc = taken / 2.5;
    // A step that a stop has cut short says little about how long the next may be.
    else this.arc = Math.min(Math.max(bend / next.bend, 0.6) * taken, Math.max(2 * taken, wanted / slope));
    return next?.point;
  }

  private mayBifurcate(next: EquilibriumPoint): boolean {
    const losesStability = this.here.negativePivots === 0 && next.negativePivots > 0;
    return losesStability && !isPastLimit(next) && this.found.bifurcation === undefined;
  }

  /** Bisects until an unstable point is near, or shows a limit point. Undefined if it proves not to be on the path. */
  private async bracket(unstable: EquilibriumPoint): Promise<EquilibriumPoint | undefined> {
    while (!isPastLimit(unstable)) {
      const { state } = this.here;
      const span = distance(this.here, unstable);
      const rise = Math.abs(unstable.state.loadFactor - state.loadFactor);
      if (rise <= BRACKET * state.loadFactor && span <= BRACKET * sizeOf(state.displacements)) break;
      const middle = this.attempts < MOST_STEPS ? await this.tryArc(span / 2) : undefined;
      if (!middle) return undefined;
      if (middle.negativePivots > 0) unstable = middle;
      else this.accept(middle);
      if (distance(this.here, unstable) > 0.75 * span || this.nextStop() === undefined) return undefined;
    }
    return unstable;
  }

  /** Records the bifurcation, and gives the point to go on from: beyond it, or just short of it if the path ends. */
  private async bifurcate(unstable: EquilibriumPoint): Promise<EquilibriumPoint | undefined> {
    const { system, solver } = this.corrector;
    this.corrector.forgetFactor();
    const { loadFactor, mode } = await bifurcationBetween(system, solver, this.here, unstable);
    Object.assign(this.found, { bifurcation: loadFactor, mode });
    if (this.options.pastBifurcation) return unstable;
    const left = JUST_SHORT * loadFactor - this.here.state.loadFactor;
    const last = left > 0 ? (await this.step(left, true))?.point : undefined;
    // The pivots overrule the interpolation.
    return last?.negativePivots ? this.bifurcate(last) : last;
  }

  private accept(next: EquilibriumPoint): void {
    const { state, negativePivots } = next;
    if (this.here.sign > 0 && next.sign < 0) {
      const loadFactor = limitBetween(this.here, next);
      this.found.limit ??= loadFactor;
      if (loadFactor > this.peak.loadFactor) this.peak = { loadFactor, stepsBelow: 0 };
    }
    this.peak.stepsBelow = state.loadFactor < this.peak.loadFactor ? this.peak.stepsBelow + 1 : 0;
    this.here = next;
    const point = { loadFactor: state.loadFactor, displacement: largestOf(state.displacements), negativePivots };
    this.points.push(point);
    this.options.onPoint?.(point, state);
  }
}

export async function followPath(
  system: NonlinearSystem,
  solver: Refactoriser,
  options: PathOptions,
): Promise<FollowedPath> {
  const corrector = new Corrector(system, solver);
  const state = system.atRest();
  const start = { state, sign: 1, ...(await corrector.tangentAt(state)) };
  // A load that moves no free unknown is carried whole.
  if (sizeOf(start.tangent) === 0) system.advance(state, start.tangent, Math.max(...options.stops));
  return new Follower(corrector, options, start).follow();
}
