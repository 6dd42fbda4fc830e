// What the fit of a settlement survey kept and left out: its derivation, and its notes.
import { greatest } from 'd3-array';
import type { SettlementSurvey } from '../../model/actions';
import { note, type Note } from '../../notes/note';
import { DEGREE, wrapPositive } from '../../numerics/angles';
import { amplitudeOf } from '../../numerics/fourier-fit';
import { GIVEN, type Derivation } from '../derivation';
import { LoadSheet } from '../load-sheet';

/** The derivation lists this many harmonics, the largest. */
const LISTED = 12;
/** A dip as wide as this could strain the shell as much as all the rest. */
const WIDE_GAP = 30 * DEGREE;
const GAPS_NAMED = 6;

const farthestIn = ({ readings }: SettlementSurvey): SettlementSurvey['readings'][number] =>
  greatest(readings, ({ residual }) => Math.abs(residual)) ?? readings[0];

/** The highest harmonic whose slope is over a hundredth of the steepest's. Zero if there is only a tilt. */
export function strainingWaves({ series }: SettlementSurvey): number {
  const waves = series.slice(2);
  const slopes = waves.map((wave) => wave.n * amplitudeOf(wave));
  return waves.findLast((_, i) => slopes[i] > 0.01 * Math.max(...slopes))?.n ?? 0;
}

export function surveyDerivation(survey: SettlementSurvey): Derivation {
  const { readings, residual, dropped } = survey;
  const [uniform, tilt, ...waves] = survey.series;
  const all = new LoadSheet();
  all.under(GIVEN).given('N', 'settlement/step/readings', readings.length);
  const sheet = all.under(note('settlement/least-squares'));
  sheet.given('u_0', 'settlement/step/uniform', uniform.cos, 'displacement');
  sheet.given('u_1', 'settlement/step/tilt', amplitudeOf(tilt), 'displacement');
  sheet.given('θ_1', 'settlement/step/tilt-direction', wrapPositive(Math.atan2(tilt.sin, tilt.cos)), 'angle');
  const largest = waves.toSorted((a, b) => amplitudeOf(b) - amplitudeOf(a)).slice(0, LISTED);
  for (const wave of waves.filter((one) => largest.includes(one)))
    sheet.given(`u_${wave.n}`, note('settlement/step/harmonic', { n: wave.n }), amplitudeOf(wave), 'displacement');
  if (dropped) sheet.given('', note('settlement/step/dropped', { n: dropped.n }), dropped.amplitude, 'displacement');
  sheet.given('', 'settlement/step/residual', residual, 'displacement');
  const farthest = farthestIn(survey);
  sheet.given('', note('settlement/step/farthest', { angle: farthest.angle }), farthest.residual, 'displacement');
  return { title: note('settlement/heading/survey'), steps: all.steps };
}

export function surveyNotes(survey: SettlementSurvey): Note[] {
  const { readings, series, chosenBy, highest, residual, dropped, misfit, scattered, gaps } = survey;
  const widest = gaps.toSorted((a, b) => b.width - a.width).slice(0, GAPS_NAMED);
  const arcs = widest.map(({ from, width }) => [from, wrapPositive(from + width)]);
  const farthest = farthestIn(survey);
  return [
    note('settlement/fitted', { count: readings.length, kept: series.slice(2).map(({ n }) => n), chosenBy, highest }),
    note('settlement/left-out', { residual, farthest: farthest.residual, angle: farthest.angle, ...dropped }),
    gaps.length > 0 && note('settlement/gaps', { arcs, more: gaps.length - widest.length }),
    gaps.length > 0 && widest[0].width >= WIDE_GAP && note('scope/settlement-gap', { arc: arcs[0] }),
    (misfit || scattered) && note('scope/settlement-residual', misfit ?? { residual }),
    ...survey.notes,
  ].filter((one) => one !== false);
}
