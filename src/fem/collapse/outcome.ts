import type { PathPoint } from '../path/outcome';

/** What ended the rise of the load. The last two give no resistance: the load passed its ceiling, or Newton's method failed. */
export const ENDINGS = [
  'plastic limit',
  'limit point',
  'bifurcation',
  'strain limit',
  'rotation limit',
  'none found',
  'diverged',
] as const;
export type Ending = (typeof ENDINGS)[number];

export interface CollapsePoint extends PathPoint {
  /** The greatest equivalent plastic strain. */
  plasticStrain: number;
  /** The greatest rotation of any node, in radians. */
  rotation: number;
}

export interface Collapse {
  ending: Ending;
  /** The greatest load factor. Absent if the ending gives no resistance. */
  factor?: number;
  /** Each is in stable equilibrium, so the last is a little short of the factor. */
  points: CollapsePoint[];
}
