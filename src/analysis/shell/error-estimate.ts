// The discretisation error of a 3D solution's surface stresses. Within an element the Legendre coefficients of a smooth
// stress fall off geometrically, so its last two foretell the first that the element lacks.
import { nodeOnLine } from '../../fem/elements/shell-topology';
import { singularityAt } from '../../model/fittings/singular';
import { cached } from '../../numerics/cached';
import { legendre } from '../../numerics/gauss';
import { lobatto } from '../../numerics/lobatto';
import { COMPONENTS, M_MERIDIONAL, N_MERIDIONAL, type ErrorEstimate } from '../solution';
import type { SiloModel } from './silo-model';
import { plateThickness } from './thickness';

/** In pascals. Stresses below this are rounding, as in a shell that is free to expand. */
const LEAST_STRESS = 1e4;

const regular = new WeakMap<SiloModel['mesh'], number[]>();

/** No mesh settles at a singular point, and no rule reads one. */
function regularShells({ mesh, structure, axes }: SiloModel): number[] {
  const { degree } = mesh.layout;
  const corners = [0, degree, degree * (degree + 1), degree * (degree + 2)];
  return cached(regular, mesh, () =>
    [...mesh.shells.keys()].filter((shell) => {
      const { nodes, places } = mesh.shells[shell];
      return !corners.some((corner) => singularityAt(structure, places[corner], axes[nodes[corner]]));
    }),
  );
}

/** Weights for the coefficient of one Legendre polynomial, from the values at the nodes. */
function coefficientOf(degree: number, order: number): Float64Array {
  const { points, weights } = lobatto(degree);
  return weights.map((weight, k) => (order + 0.5) * weight * legendre(degree, points[k])[order]);
}

export function estimateError(model: SiloModel, states: Float64Array): ErrorEstimate {
  const { shells, layout } = model.mesh;
  const { degree } = layout;
  const size = (degree + 1) ** 2;
  const last = coefficientOf(degree, degree - 1);
  const before = coefficientOf(degree, degree - 2);
  const stresses = new Float64Array(size);
  const thicknesses = new Float64Array(size);
  let peak = LEAST_STRESS;
  let error = 0;
  for (const shell of regularShells(model)) {
    const { thinning } = shells[shell].places[0].segment;
    if (thinning) for (let node = 0; node < size; node++) thicknesses[node] = plateThickness(model, shell, node);
    else thicknesses.fill(plateThickness(model, shell, size >> 1));
    for (let component = 0; component < 6; component++) {
      const lever = component < 3 ? 6 : -6;
      let largest = 0;
      for (let node = 0, at = COMPONENTS * size * shell + (component % 3); node < size; node++, at += COMPONENTS) {
        const t = thicknesses[node];
        stresses[node] = (states[at + N_MERIDIONAL] + (lever / t) * states[at + M_MERIDIONAL]) / t;
        largest = Math.max(largest, Math.abs(stresses[node]));
      }
      peak = Math.max(peak, largest);
      for (let α = 0; α < 2 && largest > error; α++) {
        let highest = 0;
        let lower = 0;
        for (let line = 0; line <= degree; line++) {
          let a = 0;
          let b = 0;
          for (let k = 0; k <= degree; k++) {
            const stress = stresses[nodeOnLine(degree, line * (degree + 2), α, k)];
            a += last[k] * stress;
            b += before[k] * stress;
          }
          highest = Math.max(highest, Math.abs(a));
          lower = Math.max(lower, Math.abs(b));
        }
        // Were the fall-off that of an exponential, each ratio would be less than the one before by this share.
        const slowing = (2 * degree - 3) / (2 * degree - 1);
        if (highest > 0) error = Math.max(error, (slowing * highest * highest) / Math.max(lower, highest));
      }
    }
  }
  return { share: error / peak, peak };
}
