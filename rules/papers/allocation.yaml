format: 3

method:
  id: allocation
  order: 120
  title: Allocation of reliability to elements
  purpose: Finds the reliability of a mechanism from its elements, and the safety factors that give a required reliability, either equally shared or at the least mass.
  assumptions:
    - Use it early, to set a target for each element. It is not for a system with spare elements.
    - The elements fail independently, and the failure of any one is the failure of the system.
    - The strength and the stress of each element follow the normal law.
    - An element’s mass grows as its safety factor to the power 2/3, like that of a shaft of fixed length.
  sketch: series
  results:
    - element_reliability
    - system_reliability
    - system_failure_probability
    - total_mass
    - equal_reliability
    - equal_safety_factor
    - total_mass_equal
    - least_mass_safety_factor
    - least_mass_element_reliability
    - least_mass_system_reliability
    - total_mass_least
  headline: [system_reliability, total_mass_least]
  allows_for: the scatter of each element
  not_assessed: [other-failures]

tables:
  elements: Elements

quantities:
  element_mass:
    symbol: m_i
    unit: kg
    table: elements
    label: Mass of the element
    help: At its present safety factor.
    group: geometry
    above: 0
    aliases: [mass, масса, маса]

  element_safety_factor:
    symbol: s_i
    table: elements
    label: Safety factor of the element
    help: Its median strength over its median stress, as designed now.
    group: requirements
    above: 0
    usual: [1, 10]
    aliases: [factor, запас]

  element_strength_variation:
    symbol: v_{Ri}
    table: elements
    label: Variation of the element’s strength
    help: Standard deviation over mean, usually 0.10 to 0.15.
    group: variation
    at_least: 0
    usual: [0, 0.3]
    aliases: [variation of strength, вариация прочности, варіація міцності]

  element_stress_variation:
    symbol: v_{ai}
    table: elements
    label: Variation of the element’s stress
    help: Standard deviation over mean, usually 0.1 to 0.3.
    group: variation
    at_least: 0
    usual: [0, 0.6]
    aliases: [variation of stress, вариация напряжения, варіація напруження]

  element_reliability_index:
    symbol: β_i
    table: elements
    label: Reliability index of the element
    step:
      text: Each element has the reliability index
      formula: >-
        (element_safety_factor - 1)
        / sqrt((element_safety_factor * element_strength_variation)^2 + element_stress_variation^2)
      special:
        - when: element_strength_variation == 0 and element_stress_variation == 0 and element_safety_factor == 1
          formula: 1 / element_stress_variation
          text: Without scatter, a stress equal to the strength never exceeds it
          source: derived
      if_unbounded: With no scatter, the outcome is certain.
      source: {ref: chibukhchyan, formula: "2"}

  element_reliability:
    symbol: Q_i
    table: elements
    label: Reliability of the element
    at_least: 0
    at_most: 1
    step:
      text: By the normal law, its probability of survival is
      formula: Phi(element_reliability_index)
      source: {ref: chibukhchyan, formula: "2"}

  system_reliability:
    symbol: Q_Σ
    complement: system_failure_probability
    label: Reliability of the elements in series
    at_least: 0
    at_most: 1
    step:
      text: The system survives only if every element does
      formula: product(element_reliability)
      source: derived

  system_failure_probability:
    symbol: P_Σ
    label: Probability that an element fails
    at_least: 0
    at_most: 1
    step:
      text: The probability that at least one element fails is
      formula: 1 - system_reliability
      special:
        # Here the subtraction would lose more digits than the sum neglects.
        - when: system_reliability > 0.99999999
          formula: sum(Phi(-element_reliability_index))
          text: Failures are so rare that the probabilities of the elements simply add up
      source: derived

  total_mass:
    symbol: m_Σ
    unit: kg
    label: Present total mass
    step:
      text: The elements now have the mass
      formula: sum(element_mass)
      source: derived

  equal_reliability:
    symbol: γ_e
    label: Equal reliability of each element
    above: 0
    below: 1
    round: up
    step:
      text: If all elements are to be equally reliable, each needs the reliability
      formula: target_reliability^(1 / count(element_safety_factor))
      source: derived

  equal_quantile:
    symbol: z_e
    label: Quantile of the equal reliability
    step:
      text: This reliability has the normal quantile
      formula: Phi_inv(equal_reliability)
      source: derived

  equal_safety_factor:
    symbol: s_{e,i}
    table: elements
    label: Safety factor for equal reliability
    round: up
    step:
      text: The safety factor that gives an element this reliability is
      formula: >-
        (1 + equal_quantile * sqrt(element_strength_variation^2 + element_stress_variation^2
        - (equal_quantile * element_strength_variation * element_stress_variation)^2))
        / (1 - (equal_quantile * element_strength_variation)^2)
      special:
        - when: equal_quantile * element_stress_variation <= -1
          formula: 0
          text: So low a reliability is reached with any safety factor
        # The same root, in a form that has no 0/0 at z·v = −1.
        - when: equal_quantile < 0
          formula: >-
            (1 - (equal_quantile * element_stress_variation)^2)
            / (1 - equal_quantile * sqrt(element_strength_variation^2 + element_stress_variation^2
            - (equal_quantile * element_strength_variation * element_stress_variation)^2))
          text: The safety factor that gives an element this reliability, which is below 0.5, is
      exists_if: equal_quantile * element_strength_variation < 1
      if_none: The element’s strength scatters so widely that no safety factor gives it this reliability.
      source: {ref: chibukhchyan, formula: "2", derived: true}

  total_mass_equal:
    symbol: m_e
    unit: kg
    label: Total mass at equal reliability
    step:
      text: With these factors the total mass is
      formula: sum(element_mass * (equal_safety_factor / element_safety_factor)^(2 / 3))
      source: derived

  least_mass_safety_factor:
    symbol: s_{o,i}
    table: elements
    label: Safety factor for the least mass
    round: up
    step:
      text: A numerical search between 1 and 1000 finds the safety factors of least total mass at the required reliability
      optimum:
        minimise: sum(element_mass * (least_mass_safety_factor / element_safety_factor)^(2 / 3))
        subject_to: >-
          sum(-ln_Phi((least_mass_safety_factor - 1)
          / sqrt((least_mass_safety_factor * element_strength_variation)^2 + element_stress_variation^2)))
          <= -ln(target_reliability)
        between: [1, 1000]
      if_none: The strengths scatter so widely that no safety factors up to 1000 give the required reliability.
      source: derived

  least_mass_element_reliability:
    symbol: Q_{o,i}
    table: elements
    label: Reliability of the element at the least mass
    step:
      text: These factors allot to each element the reliability
      formula: >-
        Phi((least_mass_safety_factor - 1)
        / sqrt((least_mass_safety_factor * element_strength_variation)^2 + element_stress_variation^2))
      source: derived

  least_mass_system_reliability:
    symbol: Q_o
    label: Reliability of the system at the least mass
    step:
      text: The system then has the reliability
      formula: product(least_mass_element_reliability)
      source: derived

  total_mass_least:
    symbol: m_o
    unit: kg
    label: Least total mass
    step:
      text: The least total mass is
      formula: sum(element_mass * (least_mass_safety_factor / element_safety_factor)^(2 / 3))
      source: derived

checks:
  allocation:
    label: Reliability of the system
    require: system_reliability >= target_reliability
    utilisation: system_failure_probability / (1 - target_reliability)
    source: derived
    remedies:
      - the safety factors $s_{o,i}$, at a total mass of {total_mass_least}
      - the safety factors $s_{e,i}$, at a total mass of {total_mass_equal}

examples:
  - given:
      element_mass: [12 kg, 5 kg, 2 kg]
      element_safety_factor: [2.25, 2.0, 1.8]
      element_strength_variation: [0.1, 0.125, 0.15]
      element_stress_variation: [0.1, 0.2, 0.3]
      target_reliability: 0.99
    expect:
      system_reliability: 0.975394
      total_mass: 19.0000 kg
      equal_safety_factor: [1.48567, 1.82199, 2.21357]
      total_mass_equal: 16.0937 kg
      least_mass_safety_factor: [1.4617, 1.8220, 2.3112]
      least_mass_system_reliability: 0.990000
      total_mass_least: 16.0625 kg
    checks: {allocation: false}

sketches:
  series:
    caption: "Elements in series: the system fails when any one of them does"
    size: [110, 14]
    shapes:
      - {kind: line, at: [3, 7, 63, 7]}
      - {kind: line, at: [75, 7, 107, 7]}
      - {kind: circle, at: [66, 7, 0.2]}
      - {kind: circle, at: [69, 7, 0.2]}
      - {kind: circle, at: [72, 7, 0.2]}
      - {kind: circle, at: [3, 7, 0.9], fill: white}
      - {kind: circle, at: [107, 7, 0.9], fill: white}
      - {kind: box, at: [11, 2, 31, 12], fill: white}
      - {kind: box, at: [38, 2, 58, 12], fill: white}
      - {kind: box, at: [80, 2, 100, 12], fill: white}
      - {kind: symbol, at: [21, 7], quantity: element_reliability}
      - {kind: symbol, at: [48, 7], quantity: element_reliability}
      - {kind: symbol, at: [90, 7], quantity: element_reliability}
