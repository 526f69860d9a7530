format: 3

method:
  id: journal
  order: 55
  title: The journal with friction, notch and torsion
  purpose: The fatigue safety factor of a shaft in a sliding bearing, with friction, notch, size and torsion together.
  assumptions:
    - Use it for a journal that rubs and also has a notch or carries a torque. It is not for the seat of a rolling bearing.
    - "No source prints this combination: the endurance limit with friction, $σ_{-1τ}$, takes the place of $σ_{-1}$ in the safety factor $s_σ$."
    - Friction leaves the safety factor in torsion as it is, since the sources say nothing of torsion. The notch and the friction act at the same section.
  sketch: shaft-bearing
  results:
    - bending_stress
    - frictional_stress
    - endurance_limit_with_friction
    - safety_factor_bending_with_friction
    - safety_factor_with_friction
  headline: [safety_factor_with_friction]
  sizes: [required_diameter_journal]
  compare:
    diameter: required_diameter_journal
  allows_for: friction, notch, size and torsion
  differs_because: "It starts from the same endurance limit with friction, {endurance_limit_with_friction}, and adds the notch, the size and the torque."
  not_assessed: [yielding, wear, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

quantities:
  safety_factor_bending_with_friction:
    symbol: s_{σf}
    label: Safety factor in bending with friction
    above: 0
    step:
      text: Friction changes the safety factor in bending as it does the endurance limit
      formula: safety_factor_bending * endurance_limit_with_friction / endurance_limit
      source:
        - {ref: pleshkunov-dzhus, formula: "2", derived: true}
        - {ref: chibukhchyan, formula: "5", derived: true}
      if_unbounded: No normal stress fatigues the journal.

  safety_factor_with_friction:
    symbol: s_f
    label: Safety factor with friction
    above: 0
    step:
      - text: Under bending, friction and torsion together the safety factor is
        formula: >-
          safety_factor_bending_with_friction * safety_factor_torsion
          / sqrt(safety_factor_bending_with_friction^2 + safety_factor_torsion^2)
        source: {ref: chibukhchyan, formula: "4", derived: true}
        special:
          - when: 1 / safety_factor_torsion == 0
            formula: safety_factor_bending_with_friction
            text: Torsion sets no bound, so the safety factor is that in bending with friction
          - when: 1 / safety_factor_bending_with_friction == 0
            formula: safety_factor_torsion
            text: Bending sets no bound, so the safety factor is that in torsion
        if_unbounded: No load fatigues the journal.
      - text: An axle carries no torque, so its safety factor is that in bending with friction
        formula: safety_factor_bending_with_friction
        shortcut: true
        exists_if: torque == 0
        if_none: A torque cannot be assessed without the data on torsion.
        if_unbounded: No load fatigues the journal.
        source: {ref: chibukhchyan, formula: "4", derived: true}

  required_diameter_journal:
    symbol: d_J
    unit: mm
    label: Required diameter of the journal
    round: up
    step:
      text: The least diameter at which the journal keeps the required margin is
      formula: shaft_diameter * cbrt(tribofatigue_safety_factor / safety_factor_with_friction)
      source: derived
      holding: the loads, the frictional stress $τ_w$ and the notch and size factors; all stresses go as 1/$d^3$, with any bore in proportion

checks:
  journal:
    label: Fatigue strength of the journal
    require: safety_factor_with_friction >= tribofatigue_safety_factor
    source: derived
    covers: [fatigue, notch-fatigue]
    remedies:
      - a shaft diameter of at least {required_diameter_journal}, with the same notch and size factors
      - a frictional stress low enough to leave the shaft an endurance limit, by a larger bearing or less friction

examples:
  - name: The shaft of the method `shaft` in the bearing of `tribofatigue`
    given:
      bending_moment: 420 N*m
      torque: 300 N*m
      normal_force: 9000 N
      shaft_diameter: 36 mm
      bearing_length: 40 mm
      endurance_limit: 250 MPa
      torsional_endurance_limit: 150 MPa
      concentration_factor_bending: 1.4
      size_factor_bending: 0.87
      mean_sensitivity_bending: 0.1
      concentration_factor_torsion: 1.3
      size_factor_torsion: 0.76
      mean_sensitivity_torsion: 0.05
      frictional_limit: 1.0 MPa
      friction_coefficient: 0.08
      interaction: 1.2
      tribofatigue_safety_factor: 1.3
    expect: {safety_factor_with_friction: 1.25579}
    checks: {journal: false}
