// A structure as parametric surfaces, each with a compartment or none on either face.
import { cached } from '../numerics/cached';
import type { Vector } from '../numerics/vector';
import { placeOn, type Segment } from './meridian';
import type { Part } from './silo';

/** A space that can hold a solid or a gas. A silo of one cell has one. */
export type Compartment = 'cell';

export interface Surface {
  inner?: Compartment;
  outer?: Compartment;
  /** In x, y and z. The outer face is the one from which u turns anticlockwise into v. */
  pointAt(u: number, v: number): Vector;
}

/** The skirt and a footing have the cell on neither face. */
const OUTSIDE_CELL: readonly Part[] = ['skirt', 'footing'];

const revolved = new WeakMap<Segment, Surface>();

/** The segment turned about the axis: u is the angle θ, and v the distance s. A `Place` is its ring at one v. */
export function surfaceOf(segment: Segment): Surface {
  return cached(revolved, segment, () => ({
    inner: OUTSIDE_CELL.includes(segment.part) ? undefined : 'cell',
    pointAt(u, v) {
      const { r, z } = placeOn(segment, v);
      return [r * Math.cos(u), r * Math.sin(u), z];
    },
  }));
}
