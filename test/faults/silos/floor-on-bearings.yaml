material: { grade: C30/37 }
wall:
  innerDiameter: 10 m
  courses: [{ height: 14 m, thickness: 550 mm }]
bottom: { kind: flat, support: suspended, thickness: 1250 mm }
supports: { kind: bearings, count: 24, width: 1.0 m }
solid: { name: iron ore pellets }
design:
  concrete:
    bars:
      - { part: floor, hoop: { diameter: 20 mm, spacing: 90 mm }, meridional: { diameter: 20 mm, spacing: 90 mm } }
