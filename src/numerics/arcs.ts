import { TURN } from './angles';

export interface Arc {
  from: number;
  width: number;
}

/** The arcs between neighbouring angles, which ascend within one turn. */
export const arcsOf = (angles: readonly number[]): Arc[] =>
  angles.map((from, i) => ({ from, width: (angles[i + 1] ?? angles[0] + TURN) - from }));
