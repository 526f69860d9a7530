# The method, the life and the static safety. The loads and the lubrication stand in bearing-*.yaml.
format: 3

method:
  id: rolling-bearing
  order: 135
  title: Life of a rolling bearing
  purpose: The rating life of a radial rolling bearing after ISO 281, alone or in an opposed pair, its static safety after ISO 76, and the load ratings that it needs. It does not serve for thrust bearings, or for a bearing that only swings.
  assumptions:
    - The load and the speed are constant. The life ends with fatigue of the raceways or the rolling elements.
    - 'Not assessed: preload, clearance and misalignment; the least load and the limiting speed; thrust on the ribs of a cylindrical bearing; additives and the life of grease; loss of hardness in heat.'
  sketch: ball-bearing-forces
  results: [equivalent_bearing_load, bearing_life_exponent, bearing_reliability_factor, life_modification_factor, rating_life]
  optional: [rating_life_hours, equivalent_static_load, bearing_static_safety]
  headline: [rating_life_hours, rating_life, bearing_static_safety]
  sizes: [required_load_rating]
  allows_for: radial and axial force; the lubrication, if the contamination factor is given
  not_assessed: [bearing-fatigue, bearing-static, bearing-mounting]

failure_modes:
  bearing-lubrication: the effect of lubrication and dirt on rolling bearings
  bearing-mounting: preload, misalignment and overspeed of rolling bearings

may_fail:
  - by: [bearing-lubrication]
    when: not given(contamination_factor) and not given(life_modification_factor)
  - by: [bearing-pairs]
    when: induces_thrust(bearing_kind) and not given(external_thrust)

quantities:
  load_rating:
    label: Dynamic load rating
    symbol: C
    unit: N
    shown_in: kN
    help: The basic dynamic radial rating from the maker’s catalogue, not the static one.
    group: material
    above: 0
    usual: [100, 3e7]
  bearing_reliability:
    label: Required reliability of the rolling bearing
    symbol: γ_b
    help: The share of such bearings that reach the rating life, from 0.9 to 0.9995.
    group: requirements
    at_least: 0.9
    at_most: 0.9995
    default: 0.9
  required_static_safety:
    label: Required static safety of the bearing
    rare: true
    symbol: "[s_0]"
    help: If left empty, 1 for balls and 1.5 for rollers, which are customary values; the maker’s go before them. Shocks or quiet running need more.
    group: requirements
    above: 0
    usual: [0.5, 5]
    default: if(rolling_elements == "rollers", 1.5, 1)

  bearing_life_exponent:
    label: Exponent of the bearing’s life
    symbol: p
    above: 0
    step:
      text: For a ball bearing the exponent of the life is
      formula: 3
      source: iso-281
      special:
        - when: rolling_elements == "rollers"
          formula: 10 / 3
          text: For a roller bearing the exponent of the life is
  bearing_reliability_factor:
    label: Life factor for reliability
    symbol: a_1
    above: 0
    step:
      text: The life at the required reliability over that at 0.9 is
      formula: 0.95 * (ln(bearing_reliability) / ln(0.9))^(2 / 3) + 0.05
      source: iso-281
  rating_life:
    label: Rating life in turns
    symbol: L_n
    above: 0
    round: down
    step:
      text: The rating life, in turns, is
      formula: bearing_reliability_factor * life_modification_factor * 1e6 * (load_rating / equivalent_bearing_load)^bearing_life_exponent
      source: iso-281
      if_unbounded: Nothing loads the bearing, so it does not fatigue.
  rating_life_hours:
    label: Rating life as running time
    symbol: L_h
    unit: h
    round: down
    step:
      text: At the rotation speed this life lasts
      formula: rating_life / rotation_speed
      source: iso-281
      if_unbounded: Nothing loads the bearing, so it does not fatigue.
  # Apart from required_cycles, since a duty changes it for the bearing alone.
  bearing_required_turns:
    label: Required life of the bearing in turns
    symbol: "[L_n]"
    above: 0
    step: {formula: required_cycles, print: result, source: derived}
  required_load_rating:
    label: Required dynamic load rating
    symbol: "[C]"
    unit: N
    shown_in: kN
    round: up
    step:
      text: The least load rating that gives the required life is
      formula: equivalent_bearing_load * (bearing_required_turns / (bearing_reliability_factor * life_modification_factor * 1e6))^(1 / bearing_life_exponent)
      source: {ref: iso-281, derived: true}
      holding: the equivalent load $P$, the factor $a_{ISO}$ and the kind of bearing
  bearing_static_safety:
    label: Static safety of the bearing
    symbol: s_0
    above: 0
    step:
      text: Against lasting dents in its raceways, the bearing has the safety factor
      formula: static_load_rating / equivalent_static_load
      source: iso-76
      if_unbounded: Nothing loads the bearing.
      notes:
        - when: bearing_axial_force > 0 and bearing_y0 == 0
          warning: true
          cells: [bearing_y0, static_load_rating]
          text: The static safety leaves out the axial force of {bearing_axial_force}. Ask the bearing’s maker whether its ribs bear it.
        - when: bearing_kind == "ball" and bearing_axial_force > 0.5 * static_load_rating
          warning: true
          cells: [static_load_rating]
          text: The axial force, {bearing_axial_force}, is above half of the static rating, {static_load_rating}. The balls may run over the edge of their groove; ask the bearing’s maker.
          source: bearing-practice
  required_static_rating:
    label: Required static load rating
    symbol: "[C_0]"
    unit: N
    shown_in: kN
    round: up
    step:
      text: The required static safety needs a rating of at least
      formula: required_static_safety * equivalent_static_load
      source: {ref: iso-76, derived: true}

checks:
  bearing_life:
    label: Life of the rolling bearing
    require: rating_life >= bearing_required_turns
    printed_as: rating_life_hours >= service_time
    # The life itself is worth a report, also before a service time is settled.
    optional: true
    source: iso-281
    covers: [bearing-fatigue]
    remedies:
      - a bearing of the same kind with a dynamic load rating of at least {required_load_rating}
      - a service time of at most {rating_life_hours}
  bearing_static:
    label: Static safety of the rolling bearing
    require: bearing_static_safety >= required_static_safety
    optional: true
    source: iso-76
    covers: [bearing-static]
    remedies:
      - a bearing of the same kind with a static load rating of at least {required_static_rating}
  bearing_lubrication:
    label: Lubrication of the rolling bearing
    require: viscosity_ratio >= 0.1
    optional: true
    source: iso-281
    remedies:
      - a more viscous or cooler oil; at a viscosity ratio below 0.1 the life cannot be calculated

refusals:
  - when: given(service_time) and not given(rotation_speed) and not given(required_cycles)
    cells: [service_time]
    text: A service time gives the bearing’s required life only with the rotation speed. Add rotation_speed, or give required_cycles.
  - when: given(bearing_axial_force) and (given(external_thrust) or given(opposite_induced_force))
    cells: [bearing_axial_force, external_thrust, opposite_induced_force]
    text: In an opposed pair the axial force is calculated. Keep bearing_axial_force, or external_thrust with opposite_induced_force.
  - when: given(external_thrust) and not given(opposite_induced_force) or given(opposite_induced_force) and not given(external_thrust)
    cells: [external_thrust, opposite_induced_force]
    text: An opposed pair needs both external_thrust and opposite_induced_force. Add the other, even if it is 0.

notes:
  - when: equivalent_bearing_load > 0.5 * load_rating
    warning: true
    cells: [load_rating]
    text: The equivalent load, {equivalent_bearing_load}, is above half of the load rating, {load_rating}. The formula for the life may not hold there; ask the bearing’s maker.
    source: iso-281

sketches:
  ball-bearing-forces:
    caption: A rolling bearing and the forces on it
    size: [80, 52]
    shapes:
      - {kind: box, at: [20, 15, 66, 27]}
      - {kind: box, at: [36, 27, 46, 39]}
      - {kind: box, at: [36, 3, 46, 15]}
      - {kind: box, at: [36, 27, 46, 31], fill: hatch}
      - {kind: box, at: [36, 35, 46, 39], fill: hatch}
      - {kind: box, at: [36, 11, 46, 15], fill: hatch}
      - {kind: box, at: [36, 3, 46, 7], fill: hatch}
      - {kind: circle, at: [41, 33, 3], fill: white}
      - {kind: circle, at: [41, 9, 3], fill: white}
      - {kind: axis, at: [20, 21, 70, 21]}
      - {kind: arrow, at: [41, 51, 41, 39]}
      - {kind: symbol, at: [45.5, 47], quantity: bearing_radial_force}
      - {kind: arrow, at: [5, 21, 20, 21]}
      - {kind: symbol, at: [10, 24.5], quantity: bearing_axial_force}

examples:
  - name: The locating ball bearing of the gear shaft
    given:
      bearing_kind: ball
      bearing_radial_force: 494.596265 N
      bearing_axial_force: 519.582706 N
      load_rating: 33.2 kN
      bearing_e: 0.24
      bearing_x: 0.56
      bearing_y: 1.8
      rotation_speed: 960 rpm
    expect: {rating_life_hours: 356652 h}
  - name: The floating roller bearing of the gear shaft
    given: {bearing_kind: roller, bearing_radial_force: 7597.50305 N, load_rating: 56 kN, rotation_speed: 960 rpm, service_time: 20000 h}
    expect: {rating_life_hours: 13530.1 h}
    checks: {bearing_life: false}
  - given: {bearing_reliability: 0.95}
    expect: {bearing_reliability_factor: 0.64}
    tolerance: 0.008
  - given: {bearing_reliability: 0.99}
    expect: {bearing_reliability_factor: 0.25}
    tolerance: 0.02
  - name: No load
    given: {bearing_kind: ball, bearing_radial_force: 0 N, load_rating: 33.2 kN, required_cycles: 1e9}
    expect: {rating_life: unbounded}
    checks: {bearing_life: true}
  - name: The bearing of Shigley’s example 11-4
    given:
      bearing_kind: ball
      bearing_radial_force: 2224 N
      bearing_axial_force: 1779 N
      load_rating: 35139 N
      static_load_rating: 19793 N
      rotation_speed: 720 rpm
    expect:
      bearing_e: 0.284316
      bearing_y: 1.52842
      equivalent_bearing_load: 3964.50 N
      rating_life_hours: 16118.3 h
      bearing_static_safety: 8.89973
    checks: {bearing_static: true}
  - name: The same with an illustrative oil and cleanliness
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
    expect:
      reference_viscosity: 22.8601 mm^2/s
      viscosity_ratio: 0.880278
      life_modification_factor: 1.98011
      rating_life_hours: 31916.0 h
    checks: {bearing_lubrication: true}
  - name: An illustrative spherical roller bearing, in which a small axial force counts
    given:
      bearing_kind: spherical
      bearing_radial_force: 20000 N
      bearing_axial_force: 3000 N
      bearing_e: 0.24
      bearing_y: 4.2
      load_rating: 100000 N
      static_load_rating: 110000 N
      peak_load_factor: 2
      rotation_speed: 500 rpm
    expect:
      bearing_y1: 2.82500
      equivalent_bearing_load: 28475.0 N
      rating_life_hours: 2194.49 h
      bearing_y0: 2.75000
      bearing_static_safety: 1.94690
