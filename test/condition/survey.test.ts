import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withTables } from '../../src/input/edit/inline-tables';
import { readSilo } from '../../src/input/read';
import { bicubic } from '../../src/model/condition/grid';
import { conditionNotes } from '../../src/model/condition/notes';
import { noteText } from '../../src/notes/note';
import { DEGREE } from '../../src/numerics/angles';
import { binText, binWith, hollow, scanText, surveyOf } from './support';

const MM = 1e-3;
const oval = (_, theta) => 8 * MM * Math.cos(2 * theta - 1);

function worstError({ deviation }, truth) {
  let worst = 0;
  for (let z = 0; z <= 4; z += 0.05)
    for (let theta = 0; theta < 6.28; theta += 0.025)
      worst = Math.max(worst, Math.abs(bicubic(deviation, z, theta) - truth(z, theta)));
  return worst;
}

/** Five rings of twelve points. */
const polarRows = (row) =>
  [0, 1, 2, 3, 4].flatMap((z) => Array.from({ length: 12 }, (_, i) => row(z, 30 * i, oval(z, 30 * i * DEGREE))));
const POLAR = [
  'height (m),angle (deg),radius (m)',
  ...polarRows((z, angle, w) => `${z},${angle},${(2 + w).toFixed(5)}`),
].join('\n');

const notesOn = (rows, rest = '') => conditionNotes(binWith('{ survey: { file: s.csv } }', rest, { 's.csv': rows }));

describe('a scan', () => {
  it('gives its lean and its dent, wherever it stands and whatever ladder is on it', () => {
    const share = fc.integer({ min: -100, max: 100 }).map((value) => value / 100);
    fc.assert(
      fc.property(share, share, share, fc.nat(), (a, b, c, seed) => {
        const truth = (z, theta) => oval(z, theta) + hollow((12 + 8 * c) * MM, 0.15)(z, theta);
        const ladder = (z, theta) => (Math.abs(theta - 4 - a) < 0.12 && z % 0.3 < 0.06 ? 0.17 : 0);
        const lean: [number, number] = [0.01 * a, 0.01 * b];
        const deviation = (z, theta) => truth(z, theta) + ladder(z, theta);
        const survey = surveyOf(
          scanText({ count: 50_000, noise: 0.5 * MM, seed, lean, origin: [5e5 * b, 4e6 * c, 100], deviation }),
          'foot: 100 m',
        );
        expect(Math.hypot(survey.lean[0] - lean[0], survey.lean[1] - lean[1])).toBeLessThan(1e-4);
        expect(worstError(survey, truth)).toBeLessThan(1.5 * MM);
        expect(survey).toMatchObject({ dense: true, gaps: [] });
        expect(survey.strays).toBeGreaterThan(300);
      }),
      { seed: 16, numRuns: 2, endOnFailure: true },
    );
  });

  it('keeps a dent that is deeper than a ladder stands off', () => {
    const survey = surveyOf(scanText({ count: 20_000, deviation: hollow(0.15, 0.35) }));
    expect(survey.strays).toBe(0);
    expect(bicubic(survey.deviation, 2, 1) - bicubic(survey.deviation, 2, 1.7)).toBeCloseTo(-0.15, 2);
  });

  it('says where it has a gap, and where a dent is too sharp to tell from strays, but not where the file has an opening', () => {
    const within = (z, theta, at, angle, half) => Math.abs(z - at) < half && 2 * Math.abs(theta - angle) < half;
    const deviation = (z, theta) =>
      within(z, theta, 1, 2, 0.5) || within(z, theta, 2, 5, 0.25) ? NaN : within(z, theta, 3, 4, 0.08) ? -0.1 : 0;
    const { gaps } = surveyOf(
      scanText({ count: 40_000, deviation }),
      '',
      'openings: [{ at: 2 m, angle: 5 rad, width: 0.5 m, height: 0.5 m }]',
    );
    const near = (values) => values.map((value) => expect.closeTo(value, 0.7));
    expect(gaps).toEqual([
      { heights: near([0.5, 1.5]), angles: near([1.75, 2.25]) },
      { heights: near([2.95, 3.05]), angles: near([3.96, 4.04]) },
    ]);
  });

  it('gives the same shape once it is fitted and put inline', () => {
    const files = { 'scan.xyz': scanText({ count: 12_000, deviation: oval, noise: MM }) };
    const text = binText('\n  survey: { file: scan.xyz, zeroAngle: 10 deg }');
    const alone = withTables(text, files);
    expect(alone).toMatch(/fitted:/);
    expect(readSilo(alone).condition).toEqual(readSilo(text, files).condition);
    expect(() => readSilo(alone.replace('height: 4 m', 'height: 5 m'))).toThrow('no fitted survey of a wall of this');
  });
});

describe('a survey of few points', () => {
  const survey = surveyOf(POLAR);

  it('gives the oval between them, and says that it cannot show a dimple', () => {
    expect(worstError(survey, oval)).toBeLessThan(0.5 * MM);
    expect(
      notesOn(POLAR)
        .map((one) => noteText(one))
        .join(),
    ).toMatch(/too sparse/);
  });

  const cartesian = (z, angle, w) => [Math.cos, Math.sin].map((wave) => ((2 + w) * wave(angle * DEGREE)).toFixed(5));
  it.each([
    [
      'deviations in Spanish',
      [
        'Levantamiento',
        'cota (m);ángulo (°);desviación (mm)',
        ...polarRows((z, a, w) => `${z};${a};${(w / MM).toFixed(2).replace('.', ',')}`),
      ],
      '',
    ],
    [
      'northings first',
      ['Point,Northing,Easting,Elevation', ...polarRows((z, a, w) => `P1,${cartesian(z, a, w).reverse()},${z}`)],
      'units: { length: m }',
    ],
    [
      'no header',
      ['60', ...polarRows((z, a, w) => `${cartesian(z, a, w).join(' ')} ${z} 255`)],
      'units: { length: m }',
    ],
    [
      'other axes',
      ['z (m),angle (deg),r (m)', ...polarRows((z, a, w) => `${z + 7},${a + 40},${(2 + w).toFixed(5)}`)],
      'foot: 7 m, zeroAngle: 40 deg',
    ],
  ])('reads the same with %s', (_, rows, keys) => {
    expect(worstError(surveyOf(rows.join('\n'), keys), (z, theta) => bicubic(survey.deviation, z, theta))).toBeLessThan(
      0.1 * MM,
    );
  });

  it.each([
    [POLAR.replace('height (m)', 'size (m)'), /line 1: No header names x, y and z/],
    [POLAR.replace('radius (m)', 'radius'), /line 1: The radius has no unit/],
    [POLAR.replace('0,60,', '0,sixty,'), /line 4: The angle "sixty" is not a number/],
    [POLAR.replace('0,60,', '0,,'), /line 4: The angle is missing/],
    [POLAR.replace('radius (m)', 'radius (mm)'), /on no upright cylinder of a radius near 2 m/],
    [POLAR.replace(/,[12]\.\d+$/gm, ',2.2'), /radius 2.2 m, and the wall has 2 m/],
    [POLAR.replace(/^\d/gm, '10$&'), /Only 0 of the points.*from 100 m to 104 m.*foot:/],
    [POLAR.replace('height (m)', 'height (mm)'), /too close together to give its axis/],
    [POLAR.replace(/^\d,[23]\d0,.*\n?/gm, ''), /no point on the wall from 18\d deg round to (0|359) deg/],
  ])('is refused with its cause: %#', (rows, message) => {
    expect(() => surveyOf(rows)).toThrow(message);
  });
});
