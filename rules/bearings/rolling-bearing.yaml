format: 3

method:
  id: rolling-bearing
  order: 135
  title: Life of a rolling bearing
  purpose: The rating life of a radial ball or roller bearing, after ISO 281, and the load rating that a required life needs.
  assumptions:
    - The load and the speed are constant, and the lubrication and cleanliness are ordinary. The life ends with fatigue of the raceways or the rolling elements.
    - The static rating is not checked. Angular-contact and tapered bearings in pairs load each other axially, which is not allowed for.
  sketch: ball-bearing-forces
  results: [equivalent_bearing_load, bearing_life_exponent, bearing_reliability_factor, rating_life]
  optional: [rating_life_hours]
  headline: [rating_life_hours, rating_life]
  sizes: [required_load_rating]
  allows_for: radial and axial force; not the lubrication
  not_assessed: [bearing-fatigue, bearing-static, bearing-pairs]

quantities:
  bearing_radial_force:
    symbol: F_r
    unit: N
    label: Radial force on the bearing
    help: The resultant of both planes.
    group: loads
    at_least: 0

  bearing_axial_force:
    symbol: F_a
    unit: N
    label: Axial force on the bearing
    help: Without a sign. It needs the factors e, X and Y.
    group: loads
    at_least: 0
    default: 0

  bearing_kind:
    symbol: c_b
    label: Kind of rolling bearing
    help: By its rolling elements. It sets the exponent of the life.
    group: geometry
    choices:
      ball: ball
      roller: roller

  load_rating:
    symbol: C
    unit: N
    shown_in: kN
    label: Dynamic load rating
    help: The basic dynamic radial rating from the maker’s catalogue, not the static one.
    group: material
    above: 0
    usual: [100, 3e7]

  bearing_e:
    symbol: e
    label: Limiting ratio of axial load
    help: From the maker’s catalogue. An axial force up to this share of the radial one does not count.
    group: material
    at_least: 0
    usual: [0.1, 1.6]
    needed_when: bearing_axial_force > 0

  bearing_x:
    symbol: X
    label: Radial load factor
    help: From the maker’s catalogue, for an axial force above the limiting ratio e.
    group: material
    above: 0
    usual: [0.3, 1]
    needed_when: bearing_axial_force > 0

  bearing_y:
    symbol: Y
    label: Axial load factor
    help: From the maker’s catalogue, for an axial force above the limiting ratio e.
    group: material
    above: 0
    usual: [0.3, 7]
    needed_when: bearing_axial_force > 0

  bearing_reliability:
    symbol: γ_b
    label: Required reliability of the rolling bearing
    help: The share of such bearings that reach the rating life, from 0.9 to 0.9995.
    group: requirements
    at_least: 0.9
    at_most: 0.9995
    default: 0.9

  equivalent_bearing_load:
    symbol: P
    unit: N
    label: Equivalent dynamic load
    at_least: 0
    step:
      text: The axial force exceeds $e$·$F_r$, so the equivalent load is
      formula: max(bearing_radial_force, bearing_x * bearing_radial_force + bearing_y * bearing_axial_force)
      source: iso-281
      special:
        - when: bearing_axial_force == 0
          formula: bearing_radial_force
          text: With no axial force the equivalent load is the radial force
        - when: bearing_axial_force <= bearing_e * bearing_radial_force
          formula: bearing_radial_force
          text: So small an axial force does not count, and the equivalent load is the radial force

  bearing_life_exponent:
    symbol: p
    label: Exponent of the bearing’s life
    above: 0
    step:
      text: For a ball bearing the exponent of the life is
      formula: 3
      source: iso-281
      special:
        - when: bearing_kind == "roller"
          formula: 10 / 3
          text: For a roller bearing the exponent of the life is

  bearing_reliability_factor:
    symbol: a_1
    label: Life factor for reliability
    above: 0
    step:
      text: The life at the required reliability over that at 0.9 is
      formula: 0.95 * (ln(bearing_reliability) / ln(0.9))^(2 / 3) + 0.05
      source: iso-281

  rating_life:
    symbol: L_n
    label: Rating life in turns
    above: 0
    round: down
    step:
      text: The rating life, in turns, is
      formula: bearing_reliability_factor * 1e6 * (load_rating / equivalent_bearing_load)^bearing_life_exponent
      source: iso-281
      if_unbounded: Nothing loads the bearing, so it does not fatigue.

  rating_life_hours:
    symbol: L_h
    unit: h
    label: Rating life as running time
    round: down
    step:
      text: At the rotation speed this life lasts
      formula: rating_life / rotation_speed
      source: iso-281
      if_unbounded: Nothing loads the bearing, so it does not fatigue.

  required_load_rating:
    symbol: "[C]"
    unit: N
    shown_in: kN
    label: Required dynamic load rating
    round: up
    step:
      text: The least load rating that gives the required life is
      formula: equivalent_bearing_load * (required_cycles / (bearing_reliability_factor * 1e6))^(1 / bearing_life_exponent)
      source: {ref: iso-281, derived: true}
      holding: the equivalent load $P$ and the kind of bearing

checks:
  bearing_life:
    label: Life of the rolling bearing
    require: rating_life >= required_cycles
    # The life itself is worth a report, also before a service time is settled.
    optional: true
    source: iso-281
    covers: [bearing-fatigue]
    remedies:
      - a bearing of the same kind with a dynamic load rating of at least {required_load_rating}
      - a service time of at most {rating_life_hours}

refusals:
  - when: given(service_time) and not given(rotation_speed) and not given(required_cycles)
    cells: [service_time]
    text: A service time gives the bearing’s required life only with the rotation speed. Add rotation_speed, or give required_cycles.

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
