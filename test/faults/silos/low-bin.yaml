material: { grade: S235 }
wall: {innerDiameter: 6 m, courses: [{ height: 7 m, thickness: 8 mm }]}
bottom: {kind: hopper, level: 6 m, halfAngle: 30 deg, thickness: 2 mm, outletDiameter: 0.4 m}
solid: { name: sand }
fill: {surface: 5.9 m}
