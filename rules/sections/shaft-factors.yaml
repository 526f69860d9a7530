# The factors of the method `shaft` from the dimensions of the notch and the strength of the steel,
# after GOST 25.504-82. Typed notch and size factors come first.
format: 3

quantities:
  similarity_exponent_bending:
    symbol: ν_σ
    label: Sensitivity to notch and size in bending
    above: 0
    step:
      text: The steel’s sensitivity to notch and size in bending is
      formula: 0.211 - 0.000143 * ultimate_strength / 1 [MPa]
      source: {ref: gost-25-504, formula: "27"}
      special:
        - when: ultimate_strength > 1300 [MPa]
          formula: 0.025
          text: For so strong a steel the sensitivity to notch and size in bending is
      notes:
        - when: shaft_diameter > 300 [mm]
          warning: true
          cells: [shaft_diameter]
          text: The diameter {shaft_diameter} is above 300 mm, the largest that the source of the notch and size factors covers.

  similarity_exponent_torsion:
    symbol: ν_τ
    label: Sensitivity to notch and size in torsion
    above: 0
    step:
      text: In torsion the sensitivity to notch and size is
      formula: 1.5 * similarity_exponent_bending
      source: {ref: gost-25-504, formula: "28"}

  similarity_criterion_bending:
    symbol: θ_σ
    label: Similarity criterion in bending
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: Against a smooth specimen of 7.5 mm, the similarity criterion in bending is
      formula: pi * shaft_diameter / (88.3 [mm^2] * (stress_gradient_bending + 2 / shaft_diameter))
      source:
        - {ref: gost-25-504, formula: "26"}
        - {ref: gost-25-504, where: table 1}

  similarity_criterion_torsion:
    symbol: θ_τ
    label: Similarity criterion in torsion
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: Against a smooth specimen of 7.5 mm, the similarity criterion in torsion is
      formula: pi * shaft_diameter / (88.3 [mm^2] * (stress_gradient_torsion + 2 / shaft_diameter))
      source:
        - {ref: gost-25-504, formula: "26"}
        - {ref: gost-25-504, where: table 1}

  section_size_factor_bending:
    symbol: K_{dσ}
    label: Size factor of a smooth shaft in bending
    above: 0
    step:
      text: Against a specimen of 7.5 mm, the size factor in bending is
      formula: min(1, 0.5 * (1 + (shaft_diameter / 7.5 [mm])^(-2 * similarity_exponent_bending)))
      source: {ref: gost-25-504, formula: "12"}

  section_size_factor_torsion:
    symbol: K_{dτ}
    label: Size factor of a smooth shaft in torsion
    above: 0
    step:
      text: Against a specimen of 7.5 mm, the size factor in torsion is
      formula: min(1, 0.5 * (1 + (shaft_diameter / 7.5 [mm])^(-2 * similarity_exponent_torsion)))
      source: {ref: gost-25-504, formula: "12"}

  roughness_factor_bending:
    symbol: K_{Fσ}
    label: Roughness factor in bending
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
    step:
      text: The roughness lowers the endurance limit in bending by the factor
      formula: min(1, 1 - 0.22 * lg(roughness / 1 [µm]) * (lg(ultimate_strength / 20 [MPa]) - 1))
      source: {ref: gost-25-504, formula: "29"}

  roughness_factor_torsion:
    symbol: K_{Fτ}
    label: Roughness factor in torsion
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
    step:
      text: In torsion the roughness factor is
      formula: 0.575 * roughness_factor_bending + 0.425
      source: {ref: gost-25-504, formula: "30"}

  hub_factor_bending:
    symbol: β_{hσ}
    label: Notch factor of the hub seat in bending
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
    step:
      text: For a diameter of 40 mm the notch factor of a keyway in bending is
      formula: 3 * (ultimate_strength / 1000 [MPa])^0.38
      source: din-743
      special:
        - when: notch == "press-fit"
          formula: 2.7 * (ultimate_strength / 1000 [MPa])^0.43
          text: For a diameter of 40 mm the notch factor of a press fit in bending is

  hub_factor_torsion:
    symbol: β_{hτ}
    label: Notch factor of the hub seat in torsion
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
    step:
      text: In torsion the notch factor of the keyway is
      formula: 0.56 * hub_factor_bending + 0.1
      source: din-743
      special:
        - when: notch == "press-fit"
          formula: 0.65 * hub_factor_bending
          text: In torsion the notch factor of the press fit is

  fatigue_reduction_bending:
    symbol: K_{σD}
    label: Fatigue reduction factor in bending
    above: 0
    step:
      - text: The notch and the size together divide the endurance limit in bending by
        formula: concentration_factor_bending / size_factor_bending
        source: {ref: chibukhchyan, formula: "5", erratum: notch-factors}
      - text: The notch, the size and the surface, never less than on a smooth shaft, divide the endurance limit in bending by
        formula: >-
          (max(2 * form_factor_bending / (1 + similarity_criterion_bending^(-similarity_exponent_bending)),
          1 / section_size_factor_bending) + 1 / roughness_factor_bending - 1) / hardening_factor
        source:
          - {ref: gost-25-504, formula: "2"}
          - {ref: gost-25-504, formula: "11", derived: true}
        special:
          - when: notch == "smooth"
            formula: (1 / section_size_factor_bending + 1 / roughness_factor_bending - 1) / hardening_factor
            text: With no notch, the size and the surface divide the endurance limit in bending by
            source: {ref: gost-25-504, formula: "2"}
          - when: notch == "keyway" or notch == "press-fit"
            formula: hub_factor_bending / (section_size_factor_bending * hardening_factor)
            text: Under a hub, whose notch factor includes the roughness, the endurance limit in bending is divided by
            source:
              - {ref: gost-25-504, formula: "2", derived: true}
              - {ref: din-743, derived: true}

  fatigue_reduction_torsion:
    symbol: K_{τD}
    label: Fatigue reduction factor in torsion
    above: 0
    step:
      - text: The notch and the size together divide the endurance limit in torsion by
        formula: concentration_factor_torsion / size_factor_torsion
        source: {ref: chibukhchyan, formula: "5", erratum: notch-factors}
      - text: The notch, the size and the surface, never less than on a smooth shaft, divide the endurance limit in torsion by
        formula: >-
          (max(2 * form_factor_torsion / (1 + similarity_criterion_torsion^(-similarity_exponent_torsion)),
          1 / section_size_factor_torsion) + 1 / roughness_factor_torsion - 1) / hardening_factor
        source:
          - {ref: gost-25-504, formula: "5"}
          - {ref: gost-25-504, formula: "11", derived: true}
        special:
          - when: notch == "smooth"
            formula: (1 / section_size_factor_torsion + 1 / roughness_factor_torsion - 1) / hardening_factor
            text: With no notch, the size and the surface divide the endurance limit in torsion by
            source: {ref: gost-25-504, formula: "5"}
          - when: notch == "keyway" or notch == "press-fit"
            formula: hub_factor_torsion / (section_size_factor_torsion * hardening_factor)
            text: Under a hub, whose notch factor includes the roughness, the endurance limit in torsion is divided by
            source:
              - {ref: gost-25-504, formula: "5", derived: true}
              - {ref: din-743, derived: true}

  blank_size_factor:
    symbol: K_1
    label: Blank size factor of the endurance limit
    above: 0
    step:
      text: The size of the blank lowers the endurance limit of an alloy steel by the factor
      formula: 1 - 0.2 * lg(min(max(blank_diameter, 7.5 [mm]), 150 [mm]) / 7.5 [mm])
      source: {ref: gost-25-504, formula: "20"}
      special:
        - when: steel_group == "structural" or steel_group == "carbon"
          formula: 1
          text: The endurance limit of an unalloyed steel is not reduced for the size of its blank
          source: {ref: gost-25-504, where: clause 1.3.1}

steps:
  mean_sensitivity_bending:
    text: The steel’s sensitivity to a mean normal stress is
    formula: 0.02 + 0.0002 * ultimate_strength / 1 [MPa]
    rough: true
    source: {ref: gost-25-504, formula: "48"}

  mean_sensitivity_torsion:
    text: The steel’s sensitivity to a mean torsional stress is
    formula: 0.01 + 0.0001 * ultimate_strength / 1 [MPa]
    rough: true
    source: {ref: gost-25-504, formula: "49"}

examples:
  - given:
      notch: shoulder
      shaft_diameter: 35 mm
      outer_diameter: 42 mm
      notch_radius: 1.5 mm
      roughness: 6.3 µm
      ultimate_strength: 700 MPa
    expect: {fatigue_reduction_bending: 2.14002, fatigue_reduction_torsion: 1.64310}
  - name: Example 1 of GOST 25.504; under a unit stress the safety factor is the part’s endurance limit
    given:
      notch: shoulder
      shaft_diameter: 100 mm
      outer_diameter: 120 mm
      notch_radius: 10 mm
      roughness: 6.3 µm
      form_factor_bending: 1.62
      steel_group: carbon
      ultimate_strength: 650 MPa
      endurance_limit: 300 MPa
      bending_stress: 1 MPa
    expect: {similarity_criterion_bending: 12.34, fatigue_reduction_bending: 1.96, safety_factor_bending: 153}
    tolerance: 0.003
  - name: Typed factors come first, 1.4/0.875
    given: {concentration_factor_bending: 1.4, size_factor_bending: 0.875}
    expect: {fatigue_reduction_bending: 1.60000}
