// A load's integrals against hat functions along the meridian, times harmonics round the wall.
import Delaunator from 'delaunator';
import { bisectLeft, range } from 'd3-array';
import FFT from 'fft.js';
import { TURN, wrapPositive } from '../../../numerics/angles';
import type { TablePoint } from '../grid';
import type { Band } from './band';

/** The most that a table's grid can hold. */
export const INTERVALS = 48;
export const HARMONICS = 35;

/** By component, then harmonic, then cosine or sine, then knot. */
export type Moments = number[][][][];

function noMoments(components: number): Moments {
  return range(components).map(() =>
    range(HARMONICS + 1).map(() => [0, 1].map(() => range(INTERVALS + 1).map(() => 0))),
  );
}

/** The knot below a station, and the share that the knot above takes. */
export function knotAt({ low, high }: Band, station: number): [knot: number, share: number] {
  const place = Math.min(Math.max((station - low) / (high - low), 0), 1) * INTERVALS;
  const knot = Math.min(Math.floor(place), INTERVALS - 1);
  return [knot, place - knot];
}

function spread(knots: number[], knot: number, share: number, value: number): void {
  knots[knot] += (1 - share) * value;
  knots[knot + 1] += share * value;
}

/** Each point's values are forces. */
export function momentsOfForces(points: readonly TablePoint[], band: Band, components: number): Moments {
  const moments = noMoments(components);
  for (const { station, angle, values } of points) {
    const [knot, share] = knotAt(band, station);
    for (let n = 0; n <= HARMONICS; n++) {
      const cos = Math.cos(n * angle);
      const sin = Math.sin(n * angle);
      for (let c = 0; c < components; c++) {
        spread(moments[c][n][0], knot, share, values[c] * cos);
        spread(moments[c][n][1], knot, share, values[c] * sin);
      }
    }
  }
  return moments;
}

/** Two Gauss points in each of `split` parts of each interval, ascending, with the area per radian that each stands for. */
export function ringsOf(band: Band, split: number): { station: number; area: number }[] {
  const step = (band.high - band.low) / (INTERVALS * split);
  return range(2 * INTERVALS * split).map((i) => {
    const station = band.low + step * ((i >> 1) + 0.5 + ((i % 2) - 0.5) / Math.sqrt(3));
    return { station, area: (band.areaAt(station) * step) / 2 };
  });
}

interface Vertex {
  x: number;
  y: number;
  values: number[];
}

/** In spacings of the points: how far their images reach beyond each edge. */
const MARGIN = 6;
/** So many points have all their images, which close the triangulation over any gap at an edge. */
const WITH_ALL_IMAGES = 200;
/** Of the girth. Points exactly in line or on a circle could break the triangulation. */
const JITTER = 1e-9;

/** On the unrolled band, with their images a turn away and their mirror images in its two edges. */
function verticesOf(points: readonly TablePoint[], { low, high, girth, length, area }: Band): Vertex[] {
  const margin = MARGIN * Math.sqrt(area / points.length);
  const stride = Math.ceil(points.length / WITH_ALL_IMAGES);
  const vertices: Vertex[] = [];
  points.forEach(({ station, angle, values }, i) => {
    const across = (girth * wrapPositive(angle)) / TURN;
    const along = (length * (station - low)) / (high - low);
    for (const x of [across, across - girth, across + girth])
      for (const y of [along, -along, 2 * length - along]) {
        if (i % stride !== 0 && Math.max(-x, x - girth, -y, y - length) > margin) continue;
        const count = vertices.length;
        vertices.push({
          x: x + JITTER * girth * Math.sin(count),
          y: y + JITTER * girth * Math.sin(count * count),
          values,
        });
      }
  });
  return vertices;
}

/** The linear interpolant on the Delaunay triangles, by component, then ring, at even steps round. */
function interpolated(vertices: Vertex[], heights: number[], girth: number, columns: number): Float64Array[][] {
  const lattice = vertices[0].values.map(() => heights.map(() => new Float64Array(columns)));
  const { triangles } = Delaunator.from(
    vertices,
    ({ x }) => x,
    ({ y }) => y,
  );
  const step = girth / columns;
  for (let t = 0; t < triangles.length; t += 3) {
    const a = vertices[triangles[t]];
    const b = vertices[triangles[t + 1]];
    const c = vertices[triangles[t + 2]];
    const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    const first = Math.max(Math.ceil(Math.min(a.x, b.x, c.x) / step), 0);
    const last = Math.min(Math.floor(Math.max(a.x, b.x, c.x) / step), columns - 1);
    const top = Math.max(a.y, b.y, c.y);
    for (let row = bisectLeft(heights, Math.min(a.y, b.y, c.y)); heights[row] <= top; row++)
      for (let column = first; column <= last; column++) {
        const x = column * step - a.x;
        const y = heights[row] - a.y;
        const ofB = (x * (c.y - a.y) - (c.x - a.x) * y) / area;
        const ofC = ((b.x - a.x) * y - x * (b.y - a.y)) / area;
        if (!(Math.min(ofB, ofC, 1 - ofB - ofC) >= -1e-9)) continue;
        for (let i = 0; i < lattice.length; i++)
          lattice[i][row][column] = (1 - ofB - ofC) * a.values[i] + ofB * b.values[i] + ofC * c.values[i];
      }
  }
  return lattice;
}

/** Above this many points, the lattice that samples them is twice as fine. */
const MANY = 12_000;

/** Each point's values are pressures, which vary linearly between neighbouring points. */
export function momentsOfPressures(points: readonly TablePoint[], band: Band, components: number): Moments {
  if (points.length === 0) return noMoments(components);
  const fineness = points.length > MANY ? 2 : 1;
  const rings = ringsOf(band, 2 * fineness);
  const columns = 256 * fineness;
  const heights = rings.map(({ station }) => (band.length * (station - band.low)) / (band.high - band.low));
  const lattice = interpolated(verticesOf(points, band), heights, band.girth, columns);
  const moments = noMoments(components);
  const fft = new FFT(columns);
  const spectrum = new Float64Array(2 * columns);
  rings.forEach(({ station, area }, row) => {
    const [knot, share] = knotAt(band, station);
    const weight = (area * TURN) / columns;
    moments.forEach((harmonics, c) => {
      fft.realTransform(spectrum, lattice[c][row]);
      harmonics.forEach(([cos, sin], n) => {
        spread(cos, knot, share, weight * spectrum[2 * n]);
        spread(sin, knot, share, -weight * spectrum[2 * n + 1]);
      });
    });
  });
  return moments;
}
