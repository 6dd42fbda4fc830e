// A silo's 3D model in which the steel yields.
import { beamElement, forcesAtNodes } from '../../fem/elements/beam';
import { nodesOf, valuesOf, type Element, type Formulation } from '../../fem/model';
import type { Section } from '../../fem/section';
import { beamSection } from '../../fem/sections/beam';
import { fibreSection } from '../../fem/sections/fibres';
import { layeredSection } from '../../fem/sections/layered';
import type { Bar } from '../../model/fittings/fittings';
import { yieldStress } from '../../model/grades';
import { thicknessAt } from '../../model/meridian';
import { fibresIn } from '../../model/profiles/fibres';
import { torsionModulus, yieldOf } from '../../model/profiles/strength';
import type { Material } from '../../model/silo';
import { cached } from '../../numerics/cached';
import { BEAMS, SHELLS, type SiloModel } from '../shell/silo-model';
import { plateThickness } from '../shell/thickness';

/** Of the elastic modulus. It keeps the tangent of a mechanism regular, and adds no strength that shows. */
const LEAST_HARDENING = 1e-6;

/** From the slope of the stress against the total strain. */
export function hardeningOf({ elasticModulus: E }: Material, slope: number): number {
  return Math.max((E * slope) / (E - slope), LEAST_HARDENING * E);
}

export function yieldingBar(bar: Bar, slope: number): Section {
  const { profile, material } = bar;
  const perShear = (modulus: number): number => modulus / Math.sqrt(3);
  return fibreSection(
    beamSection(profile, material),
    {
      fibres: fibresIn(profile),
      shearModuli: [
        perShear(profile.shearArea.major),
        perShear(profile.shearArea.minor),
        perShear(torsionModulus(profile)),
      ],
    },
    { yieldStress: yieldOf(bar), hardening: hardeningOf(material, slope) },
  );
}

/** Elements that shared a formulation still do. */
function remade(elements: readonly Element[], make: (index: number, elastic: Formulation) => Formulation): Element[] {
  const known = new Map<Formulation, Formulation>();
  return elements.map(({ nodes, formulation }, index) => ({
    nodes,
    formulation: cached(known, formulation, () => make(index, formulation)),
  }));
}

/** `slope` is the tangent modulus after yield. Concrete stays elastic. */
export function plasticModel(model: SiloModel, slope = 0): SiloModel {
  const plates = new Map<Section, Map<number, Section>>();
  const bars = new Map<string, Section>();
  const shells = remade(model.blocks[SHELLS].elements, (shell, elastic) => ({
    ...elastic,
    sections: model.mesh.shells[shell].places.map((place, node) => {
      const { material } = place.segment;
      if (material.kind !== 'steel') return elastic.sections[node];
      const fy = yieldStress(material, thicknessAt(place));
      return cached(
        cached(plates, elastic.sections[node], () => new Map<number, Section>()),
        fy,
        () =>
          layeredSection(plateThickness(model, shell, node), {
            ...material,
            yieldStress: fy,
            hardening: hardeningOf(material, slope),
          }),
      );
    }),
  }));
  const beams = remade(model.blocks[BEAMS].elements, (beam, elastic) => {
    const { bar, family, sections } = model.frame.beams[beam];
    if (bar.material.kind !== 'steel') return elastic;
    return beamElement({
      ...nodesOf(model, model.blocks[BEAMS].elements[beam].nodes),
      section: cached(bars, family, () => yieldingBar(bar, slope)),
      centroids: sections.map(({ centroid }) => centroid),
      depths: sections.map(({ depth }) => depth),
      hinged: true,
    });
  });
  const own = { [SHELLS]: shells, [BEAMS]: beams } as Partial<Record<number, Element[]>>;
  return { ...model, blocks: model.blocks.map((block, b) => ({ ...block, elements: own[b] ?? block.elements })) };
}

/** The resultants of each block, with those of the beams that yield moved to their nodes. */
export function withNodalForces({ blocks }: SiloModel, resultants: Float64Array[]): Float64Array[] {
  blocks[BEAMS].elements.forEach(({ formulation }, beam) => {
    const forces = formulation.sections[0].inelastic && valuesOf(resultants[BEAMS], blocks[BEAMS], beam);
    forces?.set(forcesAtNodes(forces));
  });
  return resultants;
}
