// One member of an envelope on a ring of a structure with equal sectors. Each turning load is tried in its solved
// directions, each turned by whole sectors, so its worst differs from sample to sample.
import { TURN, wrapSigned } from '../numerics/angles';
import { cached } from '../numerics/cached';
import { criteriaFor, type Governing, type CombinedLoads, type TurningTerm, type Visit } from './envelope-member';
import type { Field } from '../analysis/field';
import type { StressRecovery } from './stress-recovery';
import { COMPONENTS, type Quantity } from './quantities';
import type { RingSamples, Samples } from './ring-samples';

/** At each angle, what one load does in the direction that is worst there. */
interface Worst {
  values: Float64Array;
  states: Float64Array;
  turns: Float64Array;
}

const triedAngles = new WeakMap<Float64Array, Float64Array>();

/** For each sample, the least and greatest value in any sector so far, and the state that gave it, counted from `first`. */
function keepPeaks(
  states: Float64Array,
  { component, of }: Quantity,
  recoveries: readonly StressRecovery[],
  first: number,
  [least, greatest]: Float64Array[],
  [lowest, highest]: Int32Array[],
): void {
  for (let at = 0, source = first, sample = 0; at < states.length; at += COMPONENTS, source++) {
    const value = component === undefined ? of(states, at, recoveries[sample]) : states[at + component];
    if (value < least[sample]) {
      least[sample] = value;
      lowest[sample] = source;
    }
    if (value > greatest[sample]) {
      greatest[sample] = value;
      highest[sample] = source;
    }
    if (++sample === recoveries.length) sample = 0;
  }
}

/** Samples at `base`, and perhaps at the same angles in the following sectors. */
export class SteppedSamples {
  private readonly recoveries: StressRecovery[];
  private readonly known = new Map<Field, Map<Quantity, Worst[]>>();

  constructor(
    readonly ring: RingSamples,
    readonly base: Float64Array,
    private readonly symmetry: number,
  ) {
    this.recoveries = Array.from(base, (theta) => ring.recoveryAt(theta));
  }

  /** The least and the greatest. */
  private worst({ field, directions = [] }: TurningTerm, criterion: Quantity): Worst[] {
    const { base, symmetry, recoveries } = this;
    return cached(
      cached(this.known, field, () => new Map<Quantity, Worst[]>()),
      criterion,
      () => {
        const count = base.length;
        const sector = TURN / symmetry;
        const tried = cached(triedAngles, base, () =>
          new Float64Array(symmetry * count).map((_, i) => base[i % count] - sector * Math.floor(i / count)),
        );
        const all = directions.map((direction) => this.ring.swept(direction.field, tried));
        const [least, greatest] = [Infinity, -Infinity].map((start) => ({
          values: new Float64Array(count).fill(start),
          states: new Float64Array(count * COMPONENTS),
          turns: new Float64Array(count),
        }));
        const sources = [new Int32Array(count), new Int32Array(count)];
        all.forEach((states, direction) =>
          keepPeaks(states, criterion, recoveries, direction * tried.length, [least.values, greatest.values], sources),
        );
        return [least, greatest].map((worst, side) => {
          sources[side].forEach((source, sample) => {
            const direction = Math.floor(source / tried.length);
            const i = source % tried.length;
            for (let c = 0; c < COMPONENTS; c++)
              worst.states[sample * COMPONENTS + c] = all[direction][i * COMPONENTS + c];
            worst.turns[sample] = sector * (Math.floor(i / count) + direction / all.length);
          });
          return worst;
        });
      },
    );
  }

  visit(
    member: CombinedLoads,
    fixed: Samples,
    quantities: readonly Quantity[],
    onlyPeaks: boolean,
    visit: Visit,
  ): void {
    const { recoveries, base, ring } = this;
    const count = base.length;
    const samples = fixed.angles.length;
    const state = new Float64Array(COMPONENTS);
    const factors = member.turning.map(({ factor }) => factor);
    const values = new Float64Array(samples);
    let chosen: Worst[] = [];
    const stateAt = (sample: number): Float64Array => {
      for (let c = 0, at = sample * COMPONENTS; c < COMPONENTS; c++) state[c] = fixed.states[at + c];
      for (let term = 0, at = (sample % count) * COMPONENTS; term < chosen.length; term++) {
        const { states } = chosen[term];
        const factor = factors[term];
        for (let c = 0; c < COMPONENTS; c++) state[c] += factor * states[at + c];
      }
      return state;
    };
    const report = (q: number, sample: number): void =>
      visit(q, sample, values[sample], (): Governing => {
        const theta = fixed.angles[sample];
        const turns = chosen.map((worst) => wrapSigned(worst.turns[sample % count] + theta - base[sample % count]));
        return { value: values[sample], place: ring.place, theta, member, turns, state: stateAt(sample).slice() };
      });
    quantities.forEach((quantity, q) => {
      for (const criterion of criteriaFor(quantity, member)) {
        for (let greatest = member.turning.length > 0 ? 0 : 1; greatest < 2; greatest++) {
          chosen = member.turning.map(
            (term) => this.worst(term, criterion)[term.factor < 0 && criterion.linear ? 1 - greatest : greatest],
          );
          let lowest = 0;
          let highest = 0;
          for (let sample = 0; sample < samples; sample++) {
            const recovery = recoveries[sample % count];
            let value = quantity.linear
              ? quantity.of(fixed.states, sample * COMPONENTS, recovery)
              : quantity.of(stateAt(sample), 0, recovery);
            if (quantity.linear)
              for (let term = 0; term < chosen.length; term++)
                value += factors[term] * chosen[term].values[sample % count];
            values[sample] = value;
            if (value < values[lowest]) lowest = sample;
            if (value > values[highest]) highest = sample;
          }
          for (const sample of onlyPeaks ? [lowest, highest] : values.keys()) report(q, sample);
        }
      }
    });
  }
}
