// What the form knows of the keys of pressure tables and of the settlement.
import type { Value } from '../../../src/input/edit/yaml-data';
import { rounded } from './quantities';
import type { Sketch } from './sketch';

export const TABLE_LABELS = {
  settlement: ['Settlement', 'Asiento'],
  'settlement.keys': ['Settlement by readings', 'Asiento por lecturas'],
  readings: ['Readings', 'Lecturas'],
  table: ['Table', 'Tabla'],
  depthFrom: ['Height of depth 0', 'Cota de profundidad 0'],
  mirror: ['Plane of symmetry', 'Plano de simetría'],
  beyond: ['Beyond its ends', 'Fuera de sus extremos'],
} as const;

export const TABLE_COMMON = 'table';

export const TABLE_RIVALS = {
  table: [['file'], ['text']],
};

export const TABLE_STARTS: Record<string, (sketch: Sketch) => Value> = {
  'settlement.keys': () => ({ readings: ['0 mm', '4 mm', '9 mm', '3 mm'] }),
  table: ({ height }) => ({ text: `height (m),normal (kPa)\n0,10\n${rounded(height, 6)},0\n` }),
};
