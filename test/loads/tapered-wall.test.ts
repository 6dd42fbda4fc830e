import { expect, test } from 'vitest';
import { dinLoads } from '../../src/loads/din/cases';
import { enLoads } from '../../src/loads/en/cases';
import { isThinAt } from '../../src/loads/en/classify';
import { wallThickness } from '../../src/loads/geometry';
import { expectWithin } from '../support/expect-within';
import { action } from './actions/support';
import { bin, hopper, probe } from './other-codes-support';

const wallOf = (foot, top = foot) => ({
  innerDiameter: '6 m',
  courses: [{ height: '18 m', thickness: `${foot} mm`, topThickness: `${top} mm` }],
});
const valueOf = ({ derivations }, name) =>
  derivations.flatMap(({ steps }) => steps).find(({ symbol }) => symbol === name).value;

test('EN and DIN judge a tapered wall by its local thickness', () => {
  const silo = bin({ wall: wallOf(42, 6) });
  expectWithin(valueOf(enLoads(silo), 'd_c/t'), 6 / 0.024, 1e-12);
  expectWithin(valueOf(dinLoads(silo), 'r/t'), 3 / 0.024, 1e-12);
  expect([5.9, 6.1].map((height) => isThinAt(silo, height))).toEqual([false, true]);
});

test('the thinnest and thickest wall leave out the skirt', () => {
  const { least, greatest } = wallThickness(bin({ wall: wallOf(42, 6), bottom: { ...hopper(45), level: '6 m' } }));
  expectWithin(least, 0.006, 1e-12);
  expectWithin(greatest, 0.03, 1e-12);
});

test('cooling presses on a tapered wall as on a plain one of the local thickness', () => {
  const cooled = (wall) => probe(enLoads, bin({ wall, loads: { cooling: { drop: '20 K' } } }));
  const [tapered, plain] = [wallOf(42, 6), wallOf(18)].map((wall) => cooled(wall).at('en/cooling', 'wall', 12).normal);
  expectWithin(tapered, plain, 1e-12);
});

test('tendons lose force by the local thickness, and the derivation gives the thin end', () => {
  // The inner diameters keep one mid-surface.
  const prestressed = (diameter, course) =>
    action('prestress/service', 'prestress: { force: 1400 kN, bands: [{ spacing: 0.5 m }] }', {
      material: '{ grade: C35/45 }',
      wall: `{ innerDiameter: ${diameter} m, courses: [{ height: 20 m, ${course} }] }`,
    });
  const tapered = prestressed(19.6, 'thickness: 400 mm, topThickness: 200 mm');
  expectWithin(tapered.normal('wall', 10), prestressed(19.7, 'thickness: 300 mm').normal('wall', 10), 1e-12);
  expectWithin(tapered.value('P_m∞'), prestressed(19.8, 'thickness: 200 mm').value('P_m∞'), 1e-12);
});
