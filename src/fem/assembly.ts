// The sparse matrices of a model.
import { cached } from '../numerics/cached';
import { BLOCK_ENTRIES, patternOfLists, type BlockPattern } from '../sparse/pattern';
import { stiffnessOf } from './element-work';
import { NODE_DOFS, type Element, type Formulation, type Model } from './model';

export interface Stiffness {
  pattern: BlockPattern;
  values: Float64Array;
}

type Elements = Pick<Model, 'blocks' | 'axes'>;

export const elementsOf = ({ blocks }: Pick<Model, 'blocks'>): Element[] => blocks.flatMap(({ elements }) => elements);

export function patternOf(model: Elements): BlockPattern {
  return patternOfLists(
    model.axes.length,
    elementsOf(model).map(({ nodes }) => nodes),
  );
}

/** Adds the matrices of elements to one of a given pattern. */
export class Assembler {
  /** The block of each row, in the column that is in hand. */
  private readonly blockOfRow: Int32Array;

  constructor(readonly pattern: BlockPattern) {
    this.blockOfRow = new Int32Array(pattern.size);
  }

  add(values: Float64Array, nodes: Int32Array, K: Float64Array): void {
    const { columnStart, rows } = this.pattern;
    const { blockOfRow } = this;
    const width = NODE_DOFS * nodes.length;
    for (let b = 0; b < nodes.length; b++) {
      const column = nodes[b];
      for (let block = columnStart[column]; block < columnStart[column + 1]; block++) blockOfRow[rows[block]] = block;
      for (let a = 0; a < nodes.length; a++) {
        if (nodes[a] < column) continue;
        let to = BLOCK_ENTRIES * blockOfRow[nodes[a]];
        // A row is written out, since a loop of six is mostly overhead.
        for (let from = NODE_DOFS * (a * width + b), end = to + BLOCK_ENTRIES; to < end; to += 6, from += width) {
          values[to] += K[from];
          values[to + 1] += K[from + 1];
          values[to + 2] += K[from + 2];
          values[to + 3] += K[from + 3];
          values[to + 4] += K[from + 4];
          values[to + 5] += K[from + 5];
        }
      }
    }
  }
}

/** Visits every element with its linear stiffness, which is found once for equal ones. */
export function forEachStiffness(model: Elements, visit: (element: Element, K: Float64Array) => void): void {
  const groups = new Map<Formulation, Element[]>();
  for (const element of elementsOf(model)) cached(groups, element.formulation, () => []).push(element);
  for (const group of groups.values()) {
    const K = stiffnessOf(group[0]);
    for (const element of group) visit(element, K);
  }
}

export function assembleInto(model: Elements, { pattern, values }: Stiffness): void {
  const assembler = new Assembler(pattern);
  // A page that is read before it is written faults twice.
  values.fill(0);
  forEachStiffness(model, ({ nodes }, K) => assembler.add(values, nodes, K));
}

export function assemble(model: Elements): Stiffness {
  const pattern = patternOf(model);
  const stiffness = { pattern, values: new Float64Array(BLOCK_ENTRIES * pattern.rows.length) };
  assembleInto(model, stiffness);
  return stiffness;
}
