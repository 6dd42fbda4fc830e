import { downhill, meridianOf } from '../model/meridian';
import type { Silo } from '../model/silo';
import { ringWeight, weightAt, weightPerLength } from '../model/weight';
import { uniform, type LoadCase } from './load-case';

export function selfWeight(silo: Silo): LoadCase {
  const parts = new Set(meridianOf(silo).map(({ part }) => part));
  return {
    id: 'self-weight',
    title: 'Weight of the shell',
    why: 'Every silo carries it.',
    role: { kind: 'weight' },
    surfaces: [...parts].map((part) => ({
      part,
      breaks: [],
      scale: 1,
      dead: true,
      on(place) {
        const [{ segment }, weight] = [place, weightAt(place)];
        return uniform({ normal: weight * segment.dr, friction: -weight * downhill(segment) * segment.dz });
      },
    })),
    rings: silo.rings.map((ring) => ({
      part: ring.part,
      station: ring.station,
      ...uniform({ vertical: -ringWeight(ring) }),
    })),
    bars: [(bar) => [0, 0, -weightPerLength(bar)]],
    notes: [],
  };
}
