// What a collapse analysis found, its path, and the imperfections that it tried.
import { amount, significant } from '../../notes/amount';
import { showShare } from '../../notes/format';
import { note, subjectName } from '../../notes/note';
import { joined, messages, type Text } from '../../notes/text';
import type { PointResult } from '../../results/point-result';
import {
  ENDINGS,
  type Analysis,
  type CollapsePoint,
  type Ending,
  type Trial,
  type TriedShape,
} from '../../results/runs/collapse/request';
import { paragraph, type Block } from '../block';
import type { Table } from '../table';
import { PATH_WORDS } from './modes';

export const ANALYSIS_NAMES: Record<Analysis, Text> = messages('collapse-analysis', {
  mna: ['MNA: with yield, on the undeformed shape', 'MNA: con plastificación, sobre la geometría sin deformar'],
  gna: ['GNA: elastic, with large displacements', 'GNA: elástico, con grandes desplazamientos'],
  gmna: ['GMNA: with yield and large displacements', 'GMNA: con plastificación y grandes desplazamientos'],
  gmnia: [
    'GMNIA: with yield, large displacements and imperfections',
    'GMNIA: con plastificación, grandes desplazamientos e imperfecciones',
  ],
});

export const ENDING_NAMES = Object.fromEntries(ENDINGS.map((ending) => [ending, note(`ending/${ending}`)])) as Record<
  Ending,
  Text
>;

export const SHAPE_NAMES: Record<Trial['shape'], Text> = messages('collapse-shape', {
  perfect: ['none added', 'sin añadir'],
  mode: ['buckling mode', 'modo de pandeo'],
  weld: ['weld depression', 'depresión de soldadura'],
  failure: ['collapse mode', 'modo de colapso'],
  buckle: ['trace of the buckle', 'traza del pandeo'],
});

const M = messages('collapse', {
  found: ['The greatest load factor is {factor}, at a {ending}.', 'El mayor factor de carga es {factor}: {ending}.'],
  diverged: [
    'NO RESULT: the analysis did not converge beyond a factor of {factor}. That is no resistance. Try another mesh.',
    'SIN RESULTADO: el análisis no convergió más allá de un factor de {factor}, que no es una resistencia. Pruebe otra malla.',
  ],
  none: [
    'NO RESULT: nothing fails up to a factor of {factor}, where the elastic strain would be 5 %.',
    'SIN RESULTADO: nada falla hasta un factor de {factor}, con el que la deformación elástica sería del 5 %.',
  ],
  peak: ['It moves most at {place}.', 'Se mueve más en {place}.'],
  members: ['These members have yielded: {members}.', 'Han plastificado estas barras: {members}.'],
  mesh: [
    'In its hinges, the mesh may add about {share} to the factor.',
    'En sus rótulas, la malla puede añadir cerca del {share} al factor.',
  ],
  rotation: ['Largest rotation, rad', 'Giro máximo, radianes'],
  strain: ['Plastic strain, %', 'Deformación plástica, %'],
  points: ['At the last point of the path', 'En el último punto de la trayectoria'],
  radial: ['Radial displacement', 'Desplazamiento radial'],
  vertical: ['Vertical displacement', 'Desplazamiento vertical'],
  tried: ['Imperfections tried', 'Imperfecciones probadas'],
  shape: ['Imperfection', 'Imperfección'],
  amplitude: ['Peak', 'Máximo'],
  ending: ['Ended by', 'Termina por'],
  rough: ['first mesh only', 'solo con la primera malla'],
  signs: [
    'A negative peak points outwards, or against the load.',
    'Un máximo negativo apunta hacia fuera, o en sentido contrario a la carga.',
  ],
});

export const COLLAPSE_WORDS = { strain: M.strain, ending: M.ending };

const strainText = (strain: number): string => (100 * strain).toFixed(2);

export interface ListedCollapse {
  ending: Ending;
  factor?: number;
  meshError: number;
  path: readonly Omit<CollapsePoint, 'negativePivots'>[];
  trials: readonly TriedShape[];
  yieldedMembers: Readonly<Record<string, number>>;
}

/** `peak` names the place at which the failure moves most. */
export function collapseSummary(
  { ending, factor, meshError, path, yieldedMembers }: ListedCollapse,
  peak: Text,
): Block {
  const reached = { factor: significant(path[path.length - 1].loadFactor) };
  if (factor === undefined) return paragraph((ending === 'diverged' ? M.diverged : M.none)(reached), 'fails');
  const members = Object.keys(yieldedMembers);
  const sentences = [
    M.found({ factor: significant(factor), ending: ENDING_NAMES[ending] }),
    M.peak({ place: peak }),
    members.length > 0 && M.members({ members: joined(members.map(subjectName)) }),
    meshError > 0 && M.mesh({ share: showShare(meshError) }),
  ];
  return paragraph(joined(sentences, ' '));
}

export function trialsTable({ trials, factor }: ListedCollapse): Table {
  const largest = Math.max(...trials.map(({ amplitude }) => Math.abs(amplitude)));
  return {
    name: M.tried,
    columns: [
      { heading: M.shape },
      { heading: M.amplitude, dimension: 'displacement' },
      { heading: PATH_WORDS.factor, numeric: true },
      { heading: M.ending },
      {},
    ],
    rows: trials.map((trial) => ({
      tone: factor !== undefined && trial.factor === factor ? 'governs' : undefined,
      cells: [
        SHAPE_NAMES[trial.shape],
        amount(trial.amplitude, 'displacement', largest),
        trial.factor === undefined ? undefined : significant(trial.factor),
        ENDING_NAMES[trial.ending],
        trial.refined ? undefined : M.rough,
      ],
    })),
    notes: trials.some(({ amplitude }) => amplitude < 0) ? [M.signs] : [],
  };
}

export function collapsePathTable({ path }: ListedCollapse): Table {
  const largest = Math.max(...path.map(({ displacement }) => displacement));
  const yields = path.some(({ plasticStrain }) => plasticStrain > 0);
  return {
    name: PATH_WORDS.name,
    columns: [
      { heading: PATH_WORDS.factor, numeric: true },
      { heading: PATH_WORDS.displacement, dimension: 'displacement' },
      { heading: M.rotation, numeric: true },
      { heading: M.strain, numeric: true },
    ],
    rows: path.slice(1).map(({ loadFactor, displacement, rotation, plasticStrain }) => ({
      cells: [
        amount(loadFactor),
        amount(displacement, 'displacement', largest),
        rotation.toFixed(3),
        yields ? strainText(plasticStrain) : undefined,
      ],
    })),
  };
}

export const collapsePointsTable = (
  points: readonly (Pick<PointResult, 'displacement'> & { name: Text; plasticStrain: number })[],
): Table => ({
  name: M.points,
  columns: [
    { heading: M.points },
    { heading: M.radial, dimension: 'displacement' },
    { heading: M.vertical, dimension: 'displacement' },
    { heading: M.strain, numeric: true },
  ],
  rows: points.map(({ name, displacement: { radial, vertical }, plasticStrain }) => ({
    cells: [name, amount(radial, 'displacement'), amount(vertical, 'displacement'), strainText(plasticStrain)],
  })),
});
