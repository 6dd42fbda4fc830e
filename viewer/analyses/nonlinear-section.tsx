// The nonlinear analysis: its settings, its outcome and its path.
import type { JSX } from 'preact';
import { significant } from '../../src/notes/amount';
import { joined } from '../../src/notes/text';
import { Action, Tick } from '../components/action';
import { Notes, Said } from '../components/blocks';
import { Select } from '../components/select';
import { FRAME } from '../components/words';
import { Differences } from '../inspect/differences';
import type { Entry } from '../solving/messages';
import { useStore, useVoice } from '../state/store';
import { Findings, Setting, Start } from './controls';
import { buckleSnapshot, shortfallOf, stepSnapshot } from './snapshots';
import { PathFigure } from './path-figure';
import { pathPlot } from './path-plot';
import { refusalOf, type PathRun } from './runs';
import { amplitude, fewestSteps, imperfection, pastBifurcation, target, useAnalyses } from './state';
import type { PathStep } from './steps';
import { ANALYSES as M, IMPERFECTIONS } from './words';

const SHAPE_OPTIONS = Object.entries(IMPERFECTIONS).map(([value, label]) => ({ value, label }));

function Amplitude(): JSX.Element {
  const { units, outline } = useStore();
  const { label, size } = units.value.displacement;
  const wall = outline.value?.silo.wall;
  const options = [
    { value: 'class', label: M.fabrication({ name: wall?.fabrication ?? 'C' }) },
    { value: 'given', label: M.given },
  ];
  return (
    <>
      <Select
        label={M.amplitude}
        value={amplitude.value === undefined ? 'class' : 'given'}
        options={options}
        onChoose={(source) => (amplitude.value = source === 'given' ? wall?.courses[0].thickness : undefined)}
      />
      {amplitude.value !== undefined && (
        <Setting
          label={joined([M.peak, label])}
          value={amplitude.value / size}
          range={[0.001, Math.round(1 / size)]}
          onEnter={(typed) => (amplitude.value = typed * size)}
        />
      )}
    </>
  );
}

function Outcome({ run }: { run: PathRun }): JSX.Element | null {
  const { say } = useVoice();
  const goal = significant(run.request.target);
  const lost = run.end?.path.bifurcation ?? run.end?.path.limit;
  const alarm = shortfallOf(run) ?? (lost !== undefined && M.lostAt({ target: goal, factor: significant(lost) }));
  if (alarm) return <p class="analysis-alarm">{say(alarm)}</p>;
  return run.end ? <p>{say(run.steps.length === 0 ? M.noPath : M.stableTo({ target: goal }))}</p> : null;
}

function Figure({ run }: { run: PathRun }): JSX.Element {
  const analyses = useAnalyses();
  const shown = analyses.shownStep(run);
  const path = {
    steps: run.steps,
    shown,
    colourOf: ({ negativePivots }: PathStep) => `var(--series-${Math.min(negativePivots, 1)})`,
    pick: (step: PathStep) => analyses.show(stepSnapshot(run, step)),
  };
  return (
    <PathFigure
      plot={pathPlot(run, useVoice())}
      paths={[path]}
      scrubbed={path}
      state={shown?.negativePivots ? M.unstable : M.stable}
      caption={shortfallOf(run)}
    />
  );
}

function PathFindings({ run }: { run: PathRun }): JSX.Element {
  const analyses = useAnalyses();
  const { sideBySide } = useStore();
  const shown = analyses.shownStep(run);
  const last = run.steps.at(-1);
  const buckle = buckleSnapshot(run);
  const shape = run.request.imperfection?.shape;
  const showBeside = (beside: boolean): void => {
    sideBySide.value = beside;
    if (beside && last && !shown) analyses.show(stepSnapshot(run, last));
  };
  return (
    <Findings run={run} title={M.pathOf({ id: run.caseId, shape: IMPERFECTIONS[shape ?? 'none'] })}>
      <Outcome run={run} />
      {(last || run.status === 'running') && <Figure run={run} />}
      {last && (
        <div class="analysis-start">
          <Tick text={M.beside} checked={sideBySide.value} onChange={showBeside} />
          {buckle && <Action text={M.showBuckle} onClick={() => analyses.show(buckle)} />}
        </div>
      )}
      {shown && sideBySide.value && (
        <>
          <Differences beside="linear" names={[FRAME.linear, FRAME.nonlinear]} />
          <Said text={M.meshes} tone="hint" />
        </>
      )}
      <Notes notes={run.end?.notes ?? []} />
    </Findings>
  );
}

export function NonlinearSection({ entry }: { entry: Entry }): JSX.Element {
  const analyses = useAnalyses();
  const run = analyses.path.value;
  const shape = imperfection.value;
  const start = (): void =>
    void analyses.follow({
      target: target.value,
      steps: fewestSteps.value,
      pastBifurcation: pastBifurcation.value,
      imperfection: shape === 'none' ? undefined : { shape, amplitude: amplitude.value },
    });
  return (
    <>
      <div class="panel analysis-settings">
        <Said text={M.pathLead({ id: entry.id })} tone="hint" />
        <Setting
          label={M.targetFactor}
          value={target.value}
          range={[0.001, 10000]}
          onEnter={(typed) => (target.value = typed)}
        />
        <Setting
          label={M.fewestSteps}
          value={fewestSteps.value}
          range={[1, 100]}
          whole
          onEnter={(typed) => (fewestSteps.value = typed)}
        />
        <Select
          label={M.imperfection}
          value={shape}
          options={SHAPE_OPTIONS}
          onChoose={(chosen) => (imperfection.value = chosen as keyof typeof IMPERFECTIONS)}
        />
        {shape !== 'none' && <Amplitude />}
        <Tick text={M.past} checked={pastBifurcation.value} onChange={(past) => (pastBifurcation.value = past)} />
        <Start label={M.follow} run={run} refusal={refusalOf(entry)} onStart={start} />
      </div>
      {run && <PathFindings run={run} />}
    </>
  );
}
