# The shape and the weight of a whole shaft, and the forces and couples that its parts put on it.
format: 3

variants:
  weights: [{axis: x}, {axis: y}]

functions:
  same_place(a, b): abs(a - b) <= position_tolerance
  ring_area(outer, inner): pi * (outer^2 - inner^2) / 4
  turning_sign(): if(rotation_sense == "negative", -1, 1)
  takes_balance(): load_kind != "force" and not given(load_torque) and not given(load_power)

quantities:
  segment_end:
    symbol: x_s
    unit: mm
    label: Right end of the segment
    table: segments
    step:
      formula: previous(segment_end, 0) + segment_length
      source: derived
      print: never

  segment_start:
    symbol: x_{s0}
    unit: mm
    label: Left end of the segment
    table: segments
    step:
      formula: previous(segment_end, 0)
      source: derived
      print: never

  shaft_length:
    symbol: L_s
    unit: mm
    label: Length of the shaft
    step:
      formula: last(segment_end)
      source: derived
      print: never

  largest_diameter:
    symbol: d_{max}
    unit: mm
    label: Largest diameter
    step:
      formula: largest(segment_diameter)
      source: derived
      print: never

  position_tolerance:
    symbol: δ_x
    unit: mm
    label: Distance within which two positions are one
    step:
      formula: 1e-9 * shaft_length
      source: derived
      print: never

  # Weights
  segment_mass:
    symbol: m_{seg}
    unit: kg
    label: Mass of the segment
    table: segments
    step:
      formula: shaft_density * ring_area(segment_diameter, segment_bore) * segment_length
      source: derived
      print: never

  shaft_mass:
    symbol: m_{sh}
    unit: kg
    label: Mass of the shaft
    step:
      formula: sum(segment_mass)
      source: derived
      print: result

  shaft_mass_centre:
    symbol: x_G
    unit: mm
    label: Centre of mass of the shaft
    step:
      formula: sum(segment_mass * (segment_end - segment_length / 2)) / shaft_mass
      source: derived
      print: never

  gravity_x:
    symbol: g_x
    unit: m/s^2
    label: Acceleration of gravity along x
    step:
      text: No weight acts along the axis
      formula: 0
      source: derived
      print: never
      special:
        - when: gravity == "left-end-down"
          formula: -9.80665 [m/s^2]
          text: The left end is down, so weights act along −x
        - when: gravity == "right-end-down"
          formula: 9.80665 [m/s^2]
          text: The right end is down, so weights act along +x

  gravity_y:
    symbol: g_y
    unit: m/s^2
    label: Acceleration of gravity along y
    step:
      text: No weight acts across the axis
      formula: 0
      source: derived
      print: never
      special:
        - when: gravity == "horizontal"
          formula: -9.80665 [m/s^2]
          text: The shaft is horizontal, so weights act along −y

  shaft_weight_<axis>:
    symbol: G_<axis>
    unit: N
    label: Weight of the shaft along <axis>
    step:
      - formula: shaft_mass * gravity_<axis>
        if_given: [gravity]
        source: derived
      - formula: 0
        source: derived
        print: never

  load_level_torque:
    symbol: T_{Fq}
    unit: N*m
    label: Torque on the shaft at this level of the duty
    table: loads
    needed_when: given(acting_torque_factor) and load_torque != 0
    step: {formula: as_acting(load_torque), source: derived, print: result}

  # Gears, worms and pulleys
  load_tangential_force:
    symbol: F_t
    unit: N
    label: Tangential force
    table: loads
    needed_when: is_wheel(load_kind)
    step:
      formula: 2 * as_acting(load_torque) / load_diameter
      source: derived

  worm_tangential_share:
    symbol: a_F
    label: Share of the tooth force that turns the worm
    table: loads
    needed_when: is_worm_gear(load_kind)
    step:
      formula: cos(load_pressure_angle) * sin(abs(load_lead_angle)) + load_friction * cos(load_lead_angle)
      source: derived

  worm_axial_share:
    symbol: b_F
    label: Share of the tooth force along the worm
    table: loads
    needed_when: is_worm_gear(load_kind)
    step:
      formula: cos(load_pressure_angle) * cos(load_lead_angle) - load_friction * sin(abs(load_lead_angle))
      source: derived
      refusals:
        - when: load_lead_angle == 0 or worm_axial_share <= 0
          cells: [load_lead_angle, load_friction]
          text: With a lead angle of {load_lead_angle} and this friction, the worm of “{row}” cannot drive its wheel. Correct them.

  load_radial_force:
    symbol: F_{rg}
    unit: N
    label: Radial force of the mesh
    table: loads
    needed_when: has_mesh(load_kind)
    step:
      formula: abs(load_tangential_force) * tan(load_pressure_angle) / cos(load_helix_angle)
      source: derived
      special:
        - when: load_kind == "worm"
          formula: abs(load_tangential_force) * sin(load_pressure_angle) / worm_tangential_share
          text: Radial force of a worm
        - when: load_kind == "worm-wheel"
          formula: abs(load_tangential_force) * sin(load_pressure_angle) / worm_axial_share
          text: Radial force of a worm wheel
        - when: load_cone_angle != 0
          formula: >-
            abs(load_tangential_force) * tan(load_pressure_angle) / cos(load_helix_angle) * cos(load_cone_angle)
            + load_tangential_force * tan(load_helix_angle) * sin(load_cone_angle)
          text: Radial force of a bevel gear

  load_axial_force:
    symbol: F_{ag}
    unit: N
    label: Axial force of the mesh
    table: loads
    needed_when: has_mesh(load_kind)
    step:
      formula: -load_tangential_force * tan(load_helix_angle)
      source: derived
      special:
        - when: load_kind == "worm"
          formula: -sign(load_lead_angle) * load_tangential_force * worm_axial_share / worm_tangential_share
          text: Axial force of a worm
        - when: load_kind == "worm-wheel"
          formula: -sign(load_lead_angle) * load_tangential_force * worm_tangential_share / worm_axial_share
          text: Axial force of a worm wheel
        - when: load_cone_angle != 0
          formula: >-
            abs(load_tangential_force) * tan(load_pressure_angle) / cos(load_helix_angle) * sin(load_cone_angle)
            - load_tangential_force * tan(load_helix_angle) * cos(load_cone_angle)
          text: Axial force of a bevel gear

  load_pull:
    symbol: F_Q
    unit: N
    label: Pull of the belt or chain
    table: loads
    needed_when: load_kind == "pulley"
    step:
      formula: load_pull_factor * abs(load_tangential_force)
      source: derived

  # All that a part puts on the shaft. What the sine of 180° leaves is cleared.
  load_total_force_x:
    symbol: F_x
    unit: N
    label: Force on the shaft along x
    table: loads
    step:
      formula: at_level(load_force_x) + load_mass * gravity_x
      source: derived
      special:
        - when: has_mesh(load_kind)
          formula: load_axial_force + at_level(load_force_x) + load_mass * gravity_x
          text: Force of a gear along x

  load_total_force_y:
    symbol: F_y
    unit: N
    label: Force on the shaft along y
    table: loads
    step:
      formula: at_level(load_force_y) + load_mass * gravity_y
      zero_below: 1e-12 * abs(load_tangential_force)
      source: derived
      special:
        - when: has_mesh(load_kind)
          formula: -load_tangential_force * sin(load_angle) - load_radial_force * cos(load_angle) + at_level(load_force_y) + load_mass * gravity_y
          text: Force of a gear along y
        - when: load_kind == "pulley"
          formula: load_pull * cos(load_angle) + at_level(load_force_y) + load_mass * gravity_y
          text: Force of a pulley along y

  load_total_force_z:
    symbol: F_z
    unit: N
    label: Force on the shaft along z
    table: loads
    step:
      formula: at_level(load_force_z)
      zero_below: 1e-12 * abs(load_tangential_force)
      source: derived
      special:
        - when: has_mesh(load_kind)
          formula: load_tangential_force * cos(load_angle) - load_radial_force * sin(load_angle) + at_level(load_force_z)
          text: Force of a gear along z
        - when: load_kind == "pulley"
          formula: load_pull * sin(load_angle) + at_level(load_force_z)
          text: Force of a pulley along z

  # A couple counts as the jump that it gives the bending moment. In the plane xy that is a turn about −z.
  load_couple_y:
    symbol: M_{Fy}
    unit: N*m
    label: Couple on the shaft in the plane xy
    table: loads
    step:
      formula: -at_level(load_moment_z)
      zero_below: 1e-12 * abs(load_axial_force) * load_diameter
      source: derived
      special:
        - when: has_mesh(load_kind)
          formula: load_axial_force * load_diameter / 2 * cos(load_angle) - at_level(load_moment_z)
          text: The axial force acts at the mesh, and bends the shaft in the plane xy

  load_couple_z:
    symbol: M_{Fz}
    unit: N*m
    label: Couple on the shaft in the plane xz
    table: loads
    step:
      formula: at_level(load_moment_y)
      zero_below: 1e-12 * abs(load_axial_force) * load_diameter
      source: derived
      special:
        - when: has_mesh(load_kind)
          formula: load_axial_force * load_diameter / 2 * sin(load_angle) + at_level(load_moment_y)
          text: The axial force acts at the mesh, and bends the shaft in the plane xz

steps:
  load_torque:
    - text: Where a power is given in place of a torque, the torque is
      formula: load_power / (2 * pi * speed_of_power())
      rough: true
      source: derived
      special:
        - when: takes_balance()
          formula: >-
            -sum(load_torque where given(load_torque))
            - turning_sign() * sum(load_power where given(load_power)) / (2 * pi * speed_of_power())
          text: The part with no torque of its own takes the balance
        - when: not given(load_power)
          formula: 0
          text: A plain force carries no torque
        - when: rotation_sense == "negative"
          formula: -load_power / (2 * pi * speed_of_power())
          text: The shaft turns in the negative sense, so the torque of a power is
    - text: A plain force carries no torque
      formula: 0
      rough: true
      source: derived
      special:
        - when: takes_balance()
          formula: -sum(load_torque where given(load_torque))
          text: The part with no torque of its own takes the balance
      refusals:
        - when: given(load_power)
          text: “{row}” is given by its power, which needs the speed. Add rotation_speed, or give the torque.
          cells: [load_power]
