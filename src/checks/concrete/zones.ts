// Gathers the steel of a segment's rings into a few stretches, as bars are drawn.
import { placeOn, SAME_LENGTH, stationOf, type Segment } from '../../model/meridian';
import { byLayer, type SteelZone } from '../check';
import { MM } from '../sheet';
import { greatest, type RingSteel } from './ring';

const [SHORTEST, MOST] = [2, 8];

/** Distances along the segment, both ends included. */
export function zoneEnds({ length }: Segment): number[] {
  const count = Math.max(Math.min(Math.floor(length / SHORTEST), MOST), 1);
  return Array.from({ length: count + 1 }, (_, i) => (length * i) / count);
}

export function zonesOf(segment: Segment, stations: readonly number[], rings: readonly RingSteel[]): SteelZone[] {
  const ends = zoneEnds(segment).map((s) => placeOn(segment, s));
  const zones = ends.slice(1).map((end, i): SteelZone => {
    const start = ends[i];
    const within = rings.filter((_, k) => stations[k] > start.s - SAME_LENGTH && stations[k] < end.s + SAME_LENGTH);
    const most = (of: (ring: RingSteel) => number): number => Math.max(0, ...within.map(of));
    const [[from, to], prestress] = [
      [start, end].map(stationOf).sort((a, b) => a - b),
      most((ring) => ring.prestress) / MM,
    ];
    return {
      ...{ part: segment.part, from, to, surface: Math.PI * (start.r + end.r) * (end.s - start.s) },
      needed: byLayer((direction, face) => MM * most((ring) => greatest(ring.needed[direction][face]))),
      provided: byLayer((direction, face) => MM * most((ring) => ring.provided[direction][face])),
      prestress: Number.isFinite(prestress) ? prestress : null,
    };
  });
  return zones.sort((a, b) => a.from - b.from);
}
