import { expect, it } from 'vitest';
import { unsteadyChecks } from './mesh';

it.each([
  [3, 'a door in concrete'],
  [5, 'a door above a hopper'],
  [7, 'stiffeners'],
  [8, 'columns under a ring'],
  [9, 'a manhole'],
])('seed %i, with %s, keeps its utilisations on a mesh twice as fine', { tags: ['long'] }, async (seed) => {
  const { compared, moved } = await unsteadyChecks(seed);
  expect(compared).toBeGreaterThan(2);
  expect(moved).toEqual([]);
});
