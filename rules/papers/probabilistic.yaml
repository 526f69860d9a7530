format: 3

method:
  id: probabilistic
  order: 100
  title: Reliability by the criterion of strength
  purpose: Finds the probability that a shaft’s strength exceeds its stress, and the safety factor and diameter that a required reliability needs.
  assumptions:
    - Use it where the scatter of strength and load is known. With guessed variations, rely on the safety factor.
    - Strength and stress are independent and follow the normal law. A very small probability of failure rests on the tails of that law, which tests seldom confirm.
    - All stresses vary inversely as the cube of the diameter, and the mass as its square.
  sketch: notched-shaft
  results:
    - reliability_index
    - reliability
    - failure_probability
    - required_safety_factor
    - safety_factor_ratio
    - diameter_ratio
    - mass_saving
    - required_diameter_probabilistic
  optional: [required_diameter_first_size]
  asks: [median_safety_factor]
  sizes: [required_diameter_probabilistic]
  compare:
    diameter: required_diameter_probabilistic
  errata: [safety-factor-range, nomogram-example]
  headline: [reliability, required_safety_factor]
  allows_for: scatter; notch, size and torsion through $s$
  not_assessed: [yielding, stiffness, critical-speed, corrosion]

errata:
  diameter-root:
    ref: chibukhchyan
    text: Step 3 prints the diameter $d_p$ as a square root. It is a cube root, as the paper’s own table needs.
  safety-factor-range:
    ref: chibukhchyan
    text: The text gives $s_p$ = 1.40…2.98 at a reliability of 0.99. The upper value is 1.98, as the paper’s table has it.
  nomogram-example:
    ref: chibukhchyan
    text: The nomogram’s example gives $δ_s$ = 1.114, $δ_d$ = 0.907 and $δ_m$ = 18.6 % for $s_p$ = 1.673, which no one $s$ yields. With $s$ = 1.88 they are 1.124, 0.962 and 7.5 %; with $s$ = 2.25 they are 1.345, 0.906 and 17.9 %.

quantities:
  strength_variation:
    symbol: v_{σR}
    label: Variation of the endurance limit
    help: Standard deviation over mean, usually 0.10 to 0.15. Or give the three partial variations.
    group: variation
    at_least: 0
    usual: [0, 0.3]
    input: true
    step:
      text: The three partial variations add up to the variation of the endurance limit
      formula: sqrt(within_melt_variation^2 + between_melts_variation^2 + notch_variation^2)
      source: chibukhchyan

  within_melt_variation:
    symbol: v_1
    label: Variation within a melt
    help: Of the endurance limit, usually 0.04 to 0.10.
    group: variation
    at_least: 0
    usual: [0, 0.3]

  between_melts_variation:
    symbol: v_2
    label: Variation between melts
    help: Of the endurance limit, about 0.08.
    group: variation
    at_least: 0
    usual: [0, 0.3]

  notch_variation:
    symbol: v_3
    label: Variation from the notch
    help: The scatter of the endurance limit that comes from the stress concentration.
    group: variation
    at_least: 0
    usual: [0, 0.3]

  stress_variation:
    symbol: v_{σa}
    label: Variation of the stress
    help: Standard deviation over mean, usually 0.1 to 0.3.
    group: variation
    at_least: 0
    usual: [0, 0.6]

  reliability_index:
    symbol: β
    label: Reliability index
    step:
      text: The margin of strength in its own standard deviations, which the source writes as $-z_p$, is
      formula: (median_safety_factor - 1) / sqrt((median_safety_factor * strength_variation)^2 + stress_variation^2)
      special:
        # The formula tends to 1/v, which counts the normal law’s negative strengths as failures.
        - when: 1 / median_safety_factor == 0
          formula: median_safety_factor
          text: An unloaded shaft cannot fail, so the index is unbounded like the safety factor
          source: derived
        - when: strength_variation == 0 and stress_variation == 0 and median_safety_factor == 1
          formula: 1 / stress_variation
          text: Without scatter, a stress equal to the strength never exceeds it
          source: derived
      if_unbounded: With no load or no scatter, the outcome is certain.
      source:
        - {ref: chibukhchyan, formula: "2"}
        - {ref: chibukhchyan, formula: "4"}

  reliability:
    symbol: Q_s
    complement: failure_probability
    label: Reliability by strength
    at_least: 0
    at_most: 1
    step:
      text: By the normal law, the probability of survival is
      formula: Phi(reliability_index)
      source: {ref: chibukhchyan, formula: "4"}

  failure_probability:
    symbol: P_s
    label: Probability of failure by strength
    at_least: 0
    at_most: 1
    step:
      text: The probability of failure is
      formula: Phi(-reliability_index)
      source: {ref: chibukhchyan, formula: "4"}

  required_safety_factor:
    symbol: s_p
    label: Safety factor for the required reliability
    at_least: 0
    round: up
    step:
      text: The safety factor at which the reliability index equals this quantile is
      formula: >-
        (1 + reliability_quantile * sqrt(strength_variation^2 + stress_variation^2
        - (reliability_quantile * strength_variation * stress_variation)^2))
        / (1 - (reliability_quantile * strength_variation)^2)
      special:
        - when: reliability_quantile * stress_variation <= -1
          formula: 0
          text: So low a reliability is reached with any safety factor
          source: derived
        # The same root, in a form that has no 0/0 at z·v = −1.
        - when: reliability_quantile < 0
          formula: >-
            (1 - (reliability_quantile * stress_variation)^2)
            / (1 - reliability_quantile * sqrt(strength_variation^2 + stress_variation^2
            - (reliability_quantile * strength_variation * stress_variation)^2))
          text: For a reliability below 0.5, the safety factor at which the index equals the quantile is
      exists_if: reliability_quantile * strength_variation < 1
      if_none: The strength scatters so widely that no safety factor gives a loaded shaft the required reliability.
      source: {ref: chibukhchyan, formula: "4", derived: true}

  safety_factor_ratio:
    symbol: δ_s
    label: Ratio of safety factors
    step:
      text: The present safety factor over the required one is
      formula: median_safety_factor / required_safety_factor
      if_unbounded: There is no load, or no safety factor is required.
      source: {ref: chibukhchyan, formula: "7"}

  diameter_ratio:
    symbol: δ_d
    label: Relative diameter
    step:
      text: The required diameter over the present one is
      formula: cbrt(required_safety_factor / median_safety_factor)
      source: {ref: chibukhchyan, formula: "7", erratum: diameter-root}

  mass_saving:
    symbol: δ_m
    shown_in: "%"
    label: Saving of mass
    step:
      text: The share of the shaft’s mass that this saves, negative where mass must be added, is
      formula: 1 - diameter_ratio^2
      source: {ref: chibukhchyan, formula: "7"}

  required_diameter_probabilistic:
    symbol: d_γ
    unit: mm
    label: Required diameter by reliability
    round: up
    step:
      text: The least diameter for the required reliability is
      formula: shaft_diameter * diameter_ratio
      source: chibukhchyan
      holding: the loads, the notch and size factors and the variations; all stresses go as 1/$d^3$, with any bore in proportion

checks:
  reliability:
    label: Reliability of the shaft
    require: reliability >= target_reliability
    utilisation: failure_probability / (1 - target_reliability)
    source: {ref: chibukhchyan, formula: "1"}
    covers: [fatigue]
    remedies:
      - a safety factor of at least {required_safety_factor}
      - a shaft diameter of at least {required_diameter_probabilistic}, if every stress falls as the cube of the diameter

figures:
  densities:
    caption: The densities of stress and strength. Failure is possible where they overlap; the shaded area is not itself its probability
    panels:
      - x:
          label: Stress or strength over the median stress
        y:
          label: Probability density
        design: false
        curves:
          - label: Stress
            over: ["max(0, 1 - 4 * stress_variation)", 1 + 4 * stress_variation]
            x: t
            y: exp(-((t - 1) / stress_variation)^2 / 2) / (sqrt(2 * pi) * stress_variation)
          - label: Strength
            over:
              - median_safety_factor * max(0, 1 - 4 * strength_variation)
              - median_safety_factor * (1 + 4 * strength_variation)
            x: t
            y: >-
              exp(-((t / median_safety_factor - 1) / strength_variation)^2 / 2)
              / (sqrt(2 * pi) * strength_variation * median_safety_factor)
          - label: Overlap
            over:
              - max(0, 1 - 4 * stress_variation, median_safety_factor * (1 - 4 * strength_variation))
              - min(1 + 4 * stress_variation, median_safety_factor * (1 + 4 * strength_variation))
            x: t
            y: >-
              min(exp(-((t - 1) / stress_variation)^2 / 2) / stress_variation,
              exp(-((t / median_safety_factor - 1) / strength_variation)^2 / 2)
              / (strength_variation * median_safety_factor)) / sqrt(2 * pi)
            stroke: none
            fill: true
        marks:
          - label: Median stress
            x: 1
            stroke: dotted
          - label: Safety factor $s$
            x: median_safety_factor
            stroke: dash-dotted
  nomogram:
    caption: The nomogram that leads from the required reliability to the safety factor, the diameter and the saving of mass
    layout: quadrants
    # The curves run far past the axes, which may widen for a design.
    panels:
      - x:
          label: Quantile $z$ = $-z_p$
          formula: reliability_quantile
          range: [1, 3.5]
        y:
          label: Required safety factor $s_p$
          formula: required_safety_factor
          range: [1, 3]
        curves:
          - over: [-3, 8]
            set: {reliability_quantile: t}
            each:
              - {strength_variation: 0.1, stress_variation: 0.1}
              - {strength_variation: 0.15, stress_variation: 0.1}
              - {strength_variation: 0.125, stress_variation: 0.2}
              - {strength_variation: 0.1, stress_variation: 0.3}
              - {strength_variation: 0.15, stress_variation: 0.3}
              - {strength_variation: strength_variation, stress_variation: stress_variation}
      - x:
          label: Ratio of safety factors $δ_s$
          formula: safety_factor_ratio
          range: [0.5, 3]
        y:
          label: $s_p$
          formula: required_safety_factor
          range: [1, 3]
        curves:
          - over: [0.2, 30]
            spacing: log
            set: {required_safety_factor: t}
            each:
              - median_safety_factor: 1.5
              - median_safety_factor: 1.88
              - median_safety_factor: 2.25
              - median_safety_factor: 2.63
              - median_safety_factor: 3
              - median_safety_factor: median_safety_factor
      - x:
          label: $δ_s$
          formula: safety_factor_ratio
          range: [0.5, 3]
        y:
          label: Relative diameter $δ_d$
          formula: diameter_ratio
          range: [0.6, 1.3]
        curves:
          - over: [0.03, 100]
            spacing: log
            set: {median_safety_factor: t, required_safety_factor: 1}
      - x:
          label: Saving of mass $δ_m$
          formula: mass_saving
          unit: "%"
          range: [-60, 60]
        y:
          label: $δ_d$
          formula: diameter_ratio
          range: [0.6, 1.3]
        curves:
          - over: [0, 3.3]
            set: {diameter_ratio: t}

examples:
  - given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      endurance_limit: 250 MPa
      torque: 300 N*m
      torsional_endurance_limit: 150 MPa
      concentration_factor_bending: 1.4
      size_factor_bending: 0.87
      mean_sensitivity_bending: 0.1
      concentration_factor_torsion: 1.3
      size_factor_torsion: 0.76
      mean_sensitivity_torsion: 0.05
      strength_variation: 0.125
      stress_variation: 0.2
      target_reliability: 0.99
    expect:
      median_safety_factor: 1.61105
      reliability_index: 2.15293
      reliability: 0.984338
      failure_probability: 0.0156622
      required_safety_factor: 1.67321
      safety_factor_ratio: 0.962845
      diameter_ratio: 1.01270
      mass_saving: -0.0255629
      required_diameter_probabilistic: 36.4572 mm
    checks: {reliability: false}
  - name: The nomogram’s example
    given: {median_safety_factor: 2.25, strength_variation: 0.125, stress_variation: 0.2, target_reliability: 0.99}
    expect: {required_safety_factor: 1.673, safety_factor_ratio: 1.345, diameter_ratio: 0.906, mass_saving: 17.9 %}
    tolerance: 0.005
    checks: {reliability: true}
  - name: From the three partial variations
    given: {within_melt_variation: 0.08, between_melts_variation: 0.08, notch_variation: 0.04}
    expect: {strength_variation: 0.120000}
  - name: No safety factor is enough
    given: {median_safety_factor: 50, strength_variation: 0.35, stress_variation: 0.2, target_reliability: 0.999}
    expect: {required_safety_factor: none, mass_saving: none}
    checks: {reliability: false}
