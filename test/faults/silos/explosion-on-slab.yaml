material: { grade: S355 }
wall: {innerDiameter: 12 m, courses: [{ height: 10 m, thickness: 12 mm }]}
roof: { kind: cone, slope: 38 deg, thickness: 18 mm }
rings: [{at: eave, section: UPN 300}]
solid: { name: wheat }
foundation: {kind: slab, diameter: 13.5 m, thickness: 0.35 m, soilModulus: 150 MN/m^3}
loads:
  custom: [{id: explosion, kind: accidental, parts: [wall, roof, floor], normal: 60 kPa}]
design: {soilPressure: 300 kPa, concrete: {bars: [{part: floor, hoop: {diameter: 12 mm, spacing: 200 mm}, meridional: {diameter: 12 mm, spacing: 175 mm}},{part: footing, hoop: {diameter: 12 mm, spacing: 200 mm}, meridional: {diameter: 12 mm, spacing: 175 mm}}]}}
