// By how much a mesh overstates a plastic collapse. A shell's resultants can hold a highest polynomial that balances no
// load. In a hinge that is too short for its element, that polynomial stands in for strength that the plate lacks.
import { lobatto } from '../../numerics/lobatto';
import { SHELL_STRAINS } from '../elements/shell';
import { indexOnLine, nodeOnLine } from '../elements/shell-topology';
import type { Configuration } from '../path/configuration';
import type { NonlinearSystem } from '../path/system';
import { plasticStrains } from './yielded';

/** For ξ and η: the membrane and bending strains along that direction. */
const ALONG = [
  [1, 4],
  [0, 3],
];

/**
 * At each point of the first block, which is of shells, for ξ and η: the work of that polynomial between two states, over
 * the work at all the points that yield.
 */
export function hingeErrors(system: NonlinearSystem, before: Configuration, last: Configuration): Float64Array {
  const { model } = system;
  const [from, to] = [before, last].map((state) => system.resultants(state, 'strains'));
  const [earlier, later] = [before, last].map((state) => plasticStrains(model, state));
  const resultants = system.resultants(last);
  const errors = new Float64Array((2 * resultants[0].length) / SHELL_STRAINS);
  let work = 0;
  let point = 0;
  model.blocks.forEach(({ elements }, block) => {
    let at = 0;
    for (const { formulation } of elements) {
      const first = at;
      formulation.sections.forEach(({ size }, node) => {
        const flow = (i: number): number => formulation.weights[node] * (to[block][at + i] - from[block][at + i]);
        if (later[point] > earlier[point]) {
          for (let i = 0; i < size; i++) work += resultants[block][at + i] * flow(i);
          const degree = Math.sqrt(formulation.sections.length) - 1;
          for (let α = 0; block === 0 && α < 2; α++) {
            const { weights, values } = lobatto(degree).highest;
            for (const i of ALONG[α]) {
              const highest = weights.reduce(
                (sum, weight, k) => sum + weight * resultants[0][first + size * nodeOnLine(degree, node, α, k) + i],
                0,
              );
              errors[2 * point + α] += Math.abs(highest * values[indexOnLine(degree, node, α)] * flow(i));
            }
          }
        }
        at += size;
        point++;
      });
    }
  });
  return work > 0 ? errors.map((error) => error / work) : errors.fill(0);
}
