import { describe, expect, it } from 'vitest';
import { massesOf } from '../../src/loads/masses';
import { GRAVITY, volumeBelow } from '../../src/model/storage';
import { expectWithin } from '../support/expect-within';
import { tank, wallOf } from '../support/fitted';
import { forAll, real } from '../support/properties';

const thickness = '20 mm';
const hopper = { kind: 'hopper', halfAngle: '30 deg', level: '2 m', thickness };
const slab = { kind: 'slab', diameter: '3 m', thickness: '300 mm', soilModulus: '50 MN/m^3' };

const filled = (keys, surface) => tank({ wall: wallOf(1, 6, 0.02), ...keys, fill: { surface: `${surface} m` } });
const solidMass = (silo) => (silo.solid.unitWeight * volumeBelow(silo, silo.fill.surface)) / GRAVITY;
const sumOf = (silo, key) => massesOf(silo, 'full').slices.reduce((sum, slice) => sum + slice[key], 0);

describe("the solid's slices", () => {
  it.each([
    ['a hopper', { bottom: hopper }, 0.8],
    ['a hopper with an outlet, on a slab', { bottom: { ...hopper, outletDiameter: '0.4 m' }, foundation: slab }, 0.8],
    ['two cones', { bottom: { ...hopper, lowerCones: [{ topDiameter: '1 m', halfAngle: '45 deg' }] } }, 0.8],
    ['an inverted cone', { bottom: { kind: 'cone', halfAngle: '40 deg', level: '1 m', thickness } }, 1.05],
    ['a suspended floor', { bottom: { kind: 'flat', support: 'suspended', level: '1 m', thickness } }, 1.05],
  ])('hold all of it over %s, at any fill', (_, keys, least) =>
    forAll(
      { surface: real(least, 6) },
      ({ surface }) => {
        const silo = filled(keys, surface);
        for (const key of ['horizontal', 'vertical']) expectWithin(sumOf(silo, key), solidMass(silo), 1e-3);
        for (const { horizontal, vertical, polar } of massesOf(silo, 'full').slices)
          expect(Math.min(horizontal, vertical, polar)).toBeGreaterThanOrEqual(0);
      },
      8,
    ),
  );

  it('twist as a cylinder does', () => {
    const silo = filled({ bottom: { kind: 'flat', support: 'suspended', thickness } }, 4);
    expectWithin(sumOf(silo, 'polar'), (solidMass(silo) * 0.99 ** 2) / 2, 1e-6);
  });

  it('leave to a floor on the ground the inertia that EN 1998-4 does', () => {
    const silo = filled({}, 4);
    expectWithin(sumOf(silo, 'horizontal'), solidMass(silo) * (1 - 0.99 / 6 / 4), 1e-3);
    expect(sumOf(silo, 'vertical')).toBeLessThan(solidMass(silo));
    expectWithin(sumOf(filled({ foundation: slab }, 4), 'vertical'), solidMass(silo), 1e-6);
  });

  it('are none when it is empty', () => {
    expect(massesOf(filled({}, 4), 'empty').slices).toEqual([]);
  });
});
