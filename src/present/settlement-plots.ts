// A settlement survey against its series, and the residual.
import { extent, groups, range } from 'd3-array';
import type { SettlementSurvey } from '../model/actions';
import { messages, type Voice } from '../notes/text';
import { DEGREE, wrapSigned } from '../numerics/angles';
import { seriesAt } from '../numerics/fourier-fit';
import type { Plot, Series, Trace } from './plot';

export const SURVEY_TEXTS = messages('settlement-plot', {
  survey: ['Settlement survey', 'Nivelación de asientos'],
  waves: ['Settlement less the tilted plane', 'Asiento menos el plano inclinado'],
  residual: ['Residual', 'Residuo'],
  readings: ['Readings', 'Lecturas'],
  series: ['Fitted series', 'Serie ajustada'],
  caption: [
    'The survey without its uniform part and its tilt, and what the series leaves out. Downwards is positive. Dense readings show as the band between the least and the greatest.',
    'La nivelación sin su parte uniforme ni su inclinación, y lo que la serie descarta. Positivo hacia abajo. Las lecturas densas se muestran como la banda entre la menor y la mayor.',
  ],
});

/** More readings than this are drawn as a band, in steps of `BAND`. */
const MOST_DRAWN = 360;
const BAND = 3 * DEGREE;

export function surveyPlots({ readings, series, gaps }: SettlementSurvey, { say, units }: Voice): Plot[] {
  const waves = series.slice(2);
  const measured: Series = { label: say(SURVEY_TEXTS.readings), colour: '#8c8c8c', leading: false };
  const fitted: Series = { label: say(SURVEY_TEXTS.series), colour: '#d55e00', leading: true };
  const { displacement, angle: degrees } = units;

  const ordered = readings.map((one) => ({ ...one, at: wrapSigned(one.angle) })).sort((a, b) => a.at - b.at);
  const gapStarts = gaps.map(({ from }) => wrapSigned(from));
  // No line crosses a gap.
  const stretches = groups(ordered, ({ at }) => gapStarts.filter((start) => start < at).length);
  const banded = readings.length > MOST_DRAWN;
  const tracesOf = (valueOf: (reading: (typeof ordered)[number]) => number): Trace[] =>
    stretches.map(([, own]) => {
      const steps = groups(own, ({ at }) => (banded ? Math.floor(at / BAND) : at)).map(([, near]) => near);
      const bounds = steps.map((near) => extent(near, valueOf).map((value = 0) => value / displacement.size));
      const lower = bounds.map(([least]) => least);
      const values = bounds.map(([, greatest]) => greatest);
      return {
        series: measured,
        at: steps.map((near) => near[near.length >> 1].at / degrees.size),
        values,
        ...(lower.some((least, i) => least < values[i]) && { lower }),
      };
    });
  const round = range(-180, 180.1, 0.25).map((one) => one * DEGREE);
  const curve: Trace = {
    series: fitted,
    at: round.map((theta) => theta / degrees.size),
    values: round.map((theta) => seriesAt(waves, theta) / displacement.size),
  };
  const plotOf = (label: string, traces: Trace[]): Plot => ({
    quantity: { label, unit: displacement.label },
    along: { label: 'θ', unit: degrees.label },
    place: say(SURVEY_TEXTS.survey),
    traces,
  });
  return [
    plotOf(say(SURVEY_TEXTS.waves), [...tracesOf(({ angle, residual }) => seriesAt(waves, angle) + residual), curve]),
    plotOf(say(SURVEY_TEXTS.residual), [
      ...tracesOf(({ residual }) => residual),
      { ...curve, at: [curve.at[0], -curve.at[0]], values: [0, 0] },
    ]),
  ];
}
