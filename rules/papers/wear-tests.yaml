format: 3

method:
  id: wear-tests
  order: 4
  title: Wear law from tests
  purpose: The wear exponent and the wear coefficient, fitted to the trials. The method for wear uses them where they are not typed.
  assumptions:
    - Use it where the trials span the pressure of the design. Do not carry its constants over to another pair or lubricant.
    - All trials are of one pair of materials with one lubricant, after running-in, so that the wear grows in proportion to the distance.
    - The law is a straight line of the logarithm of the wear per distance against that of the pressure in MPa over the bare Brinell number, fitted by least squares.
  results:
    - lowest_tested_pressure
    - highest_tested_pressure
    - mean_log_pressure
    - mean_log_intensity
    - wear_exponent
    - wear_coefficient
  headline: [wear_exponent, wear_coefficient]
  not_assessed: [wear, seizure]

tables:
  trials: Wear trials

quantities:
  trial_pressure:
    symbol: p_t
    unit: MPa
    table: trials
    label: Pressure of the trial
    help: The mean contact pressure. At least two levels are needed.
    group: material
    above: 0

  trial_distance:
    symbol: s_t
    unit: mm
    table: trials
    label: Sliding distance of the trial
    help: After running-in.
    group: material
    above: 0

  trial_wear:
    symbol: u_t
    unit: mm
    table: trials
    label: Wear in the trial
    help: The depth worn over that distance.
    group: material
    above: 0

  trial_log_pressure:
    symbol: ξ_t
    table: trials
    label: Logarithm of the relative pressure
    step:
      text: In each trial the pressure over the hardness has the logarithm
      formula: ln(trial_pressure / (hardness * 1 [MPa]))
      source: derived

  trial_log_intensity:
    symbol: η_t
    table: trials
    label: Logarithm of the wear per distance
    step:
      text: In each trial the wear per distance has the logarithm
      formula: ln(trial_wear / trial_distance)
      source: derived

  trial_pressure_deviation:
    symbol: Δξ_t
    table: trials
    label: Deviation of the logarithm of the pressure
    step:
      formula: trial_log_pressure - mean_log_pressure
      source: derived

  trial_intensity_deviation:
    symbol: Δη_t
    table: trials
    label: Deviation of the logarithm of the wear per distance
    step:
      formula: trial_log_intensity - mean_log_intensity
      source: derived

  mean_log_pressure:
    symbol: ξ_{av}
    label: Mean logarithm of the relative pressure
    step:
      text: The mean logarithm of the relative pressure is
      formula: mean(trial_log_pressure)
      source: derived

  mean_log_intensity:
    symbol: η_{av}
    label: Mean logarithm of the wear per distance
    step:
      text: The mean logarithm of the wear per distance is
      formula: mean(trial_log_intensity)
      source: derived

  lowest_tested_pressure:
    symbol: p_{lo}
    unit: MPa
    label: Lowest pressure tested
    step:
      text: The range tested begins at
      formula: smallest(trial_pressure)
      source: derived

  highest_tested_pressure:
    symbol: p_{hi}
    unit: MPa
    label: Highest pressure tested
    step:
      text: The range tested ends at
      formula: largest(trial_pressure)
      source: derived

steps:
  wear_exponent:
    text: By least squares, the wear grows with the pressure to the power
    formula: sum(trial_pressure_deviation * trial_intensity_deviation) / sum(trial_pressure_deviation^2)
    over_material: true
    source: derived
    refusals:
      - when: count(trial_wear) < 3
        cells: [trial_wear]
        text: A wear law needs at least three trials, and the table has fewer.
      - when: count(trial_wear) >= 3 and lowest_tested_pressure == highest_tested_pressure
        cells: [trial_pressure]
        text: All trials were run at one pressure, {lowest_tested_pressure}. The slope of a line needs at least two levels.
      # Equal wear leaves a slope of mere rounding, which may be above 0.
      - when: count(trial_wear) >= 3 and lowest_tested_pressure < highest_tested_pressure and wear_exponent < 1e-9
        cells: [trial_wear]
        text: The fitted exponent, {wear_exponent}, is not positive, so the wear does not grow with the pressure. Check the table, or test over a wider range of pressure.
    notes:
      - when: given(wear_coefficient)
        warning: true
        cells: [wear_coefficient]
        text: The wear coefficient is typed while its exponent is fitted. The two hold only as a pair, so type both or neither.

  # It reads the exponent in force: with a typed one, this is still the best line of that slope.
  wear_coefficient:
    text: The line of this slope through the means gives the wear coefficient
    formula: exp(mean_log_intensity - wear_exponent * mean_log_pressure)
    over_material: true
    source: derived
    notes:
      - when: >-
          contact_pressure > 0
          and (contact_pressure < lowest_tested_pressure or contact_pressure > highest_tested_pressure)
        warning: true
        text: The contact pressure, {contact_pressure}, lies outside the range tested, {lowest_tested_pressure} to {highest_tested_pressure}. The fitted wear law is extrapolated.

figures:
  trials:
    caption: The trials and the wear law
    panels:
      - x:
          label: Contact pressure
          unit: MPa
          scale: log
        y:
          label: Wear per distance
          scale: log
        design: false
        curves:
          - label: Wear law
            over: [smallest(trial_pressure) / 1.25, 1.25 * largest(trial_pressure)]
            spacing: log
            x: t
            y: wear_coefficient * (t / (hardness * 1 [MPa]))^wear_exponent
        series:
          - label: Trials
            x: trial_pressure
            y: trial_wear / trial_distance
        marks:
          - label: Pressure of the design
            x: contact_pressure
            stroke: dotted

examples:
  - given:
      hardness: 250
      trial_pressure: [2 MPa, 4 MPa, 6 MPa, 8 MPa]
      trial_distance: [1.6e11 mm, 1.6e11 mm, 1.6e11 mm, 1.6e11 mm]
      trial_wear: [0.0026 mm, 0.0071 mm, 0.0152 mm, 0.0224 mm]
    expect: {wear_exponent: 1.57679, wear_coefficient: 3.21942e-11}
