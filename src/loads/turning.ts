// Loads that may act in any direction. A structure of revolution turns its results with them. Any other does so only by
// whole sectors, and the directions within one sector are solved as cases of their own.
import { symmetryOf } from '../model/fittings/fittings';
import type { Silo } from '../model/silo';
import { DEGREE, TURN } from '../numerics/angles';
import { cached } from '../numerics/cached';
import { turned } from '../numerics/vector';
import { aimedTurns, type AimedCase } from './aimed-turns';
import type { Around, BarLoad, LoadCase } from './load-case';

export interface Direction {
  loadCase: AimedCase;
  turn: number;
}

const WIDEST_STEP = 30 * DEGREE;

export function mayTurn(silo: Silo, { anyDirection, followsOutlet }: LoadCase): boolean {
  return Boolean(anyDirection || (followsOutlet && silo.discharge.swept));
}

/** The angle between the directions that are tried. Between few supports, one direction lies midway. */
export function turningStep(symmetry: number): number {
  const sector = TURN / symmetry;
  return sector <= WIDEST_STEP / 2 + 1e-9 ? sector : sector / (2 * Math.ceil(sector / (2 * WIDEST_STEP) - 1e-9));
}

export function turnedCase(loadCase: LoadCase, turn: number): LoadCase {
  const shifted = <Value>({ edges, stepped, at }: Around<Value>): Around<Value> => ({
    edges: edges.map((edge) => edge + turn),
    stepped,
    at: (theta) => at(theta - turn),
  });
  return {
    ...loadCase,
    id: `${loadCase.id} turned ${Number((turn / DEGREE).toFixed(2))}°`,
    surfaces: loadCase.surfaces.map((surface) => ({
      ...surface,
      on(place) {
        const around = surface.on(place);
        return around && shifted(around);
      },
    })),
    rings: loadCase.rings.map((ring) => ({ ...ring, ...shifted(ring) })),
    bars: loadCase.bars?.map(
      (load): BarLoad =>
        (bar, z) =>
          turned(load({ ...bar, ends: [turned(bar.ends[0], -turn), turned(bar.ends[1], -turn)] }, z), turn),
    ),
    columnForces: loadCase.columnForces?.map(({ position, force }) => ({
      position: turned(position, turn),
      force: turned(force, turn),
    })),
  };
}

const known = new WeakMap<LoadCase, Direction[]>();

/** The case itself first. Empty if it has a fixed direction, or the structure is one of revolution. */
export function directionsOf(silo: Silo, loadCase: LoadCase): Direction[] {
  const symmetry = symmetryOf(silo);
  if (symmetry === undefined || !mayTurn(silo, loadCase)) return [];
  const step = turningStep(symmetry);
  return cached(known, loadCase, () => [
    ...Array.from({ length: Math.round(TURN / symmetry / step) }, (_, i) => ({
      loadCase: i === 0 ? loadCase : turnedCase(loadCase, i * step),
      turn: i * step,
    })),
    ...aimedTurns(silo, loadCase, step).map((turn) => ({
      loadCase: { ...turnedCase(loadCase, turn), aimedBy: turn },
      turn,
    })),
  ]);
}
