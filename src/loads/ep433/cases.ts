// The loads of ANSI/ASAE EP433: free-flowing grain, filled and emptied on the axis.
import { meridianOf } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import { GRAVITY } from '../../model/storage';
import { asIs, note } from '../../notes/note';
import type { CodeLoads, NotCovered } from '../code-loads';
import { codeNotes } from '../code-notes';
import { lowerConeSteps, type ConePressure } from '../cone-by-cone';
import { citing, step, THE_FILE } from '../derivation';
import { filledCones, type FilledCone } from '../filled-cones';
import { geometryOf } from '../geometry';
import { janssen } from '../janssen';
import { together, type LoadCase, type Loading } from '../load-case';
import { isGrain, nominalSolid } from '../nominal-solid';
import { resultantOf } from '../resultant';
import {
  bottomMaterial,
  bottomNotes,
  greatestDepth,
  onBottom,
  onWall,
  wallMaterial,
  wallRule,
  type BottomLoading,
} from '../symmetric-load';

const UNIT_WEIGHT = 834 * GRAVITY;
const FRICTION = { steel: 0.3, corrugated: 0.37, concrete: 0.4 };
const PLUG_FLOW_FACTOR = 1.4;

/** A hopper whose pressures carry less than the grain weighs gets a case in which they are raised until they do. */
function balancedCases(silo: Silo, γ: number, filling: LoadCase, raised: (factor: number) => Loading): LoadCase[] {
  if (silo.bottom.kind !== 'hopper') return [];
  const [once, twice] = [1, 2].map(
    (factor) => -resultantOf({ ...filling, ...raised(factor) }, meridianOf(silo)).force[2],
  );
  const factor = 1 + (γ * geometryOf(silo).volume - once) / (twice - once);
  if (!(factor > 1)) return [];
  const why = note('ep433/why/balanced', { factor });
  return [{ ...filling, id: 'ep433/filling-balanced', title: note('ep433/title/balanced'), why, ...raised(factor) }];
}

export function ep433Loads(silo: Silo): CodeLoads | NotCovered {
  if (!isGrain(silo)) return { notCovered: note('ep433/not-grain', { name: silo.solid.name }) };
  const { r, dc, hc } = geometryOf(silo);
  const μ = FRICTION[silo.wall.surface === 'D4' ? 'corrugated' : wallMaterial(silo)];
  const own = { γ: UNIT_WEIGHT, K: 0.5, μ, μh: FRICTION[bottomMaterial(silo)] };
  const solid = nominalSolid(silo, 'ASAE EP433', own, note('source/grain-properties'), false);
  const pressure = janssen(r, solid.γ, solid.K, solid.μ);
  const slenderness = greatestDepth(silo) / dc;
  const plug = slenderness > 2 || silo.discharge.flow === 'mass';
  const F = plug ? PLUG_FLOW_FACTOR : 1;
  const notes = [
    note('ep433/pressures'),
    ...codeNotes(silo, 'ASAE EP433'),
    ...(silo.bottom.kind === 'hopper' ? [note('ep433/hopper')] : []),
    ...solid.notes,
    ...bottomNotes(silo, solid.γ, pressure),
  ];

  const inCone = (cone: FilledCone, factor: number): ConePressure => {
    const { halfAngle: β, height, depth } = cone;
    const vertical = (x: number): number => pressure.vertical(hc + depth + height - x);
    const normal = (x: number): number => factor * vertical(x) * (Math.sin(β) ** 2 + solid.K * Math.cos(β) ** 2);
    return { cone, normal, friction: (x) => solid.μh * normal(x), vertical, breaks: [] };
  };
  const bottom = (factor: number): BottomLoading =>
    onBottom(silo, solid, pressure, { factor: 1, hopper: () => filledCones(silo).map((cone) => inCone(cone, factor)) });
  const load = (factor: number, onHopper = factor): Loading =>
    together(onWall(silo, wallRule(pressure, solid.μ, factor)), bottom(onHopper));
  const steps = [
    ...solid.steps,
    step('Y', 'code/step/depth-transition', hc, 'length', note('source/static-pressures')),
    step('V', 'code/step/vertical-pressure-there', pressure.vertical(hc), 'pressure', note('source/static-pressures')),
    step('L', 'code/step/lateral-pressure-there', pressure.horizontal(hc), 'pressure', note('source/static-pressures')),
    step('P_v', 'code/step/summed-friction', pressure.wallForce(hc), 'lineForce', note('source/static-pressures')),
    step('H/D', 'code/step/depth-grain-diameter', slenderness, undefined, note('source/flow-criterion')),
    step(
      '',
      'code/step/flow',
      plug ? note('code/value/plug-flow') : note('code/value/funnel-flow'),
      undefined,
      plug && slenderness <= 2 ? THE_FILE : note('source/flow-criterion'),
    ),
    step('F', 'code/step/overpressure-factor', F, undefined, note('source/dynamic-pressures')),
    ...lowerConeSteps(bottom(1).cones, bottom(F).cones),
  ];
  const filling: LoadCase = {
    id: 'ep433/filling',
    title: note('ep433/title/static'),
    why: note('ep433/why/static'),
    notes,
    ...load(1),
  };
  const balanced = balancedCases(silo, solid.γ, filling, (factor) => load(1, factor));
  return {
    cases: [
      filling,
      ...balanced,
      {
        id: 'ep433/discharge',
        title: note('ep433/title/emptying'),
        why: plug ? note('ep433/why/plug-flow') : note('ep433/why/funnel-flow'),
        notes,
        ...load(F),
      },
    ],
    states: [
      { stage: 'filling', cases: ['ep433/filling'] },
      ...balanced.map(({ id }) => ({ stage: 'filling' as const, cases: [id] })),
      { stage: 'discharge', cases: ['ep433/discharge'], row: 'discharge' },
    ],
    derivations: [citing('ASAE EP433', { title: asIs('ANSI/ASAE EP433'), steps })],
  };
}
