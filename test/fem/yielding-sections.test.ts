import { describe, expect, it } from 'vitest';
import { yieldingBar } from '../../src/analysis/nonlinear/plastic';
import { layeredSection } from '../../src/fem/sections/layered';
import { parseProfile } from '../../src/input/profile';
import { FY, MILD } from '../support/collapse';
import { expectWithin } from '../support/expect-within';
import { forAll, reals } from '../support/properties';

const t = 0.01;
const YIELD = FY / MILD.elasticModulus;
const plate = (hardening) => layeredSection(t, { ...MILD, yieldStress: FY, hardening });
const bar = (profile, slope = 0) => yieldingBar({ profile: parseProfile(profile), material: MILD }, slope);

function respond({ size, inelastic }, strains, committed = new Float64Array(inelastic.stateSize)) {
  const resultants = new Float64Array(size);
  const tangent = new Float64Array(size * size);
  const trial = new Float64Array(inelastic.stateSize);
  inelastic.respond(Float64Array.from(strains), committed, resultants, tangent, trial);
  return { resultants, tangent, trial };
}

const OF_PLATE = [1, 1, 1, 2 / t, 2 / t, 2 / t, 1, 1];
const OF_BAR = [1, 1, 1, 50, 10, 10];

describe.each([
  ['a plate', plate(0), OF_PLATE],
  ['a plate that hardens', plate(5e9), OF_PLATE],
  ['an I-section', bar('HEB 200'), OF_BAR],
  ['a tube that hardens', bar('CHS 168.3x8 mm', 5e9), OF_BAR],
])('%s', (_, section, scales) => {
  const { size, stiffness } = section;
  const scaled = (shares) => shares.map((share, i) => share * YIELD * scales[i]);
  const gap = (a, b, i, j) => Math.abs(a - b) / Math.sqrt(stiffness[(size + 1) * i] * stiffness[(size + 1) * j]);

  it('is the elastic section until it yields', () => {
    const { tangent, trial } = respond(section, scaled(new Array(size).fill(0.01)));
    expect(
      Math.max(...tangent.map((value, at) => gap(value, stiffness[at], Math.floor(at / size), at % size))),
    ).toBeLessThan(1e-9);
    expect(trial.some(Boolean)).toBe(false);
  });

  it('has the tangent of its resultants, after any history', () => {
    forAll(
      { before: reals(size, -3, 3), after: reals(size, -3, 3) },
      ({ before, after }) => {
        const committed = respond(section, scaled(before)).trial;
        const strains = scaled(after);
        const { tangent } = respond(section, strains, committed);
        for (let j = 0; j < size; j++) {
          const step = 1e-6 * YIELD * scales[j];
          const [ahead, back] = [step, -step].map(
            (by) => respond(section, strains.with(j, strains[j] + by), committed).resultants,
          );
          for (let i = 0; i < size; i++)
            expect(gap((ahead[i] - back[i]) / (2 * step), tangent[size * i + j], i, j)).toBeLessThan(1e-5);
        }
      },
      15,
    );
  });
});

describe('a fully plastic section', () => {
  it('of a plate in plane strain follows m + n² = 1 within 1 %', () => {
    const strength = (2 / Math.sqrt(3)) * FY;
    forAll({ shares: reals(1, -0.5, 0.5) }, ({ shares: [offset] }) => {
      const { resultants } = respond(plate(0), [offset * t * 1e4, 0, 0, 1e4, 0, 0, 0, 0]);
      const n = resultants[0] / (strength * t);
      expectWithin(resultants[3] / ((strength * t * t) / 4) + n * n, 1, 0.01);
    });
  });

  it.each([
    ['HEB 200', 642.5e-6, 305.8e-6],
    ['IPE 300', 628.4e-6, 125.2e-6],
  ])('of %s has the plastic moduli of its tables within 2 %', (name, major, minor) => {
    expectWithin(respond(bar(name), [0, 0, 0, 0, 3, 0]).resultants[4], FY * major, 0.02);
    expectWithin(respond(bar(name), [0, 0, 0, 0, 0, 10]).resultants[5], FY * minor, 0.02);
  });

  it('of a tube carries the torque and the shear of a thin ring within 5 %', () => {
    const tube = bar('CHS 200x4 mm');
    const τ = FY / Math.sqrt(3);
    expectWithin(respond(tube, [0, 0, 0, 1, 0, 0]).resultants[3], τ * 2 * Math.PI * 0.098 ** 2 * 0.004, 0.05);
    expect(respond(tube, [0, 0.1, 0, 0, 0, 0]).resultants[1]).toBeLessThan(τ * 4 * 0.098 * 0.004);
  });
});
