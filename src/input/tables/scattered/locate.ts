// Points given by x, y and z, each on the nearest part of the shell.
import { groups, sum } from 'd3-array';
import { refuse } from '../../../errors';
import { COMPONENTS } from '../../../model/expression';
import { placeAt, stationOf, thicknessAt, type Segment } from '../../../model/meridian';
import type { Part } from '../../../model/silo';
import { tractionOf } from '../../../model/traction';
import { lengthText } from '../../../notes/measures';
import { note, type Note } from '../../../notes/note';
import type { TablePoint } from '../grid';
import { refuseAt } from '../table';
import { TABLE_FAULT } from '../words';

export interface SpacePoint {
  line: number;
  /** From the centre of the wall's foot. */
  position: number[];
  /** Pressures, or a force in x, y and z. */
  values: number[];
}

/** Of the wall's radius, from a face. It allows for facets, and for a particle's centre in place of its contact. */
const REACH = 0.05;
/** Of the wall's radius. A point this near a corner belongs to the wall, whose foot would else lose its pressure. */
const CORNER = 0.002;
/** Shares of the points. More strays than these make the verdict incomplete, and mean a wrong origin or unit. */
const STRAYS = { slight: 0.01, most: 0.1 };

/** With `forces`, the values become the components of each force, in the order of `COMPONENTS`. */
export function located(
  points: readonly SpacePoint[],
  surfaces: readonly Segment[],
  forces: boolean,
  reversed?: boolean,
): { byPart: Map<Part, TablePoint[]>; notes: Note[] } {
  const wall = surfaces.filter(({ part }) => part === 'wall');
  const radius = wall[0].start.r;
  const reach = REACH * radius;
  const all = points.map(({ line, position: [x, y, z], values }) => {
    const r = Math.hypot(x, y);
    const angle = Math.atan2(y, x);
    const [onWall, onAny] = [wall, surfaces].map((some) => {
      const place = placeAt(some, { r, z });
      return { place, distance: Math.hypot(place.r - r, place.z - z) - thicknessAt(place) / 2 };
    });
    const { place, distance } = onWall.distance <= Math.max(onAny.distance, 0) + CORNER * radius ? onWall : onAny;
    const point = { line, station: stationOf(place), angle, values, part: place.segment.part, distance };
    if (!forces) return point;
    const [fx, fy, fz] = values.map((value) => (reversed ? -value : value));
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const force = tractionOf(place.segment, fx * cos + fy * sin, fz, fy * cos - fx * sin);
    return { ...point, values: COMPONENTS.map((name) => force[name]) };
  });

  const strays = all.filter(({ distance }) => distance > reach);
  const near = all.filter(({ distance }) => distance <= reach);
  if (strays.length > STRAYS.most * all.length) {
    const cause = TABLE_FAULT.offShell({
      distance: lengthText(strays[0].distance),
      count: strays.length,
      all: all.length,
    });
    refuseAt(strays[0].line, cause, TABLE_FAULT.giveOrigin);
  }
  if (forces && reversed === undefined && sum(near, ({ values }) => values[0]) < 0)
    refuse(TABLE_FAULT.forcesInwards, TABLE_FAULT.sayReversed);
  const sizeOf = (some: typeof all): number => sum(some, ({ values }) => Math.hypot(...values));
  const stray = { count: strays.length, line: strays[0]?.line, share: sizeOf(strays) / (sizeOf(all) || 1) };
  return {
    byPart: new Map(groups(near, ({ part }) => part)),
    notes:
      strays.length === 0
        ? []
        : [note(stray.share > STRAYS.slight ? 'scope/stray-points' : 'table/stray-points', stray)],
  };
}
