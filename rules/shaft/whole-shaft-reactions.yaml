# The reactions of a whole shaft. Statics gives those of the two outer supports. Those of inner supports
# follow from the deflections, in whole-shaft-bending.yaml.
format: 3

variants:
  planes:
    - axis: y
      own_weight: + shaft_weight_y
      own_weight_about_other: + shaft_weight_y * (support_other_position - shaft_mass_centre)
      own_weight_about_origin: + shaft_weight_y * shaft_mass_centre
    - {axis: z, own_weight: "", own_weight_about_other: "", own_weight_about_origin: ""}

functions:
  is_inner(place): place > left_support_position and place < right_support_position
  at_left_support(value): first(value where support_reaction_position == left_support_position)
  at_right_support(value): last(value where support_reaction_position == right_support_position)
  force_noise(): 1e-9 * (largest(hypot(load_total_force_y, load_total_force_z)) + abs(shaft_weight_y))
  axial_noise(): 1e-9 * (largest(abs(load_total_force_x)) + abs(shaft_weight_x))

quantities:
  support_reaction_position:
    symbol: x_{Rc}
    unit: mm
    label: Position of the reaction
    table: supports
    step:
      formula: support_position
      source: derived
      special:
        - when: support_role == "stops-left"
          formula: support_position + support_centre_offset
          text: A bearing that stops the shaft from moving left has its pressure centre on its right
        - when: support_role == "stops-right"
          formula: support_position - support_centre_offset
          text: A bearing that stops the shaft from moving right has its pressure centre on its left

  left_support_position:
    symbol: x_{Rl}
    unit: mm
    label: Position of the leftmost reaction
    step:
      formula: smallest(support_reaction_position)
      source: derived
      print: never

  right_support_position:
    symbol: x_{Rr}
    unit: mm
    label: Position of the rightmost reaction
    step:
      formula: largest(support_reaction_position)
      source: derived
      print: never

  support_other_position:
    symbol: x_o
    unit: mm
    label: Position of the support that moments are taken about
    table: supports
    needed_when: not is_inner(support_reaction_position)
    step:
      formula: other_support.support_reaction_position
      source: derived
      print: never

  other_support:
    symbol: i_o
    label: Other outer support
    table: supports
    row_of: supports
    needed_when: not is_inner(support_reaction_position)
    step:
      formula: row_of_largest(abs(support_reaction_position - this.support_reaction_position))
      source: derived
      print: never

  support_force_<axis>:
    symbol: R_<axis>
    unit: N
    label: Reaction along <axis>
    table: supports
    step:
      text: Reaction along <axis>, from the moments about “{other_support}”
      formula: >-
        sum(load_total_force_<axis> * (this.support_other_position - load_position) + load_couple_<axis>)
        / (support_reaction_position - support_other_position)
      zero_below: force_noise()
      source: derived
      special:
        - when: is_inner(support_reaction_position)
          formula: inner_reaction_<axis>
          text: Reaction of an inner support along <axis>, from the deflections
        - when: count(support_position) > 2 or gravity == "horizontal"
          formula: >-
            (sum(load_total_force_<axis> * (this.support_other_position - load_position) + load_couple_<axis>)
            + sum(inner_reaction_<axis> * (this.support_other_position - support_reaction_position) where is_inner(support_reaction_position))
            <own_weight_about_other>) / (support_reaction_position - support_other_position)
          text: Reaction along <axis>, from the moments about “{other_support}”

  support_radial_force:
    symbol: R_r
    unit: N
    label: Radial reaction
    table: supports
    step:
      formula: hypot(support_force_y, support_force_z)
      source: derived

  force_balance_<axis>:
    symbol: ΣF_<axis>
    unit: N
    label: Sum of all forces along <axis>
    step:
      text: As a check, the forces along <axis> balance
      formula: sum(support_force_<axis>) + sum(load_total_force_<axis>) <own_weight>
      zero_below: force_noise() + 1e-9 * largest(support_radial_force)
      source: derived

  moment_balance_<axis>:
    symbol: ΣM_<axis>
    unit: N*m
    label: Sum of all moments in the plane x<axis>
    step:
      text: So do the moments about the left end, in the plane x<axis>
      formula: >-
        sum(support_force_<axis> * support_reaction_position)
        + sum(load_total_force_<axis> * load_position - load_couple_<axis>) <own_weight_about_origin>
      zero_below: (force_noise() + 1e-9 * largest(support_radial_force)) * shaft_length
      source: derived

  # Along the axis
  shaft_thrust:
    symbol: ΣF_x
    unit: N
    label: Sum of the axial loads
    step:
      formula: sum(load_total_force_x) + shaft_weight_x
      zero_below: axial_noise()
      source: derived

  support_thrust:
    symbol: K_{Rx}
    unit: N
    label: Axial load that presses the shaft into the bearing
    table: supports
    needed_when: is_paired(support_role)
    step:
      formula: if(support_role == "stops-left", -shaft_thrust, shaft_thrust)
      source: derived

  support_rolling_induced_force:
    symbol: S_{Rb}
    unit: N
    label: Axial force that the rolling bearing induces
    table: supports
    needed_when: is_paired(support_role) and support_kind != "plain"
    step:
      gather: induced_axial_force
      of: induced-force
      source: derived
      print: never

  support_induced_force:
    symbol: S_R
    unit: N
    label: Induced axial force at the support
    table: supports
    needed_when: is_paired(support_role)
    step:
      formula: support_rolling_induced_force
      source: derived
      special:
        - when: support_kind == "plain"
          formula: 0
          text: A plain bearing induces no axial force

  support_opposite_induced_force:
    symbol: S_{Ro}
    unit: N
    label: Induced axial force at the opposite support
    table: supports
    needed_when: is_paired(support_role)
    step:
      formula: first(support_induced_force where is_paired(support_role) and support_position != this.support_position)
      source: derived
      print: result

  support_force_x:
    symbol: R_x
    unit: N
    label: Reaction along x
    table: supports
    step:
      text: The locating support takes the axial force
      formula: if(support_role == "locating", -shaft_thrust, 0)
      source: derived
      special:
        - when: support_role == "stops-left"
          formula: max(support_induced_force, support_opposite_induced_force + support_thrust)
          text: With no clearance and no preload, the bearing that stops the shaft from moving left pushes with
        - when: support_role == "stops-right"
          formula: -max(support_induced_force, support_opposite_induced_force + support_thrust)
          text: The bearing that stops it from moving right pushes with

  support_axial_force:
    symbol: R_a
    unit: N
    label: Axial load on the bearing
    table: supports
    # A bearing of a pair finds its own, from the thrust and the opposite induced force.
    needed_when: support_kind != "plain" and not is_paired(support_role)
    step:
      formula: abs(support_force_x)
      source: derived
      print: never

  # Where gravity is not chosen
  load_neglected_mass:
    symbol: m_{F0}
    unit: kg
    label: Mass of a part with no typed radial force
    table: loads
    needed_when: not given(gravity)
    step:
      formula: if(load_force_y == 0 and load_force_z == 0, load_mass, 0)
      source: derived
      print: never

  neglected_weight:
    symbol: G_0
    unit: N
    label: Weight that is left out
    needed_when: not given(gravity)
    step:
      text: Gravity is not chosen. The shaft and the parts with no typed radial force weigh
      formula: 9.80665 [m/s^2] * (shaft_mass + sum(load_neglected_mass))
      source: derived

  allowable_neglected_weight:
    symbol: "[G_0]"
    unit: N
    label: Most weight that may be left out
    needed_when: not given(gravity)
    round: down
    step:
      text: The weight that is left out may be at most half of the radial reactions
      formula: 0.5 * sum(support_radial_force)
      source: derived
