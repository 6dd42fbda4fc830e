import { randomUUID } from 'node:crypto';
import { constants, type BigIntStats } from 'node:fs';
import { access, chmod, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { readSilo, type Silo } from '../api/silo';
import { InputError, inputError } from '../errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'The file may not be read.',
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

export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    return await readFile(file);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw inputError(
      file,
      CAUSES[code] ?? `The file cannot be read (${code}).`,
      'Give the path of a readable silo file.',
    );
  }
}

export async function readSiloFile(file: string): Promise<Silo> {
  const bytes = await readBytes(file);
  try {
    return readSilo(bytes);
  } catch (error) {
    throw error instanceof InputError ? new FileFaults(file, error) : error;
  }
}

const NO_FOLDER = ['Its folder does not exist.', 'Create the folder, or give another path.'] as const;
const NO_PERMISSION = ['There is no permission to write there.', 'Give a path in a folder of your own.'] as const;
const WRITE_FAULTS: Record<string, readonly [cause: string, remedy: string]> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: NO_PERMISSION,
  ENOSPC: ['The disk is full.', 'Free some space, or give a path on another disk.'],
};

function writeFault(file: string, error: unknown): InputError {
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
  const [old, source] = [await statusOf(file), input === undefined ? undefined : await statusOf(input)];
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

/** Writes all of the file or none of it. It never replaces `input`, by whatever path or link. */
export async function writeWhole(file: string, data: string | Uint8Array, input?: string): Promise<void> {
  const target = await requireWritable(file, input);
  const [old, temporary] = [await statusOf(target), join(dirname(target), `.siloshell-${randomUUID()}.tmp`)];
  try {
    await writeFile(temporary, data, { flag: 'wx' });
    if (old) await chmod(temporary, Number(old.mode) & 0o777);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw writeFault(file, error);
  }
}
