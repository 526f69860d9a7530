# The method. Its quantities and steps stand in the other drive-*.yaml files.
format: 3

variants:
  gears: [{gear: pinion}, {gear: wheel}]
  # Columns that each shaft has for its own rows.
  parts:
    - {column: support_force_x}
    - {column: support_force_y}
    - {column: support_force_z}
    - {column: support_life}
    - {column: support_reliability_factor}
    - {column: support_damage_rate}
    - {column: support_required_cycles}
    - {column: support_level_time}
    - {column: journal_reliability}
    - {column: journal_turns}
    - {column: journal_damage_rate}
    - {column: section_reliability}
    - {column: section_moment}
    - {column: section_torque}
    - {column: section_axial_stress}
    - {column: load_shaft_diameter}
    - {column: load_slope_y}
    - {column: load_slope_z}

method:
  id: drive
  order: 6
  title: The drive
  purpose: Speeds, torques and mesh forces of parallel shafts that are joined by spur or helical gears, and the reliability of the whole. Each shaft is calculated as a whole shaft.
  assumptions:
    - Use it for external spur or helical stages. It is not for planetary, internal, bevel or worm stages between its shafts.
    - All shafts share the directions $x$, $y$, $z$; positions are from each shaft’s own left end. Of two gears, the one nearer to the first shaft drives.
    - The application factor counts for the teeth alone, not for shafts, joints or bearings. Only the meshes lose power.
  includes: [whole-shaft, mesh-geometry]
  sketch: drive
  results:
    - shaft_name
    - shaft_speed
    - shaft_sense
    - load_torque
    - shaft_torque
    - shaft_power
    - mesh_centre_distance
    - support_force_x
    - support_force_y
    - support_force_z
    - mesh_shaft_slope
  optional:
    - support_life
    - shaft_system_reliability
    - bearing_survival
    - machine_reliability
    - machine_risk
    - section_failure_rank
    - journal_failure_rank
    - bearing_failure_rank
    - drawn_x
    - drawn_y
    - drawn_length
  also_checks: [machine_reliability]
  headline: [shaft_power, shaft_speed, shaft_torque, machine_reliability]
  not_assessed: [torsional-vibration, housing]
  chapter:
    - heading: Speeds
      show:
        - columns: [mesh_driver, mesh_driven, mesh_centre_distance, mesh_speed_ratio]
          caption: The meshes
        - shaft_speed
        - shaft_nominal_speed
    - heading: Torques and powers
      show:
        - {columns: [drive_torque], caption: Nominal torques of the parts}
        - columns: [shaft_ratio, shaft_speed, shaft_sense, shaft_torque, shaft_power]
          caption: Speed, torque and power of each shaft
        - columns: [gear_working_diameter, gear_pressure_angle, gear_helix_angle, gear_angle]
          caption: The gears as their shafts see them
    - heading: Misalignment of the meshes
      text: The slopes are those of the shafts at their gears, which the chapters on the shafts find.
      show: [mesh_shaft_slope]
    - each_row: meshes
    - each_row: shafts
    - heading: Reliability of the machine
      show:
        - bearing_survival
        - machine_reliability
        - machine_risk
        - {check: machine_reliability}
        - columns: [support_life, support_basic_life, bearing_survival, bearing_failure_share, bearing_failure_rank]
          caption: What each rolling bearing adds to the probability of failure

failure_modes:
  torsional-vibration: torsional vibration of the drive
  housing: strength, stiffness and heating of the housing

own_steps:
  load_torque:
    linear: {equation: load_torque == drive_torque}
    source: derived
    print: never
  <column>: {gather: <column>, of: whole-shaft, source: derived, print: never}

for_each:
  - table: meshes
    methods: [mesh-geometry]
    asks: [pinion_teeth, wheel_teeth, normal_module, helix_angle, centre_distance, pinion_shift, wheel_shift]
    max_rows: 50
  - table: shafts
    methods: [whole-shaft]
    split: [segment_shaft, support_shaft, load_shaft, section_shaft]
    max_rows: 20
    supply:
      rotation_speed: shaft_speed
      rotation_sense: shaft_sense
      nominal_speed: shaft_nominal_speed
      load_torque: gear_torque
      load_diameter: gear_working_diameter
      load_pressure_angle: gear_pressure_angle
      load_helix_angle: gear_helix_angle
      load_angle: gear_angle
    without_results: [bearing_survival, machine_part_count]
    without_checks: [machine_reliability]
  - table: meshes
    when: mesh_pinion_torque > 0
    methods: [gear-pair]
    asks: [face_width, pinion_steel, wheel_steel]
    supply:
      pinion_torque: mesh_pinion_torque
      pinion_speed: mesh_pinion_speed
      mesh_slope: mesh_shaft_slope
    defaults:
      pinion_reversal_factor: mesh_pinion_reversal_factor
      wheel_reversal_factor: mesh_wheel_reversal_factor

may_fail:
  - {by: [pitting, tooth-breakage], when: mesh_pinion_torque > 0}
  - {by: [pitting, tooth-breakage], when: load_kind == "gear" and not is_meshed()}

refusals:
  - when: mesh_<gear>.load_kind != "gear"
    cells: [mesh_<gear>]
    text: “{mesh_<gear>}” is no gear, so it cannot mesh in “{row}”. Name a load of the kind gear.
  - when: mesh_pinion_shaft == mesh_wheel_shaft
    cells: [mesh_pinion, mesh_wheel]
    text: Both gears of “{row}” sit on the shaft “{mesh_pinion_shaft}”. Name a gear of another shaft.
  - when: meshes_of(this.mesh_pinion) > 1 or meshes_of(this.mesh_wheel) > 1
    cells: [mesh_pinion, mesh_wheel]
    text: A gear of “{row}” stands in another mesh too. Enter an idler as two rows of loads at one place, one for each mesh.
  - when: shaft_stage == 100
    cells: [shaft_name, mesh_pinion]
    text: No chain of meshes leads from the first shaft, “{first_shaft}”, to “{row}”. Add its mesh, or remove the shaft.
  - when: >-
      mesh_pinion_shaft.shaft_stage == mesh_wheel_shaft.shaft_stage
      or count(mesh_direction where mesh_driven_shaft == this.mesh_driven_shaft) > 1
    cells: [mesh_pinion, mesh_wheel]
    text: “{row}” closes a loop of meshes, in which the torques cannot be found. Remove one mesh of the loop.
  - when: is_meshed() and (given(load_torque) or given(load_power))
    cells: [load_torque, load_power]
    text: The torque of “{row}” follows from its mesh, so neither it nor a power can be typed. Empty the cell.
  - when: is_meshed() and abs(load_cone_angle) > 0
    cells: [load_cone_angle]
    text: “{row}” is a bevel gear, but a mesh joins parallel shafts. Remove its cone angle.
  - when: load_balances > 0 and sum(load_balances) > 1
    cells: [load_torque, load_power]
    text: “{row}” needs a torque, a power or a mesh, since only one load of the drive may take the balance. Give it one of them.
  - when: mesh_driver.drive_torque * mesh_driver.load_signed_speed > 0
    cells: [mesh_pinion, mesh_wheel, load_torque, load_power]
    text: In “{row}” power would flow towards the first shaft, “{first_shaft}”. Check the signs of the torques and powers, and list the segments of the driving shaft first.

notes:
  - when: load_joint == "integral" and gear_tip_diameter > gear_blank_diameter
    warning: true
    cells: [load_joint]
    text: “{row}” is cut on its shaft and measures {gear_tip_diameter} over its tips, but the shaft’s strength is that of a blank of {gear_blank_diameter}. Give that shaft its true blank_diameter.
  - when: gear_root_diameter < load_shaft_diameter
    warning: true
    cells: [load_position]
    text: The root diameter of “{row}”, {gear_root_diameter}, is less than the shaft’s there, {load_shaft_diameter}. The teeth cut into the shaft, which is weaker than calculated.
  - when: mesh_pinion_torque == 0
    text: The teeth of “{row}” carry no load, so they hold.
  - when: machine_part_count > 0
    text: The machine’s reliability, {machine_reliability}, is a lower bound for the parts that entered, as they share one load. It says nothing of teeth, joints, oil films, or any section or bearing that is not ranked here.

examples:
  - name: An illustrative reducer of two helical stages
    methods: [rolling-bearing]
    given:
      gravity: horizontal
      rotation_speed: 1460 rpm
      service_time: 20000 h
      shaft_elastic_modulus: 210000 MPa
      peak_load_factor: 2
      shaft_name: [Input, Intermediate, Output]
      mesh_pinion: [Pinion 1, Pinion 2]
      mesh_wheel: [Wheel 1, Wheel 2]
      mesh_direction: [90 deg, 90 deg]
      pinion_hand: [right, left]
      mesh_efficiency: [0.98, 0.98]
      meshes.pinion_teeth: [20, 21]
      meshes.wheel_teeth: [99, 79]
      meshes.normal_module: [2.5 mm, 3.5 mm]
      meshes.helix_angle: [12 deg, 10 deg]
      meshes.centre_distance: [153 mm, 180 mm]
      meshes.pinion_shift: [0.3, 0.35]
      segment_shaft: [Input, Input, Input, Input, Intermediate, Intermediate, Intermediate, Intermediate, Output, Output, Output, Output, Output]
      segment_length: [70 mm, 38 mm, 174 mm, 26 mm, 28 mm, 109 mm, 65 mm, 28 mm, 30 mm, 95 mm, 75 mm, 60 mm, 110 mm]
      segment_diameter: [28 mm, 30 mm, 40 mm, 30 mm, 40 mm, 56 mm, 48 mm, 40 mm, 60 mm, 68 mm, 76 mm, 60 mm, 55 mm]
      support_shaft: [Input, Input, Intermediate, Intermediate, Output, Output]
      support_position: [95 mm, 295 mm, 15 mm, 215 mm, 15 mm, 215 mm]
      support_kind: [ball, roller, tapered, tapered, ball, roller]
      support_role: [locating, floating, stops-left, stops-right, locating, floating]
      support_rating: [20.3 kN, 44 kN, 61.6 kN, 61.6 kN, 55.3 kN, 108 kN]
      supports.static_load_rating: [11.2 kN, 36.5 kN, 68 kN, 68 kN, 36 kN, 102 kN]
      support_centre_offset: ['-', '-', 6 mm, 6 mm, '-', '-']
      support_e: ['-', '-', 0.37, 0.37, '-', '-']
      support_y: ['-', '-', 1.6, 1.6, '-', '-']
      load_name: [Motor coupling, Pinion 1, Pinion 2, Wheel 1, Wheel 2, Sprocket]
      load_shaft: [Input, Input, Intermediate, Intermediate, Output, Output]
      load_position: [30 mm, 244 mm, 82 mm, 164 mm, 82 mm, 315 mm]
      load_kind: [coupling, gear, gear, gear, gear, pulley]
      load_power: [11 kW, '-', '-', '-', '-', '-']
      load_mass: [2 kg, '-', '-', 9 kg, 24 kg, 14 kg]
      load_diameter: ['-', '-', '-', '-', '-', 320 mm]
      load_angle: ['-', '-', '-', '-', '-', 0 deg]
      load_pull_factor: ['-', '-', '-', '-', '-', 1.15]
    expect:
      shaft_speed: [1460.00 rpm, 294.949 rpm, 78.4043 rpm]
      load_torque: [71.9468 N*m, -71.9468 N*m, 349.014 N*m, -349.014 N*m, 1286.70 N*m, -1286.70 N*m]
      support_force_x: [-598.343 N, 0 N, 2220.68 N, -3283.44 N, 1616.15 N, 0 N]
      support_force_y: [-672.625 N, -2082.06 N, 6933.27 N, 5165.27 N, -1284.69 N, -16546.8 N]
      support_force_z: [201.579 N, 890.613 N, 1558.09 N, 1135.82 N, -3602.25 N, -86.7244 N]
      support_life: [32525.8 h, 225114 h, 75610.6 h, 66990.6 h, 273360 h, 110455 h]
      mesh_shaft_slope: [0.000303717 rad, 9.49948e-5 rad]
      machine_reliability: 0.922759
