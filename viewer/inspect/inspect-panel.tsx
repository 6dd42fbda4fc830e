import { useSignalEffect } from '@preact/signals';
import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Tabs } from '../components/tabs';
import { lazy } from '../describe/lazy';
import type { Result } from '../solving/messages';
import { useStore } from '../state/store';
import { BendingTab } from './bending/bending-tab';
import { CaseHeading } from './case-heading';
import { CompareTab } from './compare/compare-tab';
import { LoadsTab } from './loads-tab';
import { SolveTab } from './solve-tab';
import { placeProbe, shownResult, tab, TABS } from './state';
import { ValuesTab } from './values/values-tab';
import './inspect.css';

const CONTENTS: Record<(typeof TABS)[number], ComponentType<{ result: Result }>> = {
  Bending: BendingTab,
  Values: ValuesTab,
  Compare: CompareTab,
  Analyses: lazy(() => import('../analyses/analyses-tab').then(({ AnalysesTab }) => AnalysesTab)),
  Loads: LoadsTab,
  Solve: SolveTab,
};

/** The tabs that do not read the result shown. */
const BESIDE_MODES: readonly string[] = ['Compare', 'Analyses'];

function ShapeOnly(): JSX.Element {
  const { chosenExhibit, entry } = useStore();
  return (
    <div class="panel">
      <p class="hint">A mode has a shape but no size, so it has no loads, forces or stresses to read.</p>
      <button class="inspect-action" onClick={() => (chosenExhibit.value = undefined)}>
        Back to {entry.value?.id}
      </button>
    </div>
  );
}

export function InspectPanel(): JSX.Element {
  const store = useStore();
  const result = shownResult(store);
  const Contents: ComponentType<{ result: Result }> =
    store.modeShown.value && !BESIDE_MODES.includes(tab.value) ? ShapeOnly : CONTENTS[tab.value];
  useSignalEffect(() => store.current.value && placeProbe(store, store.current.value));
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void root.current?.querySelector('[role=tabpanel]')?.scrollTo(0, 0), [tab.value]);
  return (
    <div ref={root} class="inspect">
      <CaseHeading />
      <Tabs label="Results" names={TABS} chosen={tab.value} onChoose={(name) => (tab.value = name)}>
        {result ? (
          <Contents result={result} />
        ) : (
          <p class="panel hint">{store.solve.value.status === 'failed' ? 'There is no result to show.' : 'Solving…'}</p>
        )}
      </Tabs>
    </div>
  );
}
