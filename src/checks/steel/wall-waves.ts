// The buckling of the whole cylinder under any profile of external pressure, one wave number at a time.
// It is Sanders' shell on staggered differences of its own, so nothing here depends on the mesh of the analysis.
// With w = W cos jθ, v = V sin jθ and u = U cos jθ, W and V lie on the levels and U between them.
import type { Ring, Stiffeners } from '../../model/fittings/fittings';
import { leastThickness } from '../../model/condition/thinning';
import { distanceTo, placeOn, thicknessAt, type Segment } from '../../model/meridian';
import { TURN } from '../../numerics/angles';
import { distinct } from '../../numerics/interpolation';
import { MM } from '../../notes/sheet';
import { axialStiffness, sheetingOf, type Sheeting } from './corrugated';
import { radialStiffness } from './plate';
import { effectiveRing } from './ring-stiffness';

/** Heights are in metres. */
export interface Wall {
  cylinder: readonly Segment[];
  corrosion: number;
  /** The heights at which it cannot move sideways. */
  held: readonly number[];
  rings: readonly Ring[];
  /** Its foot cannot warp. */
  anchored: boolean;
}

/** The pressure's line load on each level, in N/mm, buckles it at the factor 1/`ratio`. */
export interface Buckle {
  ratio: number;
  waves: number;
  /** W by level. */
  shape: Float64Array;
}

const CELLS_IN_ALL = 64;
const CELLS_IN_BAY = 12;
const MOST_WAVES = 200;
/** Neighbouring wave numbers this close give pressures within 1.5 %. */
const WAVE_STEP = 1.1;
const BAND = 6;
const RIGID = 1e30;

function levelsOf({ cylinder, held, rings }: Wall): number[] {
  const foot = cylinder[0].start.z;
  const top = cylinder[cylinder.length - 1].end.z;
  const ends = distinct([foot, top, ...held, ...rings.map(({ at }) => at.z)], (top - foot) / 1000);
  const inner = ends.slice(1).flatMap((to, i) => {
    const share = (to - ends[i]) / (top - foot);
    const count = Math.max(
      Math.ceil(CELLS_IN_ALL * share),
      Math.min(CELLS_IN_BAY, Math.ceil(4 * CELLS_IN_ALL * share)),
    );
    return Array.from({ length: count }, (_, k) => ends[i] + ((to - ends[i]) * k) / count);
  });
  return [...inner, top];
}

/** Of a stretch of wall, in N and mm. Those that act in series along it are harmonic means. */
interface Stretch extends Sheeting {
  length: number;
  /** With the share of the stretch that each set covers. */
  ribs: { set: Stiffeners; share: number }[];
}

function stretchOf({ cylinder, corrosion }: Wall, from: number, to: number): Stretch {
  const sum: Stretch = { length: (to - from) / MM, Cx: 0, Cy: 0, Cxy: 0, Dx: 0, Dy: 0, Dxy: 0, ribs: [] };
  for (const segment of cylinder) {
    const low = Math.max(from, segment.start.z);
    const high = Math.min(to, segment.end.z);
    if (high <= low) continue;
    const share = (high - low) / (to - from);
    const { corrugation, material, stiffeners = [] } = segment;
    const middle = placeOn(segment, distanceTo(segment, (low + high) / 2));
    const left = segment.thinning
      ? leastThickness(segment, distanceTo(segment, low), distanceTo(segment, high))
      : thicknessAt(middle);
    const t = left / MM - (material.kind === 'steel' ? corrosion : 0);
    const { Cx, Cy, Cxy, Dx, Dy, Dxy } = sheetingOf(segment, t);
    sum.Cx += share / Cx;
    sum.Cy += share * Cy;
    sum.Cxy += share / Cxy;
    sum.Dx += share / Dx;
    sum.Dy += share * Dy;
    sum.Dxy += share * Dxy;
    // A plain plate is judged without its stiffeners.
    if (corrugation) sum.ribs.push(...stiffeners.map((set) => ({ set, share })));
  }
  return { ...sum, Cx: 1 / sum.Cx, Cxy: 1 / sum.Cxy, Dx: 1 / sum.Dx };
}

/** A banded matrix, as [row][distance below the diagonal]. */
class Energy {
  private readonly entries: Float64Array;

  constructor(readonly size: number) {
    this.entries = new Float64Array(size * (BAND + 1));
  }

  /** Adds the stiffness times the square of a strain, which is a weighted sum of DOFs. */
  add(stiffness: number, dofs: readonly number[], weights: readonly number[]): void {
    for (let a = 0; a < dofs.length; a++)
      for (let b = 0; b < dofs.length; b++)
        if (dofs[b] <= dofs[a])
          this.entries[dofs[a] * (BAND + 1) + dofs[a] - dofs[b]] += stiffness * weights[a] * weights[b];
  }

  /** Cholesky's, in place. */
  factorise(): void {
    const { entries, size } = this;
    for (let i = 0; i < size; i++)
      for (let k = Math.max(i - BAND, 0); k <= i; k++) {
        let sum = entries[i * (BAND + 1) + i - k];
        for (let m = Math.max(i - BAND, 0); m < k; m++)
          sum -= entries[i * (BAND + 1) + i - m] * entries[k * (BAND + 1) + k - m];
        entries[i * (BAND + 1) + i - k] = k === i ? Math.sqrt(sum) : sum / entries[k * (BAND + 1)];
      }
  }

  /** Fills `x`, from this DOF on, with the movements under a unit force on it. */
  respond(dof: number, x: Float64Array): void {
    const { entries, size } = this;
    for (let i = dof; i < size; i++) {
      let sum = i === dof ? 1 : 0;
      for (let k = Math.max(i - BAND, dof); k < i; k++) sum -= entries[i * (BAND + 1) + i - k] * x[k];
      x[i] = sum / entries[i * (BAND + 1)];
    }
    for (let i = size - 1; i >= dof; i--) {
      x[i] /= entries[i * (BAND + 1)];
      for (let k = Math.max(i - BAND, dof); k < i; k++) x[k] -= entries[i * (BAND + 1) + i - k] * x[i];
    }
  }
}

const V = (level: number): number => 3 * level;
const W = (level: number): number => 3 * level + 1;
/** Above the level. */
const U = (level: number): number => 3 * level + 2;

export class WallWaves {
  readonly levels: number[];
  readonly isHeld: boolean[];
  private readonly r: number;
  private readonly waves: number[];
  private readonly cells: Stretch[];
  private readonly around: Stretch[];
  private readonly flexibilities: Float64Array[] = [];

  constructor(private readonly wall: Wall) {
    const levels = (this.levels = levelsOf(wall));
    this.r = wall.cylinder[0].start.r / MM;
    const held = wall.held.map((z) => this.nearest(z));
    this.isHeld = levels.map((_, i) => held.includes(i));
    this.cells = levels.slice(1).map((to, i) => stretchOf(wall, levels[i], to));
    this.around = levels.map((z, i) => stretchOf(wall, (z + (levels[i - 1] ?? z)) / 2, (z + (levels[i + 1] ?? z)) / 2));
    const waves = new Set(
      this.cells.flatMap(({ ribs }) => ribs.map(({ set }) => Math.max(Math.ceil(set.count / 2), 2))),
    );
    for (let j = 2; j <= MOST_WAVES; j = Math.max(j + 1, Math.floor(WAVE_STEP * j))) waves.add(j);
    this.waves = [...waves].sort((a, b) => a - b);
  }

  private nearest(z: number): number {
    const gaps = this.levels.map((level) => Math.abs(level - z));
    return gaps.indexOf(Math.min(...gaps));
  }

  /** EI with the plate that acts with it: 0.6·√(rt) of a plain wall to each side, and less between close rings. */
  private ringStiffness(ring: Ring, level: number): number {
    const plate = this.cells
      .slice(Math.max(level - 1, 0), level + 1)
      .reduce(
        (sum, { length, Cy, Dx }) => sum + Cy * Math.min(0.77 * ((4 * Dx * this.r ** 2) / Cy) ** 0.25, 2 * length),
        0,
      );
    const own = axialStiffness(ring);
    // The ring's own radius is not the wall's.
    const toWall = (1 + Math.max(ring.offset.r, 0) / ring.at.r) ** -3;
    return toWall * (radialStiffness(effectiveRing(ring)) + ((ring.offset.r / MM) ** 2 * own * plate) / (own + plate));
  }

  private energyOf(j: number): Energy {
    const { r, cells, around, wall } = this;
    const energy = new Energy(3 * around.length - 1);
    const hoopBending = [j / r ** 2, (j * j) / r ** 2];
    cells.forEach(({ length: h, Cxy, Dxy }, i) => {
      energy.add(Cxy * h, [V(i), V(i + 1), U(i)], [-1 / h, 1 / h, -j / r]);
      const twist = [-1.5 / h, 1.5 / h, (-2 * j) / h, (2 * j) / h, j / (2 * r)];
      energy.add((Dxy * h) / r ** 2, [V(i), V(i + 1), W(i), W(i + 1), U(i)], twist);
    });
    around.forEach(({ length: h, Cx, Cy, Dx, Dy, ribs }, i) => {
      energy.add(Cy * h, [V(i), W(i)], [j / r, 1 / r]);
      energy.add(Dy * h, [V(i), W(i)], hoopBending);
      if (this.isHeld[i]) for (const dof of [V(i), W(i)]) energy.add(RIGID, [dof], [1]);
      const inside = i > 0 && i < cells.length;
      const axial = inside ? [U(i - 1), U(i)] : i === 0 && wall.anchored ? [U(0)] : [];
      const stretching = inside ? [-1 / h, 1 / h] : axial.map(() => 1 / h);
      const radial = inside ? [W(i - 1), W(i), W(i + 1)] : [];
      const below = inside ? 1 / (h * cells[i - 1].length) : 0;
      const above = inside ? 1 / (h * cells[i].length) : 0;
      const curvature = inside ? [-below, below + above, -above] : [];
      energy.add(Cx * h, axial, stretching);
      energy.add(Dx * h, radial, curvature);
      for (const { set, share } of ribs) {
        // A buckle whose nodes lie on the stiffeners gets no help from them, and one of longer waves only some.
        const acting = Math.max(1 - ((2 * j) / set.count) ** 2, 0);
        const perLength = (acting * share * h * set.count) / (TURN * r);
        const eccentric = curvature.map((weight) => (weight * set.offset) / MM);
        energy.add(perLength * axialStiffness(set), [...axial, ...radial], [...stretching, ...eccentric]);
        energy.add(perLength * radialStiffness(set), radial, curvature);
      }
    });
    for (const ring of wall.rings) {
      const level = this.nearest(ring.at.z);
      energy.add(this.ringStiffness(ring, level), [V(level), W(level)], hoopBending);
    }
    return energy;
  }

  /** W at each level per line pressure on each, times the (j² − 1)/r of a pressure that follows the wall. */
  private flexibility(index: number): Float64Array {
    if (this.flexibilities[index]) return this.flexibilities[index];
    const j = this.waves[index];
    const n = this.levels.length;
    const energy = this.energyOf(j);
    energy.factorise();
    const matrix = new Float64Array(n * n);
    const x = new Float64Array(energy.size);
    for (let a = 0; a < n; a++) {
      energy.respond(W(a), x);
      for (let b = a; b < n; b++) matrix[a * n + b] = matrix[b * n + a] = (x[W(b)] * (j * j - 1)) / this.r;
    }
    return (this.flexibilities[index] = matrix);
  }

  /** The lowest buckle, if its ratio is above `floor`. `loadFor` gives the line loads that a wave number feels. */
  lowest(loadFor: (waves: number) => Float64Array, floor = 0): Buckle | undefined {
    const n = this.levels.length;
    let best: Buckle | undefined;
    for (const [index, waves] of this.waves.entries()) {
      const load = loadFor(waves);
      const matrix = this.flexibility(index);
      // The trace bounds the greatest eigenvalue.
      let trace = 0;
      for (let a = 0; a < n; a++) trace += load[a] * matrix[a * n + a];
      const toBeat = best?.ratio ?? floor;
      if (trace <= toBeat) continue;
      const found = dominant(matrix, load, toBeat);
      if (found) best = { ...found, waves };
    }
    return best;
  }
}

/** The greatest eigenvalue of flexibility times load, by power iteration, if it is above `floor`. */
function dominant(matrix: Float64Array, load: Float64Array, floor: number): Omit<Buckle, 'waves'> | undefined {
  const n = load.length;
  const loaded = [...load.keys()].filter((a) => load[a] > 0);
  let squares = 0;
  for (const a of loaded) for (const b of loaded) squares += load[a] * load[b] * matrix[a * n + b] ** 2;
  // So does the Frobenius norm, more closely.
  if (Math.sqrt(squares) <= floor) return undefined;
  const softest = loaded.reduce((a, b) => (load[b] * matrix[b * n + b] > load[a] * matrix[a * n + a] ? b : a));
  let shape = matrix.slice(softest * n, (softest + 1) * n);
  let ratio = 0;
  for (let step = 0; step < 200; step++) {
    const next = new Float64Array(n);
    let before = 0;
    for (const a of loaded) before += load[a] * shape[a] ** 2;
    for (const a of loaded) {
      const force = (load[a] * shape[a]) / Math.sqrt(before);
      for (let b = 0; b < n; b++) next[b] += matrix[a * n + b] * force;
    }
    let after = 0;
    for (const a of loaded) after += load[a] * next[a] ** 2;
    shape = next;
    const settled = Math.sqrt(after) - ratio < 1e-6 * ratio;
    ratio = Math.sqrt(after);
    if (settled) break;
  }
  return ratio > floor ? { ratio, shape } : undefined;
}
