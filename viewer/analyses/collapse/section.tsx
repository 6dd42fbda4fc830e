// The settings of the collapse analyses.
import type { JSX } from 'preact';
import { joined } from '../../../src/notes/text';
import { ANALYSIS_NAMES } from '../../../src/present/tables/collapse';
import { ANALYSES, MOST_HARDENING, type Analysis } from '../../../src/results/runs/collapse/request';
import { Tick } from '../../components/action';
import { Said } from '../../components/blocks';
import { Select } from '../../components/select';
import { groupName } from '../../components/words';
import type { Entry } from '../../solving/messages';
import { showLinear, useStore } from '../../state/store';
import { Setting, Start } from '../controls';
import { refusalOf } from '../runs';
import { ANALYSES as WORDS } from '../words';
import { takesHardening } from './collapses';
import { CollapseFindings } from './findings';
import { hardens, tangentModulus, useCollapses, wanted } from './state';
import { COLLAPSE as M } from './words';

const OPTIONS = [...ANALYSES.map((value) => ({ value, label: value.toUpperCase() })), { value: 'all', label: M.all }];

function Hardening(): JSX.Element {
  const { label, size } = useStore().units.value.stress;
  return (
    <>
      <Tick text={M.hardening} checked={hardens.value} onChange={(checked) => (hardens.value = checked)} />
      {hardens.value && (
        <Setting
          label={joined([M.modulus, label])}
          value={tangentModulus.value / size}
          range={[0, Math.floor(MOST_HARDENING / size)]}
          onEnter={(typed) => (tangentModulus.value = typed * size)}
        />
      )}
    </>
  );
}

export function CollapseSection({ entry }: { entry: Entry }): JSX.Element {
  const store = useStore();
  const collapses = useCollapses();
  const runs = collapses.runs.value;
  const analyses = wanted.value === 'all' ? ANALYSES : [wanted.value];
  const cases = (store.outline.value?.entries ?? []).filter(
    (one) => one.id === entry.id || (!one.minor && !refusalOf(one)),
  );
  return (
    <>
      <div class="panel analysis-settings">
        <Select
          label={M.caseToRaise}
          value={entry.id}
          options={cases.map(({ id, group }) => ({ value: id, label: id, group: groupName(group) }))}
          onChoose={(id) => showLinear(store, id)}
        />
        <Select
          label={WORDS.analysis}
          value={wanted.value}
          options={OPTIONS}
          onChoose={(chosen) => (wanted.value = chosen as Analysis | 'all')}
        />
        <Said text={wanted.value === 'all' ? M.lead : ANALYSIS_NAMES[wanted.value]} tone="hint" />
        {analyses.some(takesHardening) && <Hardening />}
        <Start
          label={M.start}
          run={runs.find(({ status }) => status === 'running')}
          refusal={refusalOf(entry)}
          onStart={() => void collapses.find(analyses, hardens.value ? tangentModulus.value : undefined)}
        />
      </div>
      {runs.length > 0 && <CollapseFindings runs={runs} />}
    </>
  );
}
