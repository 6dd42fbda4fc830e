// Feet, members, soil and mesh confidence, as a program that depends on the package sees them.
import { expect, test } from 'vitest';
import { analyse, InputError, readSilo } from '../../dist/index.js';
import { expectWithin } from '../support/expect-within';

const plain = `
material: { grade: S235 }
wall: { innerDiameter: 2 m, courses: [{ height: 1 m, thickness: 60 mm }] }
bottom: { kind: flat, support: suspended, thickness: 60 mm }
solid: { name: wheat }
`;
const onColumns = readSilo(`${plain}supports: { kind: columns, count: 4, section: HEB 140, height: 2 m }`);

test('a case on columns gives its feet and members, and the harmonic model is refused', async () => {
  const results = await analyse(onColumns, { cases: ['self-weight'], mesh: 'coarse' });
  const [result] = results.cases;
  expect([results.model, results.solver, result.soil()]).toEqual(['shell', 'cyclic', undefined]);
  expect(result.beams().map(({ id }) => id)).toEqual(['column-1', 'column-2', 'column-3', 'column-4']);
  expectWithin(result.feet()[1].force.vertical, result.reaction.force[2] / 4, 1e-6);
  expectWithin(result.beams()[1].axial.min.value, -result.reaction.force[2] / 4, 1e-4);
  await expect(analyse(onColumns, { model: 'harmonic' })).rejects.toThrow(InputError);
});

test('converging gives each extreme its error', async () => {
  const results = await analyse(readSilo(plain), { cases: ['self-weight'], converge: true });
  const { value, error, settled } = results.cases[0].extremes().stress.vonMises.max;
  expect([results.convergence.settled, settled]).toEqual([true, true]);
  expect(error / value).toBeLessThan(results.convergence.tolerance);
});
