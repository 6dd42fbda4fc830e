// The words of the chapters on loads and combinations.
import { phrase, type Note } from '../../notes/wording';
import { angleText } from '../numbers';

export const LOADS = {
  'loads/pressures-along': phrase<{ part: Note; angle: number }>(
    ({ part, angle }, say) => `Pressures of the solid, ${say(part)}, along θ = ${angleText(angle)}`,
    ({ part, angle }, say) => `Presiones del material, ${say(part)}, en θ = ${angleText(angle)}`,
  ),
  'loads/heights-tried': phrase<{ count: number }>(
    ({ count }) => `It is tried at ${count} heights.`,
    ({ count }) => `Se prueba a ${count} alturas.`,
  ),
  'loads/normal-pressure': phrase('Normal pressure', 'Presión normal'),
  'loads/friction': phrase('Friction', 'Rozamiento'),
  'loads/quantity': phrase('Quantity', 'Magnitud'),
  'loads/formula': phrase('Formula', 'Fórmula'),
  'loads/source': phrase('Source', 'Referencia'),
  'loads/lead': phrase(
    'Values are characteristic, in kN and m. An angle that stands alone in a formula counts in radians. Depths run down from the equivalent surface. Normal pressure is positive outwards, and friction downwards. A source marked "choice" is a decision of the program where the code is silent.',
    'Los valores son característicos, en kN y m. Un ángulo suelto en una fórmula se toma en radianes. Las profundidades se miden desde la superficie equivalente. La presión normal es positiva hacia fuera, y el rozamiento hacia abajo. «Criterio propio» señala una decisión del programa donde la norma no se pronuncia.',
  ),
  'loads/load-cases': phrase('Load cases', 'Hipótesis de carga'),
  'loads/load': phrase('Load', 'Acción'),
  'loads/why-applies': phrase('Why it applies', 'Motivo'),
  'loads/solid-round-wall': phrase(
    'Pressures of the solid round the wall, at the height where each varies most',
    'Presiones del material en el perímetro de la pared, a la cota donde más varía cada una',
  ),
  'loads/others-round-wall': phrase(
    'Other pressures round the wall, at the height where each varies most',
    'Otras presiones en el perímetro de la pared, a la cota donde más varía cada una',
  ),

  'kind/weight': phrase('Self-weight', 'Peso propio'),
  'kind/solid': phrase('Stored solid', 'Material'),
  'kind/imposed': phrase('Live load', 'Sobrecarga'),
  'kind/thermal': phrase('Temperature', 'Temperatura'),
  'kind/prestress': phrase('Prestress', 'Pretensado'),
  'kind/settlement': phrase('Settlement', 'Asiento'),
  'kind/tilt': phrase('Tilt', 'Inclinación'),
  'kind/gas': phrase('Gas', 'Gas'),
  'kind/snow': phrase('Snow', 'Nieve'),
  'kind/wind': phrase('Wind', 'Viento'),
  'kind/earthquake': phrase('Earthquake', 'Sismo'),

  'combinations/lead': phrase(
    'Each row stands for the combinations that share its factors, partial and combination factors multiplied. They differ in the state of the solid, or in the case taken for an action. Loads of free direction are turned to their worst.',
    'Cada fila agrupa las combinaciones con los mismos coeficientes, producto del parcial y del de simultaneidad. Difieren en el estado del material o en la hipótesis tomada para una acción. Las cargas de dirección libre se giran a la más desfavorable.',
  ),
  'combinations/factors-ultimate': phrase(
    'Factors at the ultimate limit state',
    'Coeficientes en estado límite último',
  ),
  'combinations/factors-service': phrase('Factors in service', 'Coeficientes en estado límite de servicio'),
  'combinations/states-solid': phrase('States of the solid', 'Estados del material almacenado'),
  'combinations/governing': phrase('Combinations that govern a check', 'Combinaciones determinantes'),
  'combinations/cases-factors-id': phrase(
    'Cases and factors, and the id of the combination',
    'Hipótesis y coeficientes, e identificador de la combinación',
  ),
  'combinations/checks': phrase('Checks', 'Comprobaciones'),
};
