import { randomNumbers } from '../sparse/fixtures';

/** Seeded numbers: `even` on (0, 1), and `normal` with a unit deviation. */
export function noiseFrom(seed: number): { even(): number; normal(): number } {
  const next = randomNumbers(7919 * seed + 104729);
  const even = (): number => (next() + 1) / 2;
  return { even, normal: () => Math.sqrt(-2 * Math.log(even())) * Math.cos(2 * Math.PI * even()) };
}
