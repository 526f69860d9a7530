# The tables that describe a whole shaft, the forces of its wheels, and the reactions of its supports.
format: 3

tables:
  segments: Segments, from left to right
  supports: Supports
  loads: Gears, pulleys and other loads
  sections: Sections to check

quantities:
  rotation_sense:
    symbol: c_r
    label: Sense of rotation
    help: About +x, by the right-hand rule. It sets the sign of a torque that is given as a power.
    choices:
      positive: positive
      negative: negative
    group: service
    default: '"positive"'

  segment_length:
    symbol: l_s
    unit: mm
    label: Segment length
    help: Of one step of the shaft, not the distance from the left end.
    table: segments
    above: 0
    usual: [0.5, 20000]

  segment_diameter:
    symbol: d_s
    unit: mm
    label: Segment diameter
    help: The shaft is solid. A groove goes in the table of sections.
    table: segments
    above: 0
    usual: [2, 1200]

  support_position:
    symbol: x_R
    unit: mm
    label: Support position
    help: From the left end of the shaft.
    table: supports

  support_kind:
    symbol: c_R
    label: Kind of bearing
    help: It decides which methods run at this support.
    table: supports
    choices:
      ball: ball
      roller: roller
      plain: plain

  support_role:
    symbol: c_x
    label: Role of the support
    help: The locating support takes the axial force.
    table: supports
    choices:
      locating: locating
      floating: floating
    optional: true

  support_rating:
    symbol: C_R
    unit: kN
    label: Load rating of the bearing
    help: The dynamic rating of a ball or roller bearing.
    table: supports
    above: 0
    usual: [0.1, 20000]
    needed_when: support_kind != "plain"

  support_e:
    symbol: e_R
    label: Bearing’s ratio e
    help: From the maker’s catalogue, for a bearing under an axial force.
    table: supports
    at_least: 0
    usual: [0.1, 1.6]
    optional: true
    needed_when: support_kind != "plain"

  support_x:
    symbol: X_R
    label: Bearing’s factor X
    help: From the maker’s catalogue, for a bearing under an axial force.
    table: supports
    above: 0
    usual: [0.3, 1]
    optional: true
    needed_when: support_kind != "plain"

  support_y:
    symbol: Y_R
    label: Bearing’s factor Y
    help: From the maker’s catalogue, for a bearing under an axial force.
    table: supports
    above: 0
    usual: [0.3, 7]
    optional: true
    needed_when: support_kind != "plain"

  support_length:
    symbol: l_R
    unit: mm
    label: Length of the plain bearing
    help: Of the sliding contact along the shaft.
    table: supports
    above: 0
    usual: [1, 2000]
    needed_when: support_kind == "plain"

  support_slope_limit:
    symbol: '[θ_R]'
    unit: rad
    label: Allowable slope at the support
    help: From the bearing’s maker. If empty, the slope is not checked.
    table: supports
    above: 0
    usual: [5.0e-05, 0.06]
    optional: true

  load_position:
    symbol: x_F
    unit: mm
    label: Load position
    help: From the left end of the shaft.
    table: loads

  load_kind:
    symbol: c_F
    label: Kind of load
    help: A chain sprocket counts as a pulley. A coupling brings a torque and no force of its own.
    table: loads
    choices:
      force: force
      gear: gear
      pulley: pulley
      coupling: coupling

  load_torque:
    symbol: T_F
    unit: N*m
    label: Torque on the shaft
    help: About +x, as the part puts it on the shaft. Or give the power.
    table: loads
    input: true
    step:
      - text: Where a power is given in place of a torque, the torque is
        formula: load_power / (2 * pi * rotation_speed)
        rough: true
        special:
          - when: not given(load_power)
            formula: 0
            text: Where neither is given, there is no torque
          - when: rotation_sense == "negative"
            formula: -load_power / (2 * pi * rotation_speed)
            text: The shaft turns in the negative sense, so the torque of a power is
        source: derived
      - text: A plain force carries no torque
        formula: 0
        rough: true
        refusals:
          - when: given(load_power)
            text: “{row}” is given by its power, which needs the speed. Add rotation_speed, or give the torque.
            cells: [load_power]
        source: derived

  load_power:
    symbol: P_F
    unit: kW
    label: Power into the shaft
    help: Negative where it is taken off.
    table: loads
    optional: true

  load_diameter:
    symbol: d_w
    unit: mm
    label: Pitch diameter
    help: Of a gear or a pulley; a diameter, not a radius.
    table: loads
    above: 0
    usual: [5, 10000]
    needed_when: load_kind == "gear" or load_kind == "pulley"

  load_angle:
    symbol: φ_F
    unit: deg
    label: Direction of the mesh or pull
    help: From +y towards +z. For a gear, where it meshes; for a pulley, the way that the belt pulls.
    table: loads
    at_least: -360
    at_most: 360
    needed_when: load_kind == "gear" or load_kind == "pulley"

  load_pressure_angle:
    symbol: α_n
    unit: deg
    label: Normal pressure angle
    help: Of a gear’s teeth.
    table: loads
    at_least: 0
    below: 90
    usual: [14, 30]
    default: 20 [deg]
    needed_when: load_kind == "gear"

  load_helix_angle:
    symbol: β_F
    unit: deg
    label: Helix angle
    help: Right hand is positive.
    table: loads
    above: -90
    below: 90
    usual: [-45, 45]
    default: 0
    needed_when: load_kind == "gear"

  load_pull_factor:
    symbol: k_Q
    label: Pull factor
    help: The pull of the belt or chain on the shaft over its tangential force.
    table: loads
    above: 0
    usual: [1, 5]
    needed_when: load_kind == "pulley"

  load_force_x:
    symbol: F_{x0}
    unit: N
    label: Typed force along x
    help: It adds to the forces of a gear or pulley.
    table: loads
    default: 0

  load_force_y:
    symbol: F_{y0}
    unit: N
    label: Typed force along y
    help: It adds to the forces of a gear or pulley.
    table: loads
    default: 0

  load_force_z:
    symbol: F_{z0}
    unit: N
    label: Typed force along z
    help: It adds to the forces of a gear or pulley.
    table: loads
    default: 0

  load_mass:
    symbol: m_F
    unit: kg
    label: Mass of the part
    help: For the critical speed only; type its weight as a force if it matters.
    table: loads
    at_least: 0
    default: 0

  load_deflection_limit:
    symbol: '[f_F]'
    unit: mm
    label: Allowable deflection at the load
    help: For both planes together. If empty, the deflection is not checked.
    table: loads
    above: 0
    usual: [0.001, 10]
    optional: true

  load_slope_limit:
    symbol: '[θ_F]'
    unit: rad
    label: Allowable slope at the load
    help: For both planes together. If empty, the slope is not checked.
    table: loads
    above: 0
    usual: [5.0e-05, 0.06]
    optional: true

  section_position:
    symbol: x_c
    unit: mm
    label: Section position
    help: From the left end of the shaft.
    table: sections

  section_notch:
    symbol: c_c
    label: Notch at the section
    help: What weakens the section. A shoulder must stand where the diameter changes.
    table: sections
    choices:
      smooth: smooth
      shoulder: shoulder
      groove: groove
      keyway: keyway
      press-fit: press fit

  section_radius:
    symbol: r_c
    unit: mm
    label: Radius of the fillet or groove
    help: Only for a shoulder or a groove.
    table: sections
    above: 0
    usual: [0.05, 100]
    needed_when: section_notch == "shoulder" or section_notch == "groove"

  section_depth:
    symbol: t_c
    unit: mm
    label: Depth of the groove
    help: On the radius, so the diameter falls by twice as much.
    table: sections
    above: 0
    needed_when: section_notch == "groove"

  section_roughness:
    symbol: Rz_c
    unit: µm
    label: Roughness at the section
    help: If empty, the roughness of the whole shaft.
    table: sections
    above: 0
    at_most: 1000
    usual: [0.1, 200]
    optional: true

  section_hardening:
    symbol: K_{vc}
    label: Hardening factor at the section
    help: If empty, that of the whole shaft, or 1.
    table: sections
    above: 0
    usual: [1, 3]
    optional: true

  segment_end:
    symbol: x_s
    unit: mm
    label: Right end of the segment
    table: segments
    step:
      formula: previous(segment_end, 0) + segment_length
      source: derived

  segment_start:
    symbol: x_{s0}
    unit: mm
    label: Left end of the segment
    table: segments
    step:
      formula: previous(segment_end, 0)
      source: derived

  shaft_length:
    symbol: L_s
    unit: mm
    label: Length of the shaft
    step:
      formula: last(segment_end)
      source: derived

  largest_diameter:
    symbol: d_{max}
    unit: mm
    label: Largest diameter
    step:
      formula: largest(segment_diameter)
      source: derived

  position_tolerance:
    symbol: δ_x
    unit: mm
    label: Distance within which two positions are one
    step:
      formula: 1e-9 * shaft_length
      source: derived

  load_tangential_force:
    symbol: F_t
    unit: N
    label: Tangential force
    table: loads
    needed_when: load_kind == "gear" or load_kind == "pulley"
    step:
      formula: 2 * load_torque / load_diameter
      source: derived

  load_radial_force:
    symbol: F_{rg}
    unit: N
    label: Radial force of the mesh
    table: loads
    needed_when: load_kind == "gear"
    step:
      formula: abs(load_tangential_force) * tan(load_pressure_angle) / cos(load_helix_angle)
      source: derived

  load_axial_force:
    symbol: F_{ag}
    unit: N
    label: Axial force of the mesh
    table: loads
    needed_when: load_kind == "gear"
    step:
      formula: -load_tangential_force * tan(load_helix_angle)
      source: derived

  load_pull:
    symbol: F_Q
    unit: N
    label: Pull of the belt or chain
    table: loads
    needed_when: load_kind == "pulley"
    step:
      formula: load_pull_factor * abs(load_tangential_force)
      source: derived

  load_total_force_x:
    symbol: F_x
    unit: N
    label: Force on the shaft along x
    table: loads
    step:
      formula: load_force_x
      special:
        - when: load_kind == "gear"
          formula: load_axial_force + load_force_x
          text: Force of a gear along x
      source: derived

  load_total_force_y:
    symbol: F_y
    unit: N
    label: Force on the shaft along y
    table: loads
    step:
      formula: load_force_y
      zero_below: 1e-12 * abs(load_tangential_force)
      special:
        - when: load_kind == "gear"
          formula: -load_tangential_force * sin(load_angle) - load_radial_force * cos(load_angle) + load_force_y
          text: Force of a gear along y
        - when: load_kind == "pulley"
          formula: load_pull * cos(load_angle) + load_force_y
          text: Force of a pulley along y
      source: derived

  load_total_force_z:
    symbol: F_z
    unit: N
    label: Force on the shaft along z
    table: loads
    step:
      formula: load_force_z
      zero_below: 1e-12 * abs(load_tangential_force)
      special:
        - when: load_kind == "gear"
          formula: load_tangential_force * cos(load_angle) - load_radial_force * sin(load_angle) + load_force_z
          text: Force of a gear along z
        - when: load_kind == "pulley"
          formula: load_pull * sin(load_angle) + load_force_z
          text: Force of a pulley along z
      source: derived

  load_couple_y:
    symbol: M_{Fy}
    unit: N*m
    label: Moment of the axial force in the plane xy
    table: loads
    step:
      formula: if(load_kind == "gear", load_axial_force * load_diameter / 2 * cos(load_angle), 0)
      zero_below: 1e-12 * abs(load_axial_force) * load_diameter
      source: derived

  load_couple_z:
    symbol: M_{Fz}
    unit: N*m
    label: Moment of the axial force in the plane xz
    table: loads
    step:
      formula: if(load_kind == "gear", load_axial_force * load_diameter / 2 * sin(load_angle), 0)
      zero_below: 1e-12 * abs(load_axial_force) * load_diameter
      source: derived

  support_other_position:
    symbol: x_o
    unit: mm
    label: Position of the other support
    table: supports
    step:
      formula: first(support_position) + last(support_position) - support_position
      source: derived

  support_force_x:
    symbol: R_x
    unit: N
    label: Reaction along x
    table: supports
    step:
      text: The locating support takes the axial force
      formula: if(support_role == "locating", -sum(load_total_force_x), 0)
      zero_below: 1e-9 * largest(abs(load_total_force_x))
      source: derived

  support_force_y:
    symbol: R_y
    unit: N
    label: Reaction along y
    table: supports
    step:
      text: Reaction along y, from the moments about the other support
      formula: sum(load_total_force_y * (this.support_other_position - load_position) + load_couple_y) / (support_position - support_other_position)
      zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
      source: derived

  support_force_z:
    symbol: R_z
    unit: N
    label: Reaction along z
    table: supports
    step:
      text: Reaction along z, from the moments about the other support
      formula: sum(load_total_force_z * (this.support_other_position - load_position) + load_couple_z) / (support_position - support_other_position)
      zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
      source: derived

  support_radial_force:
    symbol: R_r
    unit: N
    label: Radial reaction
    table: supports
    step:
      formula: hypot(support_force_y, support_force_z)
      source: derived

  support_axial_force:
    symbol: R_a
    unit: N
    label: Axial load on the bearing
    table: supports
    needed_when: support_kind != "plain"
    step:
      formula: abs(support_force_x)
      source: derived
