// How well a 3D mesh follows a mode: the phase that its waves gain over one element.
import { indexOnLine, nodeOnLine } from '../../fem/elements/shell-topology';
import { NODE_DOFS } from '../../fem/model';
import { strainEnergies } from '../../fem/statics/recovery';
import { ABSENT } from '../../meshing/shell-mesh';
import { lobatto } from '../../numerics/lobatto';
import { SHELLS, type SiloModel } from '../shell/silo-model';

/** The share of a mode's strain energy that is in the shells. */
function shareInShells(model: SiloModel, mode: Float64Array): number {
  if (model.frame.beams.length === 0) return 1;
  const energies = strainEnergies(model, mode);
  return energies[SHELLS] / energies.reduce((sum, energy) => sum + energy);
}

/** In radians. Over one element, a sine's slope changes by this share of itself. */
function phasesOf({ mesh, lattice, blocks }: SiloModel, mode: Float64Array): { along: number; around: number } {
  const { degree, slopes } = lobatto(lattice.degree);
  const slopeOf = (values: Float64Array, α: number): Float64Array =>
    values.map((_, node) =>
      slopes[indexOnLine(degree, node, α)].reduce(
        (sum, slope, k) => sum + slope * values[nodeOnLine(degree, node, α, k)],
        0,
      ),
    );
  const changes = [0, 0];
  let steepness = 0;
  mesh.layout.cells.forEach((shell, cell) => {
    if (shell === ABSENT || mesh.shells[shell].places.some(({ r }) => r < 1e-9)) return;
    const { nodes, places } = mesh.shells[shell];
    const { weights } = blocks[SHELLS].elements[shell].formulation;
    const { segment, from, to } = mesh.rows[Math.floor(cell / mesh.layout.angles.length)];
    const normal = Float64Array.from(
      nodes,
      (node) => mode[NODE_DOFS * node] * segment.dz - mode[NODE_DOFS * node + 2] * segment.dr,
    );
    [places[nodes.length >> 1].r * lattice.widthOf(cell), to - from].forEach((length, α) => {
      const slope = slopeOf(normal, α);
      slopeOf(slope, α).forEach((change, node) => {
        changes[α] += weights[node] * ((2 * change) / length) ** 2;
        steepness += weights[node] * (slope[node] / length) ** 2;
      });
    });
  });
  // Each direction counts as far as it has a share in the slopes.
  return { around: Math.sqrt(changes[0] / steepness) || 0, along: Math.sqrt(changes[1] / steepness) || 0 };
}

/** The same, as they count towards the error. That goes with a high power of the phase, and with the shells' part in the mode. */
export function weightedPhases(model: SiloModel, mode: Float64Array): ReturnType<typeof phasesOf> {
  const { along, around } = phasesOf(model, mode);
  const weight = shareInShells(model, mode) ** (1 / 6);
  return { along: along * weight, around: around * weight };
}
