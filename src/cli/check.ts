import { check, type CheckOptions } from '../api/check';
import { pool } from '../api/pool';
import { AnalysisError } from '../errors';
import { checksText } from './check-text';
import { readSiloFile } from './files';
import { withProgress } from './progress';
import { print, printJson } from './text';

export const CHECK_FAILS = 1;

export interface CheckFlags extends Omit<CheckOptions, 'cases'> {
  case?: string[];
  working?: boolean;
  json?: boolean;
}

export async function checkCommand(file: string, { working = false, json, ...flags }: CheckFlags): Promise<void> {
  pool.warm();
  const silo = await readSiloFile(file);
  const results = await withProgress((onProgress) => check(silo, { ...flags, cases: flags.case, onProgress }));
  if (json) printJson({ name: silo.name, ...results, defaults: [...silo.defaults, ...results.defaults] });
  else print(checksText(silo, results, working));
  if (results.verdict === 'not made') throw new AnalysisError('No check could be made. The list says why.');
  if (results.verdict === 'fails') process.exitCode = CHECK_FAILS;
}
