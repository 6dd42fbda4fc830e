// A silo file as an editor sees it: a tree whose leaves are text.
import { parseDocument, type Document } from 'yaml';

export type Path = readonly (string | number)[];
export type Value = string | number | boolean | Value[] | { [key: string]: Value };

/** Forgives what the file reader forgives, without moving any character. */
export function parse(text: string): Document.Parsed {
  const plain = text.replace(/\r(?!\n)/g, '\n').replace(/[\u00a0\u202f]/g, ' ');
  return parseDocument(plain, { schema: 'failsafe', prettyErrors: false });
}

/** Undefined unless the text is a well-formed mapping, or empty. */
export function dataOf(text: string): Value | undefined {
  try {
    const document = parse(text);
    const data: unknown = document.errors.length > 0 ? undefined : (document.toJS({ maxAliasCount: 2000 }) ?? {});
    // An alias inside its own anchor makes this throw.
    return typeof data === 'object' && !Array.isArray(data) ? (JSON.parse(JSON.stringify(data)) as Value) : undefined;
  } catch {
    return undefined;
  }
}

export function valueAt(data: unknown, path: Path): Value | undefined {
  const value = path.reduce((node, step) => (node && typeof node === 'object' ? Reflect.get(node, step) : null), data);
  return value === null || value === '' ? undefined : (value as Value | undefined);
}

export function listAt(data: unknown, path: Path): Value[] | undefined {
  const value = valueAt(data, path);
  return value === undefined || Array.isArray(value) ? value : [value];
}

/** From `wall.courses[0].height`, the spelling of a problem's place. */
export function pathOf(place: string): Path {
  return (place.match(/[^.[\]]+/g) ?? []).map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}
