material: { grade: S275 }
wall: {innerDiameter: 4 m, courses: [{ height: 6 m, thickness: 6 mm }]}
roof: { kind: cone, slope: 25 deg, thickness: 5 mm }
solid: { name: wheat }
foundation: {kind: slab, diameter: 5.5 m, thickness: 1.3 m, soilModulus: 50 MN/m^3}
loads: { earthquake: {coefficient: 0.35, vertical: 0} }
design: {soilPressure: 110 kPa}
