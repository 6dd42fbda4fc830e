// Interpolates the mesh round a round opening by cubics along and between its spokes, never across the pad's edge.
import {
  COMPONENTS,
  M_HOOP,
  M_MERIDIONAL,
  M_TWISTING,
  N_MERIDIONAL,
  Q_HOOP,
  Q_MERIDIONAL,
  type ShellSolution,
} from '../analysis/solution';
import { insetCorners, type Inset } from '../mesh/inset';
import type { Opening } from '../model/fittings/fittings';
import { pointAlong, unrolled } from '../model/fittings/opening-shape';
import { RESULTANTS, sectorCentres } from './shell-shear';
import { valueAlong, valueAround, wrapIndex } from './stencils';

/** Values on spokes, each spoke with radii of its own. */
interface Polar {
  directions: Float64Array;
  radii: Float64Array[];
  /** Where the values of [layer][spoke] start. */
  index(layer: number, spoke: number): number;
  values: Float64Array;
  width: number;
}

function addFrom(
  { directions, radii, index, values, width }: Polar,
  [x, y]: number[],
  out: Float64Array,
  at: number,
): void {
  const [around, distance] = [valueAround(directions, Math.atan2(y, x)), Math.hypot(x, y)];
  around.weights.forEach((between, i) => {
    const spoke = wrapIndex(around.first + i, directions.length);
    const { first, weights } = valueAlong(radii[spoke], distance);
    weights.forEach((along, layer) => {
      const from = index(first + layer, spoke);
      for (let c = 0; c < width; c++) out[at + c] += between * along * values[from + c];
    });
  });
}

export class InsetField {
  private readonly nodes: Polar;
  private readonly centres: { pad: Polar; beyond: Polar };

  constructor(
    private readonly opening: Opening,
    inset: Inset,
    { displacements, resultants }: ShellSolution,
  ) {
    const { spokes, radii, nodes, padLayers, firstShell } = inset;
    const [count, layers] = [spokes.length, nodes.length / spokes.length - 1];
    const onSpokes = (from: number, to: number, radius: (index: number) => number): Float64Array[] =>
      Array.from(spokes, (_, spoke) =>
        Float64Array.from({ length: to - from }, (_, i) => radius((from + i) * count + spoke)),
      );
    this.nodes = {
      ...{ directions: spokes, values: displacements, width: 3 },
      radii: onSpokes(0, layers + 1, (index) => radii[index]),
      index: (layer, spoke) => 3 * nodes[layer * count + spoke],
    };
    const [pad, beyond] = [
      [0, padLayers],
      [padLayers, layers],
    ].map(([from, to]): Polar => ({
      ...{ directions: sectorCentres(spokes), values: resultants, width: RESULTANTS },
      radii: onSpokes(from, to, (shell) =>
        insetCorners(inset, shell).reduce((sum, corner) => sum + radii[corner] / 4, 0),
      ),
      index: (layer, spoke) => RESULTANTS * (firstShell + (from + layer) * count + spoke),
    }));
    this.centres = { pad, beyond };
  }

  /** The shears follow from the equilibrium of the moments, as on the revolved mesh. */
  at(along: number, around: number, onPad: boolean): Float64Array {
    const { opening } = this;
    const [{ r }, { dr }, step] = [pointAlong(opening, along), opening.centre, 1e-5 * opening.halfWidth];
    const [state, above, ahead] = [
      [along, around],
      [along + step, around],
      [along, around + step / r],
    ].map(([s, angle]) => {
      const values = new Float64Array(COMPONENTS);
      addFrom(this.centres[onPad ? 'pad' : 'beyond'], unrolled(opening, s, angle), values, N_MERIDIONAL);
      return values;
    });
    const slope = (beside: Float64Array, component: number): number => (beside[component] - state[component]) / step;
    state[Q_MERIDIONAL] =
      slope(above, M_MERIDIONAL) + slope(ahead, M_TWISTING) + ((state[M_MERIDIONAL] - state[M_HOOP]) * dr) / r;
    state[Q_HOOP] = slope(ahead, M_HOOP) + slope(above, M_TWISTING) + (2 * state[M_TWISTING] * dr) / r;
    addFrom(this.nodes, unrolled(opening, along, around), state, 0);
    return state;
  }
}
