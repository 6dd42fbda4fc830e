import { printable } from '../errors';

/** Aligned columns: text to the left, the columns named in `numeric` to the right. */
export function table(
  rows: readonly (readonly string[])[],
  numeric: (column: number) => boolean,
  indent = '  ',
): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const cell = (text: string, column: number): string =>
    numeric(column) ? text.padStart(widths[column]) : text.padEnd(widths[column]);
  return rows.map((row) => printable(indent + row.map(cell).join('  ')).trimEnd()).join('\n');
}

/** Breaks a paragraph at spaces. Lines after the first are indented further. */
export function wrapped(text: string, indent = '', width = 110): string {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(indent + (last < 0 ? '' : '  ') + word);
  }
  return lines.join('\n');
}
