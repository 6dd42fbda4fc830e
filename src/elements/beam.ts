// A straight Timoshenko beam, exact for end loads, in terms of its six natural deformations.
// Forces and deformations come as: axial; shear along the depth and the width; torsion; major and minor moment.
// A moment is positive with tension on the positive side of the depth or the width, and is that at mid-length.
import { inverse } from '../numerics/small-matrix';
import { cross, minus, norm, times, unit, type Vector } from '../numerics/vector';

export const BEAM_FORCES = 6;

export interface BeamSection {
  axial: number;
  torsion: number;
  shear: { major: number; minor: number };
  bending: { major: number; minor: number; product: number };
}

interface Properties {
  area: number;
  torsion: number;
  shearArea: BeamSection['shear'];
  inertia: BeamSection['bending'];
}

export function beamSection(
  { area, torsion, shearArea, inertia }: Properties,
  { elasticModulus: E, poissonRatio: ν }: { elasticModulus: number; poissonRatio: number },
): BeamSection {
  const G = E / (2 * (1 + ν));
  return {
    axial: E * area,
    torsion: G * torsion,
    shear: { major: G * shearArea.major, minor: G * shearArea.minor },
    bending: { major: E * inertia.major, minor: E * inertia.minor, product: E * inertia.product },
  };
}

function law({ axial, torsion, bending }: BeamSection, shear: ArrayLike<number>, length: number): Float64Array {
  const D = new Float64Array(BEAM_FORCES ** 2);
  const pair = (at: number, [a, b, c, d]: number[]): void => {
    D.set([a, b], 7 * at);
    D.set([c, d], 7 * at + 6);
  };
  [D[0], D[21]] = [axial / length, torsion / length];
  pair(1, Array.from(shear));
  pair(
    4,
    [bending.major, bending.product, bending.product, bending.minor].map((EI) => EI / length),
  );
  return D;
}

/** Forces from strains and curvatures, 6×6. */
export function sectionLaw(section: BeamSection): Float64Array {
  return law(section, [section.shear.major, 0, 0, section.shear.minor], 1);
}

/** Forces from natural deformations, 6×6. A shear force bends the beam into an S as well as shearing it. */
export function beamStiffness(section: BeamSection, length: number): Float64Array {
  const { major, product, minor } = section.bending;
  const flexibility = inverse([major, product, product, minor]).map((value) => (value * length ** 3) / 12);
  flexibility[0] += length / section.shear.major;
  flexibility[3] += length / section.shear.minor;
  return law(section, inverse(flexibility), length);
}

/** Along the beam, its width and its depth. `towards` is any vector on the positive side of the depth. */
export function beamAxes([from, to]: Vector[], towards: Vector): [x: Vector, y: Vector, z: Vector] {
  const x = unit(minus(to, from));
  const y = unit(cross(towards, x));
  return [x, y, cross(x, y)];
}

/** For each end, the 6×6 matrix from its translation and rotation to the natural deformations. */
export function beamStrains(ends: Vector[], towards: Vector): Float64Array[] {
  const [x, y, z] = beamAxes(ends, towards);
  const half = norm(minus(ends[1], ends[0])) / 2;
  const none: Vector = [0, 0, 0];
  return [-1, 1].map((sign) =>
    Float64Array.from(
      [
        [times(sign, x), none],
        [times(sign, z), times(half, y)],
        [times(sign, y), times(-half, z)],
        [none, times(sign, x)],
        [none, times(sign, y)],
        [none, times(-sign, z)],
      ].flat(2),
    ),
  );
}
