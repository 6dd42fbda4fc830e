material: { grade: S275 }
wall:
  innerDiameter: 5 m
  courses: [{ height: 6 m, thickness: 2.5 mm },{ height: 0.3 m, thickness: 4 mm }]
bottom: { kind: hopper, level: 6 m, halfAngle: 35 deg, outletDiameter: 0.3 m, thickness: 3 mm }
solid: { name: wheat }
loads: {codes: [ASAE EP433]}
