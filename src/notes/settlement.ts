// The notes of a settlement's readings and surveys.
import { showArc, showBearing } from './arcs';
import { allOf, figures } from './format';
import { phrase, remark, scope } from './wording';

const mm = (length: number): string => `${figures(Number((1000 * length).toFixed(3)), 2)} mm`;

/** Such as 2–5, 8. */
function runsOf(numbers: readonly number[]): string {
  const firsts = numbers.filter((n) => !numbers.includes(n - 1));
  const lasts = numbers.filter((n) => !numbers.includes(n + 1));
  return firsts.map((first, i) => (first === lasts[i] ? first : `${first}–${lasts[i]}`)).join(', ');
}

const CHOSEN = {
  en: {
    data: (highest: number) => `No other up to ${highest} stands out of the noise.`,
    file: () => 'The file sets the highest.',
    all: () =>
      "The readings are too few to tell noise from waves, so none is taken for noise. Give the survey's accuracy to do so.",
  },
  es: {
    data: (highest: number) => `Ningún otro hasta el ${highest} destaca sobre el ruido.`,
    file: () => 'El archivo fija el más alto.',
    all: () =>
      'Hay muy pocas lecturas para distinguir el ruido de las ondas, y ninguna se toma por ruido. Para ello, indique accuracy.',
  },
};

export const SETTLEMENT_NOTES = {
  'settlement/fitted': remark<{ count: number; kept: number[]; chosenBy: keyof typeof CHOSEN.en; highest: number }>(
    ({ count, kept, chosenBy, highest }) =>
      `The survey's ${count} readings are fitted by a uniform part, a tilt and ${kept.length > 0 ? `these harmonics: ${runsOf(kept)}` : 'no higher harmonic'}. ${CHOSEN.en[chosenBy](highest)}`,
    ({ count, kept, chosenBy, highest }) =>
      `Las ${count} lecturas de la nivelación se ajustan con una parte uniforme, una inclinación y ${kept.length > 0 ? `estos armónicos: ${runsOf(kept)}` : 'ningún armónico superior'}. ${CHOSEN.es[chosenBy](highest)}`,
  ),
  'settlement/left-out': remark<{ residual: number; farthest: number; angle: number; n?: number; amplitude?: number }>(
    ({ residual, farthest, angle, n, amplitude = 0 }) =>
      `The residual is not imposed. Its root mean square is ${mm(residual)}, and it reaches ${mm(farthest)} at ${showBearing(angle)}.${n ? ` The largest harmonic left out is ${n}, of ${mm(amplitude)}.` : ''}`,
    ({ residual, farthest, angle, n, amplitude = 0 }) =>
      `El residuo no se impone. Su media cuadrática es ${mm(residual)}, y alcanza ${mm(farthest)} a ${showBearing(angle)}.${n ? ` El mayor armónico descartado es el ${n}, de ${mm(amplitude)}.` : ''}`,
  ),
  'settlement/gaps': remark<{ arcs: number[][]; more: number }>(
    ({ arcs, more }) =>
      `The survey has no reading ${allOf([...arcs.map((arc) => showArc(arc, 'en')), ...(more > 0 ? [`in ${more} narrower gaps`] : [])], 'en')}. The series bridges that.`,
    ({ arcs, more }) =>
      `La nivelación no tiene lecturas ${allOf([...arcs.map((arc) => showArc(arc, 'es')), ...(more > 0 ? [`en otros ${more} huecos menores`] : [])], 'es')}. La serie lo salva.`,
  ),
  'settlement/from-levels': remark(
    'The survey gives levels. Their mean is taken as no settlement, and the foot as having been built level.',
    'La nivelación da cotas. Su media se toma como asiento nulo, y se supone que la base se construyó nivelada.',
  ),
  'settlement/rough-readings': remark(
    'The series passes through every reading, and its shortest waves bend the foot most. If those are errors of reading, give a survey instead, which is fitted.',
    'La serie pasa por todas las lecturas, y sus ondas más cortas son las que más curvan la base. Si son errores de lectura, indique «survey», que se ajusta.',
  ),
  'scope/settlement-gap': scope<{ arc: number[] }>(
    { en: 'a wide gap in the settlement survey', es: 'un hueco amplio en la nivelación' },
    ({ arc }) => `The settlement is unknown ${showArc(arc, 'en')}, where a dip would go unseen. Add readings there.`,
    ({ arc }) =>
      `Se desconoce el asiento ${showArc(arc, 'es')}, donde no se vería un hundimiento local. Añada lecturas ahí.`,
  ),
  'scope/settlement-residual': scope<{ residual: number; angle?: number }>(
    { en: 'settlement that the fit leaves out', es: 'un asiento que el ajuste descarta' },
    ({ residual, angle }) =>
      angle === undefined
        ? `The readings scatter by ${mm(residual)} about the series, more than their error explains. Give the survey's accuracy if that is noise, or else more harmonics or closer readings.`
        : `Near ${showBearing(angle)} the readings depart from the series by ${mm(residual)}, which noise does not explain. Remove them if they are wrong, or else give more harmonics or closer readings.`,
    ({ residual, angle }) =>
      angle === undefined
        ? `Las lecturas se dispersan ${mm(residual)} respecto a la serie, más de lo que explica su error. Indique accuracy si es ruido, o bien más armónicos o lecturas más juntas.`
        : `Cerca de ${showBearing(angle)} las lecturas se apartan ${mm(residual)} de la serie, y el ruido no lo explica. Quítelas si son erróneas, o bien indique más armónicos o lecturas más juntas.`,
  ),

  'settlement/heading/survey': phrase('Settlement survey', 'Nivelación de asientos'),
  'settlement/least-squares': phrase('least squares', 'mínimos cuadrados'),
  'settlement/step/readings': phrase('Readings', 'Lecturas'),
  'settlement/step/uniform': phrase('Uniform part', 'Parte uniforme'),
  'settlement/step/tilt': phrase('Tilt, as a settlement of the low side', 'Inclinación, como asiento del lado bajo'),
  'settlement/step/tilt-direction': phrase('Direction of the low side', 'Dirección del lado bajo'),
  'settlement/step/harmonic': phrase<{ n: number }>(
    ({ n }) => `Amplitude of harmonic ${n}`,
    ({ n }) => `Amplitud del armónico ${n}`,
  ),
  'settlement/step/dropped': phrase<{ n: number }>(
    ({ n }) => `Largest harmonic left out, ${n}`,
    ({ n }) => `Mayor armónico descartado, ${n}`,
  ),
  'settlement/step/residual': phrase('Residual, root mean square', 'Residuo, media cuadrática'),
  'settlement/step/farthest': phrase<{ angle: number }>(
    ({ angle }) => `Largest residual, at ${showBearing(angle)}`,
    ({ angle }) => `Mayor residuo, a ${showBearing(angle)}`,
  ),
};
