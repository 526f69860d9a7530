# What each load of a whole shaft hands to the key or the interference fit that holds it.
format: 3

functions:
  has_joint(): load_joint == "key" or load_joint == "interference-fit"

variants:
  parts:
    - {column: load_key_length, input: key_length, method: key, part: parallel key, symbol: "l_{KF}"}
    - {column: load_keyed_hub_length, input: hub_length, method: key, part: keyed hub, symbol: "L_{HK}"}
    - {column: load_fitted_hub_length, input: hub_length, method: interference-fit, part: fitted hub, symbol: "L_{HF}"}

quantities:
  load_joint:
    label: Joint of the hub
    symbol: c_{hub}
    table: loads
    help: What holds the part on the shaft; that method runs here if it is chosen. An integral part is cut on the shaft itself.
    choices:
      key: key
      interference-fit: interference fit
      integral: integral
    optional: true
  joint_torque:
    label: Torque at the joint
    symbol: T_H
    unit: N*m
    table: loads
    needed_when: has_joint()
    step:
      formula: at_level(abs(load_torque))
      print: result
      source: derived
      notes:
        - when: >-
            given(<column>)
            and (load_position - <column> / 2 < -position_tolerance
            or load_position + <column> / 2 > shaft_length + position_tolerance
            or count(segment_end
            where segment_end > this.load_position - this.<column> / 2 + position_tolerance
            and segment_start < this.load_position + this.<column> / 2 - position_tolerance
            and abs(segment_diameter - this.load_shaft_diameter) > position_tolerance) > 0)
          warning: true
          cells: [load_position]
          text: At “{row}” the length of the <part>, {<column>}, reaches past a step or an end of the shaft, yet all of it is taken to bear. The load’s position is that of its middle.
  joint_axial_force:
    label: Axial force at the joint
    symbol: F_{xH}
    unit: N
    table: loads
    needed_when: has_joint()
    step:
      formula: abs(load_total_force_x)
      print: result
      source: derived
  <column>:
    label: Length of the <part> at the load
    symbol: <symbol>
    unit: mm
    table: loads
    step: {gather: <input>, of: <method>, print: never, source: derived}
