// Consistent nodal forces of a load case on the lattice's shells. Loads are integrated on the true surface, piece by
// piece between their jumps, so their resultant is exact wherever the jumps fall in the mesh.
import { NODE_DOFS } from '../../fem/model';
import type { Around, LoadCase } from '../../loads/load-case';
import { tractionOn, breaksOn, ringLoadsOn, type CylindricalTraction } from '../../loads/sampling';
import type { Lattice } from '../../meshing/lattice';
import type { MeridianElement } from '../../meshing/meridian-mesh';
import { ABSENT } from '../../meshing/shell-mesh';
import { placeOn, type Place } from '../../model/meridian';
import { distinctAngles } from '../../numerics/angles';
import { cached } from '../../numerics/cached';
import { integrate } from '../../numerics/gauss';
import { lagrange } from '../../numerics/interpolation';
import { lobatto } from '../../numerics/lobatto';
import { addForce, noResultant, type Resultant } from '../../numerics/resultant';
import { turned } from '../../numerics/vector';
import type { SiloMesh } from './silo-model';

export interface ShellLoad {
  forces: Float64Array;
  /** The free stretch and curvature at each node of each shell; absent when nothing is heated. */
  heat?: Float64Array;
  /** For each opening, what acts on the cells that it takes. */
  onHoles: Resultant[];
}

/** A node's part of an action: the three forces in its axes, the stretch and the curvature. */
const SHARE = 5;

/** A point of a sector: its angle and arc, and for each line of nodes its shape, and that times the cosine and sine of its turn. */
interface Sample {
  theta: number;
  arc: number;
  shapes: Float64Array;
}

function samplesOf(lattice: Lattice, sector: number, edges: readonly number[]): Sample[] {
  const { degree, revolution } = lattice;
  const { points } = lobatto(degree);
  const start = revolution.angles[sector];
  const width = lattice.widthOf(sector);
  const samples: Sample[] = [];
  integrate(start, start + width, edges, degree + 1, (theta, arc) => {
    const shapes = new Float64Array(3 * (degree + 1));
    lagrange(points, (2 * (theta - start)) / width - 1).forEach((shape, i) => {
      const turn = theta - start - (width * (1 + points[i])) / 2;
      shapes[3 * i] = arc * shape;
      shapes[3 * i + 1] = arc * shape * Math.cos(turn);
      shapes[3 * i + 2] = arc * shape * Math.sin(turn);
    });
    samples.push({ theta, arc, shapes });
  });
  return samples;
}

const uncutSamples = new WeakMap<Lattice, Sample[][]>();

class Integrator {
  readonly load: ShellLoad;
  private readonly uncut: Sample[][];
  private readonly shares: Float64Array;

  constructor(
    private readonly model: SiloMesh,
    dofs: number,
  ) {
    const { lattice, mesh } = model;
    this.load = { forces: new Float64Array(dofs), onHoles: mesh.layout.holes.map(noResultant) };
    this.shares = new Float64Array(SHARE * (lattice.degree + 1));
    this.uncut = cached(uncutSamples, lattice, () =>
      Array.from(mesh.layout.angles, (_, sector) => samplesOf(lattice, sector, [])),
    );
  }

  /** `width` is the ring's along the meridian, or 1 for a line load. */
  addRing(row: number, place: Place, around: Around<CylindricalTraction>, width: number): void {
    const { lattice, mesh } = this.model;
    const { angles, cells, holes, degree } = mesh.layout;
    const { from, to } = mesh.rows[row];
    const along = lagrange(lobatto(degree).points, (2 * (place.s - from)) / (to - from) - 1);
    const edges = distinctAngles(around.edges.map((edge) => edge - angles[0])).map((edge) => edge + angles[0]);
    // Between two edges a stepped load has one level.
    let level: CylindricalTraction | undefined;
    for (let sector = 0, edge = 0; sector < angles.length; sector++) {
      const firstEdge = edge;
      while (edge < edges.length && edges[edge] < angles[sector] + lattice.widthOf(sector)) edge++;
      const steady = around.stepped && edge === firstEdge;
      const samples = edge > firstEdge ? samplesOf(lattice, sector, edges) : this.uncut[sector];
      if (!steady) level = undefined;
      const actionAt = (theta: number): CylindricalTraction =>
        steady ? (level ??= around.at(theta)) : around.at(theta);
      const shell = cells[row * angles.length + sector];
      if (shell !== ABSENT) {
        this.share(samples, actionAt);
        this.addToShell(shell, sector, along, place.r * width, (4 * width) / (to - from) / lattice.widthOf(sector));
        continue;
      }
      const hole = holes.findIndex((one) => one.rows.includes(row) && one.sectors.includes(sector));
      for (const { theta, arc } of samples) {
        const [radial, hoop, vertical] = actionAt(theta).map((value) => value * place.r * width * arc);
        addForce(
          this.load.onHoles[hole],
          turned([place.r, 0, place.z], theta),
          turned([radial, hoop, vertical], theta),
        );
      }
    }
  }

  private share(samples: readonly Sample[], actionAt: (theta: number) => CylindricalTraction): void {
    const { shares } = this;
    shares.fill(0);
    for (const { theta, shapes } of samples) {
      const action = actionAt(theta);
      for (let at = 0, to = 0; at < shapes.length; at += 3, to += SHARE) {
        shares[to] += action[0] * shapes[at + 1] - action[1] * shapes[at + 2];
        shares[to + 1] += action[0] * shapes[at + 2] + action[1] * shapes[at + 1];
        shares[to + 2] += action[2] * shapes[at];
        shares[to + 3] += action[3] * shapes[at];
        shares[to + 4] += action[4] * shapes[at];
      }
    }
  }

  /** `area` is the ring's per radian, and `inElement` the same in the element's own coordinates. */
  private addToShell(shell: number, sector: number, along: Float64Array, area: number, inElement: number): void {
    const { shares, load } = this;
    const { lattice, mesh } = this.model;
    const { degree, lines } = lattice;
    const { weights } = lobatto(degree);
    const { nodes, places } = mesh.shells[shell];
    for (let j = 0, point = 0; j <= degree; j++) {
      const size = area * along[j];
      const onAxis = nodes[point] === nodes[point + 1];
      for (let i = 0, at = 0; i <= degree; i++, point++, at += SHARE) {
        const to = NODE_DOFS * nodes[point];
        if (onAxis) {
          const turn = lines[(degree * sector + i) % lines.length] - lines[0];
          turned([shares[at], shares[at + 1], shares[at + 2]], turn).forEach(
            (force, c) => (load.forces[to + c] += size * force),
          );
        } else for (let c = 0; c < 3; c++) load.forces[to + c] += size * shares[at + c];
        if (shares[at + 3] === 0 && shares[at + 4] === 0) continue;
        const heat = (load.heat ??= new Float64Array(2 * mesh.shells.length * places.length));
        for (let c = 0; c < 2; c++)
          heat[2 * (shell * places.length + point) + c] +=
            (inElement * along[j] * shares[at + 3 + c]) / (weights[i] * weights[j]);
      }
    }
  }
}

/** The row that takes a line load at this place. */
export const rowAt = (rows: readonly MeridianElement[], place: Place): MeridianElement | undefined =>
  rows.find(({ segment, to }) => segment === place.segment && place.s <= to);

export function latticeLoad(model: SiloMesh, dofs: number, loadCase: LoadCase): ShellLoad {
  const { rows, layout } = model.mesh;
  const integrator = new Integrator(model, dofs);
  for (const { index, segment, from, to } of rows) {
    integrate(from, to, breaksOn(loadCase, segment), layout.degree + 1, (s, width) => {
      const place = placeOn(segment, s);
      const around = tractionOn(loadCase, place);
      if (around) integrator.addRing(index, place, around, width);
    });
  }
  for (const ring of ringLoadsOn(loadCase, model.structure.segments)) {
    const row = rowAt(rows, ring.place);
    if (row) integrator.addRing(row.index, ring.place, ring, 1);
  }
  return integrator.load;
}
