// The stretch of one part that scattered points cover.
import { extent } from 'd3-array';
import { distanceTo, endStations, isFlat, placeOn, type Segment } from '../../../model/meridian';
import { stationRange } from '../../../model/locate';
import { TURN } from '../../../numerics/angles';
import type { TablePoint } from '../grid';

export interface Band {
  /** Stations. */
  low: number;
  high: number;
  /** The area per station and radian. */
  areaAt(station: number): number;
  area: number;
  /** Of the band unrolled into a rectangle: its length round, and along the meridian. */
  girth: number;
  length: number;
}

const SAMPLES = 100;

export function bandOf(points: readonly TablePoint[], segments: readonly Segment[]): Band {
  const [start, end] = stationRange(segments);
  const segmentAt = (station: number): Segment =>
    segments.find((one) => station >= Math.min(...endStations(one)) && station <= Math.max(...endStations(one))) ??
    segments[0];
  const slopeAt = (station: number): number => (isFlat(segmentAt(station)) ? 1 : 1 / Math.abs(segmentAt(station).dz));
  const areaAt = (station: number): number =>
    slopeAt(station) * placeOn(segmentAt(station), distanceTo(segmentAt(station), station)).r;
  const between = (low: number, high: number): Band => {
    const step = (high - low) / SAMPLES;
    const stations = Array.from({ length: SAMPLES }, (_, i) => low + (i + 0.5) * step);
    const area = stations.reduce((sum, one) => sum + TURN * step * areaAt(one), 0);
    const length = stations.reduce((sum, one) => sum + step * slopeAt(one), 0);
    return { low, high, areaAt, area, girth: area / length, length };
  };
  const [first = start, last = end] = extent(points, ({ station }) => Math.min(Math.max(station, start), end));
  // Points stop short of an edge by about their spacing, as the centres of a mesh's cells do.
  const spacing = Math.sqrt(between(start, end).area / points.length);
  const reach = Math.min(Math.max(spacing, (end - start) / 200), (end - start) / 20);
  const middle = (first + last) / 2;
  const low = Math.min(first, middle - reach / 2);
  const high = Math.max(last, middle + reach / 2);
  return between(low - start < reach ? start : low, end - high < reach ? end : high);
}
