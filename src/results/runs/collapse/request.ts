// What a collapse analysis is asked for, and what it gives.
import type { ShellSolution } from '../../../analysis/solution';
import type { Collapse, CollapsePoint, Ending } from '../../../fem/collapse/outcome';
import type { Note } from '../../../notes/note';

export { ENDINGS } from '../../../fem/collapse/outcome';
export type { CollapsePoint, Ending };

/** EN 1993-1-6's names: materially (m) or geometrically (g) nonlinear analysis, with imperfections (i). */
export const ANALYSES = ['mna', 'gna', 'gmna', 'gmnia'] as const;
export type Analysis = (typeof ANALYSES)[number];

/** The analyses that each option applies to. */
export const TAKEN_BY: Record<'hardening' | 'imperfection' | 'amplitude' | 'pastBifurcation', readonly Analysis[]> = {
  hardening: ['gmna', 'gmnia'],
  imperfection: ['gmnia'],
  amplitude: ['gmnia'],
  pastBifurcation: ['gna', 'gmna'],
};

export const MOST_HARDENING = 20e9;

export interface CollapseRequest {
  cases?: readonly string[];
  analysis: Analysis;
  /** The tangent modulus after yield, for GMNA and GMNIA. */
  hardening?: number;
  /** For GMNIA: this shape alone, and this peak in place of the fabrication class's. */
  imperfection?: 'mode' | 'weld';
  amplitude?: number;
  /** Follows the buckled branch from a bifurcation. */
  pastBifurcation?: boolean;
  /** In radians. It does not apply to MNA. */
  rotationLimit?: number;
  threads?: number;
}

/** A stress-free shape. `failure` is the motion in which the perfect shell fails, and `buckle` a trace of that, which leads onto its branch. */
export interface Trial {
  shape: 'perfect' | 'mode' | 'weld' | 'failure' | 'buckle';
  /** Of the full depth. Below zero it points the other way. */
  share: number;
}

export interface TriedShape extends Pick<Trial, 'shape'>, Pick<Collapse, 'ending' | 'factor'> {
  /** Its peak. Below zero it points outwards, or against the load. */
  amplitude: number;
  /** False if it was left on the first mesh, since another shape is clearly worse. */
  refined: boolean;
}

/** The silo at one point of its path. */
export interface CollapseStep {
  solution: ShellSolution;
  /** The greatest equivalent plastic strain through the plate, as [shell][node]. */
  plasticStrains: Float64Array;
  /** The greatest in each family of members that has yielded. */
  memberStrains: Record<string, number>;
}

export interface CollapseResult extends Collapse {
  analysis: Analysis;
  /** At the last point. */
  last: CollapseStep;
  /** The motion in which it fails. */
  mode: ShellSolution;
  /** The stress-free shape that was added, as a displacement. */
  imperfection?: ShellSolution;
  /** Where the branch began, if it was followed from a bifurcation to a greater load. */
  bifurcation?: number;
  /** By how much the mesh may overstate the factor, as a share of it. */
  meshError: number;
  /** False if the mesh was still too coarse when its refinement ended. */
  settled: boolean;
  /** Of GMNIA, in the order tried. */
  trials: TriedShape[];
  notes: Note[];
}

export interface Listeners {
  /** A new path starts, on a finer mesh or with another shape. */
  onPath?(trial: Trial, unknowns: number): void;
  /** A step's results cost nothing unless they are asked for, which must be at once. */
  onStep?(point: CollapsePoint, step: () => CollapseStep): void;
}
