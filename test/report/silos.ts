/** A concrete bin that fails, with a load of free direction and a name that is not plain text. */
export const BIN = `
name: '</style><b>Bin</b> & "A_1"'
material: { kind: concrete, strength: 25 MPa }
wall: { innerDiameter: 6 m, courses: [{ height: 4 m, thickness: 200 mm }] }
solid: { name: <i>meal</i>, unitWeight: 9 kN/m^3, lateralRatio: 0.5, wallFriction: 0.4, internalFriction: 30 deg, reposeAngle: 30 deg }
fill: { surface: 3.5 m }
loads: { wind: { speed: 30 m/s } }
design: { concrete: { bars: [{ hoop: { diameter: 6 mm, spacing: 300 mm } }] } }
mesh: { density: coarse }
`;

/** It passes, and takes a second. */
export const TANK = `
name: Small steel bin
material: { kind: steel, grade: S275 }
wall: { innerDiameter: 3 m, courses: [{ height: 3 m, thickness: 6 mm }] }
solid: { name: wheat }
`;

export const ON_COLUMNS = `
material: { kind: steel, grade: S275 }
wall: { innerDiameter: 2 m, courses: [{ height: 2 m, thickness: 6 mm }] }
bottom: { kind: hopper, halfAngle: 30 deg, outletDiameter: 0.4 m, thickness: 6 mm }
supports: { kind: columns, count: 4, section: HEB 140, height: 2 m, engagement: 0.5 m }
solid: { name: wheat }
loads: { wind: { speed: 30 m/s } }
mesh: { density: 0.25 }
`;

const concrete = (height, rest) => `
material: { kind: concrete, strength: 30 MPa }
wall: { innerDiameter: 12 m, courses: [{ height: ${height} m, thickness: 300 mm }] }
roof: { kind: flat, thickness: 250 mm }
solid: { name: wheat }
${rest}`;

/** Between them and the examples, every kind of action and of slenderness. */
export const VARIED = [
  concrete(4, 'loads: { gas: { pressure: 5 kPa, vacuum: 1 kPa }, temperature: { uniform: 20 K, gradient: 10 K } }'),
  concrete(10, 'fill: { eccentricity: 5 m, fluidised: true }\ndischarge: { eccentricity: 4 m }'),
  concrete(18, 'discharge: { eccentricity: 4 m, channels: [0.3] }\nloads: { cooling: { drop: 20 K } }'),
  concrete(130, 'loads: { wind: { speed: 30 m/s, grouped: true } }'),
];
