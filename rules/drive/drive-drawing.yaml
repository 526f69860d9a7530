# The diagram of a drive. Its shafts are laid into one plane, each at its centre distance from the one
# that drives it, and shifted so that mating gears face each other.
format: 3

variants:
  places:
    - {axis: x, words: along, offset: mesh_driver.load_position - mesh_driven.load_position}
    - {axis: y, words: across, offset: "-drawn_height(mesh_centre_distance) * if(cos(mesh_direction - first(mesh_direction)) > -0.001, 1, -1) * if(mesh_driver == mesh_pinion, 1, -1)"}
  sides: [{side: "1"}, {side: "-1"}]

functions:
  drawn_height(size): 0.21 * size
  half_width(): 0.035 * largest(drawn_length)
  has_room_for_name(): is_meshed() and gear_working_diameter > 0.4 * sum(mesh_centre_distance)
  turns(): if(shaft_sense == "negative", -1, 1) * if(given(acting_torque_factor) and acting_torque_factor < 0, -1, 1)

quantities:
  drawn_<axis>:
    label: Place of the shaft <words> the diagram
    symbol: <axis>_{dr}
    unit: mm
    table: shafts
    step:
      linear:
        equation: drawn_<axis> == sum(mesh_driver_shaft.drawn_<axis> + (<offset>) where mesh_driven_shaft == this.shaft_name)
      source: derived
      print: never

  drawn_length:
    label: Length of the shaft in the diagram
    symbol: L_{dr}
    unit: mm
    table: shafts
    step: {formula: sum(segment_length where segment_shaft == this.shaft_name), source: derived, print: never}

sketches:
  drive:
    caption: The drive, with its shafts laid into one plane, not to scale. A double arrow shows the rotation by the right-hand rule
    views:
      diagram:
        shapes:
          - kind: box
            for_each: shafts
            points: [[drawn_x, drawn_y], [drawn_x + drawn_length, drawn_y]]
            at: [0, -0.35, 0, 0.35]
            fill: black
          - kind: box
            for_each: loads
            where: is_meshed()
            points:
              - [load_shaft.drawn_x + load_position - half_width(), load_shaft.drawn_y - drawn_height(gear_working_diameter) / 2]
              - [load_shaft.drawn_x + load_position + half_width(), load_shaft.drawn_y + drawn_height(gear_working_diameter) / 2]
            fill: grey
          - kind: box
            for_each: loads
            where: not is_meshed()
            points: [[load_shaft.drawn_x + load_position, load_shaft.drawn_y]]
            at: [-1, -4, 1, 4]
            fill: white
          - kind: box
            for_each: supports
            points: [[support_shaft.drawn_x + support_position, support_shaft.drawn_y]]
            at: [-1.6, 0.9 * <side>, 1.6, 2.3 * <side>]
            fill: hatch
          - kind: label
            for_each: supports
            points: [[support_shaft.drawn_x + support_position, support_shaft.drawn_y]]
            at: [0, 4.2]
            text: "{row}"
          - kind: label
            for_each: loads
            where: not has_room_for_name()
            points: [[load_shaft.drawn_x + load_position, "load_shaft.drawn_y + if(is_meshed(), drawn_height(gear_working_diameter) / 2, 0)"]]
            at: [0, "if(is_meshed(), 2.2, 6.2)"]
            text: "{row}"
          - kind: label
            for_each: loads
            where: has_room_for_name()
            points: [[load_shaft.drawn_x + load_position, load_shaft.drawn_y]]
            text: "{row}"
            place: upright
          - kind: arrow
            for_each: shafts
            points: [[drawn_x, drawn_y]]
            at: [-7 - 4 * turns(), 0, -7 + 4 * turns(), 0]
          - kind: arrow
            for_each: shafts
            points: [[drawn_x, drawn_y]]
            at: [-7 - 4 * turns(), 0, -7 + 1.6 * turns(), 0]
          - kind: label
            for_each: shafts
            points: [[drawn_x, drawn_y]]
            at: [-26, 0]
            text: "{row}"
