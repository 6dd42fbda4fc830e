// The stiffness of the wall at a place, and what smeared stiffeners take of its resultants.
import { beamSection, type BeamSection } from '../elements/beam';
import {
  applySection,
  corrugatedSection,
  equivalentResultants,
  plateSection,
  RESULTANTS,
  withRibs,
  type Section,
} from '../elements/section';
import type { Stiffeners } from '../model/fittings/fittings';
import { thicknessAt, type Place } from '../model/meridian';
import { unfolded } from '../model/weight';
import { TURN } from '../numerics/angles';
import { inverse, product } from '../numerics/small-matrix';

export function smearedAt({ segment }: Place): Stiffeners[] {
  return segment.stiffeners?.filter(({ smeared }) => smeared) ?? [];
}

/** The plate alone. With a pad it is flat, and as thick as both. */
function sheetAt(place: Place, pad = 0): Section {
  const { material, corrugation } = place.segment;
  const thickness = thicknessAt(place) + pad;
  return corrugation && !pad
    ? corrugatedSection(thickness, corrugation.depth, unfolded(corrugation), material)
    : plateSection(thickness, material);
}

/** The major and minor moment of a stiffener whose wall has a unit meridional curvature. */
function bentWithWall(set: Stiffeners, { bending }: BeamSection): [number, number] {
  return set.facing === 'depth'
    ? [set.side * bending.major, set.side * bending.product]
    : [set.side * bending.product, set.side * bending.minor];
}

export function sectionAt(place: Place, pad = 0): Section {
  return smearedAt(place).reduce(
    (section, set) => {
      const [beam, perLength] = [beamSection(set.profile, set.material), set.count / (TURN * place.r)];
      const bending = beam.bending[set.facing === 'depth' ? 'major' : 'minor'];
      return withRibs(section, perLength * beam.axial, perLength * bending, perLength * beam.torsion, set.offset);
    },
    sheetAt(place, pad),
  );
}

const identity = (): Float64Array =>
  new Float64Array(RESULTANTS ** 2).map((_, i) => Number(i % (RESULTANTS + 1) === 0));

function matrixOf(section: Section): Float64Array {
  const C = identity();
  for (let column = 0; column < RESULTANTS; column++) applySection(section, C, column, RESULTANTS);
  return C;
}

/** Splits the eight resultants of a stiffened wall. `curvature` is the plate's free thermal curvature. */
export class RibbedWall {
  private readonly section: Section;
  private readonly sheet: Section;
  private readonly compliance: Float64Array;

  constructor(place: Place, pad = 0) {
    [this.section, this.sheet] = [sectionAt(place, pad), sheetAt(place, pad)];
    this.compliance = inverse(matrixOf(this.section));
  }

  /** Less the free stretch, which plate and stiffeners share. */
  private strains(resultants: ArrayLike<number>, curvature: number): Float64Array {
    const total = equivalentResultants(this.section, 0, curvature).map((value, i) => value + resultants[i]);
    return product(this.compliance, total, RESULTANTS);
  }

  /** The plate's own forces and moments. The transverse shears stay those of the whole wall. */
  plate(resultants: ArrayLike<number>, curvature: number): Float64Array {
    const values = this.strains(resultants, curvature);
    values[3] -= curvature;
    values[4] -= curvature;
    applySection(this.sheet, values, 0);
    return values;
  }

  /** The six forces of one stiffener. It takes the wall's shear in proportion to its bending stiffness. */
  stiffener(set: Stiffeners, resultants: ArrayLike<number>, curvature: number): number[] {
    const [ε, , , κ, , twist] = this.strains(resultants, curvature);
    const beam = beamSection(set.profile, set.material);
    const { membrane, bending, ribs } = this.section;
    const aboutCentroid = bending.meridional - (ribs?.coupling ?? 0) ** 2 / membrane.meridional;
    const perCurvature = bentWithWall(set, beam);
    const shears = perCurvature.map((EI) => (EI * resultants[6]) / aboutCentroid);
    return [
      beam.axial * (ε + set.offset * κ),
      ...shears,
      (-beam.torsion * twist) / 2,
      ...perCurvature.map((EI) => EI * κ),
    ];
  }
}
