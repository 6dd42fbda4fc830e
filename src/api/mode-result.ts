import type { Structure } from '../model/structure';
import { onSurface } from '../model/surface';
import { shapeOf, type Peak } from '../results/mode-shape';
import { locationOf, type Location, type PointResult } from '../results/point-result';
import type { Mode } from '../results/runs/buckle';
import { solidPlaceOf } from './options';

/** The shape is scaled so that its largest translation is 1. */
export interface ModeShape {
  /** Round the wall, in the harmonic model. A mode with waves also occurs turned by a quarter of one. */
  readonly waves?: number;
  /** Where it moves most: on a part of the shell, or on a member. */
  readonly peak: Peak;
  /** At a point such as `wall,21.15m,0deg`. */
  at(point: string): Location & Pick<PointResult, 'displacement'>;
}

export function modeShape({ solution, waves }: Omit<Mode, 'value'>, structure: Structure): ModeShape {
  const { peak, field } = shapeOf(solution, structure);
  return {
    waves,
    peak,
    at(point) {
      const { place, theta } = solidPlaceOf(structure.segments, point);
      const [radial, circumferential, vertical] = field.at(onSurface(place, theta));
      return { ...locationOf(place, theta), displacement: { radial, circumferential, vertical } };
    },
  };
}
