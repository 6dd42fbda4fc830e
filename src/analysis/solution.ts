// What a solver hands back: plain data and typed arrays, ready to move between threads.
import type { Path, PathPoint } from '../fem/path/outcome';
import { PHASES, type OnProgress, type Progress, type Work } from '../fem/progress';
import type { Resultant } from '../loads/resultant';
import type { ShellLayout } from '../meshing/shell-mesh';
import type { MeridianMesh } from '../meshing/meridian-mesh';
import type { SurfaceMesh } from '../meshing/surface-mesh';
import type { Note } from '../notes/note';

export { PHASES, type OnProgress, type Path, type PathPoint, type Progress, type Work };

/** The values that describe the shell at a point, in this order: displacements, then the section's resultants. */
export const COMPONENTS = 11;
export const U_RADIAL = 0;
export const U_CIRCUMFERENTIAL = 1;
export const U_VERTICAL = 2;
export const N_MERIDIONAL = 3;
export const N_HOOP = 4;
export const N_SHEAR = 5;
export const M_MERIDIONAL = 6;
export const M_HOOP = 7;
export const M_TWISTING = 8;
export const Q_MERIDIONAL = 9;
export const Q_HOOP = 10;

export const VARIES_AS_SINE = [U_CIRCUMFERENTIAL, N_SHEAR, M_TWISTING, Q_HOOP];
/** Harmonics are solved and stored in batches, one to each SIMD lane. */
export const BATCH = 8;

/** Its period, its share of the mass, and its acceleration over g. */
export interface SpectralMode {
  period: number;
  share: number;
  acceleration: number;
}

/** A response spectrum gives one solution for each mode that matters. The one that holds this is the dominant mode's. */
export interface Spectral {
  others: Solution[];
  /** Between any two, itself first, by rows. */
  correlation: number[][];
  /** The last stands for all that is left. */
  modes: SpectralMode[];
  /** The share of the mass in modes whose periods the spectrum does not cover. */
  uncovered: number;
  /** The worst difference between a mode's reaction and its inertia, over the base shear. */
  imbalance: number;
}

interface Solved {
  /** What the supports exert on the shell. */
  reaction: Resultant;
  /** ‖f − K u‖ / (‖K‖‖u‖ + ‖f‖), the worst of the systems solved. */
  residual: number;
  unknowns: number;
  /** The values at the stations of the structure's feet and members, except smeared stiffeners. */
  stations: Float64Array;
  spectral?: Spectral;
}

export interface HarmonicSolution extends Solved {
  model: 'harmonic';
  mesh: MeridianMesh;
  /** Where in each element, on [−1, 1], the coefficients are given. */
  samples: Float64Array;
  /** The length of the series, harmonic 0 included. */
  harmonics: number;
  /**
   * For each batch of harmonics, the amplitudes of the two families as [element][sample][component][harmonic]; empty
   * where a family is unloaded. The first varies as cos nθ and the second as sin nθ, except that the components in
   * `VARIES_AS_SINE` vary as sin nθ and −cos nθ.
   */
  batches: [Float64Array, Float64Array][];
  /** For each component, an amplitude that is too small to matter beside the largest of its kind. */
  negligible: Float64Array;
  /** The estimated error of cutting the series, relative to each field's peak. */
  truncation: number;
}

export const SOLVERS = ['cyclic', 'general'] as const;
export type Solver = (typeof SOLVERS)[number];

/** The discretisation error of the surface stresses, as a share of their peak. Singular points are left out of both. */
export interface ErrorEstimate {
  share: number;
  peak: number;
}

export interface ShellSolution extends Solved {
  model: 'shell';
  solver: Solver;
  work: Work;
  layout: ShellLayout;
  /** True when the load does not vary round the wall. */
  axisymmetric: boolean;
  /** The state as [shell][node][component], with displacements in the node's cylindrical axes. */
  states: Float64Array;
  error: ErrorEstimate;
  /** What a measured shape adds to the resultant that the load has on the drawing's. */
  ofShape?: Resultant;
  /** Of a nonlinear analysis: its path, and its load where that acts in the end. */
  nonlinear?: { path: Path; load: Resultant; magnitude: number; notes: Note[]; mode?: ShellSolution };
}

/** Of a structure of any shape, with the mesh of each surface. Its nodes' axes are x, y and z. */
export interface SurfaceSolution extends Pick<ShellSolution, 'states' | 'reaction' | 'residual' | 'unknowns'> {
  meshes: SurfaceMesh[];
}

export type Solution = HarmonicSolution | ShellSolution;

/** Seconds spent in each phase. */
export type Timings = Partial<Record<Progress['phase'], number>>;
