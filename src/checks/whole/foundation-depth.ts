// The model has the foundation's mid-surface at the silo's foot. In truth the silo stands on its top, and the soil acts
// on its underside, so a horizontal load has a longer lever.
import { resultantOf, type Resultant } from '../../loads/resultant';
import type { Foundation } from '../../model/fittings/fittings';
import type { Structure } from '../../model/structure';
import { cached } from '../../numerics/cached';
import { cross, minus, plus, type Vector } from '../../numerics/vector';
import type { Load } from '../situations';

const ownForces = new WeakMap<Load, Vector>();

/** The force on the foundation's own mass. That of a response spectrum is not known, and counts as the silo's. */
function ownForce({ segments }: Structure, load: Load): Vector {
  return cached(ownForces, load, () => {
    const surfaces = load.loadCase.surfaces.filter(({ dead }) => dead);
    const onSoil = segments.filter(({ soilModulus }) => soilModulus);
    return resultantOf({ ...load.loadCase, surfaces, rings: [], columnForces: [] }, onSoil).force;
  });
}

/** What the base takes of a load, with the silo raised onto the foundation's top. */
export function raised(structure: Structure, load: Load, onBase: Resultant): Resultant {
  const { foundation } = structure;
  if (!foundation) return onBase;
  const { force, moment } = onBase;
  return {
    force,
    moment: plus(moment, cross([0, 0, foundation.thickness / 2], minus(force, ownForce(structure, load)))),
  };
}

/** The vertical movement, at r and θ, that the longer lever adds to a rigid foundation. */
export function tiltFromDepth(
  structure: Structure,
  { thickness, soilModulus, innerRadius, outerRadius }: Foundation,
  load: Load,
  force: Vector,
): (r: number, theta: number) => number {
  const own = ownForce(structure, load);
  const stiffness = (soilModulus * Math.PI * (outerRadius ** 4 - innerRadius ** 4)) / 4;
  const [x, y] = force.map((whole, axis) => (thickness * (whole - own[axis] / 2)) / stiffness);
  return (r, theta) => -r * (x * Math.cos(theta) + y * Math.sin(theta));
}
