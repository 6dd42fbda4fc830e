material: { grade: S235 }
wall:
  innerDiameter: 6 m
  courses: [{ height: 4.1 m, thickness: 10 mm }]
roof: {kind: cone, slope: 30 deg, thickness: 5 mm}
bottom: { kind: hopper, halfAngle: 45 deg, outletDiameter: 0.4 m, thickness: 8 mm }
supports: {kind: columns, count: 4, section: SHS 180x8.8, height: 3.8 m, engagement: 2 m, side: centred}
rings: [{at: transition, section: flat 150x20 mm}]
solid: { name: sand }
fill: { surface: 2.04 m, eccentricity: 2.4 m }
