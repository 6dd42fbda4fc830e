// A section with a gap in series: one of its resultants acts in one sense only.
import type { Section } from '../section';

export interface OneWay {
  /** The resultant, and the sense in which it cannot act: 1 for no tension, −1 for no compression. */
  component: number;
  sense: 1 | -1;
  /** The share of its stiffness that keeps the tangent of an open gap regular. It carries no force. */
  trace: number;
}

/** A strain below this is rounding. */
const AT_REST = 1e-13;
const MOST_ITERATIONS = 30;
/** Of the force that a closed gap would carry. */
const SMALL_FORCE = 1e-10;

/** Its state is that of `section`, and then the gap. At rest, and in linear analyses, it is closed unless `startsOpen`. */
export function oneWaySection(section: Section, { component, sense, trace }: OneWay, startsOpen = false): Section {
  const { size, stiffness, inelastic } = section;
  const own = inelastic?.stateSize ?? 0;
  const diagonal = (size + 1) * component;
  const inner = new Float64Array(size);
  const row = new Float64Array(size);
  return {
    size,
    stiffness: startsOpen ? stiffness.with(diagonal, trace * stiffness[diagonal]) : stiffness,
    inelastic: {
      stateSize: own + 1,
      yielding: inelastic?.yielding && {
        elasticShare: (strains) =>
          inelastic.yielding?.elasticShare(
            strains.map((value, i) => (i === component && sense * value > 0 ? 0 : value)),
          ) ?? 0,
        plasticStrain: (state) => inelastic.yielding?.plasticStrain(state.subarray(0, own)) ?? 0,
        gauge: 0,
        limitedStrain: (state) => inelastic.yielding?.limitedStrain(state.subarray(0, own)) ?? 0,
      },
      respond(strains, committed, resultants, tangent, trial) {
        const respond = (): number => {
          if (inelastic)
            inelastic.respond(inner, committed.subarray(0, own), resultants, tangent, trial.subarray(0, own));
          else {
            tangent.set(stiffness);
            for (let i = 0; i < size; i++)
              resultants[i] = inner.reduce((sum, strain, j) => sum + stiffness[size * i + j] * strain, 0);
          }
          return resultants[component];
        };
        inner.set(strains);
        trial[own] = 0;
        const closed = respond();
        if (!(sense * closed > 0 || (startsOpen && Math.abs(strains[component]) < AT_REST))) return;
        // Newton's method, kept between a strain that gives too much force and one that gives too little.
        let over = inner[component];
        let under = NaN;
        let reach = Math.abs(closed) / stiffness[diagonal];
        for (let i = 0, force = closed; i < MOST_ITERATIONS && Math.abs(force) > SMALL_FORCE * Math.abs(closed); i++) {
          if (sense * force > 0) over = inner[component];
          else under = inner[component];
          const next = inner[component] - force / tangent[diagonal];
          if (Number.isNaN(under)) inner[component] -= sense * Math.min(Math.abs(next - over), (reach *= 4));
          else inner[component] = (next - over) * (next - under) < 0 ? next : (over + under) / 2;
          force = respond();
        }
        trial[own] = strains[component] - inner[component];
        resultants[component] = 0;
        row.set(tangent.subarray(size * component, size * (component + 1)));
        for (let i = 0; i < size; i++)
          for (let j = 0; j < size; j++) tangent[size * i + j] -= (row[i] * row[j]) / row[component];
        tangent[diagonal] = trace * stiffness[diagonal];
      },
    },
  };
}
