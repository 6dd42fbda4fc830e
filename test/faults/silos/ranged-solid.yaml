material: { grade: C30/37 }
wall:
  innerDiameter: 10 m
  courses: [{ height: 40 m, thickness: 220 mm }]
roof: { kind: flat, thickness: 300 mm }
solid: { name: wheat, wallFriction: {lower: 0.29, upper: 0.6}, lateralRatio: {lower: 0.4, upper: 0.65} }
loads: { codes: [ACI 313-97] }
design: {concrete: {bars: [{hoop: {diameter: 12 mm, spacing: 115 mm}}]}}
