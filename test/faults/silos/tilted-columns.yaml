material: {grade: S275}
wall: {innerDiameter: 3 m, courses: [{height: 8 m, thickness: 8 mm}]}
roof: {kind: cone, slope: 25 deg, thickness: 5 mm}
bottom: {kind: hopper, halfAngle: 25 deg, outletDiameter: 0.4 m, thickness: 8 mm}
rings: [{at: transition, section: SHS 150x8},{at: 1.5 m, section: SHS 100x6}]
solid: {name: cement}
supports: {kind: columns, count: 4, section: SHS 180x9.2, height: 4 m, engagement: 1.5 m, side: centred, feet: pinned}
loads: {codes: [DIN 1055-6], settlement: 5.5 mm*cos(theta)}
