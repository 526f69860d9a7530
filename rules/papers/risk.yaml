format: 3

method:
  id: risk
  order: 90
  title: Design to an acceptable risk
  purpose: Sizes a shaft and its sliding bearing so that the risk, the probability of failure over that of survival, stays within an allowable value.
  assumptions:
    - Use it to compare designs of a smooth journal and its bearing. Do not take its probability for a forecast of failures.
    - Damage is the sum of the squared stresses, each over its destruction limit, times the interaction parameter.
    - Risk is taken as proportional to damage. The probability of failure that follows rests on this assumption, not on statistics of failures.
  sketch: shaft-bearing
  results:
    - damage
    - allowable_damage
    - risk_index
    - failure_probability_risk
    - allowable_stress_risk
    - required_section_modulus_risk
    - required_diameter_risk
    - section_modulus_ratio_risk
    - allowable_frictional_stress_risk
    - required_area_risk
    - allowable_friction_coefficient_risk
    - friction_ratio_risk
  sizes: [required_diameter_risk, required_area_risk]
  compare:
    diameter: required_diameter_risk
    area: required_area_risk
    friction: allowable_friction_coefficient_risk
    stress: allowable_stress_risk
  headline: [risk_index, failure_probability_risk]
  allows_for: bending and friction; no notch, size or torsion
  differs_because: "It uses no safety factor. Both stresses add to one damage, measured against the destruction limits, and the allowable risk bounds that damage. Here the risk is {risk_index}."
  not_assessed: [yielding, notch-fatigue, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

errata:
  risk-radicands:
    ref: sosnovskiy-makhutov
    text: The radicands of formulas (9), (10), (11) and (13) are garbled in the copy used. They are solved here from formula (6), and agree with (7), (14), (16) and (18).

quantities:
  allowable_risk:
    symbol: "[ρ]"
    label: Allowable risk
    help: The probability of failure over that of survival, up to the critical value 1. Or give the allowable probability of failure.
    group: requirements
    above: 0
    at_most: 1
    input: true
    round: down
    step:
      text: The allowable probability of failure corresponds to the risk
      formula: allowable_failure_probability / (1 - allowable_failure_probability)
      exists_if: allowable_failure_probability <= 0.5
      if_none: A probability of failure above 0.5 lies beyond the critical risk of 1, where no risk is acceptable.
      source: {ref: sosnovskiy-makhutov, formula: "1"}

  risk_coefficient:
    symbol: k_ρ
    label: Risk coefficient
    help: The ratio of risk to damage; 1 unless tests show otherwise.
    group: requirements
    above: 0
    usual: [0.1, 10]
    default: 1

  destruction_limit:
    symbol: σ_d
    unit: MPa
    label: Destruction limit
    help: The normal stress at which the shaft’s material is sure to fail. Or give the bond energy and its coefficient.
    group: material
    above: 0
    usual: [20, 5000]
    input: true
    step:
      text: With the bond energy taken per unit volume, the destruction limit is
      formula: sqrt(bond_energy / normal_energy_coefficient)
      source: {ref: sosnovskiy-makhutov, formula: "10"}

  frictional_destruction_limit:
    symbol: τ_d
    unit: MPa
    label: Frictional destruction limit
    help: The same for the frictional stress. If empty, it follows from the bond energy, or else is half of the destruction limit.
    group: material
    above: 0
    usual: [0.01, 2500]
    input: true
    step:
      - text: With the bond energy taken per unit volume, the frictional destruction limit is
        formula: sqrt(bond_energy / frictional_energy_coefficient)
        source: {ref: sosnovskiy-makhutov, formula: "13"}
      - text: The estimate $a_τ/a_σ$ ≈ 4 gives the frictional destruction limit
        formula: destruction_limit / 2
        rough: true
        source: {ref: sosnovskiy-makhutov, formula: "16"}

  # The paper gives no units. Energy per volume, which is a stress, makes its formula (6) consistent.
  bond_energy:
    symbol: U_0
    unit: MPa
    label: Interatomic bond energy per volume
    help: Per unit volume of the material; 1 MJ/m³ is 1 MPa.
    wrong_unit: The bond energy is taken per unit volume. Divide a value per mole by the molar volume.
    group: material
    above: 0

  normal_energy_coefficient:
    symbol: a_σ
    unit: 1/MPa
    label: Energy coefficient of the normal stress
    help: Times the squared normal stress, it gives the damaging energy per unit volume.
    group: material
    above: 0

  frictional_energy_coefficient:
    symbol: a_τ
    unit: 1/MPa
    label: Energy coefficient of the frictional stress
    help: Times the squared frictional stress, it gives the damaging energy per unit volume.
    group: material
    above: 0

  damage:
    symbol: ω
    label: Damage
    at_least: 0
    step:
      text: Bending and friction together do the damage
      formula: interaction * (bending_stress^2 / destruction_limit^2 + frictional_stress^2 / frictional_destruction_limit^2)
      source: {ref: sosnovskiy-makhutov, formula: "6"}

  allowable_damage:
    symbol: "[ω]"
    label: Allowable damage
    above: 0
    round: down
    step:
      text: The allowable risk admits a damage of
      formula: allowable_risk / risk_coefficient
      source: {ref: sosnovskiy-makhutov, formula: "5"}

  risk_index:
    symbol: ρ
    label: Risk index
    at_least: 0
    step:
      text: The risk of the design is
      formula: risk_coefficient * damage
      source: {ref: sosnovskiy-makhutov, formula: "5", derived: true}

  failure_probability_risk:
    symbol: P_ρ
    label: Probability of failure by risk
    at_least: 0
    at_most: 1
    step:
      text: This risk corresponds to the probability of failure
      formula: risk_index / (1 + risk_index)
      source: {ref: sosnovskiy-makhutov, formula: "1", derived: true}

  allowable_stress_risk:
    symbol: σ_ρ
    unit: MPa
    label: Allowable stress by risk
    above: 0
    round: down
    step:
      text: At the present frictional stress, the allowable risk is reached at the bending stress
      formula: destruction_limit * sqrt(allowable_damage / interaction - frictional_stress^2 / frictional_destruction_limit^2)
      exists_if: allowable_stress_risk > 0
      if_none: Friction alone uses up the allowable risk, so no bending stress is admissible.
      source: {ref: sosnovskiy-makhutov, formula: "7"}

  required_section_modulus_risk:
    symbol: W_ρ
    unit: mm^3
    label: Required section modulus by risk
    round: up
    step:
      text: To stay within this stress, the section needs a modulus of at least
      formula: bending_moment / allowable_stress_risk
      source: {ref: sosnovskiy-makhutov, formula: "9", erratum: risk-radicands}

  required_diameter_risk:
    symbol: d_ρ
    unit: mm
    label: Required diameter by risk
    round: up
    step:
      text: The least diameter for the allowable risk is
      formula: cbrt(32 * bending_moment / (pi * allowable_stress_risk))
      source: {ref: sosnovskiy-makhutov, formula: "10", erratum: risk-radicands}
      holding: the bending moment $M$ and the frictional stress $τ_w$, although a thinner shaft raises the pressure
      special:
        - when: bore_diameter > 0
          formula: cbrt(32 * bending_moment / (pi * allowable_stress_risk * (1 - bore_ratio^4)))
          text: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
          source: derived

  section_modulus_ratio_risk:
    symbol: W_ρ/W_d
    label: Safety factor that the risk implies
    step:
      text: Against the modulus $W_d$ at which the shaft is destroyed, the allowable risk implies the safety factor
      formula: destruction_limit / allowable_stress_risk
      source:
        - {ref: sosnovskiy-makhutov, formula: "15"}
        - {ref: sosnovskiy-makhutov, formula: "16"}

  allowable_frictional_stress_risk:
    symbol: τ_ρ
    unit: MPa
    label: Allowable frictional stress by risk
    above: 0
    round: down
    step:
      text: At the present bending stress, the allowable risk is reached at the frictional stress
      formula: frictional_destruction_limit * sqrt(allowable_damage / interaction - bending_stress^2 / destruction_limit^2)
      exists_if: allowable_frictional_stress_risk > 0
      if_none: Bending alone uses up the allowable risk, so no frictional stress is admissible.
      source: {ref: sosnovskiy-makhutov, formula: "11", erratum: risk-radicands}

  required_area_risk:
    symbol: A_ρ
    unit: mm^2
    label: Required contact area by risk
    round: up
    step:
      text: The least contact area for the allowable risk is
      formula: friction_force / allowable_frictional_stress_risk
      source: {ref: sosnovskiy-makhutov, formula: "13", erratum: risk-radicands}
      holding: the friction force $F_S$ and the bending stress $σ$

  allowable_friction_coefficient_risk:
    symbol: f_ρ
    label: Allowable friction coefficient by risk
    round: down
    step:
      text: At the present pressure the friction coefficient may be at most
      formula: allowable_frictional_stress_risk / contact_pressure
      if_unbounded: Without pressure, any friction coefficient is admissible.
      source: {ref: sosnovskiy-makhutov, formula: "14"}

  friction_ratio_risk:
    symbol: f_ρ/f_d
    label: Relative friction coefficient by risk
    step:
      text: As a share of the coefficient $f_d$ at which friction destroys the surface, this is
      formula: allowable_frictional_stress_risk / frictional_destruction_limit
      source:
        - {ref: sosnovskiy-makhutov, formula: "17"}
        - {ref: sosnovskiy-makhutov, formula: "18"}

  # These two only name the curves of the figures.
  bending_stress_ratio_risk:
    symbol: σ/σ_d
    label: Bending stress over its destruction limit
    step:
      formula: bending_stress / destruction_limit
      source: derived

  frictional_stress_ratio_risk:
    symbol: τ_w/τ_d
    label: Frictional stress over its destruction limit
    step:
      formula: frictional_stress / frictional_destruction_limit
      source: derived

checks:
  risk:
    label: Acceptable risk
    require: damage <= allowable_damage
    source: {ref: sosnovskiy-makhutov, formula: "5"}
    covers: [fatigue, wear]
    remedies:
      - a shaft diameter of at least {required_diameter_risk}
      - a contact area of at least {required_area_risk}
      - a friction coefficient of at most {allowable_friction_coefficient_risk}

notes:
  - when: risk_index > 1
    warning: true
    text: The risk, {risk_index}, is above the critical value 1, at which failure is as likely as survival.
    source: {ref: sosnovskiy-makhutov, formula: "3"}
  - when: allowable_damage > 1
    warning: true
    text: The allowable damage, {allowable_damage}, is above 1, so the check would pass a design beyond its limit state. Review the risk coefficient $k_ρ$.
    source: derived

figures:
  operative-characteristic:
    caption: The operative characteristic of risk, on a logarithmic and on a linear scale
    panels:
      - x:
          label: Risk $ρ$
          formula: risk_index
          scale: log
          range: [0.001, 1]
        y:
          label: Probability
          formula: failure_probability_risk
          range: [0, 1]
        curves:
          - label: Failure $P$
            over: ["min(1e-6, max(risk_index, 1e-15), allowable_risk) / 10", "max(10, 10 * risk_index)"]
            spacing: log
            set: {risk_index: t}
          - label: Survival $Q$
            over: ["min(1e-6, max(risk_index, 1e-15), allowable_risk) / 10", "max(10, 10 * risk_index)"]
            spacing: log
            set: {risk_index: t}
            y: 1 - failure_probability_risk
            stroke: dash-dotted
        marks:
          - label: Risk of the design $ρ$
            x: risk_index
          - label: Allowable risk $[ρ]$
            x: allowable_risk
            stroke: dashed
          - label: Critical risk 1
            x: 1
            y: 0.5
          - label: “Golden” risk 0.618 at $P$ = 0.382
            x: 0.618
            y: 0.382
      - x:
          label: Risk $ρ$
          formula: risk_index
          range: [0, 1]
        y:
          label: Probability
          formula: failure_probability_risk
          range: [0, 1]
        curves:
          - label: Failure $P$
            over: [0, "max(1, 2 * risk_index)"]
            set: {risk_index: t}
          - label: Survival $Q$
            over: [0, "max(1, 2 * risk_index)"]
            set: {risk_index: t}
            y: 1 - failure_probability_risk
            stroke: dash-dotted
        marks:
          - label: Risk of the design $ρ$
            x: risk_index
          - label: Allowable risk $[ρ]$
            x: allowable_risk
            stroke: dashed
          - label: Critical risk 1
            x: 1
            y: 0.5
          - label: “Golden” risk 0.618 at $P$ = 0.382
            x: 0.618
            y: 0.382
  section-modulus:
    caption: The safety factor $W_ρ/W_d$ against the allowable risk, the frictional stress and the interaction parameter
    panels:
      - x:
          label: $[ρ]$
          formula: allowable_risk
          scale: log
          range: [0.01, 1]
        y:
          label: $W_ρ/W_d$
          formula: section_modulus_ratio_risk
          scale: log
          range: [1, 10]
        curves:
          - over: ["min(0.001, allowable_risk / 10)", 1]
            spacing: log
            set:
              allowable_risk: t
              frictional_stress: frictional_stress_ratio_risk * frictional_destruction_limit
            each:
              - frictional_stress_ratio_risk: frictional_stress_ratio_risk
              - frictional_stress_ratio_risk: 0
              - frictional_stress_ratio_risk: 0.3
              - frictional_stress_ratio_risk: 0.6
      - x:
          label: $τ_w/τ_d$
          formula: frictional_stress_ratio_risk
          range: [0, 1]
        y:
          label: $W_ρ/W_d$
          formula: section_modulus_ratio_risk
          scale: log
          range: [1, 10]
        curves:
          - over: [0, sqrt(allowable_damage / interaction)]
            set:
              frictional_stress: t * frictional_destruction_limit
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1
      - x:
          label: $Λ_{σ/τ}$
          formula: interaction
          range: [0, 2]
        y:
          label: $W_ρ/W_d$
          formula: section_modulus_ratio_risk
          scale: log
          range: [1, 10]
        curves:
          - over: ["min(0.02, interaction)", "max(5, 2 * interaction)"]
            spacing: log
            set: {interaction: t}
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1
  friction-coefficient:
    caption: The relative friction coefficient $f_ρ/f_d$ against the allowable risk, the bending stress and the interaction parameter
    panels:
      - x:
          label: $[ρ]$
          formula: allowable_risk
          scale: log
          range: [0.01, 1]
        y:
          label: $f_ρ/f_d$
          formula: friction_ratio_risk
          range: [0, 1]
        curves:
          - over: ["min(0.001, allowable_risk / 10)", 1]
            spacing: log
            set:
              allowable_risk: t
              bending_stress: bending_stress_ratio_risk * destruction_limit
            each:
              - bending_stress_ratio_risk: bending_stress_ratio_risk
              - bending_stress_ratio_risk: 0
              - bending_stress_ratio_risk: 0.3
              - bending_stress_ratio_risk: 0.6
      - x:
          label: $σ/σ_d$
          formula: bending_stress_ratio_risk
          range: [0, 1]
        y:
          label: $f_ρ/f_d$
          formula: friction_ratio_risk
          range: [0, 1]
        curves:
          - over: [0, sqrt(allowable_damage / interaction)]
            set:
              bending_stress: t * destruction_limit
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1
      - x:
          label: $Λ_{σ/τ}$
          formula: interaction
          range: [0, 2]
        y:
          label: $f_ρ/f_d$
          formula: friction_ratio_risk
          range: [0, 1]
        curves:
          - over: ["min(0.02, interaction)", "max(5, 2 * interaction)"]
            spacing: log
            set: {interaction: t}
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1

examples:
  - given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      normal_force: 9000 N
      bearing_length: 40 mm
      friction_coefficient: 0.08
      interaction: 1.2
      allowable_risk: 0.1
      destruction_limit: 400 MPa
      frictional_destruction_limit: 4 MPa
    expect:
      damage: 0.0818087
      risk_index: 0.0818087
      failure_probability_risk: 0.0756222
      allowable_stress_risk: 104.083 MPa
      required_diameter_risk: 34.5109 mm
      section_modulus_ratio_risk: 3.84308
      allowable_frictional_stress_risk: 0.701819 MPa
      required_area_risk: 1025.90 mm^2
      allowable_friction_coefficient_risk: 0.112291
      friction_ratio_risk: 0.175455
    checks: {risk: true}
  - name: From the bond energy and the allowable probability of failure
    given:
      bond_energy: 1600 MJ/m^3
      normal_energy_coefficient: 0.01 1/MPa
      frictional_energy_coefficient: 100 1/MPa
      allowable_failure_probability: 0.2
    expect: {destruction_limit: 400.000 MPa, frictional_destruction_limit: 4.00000 MPa, allowable_risk: 0.250000}
  - name: Without data for friction
    given: {destruction_limit: 400 MPa}
    expect: {frictional_destruction_limit: 200.000 MPa}
  - name: Friction alone uses up the risk
    given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      frictional_stress: 1.25 MPa
      interaction: 1.2
      allowable_risk: 0.1
      destruction_limit: 400 MPa
      frictional_destruction_limit: 4 MPa
    expect: {allowable_stress_risk: none, required_diameter_risk: none}
    checks: {risk: false}
