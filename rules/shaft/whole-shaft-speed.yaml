# The first critical speed of a whole shaft, by Rayleigh’s quotient. The shaft is loaded in proportion to
# its masses and a trial shape; the deflection is the next shape, until it settles.
format: 3

tables:
  mode: Points of the first mode

quantities:
  shaft_density:
    symbol: ρ_s
    unit: kg/m^3
    label: Density of the shaft
    help: For the critical speed only. The default is that of steel.
    group: material
    above: 0
    usual: [900, 20000]
    default: 7850 [kg/m^3]

  critical_speed_ratio:
    symbol: k_{cr}
    label: Allowable share of the critical speed
    help: The rotation speed may be at most this share of the first critical speed.
    group: requirements
    above: 0
    at_most: 1
    usual: [0.3, 0.85]
    default: 0.75

  trial_acceleration:
    symbol: a_m
    unit: m/s^2
    label: Acceleration of the trial load
    above: 0
    step:
      text: Acceleration of the trial load; any value gives the same speed
      formula: 10 [m/s^2]
      source: derived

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
          - support_position
          - load_position
          - segment_end - if(segment_length > 3 * segment_diameter, 1, 0) * segment_length / 3
          - segment_end - if(segment_length > 3 * segment_diameter, 2, 0) * segment_length / 3
        within: position_tolerance
        largest_gap: shaft_length / 10
      source: derived

  mode_step:
    symbol: Δx_m
    unit: mm
    label: Distance from the point before
    table: mode
    step:
      formula: mode_position - previous(mode_position, 0)
      source: derived

  mode_diameter:
    symbol: d_m
    unit: mm
    label: Diameter left of the point
    table: mode
    step:
      formula: first(segment_diameter where segment_end >= this.mode_position - position_tolerance)
      source: derived

  mode_rigidity:
    symbol: EI_m
    unit: N*mm^2
    label: Bending stiffness left of the point
    table: mode
    step:
      formula: shaft_elastic_modulus * pi * mode_diameter^4 / 64
      source: derived

  mode_own_mass:
    symbol: m_s
    unit: kg
    label: Mass of the shaft left of the point
    table: mode
    step:
      formula: shaft_density * pi * mode_diameter^2 / 4 * mode_step
      source: derived

  mode_part_mass:
    symbol: m_p
    unit: kg
    label: Mass of the parts at the point
    table: mode
    step:
      formula: sum(load_mass where abs(load_position - this.mode_position) <= position_tolerance)
      source: derived

  mode_shape:
    symbol: u_m
    label: Shape of the first mode
    table: mode
    step:
      text: The shape of the mode starts as +1 in the span and −1 on the overhangs, and is the deflection under its own load
      repeat:
        start: if(mode_position >= smallest(support_position) and mode_position <= largest(support_position), 1, -1)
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
      formula: trial_acceleration * (mode_part_mass * mode_shape + mode_own_mass * (2 * mode_shape + previous(mode_shape, 0)) / 6 + next(mode_own_mass, 0) * (2 * mode_shape + next(mode_shape, 0)) / 6)
      source: derived

  mode_reaction:
    symbol: R_m
    unit: N
    label: Reaction to the trial load
    table: supports
    step:
      formula: sum(mode_force * (this.support_other_position - mode_position)) / (support_position - support_other_position)
      source: derived

  mode_shear:
    symbol: Q_m
    unit: N
    label: Shear force of the trial load
    table: mode
    step:
      formula: previous(mode_shear, 0) + mode_force + sum(mode_reaction where abs(support_position - this.mode_position) <= position_tolerance)
      zero_below: 1e-9 * largest(abs(mode_force))
      source: derived

  mode_moment:
    symbol: M_m
    unit: N*m
    label: Bending moment of the trial load
    table: mode
    step:
      formula: previous(mode_moment, 0) + previous(mode_shear, 0) * mode_step
      zero_below: 1e-9 * largest(abs(mode_moment))
      source: derived

  mode_turn:
    symbol: θ_m
    unit: rad
    label: Trial slope relative to the left end
    table: mode
    step:
      formula: previous(mode_turn, 0) + (previous(mode_moment, 0) + mode_moment) * mode_step / (2 * mode_rigidity)
      source: derived

  mode_offset:
    symbol: f_{m1}
    unit: mm
    label: Trial deflection from the left end’s tangent
    table: mode
    step:
      formula: previous(mode_offset, 0) + previous(mode_turn, 0) * mode_step + (2 * previous(mode_moment, 0) + mode_moment) * mode_step^2 / (6 * mode_rigidity)
      source: derived

  mode_support_offset:
    symbol: f_{mR}
    unit: mm
    label: Support’s distance from that tangent, trial load
    table: supports
    step:
      formula: first(mode_offset where abs(mode_position - this.support_position) <= position_tolerance)
      source: derived

  mode_end_slope:
    symbol: θ_{m0}
    unit: rad
    label: Trial slope at the left end
    step:
      formula: (first(mode_support_offset) - last(mode_support_offset)) / (last(support_position) - first(support_position))
      source: derived

  mode_deflection:
    symbol: f_m
    unit: mm
    label: Deflection under the trial load
    table: mode
    step:
      formula: mode_offset - first(mode_support_offset) + mode_end_slope * (mode_position - first(support_position))
      zero_below: 1e-9 * largest(abs(mode_offset))
      source: derived

  mode_kinetic_sum:
    symbol: U_u
    unit: N
    label: Sum of the trial loads times the shape
    step:
      formula: sum(mode_force * mode_shape)
      source: derived

  mode_work_sum:
    symbol: U_f
    unit: N*mm
    label: Sum of the trial loads times their deflections
    step:
      formula: sum(mode_force * mode_deflection)
      source: derived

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
    symbol: '[n_r]'
    unit: rpm
    shown_in: 1/min
    label: Allowable speed
    round: down
    step:
      formula: critical_speed_ratio * critical_speed
      source: derived
