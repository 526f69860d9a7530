# What each section, seat and plain bearing of a whole shaft hands to the methods that run there.
format: 3

functions:
  sections_at(place): count(section_position where same_place(section_position, place))
  at_section(value, place): first(value where same_place(section_position, place))
  # Each is the larger of both sides.
  torque_at(place): at_station(max(previous(station_torque, 0), station_torque), place)
  axial_force_at(place): at_station(max(abs(station_axial_force_left), abs(station_axial_force)), place)
  outer_diameter_at(place): at_station(max(station_diameter, on_right(station_diameter)), place)
  reaches_past_an_end(middle, length): middle - length / 2 < -position_tolerance or middle + length / 2 > shaft_length + position_tolerance

quantities:
  station_seat_diameter:
    symbol: d_x
    unit: mm
    label: Smaller diameter at the station
    table: stations
    step:
      formula: min(station_diameter, on_right(station_diameter))
      source: derived
      print: never

  station_seat_bore:
    symbol: d_{ix}
    unit: mm
    label: Bore at the station
    table: stations
    step:
      text: At a step the bore is that of the thinner side
      formula: if(station_diameter < on_right(station_diameter), station_bore, on_right(station_bore))
      source: derived
      print: never
      special:
        - when: same_place(station_diameter, on_right(station_diameter))
          formula: max(station_bore, on_right(station_bore))
          text: Between equal diameters the bore is the larger one

  # Seats
  load_shaft_diameter:
    symbol: d_{xF}
    unit: mm
    label: Shaft diameter at the load
    table: loads
    step:
      formula: at_station(station_seat_diameter, this.load_position)
      source: derived
      print: never

  load_shaft_bore:
    symbol: d_{iF}
    unit: mm
    label: Bore of the shaft at the load
    table: loads
    step:
      formula: at_station(station_seat_bore, this.load_position)
      source: derived
      print: never

  support_diameter:
    symbol: d_{xR}
    unit: mm
    label: Shaft diameter at the support
    table: supports
    step:
      formula: at_station(station_seat_diameter, this.support_position)
      source: derived
      print: never

  support_bore:
    symbol: d_{iR}
    unit: mm
    label: Bore of the shaft at the support
    table: supports
    step:
      formula: at_station(station_seat_bore, this.support_position)
      source: derived
      print: never

  # Sections
  section_moment:
    symbol: M_c
    unit: N*m
    label: Bending moment at the section
    table: sections
    step:
      formula: at_station(station_moment, this.section_position)
      source: derived
      print: result
      # These are in force wherever a method runs at the sections.
      notes:
        - when: sections_at(this.support_position) == 0
          text: No section is checked at the support “{row}”.
          cells: [support_position]
          warning: true
        - when: sections_at(this.load_position) == 0
          text: No section is checked at the load “{row}”.
          cells: [load_position]
          warning: true
        - when: >-
            not same_place(on_right(segment_diameter), segment_diameter)
            and count(section_position where same_place(section_position, this.segment_end)
            and (section_notch == "shoulder" or section_notch == "groove")) == 0
          text: No shoulder or groove is checked at the step at {segment_end}.
          cells: [segment_diameter]
          warning: true
        - when: not same_place(on_right(segment_bore), segment_bore)
          text: The bore steps at {segment_end}. That inner notch is not assessed; notch factors are those of a solid shaft.
          cells: [segment_bore]
          warning: true
        - when: >-
            load_torque != 0 and not load_joint == "integral"
            and count(section_position where same_place(section_position, this.load_position)
            and (section_notch == "keyway" or section_notch == "press-fit")) == 0
          text: “{row}” carries a torque, but no keyway or press fit is checked there.
          cells: [load_position]
          warning: true
        - when: sections_at(this.section_position) > 1
          text: The section “{row}” shares its position with another. Each notch is checked alone, and together they may be worse.
          cells: [section_position]
          warning: true

  section_torque:
    symbol: T_c
    unit: N*m
    label: Torque at the section
    table: sections
    step:
      formula: torque_at(this.section_position)
      source: derived
      print: result

  section_diameter:
    symbol: d_c
    unit: mm
    label: Diameter at the section
    table: sections
    step:
      formula: at_station(station_seat_diameter, this.section_position)
      source: derived
      print: result
      special:
        - when: section_notch == "groove"
          formula: at_station(station_seat_diameter, this.section_position) - 2 * section_depth
          text: Diameter at the root of a groove

  section_bore:
    symbol: d_{ic}
    unit: mm
    label: Bore at the section
    table: sections
    step:
      formula: at_station(station_seat_bore, this.section_position)
      source: derived
      print: result

  section_outer_diameter:
    symbol: D_c
    unit: mm
    label: Larger diameter at the section
    table: sections
    step:
      formula: outer_diameter_at(this.section_position)
      source: derived
      print: result

  section_axial_stress:
    symbol: σ_{mc}
    unit: MPa
    label: Axial stress at the section
    table: sections
    step:
      formula: axial_force_at(this.section_position) / ring_area(section_diameter, section_bore)
      source: derived
      print: result

  # Journals
  journal_moment:
    symbol: M_j
    unit: N*m
    label: Bending moment at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: at_station(station_moment, this.support_position)
      source: derived
      print: result

  journal_torque:
    symbol: T_j
    unit: N*m
    label: Torque at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: torque_at(this.support_position)
      source: derived
      print: result

  journal_diameter:
    symbol: d_j
    unit: mm
    label: Diameter of the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      - formula: if(sections_at(this.support_position) > 0, at_section(section_diameter, this.support_position), support_diameter)
        source: derived
        print: result
        notes:
          - when: reaches_past_an_end(support_position, support_length)
            text: The plain bearing “{row}” reaches past the end of the shaft, yet its whole length is taken to carry the load. Its position is that of its middle.
            cells: [support_position, support_length]
            warning: true
      - formula: support_diameter
        source: derived
        print: result
        notes:
          - when: reaches_past_an_end(support_position, support_length)
            text: The plain bearing “{row}” reaches past the end of the shaft, yet its whole length is taken to carry the load. Its position is that of its middle.
            cells: [support_position, support_length]
            warning: true

  journal_axial_stress:
    symbol: σ_{mj}
    unit: MPa
    label: Axial stress at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: axial_force_at(this.support_position) / ring_area(journal_diameter, support_bore)
      source: derived
      print: result

  journal_sliding_speed:
    symbol: V_j
    unit: m/s
    label: Sliding speed at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: pi * journal_diameter * rotation_speed
      source: derived

  journal_notch:
    symbol: c_{nj}
    label: Notch at the journal
    table: supports
    choices:
      smooth: smooth
      shoulder: shoulder
      groove: groove
      keyway: keyway
      press-fit: press fit
    needed_when: support_kind == "plain"
    step:
      - text: A journal is smooth unless a section stands there
        formula: if(sections_at(this.support_position) > 0, at_section(section_notch, this.support_position), "smooth")
        source: derived
        print: result
        notes:
          - when: support_kind == "plain" and sections_at(this.support_position) > 1
            text: Several sections stand at the bearing “{row}”, and its journal takes the notch of the first. List the worst one first.
            cells: [support_position]
            warning: true
      - formula: '"smooth"'
        source: derived
        print: result

  journal_notch_radius:
    symbol: r_j
    unit: mm
    label: Notch radius at the journal
    table: supports
    needed_when: journal_notch == "shoulder" or journal_notch == "groove"
    step:
      formula: at_section(section_radius, this.support_position)
      source: derived
      print: result

  journal_outer_diameter:
    symbol: D_j
    unit: mm
    label: Larger diameter at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: outer_diameter_at(this.support_position)
      source: derived
      print: result

  journal_roughness:
    symbol: Rz_j
    unit: µm
    label: Roughness of the journal
    table: supports
    optional: true
    needed_when: support_kind == "plain" and count(section_roughness where given(section_roughness) and same_place(section_position, this.support_position)) > 0
    step:
      formula: first(section_roughness where given(section_roughness) and same_place(section_position, this.support_position))
      source: derived
      print: result

  journal_hardening:
    symbol: K_{vj}
    label: Hardening factor of the journal
    table: supports
    optional: true
    needed_when: support_kind == "plain" and count(section_hardening where given(section_hardening) and same_place(section_position, this.support_position)) > 0
    step:
      formula: first(section_hardening where given(section_hardening) and same_place(section_position, this.support_position))
      source: derived
      print: result
