// Transverse shear of the 3D model. A thin element's own shear strain misses the twisting terms, so the shear is taken
// from the equilibrium of the moments instead:
//   Qs = ∂Ms/∂s + ∂Msθ/(r ∂θ) + (Ms − Mθ) r′/r        Qθ = ∂Mθ/(r ∂θ) + ∂Msθ/∂s + 2 Msθ r′/r
import { COMPONENTS, M_HOOP, M_MERIDIONAL, M_TWISTING, N_MERIDIONAL, Q_HOOP, Q_MERIDIONAL } from '../analysis/solution';
import { lineAngle, type Meridians } from '../mesh/meridians';
import type { Revolution } from '../mesh/revolve';
import { placeOn, type Segment } from '../model/meridian';
import { applyStencil, arcOf, midpoints, slopeAlong, slopeAround, wrapIndex, type Stencil } from './stencils';

export const RESULTANTS = COMPONENTS - N_MERIDIONAL;

export function sectorCentres(angles: Float64Array): Float64Array {
  return midpoints([...angles, lineAngle(angles, angles.length)]);
}

/** The resultants at the shells' centres, with both shears replaced. */
export function withEquilibriumShear(
  revolution: Revolution,
  segments: readonly Segment[],
  elementResultants: Float64Array,
): Float64Array {
  const [{ meridian, angles }, resultants] = [revolution, elementResultants.slice()];
  const sectors = angles.length;
  const centres = sectorCentres(angles);
  const hoopSlopes = Array.from({ length: sectors }, (_, sector) =>
    slopeAround(centres, sector, arcOf(revolution, sector)),
  );
  const [Ms, Mθ, Msθ, Qs, Qθ] = [M_MERIDIONAL, M_HOOP, M_TWISTING, Q_MERIDIONAL, Q_HOOP].map((c) => c - N_MERIDIONAL);
  const rowLength = sectors * RESULTANTS;
  for (const run of meridian.runs) {
    const segment = segments[run.segment];
    const rows = midpoints(run.s);
    rows.forEach((s, row) => {
      const { r } = placeOn(segment, s);
      const along = slopeAlong(rows, row);
      const rowStart = (run.firstElement + row) * rowLength;
      for (let sector = 0, at = rowStart; sector < sectors; sector++, at += RESULTANTS) {
        let meridional = (segment.dr / r) * (resultants[at + Ms] - resultants[at + Mθ]);
        let hoop = (segment.dr / r) * 2 * resultants[at + Msθ];
        for (let i = 0, from = at + (along.first - row) * rowLength; i < along.weights.length; i++, from += rowLength) {
          meridional += along.weights[i] * resultants[from + Ms];
          hoop += along.weights[i] * resultants[from + Msθ];
        }
        const { first, weights } = hoopSlopes[sector];
        for (let i = 0; i < weights.length; i++) {
          const from = rowStart + wrapIndex(first + i, sectors) * RESULTANTS;
          meridional += (weights[i] / r) * resultants[from + Msθ];
          hoop += (weights[i] / r) * resultants[from + Mθ];
        }
        resultants[at + Qs] = meridional;
        resultants[at + Qθ] = hoop;
      }
    });
  }
  return resultants;
}

/**
 * What differencing and interpolating lose of a unit cusp at `angle`: the ramp (θ − angle)₊, less what they make of
 * its moment (θ − angle)₊²/2, which a shell reports as the mean of its two sides. `stencil` interpolates at θ.
 */
export function lostRamp(
  meridians: Meridians,
  centres: Float64Array,
  stencil: Stencil,
  theta: number,
  angle: number,
): number {
  const { angles } = meridians;
  const [start, end] = [stencil.first - 2, stencil.first + stencil.weights.length + 2];
  if (angle <= lineAngle(angles, start) || angle >= lineAngle(angles, end)) return 0;
  const moment = (line: number): number => Math.max(0, lineAngle(angles, line) - angle) ** 2 / 2;
  const recovered = applyStencil(stencil, (sector) =>
    applyStencil(
      slopeAround(centres, sector, arcOf(meridians, sector)),
      (other) => (moment(other) + moment(other + 1)) / 2,
    ),
  );
  return Math.max(0, theta - angle) - recovered;
}
