format: 1
name: Wheat bin under a table of pressures
material: { grade: S275 }
wall:
  innerDiameter: 6 m
  courses:
    - { height: 12 m, thickness: 6 mm }
roof: { kind: cone, slope: 25 deg, thickness: 4 mm }
solid: { name: wheat }
loads:
  custom:
    - id: measured
      table:
        # Invented readings. Half the ring is given. A table may also lie beside this file, as in file: pressures.csv
        mirror: 0 deg
        text: |
          Normal pressure (kPa)
          height (m) \ angle (deg), 0, 30, 60, 120, 180
          0, 24.5, 33.0, 36.5, 35.0, 35.0
          3, 21.0, 29.5, 32.0, 31.0, 30.5
          6, 18.5, 23.5, 25.0, 24.5, 24.5
          9, 12.5, 14.0, 14.5, 14.5, 14.5
          12, 0, 0, 0, 0, 0
