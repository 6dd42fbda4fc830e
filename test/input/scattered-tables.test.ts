import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSilo } from '../../src/input/read';
import { customCase } from '../../src/loads/custom/custom';
import { resultantOf } from '../../src/loads/resultant';
import { tractionAt } from '../../src/loads/sampling';
import { meridianOf, placeAt, placeOn } from '../../src/model/meridian';
import { noteText } from '../../src/notes/note';
import { noiseFrom } from '../support/noise';
import { problemsOf, siloText } from './silo-text';

const TURN = 2 * Math.PI;
const DEG = TURN / 360;
/** Of the mid-surface. */
const R = 3.003;
const H = 20;
const HOPPER = { bottom: '{ kind: hopper, halfAngle: 30 deg, outletDiameter: 0.4 m, thickness: 6 mm }' };

function loadOf(csv, keys = '', sections = {}) {
  const loads = `{ custom: [{ id: dem, table: { file: p.csv${keys && ', '}${keys} } }] }`;
  const silo = readSilo(siloText({ ...sections, loads }), { 'p.csv': csv });
  const loadCase = customCase(silo, silo.loads.custom[0]);
  const segments = meridianOf(silo);
  return {
    parts: silo.loads.custom[0].parts,
    at: (z, theta) => tractionAt(loadCase, placeAt(segments, { r: R, z }), theta),
    resultant: () => resultantOf(loadCase, segments),
    notes: (language) => loadCase.notes.map((one) => `${one.id}: ${noteText(one, language)}`).join('\n'),
  };
}
const refusal = (...given) =>
  problemsOf(() => loadOf(...given))
    .map(({ cause, remedy }) => `${cause} ${remedy}`)
    .join('\n');

function pointsOn(count, seed = 1) {
  const { even } = noiseFrom(seed);
  return Array.from({ length: count }, () => [H * even(), TURN * even()]);
}
const table = (header, rows) => [header, ...rows.map((row) => row.map((one) => one.toFixed(5)).join())].join('\n');
const byAngle = (points, p) =>
  table(
    'height (m),angle (deg),pressure (kPa)',
    points.map(([z, t]) => [z, t / DEG, p(z, t)]),
  );
const worstOf = (load, p) =>
  Math.max(...pointsOn(200, 9).map(([z, t]) => Math.abs(load.at(z, t).normal / 1e3 - p(z, t))));

/** In kPa. Its resultant is π R H · 4 kPa along x, at mid-height. */
const smooth = (z, t) => 40 * (1 - Math.exp((z - H) / 8)) + 4 * Math.cos(t) + 3 * Math.sin(2 * t);

describe('scattered pressures', () => {
  it.each([
    ['height and angle', (points) => byAngle(points, smooth), ''],
    [
      'x, y and z from another origin',
      (points) =>
        table(
          'Points:0,Points:1,Points:2,pressure',
          points.map(([z, t]) => [5 + 3 * Math.cos(t), 3 * Math.sin(t), z + 2, smooth(z, t)]),
        ),
      'origin: { x: 5 m, z: 2 m }, units: { height: m, pressure: kPa }',
    ],
  ])('by %s give the closed form and its resultant', (_, csvOf, keys) => {
    const load = loadOf(csvOf(pointsOn(3000)), keys);
    expect(worstOf(load, smooth)).toBeLessThan(0.02 * 43);
    const { force, moment } = load.resultant();
    const exact = Math.PI * R * H * 4e3;
    expect(Math.hypot(force[0] - exact, force[1], force[2]) / exact).toBeLessThan(0.005);
    expect(moment[1] / ((exact * H) / 2)).toBeCloseTo(1, 2);
    expect(load.notes()).not.toMatch(/scope|bare|table-ends/);
  });

  it('give a uniform pressure exactly, wherever they lie', () => {
    fc.assert(
      fc.property(fc.integer({ min: 30, max: 600 }), fc.nat(1000), (count, seed) => {
        expect(worstOf(loadOf(byAngle(pointsOn(count, seed), () => 25)), () => 25)).toBeLessThan(1e-6);
      }),
      { seed: 16, numRuns: 6 },
    );
  });

  it('lose four fifths of their noise, unless the file keeps it', { tags: 'long' }, () => {
    const { normal } = noiseFrom(3);
    const csv = byAngle(pointsOn(4000), (z, t) => smooth(z, t) + 5 * normal());
    const raw = worstOf(loadOf(csv, 'smooth: false'), smooth);
    expect(raw).toBeGreaterThan(5);
    expect(worstOf(loadOf(csv), smooth)).toBeLessThan(raw / 5);
  });

  it('keep a narrow channel of low pressure, or say that they are too few for it', () => {
    const channel = (_, t) => 30 - 20 * Math.exp(-(((t - 2) / (10 * DEG)) ** 2));
    expect(worstOf(loadOf(byAngle(pointsOn(5000), channel)), channel)).toBeLessThan(1);
    expect(loadOf(byAngle(pointsOn(300), channel)).notes()).toMatch(/scope\/table-noise.*uncertain/);
  });

  it('say where they leave a gap, across θ = 0 too', () => {
    const load = loadOf(
      byAngle(
        pointsOn(5000).filter(([z, t]) => z < 5 || z > 15 || Math.cos(t) < 0.5),
        smooth,
      ),
    );
    const [low, high, from, to] = /scope\/table-gap.*z = (\S+) m to (\S+) m, from (\S+) deg round to (\S+) deg/
      .exec(load.notes())
      .slice(1);
    // To one cell.
    for (const miss of [low - 5, high - 15, (from - 300) * DEG * R, (to - 60) * DEG * R])
      expect(Math.abs(miss)).toBeLessThan(1.3);
    expect(load.notes('es')).toContain('Los puntos dejan huecos');
  });

  it('need a plane of symmetry for half the ring', () => {
    const even = (z, t) => 30 - z + 4 * Math.cos(t);
    const csv = byAngle(
      pointsOn(1000).map(([z, t]) => [z, t / 2]),
      even,
    );
    expect(refusal(csv)).toMatch(/half the ring.*mirror/);
    expect(worstOf(loadOf(csv, 'mirror: 0 deg'), even)).toBeLessThan(0.7);
  });

  it('belong to the wall where it meets the floor', () => {
    const rows = [0, 10, 20].flatMap((z) =>
      [0, 1, 2, 3, 4, 5].map((t) => [3 * Math.cos(t), 3 * Math.sin(t), z, 40 - 2 * z]),
    );
    expect(loadOf(table('x (m),y (m),z (m),p (kPa)', rows)).at(0, 1).normal / 40e3).toBeCloseTo(1, 4);
  });

  it('leave gauges in one vertical line as a load all round', () => {
    expect(loadOf('x (m),y (m),height (m),p (kPa)\n3,0,0,20\n3,0,20,0').at(10, 2).normal).toBeCloseTo(10e3, 6);
  });
});

describe('contact forces', () => {
  const HEADER = 'x (m),y (m),z (m),fx (N),fy (N),fz (N)';
  /** On the mid-surface, each mostly along its normal. */
  function contacts(count, seed, sections) {
    const { even, normal } = noiseFrom(seed);
    const segments = meridianOf(readSilo(siloText(sections))).filter(({ part }) => part !== 'skirt');
    return Array.from({ length: count }, (_, i) => {
      const segment = segments[i % segments.length];
      const { r, z } = placeOn(segment, segment.length * (0.02 + 0.8 * even()));
      const t = TURN * even();
      const size = -500 * Math.log(even()) * (1 + 0.5 * Math.cos(t - 1));
      const radial = size * segment.dz;
      return [
        r * Math.cos(t),
        r * Math.sin(t),
        z,
        radial * Math.cos(t) + 50 * normal(),
        radial * Math.sin(t) + 50 * normal(),
        -size * (segment.dr + 0.3),
      ];
    });
  }
  function expectResultant(rows, sections, tolerance) {
    const total = (of) => rows.reduce((sum, row) => sum + of(...row), 0);
    const scale = total((x, y, z, ...force) => Math.hypot(...force));
    const { force, moment } = loadOf(table(HEADER, rows), '', sections).resultant();
    [0, 1, 2].forEach((i) => {
      const [j, k] = [1, 2].map((step) => (i + step) % 3);
      expect(Math.abs(force[i] - total((...row) => row[3 + i])) / scale).toBeLessThan(tolerance);
      expect(
        Math.abs(moment[i] - total((...row) => row[j] * row[3 + k] - row[k] * row[3 + j])) / scale / H,
      ).toBeLessThan(tolerance);
    });
  }

  it('keep their force and moment to a millionth, on a wall and a hopper', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 1500 }), fc.nat(1000), (count, seed) =>
        expectResultant(contacts(count, seed, HOPPER), HOPPER, 1e-6),
      ),
      { seed: 16, numRuns: 4 },
    );
  });

  it.each([
    ['an inverted cone', '{ kind: cone, halfAngle: 30 deg, thickness: 6 mm }', 1e-6],
    ['a suspended floor', '{ kind: flat, support: suspended, level: 2 m, thickness: 30 mm }', 1e-6],
    [
      'a hopper of two cones',
      '{ kind: hopper, halfAngle: 40 deg, outletDiameter: 0.4 m, thickness: 6 mm, lowerCones: [{ topDiameter: 3 m, halfAngle: 20 deg }] }',
      1e-2,
    ],
  ])('keep them on %s', { tags: 'long' }, (_, bottom, tolerance) =>
    expectResultant(contacts(3000, 1, { bottom }), { bottom }, tolerance),
  );

  it('give their mean pressure within 10 %, and no load above the last', () => {
    const rows = contacts(6000, 2, {});
    const load = loadOf(table(HEADER, rows));
    const mean = (6000 * 500) / (TURN * R * 0.8 * H);
    for (const t of [1, 2.5, 4])
      expect(Math.abs(load.at(8, t).normal / mean - (1 + 0.5 * Math.cos(t - 1)))).toBeLessThan(0.1);
    expect(load.at(18, 0).normal).toBe(0);
    expect(load.notes()).toMatch(/scope\/table-noise.*would pass for noise/);
  });

  it('are refused if they act on the particles, until the file says so', () => {
    const rows = contacts(200, 1, {});
    const reversed = table(
      HEADER,
      rows.map((row) => row.map((one, i) => (i < 3 ? one : -one))),
    );
    expect(refusal(reversed)).toMatch(/inwards.*reversed: true/);
    expect(loadOf(reversed, 'reversed: true').at(5, 1)).toEqual(loadOf(table(HEADER, rows)).at(5, 1));
  });

  it('are refused if they miss the shell, and say which are left out', () => {
    const rows = contacts(200, 1, {});
    expect(refusal(table(HEADER, rows), 'origin: { x: 1 m }')).toMatch(
      /line \d+: The point is .* from the shell.*origin/,
    );
    expect(refusal(table(HEADER.replaceAll(' (N)', ''), rows))).toMatch(/force in x has no unit/);
    const load = loadOf(table(HEADER, [...rows, [1, 0, 0, 0, 0, -900], [1, 0, 9, 9000, 0, 0]]));
    expect(load.parts).toEqual(['wall']);
    expect(load.notes()).toMatch(/scope\/stray-points: 1 point .* line 203.*on the floor are not used: 1/s);
  });
});
