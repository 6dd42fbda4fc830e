import { asLoadCase, type Combination } from '../loads/combinations/combination';
import { wordedDerivation, type StepUnit, type WordedStep } from '../loads/derivation';
import type { LoadCase } from '../loads/load-case';
import { combinationsIn, fileNotes, planOf, select } from '../loads/plan';
import { pressureTable, type PressureRow } from '../loads/pressure-table';
import { resultantOf, type Resultant } from '../loads/resultant';
import { tractionAt } from '../loads/sampling';
import type { SettlementSurvey } from '../model/actions';
import { barsOf, type PlacedBar } from '../model/fittings/bars';
import { surfacesOf, type Segment } from '../model/meridian';
import { noteText, noteTexts } from '../notes/note';
import { locationOf, type Location } from '../results/point-result';
import { byId, checkedCases, placeOf } from './options';
import { modelOf, type Silo } from './silo';

/** The load as its code gives it. */
export interface PointLoad extends Location {
  /** Pressures in Pa: outwards, down the slope, and anticlockwise seen from above. */
  normal: number;
  friction: number;
  circumferential: number;
  /** In K: the rise of the mid-surface, and of the outer face over the inner. */
  temperature: number;
  temperatureDifference: number;
}

export interface CaseLoads {
  readonly id: string;
  readonly title: string;
  /** Why this silo has this case. */
  readonly why: string;
  /** Cautions that go with the case. */
  readonly notes: readonly string[];
  /** The whole load, that on a floor on the ground included. */
  readonly load: Resultant;
  /** At a point such as `wall,21.15m,0deg`. */
  at(point: string): PointLoad;
  /** At twenty steps along each loaded part and beside each jump; round the wall, in each zone or every 15°. */
  table(): PointLoad[];
}

export interface Loads {
  readonly cases: readonly CaseLoads[];
  case(id: string): CaseLoads;
  /** The steps from the silo to its loads. */
  readonly derivation: readonly { title: string; steps: (Omit<WordedStep, 'unit'> & { quantity?: StepUnit })[] }[];
  /** All that the silo has. `factors` is by case id. */
  readonly combinations: readonly { id: string; factors: Record<string, number> }[];
  readonly envelopes: readonly { id: string; title: string; members: string[] }[];
  /** The fit of a settlement survey, in metres and radians, downwards. Harmonic 0 is the uniform part, and 1 the tilt. */
  readonly settlement?: {
    series: { n: number; cos: number; sin: number }[];
    readings: { angle: number; settlement: number; residual: number }[];
    /** Their root mean square. */
    residual: number;
    gaps: { from: number; width: number }[];
  };
  /** Each code that does not cover the silo, with the reason, and each key that has no effect. */
  readonly notes: readonly string[];
}

function pointLoad({ place, theta, ...traction }: PressureRow): PointLoad {
  return { ...locationOf(place, theta), ...traction };
}

function caseLoads(loadCase: LoadCase, surfaces: Segment[], bars: PlacedBar[]): CaseLoads {
  const { id, title, why, notes } = loadCase;
  const { force, moment } = resultantOf(loadCase, surfaces, bars);
  const at = (point: string): PointLoad => {
    const { place, theta } = placeOf(surfaces, point);
    return pointLoad({ place, theta, ...tractionAt(loadCase, place, theta) });
  };
  return {
    id,
    title: noteText(title),
    why: noteText(why),
    notes: noteTexts(notes),
    load: { force, moment },
    at,
    table: () => pressureTable(loadCase, surfaces, 20, 15).map(pointLoad),
  };
}

function factorsOf({ id, terms }: Combination): Loads['combinations'][number] {
  return { id, factors: Object.fromEntries(terms.map(({ loadCase, factor }) => [loadCase.id, factor])) };
}

const fitOf = ({ series, readings, residual, gaps }: SettlementSurvey): Loads['settlement'] =>
  structuredClone({ series, readings, residual, gaps });

/** The silo's loads, without solving them. An envelope among `cases` stands for its members. */
export function loads(silo: Silo, options: { cases?: readonly string[] } = {}): Loads {
  const model = modelOf(silo);
  const plan = planOf(model);
  const { settlement } = model.loads;
  const surfaces = surfacesOf(model);
  const selection = select(model, checkedCases(options.cases));
  const cases = combinationsIn(options.cases ? selection : { ...selection, envelopes: [] }).map((one) =>
    caseLoads(asLoadCase(one), surfaces, barsOf(model.supports, model.wall.radius)),
  );
  return {
    cases,
    case: (id) => byId(cases, id),
    derivation: plan.derivations.map(wordedDerivation).map(({ title, steps }) => ({
      title,
      steps: steps.map(({ unit, ...step }) => ({ ...step, quantity: unit })),
    })),
    combinations: plan.combinations.map(factorsOf),
    envelopes: plan.envelopes.map(({ id, title, members }) => ({
      id,
      title: noteText(title),
      members: members.map((member) => member.id),
    })),
    ...(settlement?.kind === 'survey' && { settlement: fitOf(settlement) }),
    notes: noteTexts(fileNotes(model)),
  };
}
