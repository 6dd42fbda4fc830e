// A load path as plain data for a chart, in display units.
import { significant } from '../../src/notes/amount';
import type { Plot, Series, Trace } from '../../src/present/plot';
import { PATH_WORDS } from '../../src/present/tables/modes';
import { capitalised, type Text, type Voice } from '../../src/notes/text';
import { FRAME } from '../components/words';
import type { PathPoint } from './messages';
import type { PathRun } from './runs';
import { ANALYSES } from './words';

/** A load factor that is ruled across the chart. */
export interface Level {
  kind: 'bifurcation' | 'peak' | 'target';
  label: string;
  loadFactor: number;
}

/** Where a path ends, or where it leaves the chart. */
export interface End {
  label: string;
  colour: string;
  at: number;
  value: number;
  kind: 'found' | 'none' | 'beyond';
  /** True if it leaves through the top. */
  upwards?: boolean;
}

export interface PathPlot extends Plot {
  levels: Level[];
  ends?: End[];
  /** The ends of the axes: the largest displacement, and the range of the load factor. */
  reach: number;
  factors: [number, number];
}

export const AT_REST: PathPoint = { loadFactor: 0, displacement: 0, negativePivots: 0 };
/** A target further than this many times the path's height would flatten it. */
const FURTHEST_TARGET = 2;

export const pathAxes = ({ say, units }: Voice): Pick<Plot, 'quantity' | 'along'> => ({
  quantity: { label: say(PATH_WORDS.factor), unit: '' },
  along: { label: say(PATH_WORDS.displacement), unit: units.displacement.label },
});

/** A step is drawn as unstable if it ends so. */
function stretchesOf(points: readonly PathPoint[], { say, units }: Voice): Trace[] {
  const { size } = units.displacement;
  const [stable, unstable] = [ANALYSES.stable, ANALYSES.unstable].map((name, i): Series => ({
    label: say(capitalised(name)),
    colour: `var(--series-${i})`,
    leading: true,
  }));
  const traces: Trace[] = [];
  points.slice(1).forEach(({ displacement, loadFactor, negativePivots }, i) => {
    const series = negativePivots > 0 ? unstable : stable;
    if (traces.at(-1)?.series !== series)
      traces.push({
        series,
        dashed: series === unstable,
        at: [points[i].displacement / size],
        values: [points[i].loadFactor],
      });
    traces[traces.length - 1].at.push(displacement / size);
    traces[traces.length - 1].values.push(loadFactor);
  });
  return traces;
}

export function pathPlot({ steps, end, linear, request, caseId, status }: PathRun, voice: Voice): PathPlot {
  const { say } = voice;
  const unit = voice.units.displacement;
  const series = { label: say(FRAME.linear), colour: 'var(--series-7)', leading: false };
  const points = [AT_REST, ...steps];
  const level = (kind: Level['kind'], name: Text, loadFactor?: number): Level[] =>
    loadFactor === undefined ? [] : [{ kind, loadFactor, label: `${say(name)} ${significant(loadFactor)}` }];
  const events = [
    ...level('bifurcation', ANALYSES.bifurcation, end?.path.bifurcation),
    ...level('peak', ANALYSES.peak, end?.path.limit),
  ];
  const factors = [...points, ...events].map(({ loadFactor }) => loadFactor);
  const aimed = status === 'running' || request.target <= FURTHEST_TARGET * Math.max(...factors);
  const top = Math.max(...factors, aimed ? request.target : 0) || request.target;
  const straight = linear ? [{ series, at: [0, (top * linear) / unit.size], values: [0, top] }] : [];
  const traces = [...straight, ...stretchesOf(points, voice)];
  return {
    traces,
    place: caseId,
    ...pathAxes(voice),
    levels: [...events, ...level('target', ANALYSES.target, aimed ? request.target : undefined)],
    reach: Math.max(0, ...traces.flatMap(({ at }) => at)) || 1,
    factors: [Math.min(...factors), top],
  };
}

export const isInside = ({ reach, factors }: Pick<PathPlot, 'reach' | 'factors'>, at: number, value: number): boolean =>
  at <= reach && value <= factors[1];
