// The values at points of the shell.
import { localQuantities, REPORTED } from '../../results/point-result';
import { quantityOf } from '../../results/quantities';
import type { StressRecovery } from '../../results/stress-recovery';
import { amount, type Amount } from '../../notes/amount';
import { fieldName, measureName } from '../names';
import { FIELDS, RESULT_FIELDS, type ShownField } from '../picture/fields';
import type { Column, Table } from '../table';
import { messages, unitLabel, type Text } from '../../notes/text';

const M = messages('point', {
  values: ['Values at a point', 'Valores en un punto'],
  stresses: ['Stresses', 'Tensiones'],
  signs: [
    'Forces are positive in tension, and moments with the outer face in tension.',
    'Los axiles son positivos a tracción, y los momentos cuando traccionan la cara exterior.',
  ],
});

export const FACE_NAMES = messages('face', {
  inner: ['Inner', 'Interior'],
  middle: ['Middle', 'Media'],
  outer: ['Outer', 'Exterior'],
});

export interface PointState {
  state: Float64Array;
  recovery: StressRecovery;
  /** The applied normal pressure and friction. An envelope has none. */
  load?: [normal: number, friction: number];
}

export const valueAt = ({ state, load, recovery }: PointState, field: ShownField): number =>
  'load' in field ? (load?.[field.load] ?? 0) : field.of(state, 0, recovery);

/** Four figures each, but round-off beside a far larger value of its kind reads as zero. */
function amountAt(point: PointState, field: ShownField): Amount {
  const size = (other: ShownField): number => Math.abs(valueAt(point, other)) / (other === field ? 1 : 100);
  return amount(
    valueAt(point, field),
    field.dimension,
    Math.max(size(field), ...RESULT_FIELDS.filter(({ dimension }) => dimension === field.dimension).map(size)),
  );
}

/** One column a point, under its name. */
export function pointTable(points: readonly PointState[], names: readonly Text[]): Table {
  const fields = [
    ...FIELDS.filter((field) => 'load' in field && points[0].load),
    ...new Set(points.flatMap(({ recovery }) => localQuantities(recovery))),
    ...REPORTED,
  ];
  return {
    name: M.values,
    columns: [{}, ...names.map((heading) => ({ heading, numeric: true })), {}],
    rows: fields.map((field) => ({
      id: field.id,
      target: { fieldId: field.id },
      cells: [fieldName(field), ...points.map((point) => amountAt(point, field)), unitLabel(field.dimension)],
    })),
    notes: [M.signs],
  };
}

export function stressTable(point: PointState): Table {
  const faces = Object.keys(FACE_NAMES) as (keyof typeof FACE_NAMES)[];
  return {
    name: M.stresses,
    columns: [{}, ...faces.map((face): Column => ({ heading: FACE_NAMES[face], dimension: 'stress' }))],
    rows: ['meridional', 'hoop', 'shear', 'major', 'minor', 'vonMises'].map((measure) => {
      const fields = faces.map((face) => quantityOf(`stress.${face}.${measure}`));
      return {
        cells: [
          measureName(fields[0]),
          ...fields.map((field) => ({ id: field.id, text: amountAt(point, field), target: { fieldId: field.id } })),
        ],
      };
    }),
  };
}
