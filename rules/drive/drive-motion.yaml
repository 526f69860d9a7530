# Which gear drives which, and the speed, sense and torque of each shaft.
format: 3

variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}
  # How many meshes lie between a shaft and the first one, or the one whose load takes the balance.
  counts:
    - {count: stage, from: first_shaft, words: the first shaft, s: "1"}
    - {count: distance, from: balancing_shaft, words: the load that takes the balance, s: b}
  ends:
    - {end: driver, words_of_end: driving, if_pinion: pinion, otherwise: wheel, e: a}
    - {end: driven, words_of_end: driven, if_pinion: wheel, otherwise: pinion, e: b}

functions:
  meshes_of(gear): count(mesh_direction where mesh_pinion == gear or mesh_wheel == gear)
  is_meshed(): meshes_of(this.load_name) > 0
  drive_balance(): takes_balance() and not is_meshed()
  others_on_shaft(): sum(load_torque where load_shaft == this.load_shaft and load_name != this.load_name)
  is_driven(): count(mesh_direction where mesh_driven == this.load_name) > 0
  of_mesh(value): first(value where mesh_pinion == this.load_name or mesh_wheel == this.load_name)

quantities:
  mesh_ratio:
    label: Gear ratio of the mesh
    symbol: u_{zm}
    table: meshes
    step: {gather: gear_ratio, of: mesh-geometry, source: derived, print: result}

  first_shaft:
    label: First shaft
    symbol: c_{sh1}
    row_of: shafts
    step: {formula: first(segment_shaft), source: derived, print: never}

  balancing_shaft:
    label: Shaft of the load that takes the balance
    symbol: c_{shb}
    row_of: shafts
    step:
      formula: if(count(load_position where load_balances > 0) > 0, first(load_shaft where load_balances > 0), first_shaft)
      source: derived
      print: never

  load_balances:
    label: Whether the load takes the balance of the drive
    symbol: k_{bal}
    table: loads
    step: {formula: "if(drive_balance(), 1, 0)", source: derived, print: never}

  mesh_<gear>_shaft:
    label: Shaft of the <gear>
    symbol: c_{shz<i>}
    table: meshes
    row_of: shafts
    step: {formula: mesh_<gear>.load_shaft, source: derived, print: never}

  # 100 stands for a shaft that no mesh reaches.
  shaft_<count>:
    label: Meshes between the shaft and <words>
    symbol: j_{sh<s>}
    table: shafts
    step:
      repeat:
        start: if(shaft_name == <from>, 0, 100)
        formula: >-
          min(shaft_<count>,
          1 + smallest(mesh_wheel_shaft.shaft_<count> where mesh_pinion_shaft == this.shaft_name),
          1 + smallest(mesh_pinion_shaft.shaft_<count> where mesh_wheel_shaft == this.shaft_name))
      source: derived
      print: never

  mesh_<end>:
    label: The <words_of_end> gear
    symbol: c_{z<e>}
    table: meshes
    row_of: loads
    step:
      formula: if(mesh_pinion_shaft.shaft_stage < mesh_wheel_shaft.shaft_stage, mesh_<if_pinion>, mesh_<otherwise>)
      source: derived
      print: result

  mesh_<end>_shaft:
    label: Shaft on which the <words_of_end> gear sits
    symbol: c_{shz<e>}
    table: meshes
    row_of: shafts
    step: {formula: mesh_<end>.load_shaft, source: derived, print: never}

  mesh_speed_ratio:
    label: Speed of the driver over that of the driven gear
    symbol: i_z
    table: meshes
    step:
      formula: if(mesh_driver == mesh_pinion, mesh_ratio, 1 / mesh_ratio)
      source: derived
      print: result

  # Each shaft's ratio follows from that of the one which drives it.
  solved_shaft_ratio:
    label: Ratio of the shaft, as solved
    symbol: i_{sh0}
    table: shafts
    step:
      linear: {equation: solved_shaft_ratio == shaft_ratio}
      source: derived
      print: never

  mesh_driver_ratio:
    label: Ratio from the first shaft to the driving one
    symbol: i_{sha}
    table: meshes
    step: {formula: mesh_driver_shaft.solved_shaft_ratio, source: derived, print: never}

  shaft_ratio:
    label: Ratio from the first shaft
    symbol: i_{sh}
    table: shafts
    step:
      formula: sum(mesh_driver_ratio * mesh_speed_ratio where mesh_driven_shaft == this.shaft_name)
      source: derived
      print: result
      special:
        - when: shaft_name == first_shaft
          formula: 1
          text: The first shaft turns at the given speed

  shaft_speed:
    label: Speed of the shaft
    symbol: n_{sh}
    unit: rpm
    table: shafts
    step: {formula: rotation_speed / shaft_ratio, source: derived}

  shaft_nominal_speed:
    label: Nominal speed of the shaft
    symbol: n_{sh0}
    unit: rpm
    table: shafts
    needed_when: given(nominal_speed)
    step: {formula: nominal_speed / shaft_ratio, source: derived}

  shaft_sense:
    label: Sense of the shaft about +x
    symbol: c_{rsh}
    table: shafts
    choices:
      positive: positive
      negative: negative
    step:
      text: Each mesh reverses the rotation
      formula: if(turning_sign() * (-1)^shaft_stage > 0, "positive", "negative")
      source: derived
      print: result

  # The speed at which a power is turned into a torque, with its sign.
  load_signed_speed:
    label: Speed of the load’s shaft about +x
    symbol: n_F
    unit: rpm
    table: loads
    step:
      formula: if(load_shaft.shaft_sense == "negative", -1, 1) * speed_of_power() / load_shaft.shaft_ratio
      source: derived
      print: never

  mesh_torque_ratio:
    label: Torque of the driven gear over the driver’s
    symbol: k_T
    table: meshes
    step: {formula: mesh_efficiency * mesh_speed_ratio, source: derived}

  # Torques are worked from the known ones towards the load that takes the balance.
  mesh_known_gear:
    label: Gear whose torque its own shaft settles
    symbol: c_{zk}
    table: meshes
    row_of: loads
    step:
      formula: if(mesh_driver_shaft.shaft_distance > mesh_driven_shaft.shaft_distance, mesh_driver, mesh_driven)
      source: derived
      print: never

  load_mate_torque:
    label: Torque of the mating gear
    symbol: T_{mate}
    unit: N*m
    table: loads
    needed_when: is_meshed()
    step: {formula: of_mesh(mesh_known_gear.load_torque), source: derived, print: never}

  load_torque_ratio:
    label: Ratio of the torques in the gear’s mesh
    symbol: k_{TF}
    table: loads
    needed_when: is_meshed()
    step: {formula: of_mesh(mesh_torque_ratio), source: derived, print: never}

  drive_torque:
    label: Nominal torque of the part
    symbol: T_D
    unit: N*m
    table: loads
    step:
      text: A plain force carries no torque
      formula: 0
      zero_below: 1e-9 * largest(abs(drive_torque))
      source: derived
      special:
        - when: given(load_torque)
          formula: load_torque
          text: A torque that is given
        - when: given(load_power)
          formula: load_power / (2 * pi * load_signed_speed)
          text: The torque of a power is
        - when: load_balances > 0 or count(mesh_direction where mesh_known_gear == this.load_name) > 0
          formula: -others_on_shaft()
          text: The part balances the other torques on its shaft
        - when: is_driven()
          formula: load_mate_torque * load_torque_ratio
          text: A driven gear gets its torque from the driver
        - when: is_meshed()
          formula: load_mate_torque / load_torque_ratio
          text: A driving gear gives what the driven one needs

  shaft_torque:
    label: Torque of the shaft
    symbol: T_{sh}
    unit: N*m
    table: shafts
    step:
      text: A shaft carries all the torque that drives it
      formula: at_level(sum(abs(drive_torque) where load_shaft == this.shaft_name and drive_torque * load_signed_speed > 0))
      source: derived

  shaft_power:
    label: Power of the shaft
    symbol: P_{sh}
    unit: kW
    table: shafts
    step: {formula: 2 * pi * shaft_speed * shaft_torque, source: derived}
