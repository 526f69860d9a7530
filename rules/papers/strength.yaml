format: 3

method:
  id: strength
  order: 10
  title: Strength under an axial force
  purpose: The traditional check of a section in tension or compression, with its least area and its capacity.
  assumptions:
    - Use it for a rod or a short strut. A part that is bent or twisted needs the methods for a section of a shaft.
    - The force acts along the axis, and the stress is even over the section. Buckling is not checked.
  sketch: bar
  results: [axial_stress, allowable_stress_strength, required_area_strength, allowable_force]
  sizes: [required_area_strength]
  headline: [allowable_force]
  allows_for: the axial force alone
  not_assessed: [buckling, stiffness, corrosion]

quantities:
  axial_force:
    symbol: F
    unit: N
    label: Axial force
    help: Positive in tension, negative in compression.
    group: loads

  section_area:
    symbol: A
    unit: mm^2
    label: Section area
    help: The net area of the weakest section.
    group: geometry
    above: 0

  limit_stress:
    symbol: σ_R
    unit: MPa
    label: Limit stress
    help: The yield, ultimate or endurance limit, whichever ends the part’s service.
    group: material
    above: 0
    usual: [1, 4000]

  axial_stress:
    symbol: σ_F
    unit: MPa
    label: Axial stress
    at_least: 0
    step:
      text: The stress in the section is
      formula: abs(axial_force) / section_area
      source: {ref: chibukhchyan, formula: "3"}

  allowable_stress_strength:
    symbol: "[σ]_F"
    unit: MPa
    label: Allowable axial stress
    above: 0
    round: down
    step:
      text: The allowable stress is the limit stress over the safety factor
      formula: limit_stress / safety_factor
      source: {ref: chibukhchyan, formula: "3"}

  required_area_strength:
    symbol: "[A]"
    unit: mm^2
    label: Required section area
    round: up
    step:
      text: To carry the force, the section needs an area of at least
      formula: abs(axial_force) / allowable_stress_strength
      source: {ref: chibukhchyan, formula: "3"}
      holding: the axial force $F$

  allowable_force:
    symbol: "[F]"
    unit: N
    label: Allowable axial force
    round: down
    step:
      text: The largest force that the present section may carry is
      formula: section_area * allowable_stress_strength
      source: {ref: chibukhchyan, formula: "3"}

checks:
  strength:
    label: Strength of the section
    require: axial_stress <= allowable_stress_strength
    source: {ref: chibukhchyan, formula: "3"}
    remedies:
      - a section area of at least {required_area_strength}
      - an axial force of at most {allowable_force} in magnitude

notes:
  - when: safety_factor < 1.5
    text: "The chosen $n$ = {safety_factor} is below the usual values of traditional practice: 1.5–3.0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: safety_factor >= 1.5 and safety_factor <= 3
    text: "The chosen $n$ = {safety_factor} is among the usual values of traditional practice: 1.5–3.0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: safety_factor > 3
    text: "The chosen $n$ = {safety_factor} is above the usual values of traditional practice: 1.5–3.0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: axial_force < 0
    text: The section is in compression. A slender part needs a separate check for buckling.

sketches:
  bar:
    caption: A section under an axial force
    size: [120, 24]
    shapes:
      - {kind: box, at: [20, 4, 72, 16]}
      - {kind: axis, at: [17, 10, 75, 10]}
      - {kind: arrow, at: [20, 10, 5, 10]}
      - {kind: arrow, at: [72, 10, 87, 10]}
      - {kind: symbol, at: [10, 13.5], quantity: axial_force}
      - {kind: symbol, at: [82, 13.5], quantity: axial_force}
      - {kind: box, at: [97, 4, 107, 16], fill: hatch}
      - {kind: axis, at: [94, 10, 110, 10]}
      - {kind: axis, at: [102, 1, 102, 19]}
      - {kind: line, at: [104.5, 13.5, 111, 19, 117, 19]}
      - {kind: symbol, at: [114, 21.3], quantity: section_area}

examples:
  - given: {axial_force: 45000 N, section_area: 320 mm^2, limit_stress: 350 MPa, safety_factor: 1.5}
    expect:
      axial_stress: 140.625 MPa
      allowable_stress_strength: 233.333 MPa
      required_area_strength: 192.857 mm^2
      allowable_force: 74666.7 N
    checks: {strength: true}
