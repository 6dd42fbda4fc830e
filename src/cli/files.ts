import { randomUUID } from 'node:crypto';
import { constants, createReadStream, rmSync, writeFileSync, type BigIntStats } from 'node:fs';
import { access, chmod, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { readSilo, type Silo } from '../api/silo';
import { InputError, inputError } from '../errors';
import { isSurvey, limitOf } from '../input/condition/paths';
import { decodeText, MAX_FILE_BYTES, TOO_MANY_BYTES } from '../input/decode';
import { MAX_FILE_LENGTH, showPath, type Path } from '../input/document';
import { namedTables, withTable } from '../input/edit/inline-tables';
import { MAX_TABLE_BYTES, TOO_LONG } from '../input/tables/files';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'The file may not be read.',
  EBUSY: 'Another program has the file open.',
};

/** Faults found in a file, which the messages then name. */
export class FileFaults extends InputError {
  constructor(
    readonly file: string,
    { problems }: InputError,
  ) {
    super(problems);
  }
}

/** Stops one byte past the limit: a pipe has no size to ask for, and may never end. */
async function readOwnBytes(file: string): Promise<Uint8Array> {
  const bytes = await buffer(createReadStream(file, { end: MAX_FILE_BYTES })).catch((error: unknown) => {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw inputError(
      file,
      CAUSES[code] ?? `The file cannot be read (${code}).`,
      'Give the path of a readable silo file.',
    );
  });
  if (bytes.length > MAX_FILE_BYTES) throw inputError(file, ...TOO_MANY_BYTES);
  return bytes;
}

/** The path is relative to the silo file, with either kind of slash. */
async function readTable(siloFile: string, keys: Path, file: string): Promise<Uint8Array> {
  const path = join(dirname(siloFile), ...file.split(/[\\/]/));
  const place = showPath([...keys, 'file']);
  const refuse = ({ code = '' }: { code?: string }): never => {
    const cause = CAUSES[code] ?? `The file cannot be read (${code}).`;
    throw inputError(place, `${path}: ${cause}`, 'Give the path of a readable table, relative to the silo file.');
  };
  const status = await stat(path).catch(refuse);
  if (!status.isFile()) refuse({ code: status.isDirectory() ? 'EISDIR' : 'not a plain file' });
  const [most, tooLong] = limitOf(keys);
  if (status.size > most) throw inputError(place, ...tooLong);
  return readFile(path).catch(refuse);
}

/** A silo file that stands alone: the tables that it names are put inline. One that cannot be read stays a name. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const bytes = await readOwnBytes(file);
  const own = decodeText(bytes);
  let text = own;
  for (const { path, file: name } of namedTables(own)) {
    const table = text.length > MAX_FILE_LENGTH ? undefined : await readTable(file, path, name).catch(() => undefined);
    if (table) text = withTable(text, path, decodeText(table, table.length));
  }
  return text === own ? bytes : new TextEncoder().encode(text);
}

/** `change` edits its text first. */
export async function readSiloFile(file: string, change = (text: string): string => text): Promise<Silo> {
  const bytes = await readOwnBytes(file);
  try {
    const text = change(decodeText(bytes));
    const files = {} as Record<string, Uint8Array>;
    let total = 0;
    for (const { path, file: name } of namedTables(text)) {
      if (Object.hasOwn(files, name)) continue;
      files[name] = await readTable(file, path, name);
      if (!isSurvey(path) && (total += files[name].length) > MAX_TABLE_BYTES)
        throw inputError(showPath([...path, 'file']), ...TOO_LONG);
    }
    return readSilo(text, { files });
  } catch (error) {
    throw error instanceof InputError ? new FileFaults(file, error) : error;
  }
}

const NO_FOLDER = ['Its folder does not exist.', 'Create the folder, or give another path.'] as const;
const NO_PERMISSION = ['There is no permission to write there.', 'Give a path in a folder of your own.'] as const;
const NO_SPACE = ['The disk is full.', 'Free some space, or give a path on another disk.'] as const;
const IN_USE = [
  'The file cannot be replaced, probably because another program has it open.',
  'Close the file and try again, or give another path.',
] as const;
const WRITE_FAULTS: Record<string, readonly [cause: string, remedy: string]> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: NO_PERMISSION,
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: ['The file is larger than this disk or account allows.', 'Give a path on another disk.'],
  EBUSY: IN_USE,
};

export function writeFault(file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '' } = error as NodeJS.ErrnoException;
  const [cause, remedy] = WRITE_FAULTS[code] ?? [`The file cannot be written (${code}).`, 'Give another path.'];
  return inputError(file, cause, remedy);
}

const statusOf = (file: string): Promise<BigIntStats | undefined> =>
  stat(file, { bigint: true }).catch(() => undefined);

export const exists = async (file: string): Promise<boolean> => (await statusOf(file)) !== undefined;

/** Refuses what `writeWhole` would, so that a command can do so before its long work. Gives the path behind any link. */
export async function requireWritable(file: string, input?: string): Promise<string> {
  if (file === '') throw inputError('--out', 'The path is empty.', 'Give the name of a file.');
  const old = await statusOf(file);
  const source = input === undefined ? undefined : await statusOf(input);
  if (old && source && old.dev === source.dev && old.ino === source.ino)
    throw inputError(file, 'This is the input file, which is never overwritten.', 'Give another path.');
  if (old && !old.isFile())
    throw inputError(
      file,
      `This is ${old.isDirectory() ? 'a folder' : 'not a plain file'}.`,
      'Give the name of a file.',
    );
  try {
    const target = old ? await realpath(file) : file;
    await access(`${dirname(target)}/.`, constants.W_OK);
    if (old) await access(target, constants.W_OK);
    return target;
  } catch (error) {
    throw writeFault(file, error);
  }
}

/** In milliseconds. */
const RETRY_DELAYS = [50, 100, 200, 400, 800];

/** Windows refuses to replace a file that is open, if only for a moment in a virus scanner. */
async function replace(file: string, temporary: string, target: string, delays = RETRY_DELAYS): Promise<void> {
  try {
    await rename(temporary, target);
  } catch (error) {
    if (!['EPERM', 'EBUSY', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    if (delays.length === 0) throw inputError(file, ...IN_USE);
    await setTimeout(delays[0]);
    await replace(file, temporary, target, delays.slice(1));
  }
}

const STOPS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes all of the file or none of it. It never replaces `input`, by whatever path or link. */
export async function writeWhole(file: string, data: string | Uint8Array, input?: string): Promise<void> {
  const target = await requireWritable(file, input);
  const old = await statusOf(target);
  const temporary = join(dirname(target), `.siloshell-${randomUUID()}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of STOPS) process.once(signal, abandon);
  try {
    // Made at once, so that it cannot appear after a signal has removed it.
    writeFileSync(temporary, '', { flag: 'wx' });
    await writeFile(temporary, data, { flag: 'r+', flush: true });
    if (old) await chmod(temporary, Number(old.mode) & 0o777);
    await replace(file, temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw writeFault(file, error);
  } finally {
    for (const signal of STOPS) process.off(signal, abandon);
  }
}
