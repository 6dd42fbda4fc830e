# An old bin with a dent and two corroded patches. Full, it fails its checks: `size --fill-level` finds what it may hold.
format: 1
name: Dented and corroded wheat bin
material: { kind: steel, grade: S235 }
wall:
  innerDiameter: 4 m
  surface: D2
  courses:
    - { height: 8 m, thickness: 3.5 mm }
roof: { kind: cone, slope: 25 deg, thickness: 4 mm }
bottom: { kind: flat }
solid: { name: wheat }
fill: { surface: 7.5 m }
loads:
  wind: { pressure: 500 Pa }
condition:
  dents:
    - { at: 1.5 m, angle: 40 deg, depth: 8 mm, width: 900 mm, height: 700 mm }
  outOfRoundness: { difference: 20 mm, angle: 120 deg }
  patches:
    - { at: 0.15 m, height: 300 mm, thickness: 2.8 mm } # all round the foot
    - { at: 1 m, angle: 100 deg, width: 800 mm, height: 600 mm, thickness: 2.4 mm }
