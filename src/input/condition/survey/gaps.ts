// The parts of the wall that a survey does not show.
import type { Region } from '../../../model/condition/condition';
import { TURN, wrapPositive } from '../../../numerics/angles';
import { neighboursOf, type Division } from './cells';

/** The longest run of columns that is not in the set, as its first column and its length. */
export function longestRunWithout(taken: ReadonlySet<number>, columns: number): [first: number, length: number] {
  const sorted = [...taken].sort((a, b) => a - b);
  return sorted
    .map((column, i): [number, number] => [column + 1, (sorted[i + 1] ?? sorted[0] + columns) - column - 1])
    .reduce((longest, run) => (run[1] > longest[1] ? run : longest));
}

function regionOf(cells: readonly number[], { rows, columns }: Division, height: number): Region {
  const own = [...new Set(cells.map((cell) => Math.floor(cell / columns)))];
  const [first, length] = longestRunWithout(new Set(cells.map((cell) => cell % columns)), columns);
  const from = length === 0 ? 0 : wrapPositive((TURN * (first + length)) / columns);
  return {
    heights: [(height * Math.min(...own)) / rows, (height * (Math.max(...own) + 1)) / rows],
    angles: [from, from + TURN * (1 - length / columns)],
  };
}

/** Each holds three cells by three that are not seen, or a doubtful one. The largest come first. */
export function gapsOf(seen: Uint8Array, doubtful: readonly number[], division: Division, height: number): Region[] {
  const unseen = new Set(doubtful);
  seen.forEach((own, cell) => {
    const block = own ? [] : neighboursOf(division, cell, 1);
    if (block.length === 9 && block.every((other) => !seen[other])) for (const other of block) unseen.add(other);
  });
  const groups: number[][] = [];
  for (const start of unseen) {
    const group = [start];
    unseen.delete(start);
    for (const cell of group)
      for (const other of neighboursOf(division, cell, 1)) if (unseen.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups.sort((a, b) => b.length - a.length).map((group) => regionOf(group, division, height));
}
