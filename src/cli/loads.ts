import { loads, type CaseLoads, type PointLoad } from '../api/loads';
import { modelOf } from '../api/silo';
import { PRESSURE_HEADINGS, pressureCells } from '../export/cells';
import { csv } from '../results/csv';
import { readSiloFile } from './files';
import { loadsText } from './loads-text';
import { defaultsText, envelopesText, print, printJson } from './text';

export interface LoadsFlags {
  case?: string[];
  at?: string[];
  json?: boolean;
  csv?: boolean;
}

export async function loadsCommand(file: string, { at = [], ...flags }: LoadsFlags): Promise<void> {
  const silo = await readSiloFile(file);
  const listed = loads(silo, { cases: flags.case });
  const pointsOf = (one: CaseLoads): PointLoad[] => at.map((point) => one.at(point));
  if (flags.json) {
    const cases = listed.cases.map((one) => ({ ...one, points: pointsOf(one) }));
    return printJson({ name: silo.name, defaults: silo.defaults, ...listed, cases });
  }
  if (flags.csv) {
    for (const note of new Set([...listed.notes, ...listed.cases.flatMap(({ notes }) => notes)])) console.error(note);
    const rows = listed.cases.flatMap((one) =>
      (at.length > 0 ? pointsOf(one) : one.table()).map((load) => pressureCells(one.id, load)),
    );
    return print([csv([PRESSURE_HEADINGS, ...rows])]);
  }
  const all = flags.case === undefined;
  print([
    silo.name,
    ...loadsText(modelOf(silo), listed, at, all),
    ...(all ? envelopesText(silo) : []),
    ...defaultsText(silo),
  ]);
}
