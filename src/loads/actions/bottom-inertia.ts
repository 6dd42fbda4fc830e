// The part of the solid's inertia that the pressure on the wall leaves to the bottom.
import { downhill, hasGroundFloor, meridianOf } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import { integrate } from '../../numerics/gauss';
import { NO_LOAD } from '../bottom-load';
import { geometryOf } from '../geometry';
import { asDead, type Loading } from '../load-case';
import { baseShear } from './base-shear';
import { seismicPressure, type Shaking } from './seismic-pressure';
import { onParts } from './surfaces';

/** The share of the contents that EN 1998-4 lets move with the shell in a global analysis. */
const MOVING_SHARE = 0.8;

export interface MovingWeights {
  stored: number;
  /** The weights whose inertia the pressure carries, and the bottom. A floor on the ground takes its own to the ground. */
  onWall: number;
  onBottom: number;
}

export function movingWeights(silo: Silo): MovingWeights {
  const stored = silo.solid.unitWeight * geometryOf(silo).volume;
  const onWall = baseShear(silo, seismicPressure(silo, { direction: 0, at: () => 1, breaks: [] }), 0);
  const carried = !hasGroundFloor(silo) || silo.foundation?.kind === 'slab';
  return { stored, onWall, onBottom: carried ? Math.max(MOVING_SHARE * stored - onWall, 0) : 0 };
}

/** Even in plan. A pressure that is linear across the bottom lifts its line of action to the middle of the solid. */
export function bottomInertia(silo: Silo, shaking: Shaking): Loading {
  const { onBottom } = movingWeights(silo);
  if (onBottom === 0) return NO_LOAD;
  const part = silo.bottom.kind === 'flat' ? 'floor' : silo.bottom.kind;
  let [area, firstMoment, secondMoment] = [0, 0, 0];
  for (const { start, dr, dz, length } of meridianOf(silo).filter((one) => one.part === part))
    integrate(0, length, [], 4, (s, width) => {
      const r = start.r + s * dr;
      const ring = 2 * Math.PI * r * Math.abs(dr) * width;
      area += ring;
      firstMoment += ring * (start.z + s * dz);
      secondMoment += (ring * r * r) / 2;
    });
  const lever = Math.max(silo.fill.surface - firstMoment / area, 0) / 2;
  const force = shaking.at(firstMoment / area + lever) * onBottom;
  return asDead(
    onParts([part], ({ segment, r }) => ({
      edges: [],
      stepped: false,
      at(theta) {
        const [{ dr, dz }, angle] = [segment, theta - shaking.direction];
        const along = (Math.abs(dr) * force) / area;
        const radial = along * Math.cos(angle);
        const up = (-Math.abs(dr) * force * lever * r * Math.cos(angle)) / secondMoment;
        return {
          normal: radial * dz - up * dr,
          friction: (radial * dr + up * dz) * downhill(segment),
          circumferential: -along * Math.sin(angle),
        };
      },
    })),
  );
}
