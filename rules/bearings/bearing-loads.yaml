# The kinds of rolling bearing, their factors, and the loads that are equivalent to a radial and an axial force.
format: 3

sources:
  iso-76:
    citation: After ISO 76, on the static load ratings of rolling bearings, as secondary sources give it. No conformance is claimed.
  shigley:
    citation: Budynas R. G., Nisbett J. K. Shigley’s Mechanical Engineering Design, chapters 11 and 12, as secondary sources give them.
  bearing-practice:
    citation: Customary rules for rolling bearings, recalled and not seen in a source; those for the factors fit rows of makers’ catalogues. The maker’s own values go before them.

catalogue_kinds:
  bearing:
    label: Bearing
    title: Bearings
    columns: [bearing_kind, load_rating, static_load_rating, bearing_e, bearing_x, bearing_y, bearing_contact_angle]

functions:
  induces_thrust(kind): kind == "angular" or kind == "tapered"
  has_two_rows(kind): kind == "spherical" or kind == "self-aligning"
  follows_tangent(kind): kind == "tapered" or has_two_rows(kind)
  # The axial force cannot tell this itself, since in a pair it follows from the factors.
  needs_factors(kind): bearing_thrust > 0 or given(external_thrust) and induces_thrust(kind)

quantities:
  bearing_radial_force:
    label: Radial force on the bearing
    symbol: F_r
    unit: N
    help: The resultant of both planes.
    group: loads
    at_least: 0
  bearing_kind:
    label: Kind of rolling bearing
    symbol: c_b
    help: A ball bearing is a deep-groove one, and a roller bearing a cylindrical one. Enter a matched set as either, with the set’s ratings and all its factors.
    group: geometry
    choices:
      ball: ball
      roller: roller
      angular: angular-contact ball
      tapered: tapered roller
      spherical: spherical roller
      self-aligning: self-aligning ball
  bearing_contact_angle:
    label: Contact angle of the bearing
    rare: true
    symbol: α_b
    unit: deg
    help: Of an angular-contact, tapered, spherical or self-aligning bearing. It gives the factors that are not typed.
    group: geometry
    above: 0
    at_most: 45
    optional: true
    needed_when: bearing_kind != "ball" and bearing_kind != "roller"
  static_load_rating:
    label: Static load rating
    symbol: C_0
    unit: N
    shown_in: kN
    help: The basic static radial rating from the maker’s catalogue. Without it the static safety is not assessed.
    group: material
    above: 0
    usual: [30, 1e8]
  bearing_f0:
    label: Calculation factor of a deep-groove bearing
    symbol: f_0
    help: From the maker’s catalogue.
    group: material
    above: 0
    usual: [7, 18]
    needed_when: bearing_kind == "ball" and needs_factors(bearing_kind)
    default: 12.3
  rolling_elements:
    label: Rolling elements
    symbol: c_e
    choices:
      balls: balls
      rollers: rollers
    step:
      formula: if(bearing_kind == "roller" or bearing_kind == "tapered" or bearing_kind == "spherical", "rollers", "balls")
      print: never
      source: iso-281

  # The axial force: typed, or from an opposed pair with no clearance and no preload
  external_thrust:
    label: External thrust on the pair
    rare: true
    symbol: K_e
    unit: N
    help: For one bearing of an opposed pair; positive where it presses the shaft into this bearing.
    group: loads
  opposite_induced_force:
    label: Induced force of the opposite bearing
    rare: true
    symbol: S′
    unit: N
    help: For one bearing of an opposed pair, together with the external thrust.
    group: loads
    at_least: 0
  bearing_thrust:
    label: Axial force known before the factors
    symbol: F_{a0}
    unit: N
    step:
      - {formula: bearing_axial_force, if_given: [bearing_axial_force], print: never, source: derived}
      - formula: max(bearing_induced_factor * bearing_radial_force, opposite_induced_force + external_thrust)
        if_given: [bearing_induced_factor]
        print: never
        source: derived
      - {formula: opposite_induced_force + external_thrust, print: never, source: derived}
      - {formula: "0 [N]", print: never, source: derived}
  bearing_induced_factor:
    label: Factor of the induced force
    rare: true
    symbol: c_S
    help: The induced axial force over the radial force. Makers differ; if left empty, it follows from the kind.
    group: material
    at_least: 0
    usual: [0, 2]
    input: true
    step:
      text: A radial load induces no axial force in this kind of bearing
      formula: 0
      rough: true
      source: derived
      special:
        - when: bearing_kind == "tapered"
          formula: 0.5 / bearing_y
          text: In a tapered bearing, the radial load induces an axial force by the factor
          source: iso-281
        - when: bearing_kind == "angular"
          formula: bearing_e
          text: In an angular-contact bearing, the radial load induces an axial force by the factor
          source: bearing-practice
      refusals:
        - when: induces_thrust(bearing_kind) and not bearing_induced_factor >= 0
          cells: [bearing_e, bearing_y, bearing_contact_angle]
          text: The force that this bearing induces needs its factors. Type bearing_e and bearing_y, or bearing_contact_angle (20° to 40° for an angular-contact bearing).
  induced_axial_force:
    label: Induced axial force
    symbol: S
    unit: N
    at_least: 0
    step:
      text: The bearing itself pushes the shaft away with
      formula: bearing_induced_factor * bearing_radial_force
      source: derived
  bearing_axial_force:
    label: Axial force on the bearing
    symbol: F_a
    unit: N
    help: Without a sign. Leave it empty for a bearing of an opposed pair.
    group: loads
    at_least: 0
    input: true
    default: 0
    step:
      text: In an opposed pair, the bearing takes its own induced force, or else that of the other with the external thrust
      formula: max(induced_axial_force, opposite_induced_force + external_thrust)
      rough: true
      source: {ref: shigley, derived: true}

  # The factors of the dynamic load
  relative_axial_load:
    label: Relative axial load
    symbol: r_a
    at_least: 0
    optional: true
    needed_when: bearing_kind == "ball" and needs_factors(bearing_kind)
    step:
      - text: The factors of a deep-groove bearing follow from its relative axial load
        formula: bearing_f0 * bearing_axial_force / static_load_rating
        if_given: [bearing_axial_force]
        unless_given: [bearing_e]
        source: iso-281
      - text: The factors of a deep-groove bearing follow from its relative axial load
        formula: bearing_f0 * bearing_thrust / static_load_rating
        unless_given: [bearing_e]
        source: iso-281
  bearing_tangent:
    label: Tangent of the contact angle
    symbol: t_α
    above: 0
    optional: true
    needed_when: follows_tangent(bearing_kind) and needs_factors(bearing_kind)
    step:
      - formula: tan(bearing_contact_angle)
        if_given: [bearing_contact_angle]
        source: derived
      - text: The contact angle is not given, and its tangent follows from $e$
        formula: bearing_e / 1.5
        if_given: [bearing_e]
        source: bearing-practice
  bearing_e:
    label: Limiting ratio of axial load
    symbol: e
    help: From the maker’s catalogue. If left empty, it follows from the contact angle, or for a ball bearing from the static rating.
    group: material
    at_least: 0
    usual: [0.1, 1.6]
    needed_when: needs_factors(bearing_kind)
    input: true
    step:
      - text: For this contact angle the limiting ratio is
        formula: 1.5 * bearing_tangent
        if_given: [bearing_contact_angle]
        rough: true
        source: bearing-practice
        special:
          - when: bearing_kind == "ball"
            formula: lookup(deep_groove_e, relative_axial_load)
            text: With normal clearance the limiting ratio is
            source: iso-281
          - when: bearing_kind == "angular"
            formula: lookup(angular_e, bearing_contact_angle)
            text: For this contact angle the limiting ratio is
            source: iso-281
      - text: With normal clearance the limiting ratio is
        formula: lookup(deep_groove_e, relative_axial_load)
        if_given: [static_load_rating]
        rough: true
        source: iso-281
  bearing_x:
    label: Radial load factor
    symbol: X
    help: From the maker’s catalogue, for an axial force above the limiting ratio e.
    group: material
    above: 0
    usual: [0.3, 1]
    needed_when: needs_factors(bearing_kind)
    input: true
    step:
      text: Above the limiting ratio, the radial force counts by the factor
      formula: lookup(x_by_kind, bearing_kind)
      rough: true
      source: iso-281
      special:
        - when: bearing_kind == "angular"
          formula: lookup(angular_x, bearing_contact_angle)
          text: Above the limiting ratio, the radial force counts by the factor
  bearing_y:
    label: Axial load factor
    symbol: Y
    help: From the maker’s catalogue, for an axial force above the limiting ratio e.
    group: material
    above: 0
    usual: [0.3, 7]
    needed_when: needs_factors(bearing_kind)
    input: true
    step:
      text: Above the limiting ratio, the axial force counts by the factor
      formula: 0.4 / bearing_tangent
      rough: true
      source: bearing-practice
      special:
        - when: bearing_kind == "ball"
          formula: lookup(deep_groove_y, relative_axial_load)
          text: Above the limiting ratio, the axial force counts by the factor
          source: iso-281
        - when: bearing_kind == "angular"
          formula: lookup(angular_y, bearing_contact_angle)
          text: Above the limiting ratio, the axial force counts by the factor
          source: iso-281
        - when: bearing_kind == "spherical"
          formula: 0.67 / bearing_tangent
          text: Above the limiting ratio, the axial force counts by the factor
        - when: bearing_kind == "self-aligning"
          formula: 0.65 / bearing_tangent
          text: Above the limiting ratio, the axial force counts by the factor
  bearing_y1:
    label: Axial load factor below the limiting ratio
    rare: true
    symbol: Y_1
    help: From the maker’s catalogue, for a double-row bearing or a set, with an axial force up to the limiting ratio e.
    group: material
    at_least: 0
    usual: [0, 5]
    needed_when: bearing_axial_force > 0 and bearing_axial_force <= 1.000000001 * bearing_e * bearing_radial_force
    input: true
    step:
      text: In a single-row bearing so small an axial force does not count
      formula: 0
      rough: true
      source: iso-281
      special:
        - when: has_two_rows(bearing_kind)
          formula: max(0, bearing_y - (1 - bearing_x) / bearing_e)
          text: In a double-row bearing even a small axial force counts, by the factor that joins both ranges
          source: {ref: iso-281, derived: true}
  equivalent_bearing_load:
    label: Equivalent dynamic load
    symbol: P
    unit: N
    at_least: 0
    step:
      text: The axial force exceeds $e$·$F_r$, so the equivalent load is
      formula: max(bearing_radial_force, bearing_x * bearing_radial_force + bearing_y * bearing_axial_force)
      source: iso-281
      special:
        - when: bearing_axial_force == 0
          formula: bearing_radial_force
          text: With no axial force the equivalent load is the radial force
        - when: bearing_axial_force <= 1.000000001 * bearing_e * bearing_radial_force
          formula: bearing_radial_force + bearing_y1 * bearing_axial_force
          text: The axial force is within $e$·$F_r$, so the equivalent load is
      refusals:
        - when: >-
            bearing_kind == "ball" and bearing_axial_force > 0
            and not (given(bearing_e) and given(bearing_x) and given(bearing_y))
            and (given(bearing_e) or given(bearing_x) or given(bearing_y) or not given(static_load_rating))
          cells: [bearing_e, bearing_x, bearing_y]
          text: A ball bearing under an axial force needs its factors. Type all of bearing_e, bearing_x and bearing_y, or none of them and static_load_rating.
        - when: bearing_kind == "roller" and bearing_axial_force > 0 and not (given(bearing_e) and given(bearing_x) and given(bearing_y))
          cells: [bearing_e, bearing_x, bearing_y]
          text: A cylindrical roller bearing under an axial force needs its maker’s factors. Type bearing_e, bearing_x and bearing_y.
        - when: bearing_kind != "ball" and bearing_kind != "roller" and bearing_e == 0
          cells: [bearing_e]
          text: This kind of bearing has a contact angle, so its limiting ratio cannot be 0. Type the catalogue’s e.
        - when: bearing_kind == "angular" and bearing_axial_force != 0 and not (bearing_e > 0 and bearing_x > 0 and bearing_y > 0)
          cells: [bearing_contact_angle, bearing_e, bearing_x, bearing_y]
          text: An angular-contact bearing under an axial force needs its factors. Type a bearing_contact_angle of 20° to 40°, or all of bearing_e, bearing_x and bearing_y.
        - when: follows_tangent(bearing_kind) and bearing_axial_force != 0 and not bearing_e > 0
          cells: [bearing_e, bearing_contact_angle]
          text: This bearing under an axial force needs its factors. Type bearing_e, or bearing_contact_angle.

  # The factors of the static load
  bearing_x0:
    label: Static radial load factor
    rare: true
    symbol: X_0
    help: From the maker’s catalogue. If left empty, it follows from the kind.
    group: material
    above: 0
    usual: [0.3, 1]
    needed_when: bearing_axial_force > 0
    input: true
    step:
      text: In the static load, the radial force counts by the factor
      formula: lookup(x0_by_kind, bearing_kind)
      rough: true
      source: iso-76
  bearing_y0:
    label: Static axial load factor
    rare: true
    symbol: Y_0
    help: From the maker’s catalogue. If left empty, it follows from the kind.
    group: material
    at_least: 0
    usual: [0, 5]
    needed_when: bearing_axial_force > 0
    input: true
    step:
      text: In the static load, the axial force counts by the factor
      formula: lookup(angular_y0, bearing_contact_angle)
      rough: true
      source: iso-76
      special:
        - when: bearing_kind == "tapered"
          formula: 0.22 / bearing_tangent
          text: In the static load, the axial force counts by the factor
          source: bearing-practice
        - when: has_two_rows(bearing_kind)
          formula: 0.44 / bearing_tangent
          text: In the static load, the axial force counts by the factor
          source: bearing-practice
        - when: bearing_kind == "ball"
          formula: 0.5
          text: In the static load, the axial force counts by the factor
        - when: bearing_kind == "roller"
          formula: 0
          text: In the static load, the axial force counts by the factor
      refusals:
        - when: given(static_load_rating) and bearing_kind == "angular" and bearing_axial_force > 0 and not bearing_y0 >= 0
          cells: [bearing_y0, bearing_contact_angle]
          text: The static safety of an angular-contact bearing needs bearing_y0, or a bearing_contact_angle of 20° to 40°. Type one of them.
  equivalent_static_load:
    label: Equivalent static load
    symbol: P_{0r}
    unit: N
    at_least: 0
    step:
      text: Under the peak load, the equivalent static load is
      formula: peak_load_factor * max(bearing_radial_force, bearing_x0 * bearing_radial_force + bearing_y0 * bearing_axial_force)
      source: iso-76
      special:
        - when: bearing_axial_force == 0
          formula: peak_load_factor * bearing_radial_force
          text: With no axial force, the equivalent static load is the peak radial force

lookups:
  x_by_kind:
    label: Radial load factor
    symbol: X
    source: iso-281
    by: {quantity: bearing_kind, keys: [ball, tapered, spherical, self-aligning]}
    values: [0.56, 0.4, 0.67, 0.65]
  x0_by_kind:
    label: Static radial load factor
    symbol: X_0
    source: iso-76
    by: {quantity: bearing_kind, keys: [ball, roller, angular, tapered, spherical, self-aligning]}
    values: [0.6, 1, 0.5, 0.5, 1, 1]
  deep_groove_e:
    label: Limiting ratio of axial load
    symbol: e
    source: iso-281
    by: {quantity: relative_axial_load, keys: [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89], between: linear, outside: hold}
    values: [0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44]
  deep_groove_y:
    label: Axial load factor
    symbol: Y
    source: iso-281
    by: {quantity: relative_axial_load, keys: [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89], between: linear, outside: hold}
    values: [2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00]
  # The entries at 20° and 35° are recalled.
  angular_e:
    label: Limiting ratio of axial load
    symbol: e
    source: [iso-281, bearing-practice]
    by: {quantity: bearing_contact_angle, keys: [20, 25, 30, 35, 40], between: linear}
    values: [0.57, 0.68, 0.80, 0.95, 1.14]
  angular_x:
    label: Radial load factor
    symbol: X
    source: [iso-281, bearing-practice]
    by: {quantity: bearing_contact_angle, keys: [20, 25, 30, 35, 40], between: linear}
    values: [0.43, 0.41, 0.39, 0.37, 0.35]
  angular_y:
    label: Axial load factor
    symbol: Y
    source: [iso-281, bearing-practice]
    by: {quantity: bearing_contact_angle, keys: [20, 25, 30, 35, 40], between: linear}
    values: [1.00, 0.87, 0.76, 0.66, 0.57]
  angular_y0:
    label: Static axial load factor
    symbol: Y_0
    source: [iso-76, bearing-practice]
    by: {quantity: bearing_contact_angle, keys: [20, 25, 30, 35, 40], between: linear}
    values: [0.42, 0.38, 0.33, 0.29, 0.26]

examples:
  - name: The bearings of Shigley’s example 11-8; the one that takes the thrust
    given:
      bearing_kind: tapered
      bearing_e: 0.4
      bearing_y: 1.5
      bearing_radial_force: 2170 N
      external_thrust: 1690 N
      opposite_induced_force: 884.66667 N
    expect: {induced_axial_force: 723.333 N, bearing_axial_force: 2574.67 N, equivalent_bearing_load: 4730.00 N}
  - name: The other one
    given:
      bearing_kind: tapered
      bearing_e: 0.4
      bearing_y: 1.5
      bearing_radial_force: 2654 N
      external_thrust: -1690 N
      opposite_induced_force: 723.33333 N
    expect: {bearing_axial_force: 884.667 N, equivalent_bearing_load: 2654.00 N}
  - name: The first with the book’s factor of the induced force, 0.47/1.5
    given:
      bearing_kind: tapered
      bearing_e: 0.4
      bearing_y: 1.5
      bearing_induced_factor: 0.31333333
      bearing_radial_force: 2170 N
      external_thrust: 1690 N
      opposite_induced_force: 831.58667 N
    expect: {equivalent_bearing_load: 4650.38 N}
  - name: The equivalent load is never below the radial force
    given: {bearing_kind: ball, bearing_radial_force: 1000 N, bearing_axial_force: 250 N, bearing_e: 0.2, bearing_x: 0.56, bearing_y: 1.5}
    expect: {equivalent_bearing_load: 1000.00 N}
