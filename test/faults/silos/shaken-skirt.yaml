name: Concrete wheat silo on a skirt, horizontal earthquake
material: { grade: C35/45 }
wall:
  innerDiameter: 8 m
  courses: [{ height: 36 m, thickness: 300 mm }]
roof: { kind: flat, thickness: 250 mm }
bottom: { kind: hopper, level: 8 m, halfAngle: 30 deg, thickness: 12 mm, outletDiameter: 0.6 m, material: {grade: S355} }
solid: { name: wheat }
loads: { codes: [AS 3774], earthquake: {coefficient: 0.12, vertical: 0} }
design:
  concrete:
    bars:
      - { hoop: { diameter: 16 mm, spacing: 150 mm }, meridional: { diameter: 12 mm, spacing: 280 mm } }
      - { from: 34 m, meridional: { diameter: 16 mm, spacing: 150 mm } }
      - { from: 7 m, to: 10 m, meridional: { diameter: 16 mm, spacing: 150 mm } }
      - { to: 1.5 m, face: outer, meridional: { diameter: 12 mm, spacing: 200 mm } }
