// Small silos, which need few elements.
const silo = (rest: string, course = 'height: 1.5 m, thickness: 20 mm'): string => `
format: 1
material: { kind: steel, grade: S275 }
wall: { innerDiameter: 2 m, courses: [{ ${course} }] }
bottom: { kind: flat }
solid: { name: cement }
loads:
  custom: [{ id: askew, normal: "20 kPa + 3 kPa * cos(theta - 20 deg)", friction: 8 kPa }]
  settlement: 1 mm * cos(2 * theta)
  temperature: { uniform: 30 K, gradient: 20 K, parts: [wall] }
${rest}`;

const HOPPER = 'kind: hopper, halfAngle: 45 deg, outletDiameter: 1.2 m, thickness: 20 mm';

export const ON_COLUMNS = silo(`
rings: [{ at: foot, section: HEB 100 }]
supports:
  { kind: columns, count: 4, section: HEB 100, height: 2 m, engagement: 0 m, feet: fixed,
    ties: { section: SHS 60x4, at: [1 m] }, bracing: { section: L 50x50x5, between: [1 m, 2 m] } }`).replace(
  'kind: flat',
  HOPPER,
);

export const WITH_MANHOLE = silo(
  `
supports: { kind: pinned }
openings: [{ at: 0.75 m, diameter: 400 mm, pad: { width: 200 mm, thickness: 3 mm } }]`,
  'height: 1.5 m, thickness: 6 mm',
);

export const TAPERED = silo(
  'rings: [{ at: eave, section: L 100x100x10 }]\nsupports: { kind: pinned }',
  'height: 1.5 m, thickness: 20 mm, topThickness: 15 mm',
);

export const ON_SOIL = silo(`
foundation: { kind: ring, width: 0.6 m, thickness: 100 mm, soilModulus: 50 MN/m^3 }
supports: { kind: bearings, count: 4, width: 0.3 m }`).replace(/ {2}settlement.*\n/, '');

export const STIFFENED = silo(`
roof: { kind: cone, slope: 25 deg, thickness: 20 mm }
stiffeners: [{ count: 3, section: UPE 80, angle: 60 deg }]
openings: [{ at: 0.75 m, width: 0.4 m, height: 0.5 m, frame: { section: flat 80x10 mm } }]`);
