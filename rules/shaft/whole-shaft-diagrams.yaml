# The points of a whole shaft's diagrams. Each follows exactly from the last station on its left.
format: 3

tables:
  diagram: Points of the diagrams

variants:
  # `more_` holds what the shaft's own weight adds.
  planes:
    - axis: y
      more_moment: + on_right(station_line_load) * this.diagram_distance^2 / 2
      more_curve: + on_right(station_line_load) * this.diagram_distance^2 / 4
    - {axis: z, more_moment: "", more_curve: ""}
  sides:
    - {side: left, s: l}
    - {side: right, s: r}

functions:
  at_last_station(value): last(value where is_left_of(station_position, this.diagram_position))

quantities:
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

  diagram_distance:
    symbol: Δx_d
    unit: mm
    label: Distance from the last station
    table: diagram
    step:
      formula: diagram_position - at_last_station(station_position)
      source: derived

  diagram_moment_<axis>_right:
    symbol: M_{d<axis>r}
    unit: N*m
    label: Moment in the diagram, on the right, plane x<axis>
    table: diagram
    step:
      formula: at_last_station(station_moment_<axis>_right + station_shear_<axis> * this.diagram_distance <more_moment>)
      source: derived

  diagram_moment_<axis>_left:
    symbol: M_{d<axis>l}
    unit: N*m
    label: Moment in the diagram, on the left, plane x<axis>
    table: diagram
    step:
      formula: diagram_moment_<axis>_right - of_loads(load_couple_<axis>, this.diagram_position)
      source: derived

  diagram_deflection_<axis>:
    symbol: f_{d<axis>}
    unit: mm
    label: Deflection in the diagram, plane x<axis>
    table: diagram
    step:
      formula: >-
        at_last_station(station_deflection_<axis> + station_slope_<axis> * this.diagram_distance
        + (3 * station_moment_<axis>_right + station_shear_<axis> * this.diagram_distance <more_curve>)
        * this.diagram_distance^2 / (6 * on_right(station_rigidity)))
      source: derived

  diagram_moment_<side>:
    symbol: M_{d<s>}
    unit: N*m
    label: Resultant moment in the diagram, on the <side>
    table: diagram
    step:
      formula: hypot(diagram_moment_y_<side>, diagram_moment_z_<side>)
      source: derived

  diagram_torque:
    symbol: T_d
    unit: N*m
    label: Torque in the diagram
    table: diagram
    step:
      formula: at_last_station(station_torque)
      source: derived

  diagram_deflection:
    symbol: f_{dr}
    unit: mm
    label: Resultant deflection in the diagram
    table: diagram
    step:
      formula: hypot(diagram_deflection_y, diagram_deflection_z)
      source: derived
