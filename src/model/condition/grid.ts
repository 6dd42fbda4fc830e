// Values at even steps up a part and round it.
import { TURN, wrapPositive } from '../../numerics/angles';

export interface Grid {
  /** The stations of the first and the last row. There are at least two rows. */
  low: number;
  high: number;
  /** The first column lies at θ = 0. */
  columns: number;
  /** Row after row. */
  values: number[];
}

export const rowsOf = ({ values, columns }: Grid): number => values.length / columns;

export const rowStep = (grid: Grid): number => (grid.high - grid.low) / (rowsOf(grid) - 1);

/** A column may be counted on through further turns. Beyond the first and the last row the values run straight on. */
export function nodeValue(grid: Grid, row: number, column: number): number {
  const { values, columns } = grid;
  const last = rowsOf(grid) - 1;
  if (row < 0) return 2 * nodeValue(grid, 0, column) - nodeValue(grid, Math.min(-row, last), column);
  if (row > last) return 2 * nodeValue(grid, last, column) - nodeValue(grid, Math.max(2 * last - row, 0), column);
  return values[row * columns + (((column % columns) + columns) % columns)];
}

/** The cell that holds a place, and how far into it the place lies. */
export function cellOf(
  grid: Grid,
  station: number,
  theta: number,
): { row: number; column: number; v: number; u: number } {
  const last = rowsOf(grid) - 1;
  const along = Math.min(Math.max((station - grid.low) / rowStep(grid), 0), last);
  const round = (wrapPositive(theta) * grid.columns) / TURN;
  const row = Math.min(Math.floor(along), last - 1);
  const column = Math.floor(round);
  return { row, column, v: along - row, u: round - column };
}

/** It never leaves the range of the cell's corners. */
export function bilinear(grid: Grid, station: number, theta: number): number {
  const { row, column, u, v } = cellOf(grid, station, theta);
  const on = (own: number): number => (1 - u) * nodeValue(grid, own, column) + u * nodeValue(grid, own, column + 1);
  return (1 - v) * on(row) + v * on(row + 1);
}

const catmullRom = (a: number, b: number, c: number, d: number, x: number): number =>
  b + (x * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)))) / 2;

/** Its slope is continuous. */
export function bicubic(grid: Grid, station: number, theta: number): number {
  const { row, column, u, v } = cellOf(grid, station, theta);
  const on = (own: number): number =>
    catmullRom(
      nodeValue(grid, own, column - 1),
      nodeValue(grid, own, column),
      nodeValue(grid, own, column + 1),
      nodeValue(grid, own, column + 2),
      u,
    );
  return catmullRom(on(row - 1), on(row), on(row + 1), on(row + 2), v);
}
