material: { grade: S235 }
wall: {innerDiameter: 3 m, courses: [{height: 9 m, thickness: 20 mm}]}
bottom: {kind: flat, level: 2 m, thickness: 27 mm}
solid: {name: wheat}
design: {steel: {corrosion: 4 mm}}
