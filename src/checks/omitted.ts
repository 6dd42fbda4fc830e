// What a designer must still check, so that silence is never read as a pass.
import { planOf } from '../loads/plan';
import { isDiscrete } from '../model/fittings/fittings';
import { hasGroundFloor, isFlat } from '../model/meridian';
import { notMade, type Check } from './check';
import type { Context } from './context';
import type { Scope } from './scope';
import { steelTransition } from './steel/junction-rules';
import { seamStrength } from './steel/strength-rules';

type Omission = [applies: unknown, id: string, title: string, subject: string, why: string];

function ofLoads({ basis: { silo }, situations }: Context, { code, complete, service }: Scope): Omission[] {
  const used = new Set(situations.flatMap(({ fixed }) => fixed.map(({ id }) => id)));
  const others = planOf(silo).codes.filter((one) => one.code !== code && 'cases' in one);
  const unused = silo.loads.custom.filter(({ id }) => !used.has(id));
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
      others.length > 0,
      'loads/codes',
      'Loads of other codes',
      'silo',
      `One code is checked at a time. The file also lists ${others.map((one) => one.code).join(', ')}.`,
    ],
    [
      unused.length > 0,
      'loads/custom',
      'Custom loads',
      'silo',
      `No combination holds ${unused.map(({ id }) => id).join(', ')}. Add one under loads.combinations.`,
    ],
    [
      !silo.loads.wind,
      'loads/wind',
      'Wind: buckling when empty, overturning and uplift',
      'silo',
      'The file gives no wind.',
    ],
    [
      silo.roof && !silo.loads.snow && !silo.loads.roofLive,
      'loads/roof',
      'Snow and imposed load on the roof',
      'roof',
      'The file gives neither loads.snow nor loads.roofLive.',
    ],
    [!silo.loads.earthquake, 'loads/earthquake', 'Earthquake', 'silo', 'The file gives no earthquake.'],
  ];
}

function ofStructure({ basis, structure }: Context): Omission[] {
  const [{ silo }, { segments }] = [basis, structure];
  const [steel, concrete] = ['steel', 'concrete'].map((kind) =>
    segments.filter(({ material }) => material.kind === kind),
  );
  const members = silo.supports.kind === 'columns' || silo.rings.length + silo.stiffeners.length > 0;
  const unjudged = steel.some(({ part }) => part === 'hopper') && !steelTransition(structure);
  const punched = isDiscrete(silo.supports) && concrete.length > 0;
  return [
    [
      steel.length > 0 && seamStrength(basis.steel()) === undefined,
      'steel/joints',
      'Seams in tension',
      'wall',
      'The seams are bolted. Give design.steel.jointEfficiency.',
    ],
    [
      unjudged,
      'steel/transition',
      'Plastic collapse of the transition ring',
      'transition',
      'The rule is for a junction of plain steel plates. Design the connection of the hopper by hand.',
    ],
    [
      silo.wall.corrugation,
      'steel/shear-buckling',
      'Shear buckling',
      'wall',
      'No rule for a corrugated sheet is built in. Use the buckle command.',
    ],
    [
      steel.some(isFlat),
      'steel/flat-buckling',
      'Buckling of flat plates',
      'silo',
      'No rule is built in. Use the buckle command.',
    ],
    [steel.length > 0, 'steel/fatigue', 'Fatigue', 'silo', 'No rule is built in.'],
    [
      concrete.length > 0,
      'concrete/buckling',
      'Buckling of the concrete shell',
      'silo',
      'No rule is built in. Use the buckle command.',
    ],
    [
      concrete.length > 0,
      'concrete/detailing',
      'Laps, anchorage and detailing of bars',
      'silo',
      'No rule is built in.',
    ],
    [
      concrete.length > 0,
      'concrete/service-stress',
      'Stress limits in service and at transfer',
      'silo',
      'No rule is built in.',
    ],
    [
      concrete.length > 0 && silo.loads.earthquake,
      'concrete/ductility',
      'Detailing for ductility',
      'silo',
      'No rule is built in.',
    ],
    [
      steel.some(({ part }) => part === 'roof') && silo.loads.gas?.pressure,
      'steel/eave',
      'Buckling of the eave under gas pressure',
      'roof',
      'No rule is built in. Use the buckle command.',
    ],
    [
      silo.stiffeners.length > 0 && !silo.wall.corrugation,
      'steel/stiffener-buckling',
      'Buckling of a stiffener',
      'wall',
      'No rule is built in. Use the buckle command.',
    ],
    [
      basis.keys.steel?.api650 && hasGroundFloor(silo),
      'api650/plate',
      'Least plate',
      'floor',
      'A floor on the ground is not modelled. API 650 asks for 6 mm.',
    ],
    [
      typeof basis.keys.anchors === 'object',
      'silo/anchor-interaction',
      'Anchors in tension and shear together',
      'silo',
      'No rule is built in.',
    ],
    [punched, 'concrete/punching', 'Punching and bearing at the supports', 'silo', 'No rule is built in.'],
    [
      members,
      'silo/connections',
      'Connections, base plates and the ends of members',
      'silo',
      'No rule is built in. The analyse command gives their forces.',
    ],
    [
      silo.openings.length > 0,
      'silo/openings',
      'Free edges and sharp corners of openings',
      'silo',
      'The plate round an opening is checked, but not the buckling of its edge or the stress at a corner.',
    ],
    [!silo.foundation, 'silo/soil-pressure', 'Soil pressure', 'silo', 'The file describes no foundation.'],
  ];
}

export function omittedChecks(context: Context, scope: Scope): Check[] {
  return [...ofLoads(context, scope), ...ofStructure(context)].flatMap(([applies, ...rest]) =>
    applies ? [notMade(...rest)] : [],
  );
}
