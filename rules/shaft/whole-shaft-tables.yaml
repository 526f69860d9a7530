# What an engineer types of a whole shaft: its four tables, and how it lies and turns.
format: 3

tables:
  segments: Segments, from left to right
  supports: Supports
  loads: Gears, pulleys and other loads
  sections: Sections to check

variants:
  across: [{axis: y}, {axis: z}]

functions:
  has_mesh(kind): kind == "gear" or kind == "worm" or kind == "worm-wheel"
  is_worm_gear(kind): kind == "worm" or kind == "worm-wheel"
  is_wheel(kind): has_mesh(kind) or kind == "pulley"
  is_paired(role): role == "stops-left" or role == "stops-right"

quantities:
  gravity:
    symbol: c_g
    label: Direction of gravity
    help: How the shaft lies. Its own mass and the masses of its parts then weigh; on a horizontal shaft, along −y.
    choices:
      horizontal: horizontal shaft
      left-end-down: left end down
      right-end-down: right end down
      none: no weights
    group: loads
    optional: true

  shaft_density:
    symbol: ρ_s
    unit: kg/m^3
    label: Density of the shaft
    help: For its weight and its critical speed. The default is that of steel.
    group: material
    above: 0
    usual: [900, 20000]
    default: 7850 [kg/m^3]
    rare: true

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
    help: The outer one. A groove goes in the table of sections.
    table: segments
    above: 0
    usual: [2, 1200]

  segment_bore:
    symbol: d_{is}
    unit: mm
    label: Segment bore
    help: The inner diameter of a hollow segment.
    table: segments
    at_least: 0
    default: 0

  support_position:
    symbol: x_R
    unit: mm
    label: Support position
    help: From the left end of the shaft.
    arbitrary_zero: true
    table: supports

  support_kind:
    symbol: c_R
    label: Kind of bearing
    help: It decides which methods run at this support.
    table: supports
    choices:
      ball: ball
      roller: roller
      angular: angular-contact ball
      tapered: tapered roller
      spherical: spherical roller
      self-aligning: self-aligning ball
      plain: plain

  support_role:
    symbol: c_x
    label: Role of the support
    help: The locating support takes the axial force. In an opposed pair each bearing stops the shaft from moving one way.
    table: supports
    choices:
      locating: locating
      floating: floating
      stops-left: stops left
      stops-right: stops right
    optional: true

  support_rating:
    symbol: C_R
    unit: kN
    label: Load rating of the bearing
    help: The dynamic rating of a rolling bearing.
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

  support_centre_offset:
    symbol: a_R
    unit: mm
    label: Offset of the pressure centre
    help: "Of a bearing in an opposed pair: the catalogue’s distance a, less half the width."
    table: supports
    usual: [-20, 300]
    default: 0

  support_stiffness:
    symbol: k_R
    unit: N/mm
    label: Radial stiffness of the support
    help: Of the bearing and its housing together. If empty, the support is rigid.
    table: supports
    above: 0
    usual: [1000, 1e8]
    optional: true
    rare: true

  support_shift_<axis>:
    symbol: e_{R<axis>}
    unit: mm
    label: Shift of the support along <axis>
    help: How far its centre stands off the straight axis.
    table: supports
    usual: [-5, 5]
    default: 0
    rare: true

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
    arbitrary_zero: true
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
      worm: worm
      worm-wheel: worm wheel

  load_torque:
    symbol: T_F
    unit: N*m
    label: Torque on the shaft
    help: About +x, as the part puts it on the shaft. Or give the power. One part may leave both empty, and takes the balance.
    table: loads
    input: true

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
    help: Of a gear or a pulley; a diameter, not a radius. Of a bevel gear, the mean one.
    table: loads
    above: 0
    usual: [5, 10000]
    needed_when: is_wheel(load_kind)

  load_angle:
    symbol: φ_F
    unit: deg
    label: Direction of the mesh or pull
    help: From +y towards +z. For a gear, where it meshes; for a pulley, the way that the belt pulls.
    arbitrary_zero: true
    table: loads
    at_least: -360
    at_most: 360
    needed_when: is_wheel(load_kind)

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
    needed_when: has_mesh(load_kind)
    rare: true

  load_helix_angle:
    symbol: β_F
    unit: deg
    label: Helix angle
    help: Right hand is positive. Of a bevel gear, the spiral angle.
    table: loads
    above: -90
    below: 90
    usual: [-45, 45]
    default: 0
    needed_when: load_kind == "gear"

  load_cone_angle:
    symbol: δ_F
    unit: deg
    label: Pitch cone angle
    help: Of a bevel gear; positive where it widens towards +x.
    table: loads
    at_least: -90
    at_most: 90
    default: 0
    needed_when: load_kind == "gear"
    rare: true

  load_lead_angle:
    symbol: γ_{Fw}
    unit: deg
    label: Lead angle of the worm
    help: For a worm or its wheel; right hand is positive.
    table: loads
    above: -90
    below: 90
    usual: [-45, 45]
    needed_when: is_worm_gear(load_kind)
    rare: true

  load_friction:
    symbol: μ_{Fw}
    label: Friction coefficient of the worm mesh
    help: Between the worm and its wheel.
    table: loads
    at_least: 0
    below: 1
    usual: [0.01, 0.2]
    needed_when: is_worm_gear(load_kind)
    rare: true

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

  load_force_<axis>:
    symbol: F_{<axis>0}
    unit: N
    label: Typed force along <axis>
    help: It adds to the forces of a gear or pulley.
    table: loads
    default: 0

  load_moment_<axis>:
    symbol: M_{<axis>0}
    unit: N*m
    label: Typed couple about <axis>
    help: On the shaft, about +<axis> by the right-hand rule.
    table: loads
    default: 0
    rare: true

  load_mass:
    symbol: m_F
    unit: kg
    label: Mass of the part
    help: For the critical speed, and for its weight where gravity is chosen.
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
    arbitrary_zero: true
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
    rare: true
