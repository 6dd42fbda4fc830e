material: { grade: S355 }
wall:
  innerDiameter: 4 m
  courses: [{ height: 5 m, thickness: 2.5 mm }]
roof: {kind: cone, slope: 30 deg, thickness: 4 mm}
solid: { name: wheat }
loads: {settlement: "0.72 mm*cos(4*theta)"}
