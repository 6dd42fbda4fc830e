// The part of a revolved mesh between two vertical planes. Reflected in them again and again, it gives the whole.
import type { Resultant } from '../../loads/resultant';
import { ringNode, type Revolution } from '../../mesh/revolve';
import { newShellMesh, type ShellMesh } from '../../mesh/shell-mesh';
import { cached } from '../../numerics/cached';
import { times, turned, type Vector } from '../../numerics/vector';
import { NODE_FREEDOMS } from '../shell/model';

/** What a reflection does to a node's six values. */
export const MIRRORED = [1, -1, 1, -1, 1, -1];

export interface WedgeNode {
  /** Its number in the whole mesh. */
  whole: number;
  ring: number;
  /** Counted from the first plane. */
  line: number;
  onAxis: boolean;
}

export class Wedge {
  readonly nodes: WedgeNode[] = [];
  /** The first of `nodes` on each ring. */
  readonly ringStart: number[] = [];
  /** Their numbers in the whole mesh. */
  readonly shells: number[] = [];
  readonly sectors: number;
  /** How many of it make the whole. */
  readonly copies: number;

  /** It starts at the line `first`, and is one sector wide or half a turn. */
  constructor(
    readonly revolution: Revolution,
    private readonly first: number,
    readonly width: number,
  ) {
    const { ringStart, angles, meridian } = revolution;
    [this.sectors, this.copies] = [angles.length, angles.length / width];
    for (let ring = 0; ring + 1 < ringStart.length; ring++) {
      const onAxis = ringStart[ring + 1] - ringStart[ring] === 1;
      this.ringStart.push(this.nodes.length);
      for (let line = 0; line <= (onAxis ? 0 : width); line++)
        this.nodes.push({ whole: ringNode(revolution, ring, first + line), ring, line, onAxis });
    }
    for (let element = 0; 2 * element < meridian.elements.length; element++)
      for (let sector = 0; sector < width; sector++) this.shells.push(this.shellAt(element, sector));
  }

  private shellAt(element: number, sector: number): number {
    return element * this.sectors + ((this.first + sector) % this.sectors);
  }

  meshOf(whole: ShellMesh): ShellMesh {
    const mesh = newShellMesh(this.nodes.length, this.shells.length);
    const [numbers, kinds] = [new Int32Array(whole.frames.length), new Map<number, number>()];
    this.nodes.forEach(({ whole: node }, index) => (numbers[node] = index));
    mesh.positions.set(this.ofNodes(whole.positions, 3));
    mesh.frames.set(this.ofNodes(whole.frames, 1));
    mesh.hoopAxes.set(this.ofShells(whole.hoopAxes, 3));
    mesh.shells.set(this.ofShells(whole.shells, 4).map((node) => numbers[node]));
    this.shells.forEach((shell, index) => {
      mesh.sections[index] = whole.sections[shell];
      mesh.edgeSides[index] = whole.edgeSides[shell];
      mesh.kinds[index] = cached(kinds, whole.kinds[shell], () => index);
    });
    return mesh;
  }

  /** Its own among values of the whole mesh, `each` to a node. */
  ofNodes(values: ArrayLike<number>, each = NODE_FREEDOMS): Float64Array {
    const own = new Float64Array(each * this.nodes.length);
    this.nodes.forEach(({ whole }, node) => {
      for (let i = 0; i < each; i++) own[each * node + i] = values[each * whole + i];
    });
    return own;
  }

  ofShells(values: ArrayLike<number>, each: number): Float64Array {
    const own = new Float64Array(each * this.shells.length);
    this.shells.forEach((whole, shell) => {
      for (let i = 0; i < each; i++) own[each * shell + i] = values[each * whole + i];
    });
    return own;
  }

  /** The unknowns on the planes that a symmetric motion (1) or an antisymmetric one (−1) leaves at zero. */
  heldBy(parity: number): number[] {
    return this.nodes.flatMap(({ line, onAxis }, node) => {
      if (line > 0 && line < this.width) return [];
      // Where the planes meet at an angle, the axis can only rise or spin.
      const free = (f: number): boolean => MIRRORED[f] === parity && (!onAxis || this.copies === 2 || f % 3 === 2);
      return [0, 1, 2, 3, 4, 5].filter((f) => !free(f)).map((f) => NODE_FREEDOMS * node + f);
    });
  }

  /** The share of a node's load that it carries. */
  shareOf({ line, onAxis }: WedgeNode): number {
    return onAxis ? 1 / this.copies : line === 0 || line === this.width ? 1 / 2 : 1;
  }

  /** Six values for each node of the whole mesh. `valueAt` takes the ring's first node here, and any line. */
  overNodes(valueAt: (start: number, line: number, freedom: number) => number): Float64Array {
    const { revolution, sectors } = this;
    const all = new Float64Array(NODE_FREEDOMS * revolution.ringStart[this.ringStart.length]);
    this.ringStart.forEach((start, ring) => {
      for (let line = 0; line < (this.nodes[start].onAxis ? 1 : sectors); line++) {
        const at = NODE_FREEDOMS * ringNode(revolution, ring, this.first + line);
        for (let f = 0; f < NODE_FREEDOMS; f++) all[at + f] = valueAt(start, line, f);
      }
    });
    return all;
  }

  wholeNodes(values: Float64Array, parity = 1): Float64Array {
    const period = 2 * this.width;
    return this.overNodes((start, line, f) => {
      const own = line % period;
      if (own <= this.width) return values[NODE_FREEDOMS * (start + own) + f];
      return parity * MIRRORED[f] * values[NODE_FREEDOMS * (start + period - own) + f];
    });
  }

  /** `signs` is what a reflection does to each of a shell's values. */
  wholeShells(values: Float64Array, signs: readonly number[]): Float64Array {
    const [{ width, sectors }, each, all] = [this, signs.length, new Float64Array(values.length * this.copies)];
    for (let element = 0; element * width < this.shells.length; element++) {
      for (let sector = 0; sector < sectors; sector++) {
        const own = sector % (2 * width);
        const from = each * (element * width + Math.min(own, 2 * width - 1 - own));
        for (let i = 0, to = each * this.shellAt(element, sector); i < each; i++)
          all[to + i] = (own < width ? 1 : signs[i]) * values[from + i];
      }
    }
    return all;
  }

  wholeResultant({ force, moment }: Resultant): Resultant {
    if (this.copies > 2) return { force: [0, 0, this.copies * force[2]], moment: [0, 0, 0] };
    const angle = this.revolution.angles[this.first];
    const [[along, , up], [, overturning]] = [force, moment].map((vector) => turned(vector, -angle));
    const doubled = (vector: Vector): Resultant['force'] => [...turned(times(2, vector), angle)];
    return { force: doubled([along, 0, up]), moment: doubled([0, overturning, 0]) };
  }
}
