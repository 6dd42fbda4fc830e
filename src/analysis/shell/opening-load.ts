// The load on an opening's window. Its O-grid takes what acts on its own shells; the rest acts on the cover, which
// passes it to the rim.
import { tangentsOf } from '../../fem/elements/beam';
import { NODE_DOFS, positionOf, scatter } from '../../fem/model';
import type { Around, LoadCase } from '../../loads/load-case';
import { breaksOn, ringLoadsOn, tractionOn, type CylindricalTraction } from '../../loads/sampling';
import type { Contact } from '../../meshing/lattice';
import { steps } from '../../meshing/members';
import { shapesAt, shellAt, shellCount } from '../../meshing/surface-mesh';
import { alongOn, covers, halfAngleAt } from '../../model/fittings/opening-shape';
import { placeOn, type Place } from '../../model/meridian';
import { wrapPositive, wrapSigned } from '../../numerics/angles';
import { integrate } from '../../numerics/gauss';
import { lobatto } from '../../numerics/lobatto';
import { addForce } from '../../numerics/resultant';
import { product } from '../../numerics/small-matrix';
import { cross, minus, norm, times, turned, vectorAt, type Vector } from '../../numerics/vector';
import { rowAt, type ShellLoad } from './loading';
import { SHELLS, type SiloModel } from './silo-model';
import { contactMatrices } from './springs';

/** Puts a force, in the node's axes, on a node of the O-grid, and subtracts it from the cover's load. */
function takeFromCover(model: SiloModel, load: ShellLoad, hole: number, node: number, force: Vector): void {
  force.forEach((value, c) => (load.forces[NODE_DOFS * node + c] += value));
  addForce(load.onHoles[hole], positionOf(model, node), turned(times(-1, force), model.axes[node]));
}

/** A sampled load crosses the shells' borders, so each cell of the window is cut this often both ways. */
const PIECES = 4;
const POINTS = 3;

/** Shares one ring's load among the shells that it crosses. `width` is 1 for a line load. */
function addGridRing(
  model: SiloModel,
  load: ShellLoad,
  hole: number,
  place: Place,
  around: Around<CylindricalTraction>,
  width: number,
): void {
  const { lattice, mesh, structure } = model;
  const { sectors, grid } = mesh.layout.holes[hole];
  const opening = structure.openings?.[hole];
  if (!grid || !opening) return;
  const along = alongOn(opening, place);
  const half = halfAngleAt(opening, along);
  const edges = [...around.edges, opening.angle - half, opening.angle + half];
  for (const sector of sectors) {
    const start = mesh.layout.angles[sector];
    const end = start + lattice.widthOf(sector);
    const breaks = [...edges.map((edge) => start + wrapPositive(edge - start)), ...steps(start, end, PIECES)];
    integrate(start, end, breaks, POINTS, (theta, arc) => {
      if (covers(opening, place, theta)) return;
      const onPad = opening.pad !== undefined && covers(opening, place, theta, opening.pad.width);
      const found = shellAt(onPad ? grid.pad : grid.plate, wrapSigned(theta - opening.angle), along);
      if (!found) return;
      const force = times(place.r * width * arc, vectorAt(around.at(theta), 0));
      const shapes = shapesAt(lattice.degree, found);
      mesh.shells[found.shell].nodes.forEach((node, i) =>
        takeFromCover(model, load, hole, node, turned(times(shapes[i], force), theta - model.axes[node])),
      );
    });
  }
}

/** Takes line loads, and tractions that jump or kink within the window's height. Returns whether it took the tractions. */
function addSampledLoad(model: SiloModel, hole: number, loadCase: LoadCase, load: ShellLoad): boolean {
  const { rows, layout } = model.mesh;
  const own = layout.holes[hole].rows.map((row) => rows[row]);
  for (const ring of ringLoadsOn(loadCase, model.structure.segments))
    if (own.some((row) => row === rowAt(rows, ring.place))) addGridRing(model, load, hole, ring.place, ring, 1);
  const isBroken = own.some(({ segment, from, to }) => breaksOn(loadCase, segment).some((s) => s >= from && s <= to));
  for (const { segment, from, to } of isBroken ? own : []) {
    integrate(from, to, [...breaksOn(loadCase, segment), ...steps(from, to, PIECES)], POINTS, (s, width) => {
      const place = placeOn(segment, s);
      const around = tractionOn(loadCase, place);
      if (around) addGridRing(model, load, hole, place, around, width);
    });
  }
  return isBroken;
}

/** By the element's own quadrature, whose points are its nodes. */
function addGridLoad(
  model: SiloModel,
  shell: number,
  loadCase: LoadCase,
  load: ShellLoad,
  hole: number,
  onlyHeat: boolean,
): void {
  const { shells } = model.mesh;
  const { nodes, places } = shells[shell];
  const { weights } = model.blocks[SHELLS].elements[shell].formulation;
  nodes.forEach((node, point) => {
    const action = tractionOn(loadCase, places[point])?.at(model.axes[node]);
    if (!action) return;
    if (!onlyHeat) takeFromCover(model, load, hole, node, times(weights[point], vectorAt(action, 0)));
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
  const sampled = grid !== undefined && addSampledLoad(model, hole, loadCase, load);
  for (const own of grid ? [grid.pad, grid.plate] : [])
    for (let i = 0; i < shellCount(own); i++) addGridLoad(model, own.firstShell + i, loadCase, load, hole, sampled);
  const rim = rimOf(model, rims[hole]);
  const point = positionOf(model, rim.nodes[0]);
  const { force, moment } = load.onHoles[hole];
  const onCover = [...force, ...minus(moment, cross(point, force))];
  contactMatrices(model, rim, point, false).forEach((matrix, i) =>
    scatter(product(onCover, matrix, 6), Int32Array.of(rim.nodes[i]), load.forces),
  );
}
