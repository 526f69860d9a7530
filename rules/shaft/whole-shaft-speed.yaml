# The first critical speed of a whole shaft, by Rayleigh’s quotient. The shaft is loaded in proportion to its
# masses and a trial shape; the deflection, from whole-shaft-bending.yaml, is the next shape, until it settles.
format: 3

tables:
  mode: Points of the first mode

functions:
  has_elastic_support(): count(support_position where given(support_stiffness)) > 0
  # +1 in the first span, and the opposite sign beyond each support.
  alternating(): >-
    if(mode_position < left_support_position, -1, (-1)^count(support_position
    where support_reaction_position > left_support_position and support_reaction_position < this.mode_position))

quantities:
  critical_speed_ratio:
    symbol: k_{cr}
    label: Allowable share of the critical speed
    help: The rotation speed may be at most this share of the first critical speed.
    group: requirements
    above: 0
    at_most: 1
    usual: [0.3, 0.85]
    default: 0.75
    rare: true

  trial_acceleration:
    symbol: a_m
    unit: m/s^2
    label: Acceleration of the trial load
    above: 0
    step:
      text: Acceleration of the trial load; any value gives the same speed
      formula: 10 [m/s^2]
      source: derived
      print: annex

  mode_largest_gap:
    symbol: Δx_{max}
    unit: mm
    label: Greatest distance between points of the mode
    step:
      formula: shaft_length / 10
      source: derived
      print: never
      special:
        - when: count(support_position) > 2 or has_elastic_support()
          formula: shaft_length / (16 * (count(support_position) - 1))
          text: More spans or elastic supports need closer points

  mode_position:
    symbol: x_m
    unit: mm
    label: Position of the point of the mode
    table: mode
    step:
      text: For the critical speed, long distances between the ends, steps, supports and loads are divided
      distinct:
        # A slender segment may have the lowest mode of its own, however short it is.
        of:
          - 0
          - segment_end
          - support_reaction_position
          - load_position
          - segment_end - if(segment_length > 3 * segment_diameter, 1, 0) * segment_length / 3
          - segment_end - if(segment_length > 3 * segment_diameter, 2, 0) * segment_length / 3
        within: position_tolerance
        largest_gap: mode_largest_gap
      source: derived

  mode_own_mass:
    symbol: m_s
    unit: kg
    label: Mass of the shaft left of the point
    table: mode
    step:
      formula: shaft_density * ring_area(mode_diameter, mode_bore) * mode_step
      source: derived

  mode_part_mass:
    symbol: m_p
    unit: kg
    label: Mass of the parts at the point
    table: mode
    step:
      formula: of_loads(load_mass, this.mode_position)
      source: derived
      print: result

  mode_first_shape:
    symbol: u_{m0}
    label: First trial shape
    table: mode
    step:
      text: On rigid supports the first mode changes its sign at each support, and so does the first trial shape
      formula: alternating()
      source: derived
      print: never
      special:
        # The weights 0.7 and 0.9 only make the shape neither symmetric nor antisymmetric.
        - when: has_elastic_support()
          formula: alternating() + 0.7 + 0.9 * mode_position / shaft_length
          text: On elastic supports the shaft may also bounce or rock, so the first trial shape holds some of each

  mode_shape:
    symbol: u_m
    label: Shape of the first mode
    table: mode
    step:
      text: The shape of the mode is the deflection under its own load
      repeat:
        start: mode_first_shape
        formula: mode_deflection / largest(abs(mode_deflection))
        within: 0.001
        passes: 1000
      if_none: The shape of the first mode did not settle.
      source: derived

  mode_force:
    symbol: F_m
    unit: N
    label: Trial load at the point
    table: mode
    step:
      formula: >-
        trial_acceleration * (mode_part_mass * mode_shape
        + mode_own_mass * (2 * mode_shape + previous(mode_shape, 0)) / 6
        + next(mode_own_mass, 0) * (2 * mode_shape + next(mode_shape, 0)) / 6)
      source: derived

  mode_reaction:
    symbol: R_m
    unit: N
    label: Reaction to the trial load
    table: supports
    step:
      formula: >-
        (sum(mode_force * (this.support_other_position - mode_position))
        + sum(mode_inner_reaction * (this.support_other_position - support_reaction_position) where is_inner(support_reaction_position)))
        / (support_reaction_position - support_other_position)
      source: derived
      print: never
      special:
        - when: is_inner(support_reaction_position)
          formula: mode_inner_reaction
          text: Reaction of an inner support to the trial load

  mode_kinetic_sum:
    symbol: U_u
    unit: N
    label: Sum of the trial loads times the shape
    step:
      formula: sum(mode_force * mode_shape)
      source: derived
      print: annex

  mode_work_sum:
    symbol: U_f
    unit: N*mm
    label: Sum of the trial loads times their deflections
    step:
      formula: sum(mode_force * mode_deflection)
      source: derived
      print: annex

  critical_speed:
    symbol: n_{cr}
    unit: rpm
    shown_in: 1/min
    label: First critical speed
    above: 0
    step:
      text: First critical speed, by Rayleigh’s quotient
      formula: 1 / (2 * pi) * sqrt(trial_acceleration * mode_kinetic_sum / mode_work_sum)
      source: derived

  allowable_speed:
    symbol: "[n_r]"
    unit: rpm
    shown_in: 1/min
    label: Allowable speed
    round: down
    step:
      formula: critical_speed_ratio * critical_speed
      source: derived
