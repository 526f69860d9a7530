# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 2

method:
  id: tie-rods
  title: Tie rods
  purpose: The stress in each rod of a frame, and the least diameter for the most loaded one.
  results: [rod_stress, rod_allowable, worst_rod, least_rod_diameter]
  headline: [worst_rod, least_rod_diameter]

tables:
  rods: Rods

quantities:
  rod_force: {symbol: F, unit: kN, label: Force in the rod, table: rods, above: 0}
  rod_diameter: {symbol: d, unit: mm, label: Diameter of the rod, table: rods, above: 0}
  rod_stress: {symbol: σ, unit: MPa, label: Stress in the rod, table: rods}
  rod_allowable: {symbol: "[σ]", unit: MPa, label: Allowable stress, table: rods, round: down}
  worst_rod: {symbol: i, label: Most used rod, row_of: rods}
  least_rod_diameter: {symbol: d_1, unit: mm, label: Least diameter for the largest force, round: up}

lookups:
  allowable:
    label: Allowable stress by diameter (illustrative)
    symbol: σ_a
    unit: MPa
    source: derived
    by: {quantity: rod_diameter, keys: [10, 20, 40], between: linear}
    values: [200, 180, 150]

steps:
  rod_stress:
    formula: 4 * rod_force / (pi * rod_diameter^2)
    source: derived
  rod_allowable:
    formula: lookup(allowable, rod_diameter)
    source: derived
  worst_rod:
    formula: row_of_largest(rod_stress / rod_allowable)
    source: derived
  least_rod_diameter:
    root:
      equation: 4 * largest(rod_force) / (pi * least_rod_diameter^2) == lookup(allowable, least_rod_diameter)
      between: ["10 [mm]", "40 [mm]"]
    source: derived

checks:
  rod:
    label: Strength of the rods
    require: rod_stress <= rod_allowable
    source: derived

examples:
  - given: {rod_force: [20 kN, 80 kN], rod_diameter: [12 mm, 25 mm]}
    expect:
      rod_stress: [176.84 MPa, 162.97 MPa]
      rod_allowable: [196.0 MPa, 172.5 MPa]
      least_rod_diameter: 24.218 mm
    checks: {rod: true}
