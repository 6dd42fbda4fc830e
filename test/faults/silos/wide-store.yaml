name: 48 m wheat store on a ring footing
material: { grade: C35/45 }
wall:
  innerDiameter: 48 m
  courses: [{ height: 10 m, thickness: 550 mm, topThickness: 250 mm }]
foundation: { kind: ring, width: 5 m, thickness: 0.9 m, soilModulus: 20 MN/m^3 }
solid: { name: wheat }
design: { soilPressure: 175 kPa }
