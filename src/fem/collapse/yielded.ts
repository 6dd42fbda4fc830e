// How far a model has yielded.
import { elementsOf } from '../assembly';
import { ElementWork } from '../element-work';
import { valuesOf, type Model } from '../model';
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
