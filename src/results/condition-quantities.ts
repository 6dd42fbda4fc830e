// What can be read at a point of a silo as it stands, whatever its load.
import type { Quantity } from './quantities';

export const DEVIATION: Quantity = {
  id: 'condition.deviation',
  label: 'Measured deviation',
  dimension: 'displacement',
  signed: true,
  linear: false,
  of: (_, __, { deviation = 0 }) => deviation,
};

export const THICKNESS_LEFT: Quantity = {
  id: 'condition.thickness',
  label: 'Remaining thickness',
  dimension: 'displacement',
  signed: false,
  linear: false,
  of: (_, __, { thickness }) => thickness,
};

export const CONDITION_QUANTITIES = [DEVIATION, THICKNESS_LEFT];
