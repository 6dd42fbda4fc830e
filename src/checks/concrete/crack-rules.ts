// The check of crack width, and the search for the steel that passes it.
import type { ConcreteBasis } from '../basis';
import type { ByLayer, Direction, Face } from '../check';
import type { Rule, Search } from '../rule';
import { BLANK, type Sheet } from '../sheet';
import { M_MERIDIONAL, N_MERIDIONAL, type ShellSite } from '../shell-row';
import { isService, type Situation } from '../situations';
import { chosenLayer, type BarsAt } from './bars';
import { aciWidth, crackedSection, eurocodeWidth, spacingOf, type Layer } from './cracks';
import { Es, meanModulus, STRONGEST } from './materials';
import { capacityOf, pullOn, wayOf } from './strength-rules';

type Width = (state: Float64Array, layer: Layer, opposite: number) => number;

function widthOf({ code }: ConcreteBasis, bars: BarsAt, direction: Direction, face: Face, sheet: Sheet): Width {
  const [way, sign] = [wayOf(direction), face === 'outer' ? 1 : -1];
  const strip = {
    h: sheet.given('h', 'Thickness', bars.thickness, 'mm'),
    a: sheet.given('a', 'From the face to the centre of the bars', bars.inset[direction], 'mm'),
  };
  const fck = sheet.given('f_ck', 'Cylinder strength', Math.min(bars.strength, STRONGEST), 'MPa');
  const αe = Es / meanModulus(fck);
  return (state, layer, opposite) => {
    const n = sheet.given('n', 'Force for the bars', state[N_MERIDIONAL + way], 'N/mm');
    const m = sheet.given(
      'm',
      'Moment for the bars, with this face in tension',
      sign * state[M_MERIDIONAL + way],
      'N·mm/mm',
    );
    const cracked = crackedSection(
      n,
      m,
      strip,
      sheet.given('a_s', 'Steel provided', layer.area, 'mm²/mm'),
      opposite,
      αe,
      sheet,
    );
    if (!cracked) return sheet.given('w', 'Crack width', 0, 'mm');
    return code === 'ACI 313-97'
      ? aciWidth(cracked.stress, strip.a, spacingOf(layer), sheet)
      : eurocodeWidth(cracked, strip, layer, fck, sheet);
  };
}

/** ACI looks at filling alone. */
function sought(
  { code }: ConcreteBasis,
  bars: BarsAt,
  direction: Direction,
  face: Face,
): Omit<Search<ShellSite>, 'at'> {
  return {
    takes: (situation: Situation) => isService(situation) && !(code === 'ACI 313-97' && situation.discharge),
    drivers: [pullOn(direction, face, bars.thickness)],
  };
}

const other = (face: Face): Face => (face === 'inner' ? 'outer' : 'inner');
const STEP = 1.02;

/** Its greatest value is the area that passes. A wider opposite layer may draw the strain level, so that is taken at its worst. */
export function crackSearch(
  basis: ConcreteBasis,
  bars: BarsAt,
  least: number,
  direction: Direction,
  face: Face,
): Search<ShellSite> {
  const [width, most] = [widthOf(basis, bars, direction, face, BLANK), capacityOf(bars, direction, face)];
  const [way, z] = [wayOf(direction), bars.thickness - 2 * bars.inset[direction]];
  let layer = chosenLayer(least, basis);
  const measure = (state: Float64Array): number => {
    const [half, couple] = [
      state[N_MERIDIONAL + way] / 2,
      ((face === 'outer' ? 1 : -1) * state[M_MERIDIONAL + way]) / z,
    ];
    const even = Math.abs((half - couple) / (half + couple)) || 1;
    while (layer.area < most && width(state, layer, even * layer.area) > basis.crackWidth)
      layer = chosenLayer(Math.min(STEP * layer.area, most), basis);
    return layer.area;
  };
  return { ...sought(basis, bars, direction, face), at: () => measure };
}

export function crackRule(
  basis: ConcreteBasis,
  bars: BarsAt,
  layers: ByLayer<Layer>,
  direction: Direction,
  face: Face,
): Rule<ShellSite> {
  const [aci, given] = [basis.code === 'ACI 313-97', bars.given[direction][face]];
  return {
    id: `concrete/${direction}-cracks`,
    title: `Crack width at the ${direction} steel`,
    ...{
      clause: aci ? 'ACI 313-97 4.5.5' : 'EN 1992-1-1 7.3.4',
      recalled: aci,
      ...sought(basis, bars, direction, face),
    },
    remedy: given ? 'Add bars, or use thinner ones closer together.' : 'Thicken the concrete, or post-tension it.',
    notes: [
      `It governs at the ${face} face, under the characteristic combinations.`,
      ...(given ? [] : ['The file gives no bars here, so they were chosen to pass this check if any that fit can.']),
    ],
    at(_, sheet) {
      const width = widthOf(basis, bars, direction, face, sheet);
      const limit = sheet.given('w_max', 'Limit', basis.crackWidth, 'mm');
      return (state) =>
        sheet.utilisation(
          'w/w_max',
          width(state, layers[direction][face], layers[direction][other(face)].area) / limit,
        );
    },
  };
}
