# A file of format 1, as the first release read it. Never edit it.
format: 1
name: Format 1
material: { grade: C35/45 }
wall:
  innerDiameter: 8 m
  material: { hoopStiffness: 0.5 }
  surface: D3
  courses:
    - { height: 8 m, thickness: 300 mm }
    - { height: 4 m, thickness: 220 mm, count: 3 }
roof: { kind: cone, slope: 20 deg, thickness: 150 mm, openingDiameter: 1 m }
bottom:
  kind: hopper
  level: 6 m
  halfAngle: 40°
  outletDiameter: 80 cm
  thickness: 0.5 in
  material: { kind: steel, elasticModulus: 205 GPa, poissonRatio: 0.3, strength: 275 N/mm2, unitWeight: 78.5 kN/m³ }
supports: { kind: fixed }
solid: { name: cement, lateralRatio: { lower: 0.45, upper: 0.65 }, cohesive: true }
fill: { surface: 19.125 m, eccentricity: 0.5 m }
discharge: { eccentricity: 2.5 m, direction: 90 deg, channels: [0.4] }
loads:
  codes: [EN 1991-4, ACI 313-97]
  actionClass: 2
  patch: uniform
  wind: { speed: 27 m/s, terrain: II }
  snow: { ground: 0.6 kPa }
  gas: { pressure: 5 kPa }
  temperature: { gradient: -20 K }
  prestress: { force: 500 kN, loss: 0.2, bands: [{ from: 6 m, to: 12 m, spacing: 0.6 m }] }
  earthquake: { coefficient: 0.1 }
  custom:
    - { id: strip, parts: [wall], normal: 'abs(theta) < 15 deg ? -40 kPa : 0 kPa' }
  combinations:
    - { id: mine, factors: { self-weight: 1.35, en/eccentric-0.4: 1.5, strip: 1, prestress/service: 1 } }
  envelopes:
    - { id: worst, of: [mine, wind/pressure] }
mesh: { density: coarse, tolerance: 0.05 }
