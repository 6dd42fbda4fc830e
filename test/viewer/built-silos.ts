// Small silos with every kind of fitting, on coarse meshes.
const BIN = `
format: 1
material: { kind: steel, grade: S275 }
wall: { innerDiameter: 2 m, courses: [{ height: 3 m, thickness: 30 mm }] }
solid: { name: wheat }
mesh: { density: 0.3 }
loads:
  codes: []
  wind: { pressure: 1 kPa }
  custom: [{ id: gas, parts: [wall], normal: 300 kPa }]
  envelopes: [{ id: both, of: [gas, self-weight] }]
`;

export const ON_COLUMNS = `${BIN}
bottom: { kind: hopper, halfAngle: 40 deg, outletDiameter: 0.3 m, thickness: 30 mm }
rings: [{ at: transition, section: L 100x100x10 }]
supports: { kind: columns, count: 4, section: HEB 140, height: 2 m, ties: { section: SHS 80x5, at: [1 m] } }
foundation: { kind: ring, width: 0.8 m, thickness: 0.3 m, soilModulus: 50 MN/m^3 }
`;

export const WITH_DOOR = `${BIN}
stiffeners: [{ count: 3, section: UPE 100, angle: 0 deg }]
openings: [{ at: 1.5 m, angle: 0 deg, width: 0.4 m, height: 0.6 m, pad: { width: 0.15 m, thickness: 30 mm } }]
`;

/** A thick open tank under a vacuum and a response spectrum. */
export const TANK = `
format: 1
material: { kind: steel, grade: S275 }
wall: { innerDiameter: 2 m, courses: [{ height: 2 m, thickness: 30 mm }] }
solid: { name: wheat }
mesh: { density: 0.3 }
loads:
  codes: []
  custom: [{ id: vacuum, parts: [wall], normal: -3 MPa }]
  envelopes: [{ id: both, of: [vacuum, self-weight] }]
  earthquake:
    spectrum: { kind: NEC, zone: IV, ground: E, region: highlands }
    method: modal
`;

/** Its gas gives a hoop stress of p·r/t = 3 MPa × 1.005 m / 10 mm = 301.5 MPa, which S275 cannot take. */
export const OVERSTRESSED = `
format: 1
name: Overstressed
material: { kind: steel, grade: S275 }
wall: { innerDiameter: 2 m, courses: [{ height: 2 m, thickness: 10 mm }] } # too thin
supports: { kind: pinned }
rings: [{ at: eave, section: flat 40x10 mm }]
solid: { name: wheat }
mesh: { density: 0.3 }
loads:
  codes: []
  custom: [{ id: gas, parts: [wall], normal: 3 MPa }]
  combinations: [{ id: test, factors: { gas: 1 } }]
sizing: { stock: { steel: [10 mm, 20 mm] }, rates: { plate: 1000 } }
`;

/** A line load squeezes its ring, which yields with the wall beside it. */
export const PINCHED = `
format: 1
material: { kind: steel, elasticModulus: 210 GPa, poissonRatio: 0.3, strength: 275 MPa }
wall: { innerDiameter: 2 m, courses: [{ height: 1 m, thickness: 40 mm }] }
rings: [{ at: eave, section: flat 40x10 mm }]
solid: { name: wheat }
mesh: { density: 0.3 }
loads:
  codes: []
  custom: [{ id: pinch, lines: [{ at: eave, radial: -1000 kN/m }] }]
`;
