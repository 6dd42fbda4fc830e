// Runs the collapse analyses of one case in turn, keeps the last run of each, and shows their steps.
import { batch, computed, signal } from '@preact/signals';
import { ANALYSES, TAKEN_BY, type Analysis, type CollapseRequest } from '../../../src/results/runs/collapse/request';
import { beginRun, runJob, type Run } from '../../state/job-runner';
import { showLinear, type Store } from '../../state/store';
import { beginAnalysis, isUndisturbed, showSnapshot } from '../runs';
import { keyOf } from '../snapshots';
import { collapseMode, fieldsOf, stepContour } from './contours';
import type { CollapseEvent } from './messages';
import { stepKey, withEnd, withEvent, type CollapseRun, type GridStep } from './run';

/** The number of steps is not known ahead. The bar is half full after this many. */
const USUAL_STEPS = { mna: 30, gna: 30, gmna: 30, gmnia: 100 };

export class Collapses {
  private readonly records = new Map(ANALYSES.map((analysis) => [analysis, signal<CollapseRun>()]));
  /** They are all of one file and one case. */
  readonly runs = computed(() => [...this.records.values()].flatMap(({ value }) => value ?? []));
  /** The analysis whose details are open. */
  readonly opened = signal<Analysis>();
  private fieldId?: string;
  /** The key of the step that a run put on show. The picture follows the run for as long as that stays. */
  private followed?: string;

  constructor(private readonly store: Store) {}

  private get shownKey(): string | undefined {
    return this.store.checkContour.value?.result.job.snapshot?.key;
  }

  shownStep(run: CollapseRun): GridStep | undefined {
    return run.steps.find((step) => stepKey(run, step) === this.shownKey);
  }

  /** Opens the analysis, and shows a step of it: by default the last. */
  choose(run: CollapseRun, step = run.steps.at(-1)): void {
    this.followed = undefined;
    this.opened.value = run.request.analysis;
    if (step?.kept) this.show(run, step);
    else if (this.store.checkContour.value?.step) showLinear(this.store);
  }

  showMode(run: CollapseRun): void {
    showSnapshot(this.store, collapseMode(run));
  }

  /** A cancel or an edit also drops the analyses that were to follow. A refusal does not. */
  async find(analyses: readonly Analysis[], hardening?: number): Promise<void> {
    const first = beginAnalysis(this.store);
    if (!first) return;
    const { text, caseId } = first;
    for (const record of this.records.values())
      if (record.value?.text !== text || record.value.caseId !== caseId) record.value = undefined;
    this.followed = first.key;
    for (const analysis of analyses) {
      const begun = beginRun(this.store);
      const request = { analysis, hardening: takesHardening(analysis) ? hardening : undefined };
      if (begun?.text !== text || !(await this.findOne({ ...begun, caseId }, request, first))) return;
    }
  }

  /** False if it was cancelled. */
  private async findOne(begun: Run, request: CollapseRequest, first: Run): Promise<boolean> {
    const { store } = this;
    const { analysis } = request;
    const record = this.records.get(analysis);
    const outline = store.outline.value;
    if (!record || outline?.text !== begun.text) return false;
    const own = (): CollapseRun | undefined => (record.value?.key === begun.key ? record.value : undefined);
    const isFollowing = (): boolean =>
      this.followed === first.key
        ? isUndisturbed(store, first)
        : this.followed !== undefined && this.followed === this.shownKey;
    const follow = (run: CollapseRun): void => {
      const step = run.steps.at(-1);
      if (!step?.kept || !isFollowing()) return;
      this.show(run, step);
      this.followed = this.shownKey;
    };
    if (isFollowing()) this.opened.value = analysis;
    let count = 0;
    const run: CollapseRun = { ...begun, request, outline, steps: [], rivals: [] };
    await runJob<CollapseRun>(store, analysis.toUpperCase(), record, run, async (call, update, report) => {
      const onEvent = (event: CollapseEvent): void => {
        const before = own();
        if (before?.status !== 'running') return;
        const change = withEvent(before, event);
        batch(() => {
          update(change);
          report(++count / (count + USUAL_STEPS[analysis]));
          follow({ ...before, ...change });
        });
      };
      const end = await call('collapse', begun.text, begun.caseId, request, onEvent);
      update(withEnd(own() ?? run, end));
    });
    const ended = own();
    if (!ended) return false;
    record.value = { ...ended, rivals: [] };
    // The step on show now carries the outcome, and may have been of a path that does not govern.
    if (this.shownKey?.startsWith(keyOf(ended, '')) && !(isFollowing() && ended.steps.at(-1)?.kept))
      this.choose(ended, this.shownStep(ended));
    else follow(ended);
    return ended.status !== 'cancelled';
  }

  private show(run: CollapseRun, step: GridStep): void {
    const { store } = this;
    const fields = fieldsOf(run);
    const contour = stepContour(run, step, fields.find(({ id }) => id === this.fieldId) ?? fields[0]);
    if (!contour || run.text !== store.text.value) return;
    const choose = (id: string): void => {
      this.fieldId = id;
      this.show(run, step);
    };
    batch(() => {
      showLinear(store, run.caseId);
      store.chosenCheckContour.value = { ...contour, fields, choose };
    });
  }
}

export const takesHardening = (analysis: Analysis): boolean => TAKEN_BY.hardening.includes(analysis);
