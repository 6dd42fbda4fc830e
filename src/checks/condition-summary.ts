// A silo's condition as it is published. All values are SI; angles are radians.
import { least, range } from 'd3-array';
import type { MeasuredShape, Survey } from '../model/condition/condition';
import { rowsOf } from '../model/condition/grid';
import { deviationAt, isDistorted } from '../model/condition/shape';
import { leastThickness } from '../model/condition/thinning';
import { meridianOf } from '../model/meridian';
import type { Part, Silo } from '../model/silo';
import { TURN, wrapSigned } from '../numerics/angles';
import { tolerancesOf, type Tolerances } from './tolerances';

export interface Deviation {
  value: number;
  height: number;
  angle: number;
}

/** Outwards from the wall's own axis. */
export interface DeviationField {
  min: Deviation;
  max: Deviation;
  heights: number[];
  angles: number[];
  /** By height and angle: the deviation of greatest size among the points that are nearest to these. */
  values: number[][];
}

export interface ConditionSummary {
  /** Of the axis at the wall's top, and its direction. */
  lean?: { offset: number; angle: number };
  deviation?: DeviationField;
  /** Of a plain steel wall. */
  tolerances?: Tolerances;
  survey?: Omit<Survey, 'wall' | 'lean' | 'deviation'>;
  /** For each corroded part, its plate that has lost the greatest share. */
  thickness: { part: Part; nominal: number; least: number }[];
}

const ROWS = 12;
const COLUMNS = 12;
/** Samples in each cell, each way, at least. */
const SAMPLES = 8;

function deviationField(shape: MeasuredShape): DeviationField {
  const { height, dents, survey } = shape;
  const rows = Math.max(ROWS * SAMPLES, survey ? rowsOf(survey.deviation) - 1 : 0);
  const columns = Math.max(COLUMNS * SAMPLES, survey?.deviation.columns ?? 0);
  const values = range(ROWS + 1).map(() => Array<number>(COLUMNS).fill(0));
  let [min, max] = [Infinity, -Infinity].map((value): Deviation => ({ value, height: 0, angle: 0 }));
  const visit = (z: number, theta: number): void => {
    const value = deviationAt(shape, z, theta);
    const found = { value, height: z, angle: 0 - wrapSigned(-theta) };
    if (value < min.value - 1e-12) min = found;
    if (value > max.value + 1e-12) max = found;
    const row = values[Math.round((ROWS * z) / height)];
    const column = (Math.round((COLUMNS * found.angle) / TURN) + COLUMNS) % COLUMNS;
    if (Math.abs(value) > Math.abs(row[column])) row[column] = value;
  };
  for (const { z, angle } of dents) visit(z, angle);
  for (let row = 0; row <= rows; row++)
    for (let column = 0; column < columns; column++) visit((height * row) / rows, (TURN * column) / columns);
  return {
    min,
    max,
    heights: range(ROWS + 1).map((row) => (height * row) / ROWS),
    angles: range(COLUMNS).map((column) => (TURN * column) / COLUMNS),
    values,
  };
}

function surveyFacts({
  points,
  beyond,
  strays,
  radius,
  scatter,
  spacing,
  dense,
  gaps,
}: Survey): ConditionSummary['survey'] {
  return { points, beyond, strays, radius, scatter, spacing, dense, gaps };
}

export function conditionSummary(silo: Silo): ConditionSummary | undefined {
  if (!silo.condition) return undefined;
  const { shape } = silo.condition;
  const [x, y] = shape?.lean ?? [0, 0];
  const plates = meridianOf(silo).flatMap((segment) =>
    segment.thinning
      ? [{ part: segment.part, nominal: Math.min(...segment.thinning.nominal), least: leastThickness(segment) }]
      : [],
  );
  return {
    lean: x === 0 && y === 0 ? undefined : { offset: Math.hypot(x, y) * silo.wall.height, angle: Math.atan2(y, x) },
    deviation: shape && isDistorted(shape) ? deviationField(shape) : undefined,
    tolerances: tolerancesOf(silo),
    survey: shape?.survey && surveyFacts(shape.survey),
    thickness: [...new Set(plates.map(({ part }) => part))].flatMap(
      (part) =>
        least(
          plates.filter((one) => one.part === part),
          (one) => one.least / one.nominal,
        ) ?? [],
    ),
  };
}
