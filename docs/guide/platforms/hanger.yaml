# yaml-language-server: $schema=../../schemas/rule-file.schema.json
format: 3

method:
  id: hanger
  title: Hanger
  purpose: The stress in one hanger.
  results: [hanger_stress]

quantities:
  hanger_pull: {label: Pull in the hanger, symbol: F, unit: kN}
  hanger_area: {label: Area of the hanger, symbol: A, unit: mm^2, above: 0}
  hanger_allowable: {label: Allowable stress of the hanger, symbol: "[σ]", unit: MPa, above: 0}
  hanger_stress:
    label: Stress in the hanger
    symbol: σ
    unit: MPa
    step: {formula: hanger_pull / hanger_area, source: derived}

checks:
  hanger: {label: Strength of the hanger, require: hanger_stress <= hanger_allowable, source: derived}

examples:
  - given: {hanger_pull: 6 kN, hanger_area: 50 mm^2}
    expect: {hanger_stress: 120.0 MPa}
