// The factors of every combination, and those that govern in full.
import { group } from 'd3-array';
import type { JSX } from 'preact';
import type { Combination, Term } from '../../loads/combinations/combination';
import { isCustom } from '../../loads/load-case';
import { capital } from '../../model/wording';
import { Lead, Table, type Chapter } from '../blocks';
import { combinationKey, type Dossier } from '../dossier';
import { plain } from '../numbers';

const SOLID = 'solid';
const KINDS: Record<string, string> = {
  weight: 'Self-weight',
  solid: 'Stored solid',
  imposed: 'Live load',
  thermal: 'Temperature',
};

/** A custom load is a kind of its own. */
function kindOf({ silo }: Dossier, { loadCase }: Term): string {
  return isCustom(silo, loadCase) ? `:${loadCase.id}` : (loadCase.role?.kind ?? SOLID);
}

function factorTable(dossier: Dossier, caption: string, all: readonly Combination[]): JSX.Element {
  const { say } = dossier;
  const kinds = [...new Set(all.flatMap(({ terms }) => terms.map((term) => kindOf(dossier, term))))];
  const factorsOf = ({ terms }: Combination): string[] =>
    kinds.map((kind) =>
      [...new Set(terms.filter((term) => kindOf(dossier, term) === kind).map(({ factor }) => plain(factor, 4)))].join(
        '; ',
      ),
    );
  return (
    <Table
      caption={say(caption)}
      heads={[
        ...kinds.map((kind) => (kind[0] === ':' ? <code>{kind.slice(1)}</code> : capital(say(KINDS[kind] ?? kind)))),
        say('Combinations'),
      ]}
      align="r"
      rows={[...group(all, (one) => factorsOf(one).join()).values()].map((alike) => [
        ...factorsOf(alike[0]).map((text) => text || '–'),
        alike.length,
      ])}
    />
  );
}

export const combinations: Chapter = (dossier) => {
  const { say, scope, made, governing } = dossier;
  const stateOf = ({ terms }: Combination): string =>
    terms
      .filter((term) => kindOf(dossier, term) === SOLID)
      .map(({ loadCase: { id, series } }) => (series ? `${series.replace(/-moving$/, '')}-…` : id))
      .join(' + ');
  const states = [...new Set([...scope.ultimate, ...scope.service].map(stateOf))].filter(Boolean);
  return (
    <>
      <Lead
        text={say(
          'Each row stands for the combinations that share its factors, partial and combination factors multiplied. They differ in the state of the solid, or in the case taken for an action. Loads of free direction are turned to their worst.',
        )}
      />
      {factorTable(dossier, 'Factors at the ultimate limit state', scope.ultimate)}
      {factorTable(dossier, 'Factors in service', scope.service)}
      {states.length > 0 && (
        <div class="whole">
          <h3>{say('States of the solid')}</h3>
          <div class="columns">
            {states.map((state) => (
              <div class="whole">
                <code>{state}</code>
              </div>
            ))}
          </div>
        </div>
      )}
      <Table
        caption={say('Combinations that govern a check')}
        heads={['', say('Cases and factors, and the id of the combination'), say('Checks')]}
        align="nl"
        rows={governing.map((key, index) => {
          const [id, terms] = key.split('\n');
          return [
            <b>C{index + 1}</b>,
            <>
              <code>{terms}</code>
              <br />
              <code class="muted">{id}</code>
            </>,
            made.flatMap((check, number) => (combinationKey(check) === key ? number + 1 : [])).join(', '),
          ];
        })}
      />
    </>
  );
};
