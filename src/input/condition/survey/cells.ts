// Points on the unrolled wall, sorted into cells.
import { median } from 'd3-array';

/** `u` is the share of a turn, `v` that of the height, and `w` the deviation. */
export interface Unrolled {
  u: Float64Array;
  v: Float64Array;
  w: Float64Array;
}

/** The number of cells up the wall, and round it. */
export interface Division {
  rows: number;
  columns: number;
}

const cellAt = ({ rows, columns }: Division, u: number, v: number): number =>
  Math.min(Math.floor(v * rows), rows - 1) * columns + Math.min(Math.floor(u * columns), columns - 1);

export class Cells {
  readonly count: number;
  private readonly starts: Int32Array;
  private readonly order: Int32Array;

  constructor(
    { u, v }: Unrolled,
    readonly division: Division,
  ) {
    this.count = division.rows * division.columns;
    const starts = new Int32Array(this.count + 1);
    for (let i = 0; i < u.length; i++) starts[cellAt(division, u[i], v[i]) + 1]++;
    for (let cell = 0; cell < this.count; cell++) starts[cell + 1] += starts[cell];
    const next = starts.slice();
    this.order = new Int32Array(u.length);
    for (let i = 0; i < u.length; i++) this.order[next[cellAt(division, u[i], v[i])]++] = i;
    this.starts = starts;
  }

  sizeOf(cell: number): number {
    return this.starts[cell + 1] - this.starts[cell];
  }

  pointsIn(cell: number): Int32Array {
    return this.order.subarray(this.starts[cell], this.starts[cell + 1]);
  }
}

/** Of values that ascend. */
export const middleOf = (sorted: ArrayLike<number>, from = 0, to = sorted.length): number =>
  (sorted[(from + to - 1) >> 1] + sorted[(from + to) >> 1]) / 2;

/** The cells within `reach` steps of one, itself included. The wall is closed all round. */
export function neighboursOf({ rows, columns }: Division, cell: number, reach: number): number[] {
  const row = Math.floor(cell / columns);
  const found: number[] = [];
  for (let other = Math.max(row - reach, 0); other <= Math.min(row + reach, rows - 1); other++)
    for (let step = -reach; step <= reach; step++) found.push(other * columns + ((cell + step + columns) % columns));
  return found;
}

/** Fewer pairs than this tell nothing of the noise. */
const FEWEST_PAIRS = 30;
/** The median difference of two normal values, over their standard deviation. */
const MEDIAN_DIFFERENCE = 0.954;

/** The standard deviation of the instrument, from points that share a cell. Zero if too few do. */
export function noiseOf(cells: Cells, valueAt: (point: number) => number): number {
  const differences: number[] = [];
  for (let cell = 0; cell < cells.count; cell++) {
    const own = cells.pointsIn(cell);
    if (own.length > 1) differences.push(Math.abs(valueAt(own[0]) - valueAt(own[own.length >> 1])));
  }
  return differences.length < FEWEST_PAIRS ? 0 : (median(differences) ?? 0) / MEDIAN_DIFFERENCE;
}

/** The share of the cells with points that may have an empty neighbour. */
const LONELY = 0.15;
const FEWEST_COLUMNS = 4;

/** The finest cells, in each direction, that the points fill. A hole hardly counts, since only its rim is lonely. */
export function filledCells(points: Unrolled, finest: Cells): Cells {
  for (let cells = finest; ;) {
    const { rows, columns } = cells.division;
    let filled = 0;
    let up = 0;
    let round = 0;
    for (let cell = 0; cell < cells.count; cell++) {
      if (cells.sizeOf(cell) === 0) continue;
      filled++;
      if (cell + columns < cells.count && cells.sizeOf(cell + columns) === 0) up++;
      if (cells.sizeOf(cell - (cell % columns) + ((cell + 1) % columns)) === 0) round++;
    }
    const fewer = (count: number, lonely: number, fewest: number): number =>
      lonely > LONELY * filled ? Math.max(Math.floor(count / 1.25), fewest) : count;
    const division = { rows: fewer(rows, up, 1), columns: fewer(columns, round, FEWEST_COLUMNS) };
    if (division.rows === rows && division.columns === columns) return cells;
    cells = new Cells(points, division);
  }
}
