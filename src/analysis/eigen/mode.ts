import type { Eigenpairs } from '../../sparse/eigen/lowest';
import type { Solution } from '../solution';

export interface Mode {
  /** A load factor, or the square of a circular frequency. */
  value: number;
  /** In the harmonic model. A mode with waves has a twin, turned by a quarter of one. */
  waves?: number;
  /** Its shape, to any scale. */
  solution: Solution;
  /** Of a vibration: its effective mass along x, y and z. A twin's is included. */
  masses?: [number, number, number];
}

export interface Modes {
  /** Ascending. */
  modes: Mode[];
  proof: Eigenpairs['proof'];
  /** The highest wave number searched, in the harmonic model. */
  waves?: number;
}
