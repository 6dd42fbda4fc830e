// The moment of a heap whose tip lies off the axis, which no code's pressures hold.
import { hasGroundFloor } from '../model/meridian';
import type { Silo } from '../model/silo';
import { note, type Note } from '../notes/note';
import { integrate } from '../numerics/gauss';
import { geometryOf } from './geometry';

/** Of the mean force on the supports. */
const SLIGHT = 0.05;

/** About the axis: that of a cone at the angle of repose, whatever its level. */
export function heapMoment({ wall: { innerRadius }, fill: { topEccentricity: e }, solid }: Silo): number {
  let moment = 0;
  integrate(0, innerRadius, [e], 8, (r, width) =>
    integrate(0, Math.PI, [Math.PI / 4], 8, (θ, arc) => {
      const x = r * Math.cos(θ);
      moment -= 2 * x * Math.hypot(x - e, r * Math.sin(θ)) * r * width * arc;
    }),
  );
  return solid.unitWeight * Math.tan(solid.reposeAngle) * moment;
}

export function heapNotes(silo: Silo): Note[] {
  if (silo.fill.topEccentricity === 0 || (hasGroundFloor(silo) && silo.foundation?.kind !== 'slab')) return [];
  const moment = heapMoment(silo);
  const share = (2 * moment) / (silo.solid.unitWeight * geometryOf(silo).volume * silo.wall.radius);
  return share > SLIGHT ? [note('scope/heap-moment', { moment, share })] : [];
}
