// The loads of DIN 1055-6:1987.
import { topIsHeldRound } from '../../model/roundness';
import type { Silo } from '../../model/silo';
import { hopperCones, volumeInCone } from '../../model/storage';
import { EDITIONS } from '../../notes/editions';
import { asIs, note, type Note } from '../../notes/note';
import { DEGREE } from '../../numerics/angles';
import { aciFillingHopper, aciFlowHopper, flowInWords } from '../aci/hopper';
import type { CodeLoads, NotCovered } from '../code-loads';
import { codeNotes } from '../code-notes';
import { lowerConeSteps } from '../cone-by-cone';
import { CHOICE, citing, step } from '../derivation';
import { geometryOf } from '../geometry';
import { janssen } from '../janssen';
import { together, type LoadCase, type Loading } from '../load-case';
import { bottomNotes, greatestDepth, onBottom, onWall, wallRule } from '../symmetric-load';
import { patchFactors, patchLoad } from './patch';
import { dinSolid } from './solids';

const EDITION = EDITIONS['DIN 1055-6'];
const FRICTION_FACTOR = 1.1;
const BOTTOM_FACTOR = 1.5;

/** The limits of 1.2. `head` is p_vf/γ at the transition. */
function outsideScope(silo: Silo, head: number): Note | undefined {
  const { dc, volume } = geometryOf(silo);
  const slenderness = greatestDepth(silo) / dc;
  const inHopper = hopperCones(silo)
    .filter(({ halfAngle }) => halfAngle < 70 * DEGREE)
    .reduce((sum, cone) => sum + volumeInCone(cone, silo.bottom.level), 0);
  const mostlyInHopper = inHopper > volume / 2;
  if (slenderness < 0.8 && !mostlyInHopper) return note('din/too-squat', { slenderness });
  return head < 25 ? undefined : note('din/too-deep', { head });
}

export function dinLoads(silo: Silo): CodeLoads | NotCovered {
  const { r, dc, hc } = geometryOf(silo);
  const { flow } = silo.discharge;
  const solid = dinSolid(silo);
  const pressure = janssen(r, solid.γ, solid.K, solid.μ);
  const pvf = pressure.vertical(hc);
  const notCovered = outsideScope(silo, pvf / solid.γ);
  if (notCovered) return { notCovered };

  const { β, κ, steps: patchSteps } = patchFactors(silo, solid.βG);
  const pp = β * solid.eh * pressure.horizontal(hc / 2);
  const substitute = topIsHeldRound(silo);
  const notes = [
    note('din/pressures'),
    ...codeNotes(silo, 'DIN 1055-6'),
    ...(silo.bottom.kind === 'hopper' ? [note('din/hopper')] : []),
    ...solid.notes,
    ...bottomNotes(silo, solid.γ, pressure),
  ];
  const filledBottom = onBottom(silo, solid, pressure, {
    factor: 1,
    hopper: (top) => aciFillingHopper(silo, solid, top),
  });
  const flowBottom = onBottom(silo, solid, pressure, {
    factor: BOTTOM_FACTOR,
    hopper: (raised) => aciFlowHopper(silo, solid, { filling: pvf, raised }),
  });
  const flowLoad = (increase: number): Loading =>
    together(onWall(silo, wallRule(pressure, solid.μ, increase * solid.eh, FRICTION_FACTOR)), flowBottom);

  const filling: LoadCase = {
    id: 'din/filling',
    title: note('din/title/filling'),
    why: note('din/why/filling'),
    notes,
    ...together(onWall(silo, wallRule(pressure, solid.μ)), filledBottom),
  };
  const discharge: LoadCase = {
    id: 'din/discharge',
    title: substitute ? note('din/title/discharge-substitute-patch') : note('din/title/discharge'),
    why: substitute ? note('din/why/substitute', { clause: `${EDITION} 3.3.3.3` }) : note('din/why/discharge'),
    notes,
    ...flowLoad(substitute ? κ : 1),
  };
  const symmetric: LoadCase = {
    id: 'din/discharge-symmetric',
    title: note('din/title/discharge-without-substitute'),
    why: note('din/why/with-patch', { clause: `${EDITION} 3.3.3.2` }),
    optional: true,
    notes,
    ...flowLoad(1),
  };
  const patch: LoadCase = {
    id: 'din/patch',
    title: note('din/title/discharge-patch'),
    why: substitute
      ? note('din/why/with-symmetric', { clause: `${EDITION} 3.3.3.2` })
      : note('din/why/free-top', { clause: `${EDITION} 3.3.3.2` }),
    ...(substitute && { optional: true }),
    anyDirection: true,
    notes,
    ...patchLoad(silo, pp),
  };
  const steps = [
    ...solid.steps,
    step('h/d', 'code/step/greatest-depth-diameter', greatestDepth(silo) / dc, undefined, '1.2'),
    step('z_o', 'code/step/characteristic-depth', pressure.zo, 'length', note('source/filling-loads')),
    step(
      'p_hf',
      'code/step/horizontal-pressure-transition',
      pressure.horizontal(hc),
      'pressure',
      note('source/filling-loads'),
    ),
    step('p_vf', 'code/step/vertical-pressure-there', pvf, 'pressure', note('source/filling-loads')),
    step('', 'code/step/discharge-factor-friction', FRICTION_FACTOR, undefined, note('source/discharge-loads')),
    ...patchSteps,
    substitute
      ? step('κ', 'code/step/uniform-substitute-patch', κ, undefined, '3.3.3.3')
      : step('p_p', 'code/step/patch-pressure', pp, 'pressure', '3.3.3.2'),
    step('c_b', 'code/step/factor-bottom', BOTTOM_FACTOR, undefined, note('source/bottom-loads')),
    ...(silo.bottom.kind === 'hopper' ? [step('', 'code/step/flow-hopper', flowInWords(flow), undefined, CHOICE)] : []),
    ...lowerConeSteps(filledBottom.cones, flowBottom.cones),
  ];
  return {
    cases: [filling, discharge, ...(substitute ? [symmetric] : []), patch],
    states: [
      { stage: 'filling', cases: [filling.id] },
      { stage: 'discharge', cases: substitute ? [discharge.id] : [discharge.id, patch.id], row: 'discharge' },
    ],
    derivations: [citing('DIN 1055-6', { title: asIs(EDITION), steps })],
  };
}
