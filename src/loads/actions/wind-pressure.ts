// The peak velocity pressure of EN 1991-1-4 section 4, on level ground and with the recommended values.
import type { Terrain, Wind } from '../../model/actions';
import { WIND_CODE } from '../../notes/action-editions';
import { note } from '../../notes/note';
import { GIVEN, step, table, type Source, type DerivationStep } from '../derivation';

const TERRAIN: Record<Terrain, [z0: number, zMin: number]> = {
  0: [0.003, 1],
  I: [0.01, 1],
  II: [0.05, 2],
  III: [0.3, 5],
  IV: [1, 10],
};
export const AIR_DENSITY = 1.25;

/** The height up to which the profile holds. */
export const PROFILE_TOP = 200;

export function peakPressure(source: Wind['source'], height: number): { qp: number; steps: DerivationStep[] } {
  const peak = (qp: number, clause: Source): DerivationStep =>
    step('q_p', 'wind/step/peak-velocity-pressure', qp, 'pressure', clause);
  if ('pressure' in source) return { qp: source.pressure, steps: [peak(source.pressure, GIVEN)] };
  const [z0, zMin] = TERRAIN[source.terrain];
  const logarithm = Math.log(Math.max(height, zMin) / z0);
  const cr = 0.19 * (z0 / 0.05) ** 0.07 * logarithm;
  const vm = cr * source.speed;
  const Iv = 1 / logarithm;
  const qp = ((1 + 7 * Iv) * AIR_DENSITY * vm ** 2) / 2;
  return {
    qp,
    steps: [
      step('v_b', 'wind/step/basic-wind-speed', source.speed, 'speed', GIVEN),
      step(
        'z_0',
        note('wind/step/roughness-length', { terrain: String(source.terrain) }),
        z0,
        'length',
        table('4.1', WIND_CODE),
      ),
      step('c_r', 'wind/step/roughness-factor-top', cr, undefined, `${WIND_CODE} 4.3`),
      step('v_m', 'wind/step/mean-wind-speed', vm, 'speed', `${WIND_CODE} 4.3`),
      step('I_v', 'wind/step/turbulence-intensity', Iv, undefined, `${WIND_CODE} 4.4`),
      peak(qp, `${WIND_CODE} 4.5`),
    ],
  };
}
