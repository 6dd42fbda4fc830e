import { analyse, type AnalyseOptions } from '../api/analyse';
import { solidPlaceOf } from '../api/options';
import { pool } from '../api/pool';
import { modelOf } from '../api/silo';
import { meridianOf } from '../model/meridian';
import { readSiloFile } from './files';
import { withProgress } from './progress';
import { summaryText } from './summary';
import { print, printJson } from './text';

export interface AnalyseFlags extends Pick<AnalyseOptions, 'model' | 'solver' | 'threads' | 'mesh' | 'converge'> {
  case?: string[];
  at?: string[];
  json?: boolean;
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
    analyse(silo, { cases: flags.case, model, solver, threads, mesh, converge, onProgress }),
  );
  if (!json) return print(summaryText(silo, results, at, flags.case === undefined));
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
