// One value of each property, for the codes that have no upper and lower ones.
import type { Code, Silo, CharacteristicRange } from '../model/silo';
import { note, type Note } from '../notes/note';
import { THE_FILE, type Source, type StepUnit } from './derivation';
import { LoadSheet } from './load-sheet';
import { CATALOGUE } from './measures';

export interface SolidValues {
  γ: number;
  K: number;
  μ: number;
  /** Friction on a hopper or an inverted cone. */
  μh: number;
  φ: number;
}

export interface NominalSolid extends SolidValues {
  notes: Note[];
}

const GRAINS = /\b(wheat|barley|maize|corn|soy\w*|rice|oats?|rye|sorghum|millet|grain)\b/i;
const MILLED = /\b(flour|meal|bran|starch|pellets?|husks?|spent)\b/i;

/** The ends of a range that is wider than this give pressures more than 5 % from those of its mean. */
const WIDE = 1.1;

const PROPERTIES = ['γ', 'K', 'μ', 'μh', 'φ'] as const;
const inOrder = (keys: (keyof SolidValues)[]): typeof keys => PROPERTIES.filter((key) => keys.includes(key));

/** Judged by the name, so that a grain outside the catalogue counts too. */
export function isGrain({ solid }: Silo): boolean {
  return GRAINS.test(solid.name) && !MILLED.test(solid.name);
}

/**
 * The file's value comes first, then the code's `own` from its `source`, then the mean of the EN 1991-4 catalogue.
 * Internal friction is reported only by a code that `usesφ`.
 */
export function nominalSolid(
  silo: Silo,
  code: Code,
  own: Partial<SolidValues> & { ratioFormula?: string },
  source: Source,
  sheet: LoadSheet,
  usesφ = true,
): NominalSolid {
  const { solid, bottom } = silo;
  const borrowed: (keyof SolidValues)[] = [];
  const averaged: (keyof SolidValues)[] = [];
  const wide: (keyof SolidValues)[] = [];
  const choose = (key: keyof SolidValues, given: boolean, range: CharacteristicRange, unit?: StepUnit): number => {
    const ofCode = given ? undefined : own[key];
    const value = ofCode ?? range.mean;
    const fromCatalogue = !given && ofCode === undefined;
    if (fromCatalogue) borrowed.push(key);
    if (given && range.lower < range.upper)
      (range.upper > WIDE * range.lower && key !== 'φ' ? wide : averaged).push(key);
    const clause = given ? THE_FILE : fromCatalogue ? CATALOGUE : source;
    const formula = key === 'K' && !given ? own.ratioFormula : undefined;
    return sheet.under(clause).find(key.replace('h', '_h'), note('code/step/property', { key }), formula, value, unit);
  };
  const has = (property: (typeof solid.given)[number]): boolean => solid.given.includes(property);
  const weight = { lower: solid.unitWeight, mean: solid.unitWeight, upper: solid.unitWeight };
  const γ = choose('γ', has('unitWeight'), weight, 'unitWeight');
  const φ = usesφ ? choose('φ', has('internalFriction'), solid.internalFriction, 'angle') : solid.internalFriction.mean;
  const K = choose('K', has('lateralRatio'), solid.lateralRatio);
  const μ = choose('μ', has('wallFriction'), solid.wallFriction);
  const hopperGiven = has('hopperFriction') || has('wallFriction');
  const μh = bottom.kind === 'flat' ? μ : choose('μh', hopperGiven, solid.hopperFriction);
  const notes = [
    ...(borrowed.length > 0 ? [note('code/from-catalogue', { code, properties: inOrder(borrowed) })] : []),
    ...(wide.length > 0 ? [note('scope/averaged-range', { code, properties: inOrder(wide) })] : []),
    ...(averaged.length > 0 ? [note('code/mean-of-range', { code, properties: inOrder(averaged) })] : []),
  ];
  return { γ, K, μ, μh, φ, notes };
}
