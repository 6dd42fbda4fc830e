// The level to which a silo may be filled, and the levels that were tried.
import { utilisationText } from '../../checks/check';
import { amount, exact } from '../../notes/amount';
import { joined, messages, type Text } from '../../notes/text';
import type { FillLevelSize, LevelTried } from '../../sizing/fill-level';
import { blocks, paragraph, type Block } from '../block';
import { checkName } from '../names';
import type { Table } from '../table';
import { CHECK_TEXTS, utilisationCell } from './checks';

export const FILL_LEVEL = messages('fill-level', {
  surface: ['Equivalent surface', 'Superficie equivalente'],
  holds: ['It holds {mass}, or {volume}', 'Contiene {mass}, o {volume}'],
  upTo: [
    'It may be filled to an equivalent surface of {surface}.',
    'Se puede llenar hasta una superficie equivalente de {surface}.',
  ],
  full: [
    'It may be filled to the top, an equivalent surface of {surface}.',
    'Se puede llenar del todo, hasta una superficie equivalente de {surface}.',
  ],
  atWall: ['The solid then meets the wall at {level}.', 'El material toca entonces la pared a {level}.'],
  none: ['NO FILL LEVEL can be called safe.', 'NINGÚN NIVEL de llenado puede darse por seguro.'],
  fails: ['At {surface} it fails. {check}: {used}.', 'A {surface} no cumple. {check}: {used}.'],
  incomplete: ['At {surface} the verdict is incomplete: {names}.', 'A {surface} el dictamen es incompleto: {names}.'],
  uncovered: [
    'There is no full verdict, though no failure either, at {count, plural, one {# level} other {# levels}} tried from {from} to {to}: {names}.',
    'No hay dictamen completo, aunque tampoco fallo, en {count, plural, one {# nivel probado} other {# niveles probados}} de {from} a {to}: {names}.',
  ],
  verdictAt: ['The verdict below is that at {surface}.', 'El dictamen siguiente corresponde a {surface}.'],
  tried: ['Levels tried', 'Niveles probados'],
  mass: ['Mass', 'Masa'],
  verdict: ['Verdict', 'Dictamen'],
  refused: ['It cannot be checked', 'No se puede comprobar'],
  passes: ['passes', 'cumple'],
  'not made': ['incomplete', 'incompleto'],
});
const M = FILL_LEVEL;

const height = (surface: number): Text => exact(surface, 'length', 2);

/** A refusal quotes the numbers of its own level, so the first stands for all. */
function namesIn(levels: readonly LevelTried[]): Text {
  const names = levels.flatMap(({ unsettled }) => unsettled);
  return joined(
    names.filter((one, i) => names.findIndex(({ id }) => id === one.id) === i),
    '; ',
  );
}

function stopText(level: LevelTried): Text {
  const { verdict, worst } = level;
  const surface = height(level.surface);
  return verdict === 'fails' && worst
    ? M.fails({ surface, check: checkName(worst), used: utilisationText(worst.utilisation) })
    : M.incomplete({ surface, names: namesIn([level]) });
}

/** The answer. It goes before the verdict, which it qualifies. */
export function fillLevelLead({ safe, stoppedBy, uncovered, checkedAt }: FillLevelSize): Block[] {
  const answer = safe && [
    M[safe.full ? 'full' : 'upTo']({ surface: height(safe.surface) }),
    [M.holds({ mass: amount(safe.mass, 'mass'), volume: amount(safe.volume, 'volume') }), '.'],
    safe.level !== undefined && M.atWall({ level: height(safe.level) }),
  ];
  const last = uncovered.at(-1);
  return blocks(
    answer ? paragraph(joined(answer, ' ')) : paragraph(M.none, 'fails'),
    stoppedBy && paragraph(stopText(stoppedBy)),
    last &&
      paragraph(
        M.uncovered({
          from: height(uncovered[0].surface),
          to: height(last.surface),
          count: uncovered.length,
          names: namesIn(uncovered),
        }),
        'note',
      ),
    !safe && paragraph(M.verdictAt({ surface: height(checkedAt) })),
  );
}

export const levelsTable = ({ tried, safe }: FillLevelSize): Table => ({
  name: M.tried,
  columns: [
    { heading: M.surface, dimension: 'length' },
    { heading: M.mass, dimension: 'mass' },
    { heading: M.verdict },
    { heading: CHECK_TEXTS.used, numeric: true },
    { heading: CHECK_TEXTS.check, detail: true },
  ],
  rows: tried.map((level) => {
    const { surface, mass, verdict, worst } = level;
    return {
      tone: surface === safe?.surface ? 'strong' : undefined,
      cells: [
        height(surface),
        amount(mass, 'mass', tried[tried.length - 1].mass),
        verdict === 'fails' ? { text: CHECK_TEXTS.fails, tone: 'fails' } : M[verdict],
        worst && utilisationCell(worst.utilisation),
        worst ? (verdict === 'not made' ? namesIn([level]) : checkName(worst)) : M.refused,
      ],
    };
  }),
});
