format: 3

method:
  id: yielding
  order: 43
  title: Yielding under the peak load
  purpose: The margin of a shaft against yielding under the greatest bending moment, axial force and torque together.
  assumptions:
    - Use it beside a check of fatigue, for starts, jams and steady torques. It is not for cast iron or another brittle material.
    - The section is round, solid or hollow, and all loads reach their peaks together.
    - The material is ductile, so the stresses are nominal, without a notch factor. The limit is the first yield at the surface.
  sketch: notched-shaft
  results:
    - peak_bending_stress
    - peak_axial_stress
    - peak_torsional_stress
    - equivalent_peak_stress
    - yield_strength_at_size
    - safety_against_yield
  headline: [safety_against_yield]
  sizes: [required_diameter_yielding]
  compare:
    diameter: required_diameter_yielding
  allows_for: the peak load, size and torsion; no notch
  not_assessed: [fatigue, buckling, stiffness, critical-speed, corrosion]

quantities:
  peak_load_factor:
    symbol: k
    label: Peak load factor
    help: The greatest load, as in a start or a jam, over the working load.
    group: loads
    at_least: 1
    usual: [1, 10]
    default: 1

  yield_safety_factor:
    symbol: n_S
    label: Required safety factor against yielding
    help: The required margin under the peak load.
    group: requirements
    above: 0
    usual: [1, 5]
    default: 1.5

  peak_bending_stress:
    symbol: σ_{b,max}
    unit: MPa
    label: Peak bending stress
    at_least: 0
    step:
      text: Under the peak load the bending stress is
      formula: peak_load_factor * bending_stress
      source: derived

  peak_axial_stress:
    symbol: σ_{ax,max}
    unit: MPa
    label: Peak axial stress
    at_least: 0
    step:
      text: The axial stress, in tension or compression alike, is
      formula: peak_load_factor * abs(mean_normal_stress)
      source: derived

  peak_torsional_stress:
    symbol: τ_{max}
    unit: MPa
    label: Peak torsional stress
    at_least: 0
    step:
      - text: The torsional stress at the top of its cycle is
        formula: peak_load_factor * (torsion_amplitude + torsion_mean)
        source: derived
      - text: No torque is given, so the torsional stress is taken as
        formula: 0 [MPa]
        rough: true
        source: derived
        notes:
          - warning: true
            text: No torque is given, so yielding is checked without torsion. Give the torque, or 0 for an axle.

  equivalent_peak_stress:
    symbol: σ_{eq}
    unit: MPa
    label: Equivalent peak stress
    at_least: 0
    step:
      text: By the distortion energy, these stresses are equivalent to a tension of
      formula: sqrt((peak_bending_stress + peak_axial_stress)^2 + 3 * peak_torsional_stress^2)
      source: derived

  safety_against_yield:
    symbol: s_S
    label: Safety factor against yielding
    above: 0
    step:
      text: The safety factor against yielding is
      formula: yield_strength_at_size / equivalent_peak_stress
      source: derived
      if_unbounded: Nothing loads the section, so it cannot yield.

  required_diameter_yielding:
    symbol: d_S
    unit: mm
    label: Required diameter by yielding
    round: up
    step:
      text: The least diameter that keeps the required margin against yielding is
      formula: shaft_diameter * cbrt(yield_safety_factor / safety_against_yield)
      source: derived
      holding: the loads and the yield strength $σ_{Sd}$; all stresses go as 1/$d^3$, with any bore in proportion

  required_yield_strength:
    symbol: "[σ_S]"
    unit: MPa
    label: Required yield strength
    round: up
    step:
      text: At the present diameter the specimen needs a yield strength of at least
      formula: yield_strength * yield_safety_factor / safety_against_yield
      source: derived

checks:
  yielding:
    label: Yielding of the shaft
    require: safety_against_yield >= yield_safety_factor
    source: derived
    covers: [yielding]
    remedies:
      - a shaft diameter of at least {required_diameter_yielding}, if the yield strength stays the same and every stress falls as the cube of the diameter
      - a material of the same kind with a yield strength of at least {required_yield_strength}

examples:
  - name: The shaft of the method `shaft`
    given: {bending_moment: 420 N*m, torque: 300 N*m, shaft_diameter: 36 mm, yield_strength: 355 MPa}
    expect: {safety_against_yield: 3.29253}
    checks: {yielding: true}
  - name: A steady torque that does not fatigue the shaft, but makes it yield
    given: {bending_moment: 300 N*m, torque: 14000 N*m, torque_ratio: 1, shaft_diameter: 50 mm, yield_strength: 900 MPa}
    expect: {peak_torsional_stress: 570.4 MPa, safety_against_yield: 0.9107}
    checks: {yielding: false}
  - name: No load
    given: {bending_moment: 0 N*m, torque: 0 N*m, shaft_diameter: 36 mm, yield_strength: 355 MPa}
    expect: {safety_against_yield: unbounded}
    checks: {yielding: true}
