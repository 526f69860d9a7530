format: 3

method:
  id: shaft
  order: 40
  title: Bending with torsion at a notch
  purpose: The fatigue safety factor of a shaft at a fillet, groove or keyway, under bending and torsion together.
  assumptions:
    - Use it for an unlimited life under constant amplitudes. It is not for a limited life, or for a journal that rubs.
    - The section is round, solid or hollow. The endurance limits are medians for smooth specimens; the notch and the size enter through their factors.
    - The amplitudes and the mean stresses grow in proportion.
    - The notch and size factors are either typed, or found from the kind of notch, its dimensions and the steel, after GOST 25.504.
  sketch: notched-shaft
  results:
    - bending_stress
    - torsion_amplitude
    - torsion_mean
    - fatigue_reduction_bending
    - safety_factor_bending
    - fatigue_reduction_torsion
    - safety_factor_torsion
    - median_safety_factor
  sizes: [required_diameter_shaft]
  compare:
    diameter: required_diameter_shaft
  headline: [median_safety_factor]
  allows_for: notch, size and torsion; no friction
  also_checks: [yielding]
  not_assessed: [yielding, hub-joint, stiffness, critical-speed, corrosion]

quantities:
  concentration_factor_bending:
    symbol: K_σ
    label: Stress concentration factor in bending
    help: The effective factor in fatigue; 1 for a smooth shaft. Or give the kind of notch and the steel.
    group: geometry
    above: 0
    usual: [1, 6]

  size_factor_bending:
    symbol: ε_σ
    label: Size factor in bending
    help: The endurance limit at the shaft’s size over that of the specimen.
    group: geometry
    above: 0
    usual: [0.3, 1]

  mean_sensitivity_bending:
    symbol: ψ_σ
    label: Sensitivity to mean stress in bending
    help: The amplitude lost for each unit of mean stress. Or give the ultimate strength.
    group: material
    at_least: 0
    at_most: 1
    usual: [0, 0.6]
    input: true
    rare: true

  concentration_factor_torsion:
    symbol: K_τ
    label: Stress concentration factor in torsion
    help: The effective factor in fatigue; 1 for a smooth shaft. Or give the kind of notch and the steel.
    group: geometry
    above: 0
    usual: [1, 6]

  size_factor_torsion:
    symbol: ε_τ
    label: Size factor in torsion
    help: The endurance limit at the shaft’s size over that of the specimen.
    group: geometry
    above: 0
    usual: [0.3, 1]

  mean_sensitivity_torsion:
    symbol: ψ_τ
    label: Sensitivity to mean stress in torsion
    help: The amplitude lost for each unit of mean stress. Or give the ultimate strength.
    group: material
    at_least: 0
    at_most: 1
    usual: [0, 0.6]
    input: true
    rare: true

  safety_factor_bending:
    symbol: s_σ
    label: Safety factor in bending
    above: 0
    # The first alternative has the typed notch and size factors, the second those from geometry.
    step:
      - text: Under the normal stresses alone the safety factor is
        formula: endurance_limit / (bending_stress * concentration_factor_bending / size_factor_bending + mean_sensitivity_bending * mean_normal_stress)
        source: {ref: chibukhchyan, formula: "5", erratum: notch-factors}
        special:
          # The full formula would turn negative under a large compression.
          - when: mean_normal_stress < 0
            formula: endurance_limit / (bending_stress * concentration_factor_bending / size_factor_bending)
            text: No credit is taken for a compressive mean stress, so under the normal stresses alone the safety factor is
            source: {ref: chibukhchyan, formula: "5", derived: true, erratum: notch-factors}
        if_unbounded: No normal stress fatigues the section.
      - text: Under the normal stresses alone the safety factor is
        formula: blank_size_factor * endurance_limit / (fatigue_reduction_bending * bending_stress + mean_sensitivity_bending * mean_normal_stress)
        source:
          - {ref: chibukhchyan, formula: "5", erratum: notch-factors}
          - {ref: gost-25-504, formula: "3"}
        special:
          - when: mean_normal_stress < 0
            formula: blank_size_factor * endurance_limit / (fatigue_reduction_bending * bending_stress)
            text: No credit is taken for a compressive mean stress, so under the normal stresses alone the safety factor is
            source: {ref: chibukhchyan, formula: "5", derived: true, erratum: notch-factors}
        if_unbounded: No normal stress fatigues the section.

  safety_factor_torsion:
    symbol: s_τ
    label: Safety factor in torsion
    above: 0
    step:
      - text: Under torsion alone the safety factor is
        formula: torsional_endurance_limit / (torsion_amplitude * concentration_factor_torsion / size_factor_torsion + mean_sensitivity_torsion * torsion_mean)
        source: {ref: chibukhchyan, formula: "5", erratum: notch-factors}
        if_unbounded: No torsional stress fatigues the section.
      - text: Under torsion alone the safety factor is
        formula: blank_size_factor * torsional_endurance_limit / (fatigue_reduction_torsion * torsion_amplitude + mean_sensitivity_torsion * torsion_mean)
        source:
          - {ref: chibukhchyan, formula: "5", erratum: notch-factors}
          - {ref: gost-25-504, formula: "6"}
        if_unbounded: No torsional stress fatigues the section.

  median_safety_factor:
    symbol: s
    label: Median safety factor
    help: "The margin that the part has: its median limit over its median stress."
    group: material
    above: 0
    usual: [0.5, 20]
    step:
      - text: Under bending and torsion together the safety factor is
        formula: safety_factor_bending * safety_factor_torsion / sqrt(safety_factor_bending^2 + safety_factor_torsion^2)
        source: {ref: chibukhchyan, formula: "4"}
        special:
          - when: 1 / safety_factor_torsion == 0
            formula: safety_factor_bending
            text: Torsion sets no bound, so the safety factor is that in bending
            source: {ref: chibukhchyan, formula: "4", derived: true}
          - when: 1 / safety_factor_bending == 0
            formula: safety_factor_torsion
            text: Bending sets no bound, so the safety factor is that in torsion
            source: {ref: chibukhchyan, formula: "4", derived: true}
        if_unbounded: No load fatigues the shaft.
      - text: An axle carries no torque, so its safety factor is that in bending
        formula: safety_factor_bending
        shortcut: true
        exists_if: torque == 0
        if_none: A torque cannot be assessed without the data on torsion.
        if_unbounded: No load fatigues the shaft.
        source: {ref: chibukhchyan, formula: "4", derived: true}

  allowable_load_factor:
    symbol: k_s
    label: Allowable multiple of the loads
    round: down
    step:
      text: The required margin is kept while all loads together are multiplied by at most
      formula: median_safety_factor / safety_factor
      source: derived
      if_unbounded: No load fatigues the shaft.

  required_diameter_shaft:
    symbol: d_K
    unit: mm
    label: Required diameter at the notch
    round: up
    step:
      text: The least diameter that keeps the required margin is
      formula: shaft_diameter * cbrt(safety_factor / median_safety_factor)
      source: derived
      holding: the loads and the notch and size factors; all stresses go as 1/$d^3$, with any bore in proportion

checks:
  shaft:
    label: Fatigue strength at the notch
    require: median_safety_factor >= safety_factor
    source: {ref: chibukhchyan, formula: "3"}
    covers: [fatigue, notch-fatigue]
    remedies:
      - a shaft diameter of at least {required_diameter_shaft}, with the same notch and size factors
      - all stresses brought down to {allowable_load_factor} of their present values by lower loads

notes:
  # A steady stress hardly counts in fatigue, so the margin s alone can hide that the shaft yields.
  - when: >-
      not given(yield_strength) and not given(yield_strength_at_size)
      and (bending_stress + abs(mean_normal_stress))^2 + 3 * (torsion_amplitude + torsion_mean)^2 > endurance_limit^2
    warning: true
    text: The steady and alternating stresses together exceed the endurance limit, {endurance_limit}, so the shaft may yield whatever its margin in fatigue. Give the yield strength to have this checked.
    source: derived
  - when: safety_factor < 1.5
    text: "The chosen $n$ = {safety_factor} is below the usual values of traditional practice for shafts: 1.5–3.0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: safety_factor >= 1.5 and safety_factor <= 3
    text: "The chosen $n$ = {safety_factor} is among the usual values of traditional practice for shafts: 1.5–3.0."
    source: {ref: chibukhchyan, formula: "3"}
  - when: safety_factor > 3
    text: "The chosen $n$ = {safety_factor} is above the usual values of traditional practice for shafts: 1.5–3.0."
    source: {ref: chibukhchyan, formula: "3"}

errata:
  notch-factors:
    ref: chibukhchyan
    text: Formula (5) is printed with $σ_a$·$ε$/$K$, by which a notch would strengthen the shaft. The amplitude is multiplied by $K$/$ε$, in torsion likewise.

examples:
  - given:
      bending_moment: 420 N*m
      torque: 300 N*m
      shaft_diameter: 36 mm
      endurance_limit: 250 MPa
      torsional_endurance_limit: 150 MPa
      concentration_factor_bending: 1.4
      size_factor_bending: 0.87
      mean_sensitivity_bending: 0.1
      concentration_factor_torsion: 1.3
      size_factor_torsion: 0.76
      mean_sensitivity_torsion: 0.05
      safety_factor: 1.5
    expect:
      torsion_amplitude: 16.3740 MPa
      torsion_mean: 16.3740 MPa
      safety_factor_bending: 1.69430
      safety_factor_torsion: 5.20349
      median_safety_factor: 1.61105
    checks: {shaft: true}
