material: {grade: S275}
wall: {innerDiameter: 8 m, courses: [{height: 16 m, thickness: 5.45 mm}]}
solid: {name: wheat}
roof: {kind: flat, thickness: 7 mm, openingDiameter: 7.9 m}
discharge: {eccentricity: 3.9 m}
loads: {codes: [DIN 1055-6]}
