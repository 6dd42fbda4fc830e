// The load factor against the largest displacement. Unlike a cut, this line may turn back.
import { least } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';
import type { JSX, TargetedPointerEvent } from 'preact';
import { axisText, tickText, type Size } from '../../src/present/plot';
import { TraceLine } from '../../src/report/plots/chart';
import { LABEL_HEIGHT, LETTER_WIDTH, PathEnds } from './path-ends';
import { isInside, type PathPlot } from './path-plot';

/** A step that can be shown, in the plot's units. */
export interface Dot {
  at: number;
  value: number;
  colour: string;
  shown: boolean;
  pick(): void;
}

interface Props extends Size {
  plot: PathPlot;
  dots: readonly Dot[];
  /** False in a file, which has no step on show. */
  live?: boolean;
}

export function PathChart({ plot, dots, live, width, height }: Props): JSX.Element {
  const top = 20;
  const bottom = height - 34;
  const right = width - 12;
  const y = scaleLinear([plot.factors[0], 1.1 * plot.factors[1]], [bottom, top]);
  const yTicks = y.ticks(height / 45);
  const left = 8 + LETTER_WIDTH * Math.max(...yTicks.map((tick) => tickText(tick).length));
  const x = scaleLinear([0, 1.05 * plot.reach], [left, right]);
  const pointOf = ({ at, value }: Dot): { cx: number; cy: number } => ({ cx: x(at), cy: y(value) });
  const inside = dots.filter((dot) => isInside(plot, dot.at, dot.value));
  const shown = inside.find((dot) => dot.shown);
  const pick = ({ currentTarget, clientX, clientY }: TargetedPointerEvent<SVGSVGElement>): void => {
    const box = currentTarget.getBoundingClientRect();
    const gap = ({ cx, cy }: { cx: number; cy: number }): number =>
      Math.hypot(box.left + cx - clientX, box.top + cy - clientY);
    const nearest = least(inside, (dot) => gap(pointOf(dot)));
    if (nearest && nearest !== shown) nearest.pick();
  };
  const lines = plot.traces.map(({ at, values }) => at.map((one, i): [number, number] => [x(one), y(values[i])]));
  // From the top down, each label clears the one above.
  let above = -Infinity;
  const levels = [...plot.levels]
    .sort((a, b) => b.loadFactor - a.loadFactor)
    .map((level) => ({ ...level, baseline: (above = Math.max(y(level.loadFactor) - 4, above + LABEL_HEIGHT + 2)) }));
  return (
    <svg
      class="chart path-chart"
      {...{ width, height }}
      role="img"
      aria-label={axisText(plot.quantity)}
      onPointerDown={pick}
      onPointerMove={(event) => event.buttons === 1 && pick(event)}
    >
      {yTicks.map((tick) => (
        <g key={tick}>
          <path class={tick === 0 ? 'zero' : 'grid'} d={`M${left},${y(tick)}H${right}`} />
          <text x={left - 5} y={y(tick) + 3.5} text-anchor="end">
            {tickText(tick)}
          </text>
        </g>
      ))}
      {x.ticks(width / 70).map((tick) => (
        <g key={tick}>
          <path class={tick === 0 ? 'zero' : 'grid'} d={`M${x(tick)},${top}V${bottom + 3}`} />
          <text x={x(tick)} y={bottom + 14} text-anchor="middle">
            {tickText(tick)}
          </text>
        </g>
      ))}
      <text y={11}>{axisText(plot.quantity)}</text>
      <text x={(left + right) / 2} y={height - 4} text-anchor="middle">
        {axisText(plot.along)}
      </text>
      {levels.map(({ kind, label, loadFactor, baseline }) => (
        <g key={kind} data-level={kind}>
          <path class="joint" d={`M${left},${y(loadFactor)}H${right}`} />
          <text class={kind === 'target' ? undefined : 'peak'} x={left + 5} y={baseline}>
            {label}
          </text>
        </g>
      ))}
      {plot.traces.map((trace, index) => (
        <TraceLine key={index} trace={trace} path={line()(lines[index])} />
      ))}
      {inside.map((dot, index) => (
        <circle key={index} class="step" style={{ fill: dot.colour }} r={2.5} {...pointOf(dot)} />
      ))}
      <PathEnds
        ends={(plot.ends ?? []).map((end) => ({ ...end, x: x(end.at), y: y(end.value) }))}
        lines={lines}
        frame={{ left, right, top, bottom }}
      />
      {live && shown && <circle class="shown" r={6} {...pointOf(shown)} />}
    </svg>
  );
}
