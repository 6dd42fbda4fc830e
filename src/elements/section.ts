/** An orthotropic law in hoop and meridional axes. */
export interface Law {
  hoop: number;
  meridional: number;
  coupling: number;
  shear: number;
}

/** Stiffnesses per length of a shell's wall. */
export interface Section {
  membrane: Law;
  bending: Law;
  transverse: { hoop: number; meridional: number };
  /** Smeared stiffeners: the meridional force per curvature, and their part of the meridional bending stiffness. */
  ribs?: { coupling: number; bending: number };
}

export interface Elasticity {
  elasticModulus: number;
  /** Hoop contraction under meridional stress. */
  poissonRatio: number;
  /** Hoop modulus over `elasticModulus`; the shear modulus does not follow it. */
  hoopStiffness: number;
}

const SHEAR_CORRECTION = 5 / 6;

export function plateSection(t: number, { elasticModulus: E, poissonRatio: ν, hoopStiffness: f }: Elasticity): Section {
  const G = E / (2 * (1 + ν));
  const stiff = E / (1 - f * ν * ν);
  const law = (factor: number): Law => ({
    hoop: factor * f * stiff,
    meridional: factor * stiff,
    coupling: factor * f * ν * stiff,
    shear: factor * G,
  });
  const transverse = SHEAR_CORRECTION * G * t;
  return { membrane: law(t), bending: law(t ** 3 / 12), transverse: { hoop: transverse, meridional: transverse } };
}

/**
 * A sheet with waves of depth d that run round the wall, as the equivalent plate of EN 1993-4-1 4.4.
 * g is its unfolded length over the height that it covers.
 */
export function corrugatedSection(t: number, d: number, g: number, material: Elasticity): Section {
  const { elasticModulus: E, poissonRatio: ν, hoopStiffness: f } = material;
  const G = E / (2 * (1 + ν));
  return {
    ...plateSection(t, material),
    membrane: { meridional: (2 * E * t ** 3) / (3 * d * d), hoop: f * E * t * g, coupling: 0, shear: (G * t) / g },
    bending: {
      meridional: (E * t ** 3) / (12 * (1 - ν * ν) * g),
      hoop: 0.13 * f * E * t * d * d,
      coupling: 0,
      shear: (G * t ** 3 * g) / 12,
    },
  };
}

/** Adds stiffeners with these stiffnesses per length of the wall, whose centroids lie `offset` outside the mid-surface. */
export function withRibs(section: Section, axial: number, bending: number, torsion: number, offset: number): Section {
  const { membrane, ribs = { coupling: 0, bending: 0 } } = section;
  const aboutWall = bending + axial * offset ** 2;
  return {
    ...section,
    membrane: { ...membrane, meridional: membrane.meridional + axial },
    bending: {
      ...section.bending,
      meridional: section.bending.meridional + aboutWall,
      shear: section.bending.shear + torsion / 4,
    },
    ribs: { coupling: ribs.coupling + axial * offset, bending: ribs.bending + aboutWall },
  };
}

/** Strains and resultants alike come as: meridional, hoop, shear; the same for bending; meridional, hoop transverse. */
export const RESULTANTS = 8;

/** Resultants from strains, in place, on the eight values from `at` that lie `stride` apart. */
export function applySection(section: Section, values: Float64Array, at: number, stride = 1): void {
  const stretch = values[at];
  const curvature = values[at + 3 * stride];
  applyLaw(section.membrane, values, at, stride);
  applyLaw(section.bending, values, at + 3 * stride, stride);
  if (section.ribs) {
    values[at] += section.ribs.coupling * curvature;
    values[at + 3 * stride] += section.ribs.coupling * stretch;
  }
  values[at + 6 * stride] *= section.transverse.meridional;
  values[at + 7 * stride] *= section.transverse.hoop;
}

function applyLaw(law: Law, values: Float64Array, at: number, stride: number): void {
  const meridional = values[at];
  const hoop = values[at + stride];
  values[at] = law.meridional * meridional + law.coupling * hoop;
  values[at + stride] = law.coupling * meridional + law.hoop * hoop;
  values[at + 2 * stride] *= law.shear;
}

/** The resultants that would cause a free stretch and curvature, each equal in all directions. Ribs share only the stretch. */
export function equivalentResultants(section: Section, stretch: number, curvature: number): Float64Array {
  const values = Float64Array.of(stretch, stretch, 0, curvature, curvature, 0, 0, 0);
  applySection(section, values, 0);
  values[0] -= (section.ribs?.coupling ?? 0) * curvature;
  values[3] -= (section.ribs?.bending ?? 0) * curvature;
  return values;
}
