// A table's text as rows of cells: its delimiter, and where its header stands.
import Papa from 'papaparse';
import { quote } from '../../model/wording';
import type { Text } from '../../notes/text';
import { MEASURES } from './headings';
import { longHeadings } from './scattered/headings';
import { refuseAt } from './table';
import { TABLE_FAULT } from './words';

export interface Row {
  line: number;
  /** Trimmed, with no empty ones at the end. */
  cells: string[];
}

export interface Sheet {
  layout: 'long' | 'grid';
  titles: Row[];
  header: Row;
  body: Row[];
}

/** A comma may be a decimal mark, and a space part of anything, so they come last. */
export const DELIMITERS = ['\t', ';', '|', ',', ' '];
export const MOST_TITLES = 50;
const MOST_CELLS = 1500;

/** It starts like a number, perhaps after a symbol as in θ = 30°. */
export const isNumeric = (cell = ''): boolean => /^(?:\p{L}+ ?= ?)?[+\-−–(]? ?[.,]?\d/u.test(cell);

function cellsOf(fields: string[]): string[] {
  // A spreadsheet marks a number as text by ="12" or '12.
  const cells = fields.map((cell) =>
    cell
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
      .trim()
      .replace(/^=?"(.*)"$|^'(.*)$/s, '$1$2')
      .trim(),
  );
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

export function rowsOf(text: string, delimiter: string, preview = 0): { rows: Row[]; unclosed?: number } {
  // In columns set apart by spaces, a unit in brackets stays with its name.
  const source = delimiter === ' ' ? text.replace(/ +/g, ' ').replace(/^ | (?=[([])|^# (?=.*[([])/gm, '') : text;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
  let next = 1;
  const rows = data.map((fields): Row => {
    const line = next;
    next += fields.join('').split('\n').length;
    return { line, cells: cellsOf(fields) };
  });
  return {
    rows: rows.filter(({ cells }) => cells.length > 0),
    unclosed: errors[0] && (rows[errors[0].row ?? 0]?.line ?? 1),
  };
}

/** What the header of one kind of table must name, and what to say if none does. */
export interface Form {
  isHeader(cells: string[]): boolean;
  /** It may also have the grid layout. */
  grids: boolean;
  noHeader: Text;
  wrongHeader(values: { header: Text }): Text;
  headerLike: Text;
}

const PRESSURES: Form = {
  isHeader(cells) {
    const measures = longHeadings(cells).map(({ role }) => MEASURES[role ?? 'case']);
    return measures.includes('length') && (measures.includes('pressure') || measures.includes('force'));
  },
  grids: true,
  noHeader: TABLE_FAULT.noHeader,
  wrongHeader: TABLE_FAULT.wrongHeader,
  headerLike: TABLE_FAULT.headerLike,
};

/** Angles across, over a row of numbers. */
function isGridHeader({ cells }: Row, next?: Row): boolean {
  const first = cells.findIndex(isNumeric);
  const across = cells.slice(first);
  return (
    first > 0 &&
    across.length > 1 &&
    across.every((cell) => cell === '' || isNumeric(cell)) &&
    (isNumeric(next?.cells[first - 1]) || (next?.cells.length === cells.length && next.cells.some(isNumeric)))
  );
}

const isData = ({ cells }: Row): boolean => cells.length > 1 && cells.every((cell) => cell === '' || isNumeric(cell));

function headerIn(rows: Row[], form: Form): { layout: Sheet['layout']; index: number } | undefined {
  const long = rows.findIndex(({ cells }) => form.isHeader(cells.slice(0, MOST_CELLS)));
  const grid = rows.findIndex((row, index) => isGridHeader(row, rows[index + 1]));
  const isGrid = form.grids && grid >= 0 && !rows.slice(0, grid).some(isData);
  // Labels above a grid may look like the header of a long table, but are fewer than its columns.
  if (isGrid && (long < 0 || rows[grid].cells.length > rows[long].cells.length)) return { layout: 'grid', index: grid };
  return long < 0 ? undefined : { layout: 'long', index: long };
}

/** A spreadsheet's #N/A or ### beside other numbers is a faulty row, and no comment. */
export const isComment = (cells: string[]): boolean =>
  /^#+ \S|^#$/.test(cells[0]) || (cells[0].startsWith('#') && !cells.some(isNumeric));

/** Leaves out comments, a header repeated on each page, and lines of words below the last row. */
function bodyOf(rows: Row[], header: Row): Row[] {
  const repeat = header.cells.join('\n');
  const kept = rows.filter(({ cells }) => !isComment(cells) && cells.join('\n') !== repeat);
  const isRemark = ({ cells }: Row): boolean =>
    !cells.some(isNumeric) || (cells.length === 1 && /\p{L}{4}/u.test(cells[0]));
  return kept.slice(0, kept.findLastIndex((row) => !isRemark(row)) + 1);
}

export function sheetOf(written: string, form = PRESSURES): Sheet {
  if (written.includes('\0')) refuseAt(1, TABLE_FAULT.notText, TABLE_FAULT.saveAsCsv);
  const [stated = '', separator] = /^"?sep=(.)"?[^\S\n]*$/im.exec(written.slice(0, written.indexOf('\n'))) ?? [];
  const text = written.slice(stated.length);
  for (const delimiter of separator && separator !== '"' ? [separator, ...DELIMITERS] : DELIMITERS) {
    const found = headerIn(rowsOf(text, delimiter, MOST_TITLES + 3).rows, form);
    if (!found) continue;
    const { rows, unclosed } = rowsOf(text, delimiter);
    if (unclosed) refuseAt(unclosed, TABLE_FAULT.openQuote, TABLE_FAULT.closeQuote);
    const header = rows[found.index];
    if (header.cells.length > MOST_CELLS)
      refuseAt(header.line, TABLE_FAULT.manyColumns({ most: MOST_CELLS }), TABLE_FAULT.widerCells);
    const body = bodyOf(rows.slice(found.index + 1), header);
    return { layout: found.layout, titles: rows.slice(0, found.index), header, body };
  }
  const lines = text.split('\n', MOST_TITLES);
  const data = lines.findIndex((line) => isNumeric(line.replace(/^[\s"]+/, '')));
  const index = Math.max(
    lines.findLastIndex((line, i) => /\p{L}/u.test(line) && (data < 0 || i < data)),
    data < 0 ? 0 : -1,
  );
  refuseAt(
    Math.max(index, 0) + 1,
    text.trim() === ''
      ? TABLE_FAULT.empty
      : index < 0
        ? form.noHeader
        : form.wrongHeader({ header: quote(lines[index]) }),
    form.headerLike,
  );
}
