// Checks a combination by MNA or by GMNIA, in place of the hand rules that fail.
import { AnalysisError, InputError } from '../../errors';
import { placeOn } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import type { Structure } from '../../model/structure';
import { note, type Note } from '../../notes/note';
import type { Sheet } from '../../notes/sheet';
import { EN_SHELLS } from '../../notes/standards';
import { cached } from '../../numerics/cached';
import { shapeOf } from '../../results/mode-shape';
import { collapseCase } from '../../results/runs/collapse/collapse';
import type { CollapseResult } from '../../results/runs/collapse/request';
import type { Solved } from '../assess';
import { basisOf } from '../basis';
import type { Assessment, Check, Heading } from '../check';
import { madeCheck } from '../findings';
import type { Scope } from '../scope';
import type { SteelBasis } from '../steel/basis';
import {
  GMNIA,
  gmniaUtilisation,
  LEAST_CALIBRATION,
  PLASTIC_COLLAPSE,
  plasticUtilisation,
  REPLACES_YIELD,
  ROTATION_LIMIT,
  withoutMeshError,
  type FoundFactor,
} from '../steel/nonlinear-routes';
import { corroded, isCurvedSteel, radiusOf, thinnest, turnedLoad, worstOf, type Worst } from './as-analysed';
import { calibrate } from './calibration';
import { checkByLinearBuckling, USUAL_ANALYSES } from './linear-buckling-check';

const HEADINGS: Record<'mna' | 'gmnia', Heading> = {
  mna: {
    id: PLASTIC_COLLAPSE,
    title: note('title/plastic-collapse'),
    clause: `${EN_SHELLS} 6.3`,
    recalled: true,
    remedy: note('remedy/thicker-or-stronger-steel'),
  },
  gmnia: {
    id: GMNIA,
    title: note('title/gmnia'),
    clause: `${EN_SHELLS} 8.7`,
    recalled: true,
    remedy: note('remedy/thicken-at-buckle'),
  },
};

type Route = keyof typeof HEADINGS;

/** Notes that say that a bare factor is no design value. */
const OF_BARE_FACTORS = ['collapse/mna', 'collapse/gmnia'];

class NonlinearRoute {
  private readonly steel: SteelBasis;
  private readonly structure: Structure;
  private readonly results = new Map<string, Promise<CollapseResult>>();

  constructor(
    private readonly silo: Silo,
    private readonly solved: Solved,
    private readonly scope: Scope,
    private readonly analysis: Route,
    private readonly threads?: number,
  ) {
    this.steel = basisOf(silo, scope.code).steel();
    this.structure = corroded(solved.structure, this.steel);
  }

  private collapseUnder(worst: Worst): Promise<CollapseResult> {
    const { silo, analysis, threads, results } = this;
    const key = JSON.stringify([worst.combination.id, worst.check.turns]);
    const request = { analysis, threads, rotationLimit: ROTATION_LIMIT };
    // A design value never rests on a coarse mesh.
    const mesh = { ...silo.mesh, density: Math.max(silo.mesh.density, 1) };
    // The class in force may be a measured one.
    const wall = { ...silo.wall, fabrication: this.steel.fabrication };
    return cached(results, key, () =>
      collapseCase({ ...silo, mesh, wall }, this.structure, turnedLoad(worst), request),
    );
  }

  /** The check, or why the hand rule stands. */
  async judge(worst: Worst): Promise<Check | Note> {
    const { silo, solved, scope, steel, structure, analysis } = this;
    const { check, combination } = worst;
    const result = await this.collapseUnder(worst);
    const { factor, meshError, settled } = result;
    if (factor === undefined || !settled) return note('collapse/no-design-value', { combination: combination.id });
    const found: FoundFactor = { factor, meshError };
    if (analysis === 'mna' && check.byHand)
      return checkByLinearBuckling(
        silo,
        solved,
        scope,
        worst,
        Math.max(silo.mesh.density, 1),
        this.threads,
        withoutMeshError(found),
      );
    const { peak } = shapeOf(result.mode, structure);
    const notes = [
      note('collapse/replaces-hand', {
        title: check.title,
        utilisation: check.utilisation ?? 0,
        ending: note(`ending/${result.ending}`),
      }),
      ...result.notes.filter(({ id }) => !OF_BARE_FACTORS.includes(id)),
    ];
    const { height, radius, angle } = peak;
    const place = { on: 'member' in peak ? peak.member : peak.part, height, radius, angle };
    const made = (work: (sheet: Sheet) => number): Check =>
      madeCheck(HEADINGS[analysis], 'silo', work, {
        combination,
        turns: check.turns,
        notes,
        place,
      });
    if (analysis === 'mna') return made((sheet) => plasticUtilisation(found, steel, sheet));
    const distance = (segment: Structure['segments'][number]): number => {
      const along = (peak.radius - segment.start.r) * segment.dr + (peak.height - segment.start.z) * segment.dz;
      const { r, z } = placeOn(segment, Math.min(Math.max(along, 0), segment.length));
      return Math.hypot(r - peak.radius, z - peak.height);
    };
    const nearest = structure.segments.filter(isCurvedSteel).reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const plate = { radius: radiusOf(nearest), thickness: thinnest(nearest), material: nearest.material };
    const calibration = await calibrate(silo, plate, steel);
    if (!calibration) return note('collapse/no-design-value', { combination: combination.id });
    const k = calibration.known / calibration.found;
    if (k < LEAST_CALIBRATION) return note('collapse/uncalibrated', { k, ratio: plate.radius / plate.thickness });
    return made((sheet) => gmniaUtilisation(found, calibration, steel, sheet));
  }
}

/**
 * Where the file asks for it, tries the route on each combination that fails by a hand rule, the worst first.
 * `judge` assesses the silo with the checks found so far.
 */
export async function withNonlinear(
  silo: Silo,
  solved: Solved,
  scope: Scope,
  earlier: { assessment: Assessment; found: readonly Check[] },
  judge: (found: readonly Check[]) => Assessment,
  threads?: number,
): Promise<Assessment> {
  const { nonlinear: analysis, linearBuckling: most } = silo.design?.steel ?? {};
  if (!analysis) return earlier.assessment;
  const route = new NonlinearRoute(silo, solved, scope, analysis, threads);
  const isReplaceable = ({ id, byHand }: Check): boolean =>
    byHand === true || REPLACES_YIELD[HEADINGS[analysis].id].includes(id);
  const found = [...earlier.found];
  let assessment = judge(found);
  const noting = (remark: Note): Assessment => ({ ...assessment, notes: [...assessment.notes, remark] });
  // Why a hand rule stands joins its remedy, which even the shortest verdict shows.
  const standing = ({ check }: Worst, why: Note): Assessment => {
    const remedy = check.remedy && note('collapse/remedy-and-why', { remedy: check.remedy, why });
    return { ...noting(why), checks: assessment.checks.map((one) => (one === check ? { ...one, remedy } : one)) };
  };
  for (let count = 0; ; count++) {
    const worst = worstOf(assessment, scope, isReplaceable);
    if (!worst || worst.check.status === 'passes') return count > 0 ? assessment : noting(note('collapse/not-needed'));
    if (count >= Math.max(most ?? 0, USUAL_ANALYSES)) return noting(note('whole/analyses-spent', { count }));
    let check: Check | Note;
    try {
      check = await route.judge(worst);
    } catch (error) {
      if (!(error instanceof AnalysisError || error instanceof InputError)) throw error;
      return standing(worst, note('collapse/refused', { combination: worst.combination.id }));
    }
    if (!('status' in check)) return standing(worst, check);
    const { utilisation = 0 } = check;
    // Either route suffices, so the kinder stands.
    if (utilisation > (worst.check.utilisation ?? 0))
      return standing(worst, note('collapse/hand-stands', { combination: worst.combination.id, utilisation }));
    found.push(check);
    assessment = judge(found);
    if (check.status === 'fails') return assessment;
  }
}
