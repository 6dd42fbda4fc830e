// Where scattered points leave the shell bare.
import { bisectRight, cumsum, extent, range } from 'd3-array';
import { TURN, wrapPositive } from '../../../numerics/angles';
import type { TablePoint } from '../grid';
import type { Band } from './band';

export interface Gap {
  stations: [low: number, high: number];
  /** Anticlockwise. Absent if it goes all the way round. */
  arc?: [from: number, to: number];
  /** Of the band's area. */
  share: number;
}

/** With this many points a cell on average, chance leaves one cell in a million empty. */
const PER_CELL = 14;
const MOST_A_SIDE = 72;
const SLICES = 1000;

/** The stations that cut the band into rings of equal area. */
function equalRings({ low, high, areaAt }: Band, count: number): number[] {
  const at = (slice: number): number => low + ((high - low) * slice) / SLICES;
  const below = cumsum(range(SLICES), (slice) => areaAt(at(slice + 0.5)));
  return range(count + 1).map((ring) => at(bisectRight(below, (below[SLICES - 1] * ring) / count)));
}

function arcOver(taken: Set<number>, columns: number): Gap['arc'] {
  const first = [...taken].find((column) => !taken.has((column + columns - 1) % columns));
  return first === undefined
    ? undefined
    : [(TURN * first) / columns, wrapPositive((TURN * (first + taken.size)) / columns)];
}

/** Each group of empty cells that touch, the largest first. */
export function gapsIn(points: readonly TablePoint[], band: Band): Gap[] {
  const side = Math.sqrt((PER_CELL * band.area) / points.length);
  const countIn = (length: number): number => Math.min(Math.max(Math.floor(length / side), 1), MOST_A_SIDE);
  const rows = countIn(band.length);
  const columns = Math.min(countIn(band.girth), Math.ceil(points.length / rows / PER_CELL));
  const edges = equalRings(band, rows);
  const empty = new Set(range(rows * columns));
  for (const { station, angle } of points) {
    const row = Math.min(Math.max(bisectRight(edges, station) - 1, 0), rows - 1);
    empty.delete(row * columns + (Math.floor((wrapPositive(angle) / TURN) * columns) % columns));
  }
  const gaps: Gap[] = [];
  for (const seed of empty) {
    empty.delete(seed);
    const cells = [seed];
    for (const cell of cells) {
      const start = cell - (cell % columns);
      const beside = [
        cell - columns,
        cell + columns,
        start + ((cell + 1) % columns),
        start + ((cell + columns - 1) % columns),
      ];
      cells.push(...beside.filter((one) => empty.delete(one)));
    }
    const [first = 0, last = 0] = extent(cells, (cell) => Math.floor(cell / columns));
    const arc = arcOver(new Set(cells.map((cell) => cell % columns)), columns);
    gaps.push({
      stations: [edges[first], edges[last + 1]],
      ...(arc && { arc }),
      share: cells.length / (rows * columns),
    });
  }
  return gaps.sort((a, b) => b.share - a.share);
}
