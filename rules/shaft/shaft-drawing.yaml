# The pictures of whole-shaft: the shaft drawn from its tables, and the signs of its inputs.
# `points` are places on the shaft, to scale. `at` is in millimetres on the page, from those places.
# The tables give no widths of wheels and rolling bearings, so these are symbols of a fixed size.
format: 3

variants:
  planes:
    - {axis: y, weight: shaft_weight_y}
    - {axis: z, weight: "0 [N]"}
  sides:
    - {role: stops-left, side: "-1"}
    - {role: stops-right, side: "1"}
  rows: [{row: "-1"}, {row: "1"}]
  parts: [{part: support}, {part: load}]

functions:
  largest_radius(): max(shaft_length / 8, 0.75 * largest_diameter)
  is_broken_off(): load_diameter / 2 > largest_radius()
  rim(): min(load_diameter / 2, largest_radius())
  bevel(): if(load_kind == "gear", 1.6 * sin(load_cone_angle), 0)
  lean(): if(support_role == "stops-left", 1, -1)
  ground(): if(support_role == "locating" or is_paired(support_role), -2.5, -3.3)

quantities:
  support_span:
    symbol: l_{sp}
    unit: mm
    label: Span left of the support
    table: supports
    needed_when: support_position > smallest(support_position)
    step:
      formula: support_position - largest(support_position where support_position < this.support_position)
      source: derived
      print: never

sketches:
  whole-shaft:
    caption: The shaft to scale. A black block stops it from moving to that side; a wheel that is too large is broken off
    views:
      shaft:
        shapes:
          - kind: box
            for_each: segments
            points: [[segment_start, -segment_diameter / 2], [segment_end, segment_diameter / 2]]
            fill: white
          - kind: box
            for_each: segments
            where: segment_bore > 0
            points: [[segment_start, segment_bore / 2], [segment_end, segment_diameter / 2]]
            fill: hatch
            mirror: true

          # A wheel in section, to scale. One that is too large for the page is broken off.
          - kind: box
            for_each: loads
            where: is_wheel(load_kind)
            points: [[load_position, load_shaft_diameter / 2], [load_position, rim()]]
            at: [-2.6, 0, 2.6, 0]
            fill: hatch
            mirror: true
          - kind: line
            for_each: loads
            where: is_broken_off()
            points: [[load_position, rim()]]
            at: [-4, 0.9, -1, 0.9, -0.4, 1.9, 0.4, -0.1, 1, 0.9, 4, 0.9]
            mirror: true
          # Teeth about their pitch line, which slopes on a bevel gear; a worm has its thread.
          - kind: polygon
            for_each: loads
            where: has_mesh(load_kind) and not is_broken_off()
            points: [[load_position, rim()]]
            at: [-2.6, -1 - bevel(), 2.6, -1 + bevel(), 2.6, 1 + bevel(), -2.6, 1 - bevel()]
            fill: white
            mirror: true
          - kind: line
            for_each: loads
            where: has_mesh(load_kind) and not is_broken_off()
            points: [[load_position, rim()]]
            at: [-4, -1.54 * bevel(), 4, 1.54 * bevel()]
            mirror: true
          - kind: line
            for_each: loads
            where: load_kind == "worm" and not is_broken_off()
            points: [[load_position, rim()]]
            at: [-2.6, -1, -1.7, 1, -0.9, -1, 0, 1, 0.9, -1, 1.7, 1, 2.6, -1]
            mirror: true
          # The groove of a belt.
          - kind: polygon
            for_each: loads
            where: load_kind == "pulley" and not is_broken_off()
            points: [[load_position, rim()]]
            at: [-1.7, 0, -0.7, -2.4, 0.7, -2.4, 1.7, 0]
            fill: white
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

          # A rolling bearing, with its balls or rollers. In a pair they lean towards the pressure centre.
          - kind: box
            for_each: supports
            where: support_kind != "plain"
            points: [[support_position, support_diameter / 2]]
            at: [-2.6, 0, 2.6, 5.2]
            fill: grey
            mirror: true
          - kind: circle
            for_each: supports
            where: support_kind == "ball" or support_kind == "angular"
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
          - kind: line
            for_each: supports
            where: support_kind == "angular"
            points: [[support_position, support_diameter / 2]]
            at: [1.8 * lean(), 0, -1.8 * lean(), 5.2]
            mirror: true
          - kind: polygon
            for_each: supports
            where: support_kind == "tapered"
            points: [[support_position, support_diameter / 2]]
            at: [-1.4 * lean(), 1.1, 1.9 * lean(), 1.9, 1.2 * lean(), 4.3, -1.9 * lean(), 2.9]
            fill: white
            mirror: true
          - kind: circle
            for_each: supports
            where: support_kind == "self-aligning"
            points: [[support_position, support_diameter / 2]]
            at: [1.2 * <row>, 2.6, 1.05]
            fill: white
            mirror: true
          - kind: polygon
            for_each: supports
            where: support_kind == "spherical"
            points: [[support_position, support_diameter / 2]]
            at: [0.2 * <row>, 1.9, 1.8 * <row>, 1.3, 2.3 * <row>, 3.2, 0.6 * <row>, 3.9]
            fill: white
            mirror: true
          # The housing's shoulder, on the side towards which the shaft is stopped.
          - kind: box
            for_each: supports
            where: support_kind != "plain" and (support_role == "<role>" or support_role == "locating")
            points: [[support_position, support_diameter / 2]]
            at: [2.6 * <side>, 3.2, 3.6 * <side>, 5.2]
            fill: black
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
          - kind: box
            for_each: supports
            where: support_kind == "plain" and (support_role == "<role>" or support_role == "locating")
            points: [["support_position + <side> * if(given(support_length), support_length / 2, 0)", support_diameter / 2]]
            at: ['<side> * if(given(support_length), 0, 3.5)', 0.8, '<side> * if(given(support_length), 1, 4.5)', 2.4]
            fill: black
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
            where: is_wheel(load_kind)
            points: [[load_position, rim()]]
            at: [0, 1.5]
            text: "{row}, ⌀{load_diameter.number}, {load_angle.symbol}\_=\_{load_angle}"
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
            where: segment_bore == 0
            text: ["{segment_length.number}", "⌀{segment_diameter.number}"]
          - kind: label
            for_each: segments
            points: [["(segment_start + segment_end) / 2", 0]]
            at: [0, -0.2]
            where: segment_bore > 0
            text: ["{segment_length.number}", "⌀{segment_diameter.number}/{segment_bore.number}"]
          - {kind: label, points: [[0, 0]], at: [-9, 0], text: "{shaft_length.unit}"}

      # The place of each support and load, from the left end, and each span.
      positions:
        shapes:
          - {kind: line, points: [[0, 0]], at: [0, -1.5, 0, 1.5]}
          - {kind: line, for_each: <part>s, points: [[<part>_position, 0]], at: [0, -1.5, 0, 1.5]}
          - {kind: line, points: [[0, 0], [shaft_length, 0]]}
          - {kind: label, for_each: <part>s, points: [[<part>_position, 0]], at: [0, 3], text: "{<part>_position.number}"}
          - {kind: label, points: [[0, 0]], at: [-9, 0], text: $x$}
          - {kind: line, for_each: supports, points: [[support_position, 0]], at: [0, -1.5, 0, -6]}
          - kind: dimension
            for_each: supports
            where: support_span > 0
            points: [[support_position - support_span, 0], [support_position, 0]]
            at: [0, -5, 0, -5]
          - kind: label
            for_each: supports
            where: support_span > 0
            points: [[support_position - support_span / 2, 0]]
            at: [0, -3.2]
            text: "{support_span.number}"

      plane-x<axis>:
        shapes:
          - {kind: arrow, points: [[0, 0]], at: [-13, 0, -13, 6]}
          - {kind: arrow, points: [[0, 0]], at: [-13, 0, -6.5, 0]}
          - {kind: label, points: [[0, 0]], at: [-11, 4.4], text: $<axis>$}
          - {kind: label, points: [[0, 0]], at: [-7.5, 2.2], text: $x$}
          - {kind: box, points: [[0, 0], [shaft_length, 0]]}
          - kind: polygon
            for_each: supports
            where: not given(support_stiffness)
            points: [[support_reaction_position, 0]]
            at: [0, 0, 1.5, -2.5, -1.5, -2.5]
            fill: white
          - kind: line
            for_each: supports
            where: given(support_stiffness)
            points: [[support_reaction_position, 0]]
            at: [0, 0, 0, -0.5, 1.2, -0.8, -1.2, -1.3, 1.2, -1.8, -1.2, -2.3, 0, -2.5, 0, ground()]
          - {kind: line, for_each: supports, points: [[support_reaction_position, 0]], at: [-2.6, ground(), 2.6, ground()]}
          - kind: arrow
            for_each: loads
            where: load_total_force_<axis> != 0
            points: [[load_position, 0]]
            at: [0, 3.1 - 2.8 * sign(load_total_force_<axis>), 0, 3.1 + 2.8 * sign(load_total_force_<axis>)]
          - kind: label
            for_each: loads
            where: load_total_force_<axis> != 0
            points: [[load_position, 0]]
            at: [0, 6]
            text: "{load_total_force_<axis>.symbol}\_=\_{load_total_force_<axis>}"
            place: above
          - kind: arrow
            for_each: supports
            where: support_force_<axis> != 0
            points: [[support_reaction_position, 0]]
            at: [0, 3.1 - 2.8 * sign(support_force_<axis>), 0, 3.1 + 2.8 * sign(support_force_<axis>)]
          - kind: label
            for_each: supports
            where: support_force_<axis> != 0
            points: [[support_reaction_position, 0]]
            at: [0, 6]
            text: "{support_force_<axis>.symbol}\_=\_{support_force_<axis>}"
            place: above
          # A positive couple turns clockwise.
          - kind: arc
            for_each: loads
            where: load_couple_<axis> != 0
            points: [[load_position, 0]]
            at: [0, 0, 3.6, 90 + 75 * sign(load_couple_<axis>), 90 - 75 * sign(load_couple_<axis>)]
          - kind: label
            for_each: loads
            where: load_couple_<axis> != 0
            points: [[load_position, 0]]
            text: "{load_couple_<axis>.symbol}\_=\_{load_couple_<axis>}"
            place: below
          # The shaft's own weight, at its centre of mass.
          - kind: arrow
            where: <weight> < 0
            points: [[shaft_mass_centre, 0]]
            at: [0, 5.9, 0, 0.3]
          - kind: label
            where: <weight> < 0
            points: [[shaft_mass_centre, 0]]
            at: [0, 6]
            text: "{shaft_weight_y.symbol}\_=\_{shaft_weight_y}"
            place: above

      # What acts along and about the axis.
      along-x:
        shapes:
          - {kind: arrow, points: [[0, 0]], at: [-13, 0, -6.5, 0]}
          - {kind: label, points: [[0, 0]], at: [-7.5, 2.2], text: $x$}
          - {kind: box, points: [[0, 0], [shaft_length, 0]]}
          # Axial forces.
          - kind: arrow
            for_each: loads
            where: load_total_force_x != 0
            points: [[load_position, 0]]
            at: [0, 1.6, 7 * sign(load_total_force_x), 1.6]
          - kind: label
            for_each: loads
            where: load_total_force_x != 0
            points: [[load_position, 0]]
            at: [4 * sign(load_total_force_x), 1.6]
            text: "{load_total_force_x.symbol}\_=\_{load_total_force_x}"
            place: above
          - kind: arrow
            for_each: supports
            where: support_force_x != 0
            points: [[support_reaction_position, 0]]
            at: [0, 1.6, 7 * sign(support_force_x), 1.6]
          - kind: label
            for_each: supports
            where: support_force_x != 0
            points: [[support_reaction_position, 0]]
            at: [4 * sign(support_force_x), 1.6]
            text: "{support_force_x.symbol}\_=\_{support_force_x}"
            place: above
          - {kind: arrow, where: shaft_weight_x != 0, points: [[shaft_length / 2, 0]], at: [0, 1.6, 7 * sign(shaft_weight_x), 1.6]}
          - kind: label
            where: shaft_weight_x != 0
            points: [[shaft_length / 2, 0]]
            at: [4 * sign(shaft_weight_x), 1.6]
            text: "{shaft_weight_x.symbol}\_=\_{shaft_weight_x}"
            place: above
          # Torques, as two arrows one behind the other.
          - kind: arrow
            for_each: loads
            where: load_torque != 0
            points: [[load_position, 0]]
            at: [0, -1.6, 9 * sign(as_acting(load_torque)), -1.6]
          - kind: arrow
            for_each: loads
            where: load_torque != 0
            points: [[load_position, 0]]
            at: [0, -1.6, 6.4 * sign(as_acting(load_torque)), -1.6]
          - kind: label
            for_each: loads
            where: load_torque != 0 and not given(acting_torque_factor)
            points: [[load_position, 0]]
            text: "{load_torque.symbol}\_=\_{load_torque}"
            place: below
          - kind: label
            for_each: loads
            where: load_torque != 0 and given(acting_torque_factor)
            points: [[load_position, 0]]
            text: "{load_level_torque.symbol}\_=\_{load_level_torque}"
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
