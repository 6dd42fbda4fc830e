// What the collapse analyses found: their paths on one plot, their factors, and the details of one.
import type { JSX } from 'preact';
import { amount, countText } from '../../../src/notes/amount';
import { joined } from '../../../src/notes/text';
import { blocks } from '../../../src/present/block';
import type { Table } from '../../../src/present/table';
import { ANALYSIS_NAMES, collapseSummary, SHAPE_NAMES, trialsTable } from '../../../src/present/tables/collapse';
import { Action, Tick } from '../../components/action';
import { Blocks, Fault, Notes, Said } from '../../components/blocks';
import { TableView } from '../../components/table';
import { useStore, useVoice } from '../../state/store';
import { placesOf } from '../../state/targets';
import { Findings } from '../controls';
import { PathFigure, type DrawnPath } from '../path-figure';
import { ANALYSES } from '../words';
import { factorOf, fellShort, initialsOf, outcomesTable } from './outcomes';
import { collapsePlot, COLOURS } from './plot';
import type { CollapseRun, GridStep } from './run';
import { useCollapses, wholePaths } from './state';
import { COLLAPSE as M } from './words';

const HEIGHT = 250;

/** The column without a heading goes under its row. */
const narrow = (table: Table): Table => ({
  ...table,
  columns: table.columns.map((column) => ({ ...column, detail: !column.heading })),
});

function Figure({ runs, opened }: { runs: CollapseRun[]; opened: CollapseRun }): JSX.Element {
  const collapses = useCollapses();
  const voice = useVoice();
  const paths = runs.map((run): DrawnPath<GridStep> => ({
    steps: run.steps,
    shown: collapses.shownStep(run),
    colourOf: () => COLOURS[run.request.analysis],
    pick: (step) => collapses.choose(run, step),
  }));
  const scrubbed = paths[runs.indexOf(opened)];
  const strain = scrubbed.shown?.plasticStrain;
  const fitted = collapsePlot(runs, voice);
  const whole = collapsePlot(runs, voice, true);
  return (
    <>
      <PathFigure
        {...{ whole, paths, scrubbed }}
        plot={wholePaths.value ? whole : fitted}
        state={joined([initialsOf(opened), strain ? M.strainOf({ strain: amount(strain, 'strain') }) : undefined])}
        height={HEIGHT}
      />
      {(fitted.reach < whole.reach || fitted.factors[1] < whole.factors[1]) && (
        <Tick text={M.whole} checked={wholePaths.value} onChange={(checked) => (wholePaths.value = checked)} />
      )}
    </>
  );
}

function Progress({ run }: { run: CollapseRun }): JSX.Element | null {
  if (!run.newest) return null;
  const { trial, count, unknowns } = run.newest;
  const words = { name: initialsOf(run), count, unknowns: countText(unknowns), shape: SHAPE_NAMES[trial.shape] };
  return <Said text={M.underWay(words)} tone="hint" />;
}

function Details({ run }: { run: CollapseRun }): JSX.Element {
  const store = useStore();
  const collapses = useCollapses();
  const { end, steps, fault, status } = run;
  return (
    <>
      <Said text={ANALYSIS_NAMES[run.request.analysis]} tone="heading" />
      <Fault text={fault} />
      {!end && fellShort(run) && steps.length > 0 && <Said text={M.unfinished} tone="fails" />}
      {status === 'cancelled' && steps.length === 0 && <Said text={ANALYSES.cancelled} tone="hint" />}
      {end && <Blocks page={blocks(collapseSummary(end, placesOf(store)(end.peak)), narrow(trialsTable(end)))} />}
      {factorOf(run) && <Action text={M.showMode} onClick={() => collapses.showMode(run)} />}
      {end?.ending === 'plastic limit' && <Said text={M.mechanism} tone="note" />}
      <Notes notes={end?.notes ?? []} />
    </>
  );
}

export function CollapseFindings({ runs }: { runs: CollapseRun[] }): JSX.Element {
  const collapses = useCollapses();
  const opened = runs.find(({ request }) => request.analysis === collapses.opened.value) ?? runs[0];
  const running = runs.find(({ status }) => status === 'running');
  // Each analysis has its own fault, among its details.
  const shared = { ...opened, fault: undefined, partial: true };
  return (
    <Findings run={shared} title={M.collapseOf({ id: opened.caseId })}>
      {(running ?? runs.some(({ steps }) => steps.length > 0)) && <Figure runs={runs} opened={opened} />}
      <TableView
        table={outcomesTable(runs)}
        onChoose={({ item = 0 }) => collapses.choose(runs[item])}
        isCurrent={({ item = 0 }) => runs[item] === opened}
      />
      {running && <Progress run={running} />}
      <Details run={opened} />
    </Findings>
  );
}
