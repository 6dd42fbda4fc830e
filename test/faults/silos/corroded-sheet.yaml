material: { grade: S355 }
wall: { innerDiameter: 6 m, corrugation: {depth: 18 mm, pitch: 76 mm}, courses: [{ height: 13 m, thickness: 2 mm }] }
roof: { kind: cone, slope: 30 deg, thickness: 5 mm }
stiffeners: [{count: 24, section: C 80x50x4, model: smeared}]
solid: { name: wheat }
design: { steel: { jointEfficiency: 0.8, corrosion: 1 mm } }
