// The check of crack width, and the search for the steel that passes it.
import type { ConcreteBasis } from '../basis';
import { DIRECTIONS, FACES, type ByLayer, type Direction, type Face } from '../check';
import { readForces, readMoments, type Triple } from '../resultants';
import { towards, type Rule } from '../rule';
import type { RowSearch } from '../search';
import { BLANK, type Sheet } from '../sheet';
import { N_SHEAR, type ShellSite } from '../shell-row';
import { isService } from '../situations';
import { chosenLayer, type BarsAt } from './bars';
import { aciWidth, crackedSection, eurocodeWidth, spacingOf, type Layer } from './cracks';
import { strutsOf, withStruts } from './layers';
import { Es, meanModulus, STRONGEST } from './materials';
import { capacityOf, pullOn, wayOf } from './strength-rules';

type Width = (state: Float64Array, layer: Layer, opposite: number) => number;

function widthOf({ code }: ConcreteBasis, bars: BarsAt, direction: Direction, face: Face, sheet: Sheet): Width {
  const [forces, moments, struts]: [Triple, Triple, number[]] = [[0, 0, 0], [0, 0, 0], []];
  const strip = {
    h: sheet.given('h', 'Thickness', bars.thickness, 'mm'),
    a: sheet.given('a', 'From the face to the centre of the bars', bars.inset[direction], 'mm'),
  };
  const fck = sheet.given('f_ck', 'Cylinder strength', Math.min(bars.strength, STRONGEST), 'MPa');
  const αe = Es / meanModulus(fck);
  return (state, layer, opposite) => {
    strutsOf(readForces(state, forces, sheet), readMoments(state, moments, sheet), strip.h, struts, sheet);
    const [n, m] = withStruts(forces, moments, strip.h, struts, wayOf(direction), face, sheet);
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

const other = (face: Face): Face => (face === 'inner' ? 'outer' : 'inner');

const CHOSEN = [
  'The file gives no bars here, so they were chosen to pass this check if any that fit can.',
  'They are no thicker than design.concrete.barDiameter, and at most 200 mm apart.',
];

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
    ...{ clause: aci ? 'ACI 313-97 4.5.5' : 'EN 1992-1-1 7.3.4', recalled: aci },
    // ACI looks at filling alone.
    takes: (situation) => isService(situation) && !(aci && situation.discharge),
    drivers: [0.5, -0.5].map((weight) => towards(...pullOn(direction, face, bars.thickness), [N_SHEAR, weight])),
    remedy: given ? 'Add bars, or use thinner ones closer together.' : 'Thicken the concrete, or post-tension it.',
    notes: [
      `It governs at the ${face} face, under the characteristic combinations.`,
      ...(given ? [] : CHOSEN),
      ...(aci ? ['The rule is meant for hoop tension at filling. It also serves for bending here.'] : []),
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

const STEP = 1.02;
/** Below this utilisation, no other turn of a free load is likely to fail. */
const WORTH_POLISHING = 0.5;

/** Widens each of the `layers` that the file does not give, until it passes its own check or no more fits. */
export function controlCracks(
  search: RowSearch<ShellSite>,
  basis: ConcreteBasis,
  bars: BarsAt,
  layers: ByLayer<Layer>,
): void {
  for (const direction of DIRECTIONS) {
    const pair = layers[direction];
    const widen = (face: Face): boolean => {
      const [start, most] = [pair[face].area, capacityOf(bars, direction, face)];
      if (bars.given[direction][face] || start >= most) return false;
      const [rule, width] = [
        crackRule(basis, bars, layers, direction, face),
        widthOf(basis, bars, direction, face, BLANK),
      ];
      const share = (state: Float64Array): number =>
        width(state, pair[face], pair[other(face)].area) / basis.crackWidth;
      const [{ peak }] = search.worst([rule]);
      if (!peak || peak.value < WORTH_POLISHING) return false;
      const state = search.stateAt(search.polish(peak, share));
      while (pair[face].area < most && share(state) > 1)
        pair[face] = chosenLayer(Math.min(STEP * pair[face].area, most), basis);
      return pair[face].area > start;
    };
    // Each face's bars bear on the other's cracks, and wider bars may bring another combination to the fore.
    while (FACES.map(widen).includes(true));
  }
}
