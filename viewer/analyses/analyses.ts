// Runs one long analysis at a time, each in a worker of its own, and keeps the last run of each kind.
import { signal, type Signal } from '@preact/signals';
import type { Text } from '../../src/notes/text';
import type { NonlinearRequest } from '../../src/results/runs/nonlinear';
import type { OnProgress, Solution } from '../../src/results/runs/run';
import type { Fullness } from '../../src/analysis/vibration';
import type { Supplied } from '../solving/messages';
import type { Store } from '../state/store';
import { keyOf, modeSnapshot, stepSnapshot } from './snapshots';
import type { FoundModes, PathPoint } from './messages';
import { beginAnalysis, isUndisturbed, showSnapshot, type ModeRun, type PathRun } from './runs';
import { withStep, type PathStep } from './steps';
import { runJob, type Call, type Run } from '../state/job-runner';
import { ANALYSES } from './words';

export class Analyses {
  readonly buckling = signal<ModeRun>();
  readonly vibration = signal<ModeRun>();
  readonly path = signal<PathRun>();

  constructor(private readonly store: Store) {}

  isShown(key: string): boolean {
    return this.store.supplied.value?.snapshot.key === key;
  }

  shownStep(run: PathRun): PathStep | undefined {
    return run.steps.find(({ number }) => this.isShown(keyOf(run, number)));
  }

  show(supplied: Supplied | undefined): void {
    showSnapshot(this.store, supplied);
  }

  showMode(run: ModeRun, index: number): void {
    this.show(modeSnapshot(run, index, this.store.entry.value?.id ?? run.caseId));
  }

  buckle(modes: number): Promise<void> {
    const model = this.store.usedModel.value === 'shell' ? 'shell' : undefined;
    return this.findModes(ANALYSES.bucklingJob, this.buckling, undefined, (call, { text, caseId }, onProgress) =>
      call('buckle', { text, model }, caseId, modes, onProgress),
    );
  }

  vibrate(state: Fullness, modes: number): Promise<void> {
    const model = this.store.usedModel.value;
    return this.findModes(ANALYSES.vibrationJob, this.vibration, state, (call, { text }, onProgress) =>
      call('vibrate', { text, model }, state, modes, onProgress),
    );
  }

  /** The picture follows the newest step until the user shows something else. */
  async follow(request: NonlinearRequest): Promise<void> {
    const { store, path } = this;
    const begun = beginAnalysis(this.store);
    if (!begun) return;
    const { key, text, caseId } = begun;
    store.clients.main
      .ask(new AbortController().signal, 'largestMove', { text, caseId, model: store.usedModel.value })
      .then((linear) => path.value?.key === key && (path.value = { ...path.value, linear }))
      // The curve can do without its linear line.
      .catch(() => undefined);
    await runJob<PathRun>(
      store,
      ANALYSES.nonlinearJob,
      path,
      { ...begun, request, steps: [] },
      async (call, update, report) => {
        const onStep = (point: PathPoint, solution: Solution): void => {
          const before = path.value;
          if (before?.key !== key || before.status !== 'running') return;
          const last = before.steps.at(-1);
          const following = last ? this.isShown(keyOf(before, last.number)) : isUndisturbed(this.store, begun);
          const steps = withStep(before.steps, point, solution);
          update({ steps, partial: true });
          report(Math.max(point.loadFactor, 0) / request.target);
          if (following) this.show(stepSnapshot({ ...before, steps }, steps[steps.length - 1]));
        };
        update({ end: await call('follow', { text }, caseId, request, onStep) });
      },
    );
    // The step shown now carries the outcome.
    const ended = path.value;
    const shown = store.supplied.value;
    const step = ended && this.shownStep(ended);
    if (ended && step) this.show(stepSnapshot(ended, { ...step, kept: shown?.solution }));
  }

  private async findModes(
    name: Text,
    target: Signal<ModeRun | undefined>,
    state: Fullness | undefined,
    find: (call: Call, run: Run, onProgress: OnProgress) => Promise<FoundModes>,
  ): Promise<void> {
    const begun = beginAnalysis(this.store);
    if (!begun) return;
    await runJob<ModeRun>(this.store, name, target, { ...begun, state }, async (call, update, report) => {
      const onProgress: OnProgress = ({ fraction }) => report(fraction);
      update({ list: await find(call, begun, onProgress) });
    });
    if (target.value?.key === begun.key && isUndisturbed(this.store, begun)) this.showMode(target.value, 0);
  }
}
