# The sketches that several methods share, in millimetres from the lower left corner.
# Others stand apart, since a report carries every rule file whose symbols this file names.
format: 3

sketches:
  shaft-bearing:
    caption: A shaft in a sliding bearing
    size: [144, 52]
    shapes:
      - {kind: box, at: [38, 33, 62, 38], fill: hatch}
      - {kind: box, at: [38, 12, 62, 17], fill: hatch}
      - {kind: box, at: [15, 17, 85, 33]}
      - {kind: axis, at: [12, 25, 88, 25]}
      - {kind: arc, at: [18, 25, 12, 235, 125]}
      - {kind: arc, at: [82, 25, 12, -55, 55]}
      - {kind: symbol, at: [4, 33], quantity: bending_moment}
      - {kind: symbol, at: [96, 33], quantity: bending_moment}
      - {kind: arrow, at: [50, 51, 50, 38]}
      - {kind: symbol, at: [54.5, 47], quantity: normal_force}
      - {kind: dimension, at: [27, 17, 27, 33]}
      - {kind: symbol, at: [24.5, 28], quantity: shaft_diameter}
      - {kind: line, at: [38, 12, 38, 2]}
      - {kind: line, at: [62, 12, 62, 2]}
      - {kind: dimension, at: [38, 4, 62, 4]}
      - {kind: symbol, at: [50, 6.5], quantity: bearing_length}
      - {kind: circle, at: [122, 25, 13], fill: hatch}
      - {kind: circle, at: [122, 25, 8], fill: white}
      - {kind: axis, at: [106, 25, 138, 25]}
      - {kind: axis, at: [122, 9, 122, 38]}
      - {kind: arrow, at: [122, 51, 122, 38]}
      - {kind: symbol, at: [126.5, 47], quantity: normal_force}
      - {kind: arc, at: [122, 25, 5.5, 160, 20]}
      - {kind: line, at: [126, 31.93, 135, 40, 143, 40]}
      - {kind: symbol, at: [139, 42.7], quantity: frictional_stress}
  notched-shaft:
    caption: A shaft under bending and torsion, with a shoulder as an example of a notch
    size: [136, 40]
    shapes:
      - kind: polygon
        at: [16, 6, 46, 6, 46, 7, 46.23, 8.15, 46.88, 9.12, 47.85, 9.77, 49, 10, 84, 10,
             84, 26, 49, 26, 47.85, 26.23, 46.88, 26.88, 46.23, 27.85, 46, 29, 46, 30, 16, 30]
      - {kind: polygon, at: [46, 6, 46, 30]}
      - {kind: axis, at: [13, 18, 87, 18]}
      - {kind: arc, at: [19, 18, 12, 125, 235]}
      - {kind: arc, at: [81, 18, 12, 55, -55]}
      - {kind: symbol, at: [5, 26], quantity: bending_moment}
      - {kind: symbol, at: [95, 26], quantity: bending_moment}
      - {kind: dimension, at: [70, 10, 70, 26]}
      - {kind: symbol, at: [67.5, 21], quantity: shaft_diameter}
      - {kind: dimension, at: [33, 6, 33, 30]}
      - {kind: symbol, at: [30.5, 21], quantity: outer_diameter}
      - {kind: circle, at: [117, 18, 12]}
      - {kind: circle, at: [117, 18, 8], fill: hatch}
      - {kind: axis, at: [103, 18, 131, 18]}
      - {kind: axis, at: [117, 4, 117, 32]}
      - {kind: arc, at: [117, 18, 16, 135, 35]}
      - {kind: symbol, at: [128, 34], quantity: torque}
