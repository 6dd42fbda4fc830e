// The paths of all the analyses as one plot, in display units.
import { max } from 'd3-array';
import { joined, type Voice } from '../../../src/notes/text';
import type { Trace } from '../../../src/present/plot';
import type { Analysis } from '../../../src/results/runs/collapse/request';
import { AT_REST, isInside, pathAxes, type End, type PathPlot } from '../path-plot';
import { endingOf, factorOf, fellShort, initialsOf, nameOf } from './outcomes';
import type { CollapseRun } from './run';

export const COLOURS: Record<Analysis, string> = {
  mna: 'var(--series-2)',
  gna: 'var(--series-3)',
  gmna: 'var(--series-0)',
  gmnia: 'var(--series-1)',
};

/** MNA has shown its knee by this share of its last load. */
const KNEE = 0.95;
/** A path that goes further than this many times those that matter most would flatten them, so it is cut short. */
const FURTHEST = 3;
const CUT_AT = 1.6;
/** MNA may be far softer than they are. Cut any sooner, it would seem the weaker. */
const MNA_REACH = 5;

type Frame = Pick<PathPlot, 'reach' | 'factors'>;

interface Extent {
  analysis: Analysis;
  displacement: number;
  loadFactor: number;
}

/** What must be seen of a path. */
function extentOf({ request: { analysis }, steps }: CollapseRun): Extent {
  const loadFactor = max(steps, (step) => step.loadFactor) ?? 0;
  const knee = analysis === 'mna' ? steps.findIndex((step) => step.loadFactor >= KNEE * loadFactor) + 2 : undefined;
  return { analysis, loadFactor, displacement: max(steps.slice(0, knee), (step) => step.displacement) ?? 0 };
}

/** GMNA and GMNIA matter most. Without them the path that ends first does. A path that still grows counts only alone. */
function frameOf(runs: readonly CollapseRun[], size: number): Frame {
  const drawn = runs.filter(({ steps }) => steps.length > 0);
  const ended = drawn.filter(({ end }) => end);
  const candidates = (ended.length > 0 ? ended : drawn).map(extentOf);
  const real = candidates.filter(({ analysis }) => analysis === 'gmna' || analysis === 'gmnia');
  const core = real.length > 0 ? real : candidates.sort((a, b) => a.loadFactor - b.loadFactor).slice(0, 1);
  const extents = drawn.map(extentOf);
  const limit = (key: 'displacement' | 'loadFactor'): number => {
    const needed = max(core, (extent) => extent[key]) ?? 0;
    const shown = ({ analysis, [key]: value }: Extent): number => {
      if (analysis === 'mna') return Math.min(value, MNA_REACH * needed);
      return value <= FURTHEST * needed ? value : CUT_AT * needed;
    };
    return max(extents, shown) ?? 0;
  };
  return { reach: limit('displacement') / size || 1, factors: [0, limit('loadFactor') || 1] };
}

const frameRound = (traces: readonly Trace[]): Frame => ({
  reach: max(traces.flatMap(({ at }) => at)) || 1,
  factors: [0, max(traces.flatMap(({ values }) => values)) || 1],
});

/** Up to where it first leaves the frame. */
function cut(trace: Trace, frame: Frame): Trace {
  const { at, values } = trace;
  const out = at.findIndex((position, i) => !isInside(frame, position, values[i]));
  if (out < 0) return trace;
  const shareTo = (list: number[], limit: number): number =>
    list[out] > limit ? (limit - list[out - 1]) / (list[out] - list[out - 1]) : 1;
  const share = Math.min(shareTo(at, frame.reach), shareTo(values, frame.factors[1]));
  const shortened = (list: number[]): number[] => [
    ...list.slice(0, out),
    list[out - 1] + share * (list[out] - list[out - 1]),
  ];
  return { ...trace, at: shortened(at), values: shortened(values) };
}

/** Unless it is `whole`, the axes suit the paths that matter most, and the others run off the edge. */
export function collapsePlot(runs: readonly CollapseRun[], voice: Voice, whole = false): PathPlot {
  const { say } = voice;
  const { size } = voice.units.displacement;
  const drawn = runs.filter(({ steps }) => steps.length > 0);
  const full = drawn.map((run): Trace => {
    const points = [AT_REST, ...run.steps];
    return {
      series: { label: say(nameOf(run)), colour: COLOURS[run.request.analysis], leading: true },
      dashed: factorOf(run) === undefined,
      at: points.map(({ displacement }) => displacement / size),
      values: points.map(({ loadFactor }) => loadFactor),
    };
  });
  const frame = whole ? frameRound(full) : frameOf(runs, size);
  const traces = full.map((trace) => cut(trace, frame));
  const ends = drawn.flatMap((run, i): End[] => {
    const factor = factorOf(run);
    if (factor === undefined && !fellShort(run)) return [];
    const { at, values, series } = traces[i];
    const last = at.length - 1;
    const beyond = traces[i] !== full[i];
    return [
      {
        label: say(
          factor
            ? joined([`${initialsOf(run)} ${factor}`, endingOf(run)])
            : joined([initialsOf(run), endingOf(run)], ': '),
        ),
        colour: series.colour,
        at: at[last],
        value: values[last],
        kind: beyond ? 'beyond' : factor ? 'found' : 'none',
        upwards: beyond && values[last] / frame.factors[1] > at[last] / frame.reach,
      },
    ];
  });
  return { ...pathAxes(voice), ...frameRound(traces), traces, ends, levels: [], place: runs.at(0)?.caseId ?? '' };
}
