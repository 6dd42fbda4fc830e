// Judges one ring of a concrete part: first the steel that it needs, then all that depends on its bars.
import { isFlat, type Place } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import type { ConcreteBasis } from '../basis';
import { byLayer, DIRECTIONS, FACES, type ByLayer } from '../check';
import { distanceFrom, foldsOf } from '../edges';
import type { RingJudge } from '../ring-judge';
import { MM } from '../sheet';
import { barsAt, chosenLayer, type BarsAt } from './bars';
import { crackRule, crackSearch } from './crack-rules';
import { STRONGEST } from './materials';
import { leastSteel, leastThickness } from './minimum';
import { axialRule, barRule, capacityOf, prestressSearch, shearRule, strutRule } from './strength-rules';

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

function judgeMinima(judge: RingJudge, basis: ConcreteBasis, bars: BarsAt, { segment }: Place): ByLayer<number> {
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
  const clause = basis.code === 'ACI 313-97' ? 'ACI 313-97 4.3' : 'EN 1992-1-1 7.3.2, 9.6';
  const heading = { id: 'concrete/least-steel', title: 'Least steel', clause, recalled: true, remedy: 'Add bars.' };
  return byLayer((direction, face) => {
    const pulled = segment.part === 'hopper' || (segment.part === 'wall' && direction === 'hoop');
    const [fck, given] = [Math.min(bars.strength, STRONGEST), bars.given[direction][face]];
    if (given) {
      judge.plate(
        heading,
        (sheet) => {
          sheet.given('h', 'Thickness', bars.thickness, 'mm');
          sheet.given('f_ck', 'Cylinder strength', fck, 'MPa');
          sheet.given('f_yk', 'Yield stress of the bars', basis.fyk, 'MPa');
          const least = leastSteel(bars.thickness, fck, direction, pulled, basis, sheet);
          return sheet.utilisation('a_min/a_s', least / sheet.given('a_s', 'Steel provided', given.area, 'mm²/mm'));
        },
        [`It governs in the ${direction} steel of the ${face} face.`],
      );
    }
    return leastSteel(bars.thickness, fck, direction, pulled, basis);
  });
}

export function judgeConcrete(judge: RingJudge, basis: ConcreteBasis, structure: Structure, place: Place): RingSteel {
  const [bars, { segment }] = [barsAt(place, basis), place];
  const least = judgeMinima(judge, basis, bars, place);
  const found = judge.rules(LAYERS.map(([direction, face]) => barRule(basis, bars, direction, face)));
  const needed = byLayer((direction, face) => {
    const { values } = found[LAYERS.findIndex((layer) => layer[0] === direction && layer[1] === face)];
    return values.map((share) => share * capacityOf(bars, direction, face));
  });
  const layers = byLayer((direction, face) => {
    const given = bars.given[direction][face];
    if (given) return given;
    const strong = Math.max(greatest(needed[direction][face]), least[direction][face]);
    const [{ values }] = judge.search.worst([crackSearch(basis, bars, strong, direction, face)]);
    return chosenLayer(Math.max(strong, greatest(values)), basis);
  });
  const clear = distanceFrom(foldsOf(structure), place) / MM > bars.thickness - bars.inset.hoop;
  const upright = segment.dr === 0;
  judge.rules([
    strutRule(basis, bars),
    ...LAYERS.map(([direction, face]) => crackRule(basis, bars, layers, direction, face)),
    ...(clear && (place.r > 0 || isFlat(segment))
      ? DIRECTIONS.map((direction) => shearRule(basis, bars, layers, direction, upright))
      : []),
    ...(upright && basis.code === 'ACI 313-97' ? [axialRule(bars)] : []),
  ]);
  const prestress =
    upright && clear ? greatest(judge.search.worst([prestressSearch(basis, bars, layers)])[0].values) : 0;
  return { needed, provided: byLayer((direction, face) => layers[direction][face].area), prestress };
}
