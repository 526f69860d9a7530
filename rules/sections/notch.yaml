# The shape of a notch, and what follows from it alone. GOST 25.504 and DIN 743 share all of this.
format: 3

quantities:
  notch:
    symbol: c_n
    label: Kind of notch
    help: What weakens the section. The notch and size factors then follow from the dimensions and the steel.
    group: geometry
    choices:
      smooth: smooth
      shoulder: shoulder
      groove: groove
      keyway: keyway
      press-fit: press fit

  notch_radius:
    symbol: r_n
    unit: mm
    label: Notch radius
    help: Of the fillet at a shoulder, or at the root of a groove.
    group: geometry
    above: 0
    usual: [0.05, 100]
    needed_when: notch == "shoulder" or notch == "groove"

  roughness:
    symbol: Rz
    unit: µm
    label: Surface roughness
    help: Rz, not Ra. Not needed at a keyway or a press fit.
    group: geometry
    above: 0
    at_most: 1000
    usual: [0.1, 200]
    needed_when: notch != "keyway" and notch != "press-fit"

  hardening_factor:
    symbol: K_v
    label: Surface hardening factor
    help: The endurance limit with the surface treatment over that without. Above 1 only where tests of the process bear it out.
    group: material
    above: 0
    usual: [1, 3]
    default: 1

  notch_depth:
    symbol: t_n
    unit: mm
    label: Notch depth
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: The depth of the notch is
      formula: (outer_diameter - shaft_diameter) / 2
      source: derived
      refusals:
        - when: outer_diameter <= shaft_diameter
          cells: [outer_diameter, shaft_diameter]
          text: At a shoulder or a groove the diameter beside the notch, {outer_diameter}, must exceed the shaft diameter at its root, {shaft_diameter}. Correct the diameters, or choose the notch “smooth”.
      notes:
        - when: notch_radius < 0.03 * notch_depth
          warning: true
          cells: [notch_radius]
          text: "The notch is sharper than the formulas for $α$ allow: its radius, {notch_radius}, is below 0.03 of its depth, {notch_depth}."
        - when: shaft_diameter / outer_diameter > 0.98
          warning: true
          cells: [outer_diameter]
          text: "The notch is shallower than the formulas for $α$ allow: $d$ = {shaft_diameter} is above 0.98 of $D$ = {outer_diameter}."

  form_factor_bending:
    symbol: α_σ
    label: Form factor in bending
    help: Only if read from a chart; otherwise it is calculated.
    group: geometry
    at_least: 1
    usual: [1, 6]
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: The form factor of the shoulder in bending is
      formula: >-
        1 + 1 / sqrt(0.62 * notch_radius / notch_depth
        + 11.6 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2
        + 0.2 * (notch_radius / notch_depth)^3 * (shaft_diameter / outer_diameter))
      source:
        - {ref: gost-25-504, formula: "25"}
        - {ref: gost-25-504, where: table 3}
      special:
        - when: notch == "groove"
          formula: >-
            1 + 1 / sqrt(0.2 * notch_radius / notch_depth
            + 5.5 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2)
          text: The form factor of the groove in bending is
      notes:
        - when: form_factor_bending > 6
          warning: true
          cells: [notch_radius]
          text: The form factor $α_σ$ = {form_factor_bending} is above 6, the largest for which its formula holds.

  form_factor_torsion:
    symbol: α_τ
    label: Form factor in torsion
    help: Only if read from a chart; otherwise it is calculated.
    group: geometry
    at_least: 1
    usual: [1, 6]
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: The form factor of the shoulder in torsion is
      formula: >-
        1 + 1 / sqrt(3.4 * notch_radius / notch_depth
        + 38 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2
        + (notch_radius / notch_depth)^2 * (shaft_diameter / outer_diameter))
      source:
        - {ref: gost-25-504, formula: "25"}
        - {ref: gost-25-504, where: table 3}
      special:
        - when: notch == "groove"
          formula: >-
            1 + 1 / sqrt(0.7 * notch_radius / notch_depth
            + 20.6 * (notch_radius / shaft_diameter) * (1 + 2 * notch_radius / shaft_diameter)^2)
          text: The form factor of the groove in torsion is

  gradient_correction:
    symbol: φ
    label: Correction for a shallow notch
    at_least: 0
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: A shallow notch steepens the fall of the stress by the share
      formula: 1 / (4 * sqrt(notch_depth / notch_radius) + 2)
      source: {ref: gost-25-504, where: table 1}
      special:
        - when: shaft_diameter / outer_diameter <= 0.67
          formula: 0
          text: A deep notch needs no correction of the stress gradient

  stress_gradient_bending:
    symbol: G_σ
    unit: 1/mm
    label: Relative stress gradient of the notch in bending
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: At the shoulder the relative gradient of the bending stress is
      formula: 2.3 * (1 + gradient_correction) / notch_radius
      source: {ref: gost-25-504, where: table 1}
      special:
        - when: notch == "groove"
          formula: 2 * (1 + gradient_correction) / notch_radius
          text: In the groove the relative gradient of the bending stress is

  stress_gradient_torsion:
    symbol: G_τ
    unit: 1/mm
    label: Relative stress gradient of the notch in torsion
    above: 0
    needed_when: notch == "shoulder" or notch == "groove"
    step:
      text: At the shoulder the relative gradient of the torsional stress is
      formula: 1.15 / notch_radius
      source: {ref: gost-25-504, where: table 1}
      special:
        - when: notch == "groove"
          formula: 1 / notch_radius
          text: In the groove the relative gradient of the torsional stress is

examples:
  - given: {notch: shoulder, shaft_diameter: 35 mm, outer_diameter: 42 mm, notch_radius: 1.5 mm}
    expect: {form_factor_bending: 2.07530, form_factor_torsion: 1.53225}
  - name: Example 1 of GOST 25.504, whose chart gives 1.62
    given: {notch: shoulder, shaft_diameter: 100 mm, outer_diameter: 120 mm, notch_radius: 10 mm}
    expect: {form_factor_bending: 1.638, gradient_correction: 0.1667}
