// The units that a silo file may use, and their dimensions.
import { SIMPLE_UNITS, UNIT_FAMILIES } from './unit-names';
import { UNIT_SIZES } from './unit-sizes.generated';
import { listOf, nearest, quote, refuse } from './wording';

/** Powers of force, length, angle and temperature. */
export type Dimension = readonly [force: number, length: number, angle: number, temperature: number];

export const DIMENSIONS = {
  number: [0, 0, 0, 0],
  length: [0, 1, 0, 0],
  area: [0, 2, 0, 0],
  inertia: [0, 4, 0, 0],
  angle: [0, 0, 1, 0],
  force: [1, 0, 0, 0],
  pressure: [1, -2, 0, 0],
  unitWeight: [1, -3, 0, 0],
  temperature: [0, 0, 0, 1],
  expansion: [0, 0, 0, -1],
} as const satisfies Record<string, Dimension>;

export interface Unit {
  /** The size of the unit in SI. */
  factor: number;
  dimension: Dimension;
}

export const UNIT_NAMES = Object.values(UNIT_FAMILIES).flatMap(({ names }) => names);

/** One unit symbol. `others` are further names that the caller knows, for the suggestion. */
export function unitNamed(name: string, others: readonly string[] = []): Unit {
  const kinds = Object.keys(UNIT_FAMILIES) as (keyof typeof UNIT_FAMILIES)[];
  const kind = kinds.find((one) => UNIT_FAMILIES[one].names.includes(name)) ?? refuseName(name, others);
  return { factor: UNIT_SIZES[name], dimension: DIMENSIONS[kind] };
}

/** The size in SI of a unit of mass, speed or time. `text` is the whole value, for the message. */
export function simpleUnit(name: string, kind: keyof typeof SIMPLE_UNITS, text: string): number {
  const { names } = SIMPLE_UNITS[kind];
  if (names.includes(name)) return UNIT_SIZES[name];
  const cause = /^tons?$/i.test(name) ? 'is ambiguous: a ton may be 907, 1000 or 1016 kg' : `has no unit of ${kind}`;
  refuse(`${quote(text)} ${cause}.`, `Use ${listOf(names)}.`);
}

function refuseName(name: string, others: readonly string[]): never {
  if (/^tons?$/i.test(name)) {
    refuse(`${quote(name)} is ambiguous: it may be 907, 1000 or 1016 kg.`, 'Use tf (1000 kgf), kip or kN.');
  }
  if (/^(kg|t|tonnes?|lbs?)$/i.test(name)) {
    refuse(`${quote(name)} is a mass, where a force is needed.`, 'Use kgf, tf, lbf or kN.');
  }
  const guess = nearest(name, [...others, ...UNIT_NAMES]);
  refuse(
    `${quote(name)} is not a known ${others.length > 0 ? 'variable or unit' : 'unit'}.`,
    guess ? `Did you mean "${guess}"?` : `Use one of ${[...others, ...UNIT_NAMES].join(', ')}.`,
  );
}

/** The dimension of a × bᵖ. */
export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  return [a[0] + power * b[0], a[1] + power * b[1], a[2] + power * b[2], a[3] + power * b[3]];
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, index) => Math.abs(power - b[index]) < 1e-9);
}

const DESCRIPTIONS: [Dimension, string][] = [
  [DIMENSIONS.number, 'a plain number'],
  [DIMENSIONS.length, 'a length'],
  [DIMENSIONS.area, 'an area'],
  [DIMENSIONS.inertia, 'a second moment of area'],
  [DIMENSIONS.angle, 'an angle'],
  [DIMENSIONS.force, 'a force'],
  [DIMENSIONS.pressure, 'a pressure'],
  [DIMENSIONS.unitWeight, 'a weight per volume'],
  [DIMENSIONS.temperature, 'a temperature difference'],
  [DIMENSIONS.expansion, 'a strain per degree'],
];

export function describeDimension(dimension: Dimension): string {
  const named = DESCRIPTIONS.find(([candidate]) => sameDimension(candidate, dimension));
  const powers = ['N', 'm', 'rad', 'K'].map((symbol, index) => ({
    symbol,
    power: Number(dimension[index].toFixed(3)),
  }));
  const symbols = powers
    .filter(({ power }) => power)
    .map(({ symbol, power }) => symbol + (power === 1 ? '' : `^${power}`));
  return named?.[1] ?? `a quantity in ${symbols.join(' ')}`;
}

/** Typographic minus signs, spaces, powers and degree signs in their plain spelling. */
export function plainSpelling(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/−/g, '-')
    .replace(/[·×]/g, '*')
    .replace(/²/g, '^2')
    .replace(/³/g, '^3')
    .replace(/⁴/g, '^4')
    .replace(/[°º] ?([CF])\b/g, ' deg$1')
    .replace(/[°º]/g, ' deg')
    .replace(/\b(m|mm|cm|in|ft)([234])\b/g, '$1^$2')
    .trim();
}
