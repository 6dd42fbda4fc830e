// From a silo file to its verdict. The resistances, in N/mm and MPa, were worked in Python.
import { describe, expect, it } from 'vitest';
import { worstOf } from '../../../src/checks/runs/as-analysed';
import { expectWithin } from '../../support/expect-within';
import { checked, courses, lineOf, loaded, steelSilo } from './support';

const withSteel = (steel, load, wall) => checked(loaded({ wall, design: { steel } }, load));
/** It gives 180 N/mm at the foot. */
const SQUEEZED = { friction: '30 kPa' };
/** It gives 400.6 N/mm round the hoop. */
const SWOLLEN = { normal: '200 kPa' };

describe('corrosion', () => {
  it.each([
    ['meridional-buckling', SQUEEZED, 180 / 388.568, 180 / 245.771],
    ['external-pressure', { normal: '-5 kPa' }, 0.005 / 0.0143976, 0.005 / 0.00912718],
  ])('of 1 mm weakens the wall in %s', async (id, load, ...worked) => {
    for (const [i, corrosion] of ['0 mm', '1 mm'].entries())
      expectWithin((await withSteel({ corrosion }, load)).of(`steel/${id}`).utilisation, worked[i], 1e-3);
  });
});

describe('the yield stress', () => {
  it.each([
    [{ grade: 'S355' }, 40, 355],
    [{ grade: 'S355' }, 60, 335],
    [{ grade: 'S275' }, 90, 225],
    [{ grade: 'S355', strength: '345 MPa' }, 60, 345],
  ])('of %o at %f mm is %f MPa', async (material, t, fy) => {
    const { of } = await checked(loaded({ material, wall: { courses: courses([6, t]) } }, SWOLLEN));
    expect(lineOf(of('steel/plastic'), 'f_y')).toBeCloseTo(fy, 9);
  });
});

describe('a custom load in no combination', () => {
  const roof = { kind: 'cone', slope: '30 deg', thickness: '5 mm' };
  const under = (loads, factors) =>
    checked(
      steelSilo({
        roof,
        wall: { top: 'free' },
        loads: { ...loads, combinations: [{ id: 'design', factors }] },
        design: { service: ['design'] },
      }),
      { cases: ['design'] },
    );

  it('changes no check', async () => {
    const quake = { earthquake: { coefficient: 0.5 } };
    const factors = { 'earthquake/full': 1 };
    const [without, unused] = [
      await under(quake, factors),
      await under({ ...quake, custom: [{ id: 'spare', normal: '1 kPa' }] }, factors),
    ].map(({ of }) => of('steel/external-pressure', 'wall').utilisation);
    expect(unused).toBe(without);
  });
});

describe('shear buckling beside a column', () => {
  it('does not follow the singular shear at its corners as the mesh is refined', async () => {
    const keys = {
      wall: { top: 'free', courses: courses([3, 6]) },
      bottom: { kind: 'hopper', halfAngle: '45 deg', thickness: '6 mm' },
      rings: [{ at: 'transition', section: 'HEB 140' }],
      supports: { kind: 'columns', count: 6, section: 'HEB 160', height: '3 m', engagement: '1 m' },
    };
    const at = async (density) => {
      const { of } = await checked(loaded({ ...keys, mesh: { density } }, { parts: ['hopper'], normal: '50 kPa' }), {
        bucklingAnalyses: false,
      });
      return of('steel/shear-buckling', 'wall').utilisation;
    };
    const coarse = await at(0.5);
    const fine = await at(1.4);
    expect(fine).toBeLessThan(1.05 * coarse);
  });
});

describe('seams', () => {
  it.each([
    ['laps', { seams: 'double-lap' }, {}],
    ['bolts', {}, { joints: 'bolted' }],
  ])('with %s take 30 % off the elastic buckling strength', async (_, steel, wall) =>
    expectWithin(
      (await withSteel(steel, SQUEEZED, wall)).of('steel/meridional-buckling').utilisation,
      180 / 271.998,
      1e-3,
    ),
  );

  it('are judged in tension where they are weaker than the plate, and never passed unknown', async () => {
    const joints = async (steel, wall) => (await withSteel(steel, SWOLLEN, wall)).of('steel/joints');
    // Beside a pinned edge the hoop force overshoots by e^(−3π/4)/√2.
    const plate = (1.067 * 400.6) / (6 * 235);
    expect(await joints({ seams: 'double-lap' })).toBeUndefined();
    expectWithin((await joints({ seams: 'single-lap' })).utilisation, plate / 0.35, 0.01);
    expectWithin((await joints({ jointEfficiency: 0.6 }, { joints: 'bolted' })).utilisation, plate / 0.6, 0.01);
    expect((await joints({}, { joints: 'bolted' })).status).toBe('not made');
  });
});

describe('shear and folding', () => {
  it('sets a twist against the shear resistance', async () =>
    expectWithin(
      (await withSteel({}, { circumferential: '10 kPa' })).of('steel/shear-buckling').utilisation,
      30 / 173.925,
      0.01,
    ));

  it('folds a corrugated sheet with no stiffeners, which keeps its hand rules', async () => {
    const wall = { courses: courses([6, 1.5]), corrugation: { depth: '18 mm', pitch: '76 mm' } };
    const verdict = await withSteel({}, { friction: '1 kPa', normal: '-1 kPa' }, wall);
    expectWithin(verdict.of('steel/corrugation').utilisation, 6 / ((1.5 ** 2 * 235) / 36), 1e-3);
    expect(verdict.of('steel/external-pressure').combination).toBe('design');
    expect(worstOf(verdict, { ultimate: [{ id: 'design', terms: [] }] }, ({ byHand }) => byHand)).toBeUndefined();
  });
});

describe('the route from a linear buckling factor', () => {
  // The hand rule counts no ring that is too slight to hold the wall round.
  const rings = [1, 2, 3, 4, 5].map((z) => ({ at: `${z} m`, section: 'flat 60x8 mm' }));
  const ringed = (steel, pressure) => checked(loaded({ rings, design: { steel } }, { normal: `-${pressure} kPa` }));

  it('rescues a wall with many slight rings, unasked', async () => {
    expect((await ringed({ linearBuckling: 0 }, 20)).verdict).toBe('fails');
    const { of } = await ringed({}, 20);
    expect([of('steel/linear-buckling').status, of('steel/external-pressure')]).toEqual(['passes', undefined]);
  });

  it('does not rescue it from three times that, with the laps that it must allow for', async () => {
    const { verdict, of } = await ringed({ linearBuckling: 1, seams: 'double-lap' }, 60);
    expect([verdict, of('steel/linear-buckling').status]).toEqual(['fails', 'fails']);
    expect(lineOf(of('steel/linear-buckling'), 'k_j')).toBe(0.7);
  });

  it('leaves the hand rules standing where they are kinder', async () => {
    const { of, notes } = await withSteel({ linearBuckling: 1 }, { normal: '-16 kPa' });
    expect([of('steel/external-pressure').status, of('steel/linear-buckling')]).toEqual(['fails', undefined]);
    expect(notes.map(({ id }) => id)).toContain('whole/hand-stands');
  });
});

it('lets no shaken solid suck the wall in', async () => {
  const earthquake = { spectrum: { kind: 'EN 1998-1', acceleration: 0.2, ground: 'B' }, method: 'modal' };
  const combinations = [{ id: 'shaken', factors: { 'en/filling-pressure': 0.8, 'earthquake/full-x': 1 } }];
  const silo = steelSilo({
    loads: { earthquake, combinations },
    design: { ultimate: ['shaken'], service: ['self-weight'] },
  });
  const { of } = await checked(silo);
  expect(of('steel/shear-buckling').utilisation).toBeGreaterThan(0.02);
  expect(of('steel/external-pressure')).toBeUndefined();
});
