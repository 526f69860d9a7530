# The most stressed place of a whole shaft, whether or not a section is listed there.
format: 3

quantities:
  station_groove_depth:
    symbol: t_x
    unit: mm
    label: Depth of a groove at the station
    table: stations
    step:
      - formula: max(0, largest(section_depth where section_notch == "groove" and abs(section_position - this.station_position) <= position_tolerance))
        source: derived
      - formula: 0
        source: derived

  station_modulus_left:
    symbol: W_{xl}
    unit: mm^3
    label: Section modulus left of the station
    table: stations
    step:
      formula: pi * (station_diameter - 2 * station_groove_depth)^3 / 32
      source: derived

  station_nominal_stress_left:
    symbol: σ_{nl}
    unit: MPa
    label: Nominal stress left of the station
    table: stations
    step:
      formula: sqrt(station_moment_y_left^2 + station_moment_z_left^2 + 0.75 * previous(station_torque, 0)^2) / station_modulus_left
      source: derived

  station_equivalent_stress_left:
    symbol: σ_{el}
    unit: MPa
    label: Equivalent stress left of the station
    table: stations
    step:
      formula: >-
        sqrt((hypot(station_moment_y_left, station_moment_z_left) / station_modulus_left
        + 4 * abs(previous(station_axial_force, 0)) / (pi * (station_diameter - 2 * station_groove_depth)^2))^2
        + 0.75 * (previous(station_torque, 0) / station_modulus_left)^2)
      source: derived

  station_modulus_right:
    symbol: W_{xr}
    unit: mm^3
    label: Section modulus right of the station
    table: stations
    step:
      formula: pi * (next(station_diameter, station_diameter) - 2 * station_groove_depth)^3 / 32
      source: derived

  station_nominal_stress_right:
    symbol: σ_{nr}
    unit: MPa
    label: Nominal stress right of the station
    table: stations
    step:
      formula: sqrt(station_moment_y_right^2 + station_moment_z_right^2 + 0.75 * station_torque^2) / station_modulus_right
      source: derived

  station_equivalent_stress_right:
    symbol: σ_{er}
    unit: MPa
    label: Equivalent stress right of the station
    table: stations
    step:
      formula: >-
        sqrt((hypot(station_moment_y_right, station_moment_z_right) / station_modulus_right
        + 4 * abs(station_axial_force) / (pi * (next(station_diameter, station_diameter) - 2 * station_groove_depth)^2))^2
        + 0.75 * (station_torque / station_modulus_right)^2)
      source: derived

  greatest_equivalent_stress:
    symbol: σ_{e,max}
    unit: MPa
    label: Greatest equivalent stress along the shaft
    step:
      formula: largest(max(station_equivalent_stress_left, station_equivalent_stress_right))
      source: derived

  weakest_position:
    symbol: x_e
    unit: mm
    label: Place of the greatest equivalent stress
    step:
      formula: first(station_position where max(station_equivalent_stress_left, station_equivalent_stress_right) == greatest_equivalent_stress)
      source: derived

  least_safety_against_yield:
    symbol: s_{S,min}
    label: Least safety against yielding along the shaft
    step:
      text: Under the peak load the least safety against yielding along the shaft is
      formula: yield_strength_at_size / (peak_load_factor * greatest_equivalent_stress)
      source: derived
      if_unbounded: Nothing loads the shaft, so it cannot yield.

  greatest_nominal_stress:
    symbol: σ_{n,max}
    unit: MPa
    label: Greatest nominal stress along the shaft
    step:
      formula: largest(max(station_nominal_stress_left, station_nominal_stress_right))
      source: derived

  most_stressed_position:
    symbol: x_n
    unit: mm
    label: Place of the greatest nominal stress
    step:
      formula: first(station_position where max(station_nominal_stress_left, station_nominal_stress_right) == greatest_nominal_stress)
      source: derived

  section_nominal_stress:
    symbol: σ_{nc}
    unit: MPa
    label: Nominal stress at the section
    table: sections
    step:
      formula: first(max(station_nominal_stress_left, station_nominal_stress_right) where abs(station_position - this.section_position) <= position_tolerance)
      source: derived

  listed_nominal_stress:
    symbol: σ_{nc,max}
    unit: MPa
    label: Greatest nominal stress at a listed section
    step:
      - formula: largest(section_nominal_stress)
        source: derived
      - formula: 0
        source: derived
