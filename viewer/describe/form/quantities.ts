// Between a file's "7.09 m" and the number in a box. The file reader alone judges what is valid.
import type { Dimension, Unit, Units } from '../../../src/results/units';
import type { Value } from '../../../src/model/edit/yaml-data';

const [FOOT, INCH, POUND, KGF, DEGREE] = [0.3048, 0.0254, 4.4482216152605, 9.80665, Math.PI / 180];

/** Each family's sizes in SI, after a code of its dimension: codes add as dimensions multiply. */
const FAMILIES: [dimension: number, sizes: Record<string, number>][] = [
  [1, { m: 1, cm: 0.01, mm: 0.001, in: INCH, inch: INCH, ft: FOOT }],
  [100, { N: 1, daN: 10, kN: 1e3, MN: 1e6, kgf: KGF, tf: 1e3 * KGF, lbf: POUND, kip: 1e3 * POUND }],
  [98, { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9, bar: 1e5, mbar: 100 }],
  [98, { psi: POUND / INCH ** 2, ksi: (1e3 * POUND) / INCH ** 2, psf: POUND / FOOT ** 2 }],
  [97, { pcf: POUND / FOOT ** 3 }],
  [1e4, { deg: DEGREE, degree: DEGREE, degrees: DEGREE, rad: 1 }],
  [1e6, { K: 1, degC: 1, degF: 5 / 9 }],
  [1e8, { t: 1e3, tonne: 1e3, tonnes: 1e3, kg: 1, lb: 0.45359237 }],
  [1e10, { s: 1, h: 3600 }],
  [1, { km: 1e3 }],
  [1 - 1e10, { mph: 0.44704 }],
];
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;

export type Measure = Dimension | 'modulus' | 'number';

export function unitOf(measure: Measure, units: Units): Unit {
  if (measure === 'number') return { label: '', size: 1 };
  if (measure !== 'modulus') return units[measure];
  return units.stress.label === 'MPa' ? { label: 'GPa', size: 1e9 } : units.stress;
}

/** A unit as a file spells it. */
function spelt(label: string): string {
  return label
    .replace(/[°º] ?/, 'deg')
    .replace('²', '2')
    .replace('³', '3')
    .replace(/([a-z])([23])\b/g, '$1^$2');
}

function parseUnit(label: string): { dimension: number; size: number } {
  const unit = { dimension: 0, size: 1 };
  for (const factor of spelt(label)
    .split(/(?=\/)|[*·]/)
    .filter(Boolean)) {
    const [, over, name = '', exponent = '1'] = /^(\/?)\s*([a-z]+)(?:\^(-?\d))?$/i.exec(factor.trim()) ?? [];
    const [dimension = NaN, sizes = {}] = FAMILIES.find(([, family]) => Object.hasOwn(family, name)) ?? [];
    const power = (over ? -1 : 1) * Number(exponent);
    unit.dimension += dimension * power;
    unit.size *= sizes[name] ** power;
  }
  return unit;
}

/** In SI, if the value is a number with a unit of the same kind as `unit`. */
export function siValue(value: Value | undefined, unit: Unit): number | undefined {
  const text = typeof value === 'string' ? value.trim().replace('−', '-') : '';
  const digits = NUMBER.exec(text)?.[0];
  if (digits === undefined) return undefined;
  const { dimension, size } = parseUnit(text.slice(digits.length).trim());
  return dimension === parseUnit(unit.label).dimension ? Number(digits) * size : undefined;
}

export const rounded = (value: number, figures: number): string => String(Number(value.toPrecision(figures)));

export const withUnit = (number: string, { label }: Unit): string => `${number} ${spelt(label)}`.trim();

/** What a box shows. A value in the box's own unit keeps all its figures; one that makes no sense stays as written. */
export function shownText(value: Value | undefined, unit: Unit): string {
  if (value === undefined) return '';
  if (Array.isArray(value)) return value.map((item) => shownText(item, unit)).join(', ');
  if (typeof value === 'object') return `${shownText(value.lower, unit)} to ${shownText(value.upper, unit)}`;
  const si = siValue(value, unit);
  if (si === undefined) return String(value);
  const exact = rounded(si / unit.size, 12);
  return Number(exact) === parseFloat(String(value)) ? exact : rounded(si / unit.size, 6);
}

/** What the file gets. A bare number takes the box's unit; anything else is written as typed. */
export function typedValue(typed: string, unit: Unit): string {
  const text = typed.trim().replace('−', '-');
  return /^[+-]?[\d.,]+(e[+-]?\d+)?$/i.test(text) ? withUnit(text, unit) : text;
}

/** Quantities, each with its own unit or the box's. A comma between digits stays, for the reader to question. */
export function typedList(typed: string, unit: Unit): Value[] {
  const entries = typed.split(/;|,(?!\d)|(?<!\d),|\s+(?=[-−+.\d])/).filter((entry) => entry.trim() !== '');
  return entries.map((entry) => typedValue(entry, unit));
}

/** One value, or "lower to upper", where a unit at the end serves both. */
export function typedRange(typed: string, unit: Unit): Value {
  const [lower, upper, ...rest] = typed.split(/\s*(?:to|–|\.\.)\s*/);
  if (upper === undefined || rest.length > 0) return typedValue(typed, unit);
  const label = upper.replace(NUMBER, '').trim() || unit.label;
  return { lower: typedValue(lower, { ...unit, label }), upper: typedValue(upper, unit) };
}
