// The record of one collapse analysis, as its paths come in.
import { sum } from 'd3-array';
import {
  ANALYSES,
  type CollapsePoint,
  type CollapseRequest,
  type Trial,
} from '../../../src/results/runs/collapse/request';
import type { Outline } from '../../solving/messages';
import type { Run } from '../../state/job-runner';
import { keyOf } from '../snapshots';
import { BYTES_KEPT, bytesIn, withStep, type PathStep } from '../steps';
import type { CollapseEnd, CollapseEvent, StepGrids } from './messages';

export type GridStep = PathStep<StepGrids, CollapsePoint>;

/** One shape on one mesh. */
interface TrialPath {
  trial: Trial;
  steps: GridStep[];
}

export interface CollapseRun extends Run {
  request: CollapseRequest;
  outline: Outline;
  /** The steps drawn: those of the newest path, and at the end those of the one that governs. */
  steps: GridStep[];
  /** The newest path, which is number `count`. */
  newest?: { trial: Trial; unknowns: number; count: number };
  /** While it runs, the earlier paths that are most likely to govern. */
  rivals: TrialPath[];
  end?: Omit<CollapseEnd, 'last'>;
}

const ROOM = BYTES_KEPT / ANALYSES.length;
const RIVALS = 2;
/** A member's section is plain objects, of about this size. */
const SLICE_BYTES = 500;

const sizeOf = (grids?: StepGrids): number =>
  bytesIn(grids) + SLICE_BYTES * sum(grids?.result.members ?? [], ({ slices }) => slices.length);

/** A step's number alone would not tell it from a step of an earlier path. */
export const stepKey = (run: CollapseRun, { number, displacement }: GridStep): string =>
  keyOf(run, `${number} ${displacement}`);

const carried = ({ steps }: TrialPath): number => steps.at(-1)?.loadFactor ?? 0;

export function withEvent({ steps, newest, rivals }: CollapseRun, event: CollapseEvent): Partial<CollapseRun> {
  if ('point' in event) {
    const { point, grids } = event;
    return { partial: true, steps: withStep(steps, point, grids, ROOM, sizeOf(grids)) };
  }
  const { shape, share } = event.trial;
  // A finer mesh replaces the coarser one of the same shape.
  const others = [...rivals, ...(newest ? [{ trial: newest.trial, steps }] : [])].filter(
    ({ trial }) => trial.shape !== shape || trial.share !== share,
  );
  return {
    steps: [],
    newest: { ...event, count: (newest?.count ?? 0) + 1 },
    rivals: others.sort((a, b) => carried(a) - carried(b)).slice(0, RIVALS),
  };
}

/** The path is the result's own. If its steps were not kept, only its last can be shown. */
export function withEnd(run: CollapseRun, { last, ...end }: CollapseEnd): Partial<CollapseRun> {
  const points = end.path.slice(1);
  const isSame = ({ steps }: Pick<TrialPath, 'steps'>): boolean =>
    steps.length === points.length &&
    steps.every(
      ({ loadFactor, displacement }, i) =>
        loadFactor === points[i].loadFactor && displacement === points[i].displacement,
    );
  const known = [run, ...run.rivals].find(isSame)?.steps;
  const steps =
    known ?? points.map((point, i) => ({ ...point, number: i + 1, kept: i + 1 === points.length ? last : undefined }));
  return { end, rivals: [], steps };
}
