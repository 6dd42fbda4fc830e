// What the form says of the keys of a silo's condition.
import { messages } from '../../../src/notes/text';

export const CONDITION_LABELS = messages('key', {
  condition: ['Condition', 'Estado'],
  dents: ['Dent', 'Abolladura'],
  'dents.all': ['Dents', 'Abolladuras'],
  'dents.at': ["Centre's height", 'Cota del centro'],
  'dents.depth': ['Depth, inwards', 'Profundidad, hacia dentro'],
  outOfRoundness: ['Out-of-roundness', 'Ovalización'],
  difference: ['Difference of diameters', 'Diferencia de diámetros'],
  atFoot: ['The same at the foot', 'La misma en el pie'],
  'outOfRoundness.angle': ['Longest diameter at', 'Diámetro mayor en'],
  lean: ['Lean', 'Desplome'],
  'lean.offset': ['Offset of the top', 'Desplazamiento en coronación'],
  'lean.angle': ['Towards', 'Hacia'],
  survey: ['Survey or scan', 'Levantamiento o escaneo'],
  fitted: ['Fitted surface', 'Superficie ajustada'],
  'survey.foot': ['Height of the foot in it', 'Cota del pie en él'],
  zeroAngle: ['Angle of θ = 0 in it', 'Ángulo de θ = 0 en él'],
  'units.length': ['Of lengths', 'De longitudes'],
  'units.thickness': ['Of thicknesses', 'De espesores'],
  patches: ['Corroded patch', 'Zona corroída'],
  'patches.all': ['Corroded patches', 'Zonas corroídas'],
  'patches.at': ["Centre's height or radius", 'Cota o radio del centro'],
  'patches.loss': ['Thickness lost', 'Espesor perdido'],
  'patches.thickness': ['or thickness left', 'o espesor restante'],
  'condition.readings': ['Thickness readings', 'Lecturas de espesor'],
});

/** Keys of which a section takes only one. */
export const CONDITION_RIVALS = {
  patches: [['loss'], ['thickness']],
  survey: [['file'], ['text'], ['fitted']],
  'condition.readings': [['file'], ['text']],
};

/** Those that are shown before "More" is pressed. */
export const CONDITION_COMMON =
  'dents outOfRoundness lean survey patches patches.width patches.loss condition.readings survey.file survey.foot readings.file';
