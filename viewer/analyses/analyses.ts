// Runs one long analysis at a time, each in a worker of its own, and keeps the last run of each kind.
import { batch, signal, type Signal } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import type { NonlinearRequest } from '../../src/study/nonlinear';
import type { OnProgress, Solution } from '../../src/study/run';
import type { Fullness } from '../../src/study/vibration';
import { Connection, type Thread } from '../../workers/connection';
import type { Outcome } from '../../workers/outcome';
import type { Supplied } from '../solving/messages';
import { messageOf } from '../state/answers';
import type { Store } from '../state/store';
import type { Analyst } from './analyst';
import { keyOf, modeExhibit, stepExhibit } from './exhibits';
import type { ModeList, PathPoint } from './messages';
import type { ModeRun, PathRun, Run } from './runs';
import { withStep, type Step } from './steps';

/** Changes the run, unless it has ended. */
type Update<Kind> = (change: Partial<Kind>) => void;

export class Analyses {
  readonly buckling = signal<ModeRun>();
  readonly vibration = signal<ModeRun>();
  readonly path = signal<PathRun>();
  private started = 0;

  constructor(
    private readonly store: Store,
    private readonly spawn: () => Thread,
  ) {}

  isCurrent({ text }: Run): boolean {
    return text === this.store.text.value;
  }

  isShown(key: string): boolean {
    return this.store.supplied.value?.exhibit.key === key;
  }

  shownStep(run: PathRun): Step | undefined {
    return run.steps.find(({ number }) => this.isShown(keyOf(run, number)));
  }

  show(supplied: Supplied | undefined): void {
    if (!supplied || supplied.text !== this.store.text.value) return;
    batch(() => {
      this.store.chosenCase.value = supplied.caseId;
      this.store.chosenExhibit.value = supplied;
    });
  }

  showMode(run: ModeRun, index: number): void {
    this.show(modeExhibit(run, index, this.store.entry.value?.id ?? run.caseId));
  }

  buckle(modes: number): Promise<void> {
    const model = this.store.usedModel.value === 'shell' ? 'shell' : undefined;
    return this.findModes('Buckling analysis', this.buckling, undefined, (analyst, { text, caseId }, onProgress) =>
      analyst.buckle(text, caseId, { model, modes }, onProgress),
    );
  }

  vibrate(state: Fullness, modes: number): Promise<void> {
    const model = this.store.usedModel.value;
    return this.findModes('Vibration analysis', this.vibration, state, (analyst, { text }, onProgress) =>
      analyst.vibrate(text, state, { model, modes }, onProgress),
    );
  }

  /** The picture follows the newest step until the user shows something else. */
  async follow(request: NonlinearRequest): Promise<void> {
    const { store, path } = this;
    const begun = this.begin();
    if (!begun) return;
    const { key, text, caseId } = begun;
    store.clients.main
      .ask(new AbortController().signal, 'largestMove', { text, caseId, model: store.usedModel.value })
      .then((linear) => path.value?.key === key && (path.value = { ...path.value, linear }))
      // The curve can do without its linear line.
      .catch(() => undefined);
    await this.conduct<PathRun>(
      'Nonlinear analysis',
      path,
      { ...begun, request, steps: [] },
      async (call, update, report) => {
        const onStep = (point: PathPoint, solution: Solution): void => {
          const before = path.value;
          if (before?.key !== key || before.status !== 'running') return;
          const last = before.steps.at(-1);
          const following = last ? this.isShown(keyOf(before, last.number)) : this.isUndisturbed(begun);
          const steps = withStep(before.steps, point, solution);
          update({ steps });
          report(Math.max(point.loadFactor, 0) / request.target);
          if (following) this.show(stepExhibit({ ...before, steps }, steps[steps.length - 1]));
        };
        update({ end: await call((analyst) => analyst.follow(text, caseId, request, proxy(onStep))) });
      },
    );
    // The step shown now carries the outcome.
    const [ended, shown] = [path.value, store.supplied.value];
    const step = ended && this.shownStep(ended);
    if (ended && step) this.show(stepExhibit(ended, { ...step, solution: shown?.solution }));
  }

  private begin(): Run | undefined {
    const [text, entry] = [this.store.text.value, this.store.entry.value];
    if (text === undefined || !entry || this.store.longJob.value) return undefined;
    this.store.chosenExhibit.value = undefined;
    return { key: `run ${++this.started}`, text, caseId: entry.id, status: 'running' };
  }

  private isUndisturbed({ caseId }: Run): boolean {
    return this.store.entry.value?.id === caseId && !this.store.supplied.value;
  }

  private async findModes(
    name: string,
    target: Signal<ModeRun | undefined>,
    state: Fullness | undefined,
    find: (analyst: Remote<Analyst>, run: Run, onProgress: OnProgress) => Promise<Outcome<ModeList>>,
  ): Promise<void> {
    const begun = this.begin();
    if (!begun) return;
    await this.conduct<ModeRun>(name, target, { ...begun, state }, async (call, update, report) => {
      const onProgress: OnProgress = ({ fraction }) => report(fraction);
      update({ list: await call((analyst) => find(analyst, begun, proxy(onProgress))) });
    });
    if (target.value && this.isUndisturbed(begun)) this.showMode(target.value, 0);
  }

  /** A cancel, or an edit of the file, ends the worker at once. So does success, which gives its memory back. */
  private async conduct<Kind extends Run>(
    name: string,
    target: Signal<Kind | undefined>,
    run: Kind,
    work: (
      call: Connection<Analyst>['call'],
      update: Update<Kind>,
      report: (fraction: number) => void,
    ) => Promise<void>,
  ): Promise<void> {
    const { longJob, text } = this.store;
    const connection = new Connection<Analyst>(this.spawn());
    let running = true;
    const update: Update<Kind> = (change) => void (running && (target.value = { ...run, ...target.peek(), ...change }));
    const end = (status: Run['status'], fault?: string): void => {
      if (!running) return;
      running = false;
      connection.close();
      batch(() => {
        target.value = { ...run, ...target.peek(), status, fault };
        longJob.value = undefined;
      });
    };
    const cancel = (): void => end('cancelled');
    const report = (fraction: number): void => void (running && (longJob.value = { name, fraction, cancel }));
    target.value = run;
    report(0);
    const unwatch = text.subscribe((now) => now !== run.text && cancel());
    try {
      await work((task) => connection.call(task), update, report);
      end('done');
    } catch (error) {
      end('failed', messageOf(error));
    } finally {
      unwatch();
    }
  }
}
