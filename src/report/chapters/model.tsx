// The mesh, and the balance of each case's load against its reactions.
import type { JSX } from 'preact';
import { solvedTerms } from '../../loads/combinations/combination';
import type { Resultant } from '../../loads/resultant';
import { placeOn } from '../../model/meridian';
import { capital } from '../../model/wording';
import type { Solution } from '../../study/run';
import { Figure, Lead, Table, type Chapter } from '../blocks';
import type { Dossier } from '../dossier';
import { Formula } from '../formula';
import { figure, plain } from '../numbers';
import { PAGE_WIDTH } from '../style';

type Meridian = Extract<Solution, { model: 'harmonic' }>['mesh'];

const meridianIn = (solution: Solution): Meridian =>
  solution.model === 'harmonic' ? solution.mesh : solution.revolution.meridian;
const small = (value: number): JSX.Element => (
  <Formula text={value > 0 ? value.toExponential(0).replace('+', '') : '0'} />
);

const MODELS = {
  harmonic: 'The shell is solved with conical elements along the meridian and a Fourier series round it.',
  shell: 'The structure is solved with four-node shell elements, and beam elements for its members.',
};

/** The meridian lies on its side, with a tick at each node. */
function meshDrawing({ structure: { segments } }: Dossier, { runs }: Meridian): JSX.Element {
  const ends = segments.flatMap(({ start, end }) => [start, end]);
  const [heights, radii] = [ends.map(({ z }) => z), ends.map(({ r }) => r)];
  const [low, high, reach] = [Math.min(...heights), Math.max(...heights), Math.max(...radii)];
  const scale = Math.min((PAGE_WIDTH - 60) / (high - low), 150 / reach);
  const [axis, x] = [12 + scale * reach, (z: number): string => (30 + scale * (z - low)).toFixed(1)];
  const pointOf = ({ r, z }: { r: number; z: number }): string => `${x(z)} ${(axis - scale * r).toFixed(1)}`;
  const ticks = runs.flatMap(({ segment: index, s }) => {
    const segment = segments[index];
    const [dx, dy] = [4 * segment.dr, 4 * segment.dz];
    return Array.from(s, (along) => `M${pointOf(placeOn(segment, along))}m${-dx} ${-dy}l${2 * dx} ${2 * dy}`);
  });
  return (
    <svg width={PAGE_WIDTH} height={axis + 18}>
      <path class="tick" d={ticks.join('')} />
      <path
        class="trace"
        stroke="#0072b2"
        d={segments.map(({ start, end }) => `M${pointOf(start)}L${pointOf(end)}`).join('')}
      />
      <path class="tick" stroke-dasharray="8 2 1 2" d={`M${x(low)} ${axis}H${x(high)}`} />
      {[low, high].map((z) => (
        <text x={x(z)} y={axis + 14} text-anchor="middle">
          z {plain(z, 2)} m
        </text>
      ))}
    </svg>
  );
}

function meshTable({ say, structure }: Dossier, { runs }: Meridian): JSX.Element {
  const parts = [...new Set(structure.segments.map(({ part }) => part))].reverse();
  return (
    <Table
      caption={say('Elements along the meridian')}
      heads={[say('Part'), say('Elements'), `${say('Shortest')}, mm`, `${say('Longest')}, mm`]}
      align="lr"
      rows={parts.map((part) => {
        const lengths = runs
          .filter(({ segment }) => structure.segments[segment].part === part)
          .flatMap(({ s }) => Array.from(s.subarray(1), (end, index) => 1e3 * (end - s[index])));
        return [capital(say(part)), lengths.length, plain(Math.min(...lengths), 1), plain(Math.max(...lengths), 1)];
      })}
    />
  );
}

function balanceTable({ say, cases, solvedOf }: Dossier): JSX.Element {
  const sizes = ({ force: [x, y, z], moment }: Resultant): number[] => [
    z,
    Math.hypot(x, y),
    Math.hypot(moment[0], moment[1]),
  ];
  const pair = (symbol: string, unit: string): JSX.Element[] =>
    ['load', 'reaction'].map((what) => (
      <>
        <Formula text={symbol} />, {unit}
        <br />
        {say(what)}
      </>
    ));
  return (
    <Table
      caption={say('Equilibrium of each case, unfactored')}
      heads={[say('Case'), ...pair('F_z', 'kN'), ...pair('F_h', 'kN'), ...pair('M', 'kNm'), say('Imbalance')]}
      align="lr"
      rows={cases.map((loadCase) => {
        const [term] = solvedTerms({ terms: [{ loadCase, factor: 1 }] });
        const { load, reaction, imbalance } = solvedOf(term.loadCase);
        const [applied, resisted] = [load, reaction].map((one) =>
          sizes(one).map((value) => (term.factor * value) / 1e3),
        );
        const cells = applied.flatMap((value, i) =>
          [value, resisted[i]].map((one) => figure(one, Math.max(Math.abs(value), 10))),
        );
        return [<code>{loadCase.id}</code>, ...cells, small(imbalance)];
      })}
    />
  );
}

export const model: Chapter = (dossier) => {
  const { say, silo, run, verdict, cases, solvedOf } = dossier;
  const { unknowns, harmonics, residual } = verdict.solution;
  const solutions = solvedTerms({ terms: cases.map((loadCase) => ({ loadCase, factor: 1 })) }).flatMap(
    ({ loadCase }) => run.solutions.get(solvedOf(loadCase).id) ?? [],
  );
  const finest = solutions.reduce((a, b) => (b.unknowns > a.unknowns ? b : a));
  return (
    <>
      <p class="lead">
        {say(MODELS[verdict.model])}{' '}
        {say(`The mesh density is ${plain(silo.mesh.density)}, and the largest case has ${unknowns} unknowns.`)}{' '}
        {finest.model === 'shell'
          ? say(`Elements round the wall: ${finest.revolution.angles.length}.`)
          : say(`Terms of the longest series: ${harmonics}.`)}{' '}
        {say('Greatest relative residual of the equations')}: {small(residual)}.{' '}
        {say('This report does not refine the mesh: analyse --converge estimates its error.')}
      </p>
      <Figure caption={say('Nodes along the meridian in the largest case, with the axis drawn horizontally')}>
        {meshDrawing(dossier, meridianIn(finest))}
      </Figure>
      {meshTable(dossier, meridianIn(finest))}
      <Lead
        text={say(
          'Each load is integrated without the mesh, and set against the reactions. F_z is positive upwards. F_h and M are the sizes of the horizontal force and of the overturning moment at z = 0. The imbalance is the largest of the six sums, over the size of the load.',
        )}
      />
      {balanceTable(dossier)}
    </>
  );
};
