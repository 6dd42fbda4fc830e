// The titles of the chapters, the verdict and the cautions.
import { messages } from '../../notes/text';

export const SUMMARY = messages('summary', {
  utilisation: [
    'The utilisation u is the factor by which the load is too great, rounded up. Above 1 the check fails.',
    'El aprovechamiento u es el factor en que la carga es excesiva, redondeado al alza. Por encima de 1 no cumple.',
  ],
  someRulesRecalled: [
    "Some rules are recalled, and not confirmed against the code's text: the last chapters list them all.",
    'Algunas reglas se citan de memoria, sin cotejar con el texto de la norma: todas se enumeran al final.',
  ],
  ownUnits: [
    'The formulas of the loads and the working of the checks keep their own SI units. So do the names of cases and profiles.',
    'Las fórmulas de las acciones y el desarrollo de las comprobaciones conservan sus unidades del SI, al igual que los nombres de hipótesis y perfiles.',
  ],
  checksMade: ['Checks made', 'Comprobaciones realizadas'],
  no: ['No.', 'N.º'],
  comb: ['Comb.', 'Comb.'],
});

export const CAUTIONS = messages('cautions', {
  linear: [
    'The analysis is on the mid-surface. Unless a check or a note says otherwise, it is linear and elastic, and combinations are sums of load cases.',
    'El análisis se hace sobre la superficie media. Salvo que una comprobación o una nota indiquen otra cosa, es elástico y lineal, y las combinaciones son sumas de hipótesis de carga.',
  ],
  translation: [
    'This translation was made by a language model. Where in doubt, the English report holds.',
    'Esta traducción es obra de un modelo de lenguaje. En caso de duda, prevalece la memoria en inglés.',
  ],
  recalledChecks: [
    "Checks whose rule is recalled, and not confirmed against the code's text",
    'Comprobaciones cuya regla se cita de memoria, sin cotejar con el texto de la norma',
  ],
  recalledLoads: ['Recalled rules of the loads and the model', 'Reglas sin cotejar de las acciones y del modelo'],
  assumptions: ['Assumptions', 'Hipótesis de cálculo'],
});

export const PAGE = messages('page', {
  verdict: ['Verdict', 'Dictamen'],
  inputsDefaults: ['Inputs and defaults', 'Datos y valores por defecto'],
  loads: ['Loads', 'Acciones'],
  combinations: ['Combinations', 'Combinaciones'],
  meshEquilibrium: ['Mesh and equilibrium', 'Malla y equilibrio'],
  contoursDiagrams: ['Contours and diagrams', 'Isovalores y diagramas'],
  checks: ['The checks in full', 'Desarrollo de las comprobaciones'],
  reinforcementAnchorage: ['Reinforcement and anchorage', 'Armaduras y anclajes'],
  takeOff: ['Take-off', 'Mediciones'],
  cautions: ['Recalled rules, scope and assumptions', 'Reglas sin cotejar, alcance e hipótesis'],
  siloFile: ['The silo file', 'Archivo del silo'],
  calculationReport: ['Calculation report', 'Memoria de cálculo'],
});
