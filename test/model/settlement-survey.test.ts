import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSilo } from '../../src/input/read';
import { fitSurvey } from '../../src/model/settlement-survey';
import { amplitudeOf, seriesAt } from '../../src/numerics/fourier-fit';
import { findExtremes } from '../../src/results/extremes';
import { quantityOf } from '../../src/results/quantities';
import { siloText } from '../input/silo-text';
import { noiseFrom } from '../support/noise';
import { study } from '../support/study';

const DEG = Math.PI / 180;
/** All in millimetres. */
const ground = (t) => 50 + 20 * Math.cos(t) + 8 * Math.cos(2 * t) + 3 * Math.sin(3 * t) + Math.cos(5 * t);
const dipped = (width, depth) => (t) => ground(t) + depth * Math.exp(-(((t - 3) / (width * DEG)) ** 2));

function surveyOf(shape, count, deviation, { seed = 1, span = 360, first } = {}) {
  const { even, normal } = noiseFrom(seed);
  return Array.from({ length: count }, (_, i) => {
    const angle = DEG * (first === undefined ? span * even() : first + (span * i) / count);
    return { angle, settlement: (shape(angle) + deviation * normal()) / 1e3 };
  });
}
const keptIn = ({ series }) => series.slice(2).map(({ n }) => n);
const errorOf = ({ series }, shape) =>
  Math.max(
    ...Array.from({ length: 720 }, (_, i) => Math.abs(1e3 * seriesAt(series, (i * DEG) / 2) - shape((i * DEG) / 2))),
  );

describe('the fit of a settlement survey', () => {
  it('finds any few waves exactly, at any angles', () => {
    const wave = fc.record({
      n: fc.integer({ min: 2, max: 25 }),
      cos: fc.integer({ min: 1, max: 9 }),
      sin: fc.integer({ min: -9, max: 9 }),
    });
    fc.assert(
      fc.property(fc.uniqueArray(wave, { maxLength: 5, selector: ({ n }) => n }), fc.nat(1000), (waves, seed) => {
        const shape = (t) =>
          waves.reduce((sum, { n, cos, sin }) => sum + cos * Math.cos(n * t) + sin * Math.sin(n * t), 30 * Math.sin(t));
        const fit = fitSurvey(surveyOf(shape, 150, 0, { seed }));
        expect(errorOf(fit, shape)).toBeLessThan(1e-3);
        expect(fit.misfit).toBeUndefined();
      }),
      { seed: 16, numRuns: 25 },
    );
  });

  it('takes noise for a wave in at most a tenth of surveys', () => {
    const fits = Array.from({ length: 100 }, (_, seed) =>
      fitSurvey(surveyOf((t) => 9 * Math.cos(t), 72, 1, { seed, first: 0 })),
    );
    expect(fits.filter((fit) => keptIn(fit).length > 0).length).toBeLessThanOrEqual(10);
    expect(fits.filter(({ misfit }) => misfit).length).toBeLessThanOrEqual(2);
  });

  it('keeps a short wave of a third of the noise, and none of the noise below it', () => {
    const fit = fitSurvey(surveyOf((t) => ground(t) + 0.3 * Math.cos(40 * t), 3000, 1));
    expect(keptIn(fit).filter((n) => n > 8)).toEqual([40]);
    // Four standard errors, each σ √(2/N).
    expect(Math.abs(1e3 * amplitudeOf(fit.series.at(-1)) - 0.3)).toBeLessThan(4 * Math.sqrt(2 / 3000));
    expect(1e3 * fit.residual).toBeCloseTo(1, 1);
  });

  it.each([360, 340])('follows a local dip, with readings over %d°', (span) => {
    expect(errorOf(fitSurvey(surveyOf(dipped(8, 10), 3000, 1, { span })), dipped(8, 10))).toBeLessThan(1.5);
  });

  it('says where a dip is too narrow for the series', () => {
    expect(fitSurvey(surveyOf(dipped(0.5, 8), 3000, 1)).misfit.angle).toBeCloseTo(3, 1);
  });

  it('does not take the steps of rounded readings for waves', () => {
    const fit = fitSurvey(surveyOf((t) => Math.round(10 * Math.cos(2 * t)), 2000, 0));
    expect([keptIn(fit), fit.misfit]).toEqual([[2], undefined]);
  });

  it('keeps all the waves of a few readings, unless their accuracy is given', () => {
    const readings = surveyOf(ground, 12, 0.1, { first: 0 });
    expect(keptIn(fitSurvey(readings))).toEqual([2, 3, 4, 5, 6]);
    expect(keptIn(fitSurvey(readings, { accuracy: 1e-4 }))).not.toContain(6);
  });

  it('finds no shorter wave from readings that repeat the same stations', () => {
    const repeated = [1, 2, 3, 4, 5].flatMap((seed) => surveyOf(ground, 12, 0.3, { seed, first: seed / 100 }));
    expect(fitSurvey(repeated)).toMatchObject({ highest: 6, gaps: [] });
  });

  it('does not put a wide scatter down to noise unasked', () => {
    const readings = surveyOf(ground, 72, 3, { first: 0 });
    expect([fitSurvey(readings).scattered, fitSurvey(readings, { accuracy: 3e-3 }).scattered]).toEqual([true, false]);
  });
});

describe('the stress from a settlement survey', () => {
  const wall = '{ innerDiameter: 20 m, courses: [{ height: 12 m, thickness: 10 mm }], top: free }';
  async function peakUnder(settlement, readings = [], model) {
    const rows = readings.map((one) => `${one.angle},${one.settlement}`);
    const files = { 's.csv': ['angle (rad),settlement (m)', ...rows].join('\n') };
    const silo = readSilo(siloText({ wall, loads: `{ settlement: ${settlement} }` }), files);
    const { cases, segments } = await study(silo, { cases: ['settlement/imposed'], model });
    return findExtremes(cases[0].field, segments, [quantityOf('stress.vonMises')])[0].max.value;
  }
  const SURVEY = '{ survey: { file: s.csv } }';
  const EXACT = '50 mm + 20 mm * cos(theta) + 8 mm * cos(2 * theta) + 3 mm * sin(3 * theta) + 1 mm * cos(5 * theta)';

  it('is within 10 % of that from the true shape, wherever the readings fall', async () => {
    const exact = await peakUnder(EXACT);
    for (const readings of [
      surveyOf(ground, 72, 0.2, { first: 0 }),
      surveyOf(ground, 72, 0.2, { first: 2.5, seed: 2 }),
      surveyOf(ground, 3000, 1),
    ])
      expect(Math.abs((await peakUnder(SURVEY, readings)) / exact - 1)).toBeLessThan(0.1);
  });

  it('is within 5 % of that in the 3D model, though a tilt dwarfs the shortest wave', { tags: 'long' }, async () => {
    const readings = surveyOf((t) => ground(t) + 0.05 * Math.cos(40 * t), 2000, 0.01);
    const exact = await peakUnder(`${EXACT} + 0.05 mm * cos(40 * theta)`);
    expect(Math.abs((await peakUnder(SURVEY, readings, 'shell')) / exact - 1)).toBeLessThan(0.05);
  });
});
