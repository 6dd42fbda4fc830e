// The least plates of API 650, which many silos borrow from tanks.
import { isFlat, thicknessAt, type Place } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import { DEGREE } from '../../numerics/angles';
import type { Basis } from '../basis';
import type { Heading } from '../check';
import { BLANK, MM, type Sheet } from '../sheet';

/** 5.6.1.1. Both in millimetres. */
export function leastWall(D: number): number {
  return D < 15e3 ? 5 : D < 36e3 ? 6 : D <= 60e3 ? 8 : 10;
}

const [LEAST_FLOOR, LEAST_LIVE_LOAD, USUAL_LOAD] = [6, 1.2, 2.157];

/** 5.10.5, for a self-supporting cone under `q` kPa of dead and live load. */
export function coneRoof(D: number, slope: number, q: number, sheet = BLANK): number {
  sheet.given('D', 'Diameter', D, 'mm');
  sheet.angle('θ', 'Slope of the roof', slope);
  sheet.given('q', 'Dead and live load', q, 'kPa');
  const t = sheet.find(
    't_1',
    'Thickness for the load',
    'D/(4800·sin(θ))·√(max(q/2.157, 1))',
    (D / (4800 * Math.sin(slope))) * Math.sqrt(Math.max(q / USUAL_LOAD, 1)),
    'mm',
  );
  return sheet.find('t_min', 'Least thickness', 'max(t_1, 4.76)', Math.max(t, 4.76), 'mm');
}

export interface PlateRule {
  heading: Heading;
  notes: string[];
  work(sheet: Sheet): number;
}

function roofLoad({ loads, roof }: Silo): number {
  const live = Math.max(LEAST_LIVE_LOAD, (loads.roofLive ?? 0) / 1e3, (loads.snow?.ground ?? 0) / 1e3);
  return live + (roof ? (roof.thickness * roof.material.unitWeight) / 1e3 : 0);
}

/** Undefined for a part that the standard does not know. */
export function apiRule(basis: Basis, place: Place): PlateRule | undefined {
  const [{ silo }, { segment }] = [basis, place];
  const D = (2 * silo.wall.innerRadius) / MM;
  const rule = (
    id: string,
    title: string,
    clause: string,
    corrosion: number,
    least: (sheet: Sheet) => number,
    notes: string[] = [],
  ): PlateRule => ({
    heading: { id, title, clause, recalled: true, remedy: 'Thicken the plate.' },
    notes,
    work(sheet) {
      const t = sheet.given(
        't',
        corrosion > 0 ? 'Thickness, less corrosion' : 'Thickness',
        thicknessAt(place) / MM - corrosion,
        'mm',
      );
      return sheet.utilisation('t_min/t', least(sheet) / t);
    },
  });
  const plate = (clause: string, corrosion: number, least: number): PlateRule =>
    rule('api650/plate', 'Least plate', clause, corrosion, (sheet) =>
      sheet.given('t_min', 'Least thickness', least, 'mm'),
    );
  if (segment.dr === 0) return plate('API 650 5.6.1.1', 0, leastWall(D));
  if (segment.part === 'floor') return plate('API 650 5.4.1', basis.steel().corrosion, LEAST_FLOOR);
  if (segment.part !== 'roof' || isFlat(segment) || !silo.roof) return undefined;
  const { slope } = silo.roof;
  const outside = slope < 9.5 * DEGREE || slope > 37 * DEGREE || coneRoof(D, slope, roofLoad(silo)) > 12.7;
  const notes = outside
    ? ['API 650 covers slopes of 9.5° to 37° and plates up to 12.7 mm. This roof is outside that scope.']
    : [];
  return rule(
    'api650/roof',
    'Self-supporting cone roof',
    'API 650 5.10.5',
    basis.steel().corrosion,
    (sheet) => coneRoof(D, slope, roofLoad(silo), sheet),
    notes,
  );
}
