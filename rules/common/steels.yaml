# The strengths of a steel: a catalogue, estimates, and how they fall with the size of the blank.
format: 3

quantities:
  steel_group:
    symbol: c_s
    label: Steel group
    help: It sets how the strength falls with size. Structural steels, such as S235, are not heat-treated; carbon and alloy steels are quenched and tempered. For a case-hardening steel give the strengths of its core.
    group: material
    choices:
      structural: structural
      carbon: carbon
      alloy: alloy
      case-hardening: case-hardening

  ultimate_strength:
    symbol: σ_B
    unit: MPa
    label: Ultimate strength
    help: In tension, of a specimen of up to 16 mm.
    group: material
    above: 0
    at_most: 4000
    usual: [250, 2000]

  yield_strength:
    symbol: σ_S
    unit: MPa
    label: Yield strength
    help: Of the specimen. With a steel group it is reduced for the size of the blank; without one it is used as typed.
    group: material
    above: 0
    usual: [50, 2000]

  blank_diameter:
    symbol: d_b
    unit: mm
    label: Blank diameter
    help: At heat treatment. If left empty, the largest diameter given is used.
    group: geometry
    above: 0
    usual: [2, 1200]
    input: true
    default: shaft_diameter
    step:
      - text: The blank is taken to be as thick as the shaft beside the notch
        formula: max(outer_diameter, shaft_diameter)
        rough: true
        source: derived
      - text: The blank is taken to be as thick as the thickest segment
        formula: largest_diameter
        rough: true
        source: derived

  yield_size_factor:
    symbol: K_S
    label: Size factor of the yield strength
    above: 0
    step:
      text: The size of the blank lowers the yield strength of a quenched and tempered steel by the factor
      formula: 1 - 0.34 * lg(min(max(blank_diameter, 16 [mm]), 300 [mm]) / 16 [mm])
      source: din-743
      special:
        - when: steel_group == "structural"
          formula: 1 - 0.26 * lg(min(max(blank_diameter, 32 [mm]), 300 [mm]) / 32 [mm])
          text: The size of the blank lowers the yield strength of a structural steel by the factor
        - when: steel_group == "case-hardening"
          formula: 1 - 0.41 * lg(min(max(blank_diameter, 16 [mm]), 150 [mm]) / 16 [mm])
          text: The size of the blank lowers the yield strength of a case-hardening steel’s core by the factor
      notes:
        - when: blank_diameter > 500 [mm]
          warning: true
          cells: [blank_diameter]
          text: The blank, {blank_diameter}, is above 500 mm, where the laws of strength against size end. Confirm the strengths by tests of the forging.
        - when: blank_diameter < shaft_diameter
          warning: true
          cells: [blank_diameter]
          text: The blank, {blank_diameter}, is thinner than the shaft, {shaft_diameter}, so the strength is overstated. Give the diameter at heat treatment.

  yield_strength_at_size:
    symbol: σ_{Sd}
    unit: MPa
    label: Yield strength of the shaft
    above: 0
    step:
      - text: At the size of its blank, the yield strength of the shaft is
        formula: yield_size_factor * yield_strength
        source: din-743
        notes:
          - when: yield_strength > ultimate_strength
            warning: true
            cells: [yield_strength]
            text: The yield strength, {yield_strength}, is above the ultimate strength, {ultimate_strength}. Check that the two are not swapped.
      - text: No steel group is given, so the yield strength is not reduced for size
        formula: yield_strength
        rough: true
        source: derived

steps:
  endurance_limit:
    - text: The endurance limit is the fitted one, but no more than the lowest stress that broke a specimen
      formula: min(fitted_endurance_limit, lowest_tested_stress)
      over_material: true
      source: derived
      notes:
        - when: given(fatigue_exponent)
          warning: true
          cells: [fatigue_exponent]
          text: The endurance limit is fitted with the exponent {fitted_fatigue_exponent}, while the exponent {fatigue_exponent} is typed. A life from the two together does not follow the tests.
    # A fitted limit that is typed, without its specimens.
    - text: The endurance limit is the fitted one
      formula: fitted_endurance_limit
      over_material: true
      source: derived
    - text: With no tests at hand, the endurance limit of a steel is estimated from its ultimate strength
      formula: (0.55 - 0.0001 * ultimate_strength / 1 [MPa]) * ultimate_strength
      rough: true
      source: {ref: gost-25-504, formula: "7"}
      notes:
        - warning: true
          text: The endurance limit in bending, {endurance_limit}, is only an estimate from the ultimate strength of a steel. Give a tested value if you have one.

  # The ratio is one of steels, so it serves only where an ultimate strength describes the material.
  torsional_endurance_limit:
    text: With no tests at hand, the endurance limit of a steel in torsion is estimated from that in bending
    formula: 0.6 * endurance_limit
    rough: true
    source: {ref: gost-25-504, formula: "8"}
    exists_if: endurance_limit < ultimate_strength
    if_none: The endurance limit is not below the ultimate strength, which no steel shows. Check both values.
    notes:
      - when: torsional_endurance_limit > 0
        warning: true
        text: The endurance limit in torsion, {torsional_endurance_limit}, is only an estimate from that in bending. Give a tested value if you have one.

catalogues:
  steels:
    label: Shaft steels
    source: din-743
    caution: These are the values used with DIN 743 for a specimen of up to 16 mm, from secondary sources. Confirm them against the steel’s certificate.
    columns: [steel_group, ultimate_strength, yield_strength, endurance_limit, torsional_endurance_limit, shaft_elastic_modulus]
    rows:
      S235: [structural, 360, 235, 180, 105, 210000]
      E295: [structural, 470, 295, 245, 145, 210000]
      E335: [structural, 570, 335, 290, 180, 210000]
      C35: [carbon, 630, 430, 315, 190, 210000]
      C45: [carbon, 700, 490, 350, 210, 210000]
      C60: [carbon, 850, 580, 425, 250, 210000]
      41Cr4: [alloy, 1000, 800, 500, 300, 210000]
      34CrMo4: [alloy, 1000, 800, 500, 300, 210000]
      42CrMo4: [alloy, 1100, 900, 550, 330, 210000]
      50CrMo4: [alloy, 1100, 900, 550, 330, 210000]
      34CrNiMo6: [alloy, 1200, 1000, 600, 360, 210000]
      16MnCr5: [case-hardening, 1000, 695, 500, 300, 210000]
      20MnCr5: [case-hardening, 1200, 850, 600, 360, 210000]

examples:
  - name: Estimates, (0.55 − 0.07)·700 and 0.6 of that
    given: {ultimate_strength: 700 MPa}
    expect: {endurance_limit: 336.000 MPa, torsional_endurance_limit: 201.600 MPa}
  - name: A quenched and tempered steel, 1 − 0.34·lg(160/16)
    given: {steel_group: alloy, yield_strength: 800 MPa, shaft_diameter: 100 mm, outer_diameter: 160 mm}
    expect: {blank_diameter: 160.000 mm, yield_strength_at_size: 528.000 MPa}
  - name: A structural steel keeps its yield strength up to 32 mm
    given: {steel_group: structural, yield_strength: 235 MPa, shaft_diameter: 30 mm}
    expect: {yield_strength_at_size: 235.000 MPa}
  - name: A case-hardening steel, held at 150 mm, 1 − 0.41·lg(150/16)
    given: {steel_group: case-hardening, yield_strength: 695 MPa, shaft_diameter: 200 mm}
    expect: {yield_size_factor: 0.601492, yield_strength_at_size: 418.037 MPa}
