# Moments, slopes and deflections of a whole shaft, exact by beam theory. Each station follows from the
# one before it. Between two stations nothing loads the shaft and its diameter is constant.
format: 3

tables:
  stations: Stations along the shaft
  diagram: Points of the diagrams

quantities:
  station_position:
    symbol: x_p
    unit: mm
    label: Position of the station
    table: stations
    step:
      text: The stations are the ends, steps, supports, loads and sections, in order
      distinct:
        of: [0, segment_end, support_position, load_position, section_position]
        within: position_tolerance
      source: derived

  station_step:
    symbol: Δx
    unit: mm
    label: Distance from the station before
    table: stations
    step:
      formula: station_position - previous(station_position, 0)
      source: derived

  station_diameter:
    symbol: d_x
    unit: mm
    label: Diameter left of the station
    table: stations
    step:
      formula: first(segment_diameter where segment_end >= this.station_position - position_tolerance)
      source: derived

  station_rigidity:
    symbol: EI
    unit: N*mm^2
    label: Bending stiffness left of the station
    table: stations
    step:
      formula: shaft_elastic_modulus * pi * station_diameter^4 / 64
      source: derived

  station_shear_y:
    symbol: Q_y
    unit: N
    label: Shear force right of the station, plane xy
    table: stations
    step:
      formula: previous(station_shear_y, 0) + sum(load_total_force_y where abs(load_position - this.station_position) <= position_tolerance) + sum(support_force_y where abs(support_position - this.station_position) <= position_tolerance)
      zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
      source: derived

  station_couple_y:
    symbol: ΔM_y
    unit: N*m
    label: Jump of the moment at the station, plane xy
    table: stations
    step:
      formula: sum(load_couple_y where abs(load_position - this.station_position) <= position_tolerance)
      source: derived

  station_moment_y_left:
    symbol: M_{yl}
    unit: N*m
    label: Bending moment left of the station, plane xy
    table: stations
    step:
      formula: previous(station_moment_y_left + station_couple_y, 0) + previous(station_shear_y, 0) * station_step
      zero_below: 1e-9 * largest(abs(station_moment_y_left) + abs(station_couple_y))
      source: derived

  station_moment_y_right:
    symbol: M_{yr}
    unit: N*m
    label: Bending moment right of the station, plane xy
    table: stations
    step:
      formula: station_moment_y_left + station_couple_y
      zero_below: 1e-9 * largest(abs(station_moment_y_left) + abs(station_couple_y))
      source: derived

  station_turn_y:
    symbol: θ_{y1}
    unit: rad
    label: Slope relative to the left end, plane xy
    table: stations
    step:
      formula: previous(station_turn_y, 0) + (previous(station_moment_y_right, 0) + station_moment_y_left) * station_step / (2 * station_rigidity)
      zero_below: 1e-9 * largest(abs(station_turn_y))
      source: derived

  station_offset_y:
    symbol: f_{y1}
    unit: mm
    label: Deflection from the left end’s tangent, plane xy
    table: stations
    step:
      formula: previous(station_offset_y, 0) + previous(station_turn_y, 0) * station_step + (2 * previous(station_moment_y_right, 0) + station_moment_y_left) * station_step^2 / (6 * station_rigidity)
      zero_below: 1e-9 * largest(abs(station_offset_y))
      source: derived

  support_offset_y:
    symbol: f_{yR}
    unit: mm
    label: Support’s distance from that tangent, plane xy
    table: supports
    step:
      formula: first(station_offset_y where abs(station_position - this.support_position) <= position_tolerance)
      source: derived

  end_slope_y:
    symbol: θ_{y0}
    unit: rad
    label: Slope at the left end, plane xy
    step:
      text: Slope at the left end, since neither support moves, plane xy
      formula: (first(support_offset_y) - last(support_offset_y)) / (last(support_position) - first(support_position))
      source: derived

  end_deflection_y:
    symbol: f_{y0}
    unit: mm
    label: Deflection at the left end, plane xy
    step:
      formula: -first(support_offset_y) - end_slope_y * first(support_position)
      zero_below: 1e-9 * largest(abs(station_offset_y))
      source: derived

  station_slope_y:
    symbol: θ_y
    unit: rad
    label: Slope, plane xy
    table: stations
    step:
      formula: end_slope_y + station_turn_y
      zero_below: 1e-9 * largest(abs(station_turn_y))
      source: derived

  station_deflection_y:
    symbol: f_y
    unit: mm
    label: Deflection, plane xy
    table: stations
    step:
      formula: end_deflection_y + end_slope_y * station_position + station_offset_y
      zero_below: 1e-9 * largest(abs(station_offset_y))
      source: derived

  station_shear_z:
    symbol: Q_z
    unit: N
    label: Shear force right of the station, plane xz
    table: stations
    step:
      formula: previous(station_shear_z, 0) + sum(load_total_force_z where abs(load_position - this.station_position) <= position_tolerance) + sum(support_force_z where abs(support_position - this.station_position) <= position_tolerance)
      zero_below: 1e-9 * largest(hypot(load_total_force_y, load_total_force_z))
      source: derived

  station_couple_z:
    symbol: ΔM_z
    unit: N*m
    label: Jump of the moment at the station, plane xz
    table: stations
    step:
      formula: sum(load_couple_z where abs(load_position - this.station_position) <= position_tolerance)
      source: derived

  station_moment_z_left:
    symbol: M_{zl}
    unit: N*m
    label: Bending moment left of the station, plane xz
    table: stations
    step:
      formula: previous(station_moment_z_left + station_couple_z, 0) + previous(station_shear_z, 0) * station_step
      zero_below: 1e-9 * largest(abs(station_moment_z_left) + abs(station_couple_z))
      source: derived

  station_moment_z_right:
    symbol: M_{zr}
    unit: N*m
    label: Bending moment right of the station, plane xz
    table: stations
    step:
      formula: station_moment_z_left + station_couple_z
      zero_below: 1e-9 * largest(abs(station_moment_z_left) + abs(station_couple_z))
      source: derived

  station_turn_z:
    symbol: θ_{z1}
    unit: rad
    label: Slope relative to the left end, plane xz
    table: stations
    step:
      formula: previous(station_turn_z, 0) + (previous(station_moment_z_right, 0) + station_moment_z_left) * station_step / (2 * station_rigidity)
      zero_below: 1e-9 * largest(abs(station_turn_z))
      source: derived

  station_offset_z:
    symbol: f_{z1}
    unit: mm
    label: Deflection from the left end’s tangent, plane xz
    table: stations
    step:
      formula: previous(station_offset_z, 0) + previous(station_turn_z, 0) * station_step + (2 * previous(station_moment_z_right, 0) + station_moment_z_left) * station_step^2 / (6 * station_rigidity)
      zero_below: 1e-9 * largest(abs(station_offset_z))
      source: derived

  support_offset_z:
    symbol: f_{zR}
    unit: mm
    label: Support’s distance from that tangent, plane xz
    table: supports
    step:
      formula: first(station_offset_z where abs(station_position - this.support_position) <= position_tolerance)
      source: derived

  end_slope_z:
    symbol: θ_{z0}
    unit: rad
    label: Slope at the left end, plane xz
    step:
      text: Slope at the left end, since neither support moves, plane xz
      formula: (first(support_offset_z) - last(support_offset_z)) / (last(support_position) - first(support_position))
      source: derived

  end_deflection_z:
    symbol: f_{z0}
    unit: mm
    label: Deflection at the left end, plane xz
    step:
      formula: -first(support_offset_z) - end_slope_z * first(support_position)
      zero_below: 1e-9 * largest(abs(station_offset_z))
      source: derived

  station_slope_z:
    symbol: θ_z
    unit: rad
    label: Slope, plane xz
    table: stations
    step:
      formula: end_slope_z + station_turn_z
      zero_below: 1e-9 * largest(abs(station_turn_z))
      source: derived

  station_deflection_z:
    symbol: f_z
    unit: mm
    label: Deflection, plane xz
    table: stations
    step:
      formula: end_deflection_z + end_slope_z * station_position + station_offset_z
      zero_below: 1e-9 * largest(abs(station_offset_z))
      source: derived

  station_moment:
    symbol: M_r
    unit: N*m
    label: Resultant moment, the larger of both sides
    table: stations
    step:
      formula: max(hypot(station_moment_y_left, station_moment_z_left), hypot(station_moment_y_right, station_moment_z_right))
      zero_below: 1e-9 * largest(station_moment)
      source: derived

  station_torque:
    symbol: T_x
    unit: N*m
    label: Torque right of the station
    table: stations
    step:
      text: "Torque right of the station: the larger of the sums from both ends"
      formula: max(abs(sum(load_torque where load_position <= this.station_position + position_tolerance)), abs(sum(load_torque where load_position > this.station_position + position_tolerance)))
      zero_below: 1e-9 * largest(abs(load_torque))
      special:
        - when: count(load_torque where load_torque != 0 and load_position <= this.station_position + position_tolerance) == 0 or count(load_torque where load_torque != 0 and load_position > this.station_position + position_tolerance) == 0
          formula: 0
          text: Outside the outermost torques there is none
      source: derived

  station_axial_force:
    symbol: N_x
    unit: N
    label: Axial force right of the station
    table: stations
    step:
      formula: previous(station_axial_force, 0) - sum(load_total_force_x where abs(load_position - this.station_position) <= position_tolerance) - sum(support_force_x where abs(support_position - this.station_position) <= position_tolerance)
      zero_below: 1e-9 * largest(abs(load_total_force_x))
      source: derived

  support_slope:
    symbol: θ_R
    unit: rad
    label: Slope at the support
    table: supports
    step:
      formula: first(hypot(station_slope_y, station_slope_z) where abs(station_position - this.support_position) <= position_tolerance)
      source: derived

  load_deflection:
    symbol: f_F
    unit: mm
    label: Deflection at the load
    table: loads
    step:
      formula: first(hypot(station_deflection_y, station_deflection_z) where abs(station_position - this.load_position) <= position_tolerance)
      source: derived

  load_slope:
    symbol: θ_F
    unit: rad
    label: Slope at the load
    table: loads
    step:
      formula: first(hypot(station_slope_y, station_slope_z) where abs(station_position - this.load_position) <= position_tolerance)
      source: derived

  load_shaft_diameter:
    symbol: d_{xF}
    unit: mm
    label: Shaft diameter at the load
    table: loads
    step:
      formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.load_position) <= position_tolerance)
      source: derived

  support_diameter:
    symbol: d_{xR}
    unit: mm
    label: Shaft diameter at the support
    table: supports
    step:
      formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.support_position) <= position_tolerance)
      source: derived

  support_slope_scale:
    symbol: k_{θR}
    label: Multiple of all diameters that meets the limit of slope at the support
    table: supports
    round: up
    needed_when: given(support_slope_limit)
    step:
      formula: (support_slope / support_slope_limit)^0.25
      source: derived

  load_deflection_scale:
    symbol: k_f
    label: Multiple of all diameters that meets the limit of deflection
    table: loads
    round: up
    needed_when: given(load_deflection_limit)
    step:
      formula: (load_deflection / load_deflection_limit)^0.25
      source: derived

  load_slope_scale:
    symbol: k_{θF}
    label: Multiple of all diameters that meets the limit of slope at the load
    table: loads
    round: up
    needed_when: given(load_slope_limit)
    step:
      formula: (load_slope / load_slope_limit)^0.25
      source: derived

  diagram_position:
    symbol: x_d
    unit: mm
    label: Position in the diagram
    table: diagram
    step:
      distinct:
        of: [station_position]
        largest_gap: shaft_length / 80
      source: derived

  diagram_moment_y_right:
    symbol: M_{dyr}
    unit: N*m
    label: Moment in the diagram, on the right, plane xy
    table: diagram
    step:
      formula: last(station_moment_y_right + station_shear_y * (this.diagram_position - station_position) where station_position <= this.diagram_position + position_tolerance)
      source: derived

  diagram_moment_y_left:
    symbol: M_{dyl}
    unit: N*m
    label: Moment in the diagram, on the left, plane xy
    table: diagram
    step:
      formula: diagram_moment_y_right - sum(station_couple_y where abs(station_position - this.diagram_position) <= position_tolerance)
      source: derived

  diagram_deflection_y:
    symbol: f_{dy}
    unit: mm
    label: Deflection in the diagram, plane xy
    table: diagram
    step:
      formula: last(station_deflection_y + station_slope_y * (this.diagram_position - station_position) + (3 * station_moment_y_right + station_shear_y * (this.diagram_position - station_position)) * (this.diagram_position - station_position)^2 / (6 * next(station_rigidity, station_rigidity)) where station_position <= this.diagram_position + position_tolerance)
      source: derived

  diagram_moment_z_right:
    symbol: M_{dzr}
    unit: N*m
    label: Moment in the diagram, on the right, plane xz
    table: diagram
    step:
      formula: last(station_moment_z_right + station_shear_z * (this.diagram_position - station_position) where station_position <= this.diagram_position + position_tolerance)
      source: derived

  diagram_moment_z_left:
    symbol: M_{dzl}
    unit: N*m
    label: Moment in the diagram, on the left, plane xz
    table: diagram
    step:
      formula: diagram_moment_z_right - sum(station_couple_z where abs(station_position - this.diagram_position) <= position_tolerance)
      source: derived

  diagram_deflection_z:
    symbol: f_{dz}
    unit: mm
    label: Deflection in the diagram, plane xz
    table: diagram
    step:
      formula: last(station_deflection_z + station_slope_z * (this.diagram_position - station_position) + (3 * station_moment_z_right + station_shear_z * (this.diagram_position - station_position)) * (this.diagram_position - station_position)^2 / (6 * next(station_rigidity, station_rigidity)) where station_position <= this.diagram_position + position_tolerance)
      source: derived

  diagram_moment_left:
    symbol: M_{dl}
    unit: N*m
    label: Resultant moment in the diagram, on the left
    table: diagram
    step:
      formula: hypot(diagram_moment_y_left, diagram_moment_z_left)
      source: derived

  diagram_moment_right:
    symbol: M_{dr}
    unit: N*m
    label: Resultant moment in the diagram, on the right
    table: diagram
    step:
      formula: hypot(diagram_moment_y_right, diagram_moment_z_right)
      source: derived

  diagram_torque:
    symbol: T_d
    unit: N*m
    label: Torque in the diagram
    table: diagram
    step:
      formula: last(station_torque where station_position <= this.diagram_position + position_tolerance)
      source: derived

  diagram_deflection:
    symbol: f_{dr}
    unit: mm
    label: Resultant deflection in the diagram
    table: diagram
    step:
      formula: hypot(diagram_deflection_y, diagram_deflection_z)
      source: derived
