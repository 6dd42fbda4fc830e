// The cases of the other codes: their titles, their reasons, and the headings of their derivations.
import { phrase, type Note } from '../wording';
import { AIMS, STAGES, type Aim, type Stage } from './terms';

export const CODE_CASES_WORDS = {
  'classical/eccentric': phrase<{ rule: Note }>(
    ({ rule }, say) => `eccentric discharge, ${say(rule)}`,
    ({ rule }, say) => `vaciado excéntrico, ${say(rule)}`,
  ),
  'as/title/symmetric': phrase<{ stage: Stage; aim: Aim }>(
    ({ stage, aim }) => `AS 3774 ${stage}, greatest ${AIMS[aim].as}`,
    ({ stage, aim }) => `AS 3774, ${STAGES[stage]}, ${AIMS[aim].most} ${AIMS[aim].es}`,
  ),
  'classical/title': phrase<{ method: string; state: Note }>(
    ({ method, state }, say) => `${method} ${say(state)}`,
    ({ method, state }, say) => `${method}, ${say(state)}`,
  ),
  'aci/title/filling': phrase('ACI 313-97 filling', 'ACI 313-97, llenado'),
  'aci/title/concentric-flow': phrase('ACI 313-97 concentric flow', 'ACI 313-97, flujo concéntrico'),
  'aci/title/homogenising': phrase('ACI 313-97 homogenising', 'ACI 313-97, homogeneización'),
  'as/title/eccentric-discharge': phrase('AS 3774 eccentric discharge', 'AS 3774, vaciado excéntrico'),
  'classical/title/static': phrase('static', 'estado estático'),
  'classical/title/overpressure': phrase('with overpressure', 'con sobrepresión'),
  'classical/title/homogenising': phrase('homogenising', 'homogeneización'),
  'din/title/filling': phrase('DIN 1055-6 filling', 'DIN 1055-6, llenado'),
  'din/title/discharge-substitute-patch': phrase(
    'DIN 1055-6 discharge, with the substitute for the patch',
    'DIN 1055-6, vaciado, con el incremento que sustituye a la carga local',
  ),
  'din/title/discharge': phrase('DIN 1055-6 discharge', 'DIN 1055-6, vaciado'),
  'din/title/discharge-without-substitute': phrase(
    'DIN 1055-6 discharge, without the substitute',
    'DIN 1055-6, vaciado, sin el incremento sustitutivo',
  ),
  'din/title/discharge-patch': phrase('DIN 1055-6 discharge patch', 'DIN 1055-6, carga local de vaciado'),
  'ep433/title/static': phrase('ASAE EP433 static', 'ASAE EP433, estado estático'),
  'ep433/title/emptying': phrase('ASAE EP433 emptying', 'ASAE EP433, vaciado'),
  'as/why/symmetric': phrase<{ stage: Stage; aim: Aim; clause: string }>(
    ({ stage, aim, clause }) =>
      `Every silo is checked in ${stage} with the properties that give the greatest ${AIMS[aim].as} (${clause}).`,
    ({ stage, aim, clause }) =>
      `Todo silo se comprueba en ${STAGES[stage]} con las propiedades pésimas en cuanto a ${AIMS[aim].es} (${clause}).`,
  ),
  'as/why/eccentric': phrase<{ clause: string }>(
    ({ clause }) => `The outlet is more than 0.1 diameters from the axis (${clause}).`,
    ({ clause }) => `La boca de salida dista del eje más de 0.1 diámetros (${clause}).`,
  ),
  'din/why/substitute': phrase<{ clause: string }>(
    ({ clause }) => `The wall is held round at both ends, so a uniform increase replaces the patch (${clause}).`,
    ({ clause }) =>
      `La pared está rigidizada en ambos extremos, así que un incremento uniforme sustituye a la carga local (${clause}).`,
  ),
  'din/why/with-patch': phrase<{ clause: string }>(
    ({ clause }) => `With din/patch it is the alternative to din/discharge (${clause}).`,
    ({ clause }) => `Junto con din/patch es la alternativa a din/discharge (${clause}).`,
  ),
  'din/why/with-symmetric': phrase<{ clause: string }>(
    ({ clause }) => `With din/discharge-symmetric it is the alternative to din/discharge (${clause}).`,
    ({ clause }) => `Junto con din/discharge-symmetric es la alternativa a din/discharge (${clause}).`,
  ),
  'din/why/free-top': phrase<{ clause: string }>(
    ({ clause }) => `The top of the wall is free, so the patch cannot be replaced by a uniform increase (${clause}).`,
    ({ clause }) =>
      `La coronación de la pared es libre, así que la carga local no puede sustituirse por un incremento uniforme (${clause}).`,
  ),
  'aci/why/filling': phrase(
    'Every silo carries the initial pressures of filling (ACI 313-97 4.4.2.1).',
    'Las presiones iniciales de llenado actúan en todo silo (ACI 313-97 4.4.2.1).',
  ),
  'aci/why/flow': phrase(
    'Flow raises the pressures on the wall (ACI 313-97 4.4.2.2) and on the bottom (4.4.3, 4.4.4).',
    'El flujo aumenta las presiones sobre la pared (ACI 313-97 4.4.2.2) y sobre el fondo (4.4.3, 4.4.4).',
  ),
  'aci/why/fluidised': phrase(
    'The solid can be fluidised, and then presses like a liquid of 0.6 times its weight.',
    'El material puede fluidificarse, y entonces empuja como un líquido con 0.6 veces su peso específico.',
  ),
  'as/why/repeated': phrase(
    'Its properties equal those of another set.',
    'Sus propiedades coinciden con las de otro juego.',
  ),
  'classical/why/static': phrase(
    'Every silo carries the static pressures.',
    'Las presiones estáticas actúan en todo silo.',
  ),
  'classical/why/overpressure': phrase(
    'Emptying raises the static pressures by the factors C_d.',
    'El vaciado multiplica las presiones estáticas por los coeficientes C_d.',
  ),
  'classical/why/eccentric': phrase(
    'The outlet is off the axis, which adds a pressure all round the wall.',
    'La boca de salida es excéntrica, lo que añade una presión en todo el perímetro.',
  ),
  'din/why/filling': phrase(
    'Every silo carries the pressures of filling.',
    'Las presiones de llenado actúan en todo silo.',
  ),
  'din/why/discharge': phrase(
    'Discharge raises the pressure and the friction on the wall.',
    'El vaciado aumenta la presión y el rozamiento sobre la pared.',
  ),
  'ep433/title/balanced': phrase(
    'Static pressures, raised to carry the weight',
    'Presiones estáticas, aumentadas hasta soportar el peso',
  ),
  'ep433/why/balanced': phrase<{ factor: number }>(
    ({ factor }) => `The hopper carries its grain only with ${factor.toFixed(2)} times the static pressures.`,
    ({ factor }) => `La tolva solo soporta su grano con ${factor.toFixed(2)} veces las presiones estáticas.`,
  ),
  'ep433/why/static': phrase('Every bin carries the static pressures.', 'Las presiones estáticas actúan en todo silo.'),
  'ep433/why/plug-flow': phrase(
    'The grain moves along the wall in plug flow, which raises the pressure.',
    'El grano desliza sobre la pared en flujo en pistón, lo que aumenta la presión.',
  ),
  'ep433/why/funnel-flow': phrase(
    'The grain is at most two diameters deep and empties in funnel flow, at the static pressures.',
    'La altura de grano no supera dos diámetros y el vaciado es en embudo, con las presiones estáticas.',
  ),
  'as/heading/properties': phrase<{ aim: Aim }>(
    ({ aim }) => `AS 3774, greatest ${AIMS[aim].as}`,
    ({ aim }) => `AS 3774, ${AIMS[aim].most} ${AIMS[aim].es}`,
  ),
  'as/heading/eccentric-discharge': phrase('AS 3774, eccentric discharge', 'AS 3774, vaciado excéntrico'),
};
