// The expected values were worked in Python, with the sections' properties from the tables.
import { describe, expect, it } from 'vitest';
import { basisOf } from '../../../src/checks/basis';
import { columnLengths } from '../../../src/checks/buckling-lengths';
import { BLANK, Sheet } from '../../../src/checks/sheet';
import {
  barReduction,
  beamColumn,
  bucklingCurves,
  isSlender,
  lateralCurve,
  lateralReduction,
} from '../../../src/checks/steel/bar';
import { beamColumnRule, sectionRules, stiffenerRule } from '../../../src/checks/steel/member-rules';
import { parseProfile } from '../../../src/model/profiles/parse';
import { structureOf } from '../../../src/model/structure';
import { expectWithin } from '../../support/expect-within';
import { courses, expectFigures, lineOf, steelSilo } from './support';

const basis = basisOf(steelSilo());
const bar = (section) => ({ profile: parseProfile(section), material: { strength: 275e6, elasticModulus: 210e9 } });
const used = (rule, state, sheet = BLANK) => rule.at({ z: 1, free: true }, sheet)(Float64Array.from(state));

describe('the formulas of a bar', () => {
  it('follow the four curves', () => {
    expectFigures(
      [0.21, 0.34, 0.49, 0.76].map((α) => barReduction(1, α)),
      [0.665603, 0.597023, 0.539939, 0.467091],
    );
    expect(barReduction(0.1, 0.76)).toBe(1);
  });

  it('reduce a moment for lateral buckling', () =>
    expectFigures(
      lateralReduction({ E: 210e3, fy: 275, inertia: 13.6e6, length: 5000, α: 0.34 }, 42.2e4, 426e3),
      0.740933,
    ));

  it('let force and moments interact, about either axis', () =>
    expectFigures(
      [beamColumn(0.4, 0.5, 0.2, 0.1, 0.7, 1.3), beamColumn(0.6, 0.2, 0.3, 0.1, 0.7, 1.3)],
      [0.83, 1.0876],
    ));

  it.each([
    ['IPE 300', [0.21, 0.34, 0.34]],
    ['HEB 180', [0.34, 0.49, 0.34]],
    ['I 400x200x8x16', [0.34, 0.49, 0.49]],
    ['I 900x300x20x45', [0.49, 0.76, 0.76]],
    ['L 80x8', [0.34, 0.34, 0.76]],
    ['UPN 200', [0.49, 0.49, 0.76]],
  ])('give %s its curves', (section, curves) =>
    expect([...bucklingCurves(parseProfile(section)), lateralCurve(parseProfile(section))]).toEqual(curves),
  );

  it.each([
    ['IPE 300', 'IPE 600'],
    ['I 360x200x8x16', 'I 380x200x8x16'],
    ['SHS 200x5', 'SHS 200x4'],
    ['CHS 400x5', 'CHS 400x4'],
    ['L 80x8', 'L 80x6'],
    ['C 120x50x4', 'C 120x70x4'],
    ['flat 130x10 mm', 'flat 150x10 mm'],
  ])('put the limit of class 4 in S235 between %s and %s', (...sections) =>
    expect(sections.map((one) => isSlender(parseProfile(one), 235))).toEqual([false, true]),
  );
});

describe('the rules of a member', () => {
  const forces = [-400e3, 0, 0, 0, 20e6, -5e6];

  it('judge the worst corner, and buckling', () => {
    expectWithin(used(sectionRules(basis, bar('HEB 180'))[0], forces), 0.51383, 2e-3);
    expectWithin(
      used(beamColumnRule(basis, bar('HEB 180'), { major: 5.03, minor: 2.515, notes: [] }), forces),
      0.724848,
      5e-3,
    );
  });

  it('judge torsion', () =>
    expectWithin(used(sectionRules(basis, bar('CHS 100x5'))[1], [0, 0, 0, -5e6, 0, 0]), 0.466376, 2e-3));

  it("give an angle's weakest axis the longer length", () => {
    const sheet = new Sheet([]);
    used(beamColumnRule(basis, bar('L 100x10'), { major: 4, minor: 1, notes: [] }), forces, sheet);
    expect(lineOf({ working: sheet.lines }, 'L_z')).toBe(4000);
    // Two rectangles, with sharp corners.
    expectWithin(lineOf({ working: sheet.lines }, 'I_z'), 73.43e4, 1e-3);
  });

  it('judge a stiffener on a corrugated wall', () => {
    const wall = { courses: courses([6, 1.5]), corrugation: { depth: '18 mm', pitch: '76 mm' } };
    const silo = steelSilo({ wall, stiffeners: [{ count: 9, section: 'flat 100x12 mm' }] });
    // I = 1e6 mm⁴ at a spacing of 1396.8 mm resists 156.65 kN.
    expectWithin(
      used(stiffenerRule(basisOf(silo), structureOf(silo), silo.stiffeners[0]), [-100e3]),
      110 / 156.65,
      1e-3,
    );
  });
});

describe('the buckling lengths of a 6 m column', () => {
  const section = 'SHS 80x5';
  const lengths = (keys) => {
    const bottom = { kind: 'hopper', halfAngle: '30 deg', thickness: '6 mm' };
    const found = columnLengths(
      steelSilo({ bottom, supports: { kind: 'columns', count: 4, section: 'HEB 180', height: '6 m', ...keys } })
        .supports,
    );
    return found && [found.major, found.minor];
  };

  it.each([
    ['with no bracing', {}, [12, 12]],
    ['pinned, with no bracing', { feet: 'pinned' }, undefined],
    ['with two braced panels', { ties: { section, at: ['2 m'] }, bracing: { section } }, [6, 4]],
    ['turned', { web: 'tangential', ties: { section, at: ['2 m'] }, bracing: { section } }, [4, 6]],
    ['braced above 2 m', { bracing: { section, between: ['2 m', '6 m'] } }, [6, 4]],
    [
      'with ties that meet no brace',
      { ties: { section, at: ['3 m'] }, bracing: { section, between: ['0 m', '6 m'] } },
      [6, 6],
    ],
  ])('%s', (_, keys, expected) => expect(lengths(keys)).toEqual(expected));
});
