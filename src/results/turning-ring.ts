// The members of an envelope on one ring, with each turning load in its worst direction. A structure of revolution
// turns by any angle. One with equal sectors turns by whole sectors, from each direction that was solved.
import type { Field } from '../analysis/field';
import { TURN, wrapSigned } from '../numerics/angles';
import { cached } from '../numerics/cached';
import {
  criteriaFor,
  solvedTurn,
  type CombinedLoads,
  type Governing,
  type TurningTerm,
  type Visit,
} from './envelope-member';
import { MARGIN, SWEEP_POINTS } from './extremes';
import { COMPONENTS, type Quantity } from './quantities';
import type { RingSamples, Samples } from './ring-samples';
import type { StressRecovery } from './stress-recovery';
import { ITSELF, peaksIn, worstDirection, type Turned } from './worst-direction';

/** One load's states at the angles that a turn can bring, in each solved direction, and its worst by criterion. */
interface Tried {
  angles: Samples['angles'];
  directions: Float64Array[];
  worst: Map<Quantity, Turned[]>;
}

const triedAngles = new WeakMap<Float64Array, Float64Array>();

/** Its samples are at `base`, and perhaps at the same angles in the following sectors. With no `symmetry`, anywhere. */
export class TurningRing {
  private readonly recoveries: StressRecovery[];
  private readonly known = new Map<Field, Tried>();
  private readonly margin: number;

  constructor(
    private readonly ring: RingSamples,
    readonly base: Float64Array = Float64Array.of(0),
    private readonly symmetry?: number,
  ) {
    // A sum of cases has its contacts closed, so its soil pulls.
    this.recoveries = Array.from(base, (theta) => ring.recoveryAt(theta)).map((one) =>
      one.liftOff ? { ...one, liftOff: false } : one,
    );
    this.margin = symmetry ? 0 : MARGIN;
  }

  private tried({ field, directions = [] }: TurningTerm): Tried {
    const { ring, base, symmetry } = this;
    return cached(this.known, field, (): Tried => {
      if (!symmetry) {
        const { angles, states } = ring.sweep([{ field, factor: 1 }], SWEEP_POINTS);
        return { angles, directions: [states], worst: new Map() };
      }
      const { length } = base;
      const angles = cached(triedAngles, base, () =>
        new Float64Array(symmetry * length).map(
          (_, i) => base[i % length] - (TURN / symmetry) * Math.floor(i / length),
        ),
      );
      return { angles, directions: directions.map((one) => ring.swept(one.field, angles)), worst: new Map() };
    });
  }

  /** The least and the greatest. */
  private worst({ directions, worst }: Tried, criterion: Quantity): Turned[] {
    return cached(worst, criterion, () => {
      const { recoveries, margin } = this;
      const period = recoveries.length;
      const { component, of } = criterion;
      const candidates = directions.map((states) => {
        if (component !== undefined)
          return { factor: 1, states, peaks: peaksIn(states, period, COMPONENTS, [[component, 1]], margin) };
        const values = new Float64Array(states.length / COMPONENTS);
        for (let i = 0; i < values.length; i++) values[i] = of(states, i * COMPONENTS, recoveries[i % period]);
        return { factor: 1, states, peaks: peaksIn(values, period, 1, ITSELF, margin) };
      });
      return [-1, 1].map((sign) => worstDirection(candidates, COMPONENTS, sign));
    });
  }

  visit(
    member: CombinedLoads,
    fixed: Samples,
    quantities: readonly Quantity[],
    onlyPeaks: boolean,
    visit: Visit,
  ): void {
    const { recoveries, margin, ring, symmetry = 1 } = this;
    const { turning } = member;
    const period = recoveries.length;
    const samples = fixed.angles.length;
    const tried = turning.map((term) => this.tried(term));
    const state = new Float64Array(COMPONENTS);
    const values = new Float64Array(samples);
    const chosen: Turned[] = [];
    const stateAt = (sample: number): Float64Array => {
      for (let c = 0, at = sample * COMPONENTS; c < COMPONENTS; c++) state[c] = fixed.states[at + c];
      for (let term = 0, at = (sample % period) * COMPONENTS; term < chosen.length; term++) {
        const { states } = chosen[term];
        const { factor } = turning[term];
        for (let c = 0; c < COMPONENTS; c++) state[c] += factor * states[at + c];
      }
      return state;
    };
    let shown = 0;
    const governing = (): Governing => {
      const theta = fixed.angles[shown];
      const turns: Governing['turns'] = {};
      turning.forEach(({ id, field }, term) => {
        const { angles } = tried[term];
        const solved = solvedTurn(turning[term], chosen[term].choice[shown % period], symmetry);
        turns[id] = field.axisymmetric ? 0 : wrapSigned(solved + theta - angles[chosen[term].from[shown % period]]);
      });
      return { value: values[shown], place: ring.place, theta, member, turns, state: stateAt(shown).slice() };
    };
    const report = (q: number, sample: number): void => visit(q, (shown = sample), values[sample], governing);
    quantities.forEach((quantity, q) => {
      const { component, linear, of } = quantity;
      for (const criterion of criteriaFor(quantity, member)) {
        for (let greatest = turning.length > 0 ? 0 : 1; greatest < 2; greatest++) {
          for (let term = 0; term < turning.length; term++) {
            const side = turning[term].factor < 0 && criterion.linear ? 1 - greatest : greatest;
            chosen[term] = this.worst(tried[term], criterion)[side];
          }
          let lowest = 0;
          let highest = 0;
          for (let sample = 0, point = 0, at = 0; sample < samples; sample++, at += COMPONENTS) {
            let value =
              component === undefined
                ? of(linear ? fixed.states : stateAt(sample), linear ? at : 0, recoveries[point])
                : fixed.states[at + component];
            if (linear)
              for (let term = 0; term < chosen.length; term++)
                value += turning[term].factor * chosen[term].values[point];
            values[sample] = value;
            if (value + margin * Math.abs(value) < values[lowest]) lowest = sample;
            if (value - margin * Math.abs(value) > values[highest]) highest = sample;
            if (++point === period) point = 0;
          }
          if (!onlyPeaks) for (let sample = 0; sample < samples; sample++) report(q, sample);
          else {
            report(q, lowest);
            if (highest !== lowest) report(q, highest);
          }
        }
      }
    });
  }
}
