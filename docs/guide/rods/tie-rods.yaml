# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 3

method:
  id: tie-rods
  title: Tie rods
  purpose: The stress in each rod of a frame, and the least diameter for the most loaded one.
  results: [rod_stress, rod_allowable, worst_rod, least_rod_diameter]
  headline: [worst_rod, least_rod_diameter]

tables:
  rods: Rods

lookups:
  allowable:
    label: Allowable stress by diameter (illustrative)
    symbol: σ_a
    unit: MPa
    source: derived
    by: {quantity: rod_diameter, keys: [10, 20, 40], between: linear}
    values: [200, 180, 150]

quantities:
  rod_force: {label: Force in the rod, symbol: F, unit: kN, table: rods, above: 0}
  rod_diameter: {label: Diameter of the rod, symbol: d, unit: mm, table: rods, above: 0}
  rod_stress:
    label: Stress in the rod
    symbol: σ
    unit: MPa
    table: rods
    step: {formula: 4 * rod_force / (pi * rod_diameter^2), source: derived}
  rod_allowable:
    label: Allowable stress
    symbol: "[σ]"
    unit: MPa
    table: rods
    round: down
    step: {formula: "lookup(allowable, rod_diameter)", source: derived}
  worst_rod:
    label: Most used rod
    symbol: i
    row_of: rods
    step: {formula: row_of_largest(rod_stress / rod_allowable), source: derived}
  least_rod_diameter:
    label: Least diameter for the largest force
    symbol: d_1
    unit: mm
    round: up
    step:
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
