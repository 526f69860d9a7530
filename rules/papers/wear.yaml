format: 3

method:
  id: wear
  order: 130
  title: Reliability of a sliding bearing by wear
  purpose: Finds the probability that a bearing’s wear stays within its limit, and the life that it reaches with a required reliability.
  assumptions:
    - Use it where the surfaces rub and their wear constants were measured. It is not for a bearing that runs on a full oil film.
    - Wear grows in proportion to the sliding distance, at a constant pressure and without running-in.
    - The constants $k_w$ and $m_w$ belong to one pair of materials and one lubricant, and are fitted with the pressure in MPa over the bare Brinell number.
    - Wear and its limit follow the normal law. The verdict is that of the published method; two derived lives stand beside it for comparison.
  sketch: worn-bearing
  results:
    - mean_wear
    - median_wear_life
    - wear_variation
    - wear_reliability
    - wear_failure_probability
    - gamma_wear_life
    - required_wear_limit
    - wear_variation_first_order
    - gamma_wear_life_first_order
    - gamma_wear_life_lognormal
    - negative_wear_probability
  optional:
    - median_wear_life_hours
    - gamma_wear_life_hours
    - gamma_wear_life_first_order_hours
    - gamma_wear_life_lognormal_hours
  asks: [contact_pressure]
  headline: [gamma_wear_life, gamma_wear_life_hours]
  allows_for: pressure, sliding and their scatter; no bending
  differs_because: "It asks how long the bearing lasts, and not whether it fatigues: wear grows with the sliding distance, and reaches {mean_wear} on average in service. Bending does not enter."
  not_assessed: [yielding, fatigue, seizure, bearing-thrust]

tables:
  wear-tests: Wear tests
  pressure-tests: Measured pressures
  distance-tests: Measured distances

errata:
  bronze-life:
    ref: dykha
    text: The paper’s example prints a median life of 2.1·10¹² mm for the bronze lining, and finds aluminium 1.57 times better. Its own numbers give 2.146·10¹¹ mm and 15.4 times; all its bronze lives are ten times too long.
  wear-quantile:
    ref: dykha
    text: The paper takes the quantile 1.2 for $γ$ = 0.9. The exact quantile, 1.2816, gives shorter lives than it prints.
  wear-exponent:
    ref: dykha
    text: Formula (12) weights the squared variation of the pressure with $m_w$, where first-order propagation gives $m_w^2$. It is kept as published, and the other result stands beside it.
  deviation-root:
    ref: dykha
    text: Formula (13) is printed without a square root. The standard deviation is the root of that sum.

quantities:
  wear_coefficient:
    symbol: k_w
    label: Wear coefficient
    help: From tests of this pair, fitted with the pressure in MPa over the Brinell number.
    group: material
    above: 0
    usual: [1e-16, 0.01]
    input: true

  wear_exponent:
    symbol: m_w
    label: Wear exponent
    help: The power of the pressure in the wear law, from the same tests.
    group: material
    above: 0
    usual: [0.3, 4]
    input: true

  hardness:
    symbol: HB
    label: Hardness by Brinell
    help: The bare Brinell number, such as 250; not in MPa.
    unit_words: [HB, HBW, НВ]
    wrong_unit: Give the bare Brinell number. The wear constants were fitted with the pressure in MPa over that number; a hardness in MPa would make the life many times too long (39 times in the published example).
    group: material
    above: 0
    usual: [5, 700]

  wear_limit:
    symbol: u^{*}
    unit: mm
    label: Wear limit
    help: The depth of wear at which the bearing counts as failed.
    group: requirements
    above: 0
    usual: [0.001, 10]

  sliding_distance:
    symbol: s_w
    unit: mm
    label: Sliding distance
    help: Over the whole service required. Or give the sliding speed and the service time.
    group: service
    at_least: 0
    input: true
    step:
      text: Over the service time the surfaces slide through
      formula: sliding_speed * service_time
      source: derived

  sliding_speed:
    symbol: V_s
    unit: m/s
    label: Sliding speed
    help: The mean in service. With it, lives are also given in hours.
    group: service
    above: 0
    usual: [0.0001, 150]

  wear_coefficient_variation:
    symbol: v_k
    label: Variation of the wear coefficient
    help: Standard deviation over mean. Or give a table of measurements, or the largest deviation.
    group: variation
    at_least: 0
    usual: [0, 1]
    input: true
    step:
      - text: Their standard deviation over their mean is the variation of the wear coefficient
        formula: sqrt(mean((measured_wear - measured_wear_mean)^2)) / measured_wear_mean
        exists_if: count(measured_wear) > 1 and measured_wear_mean > 0
        if_none: A variation needs at least two measurements, not all of them zero.
        source:
          - {ref: dykha, formula: "13", erratum: deviation-root}
          - {ref: dykha, formula: "14"}
      - text: With the largest deviation taken as three standard deviations, the variation of the wear coefficient is
        formula: wear_coefficient_deviation / 3
        source: {ref: dykha, formula: "15"}

  wear_coefficient_deviation:
    symbol: Δ_k
    label: Largest deviation of the wear coefficient
    help: From the mean, as a fraction of the mean.
    group: variation
    at_least: 0
    usual: [0, 3]

  measured_wear:
    symbol: u_j
    unit: mm
    label: Measured wear
    help: Of each specimen, all after the same distance at the same pressure.
    table: wear-tests
    group: variation
    at_least: 0

  measured_wear_mean:
    symbol: u_{av}
    unit: mm
    label: Mean of the measured wear
    step:
      text: The measurements of wear have the mean
      formula: mean(measured_wear)
      source: {ref: dykha, formula: "13"}

  pressure_variation:
    symbol: v_p
    label: Variation of the pressure
    help: Standard deviation over mean. Or give a table of measurements, or the largest deviation.
    group: variation
    at_least: 0
    usual: [0, 1]
    input: true
    step:
      - text: Their standard deviation over their mean is the variation of the pressure
        formula: sqrt(mean((measured_pressure - measured_pressure_mean)^2)) / measured_pressure_mean
        exists_if: count(measured_pressure) > 1 and measured_pressure_mean > 0
        if_none: A variation needs at least two measurements, not all of them zero.
        source:
          - {ref: dykha, formula: "13", erratum: deviation-root}
          - {ref: dykha, formula: "14"}
      - text: With the largest deviation taken as three standard deviations, the variation of the pressure is
        formula: pressure_deviation / 3
        source: {ref: dykha, formula: "16"}

  pressure_deviation:
    symbol: Δ_p
    label: Largest deviation of the pressure
    help: From the mean, as a fraction of the mean.
    group: variation
    at_least: 0
    usual: [0, 3]

  measured_pressure:
    symbol: p_j
    unit: MPa
    label: Measured pressure
    help: Each measurement in service.
    table: pressure-tests
    group: variation
    at_least: 0

  measured_pressure_mean:
    symbol: p_{av}
    unit: MPa
    label: Mean of the measured pressure
    step:
      text: The measurements of pressure have the mean
      formula: mean(measured_pressure)
      source: {ref: dykha, formula: "13"}

  distance_variation:
    symbol: v_s
    label: Variation of the sliding distance
    help: Standard deviation over mean. Or give a table of measurements, or the largest deviation.
    group: variation
    at_least: 0
    usual: [0, 1]
    input: true
    step:
      - text: Their standard deviation over their mean is the variation of the sliding distance
        formula: sqrt(mean((measured_distance - measured_distance_mean)^2)) / measured_distance_mean
        exists_if: count(measured_distance) > 1 and measured_distance_mean > 0
        if_none: A variation needs at least two measurements, not all of them zero.
        source:
          - {ref: dykha, formula: "13", erratum: deviation-root}
          - {ref: dykha, formula: "14"}
      - text: With the largest deviation taken as three standard deviations, the variation of the sliding distance is
        formula: distance_deviation / 3
        source: {ref: dykha, formula: "17"}

  distance_deviation:
    symbol: Δ_s
    label: Largest deviation of the sliding distance
    help: From the mean, as a fraction of the mean.
    group: variation
    at_least: 0
    usual: [0, 3]

  measured_distance:
    symbol: s_j
    unit: mm
    label: Measured sliding distance
    help: Of each machine, all over the same period.
    table: distance-tests
    group: variation
    at_least: 0

  measured_distance_mean:
    symbol: s_{av}
    unit: mm
    label: Mean of the measured distance
    step:
      text: The measurements of distance have the mean
      formula: mean(measured_distance)
      source: {ref: dykha, formula: "13"}

  wear_limit_variation:
    symbol: v_{*}
    label: Variation of the wear limit
    help: 0 where the limit is a fixed value.
    group: variation
    at_least: 0
    usual: [0, 0.5]
    default: 0

  mean_wear:
    symbol: u
    unit: mm
    label: Mean wear
    at_least: 0
    step:
      text: The mean wear over the sliding distance is
      formula: wear_coefficient * (contact_pressure / (hardness * 1 [MPa]))^wear_exponent * sliding_distance
      source: {ref: dykha, formula: "10"}

  median_wear_life:
    symbol: s_{50}
    unit: mm
    label: Median life by wear
    round: down
    step:
      - text: Half of all bearings reach the wear limit after the distance
        formula: wear_limit * sliding_distance / mean_wear
        special:
          - when: sliding_distance == 0
            formula: wear_limit / (wear_coefficient * (contact_pressure / (hardness * 1 [MPa]))^wear_exponent)
            text: By the wear law, half of all bearings reach the wear limit after the distance
        if_unbounded: Without pressure the bearing does not wear.
        source: {ref: dykha, formula: "18", erratum: bronze-life}
      - text: From the measured wear, half of all bearings reach the wear limit after the distance
        formula: wear_limit * sliding_distance / mean_wear
        exists_if: sliding_distance > 0
        if_none: Wear over no distance says nothing of the life.
        if_unbounded: No wear was measured.
        source: {ref: dykha, formula: "18", derived: true}

  wear_variation:
    symbol: v_u
    label: Variation of the wear
    at_least: 0
    step:
      text: As published, the variation of the wear is
      formula: sqrt(wear_coefficient_variation^2 + wear_exponent * pressure_variation^2 + distance_variation^2)
      source: {ref: dykha, formula: "12", erratum: wear-exponent}

  wear_margin:
    symbol: n_u
    label: Margin against the wear limit
    above: 0
    step:
      text: The wear limit over the mean wear is
      formula: wear_limit / mean_wear
      if_unbounded: Without pressure or sliding there is no wear.
      source: {ref: dykha, formula: "3"}

  wear_reliability_index:
    symbol: β_u
    label: Reliability index by wear
    step:
      text: The margin against the wear limit, in its own standard deviations, is
      formula: (wear_margin - 1) / sqrt((wear_margin * wear_limit_variation)^2 + wear_variation^2)
      special:
        - when: 1 / wear_margin == 0
          formula: wear_margin
          text: A bearing that does not wear cannot reach the limit, so the index is unbounded like the margin
          source: derived
        - when: wear_limit_variation == 0 and wear_variation == 0 and wear_margin == 1
          formula: 1 / wear_variation
          text: Without scatter, a wear equal to the limit never exceeds it
          source: derived
      if_unbounded: With no wear or no scatter, the outcome is certain.
      source: {ref: dykha, formula: "2"}

  wear_reliability:
    symbol: Q_u
    complement: wear_failure_probability
    label: Reliability by wear
    at_least: 0
    at_most: 1
    step:
      text: The probability that the wear stays within its limit is
      formula: Phi(wear_reliability_index)
      source: {ref: dykha, formula: "5"}

  wear_failure_probability:
    symbol: P_u
    label: Probability of failure by wear
    at_least: 0
    at_most: 1
    step:
      text: The probability that it exceeds the limit is
      formula: Phi(-wear_reliability_index)
      source: {ref: dykha, formula: "5"}

  required_wear_margin:
    symbol: n_γ
    label: Required margin against the wear limit
    above: 0
    round: up
    step:
      text: With the published variation, the required reliability needs the margin
      formula: >-
        (1 + reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation^2
        - (reliability_quantile * wear_limit_variation * wear_variation)^2))
        / (1 - (reliability_quantile * wear_limit_variation)^2)
      special:
        - when: wear_limit_variation == 0
          formula: 1 + reliability_quantile * wear_variation
          text: With the published variation and a fixed wear limit, the required reliability needs the margin
          source: {ref: dykha, formula: "7", erratum: wear-quantile}
        # The same root, in a form that has no 0/0 at z·v = −1.
        - when: reliability_quantile < 0
          formula: >-
            (1 - (reliability_quantile * wear_variation)^2)
            / (1 - reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation^2
            - (reliability_quantile * wear_limit_variation * wear_variation)^2))
          text: With the published variation, a reliability below 0.5 needs the margin
      exists_if: reliability_quantile * wear_limit_variation < 1 and reliability_quantile * wear_variation > -1
      if_none: With this scatter the normal law gives the required reliability at no life. A high one is never reached, and a low one is always exceeded.
      source: {ref: dykha, formula: "2", derived: true}

  gamma_wear_life:
    symbol: s_γ
    unit: mm
    label: Gamma-percent life by wear
    round: down
    step:
      text: The distance that the bearing reaches with the required reliability is
      formula: median_wear_life / required_wear_margin
      if_unbounded: Without pressure the bearing does not wear.
      source:
        - {ref: dykha, formula: "7", erratum: wear-quantile}
        - {ref: dykha, formula: "9"}

  required_wear_limit:
    symbol: "[u^{*}]"
    unit: mm
    label: Required wear limit
    round: up
    step:
      text: For the present distance the wear limit must be at least
      formula: required_wear_margin * mean_wear
      source: {ref: dykha, formula: "7", derived: true}

  wear_variation_first_order:
    symbol: v_{u1}
    label: Variation of the wear, first order
    at_least: 0
    step:
      text: For comparison, first-order propagation through the wear law gives the variation
      formula: sqrt(wear_coefficient_variation^2 + wear_exponent^2 * pressure_variation^2 + distance_variation^2)
      source: derived

  required_wear_margin_first_order:
    symbol: n_{γ1}
    label: Required margin, first order
    above: 0
    round: up
    step:
      text: With the first-order variation, the required reliability needs the margin
      formula: >-
        (1 + reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation_first_order^2
        - (reliability_quantile * wear_limit_variation * wear_variation_first_order)^2))
        / (1 - (reliability_quantile * wear_limit_variation)^2)
      special:
        - when: wear_limit_variation == 0
          formula: 1 + reliability_quantile * wear_variation_first_order
          text: With the first-order variation and a fixed wear limit, the required reliability needs the margin
        # The same root, in a form that has no 0/0 at z·v = −1.
        - when: reliability_quantile < 0
          formula: >-
            (1 - (reliability_quantile * wear_variation_first_order)^2)
            / (1 - reliability_quantile * sqrt(wear_limit_variation^2 + wear_variation_first_order^2
            - (reliability_quantile * wear_limit_variation * wear_variation_first_order)^2))
          text: With the first-order variation, a reliability below 0.5 needs the margin
      exists_if: reliability_quantile * wear_limit_variation < 1 and reliability_quantile * wear_variation_first_order > -1
      if_none: With this scatter the normal law gives the required reliability at no life. A high one is never reached, and a low one is always exceeded.
      source: {ref: dykha, formula: "2", derived: true}

  gamma_wear_life_first_order:
    symbol: s_{γ1}
    unit: mm
    label: Gamma-percent life, first order
    round: down
    step:
      text: The life with the first-order variation is
      formula: median_wear_life / required_wear_margin_first_order
      if_unbounded: Without pressure the bearing does not wear.
      source: derived

  wear_log_shift:
    symbol: μ_L
    label: Shift of the log of the wear margin
    step:
      text: If the wear coefficient, pressure, distance and wear limit are instead lognormal, with the same means and variations, the mean log of the margin shifts by
      formula: >-
        (ln(1 + wear_coefficient_variation^2) + wear_exponent * ln(1 + pressure_variation^2)
        + ln(1 + distance_variation^2) - ln(1 + wear_limit_variation^2)) / 2
      source: derived

  wear_log_deviation:
    symbol: S_L
    label: Standard deviation of the log of the wear margin
    step:
      text: The log of the margin then has the standard deviation
      formula: >-
        sqrt(ln(1 + wear_coefficient_variation^2) + wear_exponent^2 * ln(1 + pressure_variation^2)
        + ln(1 + distance_variation^2) + ln(1 + wear_limit_variation^2))
      source: derived

  gamma_wear_life_lognormal:
    symbol: s_{γL}
    unit: mm
    label: Gamma-percent life, lognormal
    round: down
    step:
      text: The exact life under the lognormal law is
      formula: median_wear_life * exp(wear_log_shift - reliability_quantile * wear_log_deviation)
      if_unbounded: Without pressure the bearing does not wear.
      source: derived

  negative_wear_probability:
    symbol: P_0
    label: Probability of negative wear
    shown_in: "%"
    step:
      text: The normal law gives negative wear, which cannot occur, the probability
      formula: Phi(-1 / wear_variation)
      special:
        - when: wear_variation == 0
          formula: 0
          text: Without scatter no wear is negative
      source: derived

  mean_sliding_speed:
    symbol: V_{av}
    unit: m/s
    label: Speed that turns distance into time
    above: 0
    step:
      - text: Distances become running times at the sliding speed
        formula: sliding_speed
        source: derived
      - text: Distances become running times at the mean speed over the service time
        formula: sliding_distance / service_time
        exists_if: sliding_distance > 0
        if_none: Without sliding, a distance cannot be turned into a time.
        source: derived

  median_wear_life_hours:
    symbol: t_{50}
    unit: h
    label: Median life as running time
    round: down
    step:
      text: In running time, the median life is
      formula: median_wear_life / mean_sliding_speed
      if_unbounded: Without pressure the bearing does not wear.
      source: derived

  gamma_wear_life_hours:
    symbol: t_{γ}
    unit: h
    label: Gamma-percent life as running time
    round: down
    step:
      text: In running time, the gamma-percent life is
      formula: gamma_wear_life / mean_sliding_speed
      if_unbounded: Without pressure the bearing does not wear.
      source: derived

  gamma_wear_life_first_order_hours:
    symbol: t_{γ1}
    unit: h
    label: First-order life as running time
    round: down
    step:
      text: In running time, the first-order life is
      formula: gamma_wear_life_first_order / mean_sliding_speed
      if_unbounded: Without pressure the bearing does not wear.
      source: derived

  gamma_wear_life_lognormal_hours:
    symbol: t_{γL}
    unit: h
    label: Lognormal life as running time
    round: down
    step:
      text: In running time, the lognormal life is
      formula: gamma_wear_life_lognormal / mean_sliding_speed
      if_unbounded: Without pressure the bearing does not wear.
      source: derived

checks:
  wear:
    label: Wear of the bearing
    require: wear_reliability >= target_reliability
    # Not the ratio of failure probabilities, which is 0 for every lightly worn bearing alike.
    utilisation: required_wear_margin / wear_margin
    source: {ref: dykha, formula: "5"}
    covers: [wear]
    remedies:
      - a sliding distance of at most {gamma_wear_life}
      - a wear limit of at least {required_wear_limit}

notes:
  - when: >-
      wear_reliability >= target_reliability and gamma_wear_life_first_order < sliding_distance
      or wear_reliability < target_reliability and gamma_wear_life_first_order >= sliding_distance
    warning: true
    text: With the first-order variation the life is {gamma_wear_life_first_order} against the required {sliding_distance}, which would reverse the verdict on wear.
    source: derived
  - when: >-
      wear_reliability >= target_reliability and gamma_wear_life_lognormal < sliding_distance
      or wear_reliability < target_reliability and gamma_wear_life_lognormal >= sliding_distance
    warning: true
    text: Under the lognormal law the life is {gamma_wear_life_lognormal} against the required {sliding_distance}, which would reverse the verdict on wear.
    source: derived
  - when: negative_wear_probability > 0.01 and mean_wear > 0
    warning: true
    text: The normal law gives negative wear a probability of {negative_wear_probability}, so it describes this scatter only roughly. The lognormal life is free of this fault.
    source: derived

figures:
  reliability:
    caption: Reliability of the bearing against its life
    panels:
      - x:
          label: Sliding distance $s_w$
          formula: sliding_distance
          unit: mm
          scale: log
        y:
          label: Reliability $Q_u$
          formula: wear_reliability
          range: [0, 1]
        curves:
          - over:
              - max(min(sliding_distance, median_wear_life / 10), median_wear_life / 1e6)
              - max(sliding_distance, 30 * median_wear_life)
            spacing: log
            set:
              wear_margin: median_wear_life / t
            x: t
            per_case: true
        marks:
          - label: Required reliability $γ$
            y: target_reliability
            stroke: dotted

examples:
  - name: The published crankshaft bearing, cast iron on AlPb5Si4Sn1
    given:
      wear_coefficient: 3.75e-11
      wear_exponent: 1.61
      hardness: 250
      contact_pressure: 3 MPa
      wear_limit: 0.1 mm
      sliding_distance: 1.6e9 mm
      wear_coefficient_variation: 0.3
      pressure_variation: 0.4
      distance_variation: 0.4
      target_reliability: 0.9
    expect:
      mean_wear: 4.8488e-5 mm
      median_wear_life: 3.2998e12 mm
      wear_variation: 0.71246
      wear_reliability: 1.00000
      gamma_wear_life: 1.7249e12 mm
      wear_variation_first_order: 0.81531
      gamma_wear_life_first_order: 1.6137e12 mm
      gamma_wear_life_lognormal: 1.5252e12 mm
      negative_wear_probability: 8.0 %
    tolerance: 0.01
    checks: {wear: true}
  - name: The same on CuPb24Sn3
    given:
      wear_coefficient: 4.93e-11
      wear_exponent: 1.11
      hardness: 200
      contact_pressure: 3 MPa
      wear_limit: 0.1 mm
      sliding_distance: 1.6e9 mm
      wear_coefficient_variation: 0.3
      pressure_variation: 0.4
      distance_variation: 0.4
      target_reliability: 0.9
    expect:
      mean_wear: 7.4547e-4 mm
      median_wear_life: 2.1463e11 mm
      wear_variation: 0.65391
      wear_reliability: 1.00000
      gamma_wear_life: 1.1677e11 mm
      wear_variation_first_order: 0.66868
      gamma_wear_life_first_order: 1.1558e11 mm
      gamma_wear_life_lognormal: 1.1450e11 mm
      negative_wear_probability: 6.3 %
    tolerance: 0.01
    checks: {wear: true}
  - name: From measurements
    given:
      measured_wear: [20 um, 40 um, 40 um, 40 um, 50 um, 50 um, 70 um, 90 um]
      measured_pressure: [2 MPa, 4 MPa]
      measured_distance: [900 km, 1100 km]
    expect: {wear_coefficient_variation: 0.400000, pressure_variation: 0.333333, distance_variation: 0.100000}
  - name: From the largest deviations, and from speed and time
    given:
      wear_coefficient_deviation: 0.9
      pressure_deviation: 1.2
      distance_deviation: 0.6
      sliding_speed: 2 m/s
      service_time: 200 h
      median_wear_life: 7.2e9 mm
    expect:
      wear_coefficient_variation: 0.300000
      pressure_variation: 0.400000
      distance_variation: 0.200000
      sliding_distance: 1.44000e9 mm
      median_wear_life_hours: 1000.00 h

sketches:
  worn-bearing:
    caption: A sliding bearing, its wear exaggerated
    size: [72, 48]
    shapes:
      - {kind: circle, at: [34, 24, 20], fill: hatch}
      - {kind: circle, at: [34, 24, 13], fill: white}
      - {kind: circle, at: [34, 19, 12], fill: white}
      - kind: line  # the bore before it wore
        at: [21.4, 20.6, 22.2, 18.5, 23.4, 16.5, 24.8, 14.8, 26.5, 13.4, 28.5, 12.2, 30.6, 11.4, 32.9, 11,
             35.1, 11, 37.4, 11.4, 39.5, 12.2, 41.5, 13.4, 43.2, 14.8, 44.6, 16.5, 45.8, 18.5, 46.6, 20.6]
      - {kind: axis, at: [11, 24, 57, 24]}
      - {kind: axis, at: [34, 1, 34, 47]}
      - {kind: arc, at: [34, 19, 9.5, 140, 40]}
      - {kind: symbol, at: [38, 21], quantity: sliding_speed}
      - {kind: line, at: [34, 11, 64, 11]}
      - {kind: line, at: [34, 7, 64, 7]}
      - {kind: dimension, at: [62, 7, 62, 11]}
      - {kind: line, at: [27, 9.25, 13, 4, 5, 4]}
      - {kind: symbol, at: [9, 6.8], quantity: contact_pressure}
      - {kind: symbol, at: [67, 9], quantity: mean_wear}
