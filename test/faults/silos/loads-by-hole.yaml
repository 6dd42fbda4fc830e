material: { grade: S235 }
wall:
  innerDiameter: 3.99 m
  courses: [{ height: 6 m, thickness: 10 mm }]
solid: { name: wheat }
openings: [{ at: 3 m, diameter: 600 mm, pad: {width: 150 mm, thickness: 10 mm} }]
loads:
  codes: []
  custom:
    - { id: line, lines: [{ at: 3.55 m, radial: 10 kN/m }] }
    - { id: strip, normal: '1000 kPa * (3.545 m < z < 3.555 m)' }
    - { id: band, normal: '100 kPa * (3.5 m < z < 3.6 m)' }
