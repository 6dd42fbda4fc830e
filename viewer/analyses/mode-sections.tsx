// Buckling and vibration: their settings, and their lists of modes.
import type { JSX } from 'preact';
import { Switch } from '../inspect/switch';
import type { Entry } from '../solving/messages';
import { Findings, Setting, Start } from './controls';
import { ModeTable } from './mode-table';
import { refusalOf } from './runs';
import { fullness, modeCount, useAnalyses } from './state';

function ModeCount(): JSX.Element {
  return (
    <Setting
      label="Modes to find"
      value={modeCount.value}
      range={[1, 20]}
      whole
      onEnter={(count) => (modeCount.value = count)}
    />
  );
}

export function BucklingSection({ entry }: { entry: Entry }): JSX.Element {
  const analyses = useAnalyses();
  const run = analyses.buckling.value;
  return (
    <>
      <div class="panel analysis-settings">
        <p class="hint">The factors on the whole of {entry.id} at which the perfect silo buckles.</p>
        <ModeCount />
        <Start
          label="Find the buckling modes"
          run={run}
          refusal={refusalOf(entry, 'a buckling analysis')}
          onStart={() => void analyses.buckle(modeCount.value)}
        />
      </div>
      {run && (
        <Findings run={run} title={`Linear buckling of ${run.caseId}`}>
          <ModeTable run={run} />
        </Findings>
      )}
    </>
  );
}

export function VibrationSection(): JSX.Element {
  const analyses = useAnalyses();
  const run = analyses.vibration.value;
  return (
    <>
      <div class="panel analysis-settings">
        <p class="hint">The natural frequencies, and the share of the mass that each mode moves.</p>
        <div class="field">
          <span aria-hidden>Silo</span>
          <Switch label="Silo" names={['Full', 'Empty']} choice={fullness} />
        </div>
        <ModeCount />
        <Start
          label="Find the natural modes"
          run={run}
          onStart={() => void analyses.vibrate(fullness.value === 'Full' ? 'full' : 'empty', modeCount.value)}
        />
      </div>
      {run && (
        <Findings run={run} title={`Natural modes of the ${run.state} silo`}>
          <ModeTable run={run} />
        </Findings>
      )}
    </>
  );
}
