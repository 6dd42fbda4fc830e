import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loads } from '../../src/api/loads';
import { readSilo as readPublic } from '../../src/api/silo';
import { withTableFile, withTables } from '../../src/input/edit/inline-tables';
import { readSilo } from '../../src/input/read';
import { planOf } from '../../src/loads/plan';
import { noteText } from '../../src/notes/note';
import { problemsOf, siloText, siloWith } from './silo-text';

const fileWith = (keys = '') =>
  siloText({ loads: `{ settlement: { survey: { file: s.csv${keys && ', '}${keys} } } }` });
const siloOf = (csv, keys) => readSilo(fileWith(keys), { 's.csv': csv });
const refusal = (csv, keys) =>
  problemsOf(() => siloOf(csv, keys))
    .map(({ place, cause, remedy }) => `${place}: ${cause} ${remedy}`)
    .join('\n');
const notesOf = (silo, language) =>
  planOf(silo)
    .cases.find(({ id }) => id === 'settlement/imposed')
    .notes.map((one) => `${one.id}: ${noteText(one, language)}`)
    .join('\n');

const ANGLES = [5, 40, 88, 130, 170, 215, 250, 290, 325];
/** In millimetres. */
const sunk = (theta) => 12 + 5 * Math.cos(theta) - 2 * Math.sin(theta) + 3 * Math.sin(2 * theta);
const rows = (row, angles = ANGLES) => angles.map((angle) => `${row(angle, (angle * Math.PI) / 180)}\n`).join('');
const HEADER = 'angle (deg),settlement (mm)\n';
const PLAIN = HEADER + rows((angle, theta) => `${angle},${sunk(theta).toFixed(5)}`);
const onFoot = (x, y) => rows((_, theta) => [x + 3 * Math.cos(theta), y + 3 * Math.sin(theta), sunk(theta)]);

describe('a settlement survey', () => {
  it.each([
    ['by angle', PLAIN],
    [
      'in Spanish',
      `Nivelación\n\nPunto;Ángulo [°];Asiento [cm]\n${rows((a, t) => `P${a};${a};${(sunk(t) / 10).toFixed(6).replace('.', ',')}`)}`,
    ],
    [
      'in radians, with its units in the keys',
      `theta\tsettlement\n${rows((_, t) => `${t - 2 * Math.PI}\t${sunk(t)}`)}`,
      'units: { angle: rad, reading: mm }',
    ],
    [
      'by coordinates',
      `x (m),y (m),settlement (mm)\n${onFoot(440000, 4470000)}`,
      'origin: { x: 440000 m, y: 4470000 m }',
    ],
  ])('is read %s', (_, csv, keys) => {
    const { series } = siloOf(csv, keys).loads.settlement;
    [
      [12, 0],
      [5, -2],
      [0, 3],
      [0, 0],
    ].forEach(([cos, sin], n) => {
      expect(1e3 * series[n].cos).toBeCloseTo(cos, 2);
      expect(1e3 * series[n].sin).toBeCloseTo(sin, 2);
    });
  });

  it('takes levels as positive upwards', () => {
    const silo = siloOf(`angle (deg),level (m)\n${rows((a, t) => `${a},${(102 - sunk(t) / 1e3).toFixed(7)}`)}`);
    expect(1e3 * silo.loads.settlement.series[2].sin).toBeCloseTo(3, 2);
    expect(notesOf(silo)).toContain('settlement/from-levels');
  });

  it.each([
    [
      PLAIN.replace('settlement', 'displacement'),
      '',
      /s.csv, line 1: No header names an angle and a settlement.*downwards/,
    ],
    [PLAIN.replace(' (mm)', ''), '', /settlement has no unit.*settlement \(mm\).*reading: mm/],
    [PLAIN.replace('(mm)', '(m)'), '', /line \d+: The point settles by.*unit/],
    [PLAIN.replace('(deg)', '(rad)'), '', /more than a turn/],
    [`${PLAIN}12,\n`, '', /line 11: The settlement is missing. Fill the cell, or remove/],
    [`${HEADER}0,1.250\n120,1.250\n240,2\n`, '', /decimals or thousands/],
    [`${HEADER}0,1\n60,2\n120,1\n`, '', /no angle from 120 deg round to 360 deg/],
    [HEADER, '', /No rows/],
    [`x (m),y (m),settlement (mm)\n${onFoot(1, 0)}`, '', /from the axis.*origin/],
    [PLAIN, 'harmonics: 9', /survey.harmonics: .*above 4. Give at most 4/],
  ])('is refused with its place, cause and remedy: %#', (csv, keys, expected) => {
    expect(refusal(csv, keys)).toMatch(expected);
  });

  it('excludes readings', () => {
    const both = '{ settlement: { readings: [1 mm, 2 mm, 3 mm], survey: { file: s.csv } } }';
    expect(problemsOf(() => siloWith({ loads: both }))[0].cause).toMatch(/either readings or a survey/);
  });

  it('says what was kept and left out, and where it has gaps', () => {
    const angles = Array.from({ length: 150 }, (_, i) => 2 * i);
    const silo = siloOf(
      HEADER + rows((a, t) => `${a},${(sunk(t) + 2 * Math.cos(7 * t)).toFixed(4)}`, angles),
      'harmonics: 3',
    );
    expect(notesOf(silo)).toMatch(
      /harmonics: 2–3. The file sets.*left out is 7.*no reading from 298 deg round to 0 deg/s,
    );
    expect(notesOf(silo)).toMatch(/scope\/settlement-gap.*scope\/settlement-residual/s);
    expect(notesOf(silo, 'es')).toContain('no tiene lecturas de 298 deg a 0 deg');
  });

  it('gives a program its fit, and a tilted silo its leaning weight', () => {
    const { settlement, cases } = loads(readPublic(fileWith(), { files: { 's.csv': PLAIN } }));
    expect(settlement.readings).toHaveLength(9);
    expect(settlement.residual).toBeLessThan(1e-5);
    expect(cases.find(({ id }) => id === 'settlement/tilt-full').why).toContain(
      `1 in ${Math.round(3003 / Math.hypot(5, 2))}`,
    );
  });

  it('is the same inline, or dropped on a file', () => {
    const expected = siloOf(PLAIN).loads.settlement;
    expect(readSilo(withTables(fileWith(), { 's.csv': PLAIN })).loads.settlement).toEqual(expected);
    for (const text of [siloText(), fileWith(), siloText({ loads: '{ settlement: 5 mm }' })]) {
      const dropped = withTableFile(text, 'other.csv', PLAIN);
      expect(dropped.id).toBe('settlement/imposed');
      expect(readSilo(dropped.text).loads.settlement).toEqual(expected);
    }
  });

  it('is read to finite numbers or refused, whatever is typed into it', () => {
    const piece = fc.constantFrom('', ',', '\n', ';', '"', '-', '1e9', '0', '.', 'x', ' mm', '360');
    fc.assert(
      fc.property(fc.nat(PLAIN.length), fc.nat(60), piece, (at, length, typed) => {
        problemsOf(() => {
          const silo = siloOf(PLAIN.slice(0, at) + typed + PLAIN.slice(at + length));
          expect(JSON.stringify(silo.loads.settlement) + notesOf(silo)).not.toMatch(/null|NaN|undefined/);
        });
      }),
      { seed: 16, numRuns: 100 },
    );
  });
});

it('warns of readings whose shortest waves bend the foot most', () => {
  const withZigzag = (size) => {
    const readings = Array.from(
      { length: 72 },
      (_, i) => `${(sunk((i * Math.PI) / 36) + size * (-1) ** i).toFixed(4)} mm`,
    );
    return notesOf(siloWith({ loads: `{ settlement: { readings: [${readings.join(', ')}] } }` }));
  };
  expect(withZigzag(0.1)).toContain('rough-readings');
  expect(withZigzag(0)).not.toContain('rough-readings');
});
