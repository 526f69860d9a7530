format: 3

method:
  id: friction-pair
  order: 30
  title: Wear resistance of the friction pair
  purpose: The check of a sliding pair by frictional fatigue, for the body and the counterbody, without bending.
  assumptions:
    - Use it where the surfaces rub, dry or in mixed friction. It does not tell whether an oil film parts them.
    - The pressure is spread evenly over the projected area of the bearing, and the friction coefficient is constant.
    - The surfaces wear by frictional fatigue. Heating, seizure and abrasion are not checked.
  sketch: shaft-bearing
  results:
    - frictional_stress
    - allowable_frictional_stress
    - required_area_friction
    - required_frictional_limit
    - allowable_friction_coefficient
  sizes: [required_area_friction]
  compare:
    area: required_area_friction
    friction: allowable_friction_coefficient
  headline: [allowable_friction_coefficient]
  allows_for: friction alone; no bending
  differs_because: "The traditional check of the bearing. It sets the frictional stress against its limit, {frictional_limit}, as if the shaft were not bent."
  not_assessed: [yielding, fatigue, seizure, bearing-thrust]

quantities:
  counterbody_frictional_limit:
    symbol: τ_{f2}
    unit: MPa
    label: Frictional fatigue limit of the counterbody
    help: Without it the counterbody is not assessed.
    group: material
    above: 0
    usual: [0.01, 500]

  wear_safety_factor:
    symbol: n_τ
    label: Safety factor against wear
    help: The required margin against frictional fatigue.
    group: requirements
    above: 0
    usual: [1, 5]

  allowable_frictional_stress:
    symbol: "[τ]"
    unit: MPa
    label: Allowable frictional stress
    above: 0
    round: down
    step:
      text: The allowable frictional stress is the limit over the safety factor
      formula: frictional_limit / wear_safety_factor
      source: {ref: tyurin-malyk, formula: "2"}

  allowable_frictional_stress_counterbody:
    symbol: "[τ]_2"
    unit: MPa
    label: Allowable frictional stress of the counterbody
    above: 0
    round: down
    step:
      text: For the counterbody the allowable frictional stress is
      formula: counterbody_frictional_limit / wear_safety_factor
      source: {ref: tyurin-malyk, formula: "2"}

  required_area_friction:
    symbol: A_T
    unit: mm^2
    label: Required contact area by friction
    round: up
    step:
      - text: The weaker of the two bodies sets the least contact area
        formula: friction_force / min(allowable_frictional_stress, allowable_frictional_stress_counterbody)
        source: {ref: tyurin-malyk, formula: 2б}
        holding: the friction force $F_S$
      - text: To carry the friction force, the contact needs an area of at least
        formula: friction_force / allowable_frictional_stress
        source: {ref: tyurin-malyk, formula: 2б}
        holding: the friction force $F_S$

  required_frictional_limit:
    symbol: "[τ_f]"
    unit: MPa
    label: Required frictional fatigue limit
    round: up
    step:
      text: At the present area each material needs a frictional fatigue limit of at least
      formula: frictional_stress * wear_safety_factor
      source: {ref: tyurin-malyk, formula: 2в, erratum: material-choice}

  allowable_friction_coefficient:
    symbol: "[f]"
    label: Allowable friction coefficient
    round: down
    step:
      - text: The largest friction coefficient that both bodies allow at the present pressure is
        formula: min(allowable_frictional_stress, allowable_frictional_stress_counterbody) / contact_pressure
        source: {ref: tyurin-malyk, formula: 2г}
        if_unbounded: With no contact pressure any friction coefficient is admissible.
      - text: The largest friction coefficient that the present pressure allows is
        formula: allowable_frictional_stress / contact_pressure
        source: {ref: tyurin-malyk, formula: 2г}
        if_unbounded: With no contact pressure any friction coefficient is admissible.

checks:
  friction_body:
    label: Wear resistance of the body
    require: frictional_stress <= allowable_frictional_stress
    source: {ref: tyurin-malyk, formula: 2а, erratum: wear-condition}
    covers: [wear]
    remedies:
      - a contact area of at least {required_area_friction}
      - a material with a frictional fatigue limit of at least {required_frictional_limit}
      - a friction coefficient of at most {allowable_friction_coefficient}
  friction_counterbody:
    label: Wear resistance of the counterbody
    require: frictional_stress <= allowable_frictional_stress_counterbody
    optional: true
    source: {ref: tyurin-malyk, formula: 2а, erratum: wear-condition}
    remedies:
      - a contact area of at least {required_area_friction}
      - a counterbody with a frictional fatigue limit of at least {required_frictional_limit}
      - a friction coefficient of at most {allowable_friction_coefficient}

errata:
  wear-condition:
    ref: tyurin-malyk
    text: Formula (2) is printed as $τ_w$ ≥ $[τ]$. The condition is $τ_w$ ≤ $[τ]$, as formula (2а) has it.

# A comparison stands with its baseline. Other methods add their rows under `compare`.
comparisons:
  area:
    title: Required contact area
    governs: largest
    baseline: required_area_friction
  friction:
    title: Allowable friction coefficient
    governs: smallest
    baseline: allowable_friction_coefficient

examples:
  - name: Shaft in a sliding bearing
    given:
      normal_force: 9000 N
      shaft_diameter: 36 mm
      bearing_length: 40 mm
      friction_coefficient: 0.08
      frictional_limit: 1.0 MPa
      counterbody_frictional_limit: 2.4 MPa
      wear_safety_factor: 1.5
    expect:
      allowable_frictional_stress: 0.666667 MPa
      allowable_frictional_stress_counterbody: 1.60000 MPa
      required_area_friction: 1080.00 mm^2
      required_frictional_limit: 0.750000 MPa
      allowable_friction_coefficient: 0.106667
    checks: {friction_body: true, friction_counterbody: true}
  - name: The counterbody is the weaker
    given:
      normal_force: 9000 N
      contact_area: 1440 mm^2
      friction_coefficient: 0.08
      frictional_limit: 1.0 MPa
      counterbody_frictional_limit: 0.6 MPa
      wear_safety_factor: 1.5
    expect: {required_area_friction: 1800.00 mm^2, allowable_friction_coefficient: 0.0640000}
    checks: {friction_body: true, friction_counterbody: false}
