// A pressure that stays normal to a four-node shell as it deforms, and acts on its new area.
import { QUAD_FREEDOMS } from './quad';

const [Ξ, Η] = [
  [-1, 1, 1, -1],
  [-1, -1, 1, 1],
];

/** The surface is α ξ + β η + γ ξη. */
const terms = new Float64Array(9);
const [α, β, γ] = [0, 3, 6];

function fit(x: Float64Array): void {
  for (let i = 0; i < 3; i++) {
    terms[α + i] = (x[3 + i] + x[6 + i] - x[i] - x[9 + i]) / 4;
    terms[β + i] = (x[6 + i] + x[9 + i] - x[i] - x[3 + i]) / 4;
    terms[γ + i] = (x[i] + x[6 + i] - x[3 + i] - x[9 + i]) / 4;
  }
}

const crossed = (a: number, b: number, i: number): number =>
  terms[a + ((i + 1) % 3)] * terms[b + ((i + 2) % 3)] - terms[a + ((i + 2) % 3)] * terms[b + ((i + 1) % 3)];

/** Adds the Cartesian forces on the corners, three a corner. */
export function addPressureForces(corners: Float64Array, pressure: number, out: Float64Array): void {
  fit(corners);
  for (let i = 0; i < 3; i++) {
    const [mean, alongξ, alongη] = [crossed(α, β, i), crossed(α, γ, i) / 3, crossed(γ, β, i) / 3];
    for (let node = 0; node < 4; node++) out[3 * node + i] += pressure * (mean + Ξ[node] * alongξ + Η[node] * alongη);
  }
}

const arm = new Float64Array(3);

/**
 * Subtracts the forces' rates from a tangent, in the nodes' axes. Only the symmetric part is kept: the rest cancels
 * between shells, except at a free edge or a change of pressure.
 */
export function addPressureStiffness(
  corners: Float64Array,
  turns: Float64Array,
  pressure: number,
  K: Float64Array,
): void {
  fit(corners);
  for (let a = 1; a < 4; a++) {
    for (let b = 0; b < a; b++) {
      const ofα = (Η[b] - Η[a]) * (1 + (Ξ[a] * Ξ[b]) / 3);
      const ofβ = (Ξ[a] - Ξ[b]) * (1 + (Η[a] * Η[b]) / 3);
      for (let i = 0; i < 3; i++) arm[i] = (-pressure / 8) * (ofα * terms[α + i] + ofβ * terms[β + i]);
      // The block is arm × (b's axis j), in a's axes.
      for (let j = 0; j < 3; j++) {
        const x = j === 0 ? turns[2 * b] : j === 1 ? -turns[2 * b + 1] : 0;
        const y = j === 0 ? turns[2 * b + 1] : j === 1 ? turns[2 * b] : 0;
        const z = j === 2 ? 1 : 0;
        const fx = arm[1] * z - arm[2] * y;
        const fy = arm[2] * x - arm[0] * z;
        for (let i = 0; i < 3; i++) {
          const value =
            i === 0
              ? fx * turns[2 * a] + fy * turns[2 * a + 1]
              : i === 1
                ? fy * turns[2 * a] - fx * turns[2 * a + 1]
                : arm[0] * y - arm[1] * x;
          K[(6 * a + i) * QUAD_FREEDOMS + 6 * b + j] += value;
          K[(6 * b + j) * QUAD_FREEDOMS + 6 * a + i] += value;
        }
      }
    }
  }
}
