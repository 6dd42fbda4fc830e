// What an envelope chooses between, and what it finds.
import type { AimedCase } from '../loads/aimed-turns';
import { TURN, wrapSigned } from '../numerics/angles';
import type { FieldTerm } from './combined-field';
import type { Peak } from './extremes';
import type { Response } from './field-of';
import { QUANTITIES, type Quantity } from './quantities';

export type Term = FieldTerm & Pick<Response, 'stations'>;

/** A load that may act in any plan direction. */
export interface TurningTerm extends Term, Pick<Response, 'allRound'> {
  id: string;
  /** Unless the structure is one of revolution: its responses at equal steps through one sector, itself first, and then any aimed at damage. */
  directions?: (Response & { loadCase?: AimedCase })[];
}

/** The envelope takes the worst direction of each `turning` load. */
export interface CombinedLoads {
  id: string;
  fixed: Term[];
  turning: TurningTerm[];
}

export interface Governing extends Peak {
  member: CombinedLoads;
  /** By case id, the angle through which each of its turning loads is turned. */
  turns: Record<string, number>;
  /** Everything that acts together with this value. */
  state: Float64Array;
}

export type Visit = (quantity: number, sample: number, value: number, governing: () => Governing) => void;

const FACE_STRESSES = QUANTITIES.filter(({ id, linear }) => linear && /^stress\.(inner|outer)/.test(id));

/**
 * What to turn the loads for. A linear quantity peaks where each load alone makes it peak. For von Mises and principal
 * stresses, the directions that make it or a face stress peak are tried.
 */
export function criteriaFor(quantity: Quantity, { turning }: CombinedLoads): Quantity[] {
  return quantity.linear || turning.length === 0 ? [quantity] : [quantity, ...FACE_STRESSES];
}

/** The turn of one of a term's directions. */
export function solvedTurn(
  { directions = [] }: Pick<TurningTerm, 'directions'>,
  index: number,
  symmetry: number,
): number {
  const even = directions.filter(({ loadCase }) => loadCase?.aimedBy === undefined).length;
  return directions[index]?.loadCase?.aimedBy ?? (index * TURN) / symmetry / (even || 1);
}

/** The term at one of the angles that the envelope tries. */
export function turnedTerm({ field, factor, directions }: TurningTerm, turn: number): FieldTerm {
  if (!directions || !field.meridians) return { field, factor, turn };
  const { symmetry } = field.meridians;
  const turns = directions.map((_, index) => solvedTurn({ directions }, index, symmetry));
  // What is left is a whole number of sectors.
  const gaps = turns.map((solved) => Math.abs(wrapSigned(symmetry * (turn - solved))));
  const index = gaps.indexOf(Math.min(...gaps));
  return { field: directions[index].field, factor, turn: turn - turns[index] };
}
