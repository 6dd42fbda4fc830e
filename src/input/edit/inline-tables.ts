// Puts the tables that a silo file names into its text, so that it stands alone.
import { isCollection, isMap, isPair, isScalar, isSeq } from 'yaml';
import { printable } from '../../errors';
import type { Survey } from '../../model/condition/condition';
import { SETTLEMENT_SURVEY } from '../actions/settlement-schema';
import { CONDITION_TABLES, isSurvey } from '../condition/paths';
import { isConditionPath } from '../condition/schema';
import { fittedText } from '../condition/survey/fitted-text';
import { decodeText, plainText } from '../decode';
import { MAX_FILE_LENGTH } from '../document';
import { fitSurveyOf } from '../read';
import { isTablePath, type Files } from '../tables/files';
import { isSettlementTable } from '../tables/settlement-table';
import { cut, endOf, indentAt, lineEnd, newline, startOf } from './positions';
import { isJson } from './spelling';
import { splice } from './splice';
import { dataOf, itemAt, listAt, nodeAt, parse, valueAt, type Path, type Value } from './yaml-data';

const CUSTOM = ['loads', 'custom'];

const tableOfLoad = (index: number): Path => [...CUSTOM, index, 'table'];

/** Where a silo file may have a table. */
function tablePaths(data: Value | undefined): Path[] {
  return [
    ...(listAt(data, CUSTOM) ?? []).slice(0, 200).map((_, index) => tableOfLoad(index)),
    SETTLEMENT_SURVEY,
    ...CONDITION_TABLES,
  ];
}

/** Each table that the text names by a path that may be opened, with the place of its keys. */
export function namedTables(text: string): { path: Path; file: string }[] {
  if (text.length > MAX_FILE_LENGTH || !/\.(csv|tsv|txt|xyz|pts|asc)/i.test(text)) return [];
  const data = dataOf(text);
  return tablePaths(data).flatMap((path) => {
    const file = valueAt(data, [...path, 'file']);
    const mayOpen = path[0] === 'condition' ? isConditionPath : isTablePath;
    const named = typeof file === 'string' && mayOpen(file.trim()) && !valueAt(data, [...path, 'text']);
    return named ? [{ path, file: file.trim() }] : [];
  });
}

/** Writes the { } or [ ] at `path` one entry a line, if it stands on one line in a block. */
function unfolded(text: string, path: Path): string {
  const { contents } = parse(text);
  const parent = nodeAt(contents, path.slice(0, -1));
  const item = itemAt(contents, path);
  const node = nodeAt(contents, path);
  if (!isCollection(node) || !node.flow || !isCollection(parent) || parent.flow) return text;
  const start = startOf(node);
  const end = endOf(text, node);
  if (text.slice(start, end).includes('\n')) return text;
  const entries = (node.items as unknown[]).map(
    (one) => (isSeq(node) ? '- ' : '') + text.slice(startOf(one), endOf(text, one)),
  );
  if (!isPair(item)) return cut(text, start, end, entries.join(newline(text) + indentAt(text, start)));
  const lead = `${newline(text)}${indentAt(text, startOf(item))}  `;
  return cut(text, text.slice(0, start).trimEnd().length, end, lead + entries.join(lead));
}

/** The same as a block of lines, where the file's layout allows one. */
function asBlock(quoted: string, path: Path, csv: string): string {
  const text = path
    .slice(0, -1)
    .reduce<string>((result, _, depth) => unfolded(result, path.slice(0, depth + 1)), quoted);
  const { contents } = parse(text);
  const table = nodeAt(contents, path.slice(0, -1));
  const pair = itemAt(contents, path);
  if (!isMap(table) || table.flow || !isPair(pair)) return quoted;
  const start = startOf(pair.value);
  const end = endOf(text, pair);
  const indent = `${indentAt(text, startOf(pair))}  `;
  const lines = csv
    .slice(0, -1)
    .split('\n')
    .map((line) => newline(text) + (line && indent + line));
  const block = cut(
    text,
    start,
    lineEnd(text, end),
    (/^\s/.test(csv) ? '|2' : '|') + text.slice(end, lineEnd(text, end)) + lines.join(''),
  );
  const same = block.length <= MAX_FILE_LENGTH && JSON.stringify(dataOf(block)) === JSON.stringify(dataOf(quoted));
  return same ? block : quoted;
}

const baseName = (file: string): string => printable(file.split(/[\\/]/).at(-1) ?? '').trim();
const sameName = (file: string | undefined, name: string): boolean =>
  file !== undefined && baseName(file).toLowerCase() === baseName(name).toLowerCase();

const stemOf = (name: string): string =>
  name
    .replace(/\.\w+$/, '')
    .replace(/[^\p{L}\d]+/gu, '-')
    .slice(0, 50)
    .replace(/^-|-$/g, '') || 'table';

/** Of a table written as a block: what follows its |, and where that line ends. */
function headerOf(text: string, path: Path): { comment: string; end: number } | undefined {
  const node = nodeAt(parse(text).contents, [...path, 'text']);
  if (!isScalar(node) || node.type !== 'BLOCK_LITERAL') return undefined;
  const end = lineEnd(text, startOf(node));
  return { comment: /\s+#.*/.exec(text.slice(startOf(node), end))?.[0] ?? '', end };
}

const idBeside = (data: Value | undefined, path: Path): string =>
  String(valueAt(data, [...path.slice(0, -1), 'id']) ?? '');

const originIn = (comment = ''): string | undefined =>
  /# from (.+\.(?:csv|tsv|txt|xyz|pts|asc))\s*$/i.exec(comment)?.[1];

/** A longer survey is fitted before it is put inline. */
const LONGEST_SURVEY = 200_000;

/** The viewer's server asks for the same file again and again, and a fit takes seconds. */
let lastFitted: { text: string; rows: string; survey?: Survey } | undefined;

/** Throws an `InputError` if the rows are at fault. A survey stays a name if the wall is. */
function withFittedSurvey(text: string, path: Path, rows: string): string {
  if (lastFitted?.text !== text || lastFitted.rows !== rows)
    lastFitted = { text, rows, survey: fitSurveyOf(text, rows) };
  const { survey } = lastFitted;
  if (!survey) return text;
  const keys = Object.keys(valueAt(dataOf(text), path) ?? {}).filter((key) => key !== 'fitted');
  return splice(text, [
    [[...path, 'fitted'], fittedText(survey)],
    ...keys.map((key): [Path, undefined] => [[...path, key], undefined]),
  ]);
}

/** The table at `path` gets these rows as its text, in place of any file. A comment keeps a name that the id does not tell. */
export function withTable(text: string, path: Path, table: string): string {
  if (isSurvey(path) && table.length > LONGEST_SURVEY) return withFittedSurvey(text, path, table);
  const csv = `${plainText(table).replace(/(?<!\n)\n+$/, '')}\n`;
  const data = dataOf(text);
  const file = baseName(String(valueAt(data, [...path, 'file']) ?? ''));
  // The new key takes the place of the old one, and so keeps its comments.
  const old = valueAt(data, [...path, 'text']) === undefined && itemAt(parse(text).contents, [...path, 'file']);
  const renamed = isPair(old) ? cut(text, startOf(old), endOf(text, old.key), isJson(text) ? '"text"' : 'text') : text;
  const added = splice(renamed, [
    [[...path, 'text'], csv],
    [[...path, 'file'], undefined],
  ]);
  if (isJson(text)) return added;
  const origin = file && !sameName(idBeside(data, path), stemOf(file)) ? ` # from ${file}` : '';
  const block = asBlock(added, [...path, 'text'], csv);
  const comment = headerOf(text, path)?.comment ?? origin;
  const header = comment && headerOf(block, path);
  return header ? cut(block, header.end, header.end, comment) : block;
}

/** Once `value` has been written at `path`: if it holds a table's rows, they become a block of lines. */
export function withRowsAsBlock(text: string, path: Path, value: Value | undefined): string {
  const isText = path.at(-1) === 'text';
  const rows = isText ? value : valueAt(value, ['text']);
  return rows ? withTable(text, isText ? path.slice(0, -1) : path, String(rows)) : text;
}

/** A table that is not among the files stays a name. */
export function withTables(text: string, files: Files): string {
  return namedTables(text).reduce((result, { path, file }) => {
    if (!Object.hasOwn(files, file) || result.length > MAX_FILE_LENGTH) return result;
    const table = files[file];
    return withTable(result, path, typeof table === 'string' ? table : decodeText(table, table.length));
  }, text);
}

const inlineTables = (text: string, data: Value | undefined): { path: Path; origin?: string }[] =>
  tablePaths(data)
    .filter((path) => valueAt(data, [...path, 'text']) !== undefined)
    .map((path) => ({ path, origin: originIn(headerOf(text, path)?.comment) }));

/** The tables that name this file, or else those that came from it. */
export function tablesFrom(text: string, name: string): { path: Path }[] {
  const waiting = namedTables(text).filter(({ file }) => sameName(file, name));
  if (waiting.length > 0) return waiting.filter(({ file }) => file === waiting[0].file);
  return inlineTables(text, dataOf(text)).filter(({ origin }) => sameName(origin, name));
}

/** Fills the loads that name this file, or replaces the table that came from it. If there are none, it becomes the settlement if it is one, or else a load with an id from its name. */
export function withTableFile(text: string, name: string, table: string): { text: string; id: string } {
  const data = dataOf(text);
  const loads = listAt(data, CUSTOM) ?? [];
  const filled = (tables: { path: Path }[], start = text): { text: string; id: string } => ({
    text: tables.reduce((result, { path }) => withTable(result, path, table), start),
    id: tables[0].path === SETTLEMENT_SURVEY ? 'settlement/imposed' : idBeside(data, tables[0].path),
  });
  const known = tablesFrom(text, name);
  if (known.length > 0) return filled(known);

  if (isSettlementTable(plainText(table))) {
    // A survey that is there keeps its other keys. Any other settlement gives way.
    const kept = valueAt(data, SETTLEMENT_SURVEY) !== undefined;
    return filled(
      [{ path: SETTLEMENT_SURVEY }],
      kept ? text : splice(text, [[SETTLEMENT_SURVEY.slice(0, -1), { survey: { file: name } }]]),
    );
  }

  const inline = inlineTables(text, data);
  const others = ['combinations', 'envelopes'].flatMap((list) => listAt(data, ['loads', list]) ?? []);
  const taken = ['self-weight', ...[...loads, ...others].map((one) => String(valueAt(one, ['id'])).toLowerCase())];
  let id = stemOf(name);
  for (let count = 2; taken.includes(id.toLowerCase()); count++) {
    const own = inline.find(({ path, origin }) => !origin && idBeside(data, path).toLowerCase() === id.toLowerCase());
    if (own) return filled([own]);
    id = `${stemOf(name)}-${count}`;
  }
  return { text: withTable(splice(text, [[[...CUSTOM, loads.length], { id }]]), tableOfLoad(loads.length), table), id };
}
