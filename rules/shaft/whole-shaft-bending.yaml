# Moments, slopes and deflections of a whole shaft, exact by beam theory. Each station follows from the one
# before it. Between two stations the section is constant, and only its own weight loads the shaft.
# The same integration serves both planes and, on the points of whole-shaft-speed.yaml, the first mode.
format: 3
noise: 1e-9

tables:
  stations: Stations along the shaft

variants:
  planes: [{axis: y}, {axis: z}]
  grids:
    - {grid: station, table: stations, of_grid: station, g: x, gi: ""}
    - {grid: mode, table: mode, of_grid: point of the mode, g: m, gi: _m}
  # A name is made of `point` or `own`, and `in`. Each `more_` holds what couples and the shaft's weight add.
  # The report prints the integration for the two planes; of the trial load, only its deflection.
  beams:
    - case: plane xy
      point: station
      rows: stations
      own: ""
      in: _y
      i: y
      moment: station_moment_y_left
      moment_after: station_moment_y_right
      reaction: support_force_y
      shift: support_shift_y
      print: annex
      print_deflection: annex
      more_shear: + station_line_load * station_step
      more_moment: + previous(station_couple_y, 0) + station_line_load * station_step^2 / 2
      more_turn: "- station_line_load * station_step^3 / (12 * station_rigidity)"
      more_offset: "- station_line_load * station_step^4 / (24 * station_rigidity)"
    - case: plane xz
      point: station
      rows: stations
      own: ""
      in: _z
      i: z
      moment: station_moment_z_left
      moment_after: station_moment_z_right
      reaction: support_force_z
      shift: support_shift_z
      print: annex
      print_deflection: annex
      more_shear: ""
      more_moment: + previous(station_couple_z, 0)
      more_turn: ""
      more_offset: ""
    - case: trial load
      point: mode
      rows: mode
      own: mode_
      in: ""
      i: m
      moment: mode_moment
      moment_after: mode_moment
      reaction: mode_reaction
      shift: "0"
      print: never
      print_deflection: result
      more_shear: ""
      more_moment: ""
      more_turn: ""
      more_offset: ""

functions:
  at_station(value, place): first(value where same_place(station_position, place))
  of_segment(value, place): first(value where segment_end >= place - position_tolerance)
  of_loads(value, place): sum(value where same_place(load_position, place))
  of_supports(value, place): sum(value where same_place(support_reaction_position, place))
  on_right(value): next(value, value)
  is_left_of(place, station): place <= station + position_tolerance
  # Only then do deflections fall as the fourth power of all diameters.
  scales_with_diameter(): >-
    not gravity == "horizontal"
    and count(support_position where given(support_stiffness) or support_shift_y != 0 or support_shift_z != 0) == 0

quantities:
  station_position:
    symbol: x_p
    unit: mm
    label: Position of the station
    table: stations
    step:
      text: The stations are the ends, steps, supports, loads and sections, in order
      distinct:
        of: [0, segment_end, support_position, support_reaction_position, load_position, section_position]
        within: position_tolerance
      source: derived

  <grid>_step:
    symbol: Δx<gi>
    unit: mm
    label: Length left of the <of_grid>
    table: <table>
    step:
      formula: <grid>_position - previous(<grid>_position, 0)
      source: derived

  <grid>_diameter:
    symbol: d_{<g>l}
    unit: mm
    label: Diameter left of the <of_grid>
    table: <table>
    step:
      formula: of_segment(segment_diameter, this.<grid>_position)
      source: derived
      print: result

  <grid>_bore:
    symbol: d_{i<g>l}
    unit: mm
    label: Bore left of the <of_grid>
    table: <table>
    step:
      formula: of_segment(segment_bore, this.<grid>_position)
      source: derived
      print: result

  <grid>_rigidity:
    symbol: EI<gi>
    unit: N*mm^2
    label: Bending stiffness left of the <of_grid>
    table: <table>
    step:
      formula: shaft_elastic_modulus * pi * (<grid>_diameter^4 - <grid>_bore^4) / 64
      source: derived

  station_line_load:
    symbol: q_y
    unit: N/mm
    label: Own weight per length left of the station
    table: stations
    step:
      formula: gravity_y * shaft_density * ring_area(station_diameter, station_bore)
      source: derived

  station_force_<axis>:
    symbol: F_{p<axis>}
    unit: N
    label: Loads at the station, plane x<axis>
    table: stations
    step:
      formula: of_loads(load_total_force_<axis>, this.station_position)
      source: derived
      print: result

  station_couple_<axis>:
    symbol: ΔM_<axis>
    unit: N*m
    label: Jump of the moment at the station, plane x<axis>
    table: stations
    step:
      formula: of_loads(load_couple_<axis>, this.station_position)
      source: derived
      print: result

  # The integration, from the left end. A whole column can be noise, so some steps say against what.
  <point>_shear<in>:
    symbol: Q_<i>
    unit: N
    label: Shear force on the right, <case>
    table: <rows>
    step:
      formula: previous(<point>_shear<in>, 0) + <point>_force<in> + of_supports(<reaction>, this.<point>_position) <more_shear>
      zero_below: 1e-9 * (largest(abs(<point>_shear<in>)) + largest(abs(<reaction>)))
      source: derived
      print: <print>

  <moment>:
    symbol: M_{<i>l}
    unit: N*m
    label: Bending moment on the left, <case>
    table: <rows>
    step:
      formula: previous(<moment>, 0) + previous(<point>_shear<in>, 0) * <point>_step <more_moment>
      zero_below: 1e-9 * largest(abs(<moment>) + abs(<point>_shear<in>) * <point>_step + abs(previous(<point>_shear<in>, 0)) * <point>_step)
      source: derived
      print: <print>

  station_moment_<axis>_right:
    symbol: M_{<axis>r}
    unit: N*m
    label: Bending moment on the right, plane x<axis>
    table: stations
    step:
      formula: station_moment_<axis>_left + station_couple_<axis>
      zero_below: 1e-9 * largest(abs(station_moment_<axis>_left) + abs(station_couple_<axis>))
      source: derived

  <point>_turn<in>:
    symbol: θ_{<i>1}
    unit: rad
    label: Slope relative to the left end, <case>
    table: <rows>
    step:
      formula: >-
        previous(<point>_turn<in>, 0)
        + (previous(<moment_after>, 0) + <moment>) * <point>_step / (2 * <point>_rigidity) <more_turn>
      source: derived
      print: <print>

  <point>_offset<in>:
    symbol: f_{<i>1}
    unit: mm
    label: Deflection from the left end’s tangent, <case>
    table: <rows>
    step:
      formula: >-
        previous(<point>_offset<in>, 0) + previous(<point>_turn<in>, 0) * <point>_step
        + (2 * previous(<moment_after>, 0) + <moment>) * <point>_step^2 / (6 * <point>_rigidity) <more_offset>
      source: derived
      print: <print>

  # The supports fix where that tangent lies.
  <own>support_offset<in>:
    symbol: f_{<i>R}
    unit: mm
    label: Support’s distance from that tangent, <case>
    table: supports
    step:
      formula: first(<point>_offset<in> where same_place(<point>_position, this.support_reaction_position))
      source: derived
      print: <print>

  <own>support_movement<in>:
    symbol: u_{<i>R}
    unit: mm
    label: Deflection at the support, <case>
    table: supports
    step:
      formula: <shift>
      source: derived
      print: <print>
      special:
        - when: given(support_stiffness)
          formula: <shift> - <reaction> / support_stiffness
          text: An elastic support yields to its load, <case>

  <own>end_slope<in>:
    symbol: θ_{<i>0}
    unit: rad
    label: Slope at the left end, <case>
    step:
      text: Slope at the left end, since the shaft meets both outer supports, <case>
      formula: >-
        (at_right_support(<own>support_movement<in> - <own>support_offset<in>)
        - at_left_support(<own>support_movement<in> - <own>support_offset<in>))
        / (right_support_position - left_support_position)
      source: derived
      print: <print>

  <own>end_deflection<in>:
    symbol: f_{<i>0}
    unit: mm
    label: Deflection at the left end, <case>
    step:
      formula: at_left_support(<own>support_movement<in> - <own>support_offset<in>) - <own>end_slope<in> * left_support_position
      zero_below: 1e-9 * largest(abs(<point>_offset<in>))
      source: derived
      print: <print>

  station_slope_<axis>:
    symbol: θ_<axis>
    unit: rad
    label: Slope, plane x<axis>
    table: stations
    step:
      formula: end_slope_<axis> + station_turn_<axis>
      source: derived

  <point>_deflection<in>:
    symbol: f_<i>
    unit: mm
    label: Deflection, <case>
    table: <rows>
    step:
      formula: <own>end_deflection<in> + <own>end_slope<in> * <point>_position + <point>_offset<in>
      zero_below: 1e-9 * largest(abs(<point>_offset<in>))
      source: derived
      print: <print_deflection>

  <own>inner_reaction<in>:
    symbol: X_<i>
    unit: N
    label: Reaction of the inner support, <case>
    table: supports
    needed_when: is_inner(support_reaction_position)
    step:
      text: The inner supports take the forces at which the shaft meets each of them, <case>
      linear:
        equation: >-
          first(<point>_deflection<in> where same_place(<point>_position, this.support_reaction_position))
          == <own>support_movement<in>
      source: derived

  # Both planes together, the torque and the axial force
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
      formula: >-
        at_level(max(abs(sum(load_torque where is_left_of(load_position, this.station_position))),
        abs(sum(load_torque where not is_left_of(load_position, this.station_position)))))
      zero_below: 1e-9 * largest(abs(load_torque))
      source: derived
      print: result
      special:
        - when: >-
            count(load_torque where load_torque != 0 and is_left_of(load_position, this.station_position)) == 0
            or count(load_torque where load_torque != 0 and not is_left_of(load_position, this.station_position)) == 0
          formula: 0
          text: Outside the outermost torques there is none

  station_axial_weight:
    symbol: ΔG_x
    unit: N
    label: Own weight along x left of the station
    table: stations
    step:
      formula: gravity_x * shaft_density * ring_area(station_diameter, station_bore) * station_step
      source: derived

  station_axial_force:
    symbol: N_x
    unit: N
    label: Axial force right of the station
    table: stations
    step:
      formula: >-
        previous(station_axial_force, 0) - station_axial_weight
        - of_loads(load_total_force_x, this.station_position) - of_supports(support_force_x, this.station_position)
      zero_below: 1e-9 * (largest(abs(load_total_force_x)) + largest(abs(support_force_x)))
      source: derived

  station_axial_force_left:
    symbol: N_{xl}
    unit: N
    label: Axial force left of the station
    table: stations
    step:
      formula: previous(station_axial_force, 0) - station_axial_weight
      zero_below: axial_noise()
      source: derived

  # Stiffness
  support_slope:
    symbol: θ_R
    unit: rad
    label: Slope at the support
    table: supports
    step:
      formula: at_station(hypot(station_slope_y, station_slope_z), this.support_reaction_position)
      source: derived
      print: result

  load_deflection:
    symbol: f_F
    unit: mm
    label: Deflection at the load
    table: loads
    step:
      formula: at_station(hypot(station_deflection_y, station_deflection_z), this.load_position)
      source: derived
      print: result

  load_slope:
    symbol: θ_F
    unit: rad
    label: Slope at the load
    table: loads
    step:
      formula: at_station(hypot(station_slope_y, station_slope_z), this.load_position)
      source: derived
      print: result

  support_slope_scale:
    symbol: k_{θR}
    label: Multiple of all diameters that meets the limit of slope at the support
    table: supports
    round: up
    needed_when: given(support_slope_limit) and scales_with_diameter()
    step:
      formula: (support_slope / support_slope_limit)^0.25
      source: derived
      print: never

  load_deflection_scale:
    symbol: k_f
    label: Multiple of all diameters that meets the limit of deflection
    table: loads
    round: up
    needed_when: given(load_deflection_limit) and scales_with_diameter()
    step:
      formula: (load_deflection / load_deflection_limit)^0.25
      source: derived
      print: never

  load_slope_scale:
    symbol: k_{θF}
    label: Multiple of all diameters that meets the limit of slope at the load
    table: loads
    round: up
    needed_when: given(load_slope_limit) and scales_with_diameter()
    step:
      formula: (load_slope / load_slope_limit)^0.25
      source: derived
      print: never
