// The matrix of a wave, as a sparse real one. A real wave has the sector's nodes. In a complex one, a node's real and
// imaginary parts are the nodes 2i and 2i + 1.
import { BLOCK_ENTRIES, blockIndex, NODE_DOFS, patternOfElements, type BlockPattern } from '../pattern';
import { forEachCoupling, TERMS, WAVE_DOFS, waveBlocks, type Sector, type WaveBlock } from './sector';

export type Parts = 1 | 2;

/** Visits the blocks that couple two nodes' parts: 0 is the real part, and 1 the imaginary one. */
function forEachPart(parts: Parts, row: number, column: number, visit: (down: number, across: number) => void): void {
  for (let down = 0; down < parts; down++)
    for (let across = 0; across < parts && parts * column + across <= parts * row + down; across++) visit(down, across);
}

/** What multiplies a block of the sector's matrix. */
const ONE = 0;
const COS = 1;
const SIN = 2;
const MINUS_SIN = 3;

/** Adds blocks of `source`, each listed as: where it goes, where it starts, its step down, and its weight's index. */
function addBlocks(list: Int32Array, weights: Float64Array, source: Float64Array, matrix: Float64Array): void {
  for (let at = 0; at < list.length; at += 4) {
    const weight = weights[list[at + 3]];
    const down = list[at + 2];
    // A block lies by rows or by columns, so the steps are 6 and 1, in either order.
    const across = 7 - down;
    for (let to = list[at], end = to + 36, from = list[at + 1]; to < end; to += 6, from += down) {
      matrix[to] += weight * source[from];
      matrix[to + 1] += weight * source[from + across];
      matrix[to + 2] += weight * source[from + 2 * across];
      matrix[to + 3] += weight * source[from + 3 * across];
      matrix[to + 4] += weight * source[from + 4 * across];
      matrix[to + 5] += weight * source[from + 5 * across];
    }
  }
}

export class WaveMatrix {
  readonly pattern: BlockPattern;
  private readonly blocks: Int32Array;
  private readonly onAxis: WaveBlock[];

  /** Real and imaginary parts are coupled only across the seam between two sectors, and on the axis. */
  constructor(
    private readonly sector: Sector,
    readonly parts: Parts,
  ) {
    const { axis } = sector;
    const isOnAxis = (row: number, column: number): boolean => axis.includes(row) || axis.includes(column);
    const pairs: number[] = [];
    const blocks: number[] = [];
    const offAxis: number[] = [];
    forEachCoupling(sector, (row, column, shift, from, rowStep) => {
      const special = isOnAxis(row, column);
      forEachPart(parts, row, column, (down, across) => {
        if (down !== across && shift === 0 && !special) return;
        if (!special) {
          const mixed = (down - across) * shift > 0 ? SIN : MINUS_SIN;
          offAxis.push(pairs.length);
          blocks.push(0, from, rowStep, down !== across ? mixed : shift === 0 ? ONE : COS);
        }
        pairs.push(parts * row + down, parts * column + across);
      });
    });
    this.pattern = patternOfElements((parts * sector.pattern.size) / 2, Int32Array.from(pairs), 2);
    offAxis.forEach((pair, i) => (blocks[4 * i] = this.startOf(pairs[pair], pairs[pair + 1])));
    this.blocks = Int32Array.from(blocks);
    this.onAxis = waveBlocks(sector, isOnAxis);
  }

  private startOf(row: number, column: number): number {
    return BLOCK_ENTRIES * blockIndex(this.pattern, row, column);
  }

  /** Ranks the real parts, then the seam, and then the imaginary parts, so that the ordering can cut between them. */
  ranksAcrossSeam(): Int32Array | undefined {
    if (this.parts === 1) return undefined;
    const { size, columnStart, rows } = this.sector.pattern;
    const nodes = size / 2;
    const ranks = new Int32Array(size).map((_, node) => 2 * (node % 2));
    const ofNextSector = rows.subarray(0, columnStart[nodes]).filter((row) => row >= nodes);
    for (const node of [...this.sector.axis, ...ofNextSector])
      ranks.fill(1, 2 * (node % nodes), 2 * (node % nodes) + 2);
    return ranks;
  }

  write(φ: number, matrix: Float64Array): void {
    const { parts } = this;
    const cos = Math.cos(φ);
    const sin = Math.sin(φ);
    addBlocks(this.blocks, Float64Array.of(1, cos, sin, -sin), this.sector.values, matrix.fill(0));
    for (const { row, column, values } of this.onAxis) {
      forEachPart(parts, row, column, (down, across) => {
        for (let i = 0, to = this.startOf(parts * row + down, parts * column + across); i < NODE_DOFS; i++) {
          let from = TERMS * ((NODE_DOFS * down + i) * WAVE_DOFS + NODE_DOFS * across);
          for (let j = 0; j < NODE_DOFS; j++, from += TERMS)
            matrix[to++] = values[from] + cos * values[from + 1] + sin * values[from + 2];
        }
      });
    }
  }
}
