// The checks of transverse shear in a concrete shell or slab, and the hoop compression that mends it.
import type { ConcreteBasis } from '../basis';
import type { ByLayer, Direction, Face } from '../check';
import { readForces, type Triple } from '../resultants';
import { eitherWay, towards, type Driver, type Rule, type Search } from '../rule';
import { BLANK, type Sheet } from '../sheet';
import { M_MERIDIONAL, N_MERIDIONAL, Q_HOOP, Q_MERIDIONAL, type ShellSite } from '../shell-row';
import { isUltimate } from '../situations';
import type { BarsAt } from './bars';
import type { Layer } from './cracks';
import { STRONGEST } from './materials';
import { compressionNeeded, shearStrength, shearUtilisation, type ShearStrength } from './shear';
import { wayOf } from './strength-rules';

const CLAUSES = {
  'EN 1992-1-1': 'EN 1992-1-1 6.2.2',
  'AS 3600': 'AS 3600 8.2.7.1',
  'ACI 313-97': 'ACI 318 11.3',
};
const NO_LINKS = 'There are no links. Within one effective depth of a support, shear is not checked.';
const [ADD_LINKS, ACROSS] = ['Thicken the concrete, or add links.', 'Force across that section'];

/** The face in tension; undefined where the moment changes sign within a depth, so that the one with less steel counts. */
function tensionFace(state: Float64Array, way: number, depth: number): Face | undefined {
  const moment = state[M_MERIDIONAL + way];
  if (Math.abs(moment) <= depth * Math.abs(state[Q_MERIDIONAL + way])) return undefined;
  return moment > 0 ? 'outer' : 'inner';
}

const areaAt = ({ inner, outer }: Record<Face, Layer>, face?: Face): number =>
  face ? (face === 'inner' ? inner : outer).area : Math.min(inner.area, outer.area);

function strengthOf(basis: ConcreteBasis, bars: BarsAt, d: number, area: number, sheet: Sheet): ShearStrength {
  const h = sheet.given('h', 'Thickness', bars.thickness, 'mm');
  const fck = sheet.given('f_ck', 'Cylinder strength', Math.min(bars.strength, STRONGEST), 'MPa');
  return shearStrength({ h, d, area, fck }, basis, sheet);
}

function strengthIn(
  basis: ConcreteBasis,
  bars: BarsAt,
  layers: ByLayer<Layer>,
  direction: Direction,
  sheet: Sheet,
): (state: Float64Array) => ShearStrength {
  const [way, d] = [
    wayOf(direction),
    sheet.given('d', 'Effective depth', bars.thickness - bars.inset[direction], 'mm'),
  ];
  const known: Partial<Record<Face | 'either', ShearStrength>> = {};
  return (state) => {
    const face = tensionFace(state, way, d);
    const meaning = face ? 'Steel at the face in tension' : 'Steel at the face that has less';
    const area = sheet.given('a_s', meaning, areaAt(layers[direction], face), 'mm²/mm');
    return (known[face ?? 'either'] ??= strengthOf(basis, bars, d, area, sheet));
  };
}

const shearing = (way: number): Driver[] =>
  [1, -1].flatMap((sign) => [0, 0.15].map((pull) => towards([Q_MERIDIONAL + way, sign], [N_MERIDIONAL + way, pull])));

export function shearRule(
  basis: ConcreteBasis,
  bars: BarsAt,
  layers: ByLayer<Layer>,
  direction: Direction,
  onWall: boolean,
): Rule<ShellSite> {
  const way = wayOf(direction);
  return {
    id: `concrete/${direction}-shear`,
    title: direction === 'hoop' ? 'Shear with hoop force' : 'Shear with meridional force',
    ...{ clause: CLAUSES[basis.shear], recalled: basis.shear !== 'EN 1992-1-1', takes: isUltimate },
    ...{ drivers: shearing(way), notes: [NO_LINKS] },
    remedy:
      direction === 'hoop' && onWall
        ? 'Post-tension the wall, which size --prestress works out, or thicken it.'
        : ADD_LINKS,
    at({ sharp }, sheet) {
      if (sharp) return undefined;
      const strengthAt = strengthIn(basis, bars, layers, direction, sheet);
      return (state) => {
        const strength = strengthAt(state);
        const v = sheet.given('v', 'Transverse shear', Math.abs(state[Q_MERIDIONAL + way]), 'N/mm');
        return shearUtilisation(v, sheet.given('n', ACROSS, state[N_MERIDIONAL + way], 'N/mm'), strength, sheet);
      };
    },
  };
}

/** With the lesser shear below this share of the greater, their resultant is within 3 % of the greater. */
const SQUARE_ON = 0.25;

/** The resultant of both shears, on the section square to it: EN 1992-2 Annex LL. */
export function obliqueShearRule(basis: ConcreteBasis, bars: BarsAt, layers: ByLayer<Layer>): Rule<ShellSite> {
  return {
    ...{ id: 'concrete/oblique-shear', title: 'Shear on an oblique section', clause: CLAUSES[basis.shear] },
    ...{ recalled: true, remedy: ADD_LINKS, takes: isUltimate },
    notes: [NO_LINKS, 'It takes the resultant of both shears, where each is at least a quarter of the other.'],
    drivers: [1, -1].flatMap((sign) => eitherWay([Q_MERIDIONAL, 1], [Q_HOOP, sign])),
    at({ sharp }, sheet) {
      if (sharp) return undefined;
      const d = sheet.given(
        'd',
        'Effective depth',
        bars.thickness - (bars.inset.hoop + bars.inset.meridional) / 2,
        'mm',
      );
      const forces: Triple = [0, 0, 0];
      const areaIn = (state: Float64Array, direction: Direction): number =>
        areaAt(layers[direction], tensionFace(state, wayOf(direction), d));
      return (state) => {
        const qx = sheet.given('q_x', 'Meridional shear', state[Q_MERIDIONAL], 'N/mm');
        const qθ = sheet.given('q_θ', 'Hoop shear', state[Q_HOOP], 'N/mm');
        if (Math.abs(qx) <= SQUARE_ON * Math.abs(qθ) || Math.abs(qθ) <= SQUARE_ON * Math.abs(qx)) return 0;
        readForces(state, forces, sheet);
        const square = qx * qx + qθ * qθ;
        const v = sheet.find('v', 'Transverse shear', '√(q_x^2 + q_θ^2)', Math.sqrt(square), 'N/mm');
        const n = sheet.find(
          'n',
          ACROSS,
          '(n_x·q_x^2 + n_θ·q_θ^2 + 2·n_xθ·q_x·q_θ)/v^2',
          (forces[0] * qx * qx + forces[1] * qθ * qθ + 2 * forces[2] * qx * qθ) / square,
          'N/mm',
        );
        const ax = sheet.given('a_x', 'Meridional steel', areaIn(state, 'meridional'), 'mm²/mm');
        const aθ = sheet.given('a_θ', 'Hoop steel', areaIn(state, 'hoop'), 'mm²/mm');
        const area = sheet.find(
          'a_s',
          'Steel across that section',
          '(a_x·q_x^2 + a_θ·q_θ^2)/v^2',
          (ax * qx * qx + aθ * qθ * qθ) / square,
          'mm²/mm',
        );
        return shearUtilisation(v, n, strengthOf(basis, bars, d, area, sheet), sheet);
      };
    },
  };
}

/** Its value is the hoop compression to add, in N/mm. */
export function prestressSearch(basis: ConcreteBasis, bars: BarsAt, layers: ByLayer<Layer>): Search<ShellSite> {
  const strengthAt = strengthIn(basis, bars, layers, 'hoop', BLANK);
  return {
    ...{ takes: isUltimate, drivers: shearing(1) },
    at: ({ sharp }) =>
      sharp
        ? undefined
        : (state) => compressionNeeded(Math.abs(state[Q_HOOP]), state[N_MERIDIONAL + 1], strengthAt(state)),
  };
}
