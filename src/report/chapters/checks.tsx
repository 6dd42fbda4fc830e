// Each check with its numbers substituted, and on the shell the cases that make up its forces.
import type { JSX } from 'preact';
import type { Check } from '../../checks/check';
import { MM, type Line } from '../../checks/sheet';
import { combinedField } from '../../results/combined-field';
import { Lead, Table, type Chapter } from '../blocks';
import { angleText, checkName, combinationLabel, placeText, siteOf, type Dossier } from '../dossier';
import { Equation, Value } from '../equation';
import { Formula, Prose } from '../formula';
import { capital } from '../language/translate';
import { figure, plain, utilisationText } from '../numbers';
import { RESULTANTS } from '../resultants';
import { statusOf } from './summary';

/** The unfactored forces of each case at the governing point, and their factored sum, in the working's units. */
function contributions(dossier: Dossier, check: Check): JSX.Element | undefined {
  const [{ say }, site] = [dossier, siteOf(dossier, check)];
  if (!site || !check.working.some(({ unit }) => unit === 'N/mm' || unit === 'N·mm/mm')) return undefined;
  const rows = site.terms
    .map((term) => {
      const state = combinedField([term]).ring(site.place).at(site.angle);
      return { ...term, factored: RESULTANTS.map(({ component, isMoment }) => state[component] * (isMoment ? 1 : MM)) };
    })
    .filter(({ shown }) => shown !== 0);
  const sums = RESULTANTS.map((_, i) => rows.reduce((sum, { factored }) => sum + factored[i], 0));
  const scales = sums.map((sum, i) =>
    Math.max(1, Math.abs(sum), ...rows.map(({ factored, shown }) => Math.abs(factored[i] / shown))),
  );
  return (
    <Table
      heads={[say('Case'), say('Factor'), ...RESULTANTS.map(({ symbol }) => <Formula text={symbol} />)]}
      align="lr"
      rows={[
        ...rows.map(({ id, shown, factored }) => [
          <code>{id}</code>,
          plain(shown, 4),
          ...factored.map((value, i) => figure(value / shown, scales[i])),
        ]),
        [<b>{say('Factored sum')}</b>, '', ...sums.map((sum, i) => <b>{figure(sum, scales[i])}</b>)],
      ]}
    />
  );
}

/** Runs of inputs are set in two columns. */
function working({ say }: Dossier, lines: readonly Line[]): JSX.Element[] {
  const starts = lines.flatMap((line, i) => (i === 0 || !line.formula !== !lines[i - 1].formula ? i : []));
  return starts.map((start, run) => (
    <div class={lines[start].formula || starts[run + 1] === start + 1 ? undefined : 'givens'}>
      {lines.slice(start, starts[run + 1]).map((line) => (
        <div class="line">
          <span>
            <Prose text={say(line.meaning)} />
          </span>
          <span>
            <Equation {...line} />{' '}
            <span class="equals">
              <Formula text="= " />
              {line.formula ? (
                <b>
                  <Value {...line} />
                </b>
              ) : (
                <Value {...line} />
              )}
            </span>
          </span>
        </div>
      ))}
    </div>
  ));
}

function sheet(dossier: Dossier, check: Check, number: number): JSX.Element {
  const { say } = dossier;
  const turns = Object.entries(check.turns ?? {}).filter(([, turn]) => angleText(turn) !== '0°');
  return (
    <div class="check" id={`check-${number}`}>
      <h3>
        <span>
          {say(`Check ${number}`)}. {checkName(dossier, check)}
        </span>
        <span>
          u = {utilisationText(check.utilisation ?? 0)}, {statusOf(dossier, check)}
        </span>
      </h3>
      <p>
        <b>{say(check.clause)}</b>
        {check.recalled && ` (* ${say('recalled rule')})`}. {capital(placeText(dossier, check))}.{' '}
        {check.loads && (
          <>
            <b>{combinationLabel(dossier, check)}</b>: <code>{check.loads}</code>.
          </>
        )}
        {turns.map(([id, turn]) => ` ${say(`The case ${id} is turned by ${angleText(turn)}.`)}`)}
      </p>
      {check.notes.length > 0 && (
        <p class="muted">
          <Prose text={check.notes.map(say).join(' ')} />
        </p>
      )}
      {contributions(dossier, check)}
      {working(dossier, check.working)}
      {check.remedy && <p class="fails">{say(check.remedy)}</p>}
    </div>
  );
}

export const checks: Chapter = (dossier) =>
  dossier.made.length > 0 && (
    <>
      <Lead
        text={dossier.say(
          'Each check is worked at its worst place and combination, with the forces that act together. Formulas are in N and mm, unless a line gives another unit. A table adds up the cases at that point: n and v in N/mm (kN/m) and m in N·mm/mm on the shell, and kN and kNm in a member. Forces are positive in tension, and moments with the outer face in tension; x runs along the meridian, and θ round it. A symbol means what it last meant.',
        )}
      />
      {dossier.made.map((check, index) => sheet(dossier, check, index + 1))}
    </>
  );
