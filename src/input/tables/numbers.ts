// The numbers of one table. Its own cells settle whether 1,250 and 1.250 hold decimals or thousands.
import { faultOf, InputError } from '../../errors';
import { eachOf } from '../../notes/faults';
import { note, type Note } from '../../notes/note';
import { capitalised, messages, type Text } from '../../notes/text';
import { decimalMarkOf, looksGrouped, NUMERAL, plainNumeral } from '../numerals';
import { unitSize } from '../quantity';
import { plainSpelling } from '../units';
import { quote } from '../../model/wording';
import { refuseAt, type Measure, type TableKeys } from './table';
import { TABLE_FAULT } from './words';

export interface Cell {
  text: string;
  line: number;
}

export interface Column {
  /** What it holds, for messages. */
  name: Text;
  measure: Measure;
  /** The size of the unit that its heading or the silo file gives. */
  size?: number;
  /** The heading's line. */
  line: number;
  /** The key under `units` that gives its unit, and an example. The measure's own when absent. */
  unitKey?: readonly [key: string, example: string];
  /** The remedy for an empty cell, if it holds no load. */
  blank?: Text;
}

export const UNIT_KEYS = {
  length: ['height', 'm'],
  angle: ['angle', 'deg'],
  pressure: ['pressure', 'kPa'],
  force: ['force', 'N'],
} as const;

const MARKS = { point: '.', comma: ',' };
const MARK_NAME = messages('decimal-mark', { point: ['point', 'punto'], comma: ['comma', 'coma'] });
const NUMBER = new RegExp(`^(?:\\p{L}+ ?= ?)?([+-]?) ?(${NUMERAL.source})([eE][+-]?\\d+)? ?(.*)$`, 'u');
const PLAIN = /^-?\d+(\.\d+)?$/;

/** Gives a refusal that has no place this line. */
export function atLine<Value>(line: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return refuseAt(line, ...faultOf(error.problems[0]));
  }
}

/** Accountants' brackets are a minus sign. */
function partsOf(text: string): string[] {
  if (text.length > 60) return [];
  return NUMBER.exec(PLAIN.test(text) ? text : plainSpelling(text).replace(/^\((\d.*)\)$/, '-$1')) ?? [];
}

export class Numbers {
  /** Tells of a number that was read with thousands. */
  note?: Note;
  /** For each decimal mark, the first cell that shows it. */
  private readonly shown = new Map<string, Cell>();

  constructor(
    cells: readonly Cell[],
    private readonly stated: TableKeys['decimal'],
  ) {
    for (const cell of cells) {
      const [, , numeral = '', exponent] = partsOf(cell.text);
      const mark = exponent ? /[.,]/.exec(numeral)?.[0] : decimalMarkOf(numeral);
      if (mark && !this.shown.has(mark)) this.shown.set(mark, cell);
    }
    const against = stated && this.shown.get(stated === 'point' ? ',' : '.');
    if (against) {
      const cause = TABLE_FAULT.otherMark({ text: quote(against.text), mark: MARK_NAME[stated] });
      refuseAt(against.line, cause, TABLE_FAULT.correctMark);
    }
  }

  /** Zero where the table has no such column. */
  of(cell: Cell | undefined, column: Column | undefined): number {
    return cell && column ? this.read(cell, column) : 0;
  }

  /** In SI and radians. */
  read(cell: Cell, { name, measure, size, line: heading, unitKey, blank }: Column): number {
    const { text, line } = cell;
    if (text === '') refuseAt(line, TABLE_FAULT.missing({ name }), blank ?? TABLE_FAULT.fillOrRemove);
    const [whole, sign, numeral, exponent = '', unit] = partsOf(text);
    if (whole === undefined || /^[^\p{L}]/u.test(unit))
      refuseAt(line, capitalised(TABLE_FAULT.notNumber({ name, text: quote(text) })), TABLE_FAULT.writeNumber);
    const [key, example] = unitKey ?? UNIT_KEYS[measure];
    const factor =
      (unit ? atLine(line, () => unitSize(unit, measure, example)) : size) ??
      refuseAt(
        heading,
        capitalised(TABLE_FAULT.noUnit({ name })),
        TABLE_FAULT.giveUnit({ key: unitKey ? name : key, unit: example, units: `{ ${key}: ${example} }` }),
      );
    const value = Number(sign + this.plain(numeral, cell, exponent !== '') + exponent) * factor + 0;
    if (Math.abs(value) <= 1e11) return value;
    refuseAt(line, capitalised(TABLE_FAULT.tooLarge({ name, text: quote(text) })), TABLE_FAULT.checkExponent);
  }

  private plain(numeral: string, cell: Cell, scientific: boolean): string {
    if (!looksGrouped(numeral)) return atLine(cell.line, () => plainNumeral(numeral, cell.text));
    const own = numeral.includes(',') ? 'comma' : 'point';
    if (scientific || MARKS[own] === this.decimalMark(cell, own)) return numeral.replace(',', '.');
    const [[, proof] = []] = this.shown;
    const digits = numeral.replace(MARKS[own], '');
    if (proof && !this.stated)
      this.note ??= note('table/thousands', { text: cell.text, digits, line: proof.line, proof: proof.text });
    return digits;
  }

  private decimalMark({ text, line }: Cell, own: keyof typeof MARKS): string {
    if (this.stated) return MARKS[this.stated];
    const [first, second] = this.shown;
    if (first && !second) return first[0];
    const doubt = TABLE_FAULT.markInDoubt({ mark: MARK_NAME[own], text: quote(text) });
    if (!first) refuseAt(line, TABLE_FAULT.unsettled({ doubt }), TABLE_FAULT.stateMark);
    const both = eachOf(
      [first, second].map(([, cell]) => TABLE_FAULT.lineHas({ line: cell.line, text: quote(cell.text) })),
    );
    refuseAt(line, TABLE_FAULT.bothMarks({ doubt, both }), TABLE_FAULT.oneMark);
  }
}
