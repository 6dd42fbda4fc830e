// Consistent nodal forces on a quadratic mesh, integrated piece by piece between the load's jumps.
import { inputError } from '../errors';
import type { Around, LoadCase } from '../loads/load-case';
import { actionOn, breaksOn, ringLoadsOn, type Action } from '../loads/sampling';
import { placeOn, type Place, type Segment } from '../model/meridian';
import { distinctAngles } from '../numerics/angles';
import { integrate } from '../numerics/gauss';
import { layoutOf, shapeFunctions, type Band, type QuadraticMesh } from './quadratic-mesh';

const POINTS = 5;
const MIRROR_TOLERANCE = 1e-7;

function refuseUnsymmetric({ id }: LoadCase, around: Around<Action>, theta: number): void {
  const [here, there] = [around.at(theta), around.at(-theta)];
  const gap = Math.hypot(here[0] - there[0], here[1] + there[1], here[2] - there[2]);
  if (gap > MIRROR_TOLERANCE * (1 + Math.hypot(...here))) {
    throw inputError('half', `Case ${id} is not symmetric about θ = 0.`, 'Export the whole model.');
  }
}

/** x, y and z for each node. */
export function consistentForces(
  { nodes, angles, bands }: QuadraticMesh,
  segments: readonly Segment[],
  loadCase: LoadCase,
  half: boolean,
): Float64Array {
  const forces = new Float64Array(3 * nodes.length);
  const addRing = ({ element, shells }: Band, place: Place, around: Around<Action>, width: number): void => {
    const along = (place.s - element.from) / (element.to - element.from);
    const edges = distinctAngles(half ? around.edges.flatMap((edge) => [edge, -edge]) : around.edges);
    for (const shell of shells) {
      const [start, end] = [angles[shell.sector], angles[shell.sector + 1]];
      integrate(start, end, edges, POINTS, (theta, arc) => {
        const [radial, circumferential, vertical, stretch, curvature] = around.at(theta);
        if (stretch !== 0 || curvature !== 0) {
          throw inputError('case', `Case ${loadCase.id} heats the shell.`, 'Export a case of forces only.');
        }
        if (half) refuseUnsymmetric(loadCase, around, theta);
        const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
        const force = [radial * cos - circumferential * sin, radial * sin + circumferential * cos, vertical];
        shapeFunctions(layoutOf(element), (theta - start) / (end - start), along).forEach((shape, i) => {
          for (let axis = 0; axis < 3; axis++)
            forces[3 * shell.nodes[i] + axis] += shape * force[axis] * place.r * arc * width;
        });
      });
    }
  };
  for (const band of bands) {
    const { segment, from, to } = band.element;
    integrate(from, to, breaksOn(loadCase, segment), POINTS, (s, width) => {
      const place = placeOn(segment, s);
      const around = actionOn(loadCase, place);
      if (around) addRing(band, place, around, width);
    });
  }
  for (const ring of ringLoadsOn(loadCase, segments)) {
    const band = bands.find(({ element }) => element.segment === ring.place.segment && ring.place.s <= element.to);
    if (band) addRing(band, ring.place, ring, 1);
  }
  return forces;
}
