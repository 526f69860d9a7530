# A shaft or a drive over a duty. Lives add up by Miner's rule; all else must hold at each level.
format: 3

variants:
  # With a duty, each part enters the reliability with its worst level.
  worst:
    - {column: section_reliability, across: smallest}
    - {column: journal_reliability, across: smallest}
    - {column: section_moment, across: largest}
    - {column: section_torque, across: largest}
    - {column: section_axial_stress, across: largest}
    - {column: support_reliability_factor, across: largest}

functions:
  has_both_senses(): count(duty_share where duty_sense == "reverse") > 0 and count(duty_share where duty_sense == "forward") > 0
  peak_factor(sense): largest(duty_load_factor where duty_sense == sense)

method:
  id: duty
  order: 5
  title: The duty
  purpose: A whole shaft or a drive at each level of its duty, and the lives and the reliability over all levels. It is chosen by typing its table.
  assumptions:
    - Use it for levels that follow one another in one life. Cases, in contrast, are alternatives.
    - Lives add up by Miner’s rule. Every other check must hold at each level as if that lasted the whole service time, which errs on the safe side.
  includes: [whole-shaft]
  chosen_by: duty
  results: [duty_time_share, duty_torque_factor]
  optional:
    - journal_life
    - support_life
    - shaft_system_reliability
    - bearing_survival
    - machine_reliability
    - machine_risk
    - section_failure_rank
    - journal_failure_rank
    - bearing_failure_rank
  also_checks: [machine_reliability]
  headline: [machine_reliability]
  not_assessed: [load-sequence]
  chapter:
    - heading: Levels
      show:
        - columns: [duty_time_share, duty_speed, duty_torque_factor]
          caption: Time, speed and load at each level
    - rows: duty
    - heading: Lives over the duty
      show: [support_life, {check: duty_bearing_life}, journal_life, {check: duty_life}]
    - heading: Reliability of the machine
      show:
        - bearing_survival
        - machine_reliability
        - machine_risk
        - {check: machine_reliability}
        - columns: [support_life, support_basic_life, bearing_survival, bearing_failure_share, bearing_failure_rank]
          caption: What each rolling bearing adds to the probability of failure

failure_modes:
  load-sequence: the order of the levels, and shocks in passing from one to another

quantities:
  duty_time_share:
    label: Part of the running time at the level
    symbol: q_t
    shown_in: "%"
    table: duty
    step: {formula: duty_share / sum(duty_share), source: derived}

  duty_torque_factor:
    label: Factor on the torques at the level
    symbol: k_{Tq}
    table: duty
    step:
      formula: if(duty_sense == "reverse", -duty_load_factor, duty_load_factor)
      source: derived
      print: result

  duty_reversal_factor:
    label: Reversed bending factor of teeth in a duty with both senses
    symbol: Y_{Md}
    needed_when: has_both_senses()
    step: {formula: 0.7, source: iso-6336, print: result}

  duty_torque_ratio:
    label: Torque ratio of the duty
    symbol: R_d
    needed_when: has_both_senses()
    step:
      formula: -min(peak_factor("forward"), peak_factor("reverse")) / max(peak_factor("forward"), peak_factor("reverse"))
      source: derived
      print: result

  # At one level
  acting_time_share:
    label: Part of the running time at this level
    symbol: q_{td}
    from_rows: true

  support_damage_rate:
    label: Damage of the bearing in an hour of the duty, at this level
    symbol: D_{Rq}
    unit: 1/h
    table: supports
    needed_when: given(support_life)
    step: {formula: acting_time_share / support_life, source: derived}

  # A bearing may have a service time of its own, in its row or in that of its shaft.
  support_required_cycles:
    label: Turns required of the bearing at this level
    symbol: N_{Rq}
    table: supports
    step: {gather: required_cycles, source: derived, print: never}

  support_level_time:
    label: Service time of the bearing at this level
    symbol: t_{Rq}
    unit: h
    table: supports
    needed_when: support_required_cycles > 0
    step: {formula: support_required_cycles / rotation_speed, source: derived, print: never}

  journal_level_life:
    label: Life of the journal at this level, in cycles
    symbol: N_{jq}
    table: supports
    step: {gather: cycles_tribofatigue, source: derived, print: never}

  journal_turns:
    label: Turns of the journal in the duty’s time, at this level
    symbol: n_{jq}
    unit: rpm
    table: supports
    needed_when: given(journal_level_life)
    step: {formula: acting_time_share * rotation_speed, source: derived}

  journal_damage_rate:
    label: Damage of the journal in an hour of the duty, at this level
    symbol: D_{jq}
    unit: 1/h
    table: supports
    needed_when: given(journal_level_life)
    step: {formula: journal_turns / journal_level_life, source: derived}

  # Over all levels
  support_service_time:
    label: Service time of the bearing
    symbol: t_R
    unit: h
    table: supports
    step:
      - {gather: support_level_time, of: whole-shaft, across: largest, source: derived, print: never}
      - {formula: service_time, source: derived, print: never}

  duty_damage_rate:
    label: Damage of the bearing in an hour, summed over the levels
    symbol: D_R
    unit: 1/h
    table: supports
    optional: true
    step: {gather: support_damage_rate, of: whole-shaft, across: sum, source: derived}

  duty_journal_turns:
    label: Mean speed of the journal over the duty
    symbol: n_{jm}
    unit: rpm
    table: supports
    step: {gather: journal_turns, of: whole-shaft, across: sum, source: derived}

  duty_journal_damage_rate:
    label: Damage of the journal in an hour, summed over the levels
    symbol: D_{jd}
    unit: 1/h
    table: supports
    step: {gather: journal_damage_rate, of: whole-shaft, across: sum, source: derived}

  journal_life:
    label: Life of the journal over the duty, in cycles
    symbol: N_{jd}
    table: supports
    round: down
    needed_when: given(duty_journal_turns)
    step:
      text: By Miner’s rule the journal lasts
      formula: duty_journal_turns / duty_journal_damage_rate
      source: derived
      if_unbounded: No level damages the journal.

  journal_required_life:
    label: Required life of the journal, in cycles
    symbol: "[N_{jd}]"
    table: supports
    needed_when: given(duty_journal_turns) and support_service_time > 0
    step: {formula: duty_journal_turns * support_service_time, source: derived}

own_steps:
  # Only the turns at each level count, and not those at the nominal speed.
  required_cycles: {formula: rotation_speed * service_time, source: derived, print: never}
  support_life:
    text: By Miner’s rule the bearing lasts
    formula: 1 / duty_damage_rate
    source: derived
    if_none: No rating life was found for this support.
    if_unbounded: No level loads the bearing, so it does not fatigue.
  <column>: {gather: <column>, of: whole-shaft, across: <across>, source: derived, print: never}

checks:
  duty_bearing_life:
    label: Life of the rolling bearing over the duty
    require: support_life >= support_service_time
    needed_when: given(duty_damage_rate)
    optional: true
    covers: [bearing-fatigue]
    source: derived
    remedies:
      - a bearing with a higher load rating, or a service time of at most {support_life}
  duty_life:
    label: Life of the journal over the duty
    require: journal_life >= journal_required_life
    needed_when: given(duty_journal_turns)
    optional: true
    covers: [fatigue]
    source: derived
    remedies:
      - a thicker journal, lighter levels or a shorter service time

for_each:
  - table: duty
    when: duty_speed > 0
    methods: [drive, whole-shaft]
    max_rows: 50
    supply:
      rotation_speed: duty_speed
      nominal_speed: rotation_speed
      acting_load_factor: duty_load_factor
      acting_torque_factor: duty_torque_factor
      acting_time_share: duty_time_share
    defaults:
      pinion_reversal_factor: duty_reversal_factor
      wheel_reversal_factor: duty_reversal_factor
    without_results: [bearing_survival, machine_part_count]
    without_checks: [machine_reliability, bearing_life, life]
  # At rest the speed stays the nominal one, which then serves only to turn powers into torques.
  - table: duty
    when: duty_speed == 0
    methods: [drive, whole-shaft]
    supply:
      acting_load_factor: duty_load_factor
      acting_torque_factor: duty_torque_factor
    only_checks:
      - yielding
      - yielding_anywhere
      - din_yield
      - bearing_static
      - bearing_pressure
      - key_crushing
      - key_shear
      - slip
      - hub_yield
      - seat_yield
      - support_slope
      - load_deflection
      - load_slope

refusals:
  - when: largest(duty_speed) == 0
    cells: [duty_speed]
    text: Nothing turns at any level. Give at least one level a speed.
  - when: count(duty_share where given(duty_radial_force) or given(duty_axial_force)) > 0
    cells: [duty_radial_force, duty_axial_force]
    text: The forces on the bearings of a whole shaft are calculated at each level. Remove the columns duty_radial_force and duty_axial_force, which are for a lone bearing.
  - when: given(level_moment)
    cells: [level_moment]
    text: A load spectrum cannot stand beside a duty, which already says how the load varies. Remove it.
  - when: given(load_regime)
    cells: [load_regime]
    text: A typical load regime cannot stand beside a duty, which already says how the load varies. Remove it.
  - when: given(required_cycles)
    cells: [required_cycles]
    text: Levels are shares of time, so a duty needs service_time in the place of a number of cycles.

notes:
  - when: duty_load_factor < 1 and count(load_position where load_kind == "pulley") > 0
    warning: true
    cells: [duty_load_factor]
    text: At “{row}” the pull of each pulley is lessened with its torque. A belt keeps its tension, so for a belt type the pull that remains as a force, or keep the factor at 1.
  - when: duty_sense == "reverse"
    text: At “{row}” the rotation and every torque change sign. Typed forces and couples do not.
  - when: duty_speed == 0
    text: At “{row}” nothing turns, so only yielding, static ratings, bearing pressure, joints and stiffness are checked. Teeth are not assessed there.
  - when: torque_ratio > duty_torque_ratio + 1e-9
    warning: true
    cells: [torque_ratio, duty_sense]
    text: The duty runs in both senses, so its torque has the ratio {duty_torque_ratio}, but fatigue is calculated with {torque_ratio}. Give torque_ratio that value or a lower one.
  - when: machine_part_count > 0
    text: The machine’s reliability, {machine_reliability}, is a lower bound for the parts that entered, as they share one load. It says nothing of teeth, joints, oil films, or any section or bearing that is not ranked here.

examples:
  - name: The illustrative reducer at three levels, one of them in reverse
    methods: [drive, rolling-bearing]
    given:
      duty_share: [0.6, 0.1, 0.3]
      duty_load_factor: [1, 1.3, 0.4]
      duty_speed: ['-', 1000 rpm, '-']
      duty_sense: ['-', '-', reverse]
      gravity: horizontal
      rotation_speed: 1460 rpm
      service_time: 20000 h
      shaft_elastic_modulus: 210000 MPa
      peak_load_factor: 2
      shaft_name: [Input, Intermediate, Output]
      mesh_pinion: [Pinion 1, Pinion 2]
      mesh_wheel: [Wheel 1, Wheel 2]
      mesh_direction: [90 deg, 90 deg]
      pinion_hand: [right, left]
      mesh_efficiency: [0.98, 0.98]
      meshes.pinion_teeth: [20, 21]
      meshes.wheel_teeth: [99, 79]
      meshes.normal_module: [2.5 mm, 3.5 mm]
      meshes.helix_angle: [12 deg, 10 deg]
      meshes.centre_distance: [153 mm, 180 mm]
      meshes.pinion_shift: [0.3, 0.35]
      segment_shaft: [Input, Input, Input, Input, Intermediate, Intermediate, Intermediate, Intermediate, Output, Output, Output, Output, Output]
      segment_length: [70 mm, 38 mm, 174 mm, 26 mm, 28 mm, 109 mm, 65 mm, 28 mm, 30 mm, 95 mm, 75 mm, 60 mm, 110 mm]
      segment_diameter: [28 mm, 30 mm, 40 mm, 30 mm, 40 mm, 56 mm, 48 mm, 40 mm, 60 mm, 68 mm, 76 mm, 60 mm, 55 mm]
      support_shaft: [Input, Input, Intermediate, Intermediate, Output, Output]
      support_position: [95 mm, 295 mm, 15 mm, 215 mm, 15 mm, 215 mm]
      support_kind: [ball, roller, tapered, tapered, ball, roller]
      support_role: [locating, floating, stops-left, stops-right, locating, floating]
      support_rating: [20.3 kN, 44 kN, 61.6 kN, 61.6 kN, 55.3 kN, 108 kN]
      supports.static_load_rating: [11.2 kN, 36.5 kN, 68 kN, 68 kN, 36 kN, 102 kN]
      support_centre_offset: ['-', '-', 6 mm, 6 mm, '-', '-']
      support_e: ['-', '-', 0.37, 0.37, '-', '-']
      support_y: ['-', '-', 1.6, 1.6, '-', '-']
      load_name: [Motor coupling, Pinion 1, Pinion 2, Wheel 1, Wheel 2, Sprocket]
      load_shaft: [Input, Input, Intermediate, Intermediate, Output, Output]
      load_position: [30 mm, 244 mm, 82 mm, 164 mm, 82 mm, 315 mm]
      load_kind: [coupling, gear, gear, gear, gear, pulley]
      load_power: [11 kW, '-', '-', '-', '-', '-']
      load_mass: [2 kg, '-', '-', 9 kg, 24 kg, 14 kg]
      load_diameter: ['-', '-', '-', '-', '-', 320 mm]
      load_angle: ['-', '-', '-', '-', '-', 0 deg]
      load_pull_factor: ['-', '-', '-', '-', '-', 1.15]
    expect:
      support_life: [42244.1 h, 289526 h, 96938.7 h, 87349.1 h, 294741 h, 143482 h]
      machine_reliability: 0.950647
    checks: {duty_bearing_life: true}
