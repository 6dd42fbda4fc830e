// From an element's strains to its resultants, forces and stiffness. It is the same for every type of element.
import { cached } from '../numerics/cached';
import { gather, NODE_DOFS, type Element, type Formulation } from './model';

/** The committed and the trial state of an element's sections, point after point. */
export interface ElementHistory {
  committed: Float64Array;
  trial: Float64Array;
}

export const stateSizeOf = ({ sections }: Formulation): number =>
  sections.reduce((sum, { inelastic }) => sum + (inelastic?.stateSize ?? 0), 0);

/** Room for the work on elements of one size. Each method leaves its result in the buffer of the same name. */
export class ElementWork {
  readonly strains: Float64Array;
  readonly resultants: Float64Array;
  readonly forces: Float64Array;
  readonly K: Float64Array;
  /** Whether `stress` found every tangent to be the elastic one. */
  isElastic = true;
  private readonly dofs: Float64Array;
  private readonly rotations: Float64Array;
  /** The resultants times their weights, and then the forces of the penalties. */
  private readonly stresses: Float64Array;
  private readonly tangents: Float64Array[] = [];
  private readonly inelasticTangents: Float64Array[] = [];
  /** One row of the stresses' rates, dense and then packed. */
  private readonly rate: Float64Array;
  private readonly rateColumns: Int32Array;
  private readonly rateValues: Float64Array;

  private constructor(nodes: number, strains: number, penalties: number) {
    const size = NODE_DOFS * nodes;
    this.strains = new Float64Array(strains + penalties);
    this.stresses = new Float64Array(strains + penalties);
    this.resultants = new Float64Array(strains);
    this.forces = new Float64Array(size);
    this.K = new Float64Array(size * size);
    this.dofs = new Float64Array(size);
    this.rotations = new Float64Array(9 * nodes);
    this.rate = new Float64Array(size);
    this.rateColumns = new Int32Array(size);
    this.rateValues = new Float64Array(size);
  }

  private static readonly known = new Map<number, ElementWork>();

  static of({ nodes, formulation: { sections, penalties } }: Element): ElementWork {
    const strains = sections.length * sections[0].size;
    const key = (nodes.length * 4096 + strains) * 4096 + penalties.length;
    return cached(ElementWork.known, key, () => new ElementWork(nodes.length, strains, penalties.length));
  }

  /** Small strains, or none without displacements. */
  strainSlightly({ nodes, formulation: { kinematics } }: Element, displacements?: Float64Array): this {
    if (displacements) kinematics.linear(gather(displacements, nodes, NODE_DOFS, this.dofs), this.strains);
    else {
      kinematics.atRest();
      this.strains.fill(0);
    }
    return this;
  }

  strain({ nodes, formulation: { kinematics } }: Element, displacements: Float64Array, rotations: Float64Array): this {
    gather(displacements, nodes, NODE_DOFS, this.dofs);
    kinematics.deform(this.dofs, gather(rotations, nodes, 9, this.rotations), this.strains);
    return this;
  }

  /** Finds the resultants, less those of `factor` times the initial strains. Without a history, sections are elastic. */
  stress(
    { sections, weights, penalties }: Formulation,
    initial?: Float64Array,
    factor = 1,
    history?: ElementHistory,
  ): this {
    const { strains, resultants, stresses, tangents } = this;
    this.isElastic = true;
    if (initial) for (let i = 0; i < initial.length; i++) strains[i] -= factor * initial[i];
    for (let point = 0, at = 0, state = 0; point < sections.length; point++) {
      const { size, stiffness, inelastic } = sections[point];
      tangents[point] = stiffness;
      if (inelastic && history) {
        const end = state + inelastic.stateSize;
        tangents[point] = this.inelasticTangents[point] ??= new Float64Array(size * size);
        inelastic.respond(
          strains.subarray(at, at + size),
          history.committed.subarray(state, end),
          resultants.subarray(at, at + size),
          tangents[point],
          history.trial.subarray(state, end),
        );
        for (let i = 0; this.isElastic && i < stiffness.length; i++)
          this.isElastic = tangents[point][i] === stiffness[i];
        state = end;
      } else {
        for (let i = 0, k = 0; i < size; i++) {
          let sum = 0;
          for (let j = 0; j < size; j++) sum += stiffness[k++] * strains[at + j];
          resultants[at + i] = sum;
        }
      }
      for (const end = at + size; at < end; at++) stresses[at] = weights[point] * resultants[at];
    }
    for (let i = 0, at = resultants.length; i < penalties.length; i++, at++) stresses[at] = penalties[i] * strains[at];
    return this;
  }

  findForces({ kinematics }: Formulation): Float64Array {
    kinematics.forces(this.stresses, this.forces);
    return this.forces;
  }

  /** Σ Bᵀ C B, with the tangents that `stress` found. */
  findMaterial({ kinematics, sections, weights, penalties }: Formulation): Float64Array {
    const { K, rate, tangents } = this;
    const { start, columns, values } = kinematics.gradient();
    const addRate = (row: number, factor: number): void => {
      for (let at = start[row], end = start[row + 1]; at < end; at++) rate[columns[at]] += factor * values[at];
    };
    K.fill(0);
    let row = 0;
    for (let point = 0; point < sections.length; point++) {
      const { size } = sections[point];
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) {
          const factor = weights[point] * tangents[point][size * i + j];
          if (factor !== 0) addRate(row + j, factor);
        }
        this.addOuterProduct(columns, values, start[row + i], start[row + i + 1]);
      }
      row += size;
    }
    for (const penalty of penalties) {
      addRate(row, penalty);
      this.addOuterProduct(columns, values, start[row], start[++row]);
    }
    const size = rate.length;
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) K[size * j + i] = K[size * i + j];
    return K;
  }

  /** Adds the lower triangle of a strain's rate times that of its stress, and clears the latter. */
  private addOuterProduct(columns: Int32Array, values: Float64Array, from: number, to: number): void {
    const { K, rate, rateColumns, rateValues } = this;
    const size = rate.length;
    let count = 0;
    for (let column = 0; column < size; column += 3) {
      if (rate[column] === 0 && rate[column + 1] === 0 && rate[column + 2] === 0) continue;
      rateColumns[count] = column;
      for (let i = column; i < column + 3; i++) {
        rateValues[count++] = rate[i];
        rate[i] = 0;
      }
    }
    for (let at = from, reach = 0; at < to; at += 3) {
      const first = size * columns[at];
      const a = values[at];
      const b = values[at + 1];
      const c = values[at + 2];
      while (reach < count && rateColumns[reach] <= columns[at]) reach += 3;
      for (let k = 0; k < reach; k += 3) {
        const x = rateValues[k];
        const y = rateValues[k + 1];
        const z = rateValues[k + 2];
        let entry = first + rateColumns[k];
        K[entry] += a * x;
        K[entry + 1] += a * y;
        K[entry + 2] += a * z;
        K[(entry += size)] += b * x;
        K[entry + 1] += b * y;
        K[entry + 2] += b * z;
        K[(entry += size)] += c * x;
        K[entry + 1] += c * y;
        K[entry + 2] += c * z;
      }
    }
  }

  /** Adds to `K`. */
  addGeometric({ kinematics }: Formulation): Float64Array {
    kinematics.addGeometric(this.stresses, this.K);
    return this.K;
  }
}

/** The linear stiffness. It is valid until the next work on an element of its size. */
export function stiffnessOf(element: Element): Float64Array {
  const { formulation } = element;
  return ElementWork.of(element).strainSlightly(element).stress(formulation).findMaterial(formulation);
}
