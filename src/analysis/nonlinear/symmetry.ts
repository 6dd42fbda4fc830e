// Finds the least wedge of a plain shell that stands for the whole. The mesh and its nodal loads decide, not the file.
import { dofCount, NODE_DOFS, positionOf, type Load } from '../../fem/model';
import { NonlinearSystem } from '../../fem/path/system';
import { turned } from '../../numerics/vector';
import { SHELLS, type SiloModel } from '../shell/silo-model';
import { plateLoss } from '../shell/thickness';
import { symmetryOn } from './symmetry-classes';
import { Wedge } from './wedge';

/** Of the largest value. */
const ROUND_OFF = 1e-9;

/** What a reflection does to a shell's strains and resultants. */
export const MIRRORED_STRAINS = [1, 1, -1, 1, 1, -1, 1, -1];

function agree(a: ArrayLike<number>, b: ArrayLike<number>, tolerance = ROUND_OFF): boolean {
  let largest = 0;
  let gap = 0;
  for (let i = 0; i < a.length; i++) {
    largest = Math.max(largest, Math.abs(a[i]));
    gap = Math.max(gap, Math.abs(a[i] - b[i]));
  }
  return gap <= tolerance * largest;
}

function imposedOnNodes(model: SiloModel, imposed: Float64Array): Float64Array {
  const all = new Float64Array(dofCount(model));
  model.constrained.forEach((dof, index) => (all[dof] = imposed[index]));
  return all;
}

/** Each node's position in its own axes, as a motion. */
function shapeOf(model: SiloModel): Float64Array {
  const shape = new Float64Array(dofCount(model));
  model.axes.forEach((angle, node) => shape.set(turned(positionOf(model, node), -angle), NODE_DOFS * node));
  return shape;
}

/** What corrosion has taken at each node of each shell. */
function lossesOf(model: SiloModel): Float64Array | undefined {
  if (!model.structure.condition) return undefined;
  return Float64Array.from(
    model.mesh.shells.flatMap(({ places }, shell) => places.map((_, node) => plateLoss(model, shell, node))),
  );
}

/** The borders about which the lines of nodes, and the load summed along each, are symmetric. */
function likelyPlanes({ lattice }: SiloModel, { forces }: Load): number[] {
  const { lines, degree, rings } = lattice;
  const sums = lines.map((_, line) =>
    rings.reduce((sum, { r }, ring) => {
      const at = NODE_DOFS * lattice.find(ring, line);
      return r === 0 ? sum : sum + Math.abs(forces[at]) + Math.abs(forces[at + 2]);
    }, 0),
  );
  // A node on the axis has the axes of line 0.
  const borders = rings.some(({ r }) => r === 0) ? 1 : lines.length / degree / 2;
  return Array.from({ length: borders }, (_, border) => border).filter((border) => {
    const first = degree * border;
    const image = (line: number): number => (2 * first - line + lines.length) % lines.length;
    const astray = (angle: number, line: number): boolean =>
      Math.abs(Math.sin((angle + lines[image(line)]) / 2 - lines[first])) > ROUND_OFF;
    const reflected = sums.map((_, line) => sums[image(line)]);
    return !lines.some(astray) && agree(sums, reflected);
  });
}

/** The consistent forces of a load that is even all round differ by this share between the lines of an element. */
const UNEVEN_SHARES = 1e-4;

/** Whether the wedge's own shape, thickness and load, copied, are those of the whole. */
function standsFor(wedge: Wedge, { forces, imposed, initialStrains, pressures }: Load): boolean {
  const { silo, nodes, points, arcOf } = wedge;
  const atNodes = (values: Float64Array, tolerance?: number): boolean => {
    const own = nodes.part(values, NODE_DOFS);
    for (const dof of wedge.heldBy(1)) own[dof] = 0;
    return agree(values, wedge.wholeNodes(own), tolerance);
  };
  const atPoints = (values: Float64Array | undefined, signs: number[]): boolean =>
    !values || agree(values, points.whole(points.part(values, signs.length), signs));
  const perAngle = forces.map((force, dof) => force / arcOf[Math.floor(dof / NODE_DOFS)]);
  return (
    atNodes(perAngle, wedge.extent === 'sector' ? UNEVEN_SHARES : ROUND_OFF) &&
    atPoints(pressures?.[SHELLS], [1]) &&
    atPoints(initialStrains?.[SHELLS], MIRRORED_STRAINS) &&
    (!imposed || atNodes(imposedOnNodes(silo, imposed))) &&
    atNodes(shapeOf(silo)) &&
    atPoints(lossesOf(silo), [1])
  );
}

/** The least of a model that may be solved. */
export type Share = 'whole' | 'half' | 'sector';

function wedgeOf(model: SiloModel, load: Load, fewest: Share): Wedge | undefined {
  const { blocks, lattice, mesh } = model;
  const { angles, holes } = mesh.layout;
  const plain = holes.length === 0 && blocks.every(({ elements }, block) => block === SHELLS || elements.length === 0);
  if (fewest === 'whole' || !plain || angles.length % 2 !== 0) return undefined;
  const even = angles.every((_, sector) => Math.abs(lattice.widthOf(sector) - lattice.widthOf(0)) < ROUND_OFF);
  const sector = fewest === 'sector' && even ? new Wedge(model, 0, 'sector') : undefined;
  if (sector && standsFor(sector, load)) return sector;
  // A load that passes for symmetric about many borders, and is not about the first two, is a twist.
  return likelyPlanes(model, load)
    .slice(0, 2)
    .map((first) => new Wedge(model, first, 'half'))
    .find((half) => standsFor(half, load));
}

/** `wedge` is given if the system is only that part of the silo. */
export type SiloSystem = NonlinearSystem & { wedge?: Wedge };

export function leastSystem(model: SiloModel, load: Load, fewest: Share): SiloSystem {
  const wedge = wedgeOf(model, load, fewest);
  if (!wedge) return new NonlinearSystem(model, load);
  const part = wedge.model();
  const strains = load.initialStrains?.[SHELLS];
  const pressures = load.pressures?.[SHELLS];
  const imposed = load.imposed && wedge.nodes.part(imposedOnNodes(model, load.imposed), NODE_DOFS);
  const own: Load = {
    forces: wedge.forcesOf(load.forces),
    imposed: imposed && Float64Array.from(part.constrained, (dof) => imposed[dof]),
    initialStrains: [strains && wedge.points.part(strains, MIRRORED_STRAINS.length)],
    pressures: [pressures && wedge.points.part(pressures, 1)],
  };
  return Object.assign(new NonlinearSystem(part, own, symmetryOn(wedge, part)), { wedge });
}
