// Which files a silo file may name as tables, and how large they may be.
import { TABLE_FAULT } from './words';

/** Of all the tables of one silo. With them inline, a silo file stays within its own limit. */
export const MAX_TABLE_LENGTH = 3_000_000;
export const MAX_FILE_LENGTH = MAX_TABLE_LENGTH + 1_000_000;
export const MAX_TABLE_BYTES = 4 * MAX_TABLE_LENGTH;
export const TOO_LONG = [TABLE_FAULT.tooLong({ most: MAX_TABLE_LENGTH }), TABLE_FAULT.shorten] as const;

/** The contents of tables, by their paths as the silo file writes them. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

export const TABLE_PATH_REMEDY = TABLE_FAULT.givePath;

/** Nothing else is ever opened on the word of a silo file. */
export function isTablePath(path: string): boolean {
  return path.length <= 500 && /\.(csv|tsv|txt)$/i.test(path) && !/^([\\/]|[a-z]+:)|\p{Cc}/iu.test(path);
}
