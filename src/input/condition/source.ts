// The text of a survey or of readings, from the silo file itself or from the files that came with it.
import { faultOf, InputError, refuse, type Fault } from '../../errors';
import { quote } from '../../model/wording';
import type { Builder } from '../builder';
import { decodeText, plainText } from '../decode';
import type { Path } from '../document';
import type { Files } from '../tables/files';
import { TABLE_FAULT } from '../tables/words';
import { CONDITION_FAULT } from './words';

/** About three million points. */
export const MAX_SURVEY_BYTES = 100_000_000;
export const SURVEY_TOO_LONG: Fault = [
  CONDITION_FAULT.tooLong({ megabytes: MAX_SURVEY_BYTES / 1e6 }),
  CONDITION_FAULT.thinOut,
];

interface Source {
  file?: string;
  text?: string;
}

export function textOf({ file, text }: Source, files: Files, example: string): string {
  if ((file === undefined) === (text === undefined))
    refuse(TABLE_FAULT.fileOrText, CONDITION_FAULT.giveFile({ example }));
  const contents = text ?? (file !== undefined && Object.hasOwn(files, file) ? files[file] : undefined);
  if (contents === undefined) refuse(TABLE_FAULT.absent({ file: quote(file ?? '') }), TABLE_FAULT.supply);
  if (contents.length > MAX_SURVEY_BYTES) refuse(...SURVEY_TOO_LONG);
  return plainText(typeof contents === 'string' ? contents : decodeText(contents, MAX_SURVEY_BYTES));
}

/** Reports what `read` refuses at the table's key, with the table's own line. */
export function fromTable<Value>(
  builder: Builder,
  path: Path,
  { file, text }: Source,
  read: () => Value,
): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = file !== undefined ? [...path, 'file'] : text !== undefined ? [...path, 'text'] : path;
    for (const problem of error.problems) {
      const { line } = problem;
      const [cause, remedy] = faultOf(problem);
      const table = file ?? TABLE_FAULT.theTable;
      builder.report(place, line === undefined ? cause : TABLE_FAULT.atLine({ table, line, cause }), remedy, line);
    }
    return undefined;
  }
}
