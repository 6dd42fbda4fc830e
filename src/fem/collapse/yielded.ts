// How far a model has yielded.
import { sum } from 'd3-array';
import { minus, norm } from '../../numerics/vector';
import { elementsOf } from '../assembly';
import { ElementWork } from '../element-work';
import { positionOf, valuesOf, type Model } from '../model';
import type { Configuration } from '../path/configuration';
import type { NonlinearSystem } from '../path/system';
import type { Yielding } from '../section';

/** One measure at every quadrature point, block after block. A section that cannot yield has zero. */
export function plasticStrains(
  model: Model,
  { trial }: Configuration,
  measure: keyof Yielding & `${string}Strain` = 'plasticStrain',
): Float64Array {
  const strains: number[] = [];
  let at = 0;
  for (const { formulation } of elementsOf(model))
    for (const { inelastic } of formulation.sections) {
      const state = trial.subarray(at, (at += inelastic?.stateSize ?? 0));
      strains.push(inelastic?.yielding?.[measure](state) ?? 0);
    }
  return Float64Array.from(strains);
}

/** The points of greatest strain at which a mean is taken. */
const HOT_SPOTS = 30;

/** The greatest mean of the strain that a limit applies to. A section that yields lies at a node. */
export function gaugedStrain(model: Model, state: Configuration): number {
  const strains = plasticStrains(model, state, 'limitedStrain');
  if (!strains.some(Boolean)) return 0;
  let at = 0;
  const points = elementsOf(model).flatMap(({ nodes, formulation: { sections, weights } }) =>
    sections.flatMap(({ inelastic }, i) => {
      const strain = strains[at++];
      const gauge = inelastic?.yielding?.gauge;
      return gauge === undefined ? [] : { strain, gauge, weight: weights[i], position: positionOf(model, nodes[i]) };
    }),
  );
  const hottest = points.filter(({ strain }) => strain > 0).sort((a, b) => b.strain - a.strain);
  // In a sector, the points of one ring all lie at one node.
  const spots = hottest.filter((spot, i) => i === 0 || spot.strain < hottest[i - 1].strain * (1 - 1e-6));
  return Math.max(
    ...spots.slice(0, HOT_SPOTS).map((spot) => {
      const near = points.filter(
        ({ gauge, position }) => gauge > 0 && norm(minus(position, spot.position)) <= spot.gauge,
      );
      const area = sum(near, ({ weight }) => weight);
      return spot.gauge > 0 && area > 0 ? sum(near, ({ weight, strain }) => weight * strain) / area : spot.strain;
    }),
  );
}

/** The greatest equivalent stress of a linear solution, over the yield stress. */
export function elasticShare({ model, load }: NonlinearSystem, displacements: Float64Array): number {
  let most = 0;
  model.blocks.forEach((block, b) =>
    block.elements.forEach((element, index) => {
      const { formulation } = element;
      const initial = valuesOf(load.initialStrains?.[b], block, index);
      const { strains } = ElementWork.of(element).strainSlightly(element, displacements).stress(formulation, initial);
      formulation.sections.forEach(({ size, inelastic }, point) => {
        const own = strains.subarray(size * point, size * (point + 1));
        most = Math.max(most, inelastic?.yielding?.elasticShare(own) ?? 0);
      });
    }),
  );
  return most;
}
