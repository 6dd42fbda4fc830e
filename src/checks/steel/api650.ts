// The least plates of API 650, which many silos borrow from tanks.
import { leastAt, leastNear } from '../../model/condition/thinning';
import { isFlat, placeOn, SAME_LENGTH, type Place } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import type { Structure } from '../../model/structure';
import { note, type Note } from '../../notes/note';
import { DEGREE } from '../../numerics/angles';
import type { Basis } from '../basis';
import { required, type Check, type Heading } from '../check';
import { BLANK, MM, MPA, type Sheet } from '../../notes/sheet';
import { API_TANKS } from '../../notes/standards';

/** 5.6.1.1, with its note on the lowest course. Both in millimetres. */
export function leastWall(D: number, lowest = false): number {
  if (D < 15e3) return lowest && D > 3.2e3 ? 6 : 5;
  return D < 36e3 ? 6 : D <= 60e3 ? 8 : 10;
}

const LEAST_FLOOR = 6;
/** In kPa. */
const LEAST_LIVE_LOAD = 1.2;
const LEAST_VACUUM = 0.25;
const USUAL_LOAD = 2.157;

/** 5.10.5, for a self-supporting cone under `q` kPa of dead and live load. */
export function coneRoof(D: number, slope: number, q: number, sheet = BLANK): number {
  sheet.given('D', 'symbol/diameter', D, 'mm');
  sheet.angle('θ', 'symbol/slope-of-roof', slope);
  sheet.given('q', 'symbol/dead-and-live-load', q, 'kPa');
  const t = sheet.find(
    't_1',
    'symbol/thickness-for-load',
    'D/(4800·sin(θ))·√(max(q/2.157, 1))',
    (D / (4800 * Math.sin(slope))) * Math.sqrt(Math.max(q / USUAL_LOAD, 1)),
    'mm',
  );
  return sheet.find('t_min', 'symbol/least-thickness', 'max(t_1, 4.76)', Math.max(t, 4.76), 'mm');
}

interface PlateRule {
  heading: Heading;
  notes: Note[];
  work(sheet: Sheet): number;
}

const PLATE = { id: 'api650/plate', title: note('title/least-plate') };

export function groundFloor(): Check {
  const what = note('steel/api-floor', { thickness: LEAST_FLOOR * MM });
  return required({ ...PLATE, clause: `${API_TANKS} 5.4.1` }, 'floor', what, { of: 'floor', forces: [] });
}

/** In kPa. */
function roofLoads({ loads, roof }: Silo): { dead: number; live: number; vacuum: number } {
  return {
    dead: roof ? (roof.thickness * roof.material.unitWeight) / 1e3 : 0,
    live: Math.max(LEAST_LIVE_LOAD, (loads.roofLive ?? 0) / 1e3, (loads.snow?.ground ?? 0) / 1e3),
    vacuum: Math.max(LEAST_VACUUM, (loads.gas?.vacuum ?? 0) / 1e3),
  };
}

function plateRule(
  name: Pick<Heading, 'id' | 'title'>,
  clause: string,
  place: Place,
  corrosion: number,
  least: (sheet: Sheet) => number,
  notes: Note[] = [],
): PlateRule {
  return {
    heading: { ...name, clause: `${API_TANKS} ${clause}`, recalled: true, remedy: note('remedy/thicken-plate') },
    notes,
    work(sheet) {
      const meaning = corrosion > 0 ? 'symbol/thickness-less-corrosion' : 'symbol/thickness';
      const t = sheet.given('t', meaning, leastAt(place) / MM - corrosion, 'mm');
      return sheet.utilisation('t_min/t', least(sheet) / t);
    },
  };
}

/** 5.10.5.2: the area that the joint needs against the roof's thrust, and the plates and rings that take part. */
function roofJoint(basis: Basis, { segments, rings = [] }: Structure, rim: Place): PlateRule {
  const { corrosion } = basis.steel();
  const { dead, live, vacuum } = roofLoads(basis.silo);
  const wall = segments.findLast(({ part, material }) => part === 'wall' && material.kind === 'steel');
  const atEave = rings.filter(({ at }) => Math.hypot(at.r - rim.r, at.z - rim.z) < SAME_LENGTH);
  const steels = [rim.segment, ...(wall ? [wall] : []), ...atEave].filter(({ material }) => material.kind === 'steel');
  const work = (sheet: Sheet): number => {
    const D = sheet.given('D', 'symbol/diameter', (2 * rim.r) / MM, 'mm');
    const θ = sheet.angle('θ', 'symbol/slope-of-roof', Math.asin(rim.segment.dz));
    const load = dead + Math.max(live + 0.4 * vacuum, vacuum + 0.4 * live);
    const p = sheet.given('p', 'symbol/roof-load-with-vacuum', load / 1e3, 'MPa');
    const weakest = Math.min(...steels.map(({ material }) => material.strength ?? Infinity));
    const fy = sheet.given('f_y', 'symbol/yield-stress', weakest / MPA, 'MPa');
    const needed = (p * D * D) / (8 * 0.6 * fy * Math.tan(θ));
    sheet.find('A_min', 'symbol/least-area', 'p·D^2/(8·0.6·f_y·tan(θ))', needed, 'mm²');
    const t = sheet.given('t', 'symbol/thickness-less-corrosion', leastNear(rim) / MM - corrosion, 'mm');
    const ofWall = wall ? leastNear(placeOn(wall, wall.length)) / MM - corrosion : 0;
    const tc = sheet.given('t_c', 'symbol/thickness-of-wall', ofWall, 'mm');
    const ofRings = atEave.reduce((sum, one) => sum + (steels.includes(one) ? one.profile.area / MM ** 2 : 0), 0);
    sheet.given('A_p', 'symbol/area-of-ring', ofRings, 'mm²');
    const area =
      ofRings + 0.6 * tc * Math.sqrt((D * tc) / 2) + t * Math.min(0.3 * Math.sqrt((D * t) / (2 * Math.sin(θ))), 300);
    sheet.find('A', 'symbol/acting-area', 'A_p + 0.6·t_c·√(D·t_c/2) + t·min(0.3·√(D·t/(2·sin(θ))), 300)', area, 'mm²');
    return sheet.utilisation('A_min/A', needed / area);
  };
  const heading = {
    id: 'api650/roof-joint',
    title: note('title/eave-area'),
    clause: `${API_TANKS} 5.10.5`,
    recalled: true,
    remedy: note('remedy/eave-ring'),
  };
  return { heading, notes: [], work };
}

/** None for a part that the standard does not know. */
export function apiRules(basis: Basis, structure: Structure, place: Place): PlateRule[] {
  const { silo } = basis;
  const { segment } = place;
  const { corrosion } = basis.steel();
  const D = (2 * silo.wall.innerRadius) / MM;
  const fixed = (least: number) => (sheet: Sheet) => sheet.given('t_min', 'symbol/least-thickness', least, 'mm');
  if (segment.dr === 0) {
    const { top } = silo.wall.courses[0];
    const lowest = segment.start.z < top - SAME_LENGTH && place.z < top + SAME_LENGTH;
    return [plateRule(PLATE, '5.6.1.1', place, 0, fixed(leastWall(D, lowest)))];
  }
  if (segment.part === 'floor') return [plateRule(PLATE, '5.4.1', place, corrosion, fixed(LEAST_FLOOR))];
  if (segment.part !== 'roof' || isFlat(segment) || !silo.roof) return [];
  const { slope } = silo.roof;
  const { dead, live } = roofLoads(silo);
  const least = (sheet: Sheet): number => coneRoof(D, slope, dead + live, sheet);
  const outside = slope < 9.5 * DEGREE - 1e-9 || slope > 37 * DEGREE + 1e-9 || least(BLANK) > 12.7;
  const name = { id: 'api650/roof', title: note('title/cone-roof') };
  return [
    plateRule(name, '5.10.5', place, corrosion, least, outside ? [note('scope/api-roof')] : []),
    ...(Math.abs(place.r - silo.wall.radius) < SAME_LENGTH ? [roofJoint(basis, structure, place)] : []),
  ];
}
