# The geometry of an external spur or helical pair. It needs no load and no steel.
format: 3

variants:
  gears:
    - {gear: pinion, mate: wheel, i: 1}
    - {gear: wheel, mate: pinion, i: 2}

groups:
  teeth: Teeth

sources:
  iso-6336:
    citation: After ISO 6336:2019, on the load capacity of spur and helical gears (method B; the face load factor by method C), as a secondary source gives it. No conformance is claimed.

functions:
  involute(angle): tan(angle) - angle

quantities:
  <gear>_teeth:
    label: Number of teeth of the <gear>
    symbol: z_<i>
    help: The pinion is the gear with fewer teeth, whichever drives.
    group: teeth
    at_least: 5
    at_most: 1000
  normal_module:
    label: Normal module
    symbol: m_n
    unit: mm
    help: That of the cutter.
    group: teeth
    at_least: 0.5
    at_most: 70
  face_width:
    label: Face width
    symbol: b_w
    unit: mm
    help: The width that both gears share.
    group: teeth
    at_least: 4
    at_most: 1200
  pressure_angle:
    label: Pressure angle of the rack
    symbol: α_P
    unit: deg
    help: In the normal section.
    group: teeth
    at_least: 10
    at_most: 35
    default: 20 [deg]
  helix_angle:
    label: Helix angle at the reference circle
    symbol: β_0
    unit: deg
    help: Without a sign; 0 for spur gears.
    group: teeth
    at_least: 0
    at_most: 45
    default: 0 [deg]
  rack_addendum:
    label: Addendum of the rack
    rare: true
    symbol: h_{aP}^{*}
    help: In modules.
    group: teeth
    above: 0
    usual: [0.7, 1.4]
    default: 1
  rack_dedendum:
    label: Dedendum of the rack
    rare: true
    symbol: h_{fP}^{*}
    help: In modules.
    group: teeth
    above: 0
    usual: [0.9, 1.7]
    default: 1.25
  rack_root_radius:
    label: Root radius of the rack
    rare: true
    symbol: ρ_{fP}^{*}
    help: In modules.
    group: teeth
    above: 0
    usual: [0.1, 0.5]
    default: 0.38
  pinion_shift:
    label: Profile shift of the pinion
    symbol: x_1
    help: In modules.
    group: teeth
    usual: [-1, 1.5]
    default: 0
  wheel_shift:
    label: Profile shift of the wheel
    symbol: x_2
    help: In modules. If left empty, it follows from the centre distance, or is 0.
    group: teeth
    usual: [-1.5, 2]
    input: true
    default: 0
    step:
      text: The wheel takes the rest of the shift
      formula: shift_sum - pinion_shift
      if_given: [centre_distance]
      zero_below: 1e-10
      source: derived
  <gear>_generating_shift:
    label: Generating shift of the <gear>
    rare: true
    symbol: x_{E<i>}
    help: For a tooth thinned by Δs, the shift less Δs/(2·m·tan α). If left empty, the shift itself, which flatters the root a little.
    group: teeth
    usual: [-1.5, 2]
    default: <gear>_shift

  gear_ratio:
    label: Gear ratio
    symbol: u_z
    above: 0
    step: {formula: wheel_teeth / pinion_teeth, source: derived}
  transverse_pressure_angle:
    label: Transverse pressure angle
    symbol: α_t
    unit: deg
    above: 0
    step: {formula: atan(tan(pressure_angle) / cos(helix_angle)), source: derived}
  base_helix_angle:
    label: Base helix angle
    symbol: β_b
    unit: deg
    at_least: 0
    step: {formula: asin(sin(helix_angle) * cos(pressure_angle)), source: derived}
  <gear>_reference_diameter:
    label: Reference diameter of the <gear>
    symbol: d_<i>
    unit: mm
    above: 0
    step:
      formula: <gear>_teeth * normal_module / cos(helix_angle)
      source: derived
      refusals:
        - when: floor(<gear>_teeth) != ceil(<gear>_teeth)
          cells: [<gear>_teeth]
          text: The number of teeth of the <gear>, {<gear>_teeth}, is not whole. Correct it.
        - when: pinion_teeth > wheel_teeth
          cells: [pinion_teeth, wheel_teeth]
          text: 'The pinion has more teeth than the wheel. Swap them: the pinion is the smaller gear, whichever drives.'
        - when: <gear>_reference_diameter < 5 [mm] or <gear>_reference_diameter > 15000 [mm]
          cells: [<gear>_teeth, normal_module]
          text: The reference diameter of the <gear>, {<gear>_reference_diameter}, is outside 5 to 15 000 mm, for which the tolerances hold. Check the teeth and the module.
  <gear>_base_diameter:
    label: Base diameter of the <gear>
    symbol: d_{b<i>}
    unit: mm
    above: 0
    step: {formula: <gear>_reference_diameter * cos(transverse_pressure_angle), source: derived}
  <gear>_virtual_teeth:
    label: Virtual number of teeth of the <gear>
    symbol: z_{n<i>}
    above: 0
    step: {formula: <gear>_teeth / (cos(base_helix_angle)^2 * cos(helix_angle)), source: iso-6336, print: annex}

  # A typed centre distance gives the working pressure angle and the shifts; else the shifts give both.
  working_pressure_angle:
    label: Working pressure angle
    symbol: α_w
    unit: deg
    above: 0
    step:
      - text: At the given centre distance, the working pressure angle is
        formula: acos((pinion_base_diameter + wheel_base_diameter) / (2 * centre_distance))
        if_given: [centre_distance]
        source: derived
        refusals:
          - when: not working_pressure_angle > 0
            cells: [centre_distance, pinion_shift, wheel_shift]
            text: At a centre distance of {centre_distance} the base circles overlap, so these gears cannot mesh. Check it, the teeth and the module.
          - when: abs(shift_sum - pinion_shift - wheel_shift) > 0.01
            cells: [centre_distance, pinion_shift, wheel_shift]
            text: A centre distance of {centre_distance} needs shifts that add up to {shift_sum}, not {pinion_shift} and {wheel_shift}. Leave wheel_shift or centre_distance empty.
      - text: The shifted teeth mesh without backlash at the working pressure angle
        root:
          equation: >-
            involute(working_pressure_angle)
            == involute(transverse_pressure_angle) + 2 * tan(pressure_angle) * (pinion_shift + wheel_shift) / (pinion_teeth + wheel_teeth)
          between: ["0 [deg]", "80 [deg]"]
          crosses_once: true
        unless_given: [centre_distance]
        source: derived
        refusals:
          - when: not working_pressure_angle > 0
            cells: [centre_distance, pinion_shift, wheel_shift]
            text: With the shifts {pinion_shift} and {wheel_shift} there is no working pressure angle, so these gears cannot mesh. Correct the shifts.
  shift_sum:
    label: Sum of the shifts
    rare: true
    symbol: x_Σ
    step:
      text: This centre distance needs shifts that add up to
      formula: (pinion_teeth + wheel_teeth) * (involute(working_pressure_angle) - involute(transverse_pressure_angle)) / (2 * tan(pressure_angle))
      if_given: [centre_distance]
      zero_below: 1e-10
      source: derived
  centre_distance:
    label: Centre distance
    symbol: a_w
    unit: mm
    help: If left empty, it follows from the shifts.
    group: teeth
    above: 0
    usual: [5, 15000]
    input: true
    step:
      formula: (pinion_base_diameter + wheel_base_diameter) / (2 * cos(working_pressure_angle))
      rough: true
      source: derived
  <gear>_working_diameter:
    label: Working pitch diameter of the <gear>
    symbol: d_{w<i>}
    unit: mm
    above: 0
    step: {formula: <gear>_base_diameter / cos(working_pressure_angle), source: derived}

  tip_alteration:
    label: Tip alteration
    symbol: k_a
    step:
      text: To keep the rack’s clearance, the tips are altered, in modules, by
      formula: min(0, (centre_distance - (pinion_reference_diameter + wheel_reference_diameter) / 2) / normal_module - pinion_shift - wheel_shift)
      zero_below: 1e-10
      source: derived
  <gear>_tip_diameter:
    label: Tip diameter of the <gear>
    symbol: d_{a<i>}
    unit: mm
    above: 0
    step:
      formula: <gear>_reference_diameter + 2 * normal_module * (rack_addendum + <gear>_shift + tip_alteration)
      source: derived
  <gear>_root_diameter:
    label: Root diameter of the <gear>
    symbol: d_{f<i>}
    unit: mm
    above: 0
    step:
      formula: <gear>_reference_diameter - 2 * normal_module * (rack_dedendum - <gear>_shift)
      source: derived
      refusals:
        - when: not (<gear>_root_diameter > 0 and <gear>_tip_diameter > max(<gear>_root_diameter, <gear>_base_diameter))
          cells: [<gear>_tip_diameter, <gear>_shift, centre_distance]
          text: 'The teeth of the <gear> cannot exist: the root diameter, {<gear>_root_diameter}, must be positive, and the tip diameter, {<gear>_tip_diameter}, above it and the base diameter. Check the shifts and the centre distance.'

  line_of_action:
    label: Length of the line of action
    symbol: g_T
    unit: mm
    above: 0
    step:
      text: Between the two base circles, the line of action measures
      formula: centre_distance * sin(working_pressure_angle)
      source: derived
      print: annex
  <gear>_tip_curvature:
    label: Radius of the flank at the tip of the <gear>
    symbol: ρ_{a<i>}
    unit: mm
    above: 0
    step: {formula: sqrt(<gear>_tip_diameter^2 - <gear>_base_diameter^2) / 2, source: derived, print: annex}
  base_pitch:
    label: Transverse base pitch
    symbol: p_{bt}
    unit: mm
    above: 0
    step: {formula: pi * normal_module * cos(transverse_pressure_angle) / cos(helix_angle), source: derived, print: annex}
  transverse_contact_ratio:
    label: Transverse contact ratio
    symbol: ε_α
    at_least: 1
    below: 2
    step:
      formula: (pinion_tip_curvature + wheel_tip_curvature - line_of_action) / base_pitch
      source: derived
      refusals:
        - when: transverse_contact_ratio < 1
          cells: [pinion_shift, wheel_shift, centre_distance, rack_addendum, pinion_tip_diameter, wheel_tip_diameter]
          text: The transverse contact ratio is {transverse_contact_ratio}. Below 1, a pair of teeth lets go before the next takes over. Lessen the shifts or the centre distance, or make the teeth taller.
        - when: transverse_contact_ratio >= 2
          cells: [pinion_shift, wheel_shift, centre_distance, rack_addendum, pinion_tip_diameter, wheel_tip_diameter]
          text: The transverse contact ratio is {transverse_contact_ratio}. This method holds only below 2. Check the shifts and the height of the teeth.
  overlap_ratio:
    label: Overlap ratio
    symbol: ε_β
    at_least: 0
    step: {formula: face_width * sin(helix_angle) / (pi * normal_module), source: derived}
  overlap_share:
    label: Overlap ratio, at most 1
    symbol: e_β
    at_least: 0
    at_most: 1
    step:
      text: The teeth count as helical by the share
      formula: min(overlap_ratio, 1)
      source: iso-6336
      print: annex
  total_contact_ratio:
    label: Total contact ratio
    symbol: ε_γ
    at_least: 1
    step: {formula: transverse_contact_ratio + overlap_ratio, source: derived}
  virtual_contact_ratio:
    label: Contact ratio of the virtual spur gears
    symbol: ε_{αn}
    at_least: 1
    step: {formula: transverse_contact_ratio / cos(base_helix_angle)^2, source: iso-6336, print: annex}

  <gear>_undercut_threshold:
    label: Least shift without undercut of the <gear>
    symbol: x_{min<i>}
    step:
      text: The rack undercuts the teeth of the <gear> below the shift
      formula: rack_dedendum - rack_root_radius * (1 - sin(pressure_angle)) - <gear>_teeth * sin(transverse_pressure_angle)^2 / (2 * cos(helix_angle))
      source: derived
      print: annex
  <gear>_involute_reserve:
    label: Involute reserve of the <gear>
    symbol: Δρ_<i>
    unit: mm
    step:
      text: Below the point where the tip of the <mate> meets it, the involute of the <gear> goes on for
      formula: >-
        line_of_action - <mate>_tip_curvature
        - max(0, <gear>_generating_shift - <gear>_undercut_threshold) * normal_module / sin(transverse_pressure_angle)
      source: derived
      print: annex
  least_clearance:
    label: Least tip clearance
    symbol: c_{min}
    unit: mm
    step:
      text: Between a tip and its mate’s root there is at least
      formula: centre_distance - max(pinion_tip_diameter + wheel_root_diameter, wheel_tip_diameter + pinion_root_diameter) / 2
      zero_below: 1e-9 * normal_module
      source: derived
      print: annex
  <gear>_tip_pressure_angle:
    label: Pressure angle at the tip of the <gear>
    symbol: α_{a<i>}
    unit: deg
    above: 0
    step: {formula: acos(<gear>_base_diameter / <gear>_tip_diameter), source: derived, print: annex}
  <gear>_tip_thickness:
    label: Tip thickness of the <gear>
    symbol: s_{a<i>}
    unit: mm
    step:
      text: In the normal section, a tooth of the <gear> has at its tip the thickness
      formula: >-
        <gear>_tip_diameter
        * ((pi / 2 + 2 * <gear>_generating_shift * tan(pressure_angle)) / <gear>_teeth + involute(transverse_pressure_angle) - involute(<gear>_tip_pressure_angle))
        / sqrt(1 + (tan(helix_angle) * <gear>_tip_diameter / <gear>_reference_diameter)^2)
      source: derived
      print: annex

examples:
  - name: The illustrative spur pair
    given: {pinion_teeth: 20, wheel_teeth: 61, normal_module: 3 mm, face_width: 40 mm, centre_distance: 123 mm, pinion_shift: 0.35}
    expect:
      wheel_shift: 0.172354
      working_pressure_angle: 21.8390 deg
      pinion_tip_diameter: 67.9659 mm
      wheel_tip_diameter: 189.900 mm
      transverse_contact_ratio: 1.52462
      overlap_ratio: 0
      pinion_undercut_threshold: -0.169810
      wheel_undercut_threshold: -2.56785
      pinion_tip_thickness: 1.73371 mm
      wheel_tip_thickness: 2.34433 mm
      pinion_involute_reserve: 0.914707 mm
      wheel_involute_reserve: 2.74360 mm
  - name: The centre distance from the shifts
    given: {pinion_teeth: 20, wheel_teeth: 61, normal_module: 3 mm, helix_angle: 8 deg, pinion_shift: 0.35}
    expect: {centre_distance: 123.714 mm}
