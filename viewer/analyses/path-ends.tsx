// The marks and names at the ends of load paths.
import { pairs, range } from 'd3-array';
import type { JSX } from 'preact';
import type { End } from './path-plot';

export const LETTER_WIDTH = 6;
export const LABEL_HEIGHT = 13;
/** Between a mark and its name. */
const GAP = 9;

type Placed = End & { x: number; y: number };
type Frame = Record<'left' | 'right' | 'top' | 'bottom', number>;

/** A diamond, a cross, and an open arrowhead. */
const MARKS = { found: 'M-5,0L0,-5L5,0L0,5Z', none: 'M-4,-4L4,4M-4,4L4,-4', beyond: 'M-5,-4L1,0L-5,4' };

interface Label {
  from: number;
  to: number;
  baseline: number;
}

type Pixel = [x: number, y: number];

/** Points a few pixels apart along a line. */
function pointsOn(line: readonly Pixel[]): Pixel[] {
  return pairs(line).flatMap(([[x0, y0], [x1, y1]]) =>
    range(0, 1, 4 / Math.max(Math.hypot(x1 - x0, y1 - y0), 4)).map((t): Pixel => [
      x0 + t * (x1 - x0),
      y0 + t * (y1 - y0),
    ]),
  );
}

/** Each name stands near its mark and inside the frame, clear of the other names and marks, and if it can of the lines. */
function labelsOf({ ends, lines, frame: { left, right, top, bottom } }: Props): Label[] {
  const taken: Label[] = ends.map(({ x, y }) => ({ from: x - 4, to: x + 4, baseline: y + 4 }));
  const points = lines.flatMap(pointsOn);
  const isClear = ({ from, to, baseline }: Label): boolean =>
    baseline > top &&
    baseline < bottom &&
    taken.every(
      (other) => other.to <= from || other.from >= to || Math.abs(other.baseline - baseline) >= LABEL_HEIGHT - 2,
    );
  const isCrossed = ({ from, to, baseline }: Label): boolean =>
    points.some(([x, y]) => x > from && x < to && y < baseline + 2 && y > baseline - LABEL_HEIGHT + 3);
  return ends.map(({ x, y, label }) => {
    const width = (LETTER_WIDTH + 0.5) * label.length;
    const starts = [x + GAP, x - GAP - width].map((from) => Math.max(Math.min(from, right - width), left + 2));
    const places = [0, -1, 1, -2, 2, -3, 3].flatMap((down) =>
      starts.map((from) => ({ from, to: from + width, baseline: y + 4 + down * LABEL_HEIGHT })),
    );
    const clear = places.filter(isClear);
    const place = clear.find((one) => !isCrossed(one)) ?? clear.at(0) ?? places[0];
    taken.push(place);
    return place;
  });
}

interface Props {
  ends: readonly Placed[];
  lines: readonly Pixel[][];
  frame: Frame;
}

export function PathEnds(props: Props): JSX.Element {
  const { ends } = props;
  const labels = labelsOf(props);
  return (
    <>
      {ends.map(({ kind, colour, x, y, label, upwards }, i) => (
        <g key={label} data-end={kind}>
          <path
            class="end"
            style={{ stroke: colour, fill: kind === 'found' ? colour : 'none' }}
            transform={`translate(${x},${y}) rotate(${upwards ? -90 : 0})`}
            d={MARKS[kind]}
          />
          <text class="peak end-label" style={{ fill: colour }} x={labels[i].from} y={labels[i].baseline}>
            {label}
          </text>
        </g>
      ))}
    </>
  );
}
