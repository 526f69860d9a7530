format: 3

method:
  id: fatigue
  order: 20
  title: Fatigue of the shaft
  purpose: The traditional check of a shaft in reversed bending, taken alone and without friction.
  assumptions:
    - Use it for a smooth axle, or as the baseline of a comparison. Do not use it alone at a notch or under a torque.
    - The shaft is round, solid or hollow, and the bending cycle is fully reversed.
    - Torsion, notches and size count only as far as the endurance limit $σ_{-1}$ already allows for them.
  sketch: bent-shaft
  results:
    - bending_stress
    - allowable_stress_fatigue
    - required_section_modulus_fatigue
    - required_diameter_fatigue
    - required_endurance_limit_fatigue
    - allowable_moment
  sizes: [required_diameter_fatigue]
  compare:
    diameter: required_diameter_fatigue
    stress: allowable_stress_fatigue
  headline: [allowable_moment]
  allows_for: bending alone; no notch, size or torsion
  differs_because: "The traditional check of the shaft. It sets the bending stress against the endurance limit, {endurance_limit}, as if nothing rubbed there."
  also_checks: [yielding]
  not_assessed: [yielding, notch-fatigue, stiffness, critical-speed, corrosion]

quantities:
  allowable_stress_fatigue:
    symbol: "[σ]"
    unit: MPa
    label: Allowable stress by fatigue
    above: 0
    round: down
    step:
      text: The allowable stress is the endurance limit over the safety factor
      formula: endurance_limit / safety_factor
      source: {ref: tyurin-malyk, formula: "1"}

  required_section_modulus_fatigue:
    symbol: W_F
    unit: mm^3
    label: Required section modulus
    round: up
    step:
      text: To carry the moment, the section needs a modulus of at least
      formula: bending_moment / allowable_stress_fatigue
      source: {ref: tyurin-malyk, formula: 1б}

  required_diameter_fatigue:
    symbol: d_F
    unit: mm
    label: Required diameter by fatigue
    round: up
    step:
      text: The least diameter that gives this modulus is
      formula: cbrt(32 * bending_moment / (pi * allowable_stress_fatigue))
      source:
        - {ref: tyurin-malyk, formula: 1б}
        - {ref: pleshkunov-dzhus, formula: "3"}
      holding: the bending moment $M$
      special:
        - when: bore_diameter > 0
          formula: cbrt(32 * bending_moment / (pi * allowable_stress_fatigue * (1 - bore_ratio^4)))
          text: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
          source: derived

  required_endurance_limit_fatigue:
    symbol: "[σ_{-1}]"
    unit: MPa
    label: Required endurance limit
    round: up
    step:
      text: At the present diameter the material needs an endurance limit of at least
      formula: bending_stress * safety_factor
      source: {ref: tyurin-malyk, formula: 1в, erratum: material-choice}

  allowable_moment:
    symbol: "[M]"
    unit: N*m
    label: Allowable bending moment in plain fatigue
    round: down
    step:
      text: The largest moment that the present section may carry is
      formula: section_modulus * allowable_stress_fatigue
      source: {ref: chibukhchyan, formula: "3"}

checks:
  fatigue:
    label: Fatigue strength of the shaft
    require: bending_stress <= allowable_stress_fatigue
    source: {ref: tyurin-malyk, formula: 1а}
    covers: [fatigue]
    remedies:
      - a shaft diameter of at least {required_diameter_fatigue}
      - a material with an endurance limit of at least {required_endurance_limit_fatigue}
      - a bending moment of at most {allowable_moment}

notes:
  - when: safety_factor < 1.4
    text: "The chosen $n$ = {safety_factor} is below the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
    source: {ref: pleshkunov-dzhus, where: table 1}
  - when: safety_factor >= 1.4 and safety_factor <= 1.8
    text: "The chosen $n$ = {safety_factor} is among the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
    source: {ref: pleshkunov-dzhus, where: table 1}
  - when: safety_factor > 1.8
    text: "The chosen $n$ = {safety_factor} is above the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
    source: {ref: pleshkunov-dzhus, where: table 1}

sketches:
  bent-shaft:
    caption: A shaft in bending, and the stress over its section
    size: [120, 30]
    shapes:
      - {kind: box, at: [16, 6, 80, 22]}
      - {kind: polygon, at: [48, 22, 56, 22, 40, 6, 48, 6], fill: grey}
      - {kind: axis, at: [13, 14, 83, 14]}
      - {kind: symbol, at: [52, 25], quantity: bending_stress}
      - {kind: arc, at: [19, 14, 12, 125, 235]}
      - {kind: arc, at: [77, 14, 12, 55, -55]}
      - {kind: symbol, at: [5, 22], quantity: bending_moment}
      - {kind: symbol, at: [91, 22], quantity: bending_moment}
      - {kind: circle, at: [104, 14, 8], fill: hatch}
      - {kind: axis, at: [94, 14, 114, 14]}
      - {kind: axis, at: [104, 4, 104, 24]}
      - {kind: line, at: [104, 22, 117, 22]}
      - {kind: line, at: [104, 6, 117, 6]}
      - {kind: dimension, at: [115.5, 6, 115.5, 22]}
      - {kind: symbol, at: [118, 14], quantity: shaft_diameter}

# A comparison stands with its baseline. Other methods add their rows under `compare`.
comparisons:
  diameter:
    title: Required shaft diameter
    governs: largest
    baseline: required_diameter_fatigue
    coupled: shaft_diameter
    columns:
      - label: Mass ratio
        formula: ratio^2
  stress:
    title: Allowable bending stress
    governs: smallest
    baseline: allowable_stress_fatigue

examples:
  - given: {bending_moment: 420 N*m, shaft_diameter: 36 mm, endurance_limit: 250 MPa, safety_factor: 1.5}
    expect:
      allowable_stress_fatigue: 166.667 MPa
      required_section_modulus_fatigue: 2520.00 mm^3
      required_diameter_fatigue: 29.4985 mm
      required_endurance_limit_fatigue: 137.541 MPa
      allowable_moment: 763.407 N*m
    checks: {fatigue: true}
