# How the oil film and dirt change the life of a rolling bearing.
format: 3

quantities:
  contamination_factor:
    label: Contamination factor
    rare: true
    symbol: e_C
    help: About 0.55 for normal cleanliness, 0.2 for typical dirt. If left empty, the life does not allow for lubrication.
    group: oil
    at_least: 0
    at_most: 1
  fatigue_load_limit:
    label: Fatigue load limit
    rare: true
    symbol: C_u
    unit: N
    shown_in: kN
    help: From the maker’s catalogue, where it may be called $P_u$. Needed with the contamination factor.
    group: oil
    above: 0
    usual: [1, 1e7]
  bearing_mean_diameter:
    label: Mean diameter of the bearing
    rare: true
    symbol: D_{pw}
    unit: mm
    help: The mean of its bore and its outside diameter. Needed with the contamination factor.
    group: oil
    above: 0
    usual: [3, 3000]
  bearing_temperature:
    label: Temperature of the rolling bearing
    rare: true
    symbol: t_b
    unit: degC
    help: In service. With the oil, it gives the operating viscosity.
    group: oil
    at_least: -20
    at_most: 200
  bearing_walther:
    label: Walther’s measure in the rolling bearing
    symbol: W_b
    step: {formula: walther_at(bearing_temperature), source: walther}
  operating_viscosity:
    label: Operating viscosity
    rare: true
    symbol: ν_b
    unit: mm^2/s
    help: Of the oil, or of a grease’s base oil, in the rolling bearing. Or give the oil and the bearing’s temperature.
    group: oil
    above: 0
    usual: [0.5, 5000]
    input: true
    step:
      text: At the bearing’s temperature the oil has the viscosity
      formula: viscosity_from(bearing_walther)
      source: walther
      notes:
        - when: operating_viscosity < 2 [mm^2/s]
          warning: true
          cells: [bearing_temperature]
          text: The oil’s viscosity comes out as {operating_viscosity}. Below 2 mm²/s Walther’s law is uncertain.
  reference_viscosity:
    label: Reference viscosity
    symbol: ν_{ref}
    unit: mm^2/s
    above: 0
    step:
      text: At this speed and size, a film that parts the surfaces needs the viscosity
      formula: 4500 [mm^2/s] / sqrt(rotation_speed / 1 [1/min] * (bearing_mean_diameter / 1 [mm]))
      source: iso-281
      special:
        - when: rotation_speed < 1000 [1/min]
          formula: 45000 [mm^2/s] * (rotation_speed / 1 [1/min])^-0.83 / sqrt(bearing_mean_diameter / 1 [mm])
          text: At this speed and size, a film that parts the surfaces needs the viscosity
  viscosity_ratio:
    label: Viscosity ratio
    symbol: κ
    above: 0
    step:
      text: The lubrication is measured by the viscosity ratio
      formula: operating_viscosity / reference_viscosity
      source: iso-281
  held_viscosity_ratio:
    label: Viscosity ratio within its range
    symbol: κ′
    at_least: 0.1
    at_most: 4
    step:
      text: It counts from 0.1 to 4
      formula: min(4, max(0.1, viscosity_ratio))
      source: iso-281
  lubrication_constant:
    label: Constant of the lubrication term
    symbol: A_κ
    above: 0
    step: {formula: "lookup(lubrication_constants, held_viscosity_ratio, rolling_elements)", source: iso-281}
  lubrication_exponent:
    label: Exponent of the lubrication term
    symbol: z_κ
    above: 0
    step: {formula: "lookup(lubrication_exponents, held_viscosity_ratio)", source: iso-281}
  lubrication_term:
    label: Lubrication term of the life modification
    symbol: g_κ
    at_least: 0
    step:
      text: For balls, the lubrication enters by the term
      formula: max(0, 2.5671 - lubrication_constant / held_viscosity_ratio^lubrication_exponent)
      source: iso-281
      special:
        - when: rolling_elements == "rollers"
          formula: max(0, 1.5859 - lubrication_constant / held_viscosity_ratio^lubrication_exponent)
          text: For rollers, the lubrication enters by the term
  cleanliness_term:
    label: Cleanliness term of the life modification
    symbol: x_C
    at_least: 0
    step:
      text: The cleanliness and the fatigue load limit enter by the term
      formula: min(5, contamination_factor * fatigue_load_limit / equivalent_bearing_load)
      source: iso-281
      special:
        - when: contamination_factor == 0
          formula: 0
          text: The cleanliness and the fatigue load limit enter by the term
  life_modification_factor:
    label: Life modification factor
    symbol: a_{ISO}
    above: 0
    usual: [0.1, 50]
    step:
      # A bracket that is not positive stands for an unbounded gain.
      - text: Lubrication and cleanliness change the life of a ball bearing by the factor
        formula: min(50, 0.1 / max(0, 1 - lubrication_term^0.83 * cbrt(cleanliness_term))^9.3)
        if_given: [contamination_factor]
        source: iso-281
        special:
          - when: rolling_elements == "rollers"
            formula: min(50, 0.1 / max(0, 1 - lubrication_term * cleanliness_term^0.4)^9.185)
            text: Lubrication and cleanliness change the life of a roller bearing by the factor
        notes:
          - text: A maker’s own life modification factor may differ; in the one case seen, it was 1.9 times this one.
      - text: No contamination factor is given, so lubrication and cleanliness are taken as ordinary
        formula: 1
        unless_given: [contamination_factor]
        rough: true
        source: iso-281

lookups:
  lubrication_constants:
    label: Constant of the lubrication term
    symbol: A
    source: iso-281
    by:
      - {quantity: held_viscosity_ratio, keys: [0.1, 0.4], between: down}
      - {quantity: rolling_elements, keys: [balls, rollers]}
    values: [[2.2649, 1.3993], [1.9987, 1.2348]]
  lubrication_exponents:
    label: Exponent of the lubrication term
    symbol: z
    source: iso-281
    by: {quantity: held_viscosity_ratio, keys: [0.1, 0.4, 1], between: down}
    values: [0.054381, 0.19087, 0.071739]

examples:
  - given: {oil_grade: 68, bearing_temperature: 70 degC}
    expect: {operating_viscosity: 20.1232 mm^2/s}
  - name: A light load on a clean, well lubricated bearing gains the most that counts
    given: {bearing_kind: roller, viscosity_ratio: 4, contamination_factor: 1, fatigue_load_limit: 5 kN, equivalent_bearing_load: 1 kN}
    expect: {life_modification_factor: 50.0000}
