// The combinations of one code: ultimate and service, full and empty.
import type { Code } from '../../model/silo';
import type { SolidState } from '../code-loads';
import type { ActionRole, LoadCase } from '../load-case';
import { combinationOf, type Combination, type Envelope, type Term } from './combination';
import { SERVICE, ULTIMATE, type Scheme, type Variable } from './schemes';

type Fullness = 'full' | 'empty';
type AnyScheme = Pick<Scheme, 'persistent' | 'settlement' | 'notes'> & Partial<Scheme>;

/** A combination before it has an id: the loads that name it, leading first, and the permanent ones. */
interface Situation {
  named: Term[];
  weight: number;
  suffix?: string;
}

interface Action {
  kind: Variable;
  cases: LoadCase[];
}

const IMPOSED: Variable[] = ['imposed', 'gas'];
const CLIMATIC: Variable[] = ['snow', 'wind', 'thermal'];

const times = (factor: number, cases: readonly LoadCase[]): Term[] => cases.map((loadCase) => ({ loadCase, factor }));

/** A static earthquake acts alone. The two directions of a spectrum act in full and at 30 %, each with either sign. */
function shakings(cases: readonly LoadCase[]): Term[][] {
  if (!cases.some(({ spectral }) => spectral)) return times(1, cases).map((term) => [term]);
  const pairs = [
    [1, 0.3],
    [0.3, 1],
  ].flatMap(([x, y]) => [x, -x].flatMap((first) => [y, -y].map((second) => [first, second])));
  return pairs.map((pair) =>
    pair
      .map((factor, i) => ({
        loadCase: cases[i],
        factor,
        name: `${factor < 0 ? 'minus-' : ''}${Math.abs(factor) < 1 ? '30-' : ''}${'xy'[i]}`,
      }))
      .map((term, i) => ({ ...term, name: i === 0 ? `earthquake-${term.name}` : term.name })),
  );
}

class Generator {
  private readonly companionsOf = new Map<Variable | undefined, Action[][]>();

  constructor(
    private readonly scheme: AnyScheme,
    private readonly actions: readonly LoadCase[],
    private readonly fullness: Fullness,
  ) {}

  ofKind(kind: ActionRole['kind']): LoadCase[] {
    return this.actions.filter(({ role }) => role?.kind === kind && (role.only ?? this.fullness) === this.fullness);
  }

  /** Cases of one kind exclude each other, but temperatures also act all at once. */
  private variables(kinds: readonly Variable[]): Action[] {
    return kinds.flatMap((kind) => {
      const cases = this.ofKind(kind);
      const together = kind === 'thermal' && cases.length > 1 ? [cases] : [];
      return [...cases.map((one) => [one]), ...together].map((group) => ({ kind, cases: group }));
    });
  }

  /** An action may relieve as well as add, so each situation comes with and without its companions. */
  private companions(leading?: Action): Action[][] {
    const known = this.companionsOf.get(leading?.kind);
    if (known) return known;
    const oneOrNone = (kinds: readonly Variable[]): Action[][] => [[], ...this.variables(kinds).map((one) => [one])];
    const imposed = oneOrNone(IMPOSED.filter((kind) => kind !== leading?.kind));
    const climatic = oneOrNone(leading && CLIMATIC.includes(leading.kind) ? [] : CLIMATIC);
    const all = climatic.flatMap((first) => imposed.map((second) => [...first, ...second]));
    this.companionsOf.set(leading?.kind, all);
    return all;
  }

  /** The solid leads when `leading` is absent. */
  private persistent(solid: readonly LoadCase[], leading?: Action): Situation[] {
    return this.companions(leading).map((companions) => {
      const factors = this.scheme.persistent([...(leading ? [leading] : []), ...companions].map(({ kind }) => kind));
      const named = [
        ...times(factors.solid, solid),
        ...(leading ? times(factors.leading(leading.kind), leading.cases) : []),
        ...companions.flatMap(({ kind, cases }) => times(factors.accompanying(kind), cases)),
      ];
      return { named, weight: factors.weight };
    });
  }

  private eachLeading(solid: readonly LoadCase[]): Situation[] {
    const [alone] = this.persistent(solid);
    return [alone, ...this.variables([...IMPOSED, ...CLIMATIC]).flatMap((leading) => this.persistent(solid, leading))];
  }

  private seismic(solid: readonly LoadCase[]): Situation[] {
    const factors = this.scheme.seismic;
    if (!factors) return [];
    return shakings(this.ofKind('earthquake')).map((quake) => ({
      named: [
        ...times(factors.solid, solid),
        ...quake.map((term) => ({ ...term, factor: factors.earthquake * term.factor })),
      ],
      weight: solid.length > 0 ? factors.weight : factors.lightWeight,
    }));
  }

  full(states: readonly { stage: SolidState['stage']; cases: LoadCase[] }[]): Situation[] {
    return states.flatMap(({ stage, cases }) => {
      if (stage === 'discharge') return this.persistent(cases);
      return [...this.eachLeading(cases), ...(cases.length === 1 ? this.seismic(cases) : [])];
    });
  }

  empty(): Situation[] {
    const { light } = this.scheme;
    // Wind and gas can lift the silo, and then its weight helps.
    const lifts = ({ loadCase }: Term): boolean => ['wind', 'gas'].includes(loadCase.role?.kind ?? '');
    const uplift = this.variables(['wind', 'gas']).flatMap((leading) =>
      this.persistent([], leading).flatMap(({ named: [first, ...rest] }) => {
        if (!light || !rest.every(lifts)) return [];
        const factor = leading.kind === 'wind' ? light.wind : first.factor;
        return [{ named: [{ ...first, factor }, ...rest], weight: light.weight, suffix: 'light' }];
      }),
    );
    return [...this.eachLeading([]), ...uplift, ...this.seismic([])];
  }
}

/** `cases` holds the code's own and the silo's other actions. Custom loads take no part: their nature is unknown. */
export function generateCombinations(
  code: Code,
  prefix: string,
  states: readonly SolidState[],
  cases: readonly LoadCase[],
): { combinations: Combination[]; envelopes: Envelope[] } {
  const byId = new Map(cases.map((loadCase) => [loadCase.id, loadCase]));
  const solids = states.map(({ stage, cases: ids }) => ({ stage, cases: ids.flatMap((id) => byId.get(id) ?? []) }));
  const shortName = ({ loadCase, name }: Term): string =>
    name ?? loadCase.id.replace(`${prefix}/`, '').replace('/', '-');
  const limitStates: [string, AnyScheme][] = [
    ['ultimate', ULTIMATE[code]],
    ['service', SERVICE],
  ];
  const envelopes = limitStates.flatMap(([limit, scheme]) => {
    const [full, empty] = (['full', 'empty'] as const).map((fullness): Envelope => {
      const generator = new Generator(scheme, cases, fullness);
      const prestresses = generator.ofKind('prestress');
      const situations = fullness === 'full' ? generator.full(solids) : generator.empty();
      const settled = times(scheme.settlement, generator.ofKind('settlement')).flatMap((term) =>
        situations.map((situation) => ({ ...situation, named: [...situation.named, term] })),
      );
      const members = [...situations, ...settled].flatMap(({ named, weight, suffix }) =>
        (prestresses.length > 0 ? prestresses.map((one) => [one]) : [[]]).map((prestress) => {
          const varying = [...named, ...times(1, prestresses.length > 1 ? prestress : [])].map(shortName);
          const name = [...(fullness === 'empty' ? ['empty'] : []), ...varying, ...(suffix ? [suffix] : [])].join('+');
          const terms = [...times(weight, generator.ofKind('weight')), ...times(1, prestress), ...named];
          return combinationOf(`${prefix}/${limit}/${name}`, terms, scheme.notes);
        }),
      );
      return { id: `${prefix}/${limit}-${fullness}`, title: `${code} ${limit} combinations, ${fullness}`, members };
    });
    return [
      {
        id: `${prefix}/${limit}`,
        title: `${code} ${limit} combinations`,
        members: [...full.members, ...empty.members],
      },
      full,
      empty,
    ];
  });
  return { combinations: [...new Set(envelopes.flatMap(({ members }) => members))], envelopes };
}
