// The combinations of one code: ultimate and service, full and empty.
import { LOAD_KINDS, type Code } from '../../model/silo';
import { note } from '../../notes/note';
import type { SolidState } from '../code-loads';
import type { ActionRole, LoadCase } from '../load-case';
import { combinationOf, type Combination, type Envelope, type Term } from './combination';
import { customName, CustomPatterns } from './custom-patterns';
import { SERVICE, ULTIMATE, type Scheme, type Variable } from './schemes';
import { seismicSituations } from './seismic';
import { times, type Situation } from './situation';

type Fullness = 'full' | 'empty';

interface Action {
  kind: Variable;
  cases: LoadCase[];
}

const IMPOSED: Variable[] = ['imposed', 'gas'];
const CLIMATIC: Variable[] = ['snow', 'wind', 'thermal'];
/** These can lift the silo, and then its weight helps. */
const LIFTING: Variable[] = ['wind', 'gas', 'variable'];

class Generator {
  private readonly companionsOf = new Map<Variable | undefined, Action[][]>();

  constructor(
    private readonly scheme: Scheme,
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
      const { weight } = factors;
      const favourable = this.scheme.light?.weight ?? weight;
      return {
        named,
        weight,
        custom: { unfavourable: weight, favourable, variable: factors.accompanying('variable') },
      };
    });
  }

  /** With no variable action. */
  private alone(solid: readonly LoadCase[]): Situation {
    const [first] = this.persistent(solid);
    return { ...first, custom: { ...first.custom, variable: undefined } };
  }

  private eachLeading(solid: readonly LoadCase[]): Situation[] {
    const leaders = this.variables([...IMPOSED, ...CLIMATIC, 'variable']);
    return [this.alone(solid), ...leaders.flatMap((leading) => this.persistent(solid, leading))];
  }

  private accidental(solid: readonly LoadCase[]): Situation[] {
    const factors = this.scheme.accidental;
    if (!factors) return [];
    const { weight, lightWeight, accompanying, notes } = factors;
    const gases = [[], ...this.ofKind('gas').map((one) => times(accompanying, [one]))];
    return times(factors.leading, this.ofKind('accidental')).flatMap((accident) =>
      gases.map((gas) => ({
        named: [...times(factors.solid, solid), accident, ...gas],
        weight,
        custom: { unfavourable: weight, favourable: lightWeight, variable: accompanying },
        notes,
      })),
    );
  }

  private rare(solid: readonly LoadCase[]): Situation[] {
    const { seismic } = this.scheme;
    const shaken = seismic ? seismicSituations(seismic, solid, this.ofKind('earthquake'), this.ofKind('gas')) : [];
    return [...shaken, ...this.accidental(solid)];
  }

  private light(): Situation[] {
    const { light } = this.scheme;
    if (!light) return [];
    const lifts = ({ loadCase }: Term): boolean => LIFTING.some((kind) => kind === loadCase.role?.kind);
    const lifted = this.variables(LIFTING).flatMap((leading) =>
      this.persistent([], leading).flatMap(({ named: [first, ...rest], custom }) => {
        const factor = leading.kind === 'wind' ? light.wind : first.factor;
        return rest.every(lifts) ? [{ named: [{ ...first, factor }, ...rest], custom }] : [];
      }),
    );
    const resting = this.ofKind('permanent').length > 0 ? [this.alone([])] : [];
    return [...resting, ...lifted].map((situation) => ({ ...situation, weight: light.weight, suffix: 'light' }));
  }

  private restrained(): Situation[] {
    const { restraint } = this.scheme;
    if (!restraint) return [];
    return this.variables(['thermal']).map(({ cases }) => ({
      ...this.alone([]),
      named: times(restraint, cases),
      suffix: 'alone',
    }));
  }

  full(states: readonly { stage: SolidState['stage']; cases: LoadCase[] }[]): Situation[] {
    return states.flatMap(({ stage, cases }) => {
      if (stage === 'discharge') return this.persistent(cases);
      return [...this.eachLeading(cases), ...(cases.length === 1 ? this.rare(cases) : [])];
    });
  }

  empty(): Situation[] {
    return [...this.eachLeading([]), ...this.light(), ...this.restrained(), ...this.rare([])];
  }
}

/** `cases` holds the code's own and the silo's other actions. A custom load takes part only if it has a kind. */
export function generateCombinations(
  code: Code,
  prefix: string,
  states: readonly SolidState[],
  cases: readonly LoadCase[],
): { combinations: Combination[]; envelopes: Envelope[] } {
  const byId = new Map(cases.map((loadCase) => [loadCase.id, loadCase]));
  const solids = states.map(({ stage, cases: ids }) => ({ stage, cases: ids.flatMap((id) => byId.get(id) ?? []) }));
  const shortName = ({ loadCase, name }: Term): string => {
    if (name) return name;
    if (LOAD_KINDS.some((kind) => kind === loadCase.role?.kind)) return customName(loadCase);
    return loadCase.id.replace(`${prefix}/`, '').replace('/', '-');
  };
  const limitStates: ['ultimate' | 'service', Scheme][] = [
    ['ultimate', ULTIMATE[code]],
    ['service', SERVICE],
  ];
  const envelopes = limitStates.flatMap(([limit, scheme]) => {
    const [full, empty] = (['full', 'empty'] as const).map((fullness): Envelope => {
      const generator = new Generator(scheme, cases, fullness);
      const weights = generator.ofKind('weight');
      const prestresses = generator.ofKind('prestress');
      const patterns = new CustomPatterns(generator.ofKind('permanent'), generator.ofKind('variable'));
      const situations = (fullness === 'full' ? generator.full(solids) : generator.empty()).flatMap((situation) =>
        patterns.of(situation).map(({ named, unnamed }) => ({
          ...situation,
          named: [...situation.named, ...named],
          unnamed,
        })),
      );
      const settled = times(scheme.settlement, generator.ofKind('settlement')).flatMap((term) =>
        situations.map((situation) => {
          const ofSolid = situation.named.filter(({ loadCase }) => !loadCase.role).map(({ factor }) => factor);
          const leaning = times(term.factor * Math.max(situation.weight, ...ofSolid), generator.ofKind('tilt'));
          return { ...situation, named: [...situation.named, term], unnamed: [...situation.unnamed, ...leaning] };
        }),
      );
      const members = [...situations, ...settled].flatMap(({ named, unnamed, weight, suffix, notes = [] }) =>
        (prestresses.length > 0 ? prestresses.map((one) => [one]) : [[]]).map((prestress) => {
          const varying = [...named, ...times(1, prestresses.length > 1 ? prestress : [])].map(shortName);
          const name = [...(fullness === 'empty' ? ['empty'] : []), ...varying, ...(suffix ? [suffix] : [])].join('+');
          const terms = [...times(weight, weights), ...unnamed, ...times(1, prestress), ...named];
          return combinationOf(`${prefix}/${limit}/${name}`, terms, [...notes, ...scheme.notes, ...patterns.notes]);
        }),
      );
      return {
        id: `${prefix}/${limit}-${fullness}`,
        title: note('envelope/of-code', { code, limit, state: fullness }),
        members,
      };
    });
    return [
      {
        id: `${prefix}/${limit}`,
        title: note('envelope/of-code', { code, limit }),
        members: [...full.members, ...empty.members],
      },
      full,
      empty,
    ];
  });
  return { combinations: [...new Set(envelopes.flatMap(({ members }) => members))], envelopes };
}
