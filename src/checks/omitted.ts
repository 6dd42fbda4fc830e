// What a designer must still check, so that silence is never read as a pass.
import { isDiscrete } from '../model/fittings/fittings';
import { hasGroundFloor, isFlat } from '../model/meridian';
import { notMade, type Check } from './check';
import type { Context } from './context';
import { omittedLoads, type Omission } from './omitted-loads';
import type { Scope } from './scope';
import { steelTransition } from './steel/junction-rules';
import { seamStrength } from './steel/strength-rules';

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
  return [...omittedLoads(context.basis.silo, scope), ...ofStructure(context)].flatMap(([applies, ...rest]) =>
    applies ? [notMade(...rest)] : [],
  );
}
