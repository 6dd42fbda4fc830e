material: { grade: S275 }
wall: {innerDiameter: 6 m, courses: [{ height: 3 m, thickness: 5 mm }]}
roof: { kind: cone, slope: 60 deg, thickness: 4 mm }
solid: { name: wheat }
loads: { wind: {pressure: 1.5 kPa} }
