// The checks of a concrete shell or slab under its membrane forces and moments.
import type { ConcreteBasis } from '../basis';
import type { Direction, Face } from '../check';
import { readForces, readMoments, type Triple } from '../resultants';
import { eitherWay, towards, type Driver, type Rule } from '../rule';
import { M_MERIDIONAL, M_TWISTING, N_MERIDIONAL, N_SHEAR, type ShellSite } from '../shell-row';
import { isUltimate } from '../situations';
import type { BarsAt } from './bars';
import { strutsOf, strutStress, withoutStruts, withStruts } from './layers';
import { materialsOf, strutStrength } from './materials';
import { GREATEST_RATIO } from './minimum';
import { faceSteel } from './section';

export const wayOf = (direction: Direction): number => (direction === 'hoop' ? 1 : 0);

/** The tension in one face's bars. Its lever arm is rounded, so that rings share their drivers. */
export function pullOn(direction: Direction, face: Face, h: number): Driver {
  return towards(
    [N_MERIDIONAL + wayOf(direction), 0.5],
    [M_MERIDIONAL + wayOf(direction), (face === 'outer' ? 1.5 : -1.5) / Number(h.toPrecision(2))],
  );
}

const SHEARED = [...eitherWay([N_SHEAR, 1]), ...eitherWay([M_TWISTING, 1])];

/** The most that may be needed: the file's bars, or the most that fit. */
export function capacityOf({ given, thickness }: BarsAt, direction: Direction, face: Face): number {
  return given[direction][face]?.area ?? GREATEST_RATIO[direction] * thickness;
}

export function barRule(basis: ConcreteBasis, bars: BarsAt, direction: Direction, face: Face): Rule<ShellSite> {
  const [given, way, aci] = [bars.given[direction][face], wayOf(direction), basis.code === 'ACI 313-97'];
  const pull = pullOn(direction, face, bars.thickness);
  return {
    id: `concrete/${direction}-${face}`,
    title: `${direction === 'hoop' ? 'Hoop' : 'Meridional'} steel, ${face} face`,
    ...{ clause: aci ? 'ACI 313-97 4.5' : 'EN 1992-1-1 6.1, Annex F', recalled: true, takes: isUltimate },
    remedy: given ? 'Add bars, or thicken the concrete.' : 'Thicken the concrete.',
    notes: given ? [] : ['The file gives no bars here, so the steel needed is set against the most that fits.'],
    drivers: [pull, towards(...pull.map(([index, weight]) => [index, -weight] as const)), ...SHEARED],
    at(_, sheet) {
      const [n, m, struts]: [Triple, Triple, number[]] = [[0, 0, 0], [0, 0, 0], []];
      const h = sheet.given('h', 'Thickness', bars.thickness, 'mm');
      const strip = { h, a: sheet.given('a', 'From the face to the centre of the bars', bars.inset[direction], 'mm') };
      const materials = materialsOf(bars.strength, basis, sheet);
      const capacity = sheet.given(
        'a_prov',
        given ? 'Steel provided' : 'The most steel that fits',
        capacityOf(bars, direction, face),
        'mm²/mm',
      );
      return (state) => {
        strutsOf(readForces(state, n, sheet), readMoments(state, m, sheet), h, struts, sheet);
        const moment = face === 'outer' ? m[way] : -m[way];
        // The struts' thrust relieves bars in compression, so those are also sized without it.
        const alone = n[way] < 0 ? faceSteel(n[way], moment, strip, materials) : 0;
        const relieved = alone > 0 && alone > faceSteel(...withStruts(n, m, h, struts, way, face), strip, materials);
        const actions = relieved
          ? withoutStruts(n, m, way, face, sheet)
          : withStruts(n, m, h, struts, way, face, sheet);
        return sheet.utilisation('a_s/a_prov', faceSteel(actions[0], actions[1], strip, materials, sheet) / capacity);
      };
    },
  };
}

export function strutRule(basis: ConcreteBasis, bars: BarsAt): Rule<ShellSite> {
  return {
    ...{ id: 'concrete/struts', title: 'Crushing of the concrete', clause: 'EN 1992-1-1 Annex F', recalled: true },
    ...{ remedy: 'Thicken the concrete, or use a stronger one.', takes: isUltimate },
    notes: basis.code === 'ACI 313-97' ? ['The struts are those of EN 1992-1-1, with the strengths of ACI.'] : [],
    drivers: [...SHEARED, towards([N_MERIDIONAL, -1]), towards([N_MERIDIONAL + 1, -1])],
    at(_, sheet) {
      const [n, m] = [0, 1].map((): Triple => [0, 0, 0]);
      const [h, materials] = [
        sheet.given('h', 'Thickness', bars.thickness, 'mm'),
        materialsOf(bars.strength, basis, sheet),
      ];
      return (state) => {
        const { stress, cracked } = strutStress(readForces(state, n, sheet), readMoments(state, m, sheet), h, sheet);
        return sheet.utilisation('σ_c/σ_Rd', stress / strutStrength(materials, cracked, sheet));
      };
    },
  };
}

/** 0.55·φ·f'c with φ = 0.7. */
export function axialRule(bars: BarsAt): Rule<ShellSite> {
  return {
    ...{ id: 'concrete/axial', title: 'Vertical compression of the wall', clause: 'ACI 313-97 4.5.4', recalled: true },
    ...{
      remedy: 'Thicken the concrete, or use a stronger one.',
      takes: isUltimate,
      drivers: [towards([N_MERIDIONAL, -1])],
    },
    at(_, sheet) {
      const squash =
        sheet.given('f_ck', 'Cylinder strength', bars.strength, 'MPa') *
        sheet.given('h', 'Thickness', bars.thickness, 'mm');
      return (state) =>
        sheet.utilisation(
          '−n_x/(0.55·0.7·f_ck·h)',
          -sheet.given('n_x', 'Meridional force', state[N_MERIDIONAL], 'N/mm') / (0.55 * 0.7 * squash),
        );
    },
  };
}
