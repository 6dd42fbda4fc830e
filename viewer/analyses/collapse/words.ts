// The words of the collapse section. Those of its results are the command's.
import { messages } from '../../../src/notes/text';

export const COLLAPSE = messages('collapse-view', {
  name: ['Collapse', 'Colapso'],
  lead: [
    'Raises the whole of the case until the silo can carry no more.',
    'Aumenta toda la hipótesis hasta que el silo no soporta más carga.',
  ],
  caseToRaise: ['Load to raise', 'Carga que aumentar'],
  all: ['All four', 'Los cuatro'],
  hardening: ['Hardening, in GMNA and GMNIA', 'Endurecimiento, en GMNA y GMNIA'],
  modulus: ['Tangent modulus', 'Módulo tangente'],
  start: ['Find the collapse load', 'Calcular la carga de colapso'],
  collapseOf: ['Collapse of {id}', 'Colapso de {id}'],
  hardened: ['{name} with hardening', '{name} con endurecimiento'],
  underWay: [
    '{name}, path {count}: {unknowns} unknowns. Imperfection: {shape}.',
    '{name}, trayectoria {count}: {unknowns} incógnitas. Imperfección: {shape}.',
  ],
  running: ['running', 'en curso'],
  cancelled: ['cancelled', 'cancelado'],
  refused: ['refused', 'rechazado'],
  failed: ['failed', 'fallido'],
  noResult: ['No result: {reason}', 'Sin resultado: {reason}'],
  unfinished: [
    'NO RESULT: the analysis did not finish. The path drawn is only the last that it tried, and gives no resistance.',
    'SIN RESULTADO: el análisis no ha terminado. La trayectoria dibujada es solo la última que probó, y no da ninguna resistencia.',
  ],
  outcomes: ['Greatest load factors', 'Mayores factores de carga'],
  whole: ['Show the whole of every path', 'Ver enteras todas las trayectorias'],
  showMode: ['Show the collapse mode', 'Ver el modo de colapso'],
  modeName: ['Collapse mode of {id}, {name}', 'Modo de colapso de {id}, {name}'],
  stepName: ['{id} × {factor}, {name}', '{id} × {factor}, {name}'],
  stepTitle: ['{name}: {id} at a load factor of {factor}', '{name}: {id} con un factor de carga de {factor}'],
  strain: ['Plastic strain', 'Deformación plástica'],
  strainOf: ['plastic strain {strain}', 'deformación plástica {strain}'],
  through: ['Equivalent, greatest through the plate', 'Equivalente, máxima en el espesor'],
  elastic: ['not yielded', 'sin plastificar'],
  mechanism: [
    'Near the plastic limit, MNA’s strains and displacements grow without bound. They show the mechanism, and their size means nothing.',
    'Cerca del límite plástico, las deformaciones y los desplazamientos del MNA crecen sin límite. Muestran el mecanismo, y su magnitud no significa nada.',
  ],
  yielded: ['Yielded: {members}', 'Han plastificado: {members}'],
  limits: [
    'A collapse step has contours of plastic strain, forces and displacements only. Stresses found as N/t ± 6M/t² are wrong once a plate yields.',
    'Un paso de colapso solo tiene mapas de deformación plástica, esfuerzos y desplazamientos. Las tensiones N/t ± 6M/t² son erróneas cuando la chapa plastifica.',
  ],
});
