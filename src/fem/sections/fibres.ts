// A beam that yields fibre by fibre. Each shear and the torque are spread evenly, and take their part of every fibre's
// strength, so that alone each reaches its own plastic resistance.
import { elasticSection, type Inelastic, type Section, type Yielding } from '../section';
import { BEAM_FORCES, sectionLaw, type BeamSection } from './beam';
import { VonMises, type PlasticMaterial } from './von-mises';

/** y runs along the width and z along the depth, from the centroid. */
export interface Fibre {
  y: number;
  z: number;
  area: number;
}

export interface FibreLayout {
  fibres: readonly Fibre[];
  /** The plastic resistances to the two shears and the torque, over the yield stress. */
  shearModuli: [major: number, minor: number, torsion: number];
}

/** The component of a fibre that each of the beam's strains feeds. */
const COMPONENT = [0, 1, 2, 3, 0, 0];
const STATE = 5;

class FibreBeam implements Inelastic, Yielding {
  readonly yielding = this;
  readonly gauge = 0;
  readonly stateSize: number;
  /** A fibre's strain per strain of the beam. */
  private readonly levers: Float64Array;

  constructor(
    private readonly fibres: readonly Fibre[],
    shearLevers: readonly number[],
    private readonly point: VonMises,
  ) {
    this.stateSize = STATE * fibres.length;
    this.levers = Float64Array.of(1, ...shearLevers, 0, 0);
  }

  private strainFibre(strains: Float64Array, { y, z }: Fibre): void {
    const { levers, point } = this;
    levers[4] = z;
    levers[5] = y;
    point.strains.fill(0);
    for (let i = 0; i < BEAM_FORCES; i++) point.strains[COMPONENT[i]] += levers[i] * strains[i];
  }

  elasticShare(strains: Float64Array): number {
    let most = 0;
    for (const fibre of this.fibres) {
      this.strainFibre(strains, fibre);
      most = Math.max(most, this.point.elasticShare());
    }
    return most;
  }

  plasticStrain(state: Float64Array): number {
    return this.point.greatestStrain(state);
  }

  limitedStrain(state: Float64Array): number {
    return this.plasticStrain(state);
  }

  respond(
    strains: Float64Array,
    committed: Float64Array,
    resultants: Float64Array,
    tangent: Float64Array,
    trial: Float64Array,
  ): void {
    const { levers, point } = this;
    const { stresses, secants, flow } = point;
    resultants.fill(0);
    tangent.fill(0);
    this.fibres.forEach((fibre, index) => {
      this.strainFibre(strains, fibre);
      point.respond(committed, trial, STATE * index);
      for (let i = 0; i < BEAM_FORCES; i++) {
        const a = COMPONENT[i];
        const share = fibre.area * levers[i];
        resultants[i] += share * stresses[a];
        for (let j = 0; j < BEAM_FORCES; j++) {
          const b = COMPONENT[j];
          const modulus = (a === b ? secants[a] : 0) - point.softening * flow[a] * flow[b];
          tangent[BEAM_FORCES * i + j] += share * modulus * levers[j];
        }
      }
    });
  }
}

/** The fibres must have the area and the second moments of the elastic section. */
export function fibreSection(
  elastic: BeamSection,
  { fibres, shearModuli }: FibreLayout,
  material: PlasticMaterial,
): Section {
  const area = fibres.reduce((sum, fibre) => sum + fibre.area, 0);
  const levers = shearModuli.map((modulus) => modulus / area);
  const stiffnesses = [elastic.shear.major, elastic.shear.minor, elastic.torsion];
  const moduli = [elastic.axial / area, ...stiffnesses.map((stiffness, i) => stiffness / (area * levers[i] ** 2))];
  return {
    ...elasticSection(sectionLaw(elastic)),
    inelastic: new FibreBeam(fibres, levers, new VonMises(moduli, material)),
  };
}
