import type { JSX } from 'preact';
import { Action } from '../components/action';
import { Switch } from '../components/switch';
import { FRAME } from '../components/words';
import { showLinear, useStore } from '../state/store';
import { CollapseSection } from './collapse/section';
import { COLLAPSE } from './collapse/words';
import { BucklingSection, VibrationSection } from './mode-sections';
import { NonlinearSection } from './nonlinear-section';
import { kind } from './state';
import { ANALYSES } from './words';

const SECTIONS = {
  buckling: BucklingSection,
  nonlinear: NonlinearSection,
  collapse: CollapseSection,
  vibration: VibrationSection,
};
const LABELS = {
  buckling: ANALYSES.buckling,
  nonlinear: FRAME.nonlinear,
  collapse: COLLAPSE.name,
  vibration: ANALYSES.vibration,
};

export function AnalysesTab(): JSX.Element {
  const store = useStore();
  const { entry, supplied, checkContour } = store;
  const Section = SECTIONS[kind.value];
  return (
    <div class="analyses">
      <header>
        <Switch label={ANALYSES.analysis} labels={LABELS} choice={kind} />
        {/* It is always there, since it wraps onto a line of its own, which would move the controls. */}
        <Action
          text={ANALYSES.showLinear}
          title={entry.value?.id}
          disabled={!supplied.value && !checkContour.value}
          onClick={() => showLinear(store)}
        />
      </header>
      {entry.value && <Section entry={entry.value} />}
    </div>
  );
}
