import { analyse, type AnalyseOptions } from '../api/analyse';
import type { NonlinearOptions } from '../api/eigen-options';
import { solidPlaceOf } from '../api/options';
import { pool } from '../api/pool';
import type { Results } from '../api/results';
import { modelOf, type Silo } from '../api/silo';
import { AnalysisError, inputError } from '../errors';
import { meridianOf } from '../model/meridian';
import { readSiloFile } from './files';
import { withProgress } from './progress';
import { summaryText } from './summary';
import { print, printJson } from './text';

export interface AnalyseFlags
  extends Pick<AnalyseOptions, 'model' | 'solver' | 'threads' | 'mesh' | 'converge'>, NonlinearOptions {
  nonlinear?: boolean;
  case?: string[];
  at?: string[];
  json?: boolean;
}

function nonlinearOf({
  nonlinear,
  upTo,
  imperfection,
  amplitude,
  pastBifurcation,
}: AnalyseFlags): NonlinearOptions | undefined {
  const options = { upTo, imperfection, amplitude, pastBifurcation };
  if (nonlinear || Object.values(options).every((value) => value === undefined)) return nonlinear ? options : undefined;
  throw inputError('--nonlinear', 'The options for a load path or an imperfection need it.', 'Add --nonlinear.');
}

/** The results are printed first, since they hold for the load that was reached. */
function requireReached({ cases }: Results): void {
  const short = cases.flatMap(({ id, nonlinear }) =>
    nonlinear && nonlinear.outcome !== 'reached'
      ? [`${id} stopped at a load factor of ${Number(nonlinear.loadFactor.toPrecision(4))}`]
      : [],
  );
  if (short.length > 0)
    throw new AnalysisError(`${short.join('; ')}. The results are those of that load; the notes say why.`);
}

export async function analyseCommand(
  file: string,
  { at = [], model, solver, threads, mesh, converge, json, ...flags }: AnalyseFlags,
): Promise<void> {
  pool.warm();
  const silo = await readSiloFile(file);
  // A wrong point should fail now, not after the solve.
  for (const point of at) solidPlaceOf(meridianOf(modelOf(silo)), point);
  const results = await withProgress((onProgress) =>
    analyse(silo, {
      cases: flags.case,
      model,
      solver,
      threads,
      mesh,
      converge,
      nonlinear: nonlinearOf(flags),
      onProgress,
    }),
  );
  if (json) printResults(silo, results, at);
  else print(summaryText(silo, results, at, flags.case === undefined));
  requireReached(results);
}

function printResults(silo: Silo, results: Results, at: readonly string[]): void {
  const [cases, envelopes] = [results.cases, results.envelopes].map((list) =>
    list.map((one) => ({
      ...one,
      extremes: one.extremes(),
      feet: one.feet(),
      beams: one.beams(),
      soil: one.soil(),
      points: at.map((point) => one.at(point)),
    })),
  );
  printJson({
    name: silo.name,
    model: results.model,
    solver: results.solver,
    notes: results.notes,
    convergence: results.convergence,
    defaults: silo.defaults,
    cases,
    envelopes,
  });
}
