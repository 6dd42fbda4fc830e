material: { grade: S355 }
wall: {innerDiameter: 6 m, courses: [{ height: 12 m, thickness: 14 mm }]}
roof: { kind: cone, slope: 15 deg, thickness: 8.7 mm }
rings: [{at: eave, section: L 100x10}]
solid: { name: wheat }
loads:
  earthquake: {spectrum: {kind: EN 1998-1, acceleration: 0.35, ground: A}}
  custom: [{id: plant, kind: permanent, parts: [roof], vertical: -5 kPa}]
