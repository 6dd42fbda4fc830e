// Raises the load until it can rise no more, and says what ended it.
import type { Refactoriser } from '../../sparse/refactoriser';
import { largestOf, ROTATIONS, type Configuration } from '../path/configuration';
import { bifurcationBetween } from '../path/critical';
import type { NonlinearSystem } from '../path/system';
import { Newton } from './newton';
import type { Collapse, CollapsePoint } from './outcome';
import { plasticLimit } from './plastic-limit';
import { Stepper, type Point } from './stepper';
import { elasticShare, gaugedStrain, plasticStrains } from './yielded';

export interface CollapseOptions {
  /** A load factor of the size expected. The first step is a share of it, or goes to first yield. */
  expected: number;
  /** The search ends at this load factor. */
  ceiling: number;
  /** Of the equivalent plastic strain, and in radians. They do not apply to a small-displacement analysis. */
  strainLimit: number;
  rotationLimit?: number;
  onPoint?(point: CollapsePoint, state: Configuration): void;
}

export interface FoundCollapse extends Collapse {
  /** At the last point, and at the one before. */
  state: Configuration;
  before: Configuration;
  /** The motion in which it fails, on the system's own nodes; or the buckle of a bifurcation, over the whole mesh. */
  mode: Float64Array;
  modeIsWhole: boolean;
}

/** The load factor is bracketed this closely. */
const TOLERANCE = 0.005;
/** Of the load reached, or of that expected. */
const LONGEST_STEP = 0.3;
const MOST_HALVINGS = 2;
const MOST_ATTEMPTS = 250;
const MOST_FAILURES_IN_A_ROW = 9;
/** The factorisations that a step should take. */
const USUAL_EFFORT = 5;
/** A step that ends further than this from its tangent, over its own length, may have left the path. */
const ASTRAY = 0.8;
/** Without large rotations, one that runs this many times too far has passed the plastic limit on a trace of hardening. */
const OVERRUN = 20;
const USUAL_ASTRAY = 0.3;
const GROWTH = 2.5;

const greatest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 0);

type End = Pick<Collapse, 'ending' | 'factor'> & { buckle?: Float64Array };

class Search {
  readonly points: CollapsePoint[] = [
    { loadFactor: 0, displacement: 0, negativePivots: 0, plasticStrain: 0, rotation: 0 },
  ];
  here: Point;
  before: Configuration;
  /** The length of the next step, and the arc from here within which the end is known to lie. */
  private arc: number;
  private bracket = Infinity;
  private halvings = 0;
  private failures = 0;

  constructor(
    private readonly stepper: Stepper,
    private readonly options: CollapseOptions,
    firstStep: number,
  ) {
    this.here = stepper.start;
    this.before = stepper.start.state;
    this.arc = firstStep / this.here.slope;
  }

  async run(): Promise<End> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS && this.failures < MOST_FAILURES_IN_A_ROW; attempt++) {
      const end = await this.advance();
      if (end) return end;
    }
    return { ending: 'diverged' };
  }

  private async advance(): Promise<End | undefined> {
    const { here, stepper, options } = this;
    const { system } = stepper.newton;
    const reached = here.state.loadFactor;
    const longest = reached === 0 ? Infinity : LONGEST_STEP * Math.max(reached, options.expected);
    const left = options.ceiling - reached;
    const load = Math.min(
      here.slope * Math.min(this.arc, this.halvings < MOST_HALVINGS ? this.bracket / 2 : this.bracket),
      longest,
      left,
    );
    const aimed = load / here.slope;
    let next = await stepper.step(here, load, load === left || (stepper.isStiffest(here) && this.failures === 0));
    if (next && next.state.loadFactor > options.ceiling && load < left) next = await stepper.step(here, left, true);
    const strays = system.largeRotations
      ? next && next.astray > ASTRAY && load > TOLERANCE * reached
      : next && next.arc > OVERRUN * aimed && load > (TOLERANCE / 5) * reached;
    // A stable state at a lower load lies on the way back, where the structure unloads.
    const unloads = next && next.negativePivots === 0 && next.state.loadFactor < reached * (1 - TOLERANCE / 10);
    if (!next || unloads || strays) {
      this.failures++;
      this.arc = aimed / 2.5;
      return undefined;
    }
    const unstable = system.largeRotations && (next.negativePivots > 0 || (await stepper.newton.bifurcates()));
    if (unstable || (system.largeRotations && Math.max(...this.sharesOfLimits(next)) > 1)) {
      this.bracket = aimed;
      this.halvings = 0;
      return unstable ? this.lossOfStability(next) : this.limitPassed(next);
    }
    this.accept(next, aimed);
    const limit = system.largeRotations || reached === 0 ? undefined : plasticLimit(stepper.start, here, next);
    if (limit !== undefined) return { ending: 'plastic limit', factor: limit };
    return next.state.loadFactor >= options.ceiling * (1 - 1e-12) ? { ending: 'none found' } : undefined;
  }

  private accept(next: Point, aimed: number): void {
    const { state } = next;
    const { largeRotations, model } = this.stepper.newton.system;
    const rise = state.loadFactor - this.here.state.loadFactor;
    // An end that several halvings have not met was made by too long a step.
    this.bracket = ++this.halvings > MOST_HALVINGS ? Infinity : this.bracket - aimed;
    this.before = this.here.state;
    this.here = this.stepper.accept(next);
    const smoothness = largeRotations ? Math.sqrt(USUAL_ASTRAY / next.astray) : Infinity;
    const wanted = Math.min((USUAL_EFFORT / next.works.length) ** 1.5, smoothness, this.failures > 0 ? 1 : GROWTH);
    const remeasured = this.stepper.isStiffest(this.here) ? rise / this.here.slope / aimed : 1;
    this.bracket *= remeasured;
    this.arc = remeasured * aimed * Math.max(wanted, 0.7);
    this.failures = 0;
    const point = {
      loadFactor: state.loadFactor,
      displacement: largestOf(state.displacements),
      negativePivots: 0,
      plasticStrain: greatest(plasticStrains(model, state)),
      rotation: largestOf(state.displacements, ROTATIONS),
    };
    this.points.push(point);
    this.options.onPoint?.(point, state);
  }

  /** The strain and the rotation, each over its limit. */
  private sharesOfLimits({ state }: Point): number[] {
    const { strainLimit, rotationLimit = Infinity } = this.options;
    const strain = gaugedStrain(this.stepper.newton.system.model, state);
    return [strain / strainLimit, largestOf(state.displacements, ROTATIONS) / rotationLimit];
  }

  /** Undefined while the bracket is too wide. */
  private limitPassed(beyond: Point): End | undefined {
    const from = this.here.state.loadFactor;
    const rise = beyond.state.loadFactor - from;
    const before = this.sharesOfLimits(this.here);
    const [strain, rotation] = this.sharesOfLimits(beyond).map((share, i) =>
      share > 1 ? (1 - before[i]) / (share - before[i]) : Infinity,
    );
    const ending = strain < rotation ? 'strain limit' : 'rotation limit';
    return rise < 4 * TOLERANCE * from ? { ending, factor: from + Math.min(strain, rotation) * rise } : undefined;
  }

  /** Undefined while the bracket is too wide. */
  private async lossOfStability(beyond: Point): Promise<End | undefined> {
    const { here } = this;
    const { system, solver } = this.stepper.newton;
    const from = here.state.loadFactor;
    const rise = beyond.state.loadFactor - from;
    if (beyond.slope < 0 || rise <= 0) {
      // The peak lies below the tangent, so the parabola that touches that errs by less than it gains.
      const gain = here.slope * beyond.arc;
      const peak = gain ** 2 / (4 * Math.max(gain - rise, gain / 2));
      return peak < TOLERANCE * from ? { ending: 'limit point', factor: from + peak } : undefined;
    }
    if (rise > 2 * TOLERANCE * from) return undefined;
    const { loadFactor, mode } = await bifurcationBetween(system, solver, here, beyond);
    return { ending: 'bifurcation', factor: loadFactor, buckle: mode };
  }
}

/** Undefined if the load moves nothing. */
export async function findCollapse(
  system: NonlinearSystem,
  solver: Refactoriser,
  options: CollapseOptions,
): Promise<FoundCollapse | undefined> {
  const newton = new Newton(system, solver);
  const atRest = await newton.correct(system.atRest());
  if (!atRest?.tangent.some(Boolean)) return undefined;
  const linear = atRest.tangent.slice();
  system.load.imposed?.forEach((value, i) => (linear[system.model.constrained[i]] = value));
  const yieldFactor = 1 / elasticShare(system, linear);
  const expected = system.largeRotations ? options.expected : yieldFactor;
  const firstStep = system.largeRotations ? Math.min(yieldFactor, LONGEST_STEP * expected) : yieldFactor;
  const search = new Search(
    new Stepper(newton, atRest),
    { ...options, expected: Math.min(expected, yieldFactor) },
    firstStep,
  );
  const { buckle, ...end } = await search.run();
  const { state, tangent } = search.here;
  return {
    ...end,
    points: search.points,
    state,
    before: search.before,
    mode: buckle ?? tangent,
    modeIsWhole: buckle !== undefined,
  };
}
