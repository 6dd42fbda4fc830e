// Surveys what the loads do round the wall, for the mesher.
import type { Around, LoadCase } from '../../loads/load-case';
import { TRACTION_COMPONENTS, tractionOn, breaksOn, ringLoadsOn, type CylindricalTraction } from '../../loads/sampling';
import { settlementRings } from '../../loads/settlement-rings';
import { ASIDE } from '../../meshing/meridians';
import type { Variation } from '../../meshing/sectors';
import { placeOn, type Segment } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import { arcsBetween, TURN } from '../../numerics/angles';
import { integrate } from '../../numerics/gauss';
import { RingRules } from '../../numerics/ring-rule';

/** As a share of the load between the edges. */
const SLIGHTEST_JUMP = 1e-3;

/** The wave number of a cosine with the same range and the same sharpest curvature, jumps aside. */
function waveNumber(around: Around<CylindricalTraction>, rules: RingRules): number {
  const { angles, weights } = rules.for(around);
  const [low, high] = [Infinity, -Infinity].map((start) => new Float64Array(TRACTION_COMPONENTS).fill(start));
  let curvature = 0;
  angles.forEach((theta, sample) => {
    const step = weights[sample] / 4;
    const before = around.at(theta - step);
    const after = around.at(theta + step);
    around.at(theta).forEach((value, i) => {
      [low[i], high[i]] = [Math.min(low[i], value), Math.max(high[i], value)];
      curvature = Math.max(curvature, Math.abs(before[i] - 2 * value + after[i]) / step ** 2);
    });
  });
  const amplitude = Math.max(...high.map((value, i) => value - low[i])) / 2;
  const size = Math.max(...high, ...low.map((value) => -value));
  return amplitude > 1e-6 * size ? Math.sqrt(curvature / amplitude) : 0;
}

/** The rings of a case on which its load varies. */
function varyingRings(loadCase: LoadCase, segments: readonly Segment[]): Around<CylindricalTraction>[] {
  const rings: (Around<CylindricalTraction> | undefined)[] = ringLoadsOn(loadCase, segments);
  rings.push(...settlementRings(loadCase));
  for (const segment of segments)
    integrate(0, segment.length, breaksOn(loadCase, segment), 3, (s) =>
      rings.push(tractionOn(loadCase, placeOn(segment, s))),
    );
  return rings.filter(
    (around): around is Around<CylindricalTraction> =>
      around !== undefined && !(around.stepped && around.edges.length === 0),
  );
}

/** A load along the bars varies only if that on the shell does. */
export function variesRound(loadCase: LoadCase, { segments }: Structure): boolean {
  return Boolean(loadCase.columnForces?.length) || varyingRings(loadCase, segments).length > 0;
}

/** Whether any load jumps at one of its edges round the wall. One that is clipped at zero only kinks. */
export function jumpsRound(cases: readonly LoadCase[], segments: readonly Segment[]): boolean {
  const jumps = (around: Around<CylindricalTraction>): boolean => {
    if (around.edges.length === 0) return false;
    const inside = arcsBetween(around.edges).flatMap(([start, end]) => around.at((start + end) / 2));
    const size = Math.max(...inside.map(Math.abs));
    return around.edges.some((edge) => {
      const after = around.at(edge + ASIDE);
      return around.at(edge - ASIDE).some((before, i) => Math.abs(after[i] - before) > SLIGHTEST_JUMP * size);
    });
  };
  return cases.some((loadCase) => varyingRings(loadCase, segments).some(jumps));
}

export function variationOf(cases: readonly LoadCase[], segments: readonly Segment[]): Variation {
  const variation = { varies: false, narrowestArc: TURN, waves: 0 };
  const rules = new RingRules();
  for (const around of cases.flatMap((loadCase) => varyingRings(loadCase, segments))) {
    variation.varies = true;
    for (const [start, end] of arcsBetween(around.edges)) {
      variation.narrowestArc = Math.min(variation.narrowestArc, end - start);
    }
    if (!around.stepped) variation.waves = Math.max(variation.waves, waveNumber(around, rules));
  }
  return variation;
}
