// A converged point of the path, and one step from it to the next.
import { copyOf, type Configuration } from './configuration';
import { innerProduct, type Corrector, type Tangent } from './corrector';
import type { NonlinearSystem } from './system';

export interface EquilibriumPoint extends Tangent {
  state: Configuration;
  /** 1 while the load rises along the path. */
  sign: number;
  /** How the path curved on its way here: its departure from the tangent, per square of the arc. */
  curvature?: { moves: Float64Array; load: number };
}

/** Arcs are measured by the translations alone. */
export const sizeOf = (vector: Float64Array): number => Math.sqrt(innerProduct(vector, vector));

const gap = (a: Configuration, b: Configuration): Float64Array =>
  a.displacements.map((value, i) => value - b.displacements[i]);

export const distance = (a: EquilibriumPoint, b: EquilibriumPoint): number => sizeOf(gap(a.state, b.state));

/** The rate of the load factor along the arc. */
export const slopeAt = ({ sign, tangent }: EquilibriumPoint): number => sign / sizeOf(tangent);

export interface LoadStep {
  load: number;
  /** Lands on exactly that load, where otherwise the load may give way to the length of the arc. */
  exact: boolean;
}

function predict(system: NonlinearSystem, from: EquilibriumPoint, { load, exact }: LoadStep): Configuration {
  const state = copyOf(from.state);
  const { tangent, curvature } = from;
  state.committed = from.state.trial;
  const square = (load / slopeAt(from)) ** 2;
  const extra = square * (curvature?.load ?? 0);
  const along = exact ? load - extra : load;
  const moves = tangent.map((value, i) => along * value + (curvature ? square * curvature.moves[i] : 0));
  system.advance(state, moves, along + extra);
  return state;
}

/** A step that ends further than this from the tangent, over its own length, may have left the path. */
const WORST_BEND = 0.45;

/** Undefined if it fails. `loadScale` is the least load step against which a change of the load is judged. */
export async function stepFrom(
  corrector: Corrector,
  from: EquilibriumPoint,
  step: LoadStep,
  loadScale: number,
): Promise<{ point: EquilibriumPoint; bend: number } | undefined> {
  const { system } = corrector;
  const state = await corrector.correct(from.state, predict(system, from, step), step.exact ? undefined : from.tangent);
  if (!state) return undefined;
  const moved = gap(state, from.state);
  const rise = state.loadFactor - from.state.loadFactor;
  // Constrained DOFs follow the load, and are no part of a tangent.
  for (const unknown of system.model.constrained) moved[unknown] = 0;
  const bend = Math.max(
    sizeOf(moved.map((value, i) => value - step.load * from.tangent[i])) / Math.abs(step.load / slopeAt(from)),
    Math.abs(rise - step.load) / Math.max(2 * Math.abs(step.load), loadScale),
  );
  const found = bend < WORST_BEND ? await corrector.examine(state) : undefined;
  if (!found) return undefined;
  const { tangent } = found;
  const ahead = innerProduct(tangent, moved) / innerProduct(tangent, tangent);
  const square = innerProduct(moved, moved);
  const curvature = {
    moves: moved.map((value, i) => (ahead * tangent[i] - value) / square),
    load: (ahead - rise) / square,
  };
  return { point: { state, ...found, sign: ahead < 0 ? -1 : 1, curvature }, bend };
}
