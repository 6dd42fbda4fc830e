// Silos on which the 3D model has been wrong, each with the right value.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSilo } from '../../src/input/read';
import { expectWithin } from '../support/expect-within';
import { solved } from '../support/fitted';
import { largest } from '../support/vectors';

async function caseOf(name, id, model = 'shell') {
  const silo = readSilo(readFileSync(`test/faults/silos/${name}.yaml`, 'utf8'));
  return (await solved(silo, { model, cases: [id] })).cases[0];
}

it('a load hung on the top of a wall causes no bending of its own', async () => {
  const { at } = await caseOf('edge-load', 'edge');
  const heights = Array.from({ length: 1801 }, (_, i) => i / 100);
  const stresses = heights.flatMap((z) => [0, 7, 15].map((angle) => at('wall', z, angle).stress.vonMises));
  expectWithin(largest(stresses), 9.316e6, 0.01);
});

it('a wall with r/t = 5000 has the meridional stress of the harmonic model', async () => {
  const stressOf = ({ at }, angle) => at('wall', 3.893, angle).stress.outer.meridional;
  const exact = stressOf(await caseOf('very-thin-wall', 'fill', 'harmonic'), 0);
  const shell = await caseOf('very-thin-wall', 'fill');
  expectWithin(exact, -10.8e6, 0.01);
  for (const angle of [0, 7, 15]) expectWithin(stressOf(shell, angle), exact, 0.01);
});

it('a step of thickness far above the columns has next to no shear', async () => {
  const { at } = await caseOf('shear-at-step', 'as/filling-bottom');
  const shears = [8.35 - 1e-6, 8.35 + 1e-6].flatMap((z) =>
    [0, 4, 7.5, 15].flatMap((angle) => Object.values(at('wall', z, angle).transverseShear)),
  );
  expect(largest(shears)).toBeLessThan(1e3);
});

it.each(['line', 'strip'])('a %s of load that passes above a manhole stays where it acts', async (id) => {
  const { at } = await caseOf('loads-by-hole', id);
  // A ring load P moves the wall by P β r² / 2 E t. The pad stiffens it a little.
  for (const angle of [0, 180]) expectWithin(at('wall', 3.55, angle).displacement.radial, 8.66e-5, 0.05);
});

it('a band of load at the height of a manhole bends the far side as if there were none', async () => {
  expectWithin((await caseOf('loads-by-hole', 'band')).at('wall', 3.55, 180).moment.meridional, 168.6, 0.01);
});
