// The modes and steps of a run as things to show, with the words that go with them.
import { significant } from '../../src/notes/amount';
import { joined, type Text } from '../../src/notes/text';
import type { Snapshot, Supplied } from '../solving/messages';
import type { Run } from '../state/job-runner';
import type { ModeRun, PathRun } from './runs';
import type { PathPoint } from './messages';
import type { PathStep } from './steps';
import { ANALYSES as M } from './words';

export const SHAPE_ONLY = { text: M.shapeOnly, alarming: false };

export const keyOf = ({ key }: Run, item: number | string): string => `${key} ${item}`;

/** A vibration belongs to no case, so it is shown over whichever is `chosen`. */
export function modeSnapshot(run: ModeRun, index: number, chosen: string): Supplied | undefined {
  const { text, caseId, state, list } = run;
  const mode = list?.modes[index];
  if (!mode) return undefined;
  const value = significant(mode.value);
  const which = mode.higher ? M.higher : M.mode({ number: index + 1 });
  const name = M.bucklingName({ mode: which, id: caseId });
  const words = state
    ? {
        name: M.vibrationName({ state: M[state], value }),
        title: M.vibrationTitle({ state: M[state], mode: which, value }),
      }
    : { name, title: M.atFactor({ name, factor: value }) };
  return {
    text,
    caseId: state ? chosen : caseId,
    model: list.model,
    solution: mode.solution,
    snapshot: {
      ...words,
      key: keyOf(run, index),
      kind: 'mode',
      remark: SHAPE_ONLY,
      notes: list.notes,
      empty: state && state === 'empty',
    },
  };
}

export function buckleSnapshot(run: PathRun): Supplied | undefined {
  const { text, caseId, end } = run;
  if (!end?.buckle) return undefined;
  const name = M.buckleName({ id: caseId });
  const title = M.atFactor({ name, factor: significant(end.path.bifurcation ?? 0) });
  const snapshot: Snapshot = { key: keyOf(run, 'buckle'), kind: 'mode', name, title, remark: SHAPE_ONLY, notes: [] };
  return { text, caseId, snapshot, model: 'shell', solution: end.buckle };
}

/** Why the run ended short of its target, if it did. */
export function shortfallOf({ status, end, steps, request }: PathRun): Text | undefined {
  const last = significant(steps.at(-1)?.loadFactor ?? 0);
  const reasons = {
    running: undefined,
    reached: undefined,
    done: undefined,
    cancelled: M.cancelledAt({ factor: last }),
    failed: M.failedAt({ factor: last }),
    bifurcation: M.bucklesAt({ factor: significant(end?.path.bifurcation ?? 0) }),
    limit: M.peaksAt({ factor: significant(end?.path.limit ?? 0) }),
    diverged: M.divergedAt({ factor: last }),
  };
  const reason = reasons[end?.path.outcome ?? status];
  return reason && M.notReached({ target: significant(request.target), reason });
}

/** The path's largest displacement over this one. */
export const growthOf = (steps: readonly PathPoint[], displacement: number): number =>
  displacement > 0 ? Math.max(...steps.map((step) => step.displacement)) / displacement : 1;

export function stepSnapshot(
  run: PathRun,
  { number, kept: solution, loadFactor, displacement, negativePivots }: PathStep,
): Supplied | undefined {
  if (!solution) return undefined;
  const { text, caseId, steps, end, status } = run;
  const factor = significant(loadFactor);
  const alarms = [shortfallOf(run), negativePivots > 0 && M.unstableStep].filter(Boolean);
  const underWay = status === 'running' ? { text: M.running, alarming: false } : undefined;
  const snapshot: Snapshot = {
    key: keyOf(run, number),
    kind: 'step',
    loadFactor,
    name: M.stepName({ id: caseId, factor }),
    title: M[run.request.imperfection ? 'imperfectTitle' : 'stepTitle']({ id: caseId, factor }),
    remark: alarms.length > 0 ? { text: joined(alarms, '. '), alarming: true } : underWay,
    notes: end?.notes ?? [],
    growth: growthOf(steps, displacement),
  };
  return { text, caseId, snapshot, model: 'shell', solution };
}
