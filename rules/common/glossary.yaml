# The quantities and steps that several methods share. A method’s own stand in its file.
format: 3

groups:
  loads: Loads
  geometry: Dimensions
  material: Material properties
  friction: Friction and interaction
  service: Service
  variation: Variation
  requirements: Requirements

quantities:
  bending_moment:
    symbol: M
    unit: N*m
    label: Bending moment
    help: The amplitude at the checked section, without a sign; under varying load, the largest.
    group: loads
    at_least: 0
    input: true

  torque:
    symbol: T
    unit: N*m
    label: Torque
    help: The peak of the cycle, without a sign; 0 for an axle.
    group: loads
    at_least: 0

  normal_force:
    symbol: F_N
    unit: N
    label: Normal force
    help: The radial force that presses the shaft against the bearing or the roller.
    group: loads
    at_least: 0

  shaft_diameter:
    symbol: d
    unit: mm
    label: Shaft diameter
    help: The outer diameter of a round shaft, at the checked section.
    group: geometry
    above: 0
    usual: [2, 1000]

  bore_diameter:
    symbol: d_i
    unit: mm
    label: Bore of the shaft
    help: The inner diameter of a hollow shaft; 0 for a solid one.
    group: geometry
    at_least: 0
    default: 0

  outer_diameter:
    symbol: D
    unit: mm
    label: Diameter beside the notch
    help: The larger diameter. A shoulder or a groove needs it.
    group: geometry
    above: 0
    usual: [2, 1200]

  bearing_length:
    symbol: l
    unit: mm
    label: Bearing length
    help: The length of the sliding contact along the shaft.
    group: geometry
    above: 0
    usual: [1, 2000]

  endurance_limit:
    symbol: σ_{-1}
    unit: MPa
    label: Endurance limit in bending
    help: For a fully reversed cycle, without friction.
    group: material
    above: 0
    usual: [20, 1500]
    input: true

  frictional_limit:
    symbol: τ_f
    unit: MPa
    label: Frictional fatigue limit
    help: The frictional stress that the bearing’s material endures in this pair, without bending.
    group: material
    above: 0
    usual: [0.01, 500]

  friction_coefficient:
    symbol: f
    label: Friction coefficient
    help: Of sliding, with the lubricant used in service.
    group: friction
    at_least: 0
    usual: [0, 1]

  interaction:
    symbol: Λ_{σ/τ}
    label: Damage interaction parameter
    help: Of bending and sliding friction, from tests. Above 1 for softening, below 1 for hardening.
    group: friction
    above: 0
    usual: [0.1, 10]
    aliases: [Λ]
    input: true

  service_time:
    symbol: t
    unit: h
    label: Service time
    help: The running time required, without standstill.
    if_cases_differ: The cases differ in their service time. Cases are alternatives, and each must last its own whole time; their damage is not added up. For levels that follow one another in one life, use the table duty.
    group: service
    above: 0

  safety_factor:
    symbol: n
    label: Safety factor
    help: The required margin of strength in the traditional calculation.
    group: requirements
    above: 0
    usual: [1, 5]

  target_reliability:
    symbol: γ
    label: Required reliability
    help: The probability of survival, as a fraction or with the unit %.
    group: requirements
    above: 0
    below: 1
    usual: [0.5, 1]

  allowable_failure_probability:
    symbol: "[P]"
    label: Allowable probability of failure
    help: The probability of failure, not of survival, as a fraction or with the unit %.
    group: requirements
    above: 0
    below: 1
    usual: [0, 0.5]

  torque_ratio:
    symbol: R
    label: Torque ratio
    help: "The least torque over the peak: 0 pulsating, 1 steady, −1 reversed."
    group: loads
    at_least: -1
    at_most: 1
    default: 0

  mean_normal_stress:
    symbol: σ_m
    unit: MPa
    label: Mean normal stress
    help: From a steady axial force; positive in tension.
    group: loads
    usual: [-1500, 1500]
    default: 0

  torsional_endurance_limit:
    symbol: τ_{-1}
    unit: MPa
    label: Endurance limit in torsion
    help: For a fully reversed cycle.
    group: material
    above: 0
    usual: [10, 1000]
    input: true

  shaft_elastic_modulus:
    symbol: E_1
    unit: MPa
    label: Elastic modulus of the shaft
    help: Young’s modulus of its material.
    group: material
    above: 0
    usual: [500, 700000]

  rotation_speed:
    symbol: n_r
    unit: 1/min
    label: Rotation speed
    help: Each turn is one load cycle.
    group: service
    above: 0
    usual: [0.01, 200000]

  required_cycles:
    symbol: N_R
    label: Required number of cycles
    help: Of all load levels together. Or give the rotation speed and the service time.
    group: service
    above: 0
    usual: [1e3, 1e12]
    input: true
    step:
      text: Each turn is one load cycle, so the required number of cycles is
      formula: rotation_speed * service_time
      source: derived

  knee_cycles:
    symbol: N_G
    label: Cycles at the knee of the fatigue curve
    help: The life at which the curve reaches the endurance limit.
    group: material
    above: 0
    usual: [1e5, 1e9]

  fatigue_exponent:
    symbol: m
    label: Exponent of the fatigue curve
    help: The life is inversely proportional to the stress raised to this power.
    group: material
    above: 0
    at_most: 100
    usual: [3, 30]
    input: true

  bore_ratio:
    symbol: c_i
    label: Bore over diameter
    at_least: 0
    below: 1
    needed_when: bore_diameter > 0
    step:
      text: The shaft is hollow, and its bore relative to its diameter is
      formula: bore_diameter / shaft_diameter
      source: derived
      refusals:
        - when: bore_diameter >= shaft_diameter
          cells: [bore_diameter, shaft_diameter]
          text: The bore, {bore_diameter}, leaves no wall in a shaft of {shaft_diameter}. Correct one of them.
      notes:
        - when: bore_ratio > 0.7
          warning: true
          cells: [bore_diameter]
          text: The bore, {bore_diameter}, is above 0.7 of the diameter. Notch factors are those of a solid shaft, and may be too low for so thin a wall.

  section_modulus:
    symbol: W
    unit: mm^3
    label: Section modulus
    above: 0
    step:
      text: The section modulus of a solid round shaft in bending is
      formula: pi * shaft_diameter^3 / 32
      source: derived
      special:
        - when: bore_diameter > 0
          formula: pi * shaft_diameter^3 * (1 - bore_ratio^4) / 32
          text: The section modulus of a hollow round shaft in bending is

  bending_stress:
    symbol: σ
    unit: MPa
    label: Bending stress amplitude
    at_least: 0
    step:
      text: The stress amplitude at the surface of the shaft is
      formula: bending_moment / section_modulus
      source: derived

  torsion_amplitude:
    symbol: τ_a
    unit: MPa
    label: Torsional stress amplitude
    at_least: 0
    step:
      text: The polar section modulus is 2$W$, so the amplitude of the torsional stress is
      formula: (1 - torque_ratio) / 2 * (torque / (2 * section_modulus))
      source: derived

  torsion_mean:
    symbol: τ_m
    unit: MPa
    label: Mean torsional stress
    at_least: 0
    step:
      text: The mean torsional stress of the cycle is
      formula: (1 + torque_ratio) / 2 * (torque / (2 * section_modulus))
      source: derived

  contact_area:
    symbol: A_a
    unit: mm^2
    label: Nominal contact area
    above: 0
    step:
      text: The nominal contact area is the projected area of the bearing
      formula: shaft_diameter * bearing_length
      source: derived

  contact_pressure:
    symbol: p_a
    unit: MPa
    label: Contact pressure
    help: The mean pressure on the projected area of the bearing.
    group: loads
    at_least: 0
    step:
      text: The mean pressure on the contact area is
      formula: normal_force / contact_area
      source: derived

  friction_force:
    symbol: F_S
    unit: N
    label: Friction force
    at_least: 0
    step:
      text: The friction force in the bearing is
      formula: friction_coefficient * normal_force
      source: derived

  frictional_stress:
    symbol: τ_w
    unit: MPa
    label: Frictional stress
    at_least: 0
    step:
      text: Friction loads the surfaces with the stress
      formula: friction_coefficient * contact_pressure
      source: {ref: tyurin-malyk, formula: "2"}

  reliability_quantile:
    symbol: z
    label: Quantile of the required reliability
    step:
      text: The required reliability has the normal quantile
      formula: Phi_inv(target_reliability)
      source: {ref: chibukhchyan, formula: "1"}

examples:
  - given: {bending_moment: 420 N*m, shaft_diameter: 36 mm}
    expect: {section_modulus: 4580.44 mm^3, bending_stress: 91.6942 MPa}
  - given: {normal_force: 9000 N, shaft_diameter: 36 mm, bearing_length: 40 mm, friction_coefficient: 0.08}
    expect:
      contact_area: 1440.00 mm^2
      contact_pressure: 6.25000 MPa
      friction_force: 720.000 N
      frictional_stress: 0.500000 MPa
  - name: A hollow shaft, π·(70⁴ − 40⁴)/(32·70)
    given: {shaft_diameter: 70 mm, bore_diameter: 40 mm}
    expect: {section_modulus: 30083.6 mm^3}
