import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Derivation } from '../../src/loads/derivation';
import type { SettlementSurvey } from '../../src/model/actions';
import { blocks, paragraph } from '../../src/present/block';
import { seriesOf } from '../../src/present/plot';
import { SURVEY_TEXTS, surveyPlots } from '../../src/present/settlement-plots';
import { defaultsList, derivationTable } from '../../src/present/tables/loads';
import { spectrumTable } from '../../src/present/tables/modes';
import { LineChart } from '../../src/report/plots/line-chart';
import { Blocks, Said } from '../components/blocks';
import { Panel } from '../components/panel';
import { Subscripted } from '../components/subscripted';
import { TableView } from '../components/table';
import type { Result } from '../solving/messages';
import { useStore, useVoice } from '../state/store';
import { Figure } from './plots/figure';
import { INSPECT } from './words';

/** Those that lead to the case, the most specific first. */
export function derivationsFor(derivations: readonly Derivation[], caseId: string): Derivation[] {
  return derivations
    .filter(({ cases }) => cases?.includes(caseId))
    .sort((a, b) => (a.cases?.length ?? 0) - (b.cases?.length ?? 0));
}

function SurveyPanel({ survey }: { survey: SettlementSurvey }): JSX.Element {
  const voice = useVoice();
  const plots = useMemo(() => surveyPlots(survey, voice), [survey, voice]);
  const caption = voice.say(SURVEY_TEXTS.caption);
  const key = seriesOf(plots[0]).map(({ label, colour }) => (
    <span key={label} class="reading">
      <i class="swatch" style={{ background: colour }} />
      <span class="hint">{label}</span>
    </span>
  ));
  return (
    <Panel title={SURVEY_TEXTS.survey}>
      {plots.map((plot, index) => (
        <Figure
          key={index}
          plot={plot}
          chart={LineChart}
          aspect={0.5}
          heading={<div class="readout">{key}</div>}
          caption={caption}
          stale={false}
        />
      ))}
      <Said text={SURVEY_TEXTS.caption} tone="hint" />
    </Panel>
  );
}

export function LoadsTab({ result }: { result: Result }): JSX.Element {
  const { outline, current } = useStore();
  const { say, units } = useVoice();
  const derivations = outline.value?.derivations ?? [];
  const settlement = outline.value?.silo.loads.settlement;
  const own = derivationsFor(derivations, result.job.caseId);
  return (
    <div class={current.value ? '' : 'stale'}>
      <Panel title={INSPECT.why}>
        <Blocks
          page={blocks(paragraph(result.why ?? INSPECT.worstMember), result.spectrum && spectrumTable(result.spectrum))}
        />
      </Panel>
      {settlement?.kind === 'survey' && result.job.caseId.includes('settlement') && <SurveyPanel survey={settlement} />}
      {derivations.length > 0 && (
        // A fresh list for each case: Chromium draws a fold wrongly that is moved and opened at once.
        <Panel key={result.job.caseId} title={INSPECT.derivation}>
          {[...own, ...derivations.filter((one) => !own.includes(one))].map((derivation) => (
            <details key={say(derivation.title)} class="fold" open={derivation === own[0]}>
              <summary>
                <Subscripted text={say(derivation.title)} />
              </summary>
              <TableView table={derivationTable(derivation, units)} />
            </details>
          ))}
          <Said text={INSPECT.formulaUnits} tone="hint" />
        </Panel>
      )}
      <div class="panel">
        <Blocks page={[{ ...defaultsList(result.silo.defaults), folded: false }]} />
      </div>
    </div>
  );
}
