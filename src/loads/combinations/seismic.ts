// The situations that an earthquake leads: one component in full, with 30 % of each other.
import { note } from '../../notes/note';
import type { LoadCase } from '../load-case';
import type { Term } from './combination';
import type { RareFactors } from './schemes';
import { times, type Situation } from './situation';

const MINOR = 0.3;

/** The static case acts alone. The two directions of a spectrum act together, each with either sign. */
function horizontal(cases: readonly LoadCase[], leads: boolean): Term[][] {
  if (!cases.some(({ spectral }) => spectral))
    return cases.map((loadCase) => [
      leads ? { loadCase, factor: 1 } : { loadCase, factor: MINOR, name: loadCase.id.replace('/', '-30-') },
    ]);
  const shares = leads
    ? [
        [1, MINOR],
        [MINOR, 1],
      ]
    : [[MINOR, MINOR]];
  const pairs = shares.flatMap(([x, y]) => [x, -x].flatMap((first) => [y, -y].map((second) => [first, second])));
  return pairs.map((pair) =>
    pair.map((factor, i) => ({
      loadCase: cases[i],
      factor,
      name: `${i === 0 ? 'earthquake-' : ''}${factor < 0 ? 'minus-' : ''}${Math.abs(factor) < 1 ? '30-' : ''}${'xy'[i]}`,
    })),
  );
}

/** Downwards is positive. */
const VERTICAL_SHARES = [
  { share: MINOR, suffix: '30-down' },
  { share: -MINOR, suffix: '30-up' },
  { share: 1, suffix: 'down' },
  { share: -1, suffix: 'up' },
];

/**
 * The vertical earthquake is a multiple of the weight, the solid and the custom loads, so it enters through their factors. Each state
 * of the solid is thus shaken with its own pressures, and the checks see how much of it is left to hold the wall.
 */
export function seismicSituations(
  factors: RareFactors,
  solid: readonly LoadCase[],
  cases: readonly LoadCase[],
  gas: readonly LoadCase[],
): Situation[] {
  const { lightWeight, leading, accompanying } = factors;
  const acceleration = cases.find(({ role }) => role?.vertical)?.role?.vertical;
  const sideways = cases.filter(({ role }) => !role?.vertical);
  const shaken = (solidFactor: number, leads: boolean): Term[][] =>
    horizontal(sideways, leads).map((quake) => [
      ...times(solidFactor, solid),
      ...quake.map((term) => ({ ...term, factor: leading * term.factor })),
    ]);
  const accompanied = (situation: Situation): Situation[] =>
    [[], ...gas.map((one) => times(accompanying, [one]))].map((terms) => ({
      ...situation,
      named: [...situation.named, ...terms],
      custom: {
        ...situation.custom,
        variable: accompanying * Math.max(situation.custom.unfavourable / factors.weight, 1),
      },
    }));

  const custom = { unfavourable: factors.weight, favourable: lightWeight };
  const level = shaken(factors.solid, true).map((named) => ({
    named,
    weight: solid.length > 0 ? factors.weight : lightWeight,
    custom,
  }));
  // Weights that hold the silo down take their least factors, as they do against an upward earthquake.
  const light = shaken(Math.min(factors.solid, lightWeight), true)
    .filter(() => solid.length > 0 && factors.weight > lightWeight)
    .map((named) => ({ named, weight: lightWeight, custom, suffix: 'light' }));
  if (!acceleration) return [...level, ...light].flatMap(accompanied);

  const notes = [note('earthquake/vertical-in-factors', { acceleration }), ...cases.flatMap((one) => one.notes)];
  const withVertical = VERTICAL_SHARES.flatMap(({ share, suffix }) => {
    const inertia = leading * share * acceleration;
    // Against an upward earthquake, gravity helps. The solid cannot pull.
    const weight = (share > 0 ? factors.weight : lightWeight) + inertia;
    const solidFactor = Math.max((share > 0 ? factors.solid : Math.min(factors.solid, lightWeight)) + inertia, 0);
    const shakenCustom = { unfavourable: custom.unfavourable + inertia, favourable: custom.favourable + inertia };
    return shaken(solidFactor, Math.abs(share) < 1).map((named) => ({
      named,
      weight,
      custom: shakenCustom,
      suffix,
      notes,
    }));
  });
  // Those without it lie between the others, and need no companions.
  return [...level, ...withVertical.flatMap(accompanied)];
}
