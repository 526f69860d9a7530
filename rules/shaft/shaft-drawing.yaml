# The pictures of whole-shaft: the shaft drawn from its tables, and the signs of its inputs.
# `points` are places on the shaft, to scale. `at` is in millimetres on the page, from those places.
# The tables give no widths of wheels and rolling bearings, so these are symbols of a fixed size.
format: 3

sketches:
  whole-shaft:
    caption: The shaft to scale, with forces as they act. A double arrow is a torque, by the right-hand rule
    views:
      shaft:
        shapes:
          - kind: box
            for_each: segments
            points: [[segment_start, -segment_diameter / 2], [segment_end, segment_diameter / 2]]
            fill: white

          # A gear: its body in section, its teeth and its pitch line.
          - kind: box
            for_each: loads
            where: load_kind == "gear"
            points: [[load_position, load_shaft_diameter / 2], [load_position, largest_diameter / 2]]
            at: [-2.6, 0, 2.6, 3.4]
            fill: hatch
            mirror: true
          - kind: box
            for_each: loads
            where: load_kind == "gear"
            points: [[load_position, largest_diameter / 2]]
            at: [-2.6, 3.4, 2.6, 5.4]
            fill: white
            mirror: true
          - kind: line
            for_each: loads
            where: load_kind == "gear"
            points: [[load_position, largest_diameter / 2]]
            at: [-4, 4.5, 4, 4.5]
            mirror: true
          # A pulley, with the groove of its belt.
          - kind: polygon
            for_each: loads
            where: load_kind == "pulley"
            points:
              - [load_position, load_shaft_diameter / 2]
              - [load_position, load_shaft_diameter / 2]
              - [load_position, largest_diameter / 2]
              - [load_position, largest_diameter / 2]
              - [load_position, largest_diameter / 2]
              - [load_position, largest_diameter / 2]
              - [load_position, largest_diameter / 2]
              - [load_position, largest_diameter / 2]
            at: [-2.8, 0, 2.8, 0, 2.8, 5.4, 1.7, 5.4, 0.7, 2.6, -0.7, 2.6, -1.7, 5.4, -2.8, 5.4]
            fill: hatch
            mirror: true
          # Half of a coupling: a hub with a flange.
          - kind: polygon
            for_each: loads
            where: load_kind == "coupling"
            points: [[load_position, load_shaft_diameter / 2]]
            at: [-3, 0, 3, 0, 3, 2.4, 0.9, 2.4, 0.9, 6, -0.9, 6, -0.9, 2.4, -3, 2.4]
            fill: hatch
            mirror: true
          # Where a plain force acts.
          - kind: polygon
            for_each: loads
            where: load_kind == "force"
            points: [[load_position, load_shaft_diameter / 2]]
            at: [0, 0, 1, 2, -1, 2]
            fill: black

          # A rolling bearing, with a ball or a roller in it.
          - kind: box
            for_each: supports
            where: support_kind != "plain"
            points: [[support_position, support_diameter / 2]]
            at: [-2.6, 0, 2.6, 5.2]
            fill: grey
            mirror: true
          - kind: circle
            for_each: supports
            where: support_kind == "ball"
            points: [[support_position, support_diameter / 2]]
            at: [0, 2.6, 1.6]
            fill: white
            mirror: true
          - kind: box
            for_each: supports
            where: support_kind == "roller"
            points: [[support_position, support_diameter / 2]]
            at: [-1.6, 1.4, 1.6, 3.8]
            fill: white
            mirror: true
          # A plain bearing: to scale where its length is given.
          - kind: box
            for_each: supports
            where: support_kind == "plain" and not given(support_length)
            points: [[support_position, support_diameter / 2]]
            at: [-3.5, 0, 3.5, 2.4]
            fill: grey
            mirror: true
          - kind: box
            for_each: supports
            where: support_kind == "plain" and given(support_length)
            points:
              - [support_position - support_length / 2, support_diameter / 2]
              - [support_position + support_length / 2, support_diameter / 2]
            at: [0, 0, 0, 2.4]
            fill: grey
            mirror: true

          - {kind: axis, points: [[0, 0], [shaft_length, 0]], at: [-3, 0, 3, 0]}

          # Notches that the outline does not show, and the plane of each section.
          - kind: polygon
            for_each: sections
            where: section_notch == "keyway"
            points: [[section_position, 0]]
            at: [-2, -1.2, 2, -1.2, 2.6, -1.04, 3.04, -0.6, 3.2, 0, 3.04, 0.6, 2.6, 1.04, 2, 1.2,
                 -2, 1.2, -2.6, 1.04, -3.04, 0.6, -3.2, 0, -3.04, -0.6, -2.6, -1.04]
          - kind: box
            for_each: sections
            where: section_notch == "groove"
            points: [[section_position, section_diameter / 2], [section_position, section_outer_diameter / 2]]
            at: [-0.5, 0, 0.5, 0]
            fill: black
            mirror: true
          - kind: axis
            for_each: sections
            points: [[section_position, section_outer_diameter / 2], [section_position, -section_outer_diameter / 2]]

          - kind: label
            for_each: supports
            points: [[support_position, support_diameter / 2]]
            at: [0, 'if(support_kind == "plain", 2.4, 5.2)']
            text: "{row}"
            place: above
          - kind: label
            for_each: loads
            where: load_kind == "gear" or load_kind == "pulley"
            points: [[load_position, largest_diameter / 2]]
            at: [0, 5.4]
            text: "{row}, {load_angle.symbol}\_=\_{load_angle}"
            place: above
          - kind: label
            for_each: loads
            where: load_kind == "force" or load_kind == "coupling"
            points: [[load_position, load_shaft_diameter / 2]]
            at: [0, 'if(load_kind == "force", 2, 6)']
            text: "{row}"
            place: above
          - kind: label
            for_each: sections
            points: [[section_position, -section_outer_diameter / 2]]
            text: "{row}"
            place: below

      # A chain of the lengths, with each diameter under its length.
      dimensions:
        shapes:
          - {kind: line, points: [[0, 0]], at: [0, -1.5, 0, 3]}
          - {kind: line, for_each: segments, points: [[segment_end, 0]], at: [0, -1.5, 0, 3]}
          - {kind: dimension, for_each: segments, points: [[segment_start, 0], [segment_end, 0]]}
          - kind: label
            for_each: segments
            points: [["(segment_start + segment_end) / 2", 0]]
            at: [0, -0.2]
            text: ["{segment_length.number}", "⌀{segment_diameter.number}"]
          - {kind: label, points: [[0, 0]], at: [-9, 0], text: "{shaft_length.unit}"}

      plane-xy:
        shapes:
          - {kind: arrow, points: [[0, 0]], at: [-13, 0, -13, 6]}
          - {kind: arrow, points: [[0, 0]], at: [-13, 0, -6.5, 0]}
          - {kind: label, points: [[0, 0]], at: [-11, 4.4], text: $y$}
          - {kind: label, points: [[0, 0]], at: [-7.5, 2.2], text: $x$}
          - {kind: box, points: [[0, 0], [shaft_length, 0]]}
          - kind: polygon
            for_each: supports
            points: [[support_position, 0]]
            at: [0, 0, 1.5, -2.5, -1.5, -2.5]
            fill: white
          - kind: line
            for_each: supports
            points: [[support_position, 0]]
            at: [-2.6, 'if(support_role == "locating", -2.5, -3.3)', 2.6, 'if(support_role == "locating", -2.5, -3.3)']
          # A force that is mere rounding noise beside the others is left out.
          - kind: arrow
            for_each: loads
            where: abs(load_total_force_y) > 1e-9 * hypot(load_total_force_y, load_total_force_z)
            points: [[load_position, 0]]
            at: [0, 3.1 - 2.8 * sign(load_total_force_y), 0, 3.1 + 2.8 * sign(load_total_force_y)]
          - kind: label
            for_each: loads
            where: abs(load_total_force_y) > 1e-9 * hypot(load_total_force_y, load_total_force_z)
            points: [[load_position, 0]]
            at: [0, 6]
            text: "{load_total_force_y.symbol}\_=\_{load_total_force_y}"
            place: above
          - kind: arrow
            for_each: supports
            where: abs(support_force_y) > 1e-9 * largest(support_radial_force)
            points: [[support_position, 0]]
            at: [0, 3.1 - 2.8 * sign(support_force_y), 0, 3.1 + 2.8 * sign(support_force_y)]
          - kind: label
            for_each: supports
            where: abs(support_force_y) > 1e-9 * largest(support_radial_force)
            points: [[support_position, 0]]
            at: [0, 6]
            text: "{support_force_y.symbol}\_=\_{support_force_y}"
            place: above
          # Axial forces.
          - kind: arrow
            for_each: loads
            where: abs(load_total_force_x) > 1e-9 * largest(abs(load_total_force_x))
            points: [[load_position, 0]]
            at: [0, -1.6, 7 * sign(load_total_force_x), -1.6]
          - kind: label
            for_each: loads
            where: abs(load_total_force_x) > 1e-9 * largest(abs(load_total_force_x))
            points: [[load_position, 0]]
            at: [4 * sign(load_total_force_x), -1.6]
            text: "{load_total_force_x.symbol}\_=\_{load_total_force_x}"
            place: below
          - kind: arrow
            for_each: supports
            where: abs(support_force_x) > 1e-9 * largest(abs(load_total_force_x))
            points: [[support_position, 0]]
            at: [2 * sign(support_force_x), -1.6, 8.5 * sign(support_force_x), -1.6]
          - kind: label
            for_each: supports
            where: abs(support_force_x) > 1e-9 * largest(abs(load_total_force_x))
            points: [[support_position, 0]]
            at: [4 * sign(support_force_x), -1.6]
            text: "{support_force_x.symbol}\_=\_{support_force_x}"
            place: below

      plane-xz:
        shapes:
          - {kind: arrow, points: [[0, 0]], at: [-13, 0, -13, 6]}
          - {kind: arrow, points: [[0, 0]], at: [-13, 0, -6.5, 0]}
          - {kind: label, points: [[0, 0]], at: [-11, 4.4], text: $z$}
          - {kind: label, points: [[0, 0]], at: [-7.5, 2.2], text: $x$}
          - {kind: box, points: [[0, 0], [shaft_length, 0]]}
          - kind: polygon
            for_each: supports
            points: [[support_position, 0]]
            at: [0, 0, 1.5, -2.5, -1.5, -2.5]
            fill: white
          - kind: line
            for_each: supports
            points: [[support_position, 0]]
            at: [-2.6, 'if(support_role == "locating", -2.5, -3.3)', 2.6, 'if(support_role == "locating", -2.5, -3.3)']
          - kind: arrow
            for_each: loads
            where: abs(load_total_force_z) > 1e-9 * hypot(load_total_force_y, load_total_force_z)
            points: [[load_position, 0]]
            at: [0, 3.1 - 2.8 * sign(load_total_force_z), 0, 3.1 + 2.8 * sign(load_total_force_z)]
          - kind: label
            for_each: loads
            where: abs(load_total_force_z) > 1e-9 * hypot(load_total_force_y, load_total_force_z)
            points: [[load_position, 0]]
            at: [0, 6]
            text: "{load_total_force_z.symbol}\_=\_{load_total_force_z}"
            place: above
          - kind: arrow
            for_each: supports
            where: abs(support_force_z) > 1e-9 * largest(support_radial_force)
            points: [[support_position, 0]]
            at: [0, 3.1 - 2.8 * sign(support_force_z), 0, 3.1 + 2.8 * sign(support_force_z)]
          - kind: label
            for_each: supports
            where: abs(support_force_z) > 1e-9 * largest(support_radial_force)
            points: [[support_position, 0]]
            at: [0, 6]
            text: "{support_force_z.symbol}\_=\_{support_force_z}"
            place: above
          # Torques, as two arrows one behind the other.
          - kind: arrow
            for_each: loads
            where: load_torque != 0
            points: [[load_position, 0]]
            at: [0, -1.6, 9 * sign(load_torque), -1.6]
          - kind: arrow
            for_each: loads
            where: load_torque != 0
            points: [[load_position, 0]]
            at: [0, -1.6, 6.4 * sign(load_torque), -1.6]
          - kind: label
            for_each: loads
            where: load_torque != 0
            points: [[load_position, 0]]
            text: "{load_torque.symbol}\_=\_{load_torque}"
            place: below

  # All is drawn positive. Seen from the right end, +x points at the reader, so +z is to the left.
  shaft-signs:
    caption: Signs. Every arrow shows the positive direction
    size: [160, 58]
    shapes:
      # From the side
      - {kind: box, at: [8, 28, 50, 36], fill: white}
      - {kind: box, at: [25, 20, 35, 44], fill: white}
      - {kind: line, at: [25, 36, 35, 33]}
      - {kind: line, at: [25, 33.5, 35, 30.5]}
      - {kind: line, at: [25, 31, 35, 28]}
      - {kind: axis, at: [5, 32, 52, 32]}
      - {kind: arrow, at: [52, 32, 62, 32]}
      - {kind: label, at: [61, 29], text: $x$}
      - {kind: arrow, at: [8, 36, 8, 54]}
      - {kind: label, at: [5.5, 53], text: $y$}
      - {kind: label, at: [5.5, 29], text: "0"}
      - {kind: arrow, at: [30, 44, 30, 54]}
      - {kind: label, at: [26.5, 52], text: $F_y$}
      - {kind: arrow, at: [35, 24, 45, 24]}
      - {kind: label, at: [48, 24], text: $F_x$}
      - {kind: line, at: [32, 33.9, 39, 45, 57, 45]}
      - {kind: label, at: [48, 45], text: ["$β_F$ > 0", right hand]}
      - {kind: line, at: [8, 28, 8, 14]}
      - {kind: line, at: [30, 20, 30, 14]}
      - {kind: dimension, at: [8, 15.5, 30, 15.5]}
      - {kind: label, at: [19, 18], text: position}
      - kind: label
        at: [31, 6]
        text:
          - Forces and $T_F$ act on the shaft.
          - Power is positive into the shaft
      # A gear, from the right end
      - {kind: circle, at: [92, 31, 13]}
      - {kind: circle, at: [92, 31, 3], fill: hatch}
      - {kind: arrow, at: [92, 31, 92, 56]}
      - {kind: label, at: [94.5, 55], text: $y$}
      - {kind: arrow, at: [92, 31, 68, 31]}
      - {kind: label, at: [69, 28], text: $z$}
      - {kind: line, at: [92, 31, 79.15, 46.32]}
      - {kind: arc, at: [92, 31, 18, 90, 130]}
      - {kind: label, at: [84.5, 51], text: $φ_F$}
      - {kind: circle, at: [83.64, 40.96, 0.6], fill: black}
      - {kind: arrow, at: [83.64, 40.96, 88.8, 34.8]}
      - {kind: label, at: [88.8, 40], text: $F_r$}
      - {kind: arrow, at: [83.64, 40.96, 75.2, 33.9]}
      - {kind: label, at: [76.5, 39], text: $F_t$}
      - {kind: arc, at: [92, 31, 6, -110, 40]}
      - {kind: label, at: [95.5, 21.8], text: "$T_F$, $n_r$"}
      - kind: label
        at: [90, 6]
        text:
          - "Gear, seen from the right end:"
          - $φ_F$ is the direction of the mesh
      # A pulley, from the right end
      - {kind: circle, at: [141, 31, 13]}
      - {kind: circle, at: [141, 31, 3], fill: hatch}
      - {kind: arrow, at: [141, 31, 141, 56]}
      - {kind: label, at: [143.5, 55], text: $y$}
      - {kind: arrow, at: [141, 31, 117, 31]}
      - {kind: label, at: [118, 28], text: $z$}
      - {kind: line, at: [150.96, 39.36, 145.2, 46.25]}
      - {kind: line, at: [131.04, 22.64, 120.1, 35.66]}
      - {kind: arrow, at: [141, 31, 124.3, 50.9]}
      - {kind: label, at: [122, 49], text: $F$}
      - {kind: arc, at: [141, 31, 18, 90, 130]}
      - {kind: label, at: [133.5, 51], text: $φ_F$}
      - {kind: arc, at: [141, 31, 6, -110, 40]}
      - {kind: label, at: [144.5, 21.8], text: "$T_F$, $n_r$"}
      - kind: label
        at: [137, 6]
        text:
          - "Pulley, seen from the right end:"
          - $φ_F$ is the direction of the pull
