// The verdict, every check in a line, what must change, and what was not checked.
import type { JSX } from 'preact';
import { utilisationText, type Check } from '../../checks/check';
import { Lead, List, Table, type Chapter } from '../blocks';
import { checkName, combinationLabel, placeText, type Dossier } from '../dossier';
import { Prose } from '../formula';
import { cautionsOf } from './cautions';

export function statusOf({ say }: Dossier, { status }: Check): JSX.Element {
  return <span class={status}>{say(status === 'fails' ? 'FAILS' : 'passes')}</span>;
}

function headline({ say, verdict, made, omitted }: Dossier): string {
  if (verdict.verdict === 'not made') return say('NO VERDICT: no check could be made.');
  const failing = made.filter(({ status }) => status === 'fails').length;
  const first =
    failing > 0 ? `FAILS ${failing} of the ${made.length} checks made.` : `PASSES the ${made.length} checks made.`;
  return omitted.length > 0 ? `${say(first)} ${say(`Checks not made: ${omitted.length}.`)}` : say(first);
}

export const summary: Chapter = (dossier) => {
  const { say, verdict, made, omitted } = dossier;
  const { code, combinations } = verdict;
  const { outside, recalled } = cautionsOf(dossier);
  return (
    <>
      <p class={`verdict ${verdict.verdict}`}>{headline(dossier)}</p>
      <p>
        {code && `${say(`The loads of the solid follow ${code}.`)} `}
        {say(`Combinations checked: ${combinations.ultimate} ultimate and ${combinations.service} in service.`)}{' '}
        {say('The utilisation u is the demand over the resistance or limit, rounded up. Above 1 the check fails.')}{' '}
        {recalled.length + made.filter((check) => check.recalled).length > 0 && (
          <a href="#cautions">
            {say(
              "Some rules are recalled, and not confirmed against the code's text: * marks those of the checks, and the last chapters list them all.",
            )}
          </a>
        )}
      </p>
      <List title={say('Outside the scope of a code')} items={outside.map(say)} />
      <List
        title={say('What must change')}
        items={made.flatMap((check) =>
          check.remedy
            ? [
                <>
                  <b>{checkName(dossier, check)}.</b> {say(check.remedy)}
                </>,
              ]
            : [],
        )}
      />
      {omitted.length > 0 && (
        <div class="whole" id="not-made">
          <h3>{say('Checks not made')}</h3>
          <Lead text={say('These have not passed: they remain for the designer to make.')} />
          <Table
            heads={[say('Check'), say('Why it was not made')]}
            align="l"
            rows={omitted.map((check) => [checkName(dossier, check), <Prose text={check.notes.map(say).join(' ')} />])}
          />
        </div>
      )}
      <Table
        class="summary"
        caption={say('Checks made')}
        heads={[say('No.'), say('Check'), 'u', '', say('Place'), say('Comb.'), say('Clause')]}
        align="rlrnnnl"
        rows={made.map((check, index) => [
          index + 1,
          <a href={`#check-${index + 1}`}>{say(check.title)}</a>,
          <b class={check.status}>{utilisationText(check.utilisation ?? 0)}</b>,
          statusOf(dossier, check),
          placeText(dossier, check),
          combinationLabel(dossier, check),
          say(check.clause) + (check.recalled ? '\u00a0*' : ''),
        ])}
      />
    </>
  );
};
