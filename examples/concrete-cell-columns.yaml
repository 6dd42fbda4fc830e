# One cell of the battery of Galicia Vega and Sánchez Santos (1986), with its ring beam and six columns.
# There the wall runs down to the mat and the columns carry the hopper alone. Here they carry the whole cell, so they
# are 800 mm square instead of 500 mm. The source gives no thickness or outlet for the steel hopper.
format: 1
name: 1225 t concrete grain cell on a ring beam and six columns
material: { kind: concrete, elasticModulus: 20.8 GPa, poissonRatio: 0.15, strength: 19.6 MPa, unitWeight: 23.54 kN/m^3 }
wall:
  innerDiameter: 7.8 m
  courses:
    - { height: 35.6 m, thickness: 200 mm }
roof: { kind: flat, thickness: 200 mm }
bottom:
  kind: hopper
  halfAngle: 45 deg
  outletDiameter: 0.8 m
  thickness: 10 mm
  material: { kind: steel, elasticModulus: 206 GPa, strength: 248 MPa }
rings:
  - { at: transition, section: rectangle 0.6x1.2 m, offset: { vertical: -0.6 m } }
supports: { kind: columns, count: 6, section: rectangle 0.8x0.8 m, height: 7.92 m, feet: fixed }
solid:
  name: grain
  unitWeight: 7.060788 kN/m^3 # 720 kgf/m³
  reposeAngle: 30 deg
  internalFriction: 30 deg
  lateralRatio: 0.333333
  wallFriction: 0.4
fill: { surface: 35.6 m }
loads:
  codes: [Janssen, ACI 313-97]
  earthquake: { coefficient: 0.08, distribution: linear }
