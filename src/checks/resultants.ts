// Reads a shell's forces from a state onto a sheet.
import type { Sheet } from './sheet';
import { M_HOOP, M_MERIDIONAL, M_TWISTING, N_HOOP, N_MERIDIONAL, N_SHEAR } from './shell-row';

/** Meridional, hoop and shear. */
export type Triple = [number, number, number];

export function readForces(state: Float64Array, into: Triple, sheet: Sheet): Triple {
  into[0] = sheet.given('n_x', 'Meridional force', state[N_MERIDIONAL], 'N/mm');
  into[1] = sheet.given('n_θ', 'Hoop force', state[N_HOOP], 'N/mm');
  into[2] = sheet.given('n_xθ', 'Membrane shear', state[N_SHEAR], 'N/mm');
  return into;
}

export function readMoments(state: Float64Array, into: Triple, sheet: Sheet): Triple {
  into[0] = sheet.given('m_x', 'Meridional moment', state[M_MERIDIONAL], 'N·mm/mm');
  into[1] = sheet.given('m_θ', 'Hoop moment', state[M_HOOP], 'N·mm/mm');
  into[2] = sheet.given('m_xθ', 'Twisting moment', state[M_TWISTING], 'N·mm/mm');
  return into;
}
