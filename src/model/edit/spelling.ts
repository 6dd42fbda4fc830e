// New values as they are written into a file: on one line, in the file's own language.
import type { Value } from './yaml-data';

export function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
/** Safe without quotes, also inside { } and [ ]. */
const BARE = /^(?!null$)(-?[\p{L}\d.])[\p{L}\d .+\-/^*°²³()_]*(?<! )$/iu;

export function spell(value: Value, json: boolean): string {
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, json)).join(', ')}]`;
  if (typeof value === 'object') {
    const pairs = Object.entries(value).map(([key, item]) => spellPair(key, item, json));
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  }
  return typeof value !== 'string' || (json ? NUMBER : BARE).test(value) ? String(value) : JSON.stringify(value);
}

export function spellPair(key: string, value: Value, json: boolean): string {
  return `${json ? JSON.stringify(key) : spell(key, json)}: ${spell(value, json)}`;
}
