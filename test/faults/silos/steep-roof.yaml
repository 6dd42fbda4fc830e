material: { grade: S235 }
wall: { innerDiameter: 3 m, courses: [{ height: 9 m, thickness: 5 mm }] }
roof: { kind: cone, slope: 80 deg, thickness: 2.5 mm, openingDiameter: 2.2 m }
foundation: { kind: ring, width: 0.3 m, thickness: 0.15 m, soilModulus: 15 MN/m^3 }
solid: { name: wheat }
fill: { surface: 8 m }
loads: { patch: uniform, custom: [{ id: suck, kind: variable, normal: -6 kPa }] }
design: { soilPressure: 600 kPa, steel: { linearBuckling: 0 } }
