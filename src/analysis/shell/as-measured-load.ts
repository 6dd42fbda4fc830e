// What a measured shape does to a load. Pressures turn to its normal. All else keeps its direction, and moves with its node.
import { tangentsOf } from '../../fem/elements/beam';
import { indexOnLine, nodeOnLine } from '../../fem/elements/shell-topology';
import { NODE_DOFS, positionOf } from '../../fem/model';
import type { LoadCase } from '../../loads/load-case';
import { cached } from '../../numerics/cached';
import { lobatto } from '../../numerics/lobatto';
import { addForce, noResultant, type Resultant } from '../../numerics/resultant';
import { cross, minus, times, turned, vectorAt, type Vector } from '../../numerics/vector';
import { followerPressures } from './follower';
import type { SiloModel } from './silo-model';

/** At each node of a shell: its share of the area, along the normal. */
function areasOf(positions: Float64Array, nodes: Int32Array, degree: number): Vector[] {
  const { weights } = lobatto(degree);
  const [ξ, η] = [0, 1].map((α) =>
    Array.from(weights, (_, line) =>
      tangentsOf(
        Array.from(weights, (_, k) => positionOf({ positions }, nodes[nodeOnLine(degree, line * (degree + 2), α, k)])),
      ),
    ),
  );
  return Array.from(nodes, (_, node) => {
    const [i, j] = [0, 1].map((α) => indexOnLine(degree, node, α));
    return times(weights[i] * weights[j], cross(ξ[j][i], η[i][j]));
  });
}

const changes = new WeakMap<SiloModel, Float64Array>();

/** From the drawing's areas to the model's, in the nodes' axes. */
function areaChanges(
  { mesh: { shells }, lattice: { degree }, positions, axes }: SiloModel,
  drawn: Float64Array,
): Float64Array {
  const size = (degree + 1) ** 2;
  const all = new Float64Array(3 * size * shells.length);
  shells.forEach(({ nodes, key }, shell) => {
    if (key !== undefined) return;
    const before = areasOf(drawn, nodes, degree);
    areasOf(positions, nodes, degree).forEach((area, i) =>
      all.set(turned(minus(area, before[i]), -axes[nodes[i]]), 3 * (size * shell + i)),
    );
  });
  return all;
}

/** Changes the nodal forces of the drawing's shape to those of the model's, and returns the change of their resultant. */
export function addShapeLoad(model: SiloModel, loadCase: LoadCase, forces: Float64Array): Resultant | undefined {
  const { drawn, mesh, axes } = model;
  if (!drawn) return undefined;
  const added = new Float64Array(3 * axes.length);
  const areas = cached(changes, model, () => areaChanges(model, drawn.positions));
  const size = mesh.shells[0].nodes.length;
  followerPressures(model, loadCase)?.forEach((pressure, point) => {
    const node = mesh.shells[Math.floor(point / size)].nodes[point % size];
    for (let c = 0; c < 3; c++) added[3 * node + c] += pressure * areas[3 * point + c];
  });
  const change = noResultant();
  axes.forEach((angle, node) => {
    const position = positionOf(model, node);
    const moved = cross(minus(position, positionOf(drawn, node)), turned(vectorAt(forces, NODE_DOFS * node), angle));
    addForce(change, position, turned(vectorAt(added, 3 * node), angle), moved);
    for (let c = 0; c < 3; c++) forces[NODE_DOFS * node + c] += added[3 * node + c];
  });
  return change;
}
