// The checks on how far the silo moves, and on the soil under it.
import { footLevel } from '../../model/fittings/fittings';
import { isFlat, type Segment } from '../../model/meridian';
import type { Structure } from '../../model/structure';
import type { Basis } from '../basis';
import { eitherWay, towards, type Rule } from '../rule';
import { MM, type Sheet } from '../sheet';
import { SAG, U_CIRCUMFERENTIAL, U_RADIAL, U_VERTICAL, type ShellSite } from '../shell-row';
import { isService, isUnfactored } from '../situations';

function limitOf(basis: Basis, meaning: string, span: number, sheet: Sheet): number {
  const length = sheet.given('L', meaning, span / MM, 'mm');
  return sheet.find(
    'δ_max',
    'Limit',
    'L/k',
    length / sheet.given('k', 'Ratio of that length to the limit', basis.deflectionRatio()),
    'mm',
  );
}

const CHOSEN = { clause: 'design.deflectionRatio', recalled: false };

/** An earthquake's forces are reduced by the behaviour factor, and its movements are not. */
export function swayRule(basis: Basis, { segments }: Structure): Rule<ShellSite> {
  const { supports, loads } = basis.silo;
  const height = Math.max(...segments.map(({ end }) => end.z)) - footLevel(supports);
  const response = loads.earthquake?.response;
  return {
    ...{
      id: 'silo/deflection',
      title: 'Horizontal deflection',
      remedy: 'Stiffen it with rings, bracing or thicker plates.',
      ...CHOSEN,
    },
    ...{ takes: isUnfactored, drivers: [...eitherWay([U_RADIAL, 1]), ...eitherWay([U_CIRCUMFERENTIAL, 1])] },
    at(_, sheet) {
      const limit = limitOf(basis, 'Overall height', height, sheet);
      return (state, { seismic }) => {
        const radial = sheet.given('u_r', 'Radial displacement', state[U_RADIAL], 'mm');
        const round = sheet.given('u_θ', 'Circumferential displacement', state[U_CIRCUMFERENTIAL], 'mm');
        const q = sheet.given(
          'q',
          'Behaviour factor',
          seismic && typeof response === 'object' ? response.behaviourFactor : 1,
        );
        return sheet.utilisation('q·√(u_r^2 + u_θ^2)/δ_max', (q * Math.sqrt(radial * radial + round * round)) / limit);
      };
    },
  };
}

function sagRule(basis: Basis): Rule<ShellSite> {
  return {
    ...{
      id: 'silo/sag',
      title: 'Sag',
      remedy: 'Thicken the slab.',
      ...CHOSEN,
      takes: isService,
      drivers: eitherWay([SAG, 1]),
    },
    notes: ['It is the elastic sag, with no cracking or creep.'],
    at(_, sheet) {
      const limit = limitOf(basis, 'Span', 2 * basis.silo.wall.radius, sheet);
      return (state) =>
        sheet.utilisation('abs(δ)/δ_max', Math.abs(sheet.given('δ', 'Sag from the rim', state[SAG], 'mm')) / limit);
    },
  };
}

/** `weight` is the mean soil pressure under the empty silo, in kPa. */
function soilRules({ keys }: Basis, modulus: number, weight: number): Rule<ShellSite>[] {
  const pressure = (state: Float64Array, sheet: Sheet): number => {
    const [k, w] = [
      sheet.given('k_s', 'Soil modulus', modulus / 1e6, 'kPa/mm'),
      sheet.given('w', 'Settlement', -state[U_VERTICAL], 'mm'),
    ];
    return sheet.find('p', 'Soil pressure', 'k_s·w', k * w, 'kPa');
  };
  const shared = { recalled: false, remedy: 'Widen the foundation.', takes: isUnfactored };
  const { soilPressure = 1e3 } = keys;
  return [
    {
      ...{
        id: 'silo/soil-pressure',
        title: 'Soil pressure',
        clause: 'design.soilPressure',
        ...shared,
        drivers: [towards([U_VERTICAL, -1])],
      },
      ...(!keys.soilPressure && {
        unrated: (p) => `It reaches ${Number(p.toPrecision(3))} kPa. Give design.soilPressure.`,
      }),
      at: (_, sheet) => (state) =>
        sheet.utilisation(
          'p/p_adm',
          pressure(state, sheet) / sheet.given('p_adm', 'Allowable pressure', soilPressure / 1e3, 'kPa'),
        ),
    },
    {
      ...{
        id: 'silo/soil-contact',
        title: 'Contact with the soil',
        clause: 'No tension in the soil',
        ...shared,
        drivers: [towards([U_VERTICAL, 1])],
      },
      at: (_, sheet) => (state) =>
        sheet.utilisation(
          '1 − p/p_0',
          1 - pressure(state, sheet) / sheet.given('p_0', "Mean pressure under the structure's weight", weight, 'kPa'),
        ),
    },
  ];
}

/** Those of one segment that have their own part as subject. `weight` is the structure's, in newtons. */
export function flatRules(basis: Basis, segment: Segment, weight: number): Rule<ShellSite>[] {
  const { foundation } = basis.silo;
  if (!segment.soilModulus || !foundation) return isFlat(segment) ? [sagRule(basis)] : [];
  const area = Math.PI * (foundation.outerRadius ** 2 - foundation.innerRadius ** 2);
  return soilRules(basis, segment.soilModulus, Math.max(weight / area / 1e3, 1e-3));
}
