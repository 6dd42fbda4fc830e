// The loads that the checks did not take, whether the file lacks them or no combination holds them.
import type { Combination } from '../loads/combinations/combination';
import { isOfSolid, type LoadCase } from '../loads/load-case';
import { planOf } from '../loads/plan';
import type { Silo } from '../model/silo';
import type { Scope } from './scope';

export type Omission = [applies: unknown, id: string, title: string, subject: string, why: string];

const casesIn = (combinations: readonly Combination[]): LoadCase[] => [
  ...new Set(combinations.flatMap(({ terms }) => terms.map(({ loadCase }) => loadCase))),
];

function ofCombinations(silo: Silo, { code, complete, served, service }: Scope): Omission[] {
  const others = planOf(silo).codes.filter((one) => one.code !== code && 'cases' in one);
  return [
    [
      !complete,
      'loads/combinations',
      'Other combinations',
      'silo',
      'Only the ultimate combinations that were named are checked.',
    ],
    [
      service.length === 0,
      'loads/service',
      'Deflection and cracking',
      'silo',
      'There is no service combination. Give design.service.',
    ],
    [
      !served,
      'loads/service-combinations',
      'Other service combinations',
      'silo',
      "Movements, cracks and the soil are checked only for design.service, which replaces the code's combinations.",
    ],
    [
      others.length > 0,
      'loads/codes',
      'Loads of other codes',
      'silo',
      `One code is checked at a time. The file also lists ${others.map((one) => one.code).join(', ')}.`,
    ],
  ];
}

function ofUncombined(silo: Silo, { complete, ultimate, service }: Scope): Omission[] {
  const [factored, unfactored, custom] = [casesIn(ultimate), casesIn(service), silo.loads.custom.map(({ id }) => id)];
  const lacking = (cases: LoadCase[]): string[] => custom.filter((id) => !cases.some((one) => one.id === id));
  const [unused, unserved] = [lacking(factored), lacking(unfactored)];
  const onlyFactored = unserved.filter((id) => !unused.includes(id));
  const kinds = new Set(factored.map(({ role }) => role?.kind));
  const actions = planOf(silo).cases.filter(({ role, optional }) => role && !optional && !kinds.has(role.kind));
  const pressed = factored.some((one) => isOfSolid(silo, one));
  return [
    [
      unused.length > 0,
      'loads/custom',
      'Custom loads',
      'silo',
      `No ultimate combination holds ${unused.join(', ')}. Add one under loads.combinations.`,
    ],
    [
      service.length > 0 && onlyFactored.length > 0,
      'loads/custom-service',
      'Custom loads in service',
      'silo',
      `Movements, cracks and the soil are checked without ${onlyFactored.join(', ')}. Add a combination, and list it in design.service.`,
    ],
    [
      complete && actions.length > 0,
      'loads/actions',
      'Loads in no combination',
      'silo',
      `No ultimate combination holds ${actions.map(({ id }) => id).join(', ')}. Add one under loads.combinations.`,
    ],
    [
      complete && !pressed,
      'loads/solid',
      "A code's pressures of the solid",
      'silo',
      "The file lists no code, so the solid acts only through the file's own loads.",
    ],
    [
      complete && pressed && silo.fill.fluidised && !factored.some(({ id }) => id.endsWith('/fluidised')),
      'loads/fluidised',
      'The fluidised solid',
      'silo',
      'The loads of this code leave it out. Check by EN 1991-4 or ACI 313-97 too.',
    ],
  ];
}

function ofAbsent({ loads, roof }: Silo): Omission[] {
  return [
    [!loads.wind, 'loads/wind', 'Wind: buckling when empty, overturning and uplift', 'silo', 'The file gives no wind.'],
    [
      roof && !loads.snow && !loads.roofLive,
      'loads/roof',
      'Snow and imposed load on the roof',
      'roof',
      'The file gives neither loads.snow nor loads.roofLive.',
    ],
    [!loads.earthquake, 'loads/earthquake', 'Earthquake', 'silo', 'The file gives no earthquake.'],
  ];
}

export function omittedLoads(silo: Silo, scope: Scope): Omission[] {
  return [...ofCombinations(silo, scope), ...ofUncombined(silo, scope), ...ofAbsent(silo)];
}
