// Patch loads, EN 1991-4:2006 5.2.1.2 to 5.2.1.4 and 5.2.2.2 to 5.2.2.4, and their uniform substitute, 5.2.3.
import { topIsHeldRound } from '../../model/roundness';
import { asIs, note } from '../../notes/note';
import { wrapSigned } from '../../numerics/angles';
import type { CodeLoads } from '../code-loads';
import { CHOICE, equation, step, type DerivationStep } from '../derivation';
import { wallThickness } from '../geometry';
import { janssen } from '../janssen';
import type { Around, LoadCase, Traction } from '../load-case';
import { wallLoad } from '../wall-load';
import type { Stage } from './bottom';
import { isThinAt, type Classified } from './classify';
import { propertiesOf } from './properties';
import { dischargeFactors, fillingPressure, relativeEccentricity } from './wall-pressure';

/** C_pf or C_pe; zero where the code asks for no patch. */
function patchFactor(classified: Classified, stage: Stage): number {
  const { silo, actionClass, slenderness, hc, dc } = classified;
  if (actionClass === 1 || slenderness === 'retaining') return 0;
  const Cop = silo.solid.patchFactor;
  const f = -Math.expm1(-1.5 * (hc / dc - 1));
  if (stage === 'filling') return Math.max(0, 0.21 * Cop * (1 + 2 * ((2 * silo.fill.eccentricity) / dc) ** 2) * f);
  if (silo.discharge.method === 'top' || (slenderness === 'squat' && silo.discharge.eccentricity < 0.1 * dc)) return 0;
  const E = 2 * relativeEccentricity(classified);
  return Math.max(0, 0.42 * Cop * (1 + 2 * E * E) * f, hc / dc <= 1.2 ? 0.272 * Cop * (hc / dc - 1 + E) : 0);
}

function substitutes({ silo, actionClass }: Classified): boolean {
  return silo.loads.patch === 'uniform' && actionClass === 2 && topIsHeldRound(silo);
}

/** The factors on the symmetrical loads where they stand in for the patch, equations 5.38 to 5.45. */
export function uniformIncrease(classified: Classified, stage: Stage): { normal: number; friction: number } {
  const Cp = substitutes(classified) ? patchFactor(classified, stage) : 0;
  if (classified.thinWall) return { normal: 1 + 0.5 * Cp, friction: 1 + Cp };
  const ζ = Math.max(1, 0.5 + (0.01 * classified.dc) / wallThickness(classified.silo).least);
  return { normal: 1 + ζ * Cp, friction: 1 };
}

const HALF_SQUARE = Math.PI / 16;

/** Thin walls take p cos θ. Thick ones take p on two opposite squares, and −p/7 between them. */
export function patchPattern(thinWall: boolean, direction: number, p: number): Around<Traction> {
  if (thinWall) return { edges: [], stepped: false, at: (theta) => ({ normal: p * Math.cos(theta - direction) }) };
  return {
    edges: [0, Math.PI].flatMap((centre) => [direction + centre - HALF_SQUARE, direction + centre + HALF_SQUARE]),
    stepped: true,
    at: (theta) => ({ normal: Math.abs(wrapSigned(2 * (theta - direction))) < 2 * HALF_SQUARE ? p : -p / 7 }),
  };
}

function bandHeight({ dc }: Classified): number {
  return (Math.PI * dc) / 16;
}

/** The one depth that class 2 may use, unless the wall is thin and bolted. */
function singleDepth(classified: Classified): number | undefined {
  const { silo, actionClass, thinWall, r, hc } = classified;
  if (actionClass !== 2 || (thinWall && silo.wall.joints === 'bolted')) return undefined;
  const { K, μ } = propertiesOf(classified, 'pressure');
  return thinWall ? Math.min(janssen(r, silo.solid.unitWeight, K, μ).zo, hc / 2) : hc / 2;
}

/** Bands that cover the wall below the depth `top`, from the foot up. */
function movingDepths(classified: Classified, top: number): number[] {
  const { hc } = classified;
  const s = bandHeight(classified);
  const steps = Math.max(Math.ceil((hc - top) / s - 1 - 1e-9), 0);
  if (steps === 0) return [(hc + top) / 2];
  return Array.from({ length: steps + 1 }, (_, i) => hc - s / 2 - (i * (hc - top - s)) / steps);
}

function substituteSteps(classified: Classified, stage: Stage): DerivationStep[] {
  const { normal, friction } = uniformIncrease(classified, stage);
  return [
    step('', 'en/step/uniform-factor-pressure', normal, undefined, '5.2.3'),
    step('', 'en/step/uniform-factor-friction', friction, undefined, '5.2.3'),
  ];
}

/** The patch goes with the symmetrical cases of `withStage`. */
function stageLoads(classified: Classified, stage: Stage, withStage: Stage): CodeLoads {
  const { silo, actionClass, dc, hc } = classified;
  const Cp = patchFactor(classified, stage);
  const filling = fillingPressure(classified, propertiesOf(classified, 'pressure'));
  const top = Math.max(filling.startDepth, silo.fill.surface - silo.wall.height);
  if (Cp === 0 || top >= hc) return { cases: [], states: [], derivations: [] };
  const [letter, clause] = stage === 'filling' ? ['f', '5.2.1.2'] : ['e', '5.2.2.2'];
  const title = note('en/heading/patch', { stage });
  const factor = step(`C_p${letter}`, 'en/step/patch-factor', Cp, undefined, clause);
  if (substitutes(classified)) {
    return { cases: [], states: [], derivations: [{ title, steps: [factor, ...substituteSteps(classified, stage)] }] };
  }

  const pressureAt = (zp: number): number =>
    Cp * (stage === 'filling' ? 1 : dischargeFactors(classified).Ch) * filling.horizontal(zp);
  const s = bandHeight(classified);
  const notes = [...classified.notes, ...(silo.loads.patch === 'uniform' ? [note('en/patch-kept')] : [])];
  const family = `en/${stage}-patch`;
  const patchAt = (zp: number, moving: boolean): LoadCase => {
    const height = Number((silo.fill.surface - zp).toFixed(dc < 1 ? 3 : 2));
    const thin = isThinAt(silo, silo.fill.surface - zp);
    const pattern = patchPattern(thin, silo.discharge.direction, pressureAt(zp));
    return {
      id: `${family}-${height}m`,
      title: note('en/title/patch', { stage, height, thin }),
      ...(moving && { seriesTitle: note('en/title/patches', { stage }) }),
      why: note('en/why/patch', { actionClass, stage, moving }),
      anyDirection: true,
      ...wallLoad(silo, Math.max(zp - s / 2, top), (z) => (z <= zp + s / 2 + 1e-9 ? pattern : undefined), [zp + s / 2]),
      notes,
    };
  };
  // The effect of class 2's single patch holds at other heights too, so the combinations always move it.
  const single = singleDepth(classified);
  const depths = movingDepths(classified, top);
  const series = single === undefined ? { series: family } : { series: `${family}-moving`, optional: true };
  const cases = [
    ...(single === undefined ? [] : [{ ...patchAt(single, false), id: family }]),
    ...depths.map((zp) => ({ ...patchAt(zp, true), ...series })),
  ];
  const zp = single ?? depths[0];
  const force = step(
    `F_p${letter}`,
    'en/step/patch-force',
    (Math.PI / 2) * s * dc * pressureAt(zp),
    'force',
    equation('5.15'),
  );
  const steps = [
    factor,
    step('s', 'en/step/height-band', s, 'length', clause),
    step('', 'en/step/patch-heights', asIs(String(depths.length)), undefined, CHOICE),
    step('z_p', single === undefined ? 'en/step/depth-lowest-patch' : 'en/step/depth-patch', zp, 'length', clause),
    step(`p_p${letter}`, 'en/step/patch-pressure-there', pressureAt(zp), 'pressure', clause),
    ...(isThinAt(silo, silo.fill.surface - zp) ? [force] : []),
  ];
  const states = cases.flatMap(({ id }) => [
    { stage, cases: [`en/${withStage}-pressure`, id], ...(stage === 'discharge' && { row: 'discharge with patch' }) },
    { stage, cases: [`en/${withStage}-friction`, id] },
  ]);
  return { cases, states, derivations: [{ title, steps }] };
}

export function patchLoads(classified: Classified): CodeLoads[] {
  const { Ch } = dischargeFactors(classified);
  const filling = stageLoads(classified, 'filling', 'filling');
  const discharge = stageLoads(classified, 'discharge', Ch > 1 ? 'discharge' : 'filling');
  discharge.cases.forEach((loadCase, index) => {
    const factor = patchFactor(classified, 'filling') / (Ch * patchFactor(classified, 'discharge'));
    if (filling.cases[index]) filling.cases[index].multipleOf = { loadCase, factor };
  });
  return [filling, discharge];
}
