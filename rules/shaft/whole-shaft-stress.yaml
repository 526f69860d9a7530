# The most stressed place of a whole shaft, whether or not a section is listed there. It is on one side of a
# station, or between two where the shaft's own weight gives the moment a crest.
format: 3

variants:
  places:
    - place: left
      words: left of the station
      p: l
      moment: hypot(station_moment_y_left, station_moment_z_left)
      torque: previous(station_torque, 0)
      axial_force: station_axial_force_left
      diameter: under_groove(station_diameter)
      bore: station_bore
    - place: right
      words: right of the station
      p: r
      moment: hypot(station_moment_y_right, station_moment_z_right)
      torque: station_torque
      axial_force: station_axial_force
      diameter: under_groove(on_right(station_diameter))
      bore: on_right(station_bore)
    - place: crest
      words: at the crest before the station
      p: w
      moment: station_crest_moment
      torque: previous(station_torque, 0)
      axial_force: station_axial_force_left
      diameter: station_diameter
      bore: station_bore

functions:
  under_groove(diameter): diameter - if(diameter == station_seat_diameter, 2 * station_groove_depth, 0)
  place_of(greatest, left, right, crest): >-
    first(if(max(left, right) == greatest, station_position, station_position - station_step + station_crest_distance)
    where max(left, right, crest) == greatest)

quantities:
  station_groove_depth:
    symbol: t_x
    unit: mm
    label: Depth of a groove at the station
    table: stations
    step:
      - formula: max(0, largest(section_depth where section_notch == "groove" and same_place(section_position, this.station_position)))
        source: derived
        print: never
      - formula: 0
        source: derived
        print: never

  # At a distance u from the vertex of its parabola, M_y = A + q·u²/2 and M_z = B + Q_z·u. The resultant is
  # level where u³ − 3·r²·u + 2·Q_z·B/q² = 0, and its crest is the middle root of that cubic.
  station_vertex_distance:
    symbol: ξ_0
    unit: mm
    label: Distance to the vertex of the moment’s parabola
    table: stations
    needed_when: gravity == "horizontal"
    step:
      formula: -previous(station_shear_y, 0) / station_line_load
      source: derived
      print: never

  station_crest_range:
    symbol: r_w
    unit: mm
    label: Farthest that the crest can lie from that vertex
    table: stations
    needed_when: gravity == "horizontal"
    step:
      formula: >-
        sqrt(max(0, -station_line_load * previous(station_moment_y_right, 0)
        + previous(station_shear_y, 0)^2 / 2 - previous(station_shear_z, 0)^2) / (1.5 * station_line_load^2))
      source: derived
      print: never

  station_crest_distance:
    symbol: ξ_w
    unit: mm
    label: Distance of the crest from the station before
    table: stations
    step:
      text: Where the moment has no crest, the end of the stretch stands for it
      formula: station_step
      source: derived
      print: never
      special:
        - when: station_crest_range > 0
          formula: >-
            min(station_step, max(0, station_vertex_distance + 2 * station_crest_range * sin(asin(min(1, max(-1,
            previous(station_shear_z, 0) * (previous(station_moment_z_right, 0) + previous(station_shear_z, 0) * station_vertex_distance)
            / (station_line_load^2 * station_crest_range^3)))) / 3)))
          text: Under the shaft’s own weight the resultant moment is greatest at

  station_crest_moment:
    symbol: M_w
    unit: N*m
    label: Resultant moment at the crest
    table: stations
    step:
      formula: >-
        hypot(previous(station_moment_y_right, 0) + previous(station_shear_y, 0) * station_crest_distance
        + station_line_load * station_crest_distance^2 / 2,
        previous(station_moment_z_right, 0) + previous(station_shear_z, 0) * station_crest_distance)
      zero_below: 1e-9 * largest(station_crest_moment + station_moment)
      source: derived
      print: never

  station_modulus_<place>:
    symbol: W_{x<p>}
    unit: mm^3
    label: Section modulus <words>
    table: stations
    step:
      formula: pi * (<diameter>^4 - <bore>^4) / (32 * <diameter>)
      source: derived
      print: never

  station_nominal_stress_<place>:
    symbol: σ_{n<p>}
    unit: MPa
    label: Nominal stress <words>
    table: stations
    step:
      formula: sqrt(<moment>^2 + 0.75 * <torque>^2) / station_modulus_<place>
      source: derived
      print: never

  station_equivalent_stress_<place>:
    symbol: σ_{e<p>}
    unit: MPa
    label: Equivalent stress <words>
    table: stations
    step:
      formula: >-
        sqrt((<moment> / station_modulus_<place> + abs(<axial_force>) / ring_area(<diameter>, <bore>))^2
        + 0.75 * (<torque> / station_modulus_<place>)^2)
      source: derived
      print: result

  greatest_equivalent_stress:
    symbol: σ_{e,max}
    unit: MPa
    label: Greatest equivalent stress along the shaft
    step:
      formula: largest(max(station_equivalent_stress_left, station_equivalent_stress_right, station_equivalent_stress_crest))
      source: derived
      print: result

  weakest_position:
    symbol: x_e
    unit: mm
    label: Place of the greatest equivalent stress
    step:
      formula: >-
        place_of(greatest_equivalent_stress,
        station_equivalent_stress_left, station_equivalent_stress_right, station_equivalent_stress_crest)
      source: derived
      print: result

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
      formula: largest(max(station_nominal_stress_left, station_nominal_stress_right, station_nominal_stress_crest))
      source: derived
      print: never

  most_stressed_position:
    symbol: x_n
    unit: mm
    label: Place of the greatest nominal stress
    step:
      formula: >-
        place_of(greatest_nominal_stress,
        station_nominal_stress_left, station_nominal_stress_right, station_nominal_stress_crest)
      source: derived
      print: never

  section_nominal_stress:
    symbol: σ_{nc}
    unit: MPa
    label: Nominal stress at the section
    table: sections
    step:
      formula: at_station(max(station_nominal_stress_left, station_nominal_stress_right), this.section_position)
      source: derived
      print: never

  listed_nominal_stress:
    symbol: σ_{nc,max}
    unit: MPa
    label: Greatest nominal stress at a listed section
    step:
      - formula: largest(section_nominal_stress)
        source: derived
        print: never
      - formula: 0
        source: derived
        print: never
