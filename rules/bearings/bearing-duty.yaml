# A lone rolling bearing over the levels of a duty, by Miner's rule.
format: 3

method:
  id: bearing-duty
  order: 134
  title: A rolling bearing over its duty
  purpose: The life of a lone rolling bearing whose load and speed change from level to level. It is chosen by typing the table of the duty beside that method; a whole shaft has a method of its own for this.
  assumptions:
    - The levels follow one another in one life, and their damage adds up by Miner’s rule.
  includes: [rolling-bearing]
  chosen_by: duty
  results: [bearing_mean_speed, duty_turn_share, duty_equivalent_load, equivalent_bearing_load, life_modification_factor, rating_life, rating_life_hours]
  optional: [reference_viscosity, viscosity_ratio, equivalent_static_load, bearing_static_safety]
  also_checks: [bearing_life, bearing_static, bearing_lubrication]
  headline: [rating_life_hours, rating_life, bearing_static_safety]
  sizes: [required_load_rating]
  not_assessed: [bearing-fatigue, bearing-static, bearing-mounting]
  chapter:
    - heading: Levels
      show:
        - bearing_mean_speed
        - columns: [duty_speed, duty_turn_share, duty_radial_force, duty_axial_force]
          caption: Speed, turns and forces at each level
    - rows: duty
    - heading: The life over the duty
      show: [equivalent_bearing_load, life_modification_factor, rating_life_hours, {check: bearing_life}, required_load_rating]
    - heading: Static safety and lubrication
      show: [{check: bearing_static}, required_static_rating, {check: bearing_lubrication}]

functions:
  turns_at_level(): duty_speed > 0

quantities:
  duty_radial_force:
    label: Radial force at the level
    symbol: F_{rd}
    unit: N
    table: duty
    help: For a lone bearing. If left empty, its radial force times the level’s load factor.
    at_least: 0
    input: true
    step: {formula: duty_load_factor * bearing_radial_force, print: result, source: derived}
  duty_axial_force:
    label: Axial force at the level
    symbol: F_{ad}
    unit: N
    table: duty
    help: For a lone bearing. If left empty, its axial force times the level’s load factor.
    at_least: 0
    input: true
    optional: true
    step: {formula: duty_load_factor * bearing_axial_force, unless_given: [external_thrust], print: result, source: derived}
  duty_external_thrust:
    label: External thrust at the level
    symbol: K_{ed}
    unit: N
    table: duty
    optional: true
    step: {formula: duty_load_factor * external_thrust, print: result, source: derived}
  duty_opposite_force:
    label: Induced force of the opposite bearing at the level
    symbol: S′_d
    unit: N
    table: duty
    optional: true
    step: {formula: duty_load_factor * opposite_induced_force, print: result, source: derived}

  bearing_mean_speed:
    label: Mean speed of the bearing
    symbol: n_m
    unit: rpm
    above: 0
    step: {formula: sum(duty_share * duty_speed) / sum(duty_share), source: derived}
  duty_turn_share:
    label: Share of the turns at the level
    symbol: u_d
    table: duty
    step: {formula: duty_share * duty_speed / sum(duty_share * duty_speed), source: derived}

  # What the method finds at each level
  duty_equivalent_load:
    label: Equivalent dynamic load at the level
    symbol: P_d
    unit: N
    table: duty
    step: {gather: equivalent_bearing_load, source: derived}
  duty_life_modification:
    label: Life modification factor at the level
    symbol: a_d
    table: duty
    step: {gather: life_modification_factor, source: derived}
  duty_reference_viscosity:
    label: Reference viscosity at the level
    symbol: ν_{ref,d}
    unit: mm^2/s
    table: duty
    step: {gather: reference_viscosity, source: derived}
  duty_static_load:
    label: Equivalent static load at the level
    symbol: P_{0d}
    unit: N
    table: duty
    step: {gather: equivalent_static_load, source: derived}
  nominal_static_load:
    label: Equivalent static load of the unscaled forces
    symbol: P_{0n}
    unit: N
    at_least: 0
    step:
      formula: peak_load_factor * max(bearing_radial_force, bearing_x0 * bearing_radial_force + bearing_y0 * bearing_axial_force)
      source: iso-76
      special:
        - when: bearing_axial_force == 0
          formula: peak_load_factor * bearing_radial_force
          text: Equivalent static load of the unscaled forces

own_steps:
  equivalent_bearing_load:
    text: One steady load that does the same damage as all levels is
    formula: >-
      sum(duty_turn_share * (duty_equivalent_load / 1 [N])^bearing_life_exponent where turns_at_level())^(1 / bearing_life_exponent) * 1 [N]
    source: derived
  life_modification_factor:
    - text: Weighted by the damage of each level, the life modification factor is
      formula: >-
        1 / sum(duty_turn_share * (duty_equivalent_load / equivalent_bearing_load)^bearing_life_exponent / duty_life_modification where turns_at_level())
      if_given: [contamination_factor]
      source: derived
      special:
        - when: equivalent_bearing_load == 0
          formula: smallest(duty_life_modification where turns_at_level())
          text: No level loads the bearing as it turns, so the least factor is taken
    - {formula: 1, unless_given: [contamination_factor], rough: true, source: iso-281}
  rating_life_hours:
    text: At the mean speed this life lasts
    formula: rating_life / bearing_mean_speed
    source: derived
    if_unbounded: Nothing loads the bearing, so it does not fatigue.
  bearing_required_turns:
    - {formula: required_cycles, if_given: [required_cycles], print: result, source: derived}
    - text: At the mean speed, the service time takes the turns
      formula: bearing_mean_speed * service_time
      source: derived
  reference_viscosity:
    text: The slowest level needs the viscosity
    formula: largest(duty_reference_viscosity where turns_at_level())
    source: derived
  # A level that stands still is calculated only for the static check, and so only with the static rating.
  equivalent_static_load:
    - text: The greatest static load, of all levels and of the unscaled forces, is
      formula: max(largest(duty_static_load), nominal_static_load)
      if_given: [static_load_rating]
      source: derived
    - text: The greatest static load of all levels is
      formula: largest(duty_static_load)
      if_given: [static_load_rating]
      source: derived

for_each:
  - table: duty
    when: turns_at_level()
    methods: [rolling-bearing]
    max_rows: 50
    supply:
      rotation_speed: duty_speed
      bearing_radial_force: duty_radial_force
      bearing_axial_force: duty_axial_force
      external_thrust: duty_external_thrust
      opposite_induced_force: duty_opposite_force
    without_results: [rating_life_hours, bearing_required_turns, required_cycles, required_load_rating]
    without_checks: [bearing_life, bearing_lubrication]
  - table: duty
    when: not turns_at_level()
    methods: [rolling-bearing]
    supply:
      bearing_radial_force: duty_radial_force
      bearing_axial_force: duty_axial_force
      external_thrust: duty_external_thrust
      opposite_induced_force: duty_opposite_force
    only_checks: [bearing_static]

refusals:
  - when: largest(duty_speed) == 0
    cells: [duty_speed]
    text: Nothing turns at any level. Give at least one level a speed.
  - when: duty_load_factor > 1
    beside_other_methods: true
    cells: [duty_load_factor]
    text: “{row}” raises the load, but only the rolling bearing follows the duty. Type the heaviest level as the nominal load, or calculate the other methods apart.

notes:
  - beside_other_methods: true
    warning: true
    text: Only the rolling bearing follows the table of the duty. The other methods ignore it.

examples:
  - name: The bearing of Shigley’s example 11-4, for 70 % of the time at half the load and twice the speed
    methods: [rolling-bearing]
    given:
      bearing_kind: ball
      bearing_radial_force: 2224 N
      bearing_axial_force: 1779 N
      load_rating: 35139 N
      static_load_rating: 19793 N
      rotation_speed: 720 rpm
      contamination_factor: 0.5
      fatigue_load_limit: 840 N
      bearing_mean_diameter: 70 mm
      oil_grade: 68
      bearing_temperature: 70 degC
      duty_share: [30, 70]
      duty_load_factor: ['-', 0.5]
      duty_speed: ['-', 1440 rpm]
    expect:
      duty_equivalent_load: [3964.50 N, 2242.40 N]
      equivalent_bearing_load: 2727.11 N
      bearing_mean_speed: 1224.00 rpm
      life_modification_factor: 3.08114
      rating_life_hours: 89750.8 h
