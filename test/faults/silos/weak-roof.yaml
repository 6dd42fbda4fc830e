material: { grade: S355 }
wall:
  innerDiameter: 2 m
  courses: [{ height: 2.2 m, thickness: 2.5 mm }, { height: 0.2 m, thickness: 2.5 mm }]
roof: {kind: cone, slope: 15 deg, thickness: 2 mm}
solid: { name: wheat }
mesh: {density: coarse}
loads:
  custom:
    - {id: fr, friction: 85 kPa}
    - {id: rf, parts: [roof], normal: -3.7 kPa}
  combinations: [{id: u, factors: {fr: 1, rf: 1}}, {id: w, factors: {fr: 1}}]
