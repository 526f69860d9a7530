format: 3

method:
  id: first-size
  order: 110
  title: First size of a shaft by reliability
  purpose: A first diameter for a required reliability, from the loads alone, before there is a shaft to check.
  assumptions:
    - Use it to begin a drawing, never to approve one.
    - Notches and size are not allowed for, and the torque counts as fully reversed. The shaft must be checked once it is drawn.
    - Strength and stress are independent and follow the normal law.
  sketch: notched-shaft
  results: [required_safety_factor, equivalent_moment, required_diameter_first_size]
  sizes: [required_diameter_first_size]
  headline: [required_diameter_first_size]
  not_assessed: [yielding, notch-fatigue, stiffness, critical-speed, corrosion]

quantities:
  equivalent_moment:
    symbol: M_{eq}
    unit: N*m
    label: Equivalent moment
    at_least: 0
    step:
      text: Bending and torsion combine into the equivalent moment
      formula: sqrt(bending_moment^2 + torque^2)
      source: derived

  required_diameter_first_size:
    symbol: d_p
    unit: mm
    label: First size of the diameter
    round: up
    step:
      text: As a first size, without notches, the diameter is
      formula: cbrt(equivalent_moment * required_safety_factor / (0.1 * endurance_limit))
      source:
        ref: chibukhchyan
        where: step 3
        erratum: diameter-root
      holding: the bending moment $M$ and the torque $T$
      special:
        - when: bore_diameter > 0
          formula: cbrt(equivalent_moment * required_safety_factor / (0.1 * endurance_limit * (1 - bore_ratio^4)))
          text: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
          source: derived

examples:
  - given:
      bending_moment: 420 N*m
      torque: 300 N*m
      endurance_limit: 250 MPa
      strength_variation: 0.125
      stress_variation: 0.2
      target_reliability: 0.99
    expect:
      required_safety_factor: 1.67321
      equivalent_moment: 516.140 N*m
      required_diameter_first_size: 32.5681 mm
