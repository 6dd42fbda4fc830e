// A 400 × 600 mm member. Expected values are worked apart from the code, by fibres or by hand.
import { describe, expect, it } from 'vitest';
import { addedEccentricity, longitudinalSteel, momentResistance } from '../../../src/checks/concrete/beam';
import { materialsOf } from '../../../src/checks/concrete/materials';
import { beamRules, cageOf } from '../../../src/checks/concrete/member-rules';
import { expectWithin } from '../../support/expect-within';
import { forAll, real } from '../../support/properties';
import { columnCarries, eurocodeLaws } from './fibres';
import { ACI, C30, EN, worked } from './support';

const SECTION = { b: 400, h: 600, a: 60 };

describe('a section with its bars spread round it', () => {
  it.each([
    [-1e6, 274.59, 272.74],
    [0, 452.42, 477.84],
    [2e6, 626.72, 651.74],
    [4e6, 507.64, 510.22],
    [5.5e6, 274.98, 278.28],
  ])('under %d N resists %d kN·m as four layers, against %d when truly even', (P, layered, even) => {
    const moment = momentResistance(P, SECTION, 4800, C30) / 1e6;
    // Once all is compressed, the resistance follows a chord.
    expectWithin(moment, layered, P > 5e6 ? 0.03 : 1e-4);
    expect(moment).toBeLessThan(1.01 * even);
  });

  it('resists no moment beyond its squash load or its yield in tension', () => {
    expect([6.721e6, -2.088e6].map((P) => momentResistance(P, SECTION, 4800, C30))).toEqual([0, 0]);
  });

  it('gets the steel to carry biaxial bending in a fibre model', () => {
    const ranges = { b: real(300, 1200), h: real(300, 1200), fck: real(20, 50), ν: real(-0.3, 0.9) };
    forAll(
      { ...ranges, μ: real(0.02, 0.2), turn: real(-0.4, 2) },
      ({ b, h, fck, ν, μ, turn }) => {
        const [section, angle, squash] = [{ b, h, a: 60 }, Math.min(Math.max(turn, 0), Math.PI / 2), b * h * fck];
        const [P, My, Mz] = [ν * squash, μ * squash * h * Math.cos(angle), μ * squash * b * Math.sin(angle)];
        const area = longitudinalSteel(P, My, Mz, section, materialsOf(fck, EN));
        // The fibres, and the chords between their failure states, are good to 1 %.
        expect(columnCarries(P, 0.99 * My, 0.99 * Mz, section, area, eurocodeLaws(fck))).toBe(true);
        if (angle !== turn && area > 0.01 * b * h)
          expect(columnCarries(P, My, Mz, section, 0.85 * area, eurocodeLaws(fck))).toBe(false);
      },
      60,
    );
  });

  it.each([
    ['slender, with creep', 1.5e6, 7000, 89.167],
    ['slender and heavily loaded', 3.5e6, 7000, 66.37],
    ['stocky', 1.5e6, 3000, 7.5],
  ])('has the eccentricity of 5.8.8 when %s', (_, P, length, expected) => {
    expect(addedEccentricity(P, SECTION, length, 4800, C30)).toBeCloseTo(expected, 2);
  });
});

describe('the rules of a member', () => {
  const bar = { profile: { width: 0.4, depth: 0.6, area: 0.24 }, material: { strength: 30e6 } };
  const cages = [{ member: 'ring', count: 12, diameter: 0.02, links: { diameter: 0.01, spacing: 0.1 } }];
  const judged = (basis, id, { N = 0, Vz = 0, T = 0, My = 0, Mz = 0 }, free = false, lengths = undefined) => {
    const rules = beamRules(basis, bar, cageOf({ ...basis, cages }, 'ring', bar), lengths);
    return worked(
      rules.find((rule) => rule.id === `concrete/${id}`),
      [N, Vz, 0, T, My, Mz],
      { free },
    );
  };

  it('read the cage', () => {
    const { longitudinal, links, inset } = cageOf({ ...EN, cages }, 'ring', bar);
    expect([longitudinal, links, inset]).toEqual([3769.911, 1.571, 60].map((value) => expect.closeTo(value, 2)));
    expect(judged(EN, 'most-steel', {}).u).toBeCloseTo(3769.911 / 9600, 6);
  });

  it('add torsion to the links, the struts and the bars', () => {
    const forces = { Vz: -3e5, T: 4e7 };
    expect(judged(EN, 'links', forces).u).toBeCloseTo(1.3396, 3);
    expect(judged(EN, 'web', forces).u).toBeCloseTo(0.52714, 4);
    expect(judged(EN, 'longitudinal', forces).A_T).toBeCloseTo(520.24, 1);
  });

  it("hold the web to ACI's greatest shear stress", () => {
    expect(judged(ACI, 'web', { Vz: 3e5 }).u).toBeCloseTo(3e5 / (0.85 * (5 / 6) * Math.sqrt(30) * 400 * 540), 6);
  });

  it('ask for the least steel of a column or a beam', () => {
    const least = (basis, N, free) => judged(basis, 'longitudinal', { N }, free).A_s;
    const areas = [
      least(EN, -1e6, true),
      least(EN, -3e6, true),
      least(EN, 0, false),
      least(ACI, -1e6, true),
      least(ACI, 0, false),
    ];
    expect(areas).toEqual([480, 690, 650.66, 2400, 1200].map((value) => expect.closeTo(value, 1)));
    expect([EN, ACI].map((basis) => judged(basis, 'links', {}).a_min)).toEqual(
      [0.3505, 0.3333].map((value) => expect.closeTo(value, 3)),
    );
  });

  it('add the deflection to the moment, but take the least eccentricity as a floor', () => {
    const { M_Ey, M_Ez } = judged(EN, 'longitudinal', { N: -1.5e6, My: -1e8 }, true, { major: 7, minor: 1, notes: [] });
    expect([M_Ey / 1e6, M_Ez / 1e6]).toEqual([233.75, 30].map((value) => expect.closeTo(value, 1)));
  });

  it('give the uncracked tension in place of a crack width', () => {
    expect(judged(EN, 'member-cracks', { N: 2.4e5, My: -4.8e7, Mz: 8e6 }).u).toBeCloseTo(3.5, 9);
  });
});
