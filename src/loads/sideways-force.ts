// The net horizontal force of an eccentric discharge. The codes' wall pressures have one, although the solid that exerts
// them is in equilibrium: it pushes the bottom back by as much.
import { hasGroundFloor, meridianOf, type Segment } from '../model/meridian';
import type { Silo } from '../model/silo';
import { note, type Note } from '../notes/note';
import { asDead, together, tractionOf, type LoadCase, type Loading, type SurfaceLoad } from './load-case';
import { resultantOf } from './resultant';

/** A force below this share of the whole load is rounding. */
const NO_FORCE = 1e-9;

/** A horizontal force towards the angle `direction`, spread evenly over the plan of one part. */
function evenInPlan(segments: readonly Segment[], force: number, direction: number): Loading {
  const area = segments.reduce((sum, { start, end }) => sum + Math.PI * Math.abs(end.r ** 2 - start.r ** 2), 0);
  const on: SurfaceLoad['on'] = ({ segment }) => ({
    edges: [],
    stepped: false,
    at(theta) {
      const along = (Math.abs(segment.dr) * force) / area;
      const angle = theta - direction;
      return tractionOf(segment, along * Math.cos(angle), 0, -along * Math.sin(angle));
    },
  });
  return asDead({ surfaces: [{ part: segments[0].part, breaks: [], scale: 1, on }], rings: [] });
}

/**
 * On a suspended bottom, notes the case's sideways force, or with `discharge.balanced` puts its opposite on the bottom.
 * The couple of the two is kept: to cancel it too, one side of a slender silo's bottom would have to pull on the solid.
 */
export function withSidewaysForce(silo: Silo, loadCase: LoadCase): LoadCase {
  if (hasGroundFloor(silo)) return loadCase;
  const { id, notes } = loadCase;
  const segments = meridianOf(silo);
  const resultant = resultantOf(loadCase, segments);
  const [x, y] = resultant.force;
  const force = Math.hypot(x, y);
  if (force <= NO_FORCE * resultant.magnitude) return loadCase;
  if (!silo.discharge.balanced)
    return { ...loadCase, notes: [...notes, note('discharge/sideways-force', { id, force })] };

  const bottomPart = silo.bottom.kind === 'flat' ? 'floor' : silo.bottom.kind;
  const bottom = segments.filter(({ part }) => part === bottomPart);
  const balanced = { ...loadCase, ...together(loadCase, evenInPlan(bottom, force, Math.atan2(-y, -x))) };
  const [aboutX, aboutY] = resultantOf(balanced, segments).moment;
  const moment = Math.hypot(aboutX, aboutY);
  return { ...balanced, notes: [...notes, note('discharge/balanced', { id, force, moment })] };
}

/** Says why `discharge.balanced` changes nothing, if it does not. */
export function unusedBalanceNotes(silo: Silo, cases: readonly LoadCase[]): Note[] {
  if (!silo.discharge.balanced) return [];
  if (hasGroundFloor(silo)) return [note('discharge/no-suspended-bottom')];
  return cases.some(({ followsOutlet }) => followsOutlet) ? [] : [note('discharge/nothing-to-balance')];
}
