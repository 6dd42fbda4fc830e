// The sparse stiffness of a shell model.
import { QUAD_FREEDOMS } from '../../elements/quad';
import { blockIndex, patternOfElements, type BlockPattern } from '../../sparse/pattern';
import { forEachBlock } from './links';
import { forEachShell, type ShellModel } from './model';

export interface Stiffness {
  pattern: BlockPattern;
  values: Float64Array;
}

/** Adds a 6×6 part of an element's matrix. A row is written out, since a loop of six is mostly overhead. */
export function addBlock(values: Float64Array, target: number, K: Float64Array, source: number): void {
  for (const end = target + 36; target < end; target += 6, source += QUAD_FREEDOMS) {
    values[target] += K[source];
    values[target + 1] += K[source + 1];
    values[target + 2] += K[source + 2];
    values[target + 3] += K[source + 3];
    values[target + 4] += K[source + 4];
    values[target + 5] += K[source + 5];
  }
}

/** A link couples all its nodes: each pair of them counts as an element. */
export function patternOf({ mesh: { shells, frames }, links = [] }: ShellModel): BlockPattern {
  const pairs = links.flatMap(({ nodes }) => nodes.flatMap((a, i) => nodes.slice(0, i).flatMap((b) => [a, b, a, b])));
  const connectivity = new Int32Array(shells.length + pairs.length);
  connectivity.set(shells);
  connectivity.set(pairs, shells.length);
  return patternOfElements(frames.length, connectivity, 4);
}

export function assemble(model: ShellModel): Stiffness {
  const [{ shells }, pattern] = [model.mesh, patternOf(model)];
  // The array is zero already, but a page that is read before it is written faults twice.
  const values = new Float64Array(36 * pattern.rows.length).fill(0);
  const K = new Float64Array(QUAD_FREEDOMS * QUAD_FREEDOMS);
  forEachShell(
    model,
    (kernel) => kernel.stiffness(K),
    (shell) => {
      for (let a = 0; a < 4; a++) {
        for (let b = 0; b < 4; b++) {
          const row = shells[4 * shell + a];
          const column = shells[4 * shell + b];
          if (row >= column) addBlock(values, 36 * blockIndex(pattern, row, column), K, 6 * (a * QUAD_FREEDOMS + b));
        }
      }
    },
  );
  for (const link of model.links ?? []) {
    forEachBlock(link, (row, column, block) => {
      const at = 36 * blockIndex(pattern, row, column);
      for (let i = 0; i < 36; i++) values[at + i] += block[i];
    });
  }
  return { pattern, values };
}
