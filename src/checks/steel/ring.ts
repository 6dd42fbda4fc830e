// Which rules apply to a ring of a steel part. Where none can, the reason is entered.
import { hasGroundFloor, isFlat, SAME_LENGTH, type Place, type Segment } from '../../model/meridian';
import { note } from '../../notes/note';
import { inapplicable, missing, type Check } from '../check';
import type { Context } from '../context';
import type { RingJudge } from '../ring-judge';
import type { Rule } from '../rule';
import type { ShellSite } from '../shell-row';
import { apiRules, groundFloor } from './api650';
import { bayOf } from './bays';
import { bucklingRules } from './buckling-rules';
import { corrugatedRules } from './corrugated-rules';
import { EAVE, eaveRule, flatRule, freeEdge, openingRule, unjudgedOpenings } from './edge-rules';
import { unlessReplaced } from './nonlinear-routes';
import { EN_SHELLS } from '../../notes/standards';
import { freeEdgeRules } from './free-edges';
import { hopperRules } from './hopper';
import { judgeTransition, steelTransition } from './junction-rules';
import { localHoopRule } from './local-hoop';
import { SEAMS, seamRule, seamStrength, strengthRules } from './strength-rules';

/** EN 1993-1-6 9.1 asks for no check of fatigue below this many. */
const CYCLES = 10_000;

/** The entries that need no forces. */
function statedFor(context: Context, segment: Segment): Check[] {
  const { silo } = context.basis;
  const steel = context.basis.steel();
  const { part } = segment;
  const j = seamStrength(steel);
  const fatigue = { id: 'steel/fatigue', title: note('title/fatigue'), clause: `${EN_SHELLS} 9.1` };
  return [
    inapplicable(fatigue, 'silo', note('steel/few-cycles', { cycles: CYCLES })),
    j === undefined && missing(SEAMS, part, note('steel/bolted-seams')),
    j === 1 && inapplicable(SEAMS, part, note('steel/full-strength-seams')),
    part === 'roof' && isFlat(segment) && inapplicable(EAVE, part, note('steel/flat-eave')),
    steel.api650 === true && hasGroundFloor(silo) && groundFloor(),
    ...unjudgedOpenings(context, segment),
  ].filter((one) => one !== false);
}

/** Those that are the same on every ring of the segment. */
function segmentRules(context: Context, segment: Segment): Rule<ShellSite>[] {
  const { basis, structure, findings } = context;
  const steel = basis.steel();
  const j = seamStrength(steel);
  const seams = j !== undefined && j < 1 ? [seamRule(steel, j)] : [];
  if (isFlat(segment)) return [flatRule(steel, structure, segment), ...seams];
  const bay = bayOf(basis.silo, structure.segments, segment, steel.corrosion);
  if (segment.dr !== 0) findings.add(freeEdge(context, segment, bay));
  if (segment.corrugation) return [...corrugatedRules(context, segment, segment.corrugation, bay), ...seams];
  return [
    ...bucklingRules(context, segment, bay),
    localHoopRule(context, segment),
    ...(segment.openings?.length ? [openingRule(steel)] : []),
    ...seams,
  ];
}

export function steelJudge(context: Context, segment: Segment): (judge: RingJudge, place: Place) => void {
  const { basis, structure, findings } = context;
  const steel = basis.steel();
  const transition = steelTransition(structure);
  const everywhere = segmentRules(context, segment);
  const besideEdges = isFlat(segment) ? undefined : freeEdgeRules(context, segment);
  findings.add(...statedFor(context, segment));
  return (judge, place) => {
    const atWall = Math.abs(place.r - basis.silo.wall.radius) < SAME_LENGTH;
    const atTop = segment.part === 'hopper' && place.s > segment.length - SAME_LENGTH;
    const atEave = segment.part === 'roof' && !isFlat(segment) && atWall;
    const rules = [
      ...everywhere,
      ...(besideEdges?.(place) ?? []),
      ...(segment.corrugation ? [] : strengthRules(steel, structure, place, transition)),
      ...(atTop ? hopperRules(basis, segment) : []),
      ...(atEave ? [eaveRule(steel, structure, place)] : []),
    ];
    judge.rules(rules.map((rule) => unlessReplaced(rule, context.analysed)));
    if (atTop && segment === structure.segments.findLast(({ part }) => part === 'hopper'))
      judgeTransition(context, judge, place);
    if (steel.api650)
      for (const { heading, work, notes } of apiRules(basis, structure, place)) judge.plate(heading, work, notes);
  };
}
