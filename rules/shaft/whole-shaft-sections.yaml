# What each section and plain bearing of a whole shaft hands to the methods that run there, and what is
# gathered from them.
format: 3

quantities:
  section_moment:
    symbol: M_c
    unit: N*m
    label: Bending moment at the section
    table: sections
    step:
      formula: first(station_moment where abs(station_position - this.section_position) <= position_tolerance)
      notes:
        - when: count(section_position where abs(section_position - this.support_position) <= position_tolerance) == 0
          text: No section is checked at the support “{row}”.
          cells: [support_position]
          warning: true
        - when: count(section_position where abs(section_position - this.load_position) <= position_tolerance) == 0
          text: No section is checked at the load “{row}”.
          cells: [load_position]
          warning: true
        - when: abs(next(segment_diameter, segment_diameter) - segment_diameter) > position_tolerance and count(section_position where abs(section_position - this.segment_end) <= position_tolerance and (section_notch == "shoulder" or section_notch == "groove")) == 0
          text: No shoulder or groove is checked at the step at {segment_end}.
          cells: [segment_diameter]
          warning: true
        - when: load_torque != 0 and count(section_position where abs(section_position - this.load_position) <= position_tolerance and (section_notch == "keyway" or section_notch == "press-fit")) == 0
          text: “{row}” carries a torque, but no keyway or press fit is checked there.
          cells: [load_position]
          warning: true
        - when: count(section_position where abs(section_position - this.section_position) <= position_tolerance) > 1
          text: The section “{row}” shares its position with another. Each notch is checked alone, and together they may be worse.
          cells: [section_position]
          warning: true
      source: derived

  section_torque:
    symbol: T_c
    unit: N*m
    label: Torque at the section
    table: sections
    step:
      formula: first(max(previous(station_torque, 0), station_torque) where abs(station_position - this.section_position) <= position_tolerance)
      source: derived

  section_diameter:
    symbol: d_c
    unit: mm
    label: Diameter at the section
    table: sections
    step:
      formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.section_position) <= position_tolerance)
      special:
        - when: section_notch == "groove"
          formula: first(min(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.section_position) <= position_tolerance) - 2 * section_depth
          text: Diameter at the root of a groove
      source: derived

  section_outer_diameter:
    symbol: D_c
    unit: mm
    label: Larger diameter at the section
    table: sections
    step:
      formula: first(max(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.section_position) <= position_tolerance)
      source: derived

  section_axial_stress:
    symbol: σ_{mc}
    unit: MPa
    label: Axial stress at the section
    table: sections
    step:
      formula: 4 * first(max(abs(previous(station_axial_force, 0)), abs(station_axial_force)) where abs(station_position - this.section_position) <= position_tolerance) / (pi * section_diameter^2)
      source: derived

  journal_moment:
    symbol: M_j
    unit: N*m
    label: Bending moment at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: first(station_moment where abs(station_position - this.support_position) <= position_tolerance)
      source: derived

  journal_torque:
    symbol: T_j
    unit: N*m
    label: Torque at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: first(max(previous(station_torque, 0), station_torque) where abs(station_position - this.support_position) <= position_tolerance)
      source: derived

  journal_diameter:
    symbol: d_j
    unit: mm
    label: Diameter of the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      - formula: if(count(section_position where abs(section_position - this.support_position) <= position_tolerance) > 0, first(section_diameter where abs(section_position - this.support_position) <= position_tolerance), support_diameter)
        source: derived
        notes:
          - when: support_position - support_length / 2 < -position_tolerance or support_position + support_length / 2 > shaft_length + position_tolerance
            text: The plain bearing “{row}” reaches past the end of the shaft, yet its whole length is taken to carry the load. Its position is that of its middle.
            cells: [support_position, support_length]
            warning: true
      - formula: support_diameter
        source: derived
        notes:
          - when: support_position - support_length / 2 < -position_tolerance or support_position + support_length / 2 > shaft_length + position_tolerance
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
      formula: 4 * first(max(abs(previous(station_axial_force, 0)), abs(station_axial_force)) where abs(station_position - this.support_position) <= position_tolerance) / (pi * journal_diameter^2)
      source: derived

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
        formula: if(count(section_position where abs(section_position - this.support_position) <= position_tolerance) > 0, first(section_notch where abs(section_position - this.support_position) <= position_tolerance), "smooth")
        source: derived
        notes:
          - when: support_kind == "plain" and count(section_position where abs(section_position - this.support_position) <= position_tolerance) > 1
            text: Several sections stand at the bearing “{row}”, and its journal takes the notch of the first. List the worst one first.
            cells: [support_position]
            warning: true
      - formula: '"smooth"'
        source: derived

  journal_notch_radius:
    symbol: r_j
    unit: mm
    label: Notch radius at the journal
    table: supports
    needed_when: journal_notch == "shoulder" or journal_notch == "groove"
    step:
      formula: first(section_radius where abs(section_position - this.support_position) <= position_tolerance)
      source: derived

  journal_outer_diameter:
    symbol: D_j
    unit: mm
    label: Larger diameter at the journal
    table: supports
    needed_when: support_kind == "plain"
    step:
      formula: first(max(station_diameter, next(station_diameter, station_diameter)) where abs(station_position - this.support_position) <= position_tolerance)
      source: derived

  journal_roughness:
    symbol: Rz_j
    unit: µm
    label: Roughness of the journal
    table: supports
    optional: true
    needed_when: support_kind == "plain" and count(section_roughness where given(section_roughness) and abs(section_position - this.support_position) <= position_tolerance) > 0
    step:
      formula: first(section_roughness where given(section_roughness) and abs(section_position - this.support_position) <= position_tolerance)
      source: derived

  journal_hardening:
    symbol: K_{vj}
    label: Hardening factor of the journal
    table: supports
    optional: true
    needed_when: support_kind == "plain" and count(section_hardening where given(section_hardening) and abs(section_position - this.support_position) <= position_tolerance) > 0
    step:
      formula: first(section_hardening where given(section_hardening) and abs(section_position - this.support_position) <= position_tolerance)
      source: derived

  section_reliability:
    symbol: Q_c
    label: Reliability of the section by strength
    table: sections
    step:
      gather: reliability
      source: derived

  journal_reliability:
    symbol: Q_j
    label: Reliability of the bearing by wear
    table: supports
    step:
      gather: wear_reliability
      source: derived

  loaded_section_count:
    symbol: n_c
    label: Number of loaded sections
    step:
      formula: count(section_reliability where section_moment > 0 or section_torque > 0 or section_axial_stress > 0)
      notes:
        - when: section_moment > 0 or section_torque > 0 or section_axial_stress > 0
          text: The section “{row}” enters the system’s reliability with {section_reliability}.
      source: derived

  shaft_system_count:
    symbol: n_{sys}
    label: Number of parts in the system’s reliability
    step:
      - formula: loaded_section_count + count(journal_reliability where given(journal_reliability))
        source: derived
      - formula: loaded_section_count
        source: derived
      - formula: count(journal_reliability where given(journal_reliability))
        source: derived

  shaft_system_reliability:
    symbol: Q_{sys}
    label: Reliability of the sections and plain bearings
    needed_when: shaft_system_count > 0
    step:
      - formula: product(section_reliability where section_moment > 0 or section_torque > 0 or section_axial_stress > 0) * product(journal_reliability where given(journal_reliability))
        source: derived
      - formula: product(section_reliability where section_moment > 0 or section_torque > 0 or section_axial_stress > 0)
        source: derived
      - formula: product(journal_reliability where given(journal_reliability))
        source: derived
