# After Castillo Pérez (2021). The source's lengths of posts and braces are inferred, and so is the braced panel.
format: 1
name: 160 t steel cement silo on six columns
material: { kind: steel, grade: S275 }
wall:
  innerDiameter: 3.6 m
  surface: D2
  courses:
    - { height: 1.5 m, thickness: 8 mm, count: 5 }
    - { height: 1.56 m, thickness: 8 mm }
roof: { kind: cone, slope: 30 deg, openingDiameter: 0.3 m, thickness: 8 mm }
bottom: { kind: hopper, halfAngle: 20 deg, outletDiameter: 0.72 m, thickness: 8 mm }
rings:
  - { at: transition, section: HEB 180 }
  - { at: 2.97 m, section: HEB 180 }
supports:
  kind: columns
  count: 6
  section: HEB 180
  height: 5.03 m
  engagement: 2.97 m
  feet: fixed
  ties: { section: HEB 180, at: [2 m] }
  bracing: { section: SHS 80x5, between: [2 m, 5.03 m] }
solid: { name: cement, cohesive: true }
fill: { surface: 8.189 m }
loads:
  wind: { speed: 27 m/s, terrain: II }
  snow: { ground: 0.2 kPa, shapeFactor: 1 }
  roofLive: 0.4 kPa
  earthquake:
    spectrum: { kind: NCSE-02, acceleration: 0.07, ground: I, damping: 0.03 }
    period: 0.676 s # the published one
