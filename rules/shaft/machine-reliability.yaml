# The reliability of a whole shaft, from what the methods find at its sections and bearings. A step has an
# alternative for each kind of part that may be missing.
format: 3

variants:
  parts:
    - {part: section, words: section, table: sections, p: c, reliability: section_reliability, enters: is_loaded() and section_reliability >= 0}
    - {part: journal, words: plain bearing, table: supports, p: j, reliability: journal_reliability, enters: journal_reliability >= 0}
    - {part: bearing, words: rolling bearing, table: supports, p: b, reliability: bearing_survival, enters: bearing_survival >= 0}

tables:
  failure_shares: Shares of the probability of failure, in order

functions:
  is_loaded(): section_moment > 0 or section_torque > 0 or section_axial_stress > 0
  product_of(column): product(column where given(column))
  count_of(column): count(column where given(column))
  survival_of_bearings(): product(bearing_survival where support_kind != "plain")

quantities:
  # Sections and plain bearings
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
      formula: count(section_reliability where is_loaded())
      source: derived
      print: never

  shaft_system_count:
    symbol: n_{sys}
    label: Number of parts in the system’s reliability
    step:
      - formula: loaded_section_count + count_of(journal_reliability)
        source: derived
        print: never
      - formula: loaded_section_count
        source: derived
        print: never
      - formula: count_of(journal_reliability)
        source: derived
        print: never

  shaft_system_reliability:
    symbol: Q_{sys}
    label: Reliability of the sections and plain bearings
    needed_when: shaft_system_count > 0
    step:
      - formula: product(section_reliability where is_loaded()) * product_of(journal_reliability)
        source: derived
      - formula: product(section_reliability where is_loaded())
        source: derived
      - formula: product_of(journal_reliability)
        source: derived

  # Rolling bearings
  support_life:
    symbol: L_{hR}
    unit: h
    label: Life of the bearing
    table: supports
    round: down
    step:
      gather: rating_life_hours
      of: rolling-bearing
      source: derived

  support_reliability_factor:
    symbol: a_{1R}
    label: Bearing’s life factor for reliability
    table: supports
    step:
      gather: bearing_reliability_factor
      of: rolling-bearing
      source: derived
      print: never

  support_basic_life:
    symbol: L_{10R}
    unit: h
    label: Life of the bearing at a reliability of 90 %
    table: supports
    round: down
    needed_when: support_kind != "plain" and support_life != 0 and support_reliability_factor > 0
    step:
      formula: support_life / support_reliability_factor
      source: {ref: iso-281, derived: true}
      if_unbounded: Nothing loads the bearing, so it does not fatigue.

  machine_running_time:
    symbol: t_M
    unit: h
    label: Running time of the machine
    step:
      - formula: service_time
        source: derived
        print: never
      - formula: required_cycles / rotation_speed
        source: derived
        print: never

  bearing_survival:
    symbol: Q_b
    label: Probability that the bearing survives
    table: supports
    needed_when: support_kind != "plain" and support_basic_life != 0 and machine_running_time > 0
    step:
      text: By the law of the life factor $a_1$, the bearing survives the service time with the probability
      formula: exp(ln(0.9) * (max(0, machine_running_time / support_basic_life - 0.05) / 0.95)^1.5)
      source: {ref: iso-281, derived: true}
      notes:
        - when: bearing_survival < 0.9
          text: The survival of the bearing “{row}”, {bearing_survival}, is below 0.9, where its law is extrapolated.

  # The whole
  required_machine_reliability:
    symbol: "[Q_M]"
    label: Required reliability of the machine
    help: Of its sections and bearings together, over the service time. If empty, it is not checked.
    group: requirements
    above: 0
    below: 1
    usual: [0.5, 1]

  machine_part_count:
    symbol: n_M
    label: Number of parts in the machine’s reliability
    step:
      - formula: count(bearing_survival where support_kind != "plain") + shaft_system_count
        source: derived
        print: never
      - formula: count(bearing_survival where support_kind != "plain")
        source: derived
        print: never
      - formula: shaft_system_count
        source: derived
        print: never

  machine_reliability:
    symbol: Q_M
    label: Reliability of the machine, without teeth and joints
    complement: machine_failure_probability
    needed_when: machine_part_count > 0
    step:
      - text: The machine works while each of its sections and bearings does
        formula: survival_of_bearings() * if(shaft_system_count > 0, shaft_system_reliability, 1)
        source: derived
      - text: The machine works while each of its rolling bearings does
        formula: survival_of_bearings()
        source: derived
      - text: No rolling bearing enters, so the reliability of the machine is
        formula: shaft_system_reliability
        source: derived

  machine_failure_probability:
    symbol: P_M
    label: Probability that the machine fails
    needed_when: machine_part_count > 0
    step:
      formula: 1 - machine_reliability
      source: derived

  machine_risk:
    symbol: ρ_M
    label: Risk of the machine
    needed_when: machine_part_count > 0
    step:
      text: Its risk, the probability of failure over that of survival, is
      formula: machine_failure_probability / machine_reliability
      source: {ref: sosnovskiy-makhutov, formula: "1"}
      if_unbounded: The machine is certain to fail within the service time.

  # What each part adds to the probability of failure
  <part>_failure_share:
    symbol: q_{P<p>}
    unit: "%"
    label: Share of the <words> in the probability of failure
    table: <table>
    needed_when: <enters> and machine_reliability > 0
    step:
      text: The logarithms of the parts’ reliabilities add up, so the share of a <words> is
      formula: if(<reliability> < 1, ln(<reliability>) / ln(machine_reliability), 0)
      source: derived
      print: annex

  listed_failure_share:
    symbol: q_P
    label: Share of a part in the probability of failure
    table: failure_shares
    step:
      distinct:
        of: [section_failure_share, journal_failure_share, bearing_failure_share]
      source: derived
      print: never

  <part>_failure_rank:
    symbol: i_{P<p>}
    label: Rank of the <words> by that share
    table: <table>
    needed_when: <part>_failure_share >= 0
    step:
      formula: 1 + count(listed_failure_share where listed_failure_share > this.<part>_failure_share)
      source: derived
      print: result
