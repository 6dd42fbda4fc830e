import { inputError } from '../errors';
import { decodeText } from '../model/decode';
import { sizeSilo, type Sized, type Steps } from '../sizing/size';
import type { Progress } from '../study/run';
import { checkRequestOf, type CheckOptions, type Checks } from './check';
import { withMesh } from './options';
import { pool } from './pool';
import { readSilo } from './silo';

export interface SizeOptions extends Steps, Omit<CheckOptions, 'cases' | 'onProgress'> {
  /** `check` counts the checks, from 1. How many will be needed is not known beforehand. */
  onProgress?: (progress: Progress & { check: number }) => void;
}

export interface Sizing extends Omit<Sized, 'verdict'> {
  /** The full check of the new file. */
  check: Checks;
}

/** Sizes the silo in a file's text or bytes, and gives the new text. Rejects with an `InputError` or an `AnalysisError`. */
export async function size(file: string | Uint8Array, options: SizeOptions = {}): Promise<Sizing> {
  if (typeof file !== 'string' && !(file instanceof Uint8Array))
    throw inputError(
      'size',
      'Its first argument is neither text nor bytes.',
      "Pass the file's contents, which it rewrites.",
    );
  const text = typeof file === 'string' ? file : decodeText(file);
  const { capacity, hopper, thickness, prestress, channel, mesh, signal, onProgress } = options;
  const { request } = checkRequestOf(readSilo(text), { ...options, onProgress: undefined, cases: undefined });
  let check = 0;
  const { verdict, notes, ...sized } = await sizeSilo(
    text,
    {
      ...request,
      capacity: capacity === undefined ? undefined : String(capacity),
      hopper,
      thickness,
      prestress,
      channel,
    },
    (silo, own) =>
      pool.ask('check', withMesh(silo, mesh), own, {
        signal,
        onProgress: (progress) => onProgress?.({ ...progress, check }),
      }),
    (count) => (check = count),
  );
  const { maps, ...checks } = verdict;
  void maps;
  const chosen = Object.entries({ mesh, code: options.code, model: options.model }).filter(
    ([, value]) => value !== undefined,
  );
  const caution = `The file does not record the ${chosen.map(([key, value]) => `${key} (${value})`).join(' or ')}. Checked otherwise, its verdict may differ.`;
  return { ...sized, check: checks, notes: [...notes, ...(chosen.length > 0 ? [caution] : [])] };
}
