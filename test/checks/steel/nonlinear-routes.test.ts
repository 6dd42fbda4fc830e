import { describe, expect, it } from 'vitest';
import { calibrate } from '../../../src/checks/runs/calibration';
import { readSilo } from '../../../src/input/read';
import { cylinderText } from '../../support/collapse';
import { expectWithin } from '../../support/expect-within';
import { checked, lineOf } from './support';

const LONG = { tags: ['long'] };

function loaded(shape, load, steel) {
  const file = JSON.parse(cylinderText({ ...shape, load }));
  file.wall.fabrication = shape.fabrication ?? 'B';
  delete file.fabrication;
  file.loads.combinations = [{ id: 'design', factors: { load: 1 } }];
  file.design = { ultimate: ['design'], steel };
  return readSilo(JSON.stringify(file));
}

const isChecked = (checks, rule) => checks.some(({ id, state }) => id === rule && state === 'checked');

describe('the route by MNA', () => {
  // Its plastic limit is 323.7 kN/m by limit analysis.
  const ring = (force, steel) =>
    checked(
      loaded(
        { r: 2000, t: 10, height: 6000, strength: 235 },
        { lines: [{ at: '3 m', radial: `${force} kN/m` }] },
        steel,
      ),
    );

  it('replaces the elastic rule for yield, and no other', LONG, async () => {
    const byHand = await ring(280);
    const { of, checks } = await ring(280, { nonlinear: 'mna' });
    expect(byHand.of('steel/plastic').status).toBe('fails');
    expectWithin(of('steel/plastic-collapse').utilisation, 280 / 323.7, 0.02);
    expect(isChecked(checks, 'steel/plastic')).toBe(false);
    const others = (all) =>
      all.filter(({ id }) => !id.startsWith('steel/plastic')).map(({ id, utilisation }) => [id, utilisation]);
    expect(others(checks)).toEqual(others(byHand.checks));
  });

  it('fails beyond the plastic limit of the corroded plate', LONG, async () => {
    const { of, verdict } = await ring(280, { nonlinear: 'mna', corrosion: '2 mm' });
    expect(verdict).toBe('fails');
    expectWithin(of('steel/plastic-collapse').utilisation, 280 / (323.7 * 0.8 ** 1.5), 0.02);
  });
});

describe('the route by GMNIA', () => {
  const { wall, ...silo } = readSilo(cylinderText({ r: 3000, t: 10, height: 3000, load: { normal: '1 kPa' } }));
  const factorAt = async (ratio, fabrication) => {
    const plate = { radius: 3, thickness: 3 / ratio, material: wall.courses[0].material };
    const { known, found } = await calibrate({ ...silo, wall }, plate, { fabrication, edition: '2007' });
    return known / found;
  };

  it('meets the hand rule within the code’s fifth on an evenly compressed cylinder', LONG, async () => {
    expectWithin(await factorAt(300, 'B'), 1, 0.2);
  });

  it('is out of calibration for a very thin wall of class C', LONG, async () => {
    expect(await factorAt(1200, 'C')).toBeLessThan(0.8);
  });

  it('replaces the rules for buckling and yield, with its calibration and γ_M1', LONG, async () => {
    const shape = { r: 1000, t: 10, height: 1000, top: 'held', supports: 'pinned' };
    const load = { lines: [{ at: '0.5 m', radial: '420 kN/m' }] };
    const { of, checks } = await checked(loaded(shape, load, { nonlinear: 'gmnia' }));
    const check = of('steel/gmnia');
    const [R, k, e] = ['R_GMNIA', 'k_GMNIA', 'e_h'].map((symbol) => lineOf(check, symbol));
    expect([k > 0.8, k <= 1, isChecked(checks, 'steel/plastic')]).toEqual([true, true, false]);
    expectWithin(check.utilisation, (1.1 * (1 + e)) / (k * R), 1e-9);
  });
});
