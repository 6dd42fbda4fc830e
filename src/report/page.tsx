// The chapters in their order.
import type { JSX } from 'preact';
import { version } from '../../package.json';
import { List, type Chapter } from './blocks';
import { cautions } from './chapters/cautions';
import { checks } from './chapters/checks';
import { combinations } from './chapters/combinations';
import { inputs } from './chapters/inputs';
import { loads } from './chapters/loads';
import { model } from './chapters/model';
import { quantities, reinforcement } from './chapters/quantities';
import { results } from './chapters/results';
import { summary } from './chapters/summary';
import type { Dossier } from './dossier';
import { styleOf } from './style';

const LINES_ON_A_PAGE = 60;
const siloFile: Chapter = ({ text }) =>
  text && <pre class={text.split('\n').length <= LINES_ON_A_PAGE ? 'whole' : undefined}>{text}</pre>;

const CHAPTERS: [id: string, title: string, chapter: Chapter][] = [
  ['verdict', 'Verdict', summary],
  ['inputs', 'Inputs and defaults', inputs],
  ['loads', 'Loads', loads],
  ['combinations', 'Combinations', combinations],
  ['model', 'Mesh and equilibrium', model],
  ['results', 'Contours and diagrams', results],
  ['checks', 'The checks in full', checks],
  ['reinforcement', 'Reinforcement and anchorage', reinforcement],
  ['take-off', 'Take-off', quantities],
  ['cautions', 'Recalled rules, scope and assumptions', cautions],
  ['file', 'The silo file', siloFile],
];

/** It is rendered last, when everything else has been said. */
function Untranslated({ dossier: { say, untranslated } }: { dossier: Dossier }): JSX.Element {
  return <List title={say('Left in English')} items={[...untranslated]} />;
}

export function pageOf(dossier: Dossier): JSX.Element {
  const { silo, language, say } = dossier;
  const chapters = CHAPTERS.map(([id, title, chapter]) => ({ id, title: say(title), body: chapter(dossier) })).filter(
    ({ body }) => body,
  );
  const title = `${say('Calculation report')}: ${silo.name}`;
  return (
    <html lang={language}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: styleOf(title) }} />
      </head>
      <body>
        <header>
          <p>
            {say('Calculation report')} · siloshell {version}
          </p>
          <h1>{silo.name}</h1>
          <nav>
            {chapters.map(({ id, title }, index) => (
              <a href={`#${id}`}>
                {index + 1} {title}
              </a>
            ))}
          </nav>
        </header>
        {chapters.map(({ id, title, body }, index) => (
          <section id={id}>
            <h2>
              {index + 1} {title}
            </h2>
            {body}
          </section>
        ))}
        <Untranslated dossier={dossier} />
      </body>
    </html>
  );
}
