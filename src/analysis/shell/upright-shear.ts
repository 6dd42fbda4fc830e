// An upright on the wall turns with the shell, so the plate beside it takes part of its shear across the wall, in
// couples at the joints. A real plate does so only within a third of its thickness, but a mesh does over a whole shell's
// width. Those couples are therefore counted as the upright's shear, which makes it the growth of the moment about the wall.
import { beamAxes } from '../../elements/beam';
import type { Beam } from '../../mesh/frame';
import { cached } from '../../numerics/cached';
import { dot, minus, turned } from '../../numerics/vector';
import type { SiloModel } from './silo-model';

/** The beams of one upright between two rings, folds or ends. The couples at those are real. */
interface Stretch {
  beams: number[];
  lengths: number[];
  /** Which of the six forces is the shear across the wall. Its moment comes three later. */
  shear: number;
  /** From the wall to the centroid, towards that moment's tension. */
  lever: number;
}

function stretchOf({ ends, joints, depth, angle }: Beam): Stretch {
  const [, width, deep] = beamAxes(ends, depth);
  const major = Math.abs(dot(deep, turned([1, 0, 0], angle))) > 0.5;
  return {
    beams: [],
    lengths: [],
    shear: major ? 1 : 2,
    lever: dot(minus(ends[0], joints[0].point), major ? deep : width),
  };
}

function stretchesOf({ frame, structure: { segments, stiffeners = [] } }: SiloModel): Stretch[] {
  const uprights = new Set(['column', ...stiffeners.map(({ id }) => id)]);
  const stretches: Stretch[] = [];
  frame.beams.forEach((beam, index) => {
    if (!beam.attached || !uprights.has(beam.family)) return;
    const [from, to] = beam.span;
    const onPlateEnd = segments.some(({ dr, start }) => dr === 0 && Math.abs(start.z - from) < 1e-6);
    if (onPlateEnd || frame.beams[index - 1]?.joints[1] !== beam.joints[0]) stretches.push(stretchOf(beam));
    stretches[stretches.length - 1].beams.push(index);
    stretches[stretches.length - 1].lengths.push(to - from);
  });
  return stretches.filter(({ beams }) => beams.length > 1);
}

const known = new WeakMap<SiloModel, Stretch[]>();

/** The beams' forces, with the whole shear in uprights. `lifts` is the upward load along each beam's own centroid. */
export function withWholeShear(
  model: SiloModel,
  forces: readonly ArrayLike<number>[],
  lifts?: Float64Array,
): ArrayLike<number>[] {
  const whole = [...forces];
  for (const { beams, lengths, shear, lever } of cached(known, model, () => stretchesOf(model))) {
    const momentAt = (i: number, end: number): number => {
      const [own, lift] = [forces[beams[i]], lifts?.[beams[i]] ?? 0];
      return own[shear + 3] + (end * own[shear] * lengths[i]) / 2 + lever * (own[0] - (end * lift) / 2);
    };
    const perLength = beams
      .slice(1)
      .map((_, i) => (2 * (momentAt(i + 1, -1) - momentAt(i, 1))) / (lengths[i] + lengths[i + 1]));
    beams.forEach((beam, i) => {
      const own = Float64Array.from(forces[beam]);
      own[shear] += (perLength[Math.max(i - 1, 0)] + perLength[Math.min(i, perLength.length - 1)]) / 2;
      whole[beam] = own;
    });
  }
  return whole;
}
