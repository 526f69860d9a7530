format: 3

method:
  id: interaction-test
  order: 6
  title: Damage interaction from a test
  purpose: The damage interaction parameter, from an endurance limit measured under friction. The other methods use it where it is not typed.
  assumptions:
    - Use it where the test was made near the frictional stress of the design, and not far from it.
    - The tested limit and the limits $σ_{-1}$ and $τ_f$ belong to the same materials, lubricant and number of cycles.
    - One test fixes the limit curve at one point. That the parameter is the same at other stresses is assumed.
  results: [tested_bending_share, tested_friction_share, interaction]
  headline: [interaction]
  not_assessed: [yielding, fatigue, wear]

quantities:
  tested_endurance_limit:
    symbol: σ_{test}
    unit: MPa
    label: Endurance limit tested under friction
    help: From a wear-fatigue test. With its frictional stress it gives the damage interaction parameter.
    group: friction
    above: 0
    usual: [10, 1500]

  tested_frictional_stress:
    symbol: τ_{test}
    unit: MPa
    label: Frictional stress of the test
    help: Under which that endurance limit was measured.
    group: friction
    above: 0
    usual: [0.001, 500]

  tested_bending_share:
    symbol: q_σ
    label: Tested limit over that without friction
    step:
      formula: tested_endurance_limit / endurance_limit
      source: derived

  tested_friction_share:
    symbol: q_τ
    label: Tested frictional stress over its limit
    step:
      formula: tested_frictional_stress / frictional_limit
      source: derived

steps:
  interaction:
    text: The limit curve passes through the tested point where the interaction parameter is
    formula: 1 / (tested_bending_share^2 + tested_friction_share^2)
    over_material: true
    source: {ref: pleshkunov-dzhus, formula: "2", derived: true}
    notes:
      - when: frictional_stress > 1.000001 * tested_frictional_stress
        warning: true
        text: The frictional stress, {frictional_stress}, lies outside the range tested, which ends at {tested_frictional_stress}. The interaction parameter is extrapolated.
      # With less friction the formula promises a higher limit than any that was measured.
      - when: interaction < 1 and frictional_stress < 0.999999 * tested_frictional_stress
        warning: true
        text: The test showed hardening under {tested_frictional_stress}. The frictional stress of the design, {frictional_stress}, lies outside the range tested, and may harden the shaft less.

figures:
  tested-point:
    caption: The tested point and the limit curve through it
    panels:
      - x:
          label: Frictional stress $τ_w$
          unit: MPa
        y:
          label: Endurance limit
          unit: MPa
        design: false
        curves:
          - label: With the parameter $Λ_{σ/τ}$
            over: [0, pi / 2]
            x: frictional_limit * sin(t) / sqrt(interaction)
            y: endurance_limit * cos(t) / sqrt(interaction)
          - label: Without interaction
            over: [0, pi / 2]
            x: frictional_limit * sin(t)
            y: endurance_limit * cos(t)
            stroke: dashed
        marks:
          - label: The test
            x: tested_frictional_stress
            y: tested_endurance_limit
          - label: Frictional stress of the design
            x: frictional_stress
            stroke: dotted

examples:
  - given: {tested_endurance_limit: 190 MPa, tested_frictional_stress: 0.5 MPa, endurance_limit: 250 MPa, frictional_limit: 1 MPa}
    expect: {interaction: 1.20831}
