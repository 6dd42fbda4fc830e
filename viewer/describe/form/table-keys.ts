// What the form knows of the keys of pressure tables and of the settlement.
import type { Value } from '../../../src/input/edit/yaml-data';
import { rounded } from './quantities';
import type { Sketch } from './sketch';

export const TABLE_LABELS = {
  settlement: ['Settlement', 'Asiento'],
  'settlement.keys': ['Settlement by readings', 'Asiento por lecturas'],
  readings: ['Readings', 'Lecturas'],
  'settlement.survey': ['Survey', 'Nivelación'],
  'settlement.survey.units.reading': ['Settlement or level', 'Asiento o cota'],
  'settlement.survey.units.position': ['x and y', 'x e y'],
  'settlement.survey.accuracy': ['Error of a reading', 'Error de una lectura'],
  'settlement.survey.harmonics': ['Highest harmonic', 'Armónico más alto'],
  origin: ["The axis, in the table's coordinates", 'El eje, en coordenadas de la tabla'],
  'origin.x': ['x', 'x'],
  'origin.y': ['y', 'y'],
  table: ['Table', 'Tabla'],
  'origin.z': ['z', 'z'],
  'units.force': ['Force', 'Fuerza'],
  scattered: ['Scattered points', 'Puntos dispersos'],
  'table.smooth': ['Smooth their noise', 'Suavizar su ruido'],
  reversed: ['Forces are on the particles', 'Fuerzas sobre las partículas'],
  depthFrom: ['Height of depth 0', 'Cota de profundidad 0'],
  mirror: ['Plane of symmetry', 'Plano de simetría'],
  beyond: ['Beyond its ends', 'Fuera de sus extremos'],
} as const;

export const TABLE_COMMON =
  'table settlement.readings settlement.survey accuracy harmonics units.reading origin.x origin.y origin.z';

export const TABLE_RIVALS = {
  table: [['file'], ['text']],
  settlement: [['readings'], ['survey']],
  'settlement.survey': [['file'], ['text']],
};

export const TABLE_STARTS: Record<string, (sketch: Sketch) => Value> = {
  'settlement.keys': () => ({ readings: ['0 mm', '4 mm', '9 mm', '3 mm'] }),
  'settlement.survey': () => ({ text: 'angle (deg),settlement (mm)\n0,0\n90,4\n180,9\n270,3\n' }),
  table: ({ height }) => ({ text: `height (m),normal (kPa)\n0,10\n${rounded(height, 6)},0\n` }),
};
