import { expect, test } from 'vitest';
import { dot } from '../../src/numerics/arrays';
import { solveComplementary } from '../../src/numerics/complementarity';

function seeded(seed) {
  return () => (seed = (16807 * seed) % 2147483647) / 2147483647 - 0.5;
}

const solved = (A, problems) =>
  solveComplementary(
    problems,
    Float64Array.from(A, (row, i) => row[i]),
    (all) => all.map((x) => Float64Array.from(A, (row) => dot(row, x))),
  );

test('no gap closes through, no contact pulls, and an open one carries nothing', () => {
  const random = seeded(12345);
  for (let trial = 0; trial < 60; trial++) {
    const size = 2 + (trial % 20);
    // Up to three free motions, and stiffnesses that differ by a million.
    const rank = Math.max(size - (trial % 4), 1);
    const scales = Array.from({ length: size }, () => 1000 ** random());
    const B = scales.map((scale) => Float64Array.from({ length: rank }, () => scale * random()));
    const A = B.map((row) => Float64Array.from(B, (other) => dot(row, other)));
    // Forces that some gaps are known to relieve.
    const known = Float64Array.from(scales, (scale) => Math.max(random(), 0) / scale);
    const b = Float64Array.from(A, (row, i) => dot(row, known) - (known[i] > 0 ? 0 : scales[i] * (random() + 0.6)));
    const [gaps] = solved(A, [b]);
    expect(gaps, `trial ${trial}`).toBeInstanceOf(Float64Array);
    A.forEach((row, i) => {
      const force = (b[i] - dot(row, gaps)) / scales[i];
      expect(gaps[i]).toBeGreaterThanOrEqual(0);
      expect(gaps[i] > 0 ? Math.abs(force) : force).toBeLessThan(1e-4);
    });
  }
});

test('two springs under one bar hold a push, and nothing holds a pull', () => {
  const A = [Float64Array.of(1, -1), Float64Array.of(-1, 1)];
  const [held, lifted] = solved(A, [Float64Array.of(1, -3), Float64Array.of(3, -1)]);
  expect(held[0]).toBeCloseTo(1, 5);
  expect(held[1]).toBe(0);
  expect(lifted).toBe('unbounded');
});
