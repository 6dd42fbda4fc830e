// A load given as a table, and the keys that say how to read it.
import * as z from 'zod';
import { InputError, problemAt, refuse } from '../../errors';
import type { Note } from '../../notes/note';
import type { COMPONENTS } from '../../model/expression';
import type { Text } from '../../notes/text';
import { choice, field, flag, label, quantity, type Field } from '../fields';
import { unitSize } from '../quantity';
import type { Part } from '../../model/silo';
import { quote } from '../../model/wording';
import { isTablePath, TABLE_PATH_REMEDY } from './files';
import { TABLE_FAULT } from './words';

export type Component = (typeof COMPONENTS)[number];

/** Stations ascend. Angles ascend within one turn, and a single one holds all the way round. */
export interface Grid {
  stations: number[];
  angles: number[];
  /** By station, then by angle. */
  values: Partial<Record<Component, number[][]>>;
}

export interface LoadTable {
  grids: Partial<Record<Part, Grid>>;
  /** What holds past the first and the last station. */
  beyond: 'nearest' | 'zero';
  /** What was taken or passed over in reading it. */
  notes: Note[];
}

export type Measure = 'length' | 'angle' | 'pressure' | 'force';

export const unit = (measure: Measure, example: string): Field<number> =>
  field(example, {}, (text) => unitSize(text, measure, example));

/** The two ways to give a table, with an example of each. */
export const sourceKeys = (file: string, rows: string): Record<'file' | 'text', Field<string>> => ({
  file: field(file, {}, (text) =>
    isTablePath(text) ? text : refuse(TABLE_FAULT.notPath({ text: quote(text) }), TABLE_PATH_REMEDY),
  ),
  text: field(rows, {}, String, { multiline: true }),
});

export const decimal = choice(['point', 'comma']);

/** Wide enough for a national grid. */
export const coordinate = quantity('length', '-20000000 m', '20000000 m', '0 m');

export const tableKeys = z
  .strictObject({
    ...sourceKeys('pressures.csv', '"height (m),normal (kPa)\\n0,40\\n18,0"'),
    units: z
      .strictObject({
        height: unit('length', 'm'),
        angle: unit('angle', 'deg'),
        pressure: unit('pressure', 'kPa'),
        force: unit('force', 'N'),
      })
      .partial(),
    decimal,
    depthFrom: quantity('length', '-100 m', '500 m', '18 m'),
    mirror: quantity('angle', '-360 deg', '360 deg', '0 deg'),
    beyond: choice(['nearest', 'zero']),
    origin: z.strictObject({ x: coordinate, y: coordinate, z: coordinate }).partial(),
    scattered: flag,
    smooth: flag,
    reversed: flag,
    case: label('en/filling-pressure'),
  })
  .partial()
  .meta({ examples: ['{ file: pressures.csv }'] });

export type TableKeys = z.output<typeof tableKeys>;

/** `line` is the table's own. */
export function refuseAt(line: number, cause: Text, remedy: Text): never {
  throw new InputError([problemAt({ place: '', line }, cause, remedy)]);
}
