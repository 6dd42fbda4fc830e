// The load on an opening's window. Its O-grid takes what acts on its own shells; the rest acts on the cover, which
// passes it to the rim.
import { tangentsOf } from '../../fem/elements/beam';
import { NODE_DOFS, positionOf, scatter } from '../../fem/model';
import type { LoadCase } from '../../loads/load-case';
import { tractionOn } from '../../loads/sampling';
import type { Contact } from '../../meshing/lattice';
import { shellCount } from '../../meshing/surface-mesh';
import { lobatto } from '../../numerics/lobatto';
import { addForce } from '../../numerics/resultant';
import { product } from '../../numerics/small-matrix';
import { cross, minus, norm, times, turned, vectorAt } from '../../numerics/vector';
import type { ShellLoad } from './loading';
import { SHELLS, type SiloModel } from './silo-model';
import { contactMatrices } from './springs';

/** By the element's own quadrature, whose points are its nodes. Its share is subtracted from the cover's load. */
function addGridLoad(model: SiloModel, shell: number, loadCase: LoadCase, load: ShellLoad, hole: number): void {
  const { shells } = model.mesh;
  const { nodes, places } = shells[shell];
  const { weights } = model.blocks[SHELLS].elements[shell].formulation;
  nodes.forEach((node, point) => {
    const action = tractionOn(loadCase, places[point])?.at(model.axes[node]);
    if (!action) return;
    const force = times(weights[point], vectorAt(action, 0));
    force.forEach((value, c) => (load.forces[NODE_DOFS * node + c] += value));
    addForce(load.onHoles[hole], positionOf(model, node), turned(times(-1, force), model.axes[node]));
    if (action[3] === 0 && action[4] === 0) return;
    load.heat ??= new Float64Array(2 * shells.length * nodes.length);
    load.heat.set(action.slice(3), 2 * (shell * nodes.length + point));
  });
}

function rimOf(model: SiloModel, chains: readonly number[][]): Contact {
  const { degree, weights } = lobatto(model.lattice.degree);
  const rim: Contact = { nodes: [], weights: [] };
  for (const chain of chains) {
    for (let first = 0; first + degree < chain.length; first += degree) {
      const nodes = chain.slice(first, first + degree + 1);
      rim.nodes.push(...nodes);
      rim.weights.push(
        ...tangentsOf(nodes.map((node) => positionOf(model, node))).map((rate, i) => weights[i] * norm(rate)),
      );
    }
  }
  return rim;
}

export function addOpeningLoad(model: SiloModel, hole: number, loadCase: LoadCase, load: ShellLoad): void {
  const { layout, rims } = model.mesh;
  const { grid } = layout.holes[hole];
  for (const own of grid ? [grid.pad, grid.plate] : [])
    for (let i = 0; i < shellCount(own); i++) addGridLoad(model, own.firstShell + i, loadCase, load, hole);
  const rim = rimOf(model, rims[hole]);
  const point = positionOf(model, rim.nodes[0]);
  const { force, moment } = load.onHoles[hole];
  const onCover = [...force, ...minus(moment, cross(point, force))];
  contactMatrices(model, rim, point, false).forEach((matrix, i) =>
    scatter(product(onCover, matrix, 6), Int32Array.of(rim.nodes[i]), load.forces),
  );
}
