# After Castillo Pérez (2021), with six equal posts where the source's model has two short ones.
format: 1
name: 80 t steel cement silo on six columns
material: { kind: steel, grade: S275 }
wall:
  innerDiameter: 2.75 m
  surface: D2
  courses:
    - { height: 1.5 m, thickness: 5 mm, count: 4 }
    - { height: 1.85 m, thickness: 5 mm }
roof: { kind: cone, slope: 30 deg, openingDiameter: 0.3 m, thickness: 5 mm }
bottom: { kind: hopper, halfAngle: 20 deg, outletDiameter: 0.72 m, thickness: 5 mm }
rings:
  - { at: transition, section: HEB 160 }
  - { at: 1.71 m, section: HEB 160 }
supports:
  kind: columns
  count: 6
  section: HEB 160
  height: 3.79 m
  engagement: 1.71 m
  feet: fixed
  ties: { section: HEB 160, at: [2 m] }
  bracing: { section: SHS 80x5, between: [2 m, 3.79 m] }
solid: { name: cement, cohesive: true }
fill: { surface: 7.181 m }
loads:
  wind: { speed: 27 m/s, terrain: II }
  snow: { ground: 0.2 kPa, shapeFactor: 1 }
  roofLive: 0.4 kPa
  earthquake:
    spectrum: { kind: NCSE-02, acceleration: 0.07, ground: I, damping: 0.03 }
    period: 0.617 s # the published one
