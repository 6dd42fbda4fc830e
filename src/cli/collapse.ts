// The command `collapse`.
import { collapse, type CaseCollapse, type CollapseOptions } from '../api/collapse';
import { modelOf } from '../api/silo';
import { select } from '../loads/plan';
import { notesBehind } from '../notes/note';
import { blocks, heading, paragraph, type Block } from '../present/block';
import {
  ANALYSIS_NAMES,
  collapsePathTable,
  collapsePointsTable,
  collapseSummary,
  trialsTable,
} from '../present/tables/collapse';
import { defaultsList, notesList } from '../present/tables/loads';
import { opened, peakName } from './eigen';
import { EXIT } from './exit';
import { withProgress } from './progress';
import { print, printJson, withTypedNotes, type TextFlags } from './text';

type Flags = TextFlags & Omit<CollapseOptions, 'cases'> & { case: string[]; at?: string[] };

export async function collapseCommand(file: string, { at = [], json, ...flags }: Flags): Promise<void> {
  const silo = await opened(file, at, flags.mesh);
  const { analysis, cases, notes } = await withProgress((onProgress) =>
    collapse(silo, { ...flags, cases: flags.case, onProgress }),
  );
  if (cases.some(({ factor }) => factor === undefined)) process.exitCode = EXIT.analysisFailed;
  if (json) {
    const published = cases.map((one) => ({ ...one, points: at.map((point) => one.at(point)) }));
    return printJson({ name: silo.name, analysis, notes, defaults: silo.defaults, cases: published });
  }
  const caseBlocks = (one: CaseCollapse): Block[] =>
    blocks(
      heading([one.id, ': ', select(modelOf(silo), [one.id]).combinations[0].title]),
      collapseSummary(one, peakName(silo, one.mode)),
      trialsTable(one),
      collapsePathTable(one),
      collapsePointsTable(at.map((point) => ({ ...one.at(point), name: point }))),
    );
  const page = blocks(
    [paragraph(silo.name), paragraph(ANALYSIS_NAMES[analysis])],
    cases.flatMap(caseBlocks),
    notesList(notesBehind(notes), cases.map(withTypedNotes)),
    defaultsList(silo.defaults),
  );
  print(page, flags);
}
