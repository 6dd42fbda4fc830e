// Load-displacement curves with their key, their scrubber and their exports.
import type { JSX } from 'preact';
import { amount, significant } from '../../src/notes/amount';
import type { Text } from '../../src/notes/text';
import { plotCsv, seriesOf, type Plot, type Size } from '../../src/present/plot';
import { PATH_WORDS } from '../../src/present/tables/modes';
import { Said } from '../components/blocks';
import { fileName, saveCsv, saveSvg } from '../components/save';
import { Subscripted } from '../components/subscripted';
import { FRAME } from '../components/words';
import { plotSvg } from '../inspect/plots/export';
import { useWidth } from '../inspect/plots/figure';
import { useStore, useVoice } from '../state/store';
import { PathChart, type Dot } from './path-chart';
import type { PathPlot } from './path-plot';
import { keptIn, type PathStep } from './steps';
import { ANALYSES } from './words';

export interface DrawnPath<Step> {
  steps: readonly Step[];
  shown?: Step;
  colourOf(step: Step): string;
  pick(step: Step): void;
}

interface Props<Step> {
  plot: PathPlot;
  /** For the CSV file, if the plot cuts its paths short. */
  whole?: Plot;
  paths: readonly DrawnPath<Step>[];
  /** The path that the slider moves along, and what to say of its step on show. */
  scrubbed: DrawnPath<Step>;
  state: Text;
  /** For the SVG file. */
  caption?: Text;
  height?: number;
}

export function PathFigure<Step extends PathStep<unknown>>(props: Props<Step>): JSX.Element {
  const { plot, whole = plot, paths, scrubbed, state, caption = '', height = 220 } = props;
  const { steps, shown, pick } = scrubbed;
  const store = useStore();
  const voice = useVoice();
  const { say } = voice;
  const [box, width] = useWidth();
  const kept = keptIn(steps);
  const dots = paths.flatMap((path) =>
    keptIn(path.steps).map((step): Dot => ({
      at: step.displacement / voice.units.displacement.size,
      value: step.loadFactor,
      colour: path.colourOf(step),
      shown: step === path.shown,
      pick: () => path.pick(step),
    })),
  );
  const chart = (size: Size): JSX.Element => <PathChart {...{ plot, dots }} width={size.width} height={size.height} />;
  const file = fileName(store, PATH_WORDS.name, plot.place);
  const exports = {
    SVG: () =>
      saveSvg(file, plotSvg({ plot, chart, caption: say(caption), silo: store.outline.value?.silo.name ?? '' })),
    CSV: () => saveCsv(file, plotCsv(whole, voice)),
  };
  const readout = say(
    shown
      ? ANALYSES.stepOf({
          number: shown.number,
          count: steps.length,
          factor: significant(shown.loadFactor),
          move: amount(shown.displacement, 'displacement'),
          state,
        })
      : dots.length > 0
        ? ANALYSES.chooseStep
        : FRAME.waiting,
  );
  return (
    <figure class="figure" aria-label={say(PATH_WORDS.name)}>
      <div ref={box} style={{ height: `${height}px` }}>
        {width > 0 && <PathChart {...{ plot, dots, width, height }} live />}
      </div>
      <footer class="path-key">
        {seriesOf(plot).map(({ label, colour }) => (
          <span key={label} class="reading">
            <i class="swatch" style={{ background: colour }} />
            {label}
          </span>
        ))}
        {Object.entries(exports).map(([format, save]) => (
          <button key={format} aria-label={say(FRAME.export({ format }))} disabled={dots.length === 0} onClick={save}>
            {format}
          </button>
        ))}
      </footer>
      <input
        type="range"
        aria-label={say(ANALYSES.step)}
        aria-valuetext={readout}
        min={0}
        max={Math.max(kept.length - 1, 0)}
        value={shown ? kept.findLastIndex(({ number }) => number <= shown.number) : kept.length - 1}
        disabled={kept.length === 0}
        onInput={({ currentTarget }) => pick(kept[currentTarget.valueAsNumber])}
        onClick={({ currentTarget }) => shown ?? pick(kept[currentTarget.valueAsNumber])}
      />
      <p class="step-readout">
        <Subscripted text={readout} />
      </p>
      {kept.length < steps.length && <Said text={ANALYSES.thinned({ count: kept.length })} tone="hint" />}
    </figure>
  );
}
