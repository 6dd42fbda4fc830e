import fc from 'fast-check';
import { expect, it } from 'vitest';
import { interpolate, shellAt } from '../../src/meshing/surface-mesh';
import { grid } from '../support/general-mesh';
import { real } from '../support/properties';

// Three by two shells with curved sides, on a slab of 3 × 2.
const warped = (a, b) => [
  3 * a + 0.3 * Math.sin(Math.PI * a) * Math.cos(3 * b),
  2 * b + 0.2 * Math.sin(Math.PI * b) * a,
  0,
];
const { shells, positions, degree } = grid(3, 2, warped).mesh;
const coordinates = Float64Array.from(shells.flat().flatMap((node) => [positions[3 * node], positions[3 * node + 1]]));
const mesh = { degree, firstShell: 0, coordinates };

it('finds every point of a slab in its curved shells', () => {
  fc.assert(
    fc.property(real(0, 3), real(0, 2), (u, v) => {
      const point = shellAt(mesh, u, v);
      expect(Math.max(Math.abs(point.ξ), Math.abs(point.η))).toBeLessThan(1 + 1e-9);
      const [foundU, foundV] = interpolate(coordinates, 2, degree, point);
      expect(Math.hypot(foundU - u, foundV - v)).toBeLessThan(1e-10);
    }),
    { seed: 1 },
  );
});

it('finds no shell far from the slab', () => {
  expect(shellAt(mesh, 4, 1)).toBeUndefined();
});
