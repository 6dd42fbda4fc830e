/** Text that a spreadsheet would run as a formula gets a leading apostrophe, also where it might start a new cell. */
function cell(value: string | number): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  const text = value.replace(/^(?=[\t\r])|(^|[;\t\r\n])(?=[ "]*[=+\-@])/g, "$1'");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csv(rows: readonly (readonly (string | number)[])[]): string {
  return rows.map((row) => row.map(cell).join(',')).join('\n');
}
