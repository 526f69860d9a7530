format: 3

method:
  id: fatigue-tests
  order: 2
  title: Fatigue curve from tests
  purpose: The exponent of the fatigue curve and the endurance limit, fitted to the specimens. The other methods use them where they are not typed.
  assumptions:
    - Use it for lives on the sloping part of the curve. It does not evaluate a staircase test of the endurance limit.
    - The specimens are smooth and alike, and each is tested at one amplitude of a fully reversed cycle.
    - The curve is a straight line of lg $N$ against lg $σ$, fitted by least squares to the broken specimens. It gives the median life, with no margin.
  results:
    - broken_specimens
    - lowest_tested_stress
    - highest_tested_stress
    - fitted_fatigue_exponent
    - fatigue_exponent
    - fitted_endurance_limit
    - life_scatter
  headline: [fitted_fatigue_exponent, fitted_endurance_limit, life_scatter]
  not_assessed: [yielding, fatigue]

tables:
  specimens: Fatigue specimens

quantities:
  specimen_stress:
    symbol: σ_j
    unit: MPa
    table: specimens
    label: Stress of the specimen
    help: The amplitude, not the range.
    group: material
    above: 0
    usual: [10, 2000]

  specimen_cycles:
    symbol: N_j
    table: specimens
    label: Cycles of the specimen
    help: Until it broke, or until its test was stopped.
    group: material
    above: 0
    usual: [1e3, 1e10]

  specimen_outcome:
    symbol: c_j
    table: specimens
    label: Outcome of the test
    help: A run-out did not break. It is plotted, but left out of the fit.
    group: material
    choices:
      broken: broken
      run-out: run-out
    default: '"broken"'

  specimen_log_stress:
    symbol: x_j
    table: specimens
    label: Logarithm of the specimen’s stress
    step:
      text: The logarithm of each specimen’s stress is
      formula: lg(specimen_stress / 1 [MPa])
      source: derived

  specimen_log_cycles:
    symbol: y_j
    table: specimens
    label: Logarithm of the specimen’s cycles
    step:
      text: The logarithm of each specimen’s cycles is
      formula: lg(specimen_cycles)
      source: derived

  specimen_stress_deviation:
    symbol: Δx_j
    table: specimens
    label: Deviation of the logarithm of the stress
    needed_when: specimen_outcome == "broken"
    step:
      formula: specimen_log_stress - mean_log_stress
      source: derived

  specimen_life_deviation:
    symbol: Δy_j
    table: specimens
    label: Deviation of the logarithm of the life
    needed_when: specimen_outcome == "broken"
    step:
      formula: specimen_log_cycles - mean_log_cycles
      source: derived

  specimen_residual:
    symbol: e_j
    table: specimens
    label: Distance of the specimen from the line
    needed_when: specimen_outcome == "broken"
    step:
      formula: specimen_life_deviation + fitted_fatigue_exponent * specimen_stress_deviation
      source: derived

  broken_specimens:
    symbol: n_b
    label: Number of broken specimens
    step:
      text: The number of broken specimens is
      formula: count(specimen_cycles where specimen_outcome == "broken")
      source: derived

  mean_log_stress:
    symbol: x_{av}
    label: Mean logarithm of the stress
    step:
      text: Over the broken specimens the mean logarithm of the stress is
      formula: mean(specimen_log_stress where specimen_outcome == "broken")
      source: derived

  mean_log_cycles:
    symbol: y_{av}
    label: Mean logarithm of the life
    step:
      text: The mean logarithm of their lives is
      formula: mean(specimen_log_cycles where specimen_outcome == "broken")
      source: derived

  lowest_tested_stress:
    symbol: σ_{lo}
    unit: MPa
    label: Lowest stress that broke a specimen
    step:
      text: The range tested begins at
      formula: smallest(specimen_stress where specimen_outcome == "broken")
      source: derived

  highest_tested_stress:
    symbol: σ_{hi}
    unit: MPa
    label: Highest stress that broke a specimen
    step:
      text: The range tested ends at
      formula: largest(specimen_stress where specimen_outcome == "broken")
      source: derived

  fitted_fatigue_exponent:
    symbol: m_{fit}
    label: Fitted exponent of the fatigue curve
    above: 0
    step:
      text: By least squares of the life on the stress, the line falls with the exponent
      formula: >-
        -sum(specimen_stress_deviation * specimen_life_deviation where specimen_outcome == "broken")
        / sum(specimen_stress_deviation^2 where specimen_outcome == "broken")
      source: derived
      refusals:
        - when: broken_specimens < 3
          cells: [specimen_cycles]
          text: A fatigue curve needs at least three broken specimens, and the table has {broken_specimens}. Run-outs do not count.
        - when: broken_specimens >= 3 and lowest_tested_stress == highest_tested_stress
          cells: [specimen_stress]
          text: All broken specimens were tested at one stress, {lowest_tested_stress}. The slope of a line needs at least two levels.
        # Equal lives leave a slope of mere rounding, which may be above 0.
        - when: broken_specimens >= 3 and lowest_tested_stress < highest_tested_stress and fitted_fatigue_exponent < 1e-9
          cells: [specimen_cycles]
          text: The fitted exponent, {fitted_fatigue_exponent}, is not positive, so the lives do not fall as the stress rises. Check the table, or test over a wider range of stress.
      notes:
        - when: broken_specimens < count(specimen_cycles)
          text: The run-outs are left out of the fit, which rests on the {broken_specimens} broken specimens.
        - when: >-
            not (given(fatigue_exponent) and given(endurance_limit)) and bending_stress > 0
            and (bending_stress < lowest_tested_stress or bending_stress > highest_tested_stress)
          warning: true
          text: The bending stress, {bending_stress}, lies outside the range tested, {lowest_tested_stress} to {highest_tested_stress}. The fitted fatigue curve is extrapolated.

  fitted_endurance_limit:
    symbol: σ_{fit}
    unit: MPa
    label: Fitted endurance limit
    above: 0
    step:
      text: At the knee of the curve the line gives the endurance limit
      formula: 1 [MPa] * 10^mean_log_stress * (10^mean_log_cycles / knee_cycles)^(1 / fitted_fatigue_exponent)
      source: derived
      notes:
        - when: lowest_tested_stress < fitted_endurance_limit
          warning: true
          cells: [knee_cycles]
          text: A specimen broke at {lowest_tested_stress}, below the fitted endurance limit of {fitted_endurance_limit}. Other methods get that lower stress, unless an endurance limit is typed. The knee may lie at more cycles.

  life_scatter:
    symbol: S_N
    label: Standard deviation of the logarithm of the life
    at_least: 0
    step:
      text: About the line, the logarithms of the lives scatter with the standard deviation
      formula: sqrt(sum(specimen_residual^2 where specimen_outcome == "broken") / (broken_specimens - 2))
      source: derived

steps:
  fatigue_exponent:
    text: The exponent of the fatigue curve is the fitted one
    formula: fitted_fatigue_exponent
    over_material: true
    source: derived

figures:
  specimens:
    caption: The specimens and the fitted fatigue curve
    panels:
      - x:
          label: Number of cycles $N$
          scale: log
        y:
          label: Stress amplitude $σ$
          unit: MPa
          scale: log
        design: false
        curves:
          - label: Fitted line
            over: ["min(smallest(specimen_cycles), knee_cycles) / 2", "2 * max(largest(specimen_cycles), knee_cycles)"]
            spacing: log
            x: t
            y: fitted_endurance_limit * (knee_cycles / t)^(1 / fitted_fatigue_exponent)
        series:
          - label: Broken
            x: specimen_cycles
            y: specimen_stress
            where: specimen_outcome == "broken"
          - label: Run-outs, left out of the fit
            x: specimen_cycles
            y: specimen_stress
            where: specimen_outcome == "run-out"
        marks:
          - label: Endurance limit $σ_{fit}$
            y: fitted_endurance_limit
            stroke: dotted

examples:
  - given:
      specimen_stress: [320 MPa, 320 MPa, 290 MPa, 290 MPa, 260 MPa, 260 MPa]
      specimen_cycles: [98000, 151000, 305000, 420000, 1050000, 1900000]
      knee_cycles: 2e6
    expect: {fatigue_exponent: 11.8226, fitted_endurance_limit: 251.901 MPa, endurance_limit: 251.901 MPa, life_scatter: 0.124691}
  - name: A run-out changes nothing
    given:
      specimen_stress: [320 MPa, 320 MPa, 290 MPa, 290 MPa, 260 MPa, 260 MPa, 240 MPa]
      specimen_cycles: [98000, 151000, 305000, 420000, 1050000, 1900000, 1e7]
      specimen_outcome: [broken, broken, broken, broken, broken, broken, run-out]
      knee_cycles: 2e6
    expect: {fatigue_exponent: 11.8226, fitted_endurance_limit: 251.901 MPa, life_scatter: 0.124691}
