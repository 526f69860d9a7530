format: 3

method:
  id: tribofatigue
  order: 50
  title: Tribo-fatigue of the shaft and bearing
  purpose: The shaft and its sliding bearing as one system. Friction changes the endurance limit of the shaft (the direct effect), and bending changes the frictional fatigue limit of the bearing (the back effect).
  assumptions:
    - Use it for a smooth journal that rubs and bends at once. It does not see a notch or a torque.
    - The bending stress and the friction act at the same section of a round shaft, and the bending cycle is fully reversed.
    - The interaction parameter $Λ_{σ/τ}$ is known from tests of these materials in these conditions, and does not change with the load.
    - Each required size holds the other stress at its present value. A thinner shaft raises the contact pressure, so the least diameter at which both checks hold may differ from $d_{TF}$.
  sketch: shaft-bearing
  results:
    - bending_stress
    - frictional_stress
    - endurance_limit_with_friction
    - allowable_stress_tribofatigue
    - required_diameter_tribofatigue
    - frictional_limit_with_bending
    - allowable_frictional_stress_tribofatigue
    - required_area_tribofatigue
    - allowable_friction_coefficient_tribofatigue
  optional: [diameter_ratio_tribofatigue]
  sizes: [required_diameter_tribofatigue, required_area_tribofatigue]
  compare:
    diameter: required_diameter_tribofatigue
    area: required_area_tribofatigue
    friction: allowable_friction_coefficient_tribofatigue
    stress: allowable_stress_tribofatigue
  headline: [endurance_limit_with_friction, frictional_limit_with_bending]
  allows_for: bending and friction; no notch, size or torsion
  differs_because: "Each damage changes the limit of the other. With friction the endurance limit is {endurance_limit_with_friction} in place of {endurance_limit}, and with bending the frictional limit is {frictional_limit_with_bending} in place of {frictional_limit}. It has safety factors of its own, {tribofatigue_safety_factor} for the shaft and {bearing_safety_factor} for the bearing."
  not_assessed: [yielding, notch-fatigue, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

quantities:
  tribofatigue_safety_factor:
    symbol: n_{στ}
    label: Tribo-fatigue safety factor of the shaft
    help: Usually 1.2–1.3 for medium reliability and 1.3–1.5 for raised reliability.
    group: requirements
    above: 0
    usual: [1, 5]

  bearing_safety_factor:
    symbol: n_{τσ}
    label: Tribo-fatigue safety factor of the bearing
    help: If left empty, that of the shaft is used.
    group: requirements
    above: 0
    usual: [1, 5]
    default: tribofatigue_safety_factor

  endurance_limit_with_friction:
    symbol: σ_{-1τ}
    unit: MPa
    label: Endurance limit with friction
    help: Only if measured in wear-fatigue tests; otherwise it is calculated.
    group: material
    above: 0
    usual: [10, 1500]
    step:
      text: By the direct effect, the endurance limit of the shaft under friction is
      formula: endurance_limit * sqrt(1 / interaction - frictional_stress^2 / frictional_limit^2)
      source: {ref: pleshkunov-dzhus, formula: "2"}
      exists_if: endurance_limit_with_friction > 0
      if_none: Friction alone exhausts the shaft’s endurance limit, so that no bending stress is admissible.

  allowable_stress_tribofatigue:
    symbol: "[σ]_{TF}"
    unit: MPa
    label: Allowable stress by tribo-fatigue
    above: 0
    round: down
    step:
      text: With the safety factor, the allowable bending stress is
      formula: endurance_limit_with_friction / tribofatigue_safety_factor
      source: {ref: pleshkunov-dzhus, formula: "9"}

  required_diameter_tribofatigue:
    symbol: d_{TF}
    unit: mm
    label: Required diameter by tribo-fatigue
    round: up
    step:
      text: The least diameter at which the shaft keeps this margin is
      formula: cbrt(32 * bending_moment / (pi * allowable_stress_tribofatigue))
      source: {ref: pleshkunov-dzhus, formula: "4"}
      holding: the bending moment $M$ and the frictional stress $τ_w$
      special:
        - when: bore_diameter > 0
          formula: cbrt(32 * bending_moment / (pi * allowable_stress_tribofatigue * (1 - bore_ratio^4)))
          text: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
          source: derived

  frictional_limit_with_bending:
    symbol: τ_{fσ}
    unit: MPa
    label: Frictional fatigue limit with bending
    help: Only if measured in wear-fatigue tests; otherwise it is calculated.
    group: material
    above: 0
    usual: [0.01, 500]
    step:
      text: By the back effect, the frictional fatigue limit of the bearing under bending is
      formula: frictional_limit * sqrt(1 / interaction - bending_stress^2 / endurance_limit^2)
      source: {ref: pleshkunov-dzhus, formula: "11"}
      exists_if: frictional_limit_with_bending > 0
      if_none: Bending alone exhausts the bearing’s frictional fatigue limit, so that no frictional stress is admissible.

  allowable_frictional_stress_tribofatigue:
    symbol: "[τ]_{TF}"
    unit: MPa
    label: Allowable frictional stress by tribo-fatigue
    above: 0
    round: down
    step:
      text: With the safety factor, the allowable frictional stress is
      formula: frictional_limit_with_bending / bearing_safety_factor
      source: {ref: pleshkunov-dzhus, formula: "11"}

  required_area_tribofatigue:
    symbol: A_{TF}
    unit: mm^2
    label: Required contact area by tribo-fatigue
    round: up
    step:
      text: The least contact area at which the bearing keeps this margin is
      formula: friction_force / allowable_frictional_stress_tribofatigue
      source: {ref: pleshkunov-dzhus, formula: "10", derived: true}
      holding: the friction force $F_S$ and the bending stress $σ$

  allowable_friction_coefficient_tribofatigue:
    symbol: f_{TF}
    label: Allowable friction coefficient by tribo-fatigue
    round: down
    step:
      text: The largest friction coefficient that the bearing allows at the present pressure is
      formula: allowable_frictional_stress_tribofatigue / contact_pressure
      source: {ref: pleshkunov-dzhus, formula: "14"}
      if_unbounded: With no contact pressure any friction coefficient is admissible.

  allowable_frictional_stress_shaft:
    symbol: "[τ]_σ"
    unit: MPa
    label: Frictional stress that the shaft allows
    round: down
    step:
      text: The shaft limits friction too. By the formula for $σ_{-1τ}$, it keeps its margin at the present bending stress up to the frictional stress
      formula: frictional_limit * sqrt(1 / interaction - (tribofatigue_safety_factor * bending_stress / endurance_limit)^2)
      source: {ref: pleshkunov-dzhus, formula: "9", derived: true}
      exists_if: allowable_frictional_stress_shaft >= 0
      if_none: The bending stress is too high for the shaft even without friction.

  diameter_ratio_tribofatigue:
    symbol: d_{TF}/d_F
    label: Ratio of the tribo-fatigue diameter to the traditional
    step:
      text: Under the same moment, the tribo-fatigue diameter stands to the traditional one as
      formula: cbrt(allowable_stress_fatigue / allowable_stress_tribofatigue)
      source: {ref: pleshkunov-dzhus, formula: "4", derived: true}

checks:
  tribofatigue_shaft:
    label: Strength of the shaft with friction
    require: bending_stress <= allowable_stress_tribofatigue
    source: {ref: pleshkunov-dzhus, formula: "1"}
    covers: [fatigue]
    remedies:
      - a shaft diameter of at least {required_diameter_tribofatigue}
      - a frictional stress of at most {allowable_frictional_stress_shaft}, by the formula for $σ_{-1τ}$
      - loads low enough to reduce both $σ$ and $τ_w$ as needed
  tribofatigue_bearing:
    label: Wear resistance of the bearing with bending
    require: frictional_stress <= allowable_frictional_stress_tribofatigue
    source: {ref: pleshkunov-dzhus, formula: "10"}
    covers: [wear]
    remedies:
      - a longer bearing, with a contact area of at least {required_area_tribofatigue}
      - a friction coefficient of at most {allowable_friction_coefficient_tribofatigue}
      - a sufficiently thick shaft, which lowers both $σ$ and $τ_w$

notes:
  - when: tribofatigue_safety_factor < 1.2
    text: "The chosen $n_{στ}$ = {tribofatigue_safety_factor} is below the usual values: 1.2–1.3 for medium and 1.3–1.5 for raised reliability."
    source: {ref: pleshkunov-dzhus, where: table 1}
  - when: tribofatigue_safety_factor >= 1.2 and tribofatigue_safety_factor <= 1.5
    text: "The chosen $n_{στ}$ = {tribofatigue_safety_factor} is among the usual values: 1.2–1.3 for medium and 1.3–1.5 for raised reliability."
    source: {ref: pleshkunov-dzhus, where: table 1}
  - when: tribofatigue_safety_factor > 1.5
    text: "The chosen $n_{στ}$ = {tribofatigue_safety_factor} is above the usual values: 1.2–1.3 for medium and 1.3–1.5 for raised reliability."
    source: {ref: pleshkunov-dzhus, where: table 1}
  - when: bearing_safety_factor < 1.2 and bearing_safety_factor != tribofatigue_safety_factor or bearing_safety_factor > 1.5 and bearing_safety_factor != tribofatigue_safety_factor
    text: The bearing’s $n_{τσ}$ = {bearing_safety_factor} is outside 1.2–1.5, the values of $n_{στ}$ that serve for it as a first approximation.
    source: {ref: pleshkunov-dzhus, where: table 1}

figures:
  direct-effect:
    caption: "The direct effect: required diameter and allowable stress against the traditional ones, at equal safety factors"
    panels:
      - x:
          label: $τ_w^2/τ_f^2$
          formula: frictional_stress^2 / frictional_limit^2
          range: [0, 1]
        y:
          label: $d_{TF}/d_F$
          formula: cbrt(endurance_limit / endurance_limit_with_friction)
          range: [0.8, 1.6]
        curves:
          - over: [0, 0.9999 / interaction]
            set: {frictional_stress: frictional_limit * sqrt(t)}
            each: [{interaction: interaction}, {interaction: 0.5}, {interaction: 1}, {interaction: 1.5}]
        marks: [{y: 1, stroke: dotted}]
      - x:
          label: $τ_w^2/τ_f^2$
          formula: frictional_stress^2 / frictional_limit^2
          range: [0, 1]
        y:
          label: $[σ]_{TF}/[σ]$
          formula: endurance_limit_with_friction / endurance_limit
          range: [0, 1.5]
        curves:
          - over: [0, 0.9999 / interaction]
            set: {frictional_stress: frictional_limit * sqrt(t)}
            each: [{interaction: interaction}, {interaction: 0.5}, {interaction: 1}, {interaction: 1.5}]
        marks: [{y: 1, stroke: dotted}]
  back-effect:
    caption: "The back effect: required contact area and allowable friction coefficient against those of the bearing under friction alone, at equal safety factors"
    panels:
      - x:
          label: $σ^2/σ_{-1}^2$
          formula: bending_stress^2 / endurance_limit^2
          range: [0, 1]
        y:
          label: $A_{TF}/A_T$
          formula: frictional_limit / frictional_limit_with_bending
          range: [0.5, 3]
        curves:
          - over: [0, 0.9999 / interaction]
            set: {bending_stress: endurance_limit * sqrt(t)}
            each: [{interaction: interaction}, {interaction: 0.5}, {interaction: 1}, {interaction: 1.5}]
        marks: [{y: 1, stroke: dotted}]
      - x:
          label: $σ^2/σ_{-1}^2$
          formula: bending_stress^2 / endurance_limit^2
          range: [0, 1]
        y:
          label: $f_{TF}/[f]$
          formula: frictional_limit_with_bending / frictional_limit
          range: [0, 1.5]
        curves:
          - over: [0, 0.9999 / interaction]
            set: {bending_stress: endurance_limit * sqrt(t)}
            each: [{interaction: interaction}, {interaction: 0.5}, {interaction: 1}, {interaction: 1.5}]
        marks: [{y: 1, stroke: dotted}]
  limit-curve:
    caption: The calculated limit curve of the system, and the region in which both checks hold
    panels:
      - x:
          label: $σ/σ_{-1}$
          formula: bending_stress / endurance_limit
        y:
          label: $τ_w/τ_f$
          formula: frictional_stress / frictional_limit
        # The sine crowds the points where the curves fall steeply.
        curves:
          - label: Limit curve
            over: [0, 1.57]
            set: {bending_stress: endurance_limit * sin(t) / sqrt(interaction)}
            y: frictional_limit_with_bending / frictional_limit
          - label: Allowed region
            over: [0, 1.57]
            set: {bending_stress: endurance_limit * sin(t) / (tribofatigue_safety_factor * sqrt(interaction))}
            y: min(allowable_frictional_stress_tribofatigue, allowable_frictional_stress_shaft) / frictional_limit
            fill: true

examples:
  - name: Shaft in a sliding bearing
    given:
      bending_moment: 420 N*m
      normal_force: 9000 N
      shaft_diameter: 36 mm
      bearing_length: 40 mm
      endurance_limit: 250 MPa
      frictional_limit: 1.0 MPa
      friction_coefficient: 0.08
      interaction: 1.2
      tribofatigue_safety_factor: 1.3
    expect:
      endurance_limit_with_friction: 190.941 MPa
      allowable_stress_tribofatigue: 146.877 MPa
      required_diameter_tribofatigue: 30.7679 mm
      frictional_limit_with_bending: 0.835947 MPa
      allowable_frictional_stress_tribofatigue: 0.643036 MPa
      required_area_tribofatigue: 1119.69 mm^2
      allowable_friction_coefficient_tribofatigue: 0.102886
    checks: {tribofatigue_shaft: true, tribofatigue_bearing: true}
  - name: Friction alone exhausts the limit
    given:
      bending_stress: 90 MPa
      frictional_stress: 1.25 MPa
      endurance_limit: 250 MPa
      frictional_limit: 1.0 MPa
      interaction: 1.2
      tribofatigue_safety_factor: 1.3
    expect: {endurance_limit_with_friction: none}
    checks: {tribofatigue_shaft: false, tribofatigue_bearing: false}
  - name: The paper’s ratio 1.12
    given:
      frictional_stress: 0.70710678 MPa
      frictional_limit: 1 MPa
      endurance_limit: 250 MPa
      interaction: 1
      safety_factor: 1.5
      tribofatigue_safety_factor: 1.5
    expect: {diameter_ratio_tribofatigue: 1.1225}
  - name: The paper’s ratio 1.2
    given:
      frictional_stress: 0.70710678 MPa
      frictional_limit: 1 MPa
      endurance_limit: 250 MPa
      interaction: 1.2
      safety_factor: 1.5
      tribofatigue_safety_factor: 1.5
    expect: {diameter_ratio_tribofatigue: 1.2009}
  - name: The paper’s ratio 0.93
    given:
      frictional_stress: 0.70710678 MPa
      frictional_limit: 1 MPa
      endurance_limit: 250 MPa
      interaction: 0.5
      safety_factor: 1.5
      tribofatigue_safety_factor: 1.5
    expect: {diameter_ratio_tribofatigue: 0.9347}
