# What each mesh hands to the rows of its two gears, and what it gets back from their shafts.
format: 3

variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}
  circles:
    - {circle: working, name: Pitch diameter, d: w}
    - {circle: tip, name: Tip diameter, d: a}
    - {circle: root, name: Root diameter, d: f}
  planes: [{axis: y}, {axis: z}]

functions:
  is_pinion(): count(mesh_direction where mesh_pinion == this.load_name) > 0
  of_gear(of_pinion, of_wheel): if(is_pinion(), of_mesh(of_pinion), of_mesh(of_wheel))

quantities:
  mesh_centre_distance:
    label: Centre distance of the mesh
    symbol: a_{wm}
    unit: mm
    table: meshes
    step: {gather: centre_distance, of: mesh-geometry, source: derived, print: result}

  mesh_<gear>_<circle>_diameter:
    label: "<name> of the mesh’s <gear>"
    symbol: d_{<d><i>m}
    unit: mm
    table: meshes
    step: {gather: <gear>_<circle>_diameter, of: mesh-geometry, source: derived, print: result}

  mesh_pressure_angle:
    label: Working pressure angle of the mesh
    symbol: α_{wm}
    unit: deg
    table: meshes
    step: {gather: working_pressure_angle, of: mesh-geometry, source: derived, print: result}

  mesh_normal_pressure_angle:
    label: Normal pressure angle of the mesh
    symbol: α_{wnm}
    unit: deg
    table: meshes
    step: {gather: working_normal_pressure_angle, of: mesh-geometry, source: derived, print: result}

  mesh_helix_angle:
    label: Helix angle of the mesh
    symbol: β_{wm}
    unit: deg
    table: meshes
    step: {gather: working_helix_angle, of: mesh-geometry, source: derived, print: result}

  # To the shafts
  gear_torque:
    label: Torque of the gear
    symbol: T_G
    unit: N*m
    table: loads
    needed_when: is_meshed()
    step: {formula: drive_torque, source: derived, print: never}

  gear_<circle>_diameter:
    label: "<name> of the gear"
    symbol: d_{<d>G}
    unit: mm
    table: loads
    needed_when: is_meshed()
    step:
      formula: of_gear(mesh_pinion_<circle>_diameter, mesh_wheel_<circle>_diameter)
      source: derived
      print: result

  gear_pressure_angle:
    label: Normal pressure angle of the gear
    symbol: α_{nG}
    unit: deg
    table: loads
    needed_when: is_meshed()
    step: {formula: of_mesh(mesh_normal_pressure_angle), source: derived, print: result}

  mesh_signed_helix_angle:
    label: Helix angle of the pinion, right hand positive
    symbol: β_{w1}
    unit: deg
    table: meshes
    step: {formula: 'if(pinion_hand == "left", -mesh_helix_angle, mesh_helix_angle)', source: derived, print: never}

  gear_helix_angle:
    label: Helix angle of the gear, right hand positive
    symbol: β_G
    unit: deg
    table: loads
    needed_when: is_meshed()
    step:
      formula: of_gear(mesh_signed_helix_angle, -mesh_signed_helix_angle)
      source: derived
      print: result

  gear_angle:
    label: Direction in which the gear meshes
    symbol: φ_G
    unit: deg
    table: loads
    needed_when: is_meshed()
    step:
      formula: of_gear(mesh_direction, mesh_direction + if(mesh_direction < 180 [deg], 180 [deg], -180 [deg]))
      source: derived
      print: result

  # From the shafts
  load_slope_<axis>:
    label: Slope at the load, plane x<axis>
    symbol: θ_{F<axis>}
    unit: rad
    table: loads
    step:
      formula: at_station(station_slope_<axis>, this.load_position)
      source: derived
      print: never

  shaft_given_blank:
    label: Given diameter of the shaft’s blank
    symbol: d_{bsh}
    unit: mm
    table: shafts
    optional: true
    step: {gather: blank_diameter, of: whole-shaft, source: derived, print: never}

  shaft_largest_diameter:
    label: Largest diameter of the shaft
    symbol: d_{maxsh}
    unit: mm
    table: shafts
    step: {gather: largest_diameter, of: whole-shaft, source: derived, print: never}

  gear_blank_diameter:
    label: Diameter of the blank of the gear’s shaft
    symbol: d_{bG}
    unit: mm
    table: loads
    needed_when: is_meshed()
    step:
      formula: first(if(given(shaft_given_blank), shaft_given_blank, shaft_largest_diameter) where shaft_name == this.load_shaft)
      source: derived
      print: never

  # To the teeth
  mesh_pinion_torque:
    label: Torque on the mesh’s pinion
    symbol: T_{1m}
    unit: N*m
    table: meshes
    step: {formula: at_level(abs(mesh_pinion.drive_torque)), source: derived, print: result}

  mesh_pinion_speed:
    label: Speed of the mesh’s pinion
    symbol: n_{1m}
    unit: rpm
    table: meshes
    step: {formula: mesh_pinion_shaft.shaft_speed, source: derived, print: result}

  mesh_force_direction:
    label: Direction of the tooth force on the pinion
    symbol: φ_n
    unit: deg
    table: meshes
    step:
      text: Across the axes, the tooth force on the pinion acts in the direction
      formula: if(as_acting(mesh_pinion.drive_torque) < 0, mesh_direction - 90 [deg] - mesh_pressure_angle, mesh_direction + 90 [deg] + mesh_pressure_angle)
      source: derived

  mesh_slope_<axis>:
    label: Difference of the shafts’ slopes, plane x<axis>
    symbol: Δθ_<axis>
    unit: rad
    table: meshes
    step: {formula: mesh_pinion.load_slope_<axis> - mesh_wheel.load_slope_<axis>, source: derived}

  mesh_shaft_slope:
    label: Slope between the shafts in the plane of action
    symbol: γ_{sh}
    unit: rad
    table: meshes
    step:
      formula: abs(mesh_slope_y * cos(mesh_force_direction) + mesh_slope_z * sin(mesh_force_direction))
      source: derived

  # An idler is typed as two gears at one place on one shaft.
  mesh_<gear>_reversal_factor:
    label: Reversed bending factor of an idler <gear>
    symbol: Y_{M<i>m}
    table: meshes
    needed_when: mesh_<gear>.gear_count > 1
    step: {formula: 0.7, source: iso-6336, print: result}

  gear_count:
    label: Meshing gears at this place
    symbol: n_G
    table: loads
    step:
      formula: count(load_position where load_shaft == this.load_shaft and load_position == this.load_position and gear_working_diameter > 0)
      source: derived
      print: never
