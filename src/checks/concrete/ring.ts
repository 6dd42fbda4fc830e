// Judges one ring of a concrete part: first the steel that it needs, then all that depends on its bars.
import { isFlat, type Place } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import type { ConcreteBasis } from '../basis';
import { byLayer, DIRECTIONS, FACES, type ByLayer } from '../check';
import { distanceFrom, foldsOf } from '../edges';
import type { RingJudge } from '../ring-judge';
import { BLANK, MM, type Sheet } from '../sheet';
import { barsAt, chosenLayer, type BarsAt } from './bars';
import { controlCracks, crackRule } from './crack-rules';
import { GREATEST_RATIO, leastSlabSteel, leastSteel, leastThickness } from './minimum';
import { obliqueShearRule, prestressSearch, shearRule } from './shear-rules';
import { axialRule, barRule, capacityOf, strutRule } from './strength-rules';

/** In mm² per mm, and N/mm. */
export interface RingSteel {
  /** By point. */
  needed: ByLayer<Float64Array>;
  provided: ByLayer<number>;
  prestress: number;
}

const LAYERS = DIRECTIONS.flatMap((direction) => FACES.map((face) => [direction, face] as const));
export const greatest = (values: Float64Array): number => values.reduce((a, b) => (b > a ? b : a), 0);

/** Two layers each way must fit. */
export const holdsBars = ({ thickness, inset }: BarsAt): boolean => thickness > 2 * inset.meridional;

/** Of the least steel: a face of a slab that needs less than this for strength is not counted as in tension. */
const BARELY_BENT = 0.1;

const MOST_STEEL = {
  ...{ id: 'concrete/most-steel', title: 'Most steel', clause: 'EN 1992-1-1 9.2.1.1, 9.6.2', recalled: true },
  remedy: 'Thicken the concrete, and use fewer bars.',
};

/** Returns the least steel. */
function judgeLimits(
  judge: RingJudge,
  basis: ConcreteBasis,
  bars: BarsAt,
  { segment }: Place,
  needed: RingSteel['needed'],
): ByLayer<number> {
  const thinnest = leastThickness(segment.part);
  if (thinnest) {
    const heading = {
      id: 'concrete/thickness',
      title: 'Least thickness',
      clause: 'ACI 313-97 4.5.3',
      recalled: true,
      remedy: 'Thicken the concrete.',
    };
    judge.plate(heading, (sheet) =>
      sheet.utilisation(
        'h_min/h',
        sheet.given('h_min', 'Least thickness', thinnest, 'mm') / sheet.given('h', 'Thickness', bars.thickness, 'mm'),
      ),
    );
  }
  const clause = basis.code === 'ACI 313-97' ? 'ACI 313-97 4.3' : 'EN 1992-1-1 7.3.2, 9.3, 9.6';
  const heading = { id: 'concrete/least-steel', title: 'Least steel', clause, recalled: true, remedy: 'Add bars.' };
  return byLayer((direction, face) => {
    const pulled = segment.part === 'hopper' || (segment.part === 'wall' && direction === 'hoop');
    const [{ thickness: h, strength: fck }, given] = [bars, bars.given[direction][face]];
    const d = h - bars.inset[direction];
    const [inShell, inSlab] = [leastSteel(h, fck, direction, pulled, basis), leastSlabSteel(h, d, fck, basis)];
    const bent = isFlat(segment) && inSlab > inShell && greatest(needed[direction][face]) > BARELY_BENT * inSlab;
    if (given) {
      const notes = [`It governs in the ${direction} steel of the ${face} face.`];
      const provided = (sheet: Sheet): number => {
        sheet.given('h', 'Thickness', h, 'mm');
        return sheet.given('a_s', 'Steel provided', given.area, 'mm²/mm');
      };
      const againstLeast = (sheet: Sheet): number => {
        const area = provided(sheet);
        sheet.given('f_ck', 'Cylinder strength', fck, 'MPa');
        sheet.given('f_yk', 'Yield stress of the bars', basis.fyk, 'MPa');
        const least = bent
          ? leastSlabSteel(h, sheet.given('d', 'Effective depth', d, 'mm'), fck, basis, sheet)
          : leastSteel(h, fck, direction, pulled, basis, sheet);
        return sheet.utilisation('a_min/a_s', least / area);
      };
      const ratio = GREATEST_RATIO[direction];
      judge.plate(heading, againstLeast, notes);
      judge.plate(MOST_STEEL, (sheet) => sheet.utilisation(`a_s/(${ratio}·h)`, provided(sheet) / (ratio * h)), notes);
    }
    return bent ? inSlab : inShell;
  });
}

/** Of the thickness: half the least steel of any code, so not worth refining. */
const SLIGHT = 5e-4;

/** By point, with the worst turn of the free loads at the peak, as the check itself reports it. */
function judgeBars(judge: RingJudge, basis: ConcreteBasis, bars: BarsAt): RingSteel['needed'] {
  const rules = LAYERS.map(([direction, face]) => barRule(basis, bars, direction, face));
  const found = judge.rules(rules);
  return byLayer((direction, face) => {
    const index = LAYERS.findIndex((layer) => layer[0] === direction && layer[1] === face);
    const [{ values, peak }, capacity] = [found[index], capacityOf(bars, direction, face)];
    const [areas, site] = [values.map((share) => share * capacity), peak && judge.search.row.sites[peak.point]];
    const measure = site && rules[index].at(site, BLANK);
    if (peak && measure && areas[peak.point] > SLIGHT * bars.thickness)
      areas[peak.point] = judge.search.polish(peak, measure).value * capacity;
    return areas;
  });
}

export function judgeConcrete(judge: RingJudge, basis: ConcreteBasis, structure: Structure, place: Place): RingSteel {
  const [bars, { segment }] = [barsAt(place, basis), place];
  const needed = judgeBars(judge, basis, bars);
  const least = judgeLimits(judge, basis, bars, place, needed);
  const layers = byLayer(
    (direction, face) =>
      bars.given[direction][face] ??
      chosenLayer(Math.max(greatest(needed[direction][face]), least[direction][face]), basis),
  );
  controlCracks(judge.search, basis, bars, layers);
  const clear = distanceFrom(foldsOf(structure), place) / MM > bars.thickness - bars.inset.hoop;
  const upright = segment.dr === 0;
  judge.rules([
    strutRule(basis, bars),
    ...LAYERS.map(([direction, face]) => crackRule(basis, bars, layers, direction, face)),
    ...(clear && (place.r > 0 || isFlat(segment))
      ? [
          ...DIRECTIONS.map((direction) => shearRule(basis, bars, layers, direction, upright)),
          obliqueShearRule(basis, bars, layers),
        ]
      : []),
    ...(upright && basis.code === 'ACI 313-97' ? [axialRule(bars)] : []),
  ]);
  const prestress =
    upright && clear ? greatest(judge.search.worst([prestressSearch(basis, bars, layers)])[0].values) : 0;
  return { needed, provided: byLayer((direction, face) => layers[direction][face].area), prestress };
}
