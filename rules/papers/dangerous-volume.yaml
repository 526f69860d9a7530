format: 3

method:
  id: dangerous-volume
  order: 80
  title: Probability of failure by the dangerous volume
  purpose: The probability that the shaft or its contact fails. Failure is possible only where the stress exceeds the lower bound of its limit’s scatter.
  assumptions:
    - Use it to carry tests of specimens over to another size. It is not for a hollow or notched shaft.
    - The source gives only the principle. The formulas are derived as a Weibull weakest-link model, and its parameters must come from tests.
    - A solid round shaft rotates under a moment that is the same all along its working length. The contact is evenly loaded, and the loads do not scatter.
  sketch: shaft-bearing
  results:
    - bending_stress
    - frictional_stress
    - dangerous_volume
    - volume_hazard
    - surface_hazard
    - failure_probability_volume
  headline: [failure_probability_volume]
  allows_for: bending and friction; no notch, size or torsion
  not_assessed: [yielding, notch-fatigue, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

quantities:
  working_length:
    symbol: L
    unit: mm
    label: Working length of the shaft
    help: The length over which the full bending moment acts.
    group: geometry
    above: 0
    usual: [1, 20000]

  endurance_threshold:
    symbol: σ_{min}
    unit: MPa
    label: Lower bound of the endurance limit
    help: "The threshold of its Weibull law: no lower stress does damage."
    group: variation
    at_least: 0
    usual: [0, 1500]

  endurance_scale:
    symbol: σ_w
    unit: MPa
    label: Scale parameter of the endurance limit
    help: In its Weibull law, the excess over the lower bound at which 63 % of evenly stressed reference volumes fail.
    group: variation
    above: 0
    usual: [1, 3000]

  endurance_shape:
    symbol: m_V
    label: Shape parameter of the endurance limit
    help: Of its Weibull law. The larger it is, the less the limit scatters.
    group: variation
    above: 0
    at_most: 200
    usual: [1, 60]

  reference_volume:
    symbol: V_{ref}
    unit: mm^3
    label: Reference volume
    help: The evenly stressed volume that the Weibull law refers to.
    group: variation
    above: 0

  frictional_threshold:
    symbol: τ_{min}
    unit: MPa
    label: Lower bound of the frictional fatigue limit
    help: "The threshold of its Weibull law: no lower stress does damage."
    group: variation
    at_least: 0
    usual: [0, 500]

  frictional_scale:
    symbol: τ_s
    unit: MPa
    label: Scale parameter of the frictional fatigue limit
    help: In its Weibull law, the excess over the lower bound at which 63 % of reference areas fail.
    group: variation
    above: 0
    usual: [0.001, 1000]

  frictional_shape:
    symbol: m_S
    label: Shape parameter of the frictional fatigue limit
    help: Of its Weibull law. The larger it is, the less the limit scatters.
    group: variation
    above: 0
    at_most: 200
    usual: [1, 60]

  reference_area:
    symbol: A_{ref}
    unit: mm^2
    label: Reference area
    help: The contact area that the Weibull law refers to.
    group: variation
    above: 0

  working_volume:
    symbol: V
    unit: mm^3
    label: Working volume of the shaft
    above: 0
    step:
      text: The volume of the shaft over its working length is
      formula: pi * shaft_diameter^2 * working_length / 4
      source: derived

  safe_core_ratio:
    symbol: x
    label: Relative diameter of the undamaged core
    at_least: 0
    at_most: 1
    step:
      text: The stress falls linearly towards the axis, and stays below the lower bound in a core of relative diameter
      formula: endurance_threshold / bending_stress
      source: derived
      special:
        - when: bending_stress <= endurance_threshold
          formula: 1
          text: The stress nowhere exceeds the lower bound, so the undamaged core is the whole section

  dangerous_volume:
    symbol: V_{Pγ}
    unit: mm^3
    label: Dangerous volume
    at_least: 0
    step:
      text: As the shaft rotates, the dangerous volume is the ring around this core
      formula: working_volume * (1 - safe_core_ratio^2)
      source: derived

  stress_gradient_factor:
    symbol: k_V
    label: Stress gradient factor
    at_least: 0
    at_most: 1
    step:
      text: Integration over the ring gives this share of the hazard that the surface stress would cause in the whole volume
      formula: 2 * (1 - safe_core_ratio) * (safe_core_ratio / (endurance_shape + 1) + (1 - safe_core_ratio) / (endurance_shape + 2))
      source: derived

  volume_hazard:
    symbol: H_V
    label: Hazard of the shaft’s volume
    at_least: 0
    step:
      text: By the Weibull law the hazard of the shaft’s volume is
      formula: stress_gradient_factor * working_volume / reference_volume * (max(bending_stress - endurance_threshold, 0) / endurance_scale)^endurance_shape
      source: derived

  surface_hazard:
    symbol: H_S
    label: Hazard of the contact surface
    at_least: 0
    step:
      text: Likewise the hazard of the evenly loaded contact is
      formula: contact_area / reference_area * (max(frictional_stress - frictional_threshold, 0) / frictional_scale)^frictional_shape
      source: derived

  system_hazard:
    symbol: H
    label: Hazard of the system
    at_least: 0
    step:
      text: With the interaction of the two kinds of damage, the hazard of the system is
      formula: interaction * (volume_hazard + surface_hazard)
      source: derived

  failure_probability_volume:
    symbol: P_V
    label: Probability of failure by the dangerous volume
    at_least: 0
    at_most: 1
    step:
      text: The system fails at its weakest link, with the probability
      formula: 1 - exp(-system_hazard)
      source: derived
      special:
        - when: system_hazard == 0
          formula: 0
          text: Neither stress exceeds its lower bound, so in this model failure is impossible
        - when: system_hazard < 1e-5
          formula: system_hazard * (1 - system_hazard / 2)
          text: For so small a hazard the probability of failure 1 − exp(−$H$) is taken from its series, which loses no digits

checks:
  dangerous_volume:
    label: Probability of failure of the system
    require: failure_probability_volume <= allowable_failure_probability
    source: {ref: pleshkunov-dzhus, formula: "18"}
    covers: [fatigue, wear]
    remedies:
      - stresses nearer to their lower bounds, $σ$ to {endurance_threshold} and $τ_w$ to {frictional_threshold}, at which the probability is zero

refusals:
  - when: bore_diameter > 0
    cells: [bore_diameter]
    text: The dangerous volume is derived for a solid shaft, and this one has a bore of {bore_diameter}. Leave this method out.

examples:
  - given:
      bending_moment: 420 N*m
      normal_force: 9000 N
      shaft_diameter: 36 mm
      bearing_length: 40 mm
      friction_coefficient: 0.08
      interaction: 1.2
      working_length: 40 mm
      endurance_threshold: 80 MPa
      endurance_scale: 120 MPa
      endurance_shape: 3
      reference_volume: 2000 mm^3
      frictional_threshold: 0.4 MPa
      frictional_scale: 0.8 MPa
      frictional_shape: 4
      reference_area: 100 mm^2
      allowable_failure_probability: 0.01
    expect: {dangerous_volume: 9722.94 mm^3, failure_probability_volume: 0.00560789}
    checks: {dangerous_volume: true}
