format: 3

# With a range of clearances, the film is found at the least and again at the greatest.
variants:
  clearances:
    - {loose: "", clearance: diametral_clearance, mark: "", at: ""}
    - {loose: _loose, clearance: greatest_clearance, mark: "′", at: ", at the greatest clearance"}

method:
  id: oil-film
  order: 133
  title: Oil film of a plain bearing
  purpose: Whether a plain bearing runs on a full film of oil, how hot it gets and what power it takes, after DIN 31652. It serves for a steady load at the working speed; the methods of friction and wear serve where the surfaces rub.
  assumptions:
    - The bearing is a full round one, rigid and aligned, well supplied with oil, under a steady load.
    - The film has one temperature, that of the oil which leaves it. Methods that take the mean of inlet and outlet find it cooler.
    - 'Not assessed: wear and pressure in starting, peak and changing loads, whirl, edge loading, thrust, grooves in the loaded zone, the feed pressure, and the change of the clearance with heat.'
  sketch: journal-on-film
  results:
    - contact_pressure
    - film_viscosity
    - sommerfeld_number
    - eccentricity_ratio
    - attitude_angle
    - least_film_thickness
    - power_loss
    - film_friction_coefficient
    - oil_flow
    - lift_off_speed
    - film_reynolds_number
    - critical_reynolds_number
  optional:
    - film_temperature
    - film_temperature_loose
    - film_viscosity_loose
    - sommerfeld_number_loose
    - eccentricity_ratio_loose
    - attitude_angle_loose
    - least_film_thickness_loose
    - power_loss_loose
    - film_friction_coefficient_loose
    - oil_flow_loose
    - lift_off_speed_loose
    - film_reynolds_number_loose
    - critical_reynolds_number_loose
  chapter:
    - heading: The film
      show: [contact_pressure, film_temperature, least_film_thickness, power_loss, film_friction_coefficient, oil_flow, lift_off_speed]
    - heading: The film at the greatest clearance
      show:
        - film_temperature_loose
        - least_film_thickness_loose
        - power_loss_loose
        - film_friction_coefficient_loose
        - oil_flow_loose
        - lift_off_speed_loose
    - heading: Checks
      show: [{check: film_thickness}, {check: film_temperature}, {check: bearing_pressure}, {check: laminar_flow}]
  headline: [thinnest_film, hottest_film, power_loss]
  not_assessed: [film-loss, seizure, starting-wear, film-whirl, bearing-thrust]

for_each:
  - within: whole-shaft
    table: supports
    kinds: {support_kind: plain}
    asks: [diametral_clearance]
    supply:
      normal_force: support_radial_force
      shaft_diameter: journal_diameter
      bearing_length: support_length
      journal_tilt: support_slope

sources:
  din-31652:
    citation: After DIN 31652, on hydrodynamic plain journal bearings, with Butenschön’s fits as one secondary source gives them. The standard was not read, and no conformance is claimed.
  khonsari:
    citation: Khonsari M. M., Booser E. R. Applied Tribology, chapter 8, as a secondary source gives it.
  oil-flow-fit:
    citation: A usual fit to the end flow of a plain bearing, recalled and not seen in a source. It was compared with the table of Khonsari and Booser.
  taylor:
    citation: Taylor’s limit of laminar flow between a turning and a standing cylinder, recalled and not seen in a source.

failure_modes:
  film-loss: loss of the oil film
  starting-wear: wear of plain bearings in starting
  film-whirl: whirl and edge loading in plain bearings

functions:
  # The Sommerfeld number that a film carries at the eccentricity ratio e.
  film_capacity(e): >-
    film_length_ratio^2 * e * sqrt(pi^2 * (1 - e^2) + 16 * e^2) * film_fit_factor * (1 - e)
    / (2 * (1 - e^2)^2 * (film_fit_pole - e))
  film_end_flow(clearance_ratio, e): >-
    shaft_diameter^3 * clearance_ratio * journal_angular_speed * e * (film_length_ratio - 0.223 * film_length_ratio^3) / 4

quantities:
  journal_tilt:
    label: Tilt of the journal in its bearing
    symbol: θ_j
    unit: rad
    optional: true
    from_rows: true
  edge_approach:
    label: Approach of the journal to the bearing’s edge by its tilt
    symbol: h_θ
    unit: mm
    shown_in: µm
    step: {formula: journal_tilt * bearing_length / 2, source: derived}
    needed_when: given(journal_tilt)
  diametral_clearance:
    label: Diametral clearance
    symbol: s_d
    unit: mm
    help: The bore less the journal’s diameter, when warm. Of a range, the least.
    group: geometry
    above: 0
    usual: [0.002, 3]
  greatest_clearance:
    label: Greatest diametral clearance
    symbol: s_d′
    unit: mm
    help: Of a range. Each check must then hold at both clearances.
    group: geometry
    above: 0
    usual: [0.002, 3]
  oil_density:
    label: Density of the oil
    rare: true
    symbol: ρ_o
    unit: kg/m^3
    help: Taken as the same at every temperature.
    group: oil
    above: 0
    usual: [700, 1300]
    default: 860 [kg/m^3]
  oil_specific_heat:
    label: Specific heat of the oil
    rare: true
    symbol: c_p
    unit: J/(kg*K)
    help: Taken as the same at every temperature.
    group: oil
    above: 0
    usual: [1000, 4200]
    default: 1760 [J/(kg*K)]
  housing_surface:
    label: Cooling surface of the housing
    symbol: A_h
    unit: m^2
    help: The surface that gives heat to the air. The heat balance needs it, or the oil’s inlet temperature, or both. Where film_temperature or film_viscosity is known, type that instead.
    group: oil
    above: 0
    usual: [0.001, 50]
  heat_transfer_coefficient:
    label: Heat transfer coefficient of the housing
    rare: true
    symbol: k_A
    unit: W/(m^2*K)
    help: From the film to the air. Sources have from about 8 to 20 W/(m²·K).
    group: oil
    above: 0
    usual: [3, 100]
    default: 20 [W/(m^2*K)]
  air_temperature:
    label: Air temperature
    symbol: t_a
    unit: degC
    help: Around the housing.
    group: oil
    at_least: -20
    at_most: 200
    default: 40 [degC]
  oil_inlet_temperature:
    label: Inlet temperature of the oil
    symbol: t_{in}
    unit: degC
    help: Only if cooled oil is fed to the bearing.
    group: oil
    at_least: -20
    at_most: 200
  allowable_film_thickness:
    label: Allowable film thickness
    rare: true
    symbol: "[h]"
    unit: mm
    shown_in: µm
    help: If left empty, Trumpler’s 0.00508 mm + 0.00004·$d$, which presumes fine surfaces.
    group: requirements
    above: 0
    usual: [0.001, 0.1]
    input: true
    step:
      text: By Trumpler’s rule, which presumes fine surfaces, the film must be at least
      formula: 0.00508 [mm] + 0.00004 * shaft_diameter
      rough: true
      source: shigley
  allowable_film_temperature:
    label: Allowable film temperature
    rare: true
    symbol: "[t]"
    unit: degC
    help: By the oil and the lining. Sources have from 90 to 121 °C.
    group: requirements
    above: 0
    at_most: 200
    default: 90 [degC]
  allowable_bearing_pressure:
    label: Allowable pressure on the lining
    symbol: "[p_a]"
    unit: MPa
    help: On the projected area. The default is for white metal.
    group: requirements
    above: 0
    usual: [0.5, 100]
    default: 5 [MPa]

  # What does not depend on the clearance
  journal_angular_speed:
    label: Angular speed of the journal
    symbol: ω_j
    unit: rad/s
    above: 0
    step:
      text: The journal turns with the angular speed
      formula: 2 * pi * rotation_speed
      source: derived
  film_length_ratio:
    label: Length ratio of the film
    symbol: b_l
    above: 0
    at_most: 1
    step:
      text: The fits hold for a length of up to one diameter, so the length ratio is taken as
      formula: min(bearing_length / shaft_diameter, 1)
      source: din-31652
  film_fit_factor:
    label: First coefficient of Butenschön’s fit
    symbol: a_{B1}
    above: 0
    step:
      text: For this length, the first coefficient of Butenschön’s fit is
      formula: 1.1642 - 1.9456 * film_length_ratio + 7.1161 * film_length_ratio^2 - 10.1073 * film_length_ratio^3 + 5.0141 * film_length_ratio^4
      source: din-31652
  film_fit_pole:
    label: Second coefficient of Butenschön’s fit
    symbol: a_{B2}
    above: 1
    step:
      text: The second is
      formula: 1.000026 + 0.023634 * film_length_ratio + 0.4215 * film_length_ratio^2 + 0.038817 * film_length_ratio^3 + 0.090551 * film_length_ratio^4
      source: din-31652
  housing_conductance:
    label: Heat flow through the housing for each degree
    symbol: G_h
    unit: W/K
    above: 0
    step:
      text: For each degree above the air, the housing gives off
      formula: heat_transfer_coefficient * housing_surface
      source: din-31652
      notes:
        - when: not (given(heat_transfer_coefficient) and given(air_temperature))
          text: The defaults of 20 W/(m²·K) and of air at 40 °C come from one program that follows DIN 31652; an example of Shigley’s amounts to 7.7 W/(m²·K). Confirm them.
  coolant_temperature:
    label: Lowest possible film temperature
    symbol: t_0
    unit: degC
    step:
      - {formula: "min(air_temperature, oil_inlet_temperature)", if_given: [housing_surface], print: result, source: derived}
      - {formula: oil_inlet_temperature, print: never, source: derived}
      - {formula: air_temperature, print: never, source: derived}

  # The film at one clearance
  relative_clearance<loose>:
    label: Relative clearance<at>
    symbol: ψ<mark>
    above: 0
    step:
      formula: <clearance> / shaft_diameter
      source: din-31652
  film_walther<loose>:
    label: Walther’s measure in the film<at>
    symbol: W_f<mark>
    step: {formula: walther_at(film_temperature<loose>), source: walther}
  film_kinematic_viscosity<loose>:
    label: Kinematic viscosity in the film<at>
    symbol: ν_f<mark>
    unit: mm^2/s
    above: 0
    step:
      text: At the film’s temperature the oil has the viscosity
      formula: viscosity_from(film_walther<loose>)
      source: walther
      notes:
        - when: film_kinematic_viscosity<loose> < 2 [mm^2/s]
          warning: true
          cells: [oil_grade, oil_viscosity_40]
          text: The oil’s viscosity comes out as {film_kinematic_viscosity<loose>}<at>. Below 2 mm²/s Walther’s law is uncertain.
  sommerfeld_number<loose>:
    label: Sommerfeld number<at>
    symbol: So<mark>
    at_least: 0
    step:
      text: The load on the film is measured by the Sommerfeld number
      formula: contact_pressure * relative_clearance<loose>^2 / (film_viscosity<loose> * journal_angular_speed)
      source: din-31652
  eccentricity_ratio<loose>:
    label: Eccentricity ratio<at>
    symbol: ε<mark>
    at_least: 0
    below: 1
    step:
      text: The journal moves off the centre until the film carries the load
      root:
        equation: sommerfeld_number<loose> == film_capacity(eccentricity_ratio<loose>)
        between: [0, 0.999999999]
        crosses_once: true
      source: din-31652
      if_none: No film carries this load.
  attitude_angle<loose>:
    label: Attitude angle<at>
    symbol: β_j<mark>
    unit: deg
    step:
      text: From the load to the thinnest place of the film is the angle
      formula: >-
        atan2(pi * sqrt(1 - eccentricity_ratio<loose>^2), 2 * eccentricity_ratio<loose>)
        * (1.152624 - 0.104565 * film_length_ratio
        + (0.798745 * film_length_ratio - 2.5905) * eccentricity_ratio<loose>
        + (8.73393 - 2.3291 * film_length_ratio) * eccentricity_ratio<loose>^2
        + (3.424337 * film_length_ratio - 13.3414) * eccentricity_ratio<loose>^3
        + (6.6294 - 1.591732 * film_length_ratio) * eccentricity_ratio<loose>^4)
      source: din-31652
  least_film_thickness<loose>:
    label: Least film thickness<at>
    symbol: h_0<mark>
    unit: mm
    shown_in: µm
    above: 0
    step:
      text: At its thinnest place the film measures
      formula: <clearance> * (1 - eccentricity_ratio<loose>) / 2
      source: din-31652
  film_friction_force<loose>:
    label: Friction force of the film<at>
    symbol: F_f<mark>
    unit: N
    above: 0
    step:
      text: The shear of the oil and the offset of the journal resist its turning with the force
      formula: >-
        pi * film_viscosity<loose> * journal_angular_speed * bearing_length * shaft_diameter
        / (relative_clearance<loose> * sqrt(1 - eccentricity_ratio<loose>^2))
        + normal_force * relative_clearance<loose> * eccentricity_ratio<loose> * sin(attitude_angle<loose>) / 2
      source: din-31652
  power_loss<loose>:
    label: Power lost in the film<at>
    symbol: P_f<mark>
    unit: W
    above: 0
    step:
      text: Friction turns into heat the power
      formula: film_friction_force<loose> * journal_angular_speed * shaft_diameter / 2
      source: din-31652
  heat_removed<loose>:
    label: Heat carried off<at>
    symbol: P_c<mark>
    unit: W
    step:
      - text: The housing and the oil together carry off
        formula: >-
          housing_conductance * (film_temperature<loose> - air_temperature)
          + oil_density * oil_specific_heat * oil_flow<loose> * (film_temperature<loose> - oil_inlet_temperature)
        source: derived
      - text: The housing gives to the air
        formula: housing_conductance * (film_temperature<loose> - air_temperature)
        source: din-31652
      - text: The oil carries off
        formula: oil_density * oil_specific_heat * oil_flow<loose> * (film_temperature<loose> - oil_inlet_temperature)
        source: khonsari
  film_friction_coefficient<loose>:
    label: Friction coefficient of the film<at>
    symbol: f_f<mark>
    above: 0
    step:
      text: The film’s friction coefficient, which is not that of rubbing surfaces, is
      formula: film_friction_force<loose> / normal_force
      source: din-31652
      if_unbounded: The film has friction even with no load.
  allowable_eccentricity<loose>:
    label: Allowable eccentricity ratio<at>
    symbol: "[ε<mark>]"
    above: 0
    below: 1
    step:
      text: The film is just thick enough at the eccentricity ratio
      formula: 1 - 2 * allowable_film_thickness / <clearance>
      source: derived
      exists_if: allowable_eccentricity<loose> > 0
      if_none: The clearance leaves no room for the allowable film at any speed.
  allowable_sommerfeld<loose>:
    label: Allowable Sommerfeld number<at>
    symbol: "[So<mark>]"
    above: 0
    step:
      text: There the film carries the Sommerfeld number
      formula: film_capacity(allowable_eccentricity<loose>)
      source: {ref: din-31652, derived: true}
  lift_off_speed<loose>:
    label: Lift-off speed<at>
    symbol: n_{lift}<mark>
    unit: rpm
    round: up
    step:
      text: With the same viscosity, the film reaches the allowable thickness at the speed
      formula: rotation_speed * sommerfeld_number<loose> / allowable_sommerfeld<loose>
      source: {ref: din-31652, derived: true}
  film_reynolds_number<loose>:
    label: Reynolds number of the film<at>
    symbol: Re<mark>
    above: 0
    step:
      text: The flow in the clearance has the Reynolds number
      formula: oil_density * journal_angular_speed * shaft_diameter * <clearance> / (4 * film_viscosity<loose>)
      source: din-31652
  critical_reynolds_number<loose>:
    label: Critical Reynolds number<at>
    symbol: Re_{cr}<mark>
    above: 0
    step:
      text: The flow is laminar up to
      formula: 41.3 / sqrt(relative_clearance<loose>)
      source: taylor

  # The temperature, the viscosity and the flow may be typed, and then serve both clearances.
  # The temperature stands below the eccentricity, so that its root is the outer one.
  film_temperature:
    label: Film temperature
    symbol: t_f
    unit: degC
    help: If it is known. Otherwise a heat balance finds it, from the housing’s cooling surface or the oil’s inlet temperature.
    group: oil
    at_least: -20
    at_most: 200
    rare: true
    step:
      text: The film settles at the temperature at which cooling carries off the heat of friction
      root: {equation: power_loss == heat_removed, between: [coolant_temperature, "200 [degC]"], crosses_once: true}
      unless_given: [film_viscosity]
      source: {ref: khonsari, derived: true}
      if_none: 'No heat balance exists up to 200 °C: the bearing makes more heat than it loses.'
      refusals:
        - when: given(oil_flow) and not given(oil_inlet_temperature)
          cells: [oil_flow]
          text: An oil flow cools the bearing only with its inlet temperature. Add oil_inlet_temperature, or leave oil_flow empty.
        - when: given(oil_inlet_temperature) and not given(oil_flow) and bearing_length > 1.000001 * shaft_diameter
          cells: [oil_inlet_temperature, bearing_length]
          text: The oil flow of a bearing longer than its diameter cannot be calculated. Type oil_flow, or cool by housing_surface alone.
  film_temperature_loose:
    label: Film temperature, at the greatest clearance
    rare: true
    symbol: t_f′
    unit: degC
    at_least: -20
    at_most: 200
    step:
      - text: The typed value serves the greatest clearance too
        formula: film_temperature
        if_given: [film_temperature, greatest_clearance]
        source: derived
      - text: At the greatest clearance, cooling carries off the heat of friction at the temperature
        root: {equation: power_loss_loose == heat_removed_loose, between: [coolant_temperature, "200 [degC]"], crosses_once: true}
        unless_given: [film_viscosity, film_viscosity_loose]
        source: {ref: khonsari, derived: true}
        if_none: 'No heat balance exists up to 200 °C: the bearing makes more heat than it loses.'
  film_viscosity:
    label: Viscosity in the film
    symbol: η
    unit: mPa*s
    help: Dynamic, if it is known. There is then no heat balance. Otherwise give the oil, with film_temperature, housing_surface or oil_inlet_temperature.
    group: oil
    above: 0
    usual: [0.3, 5000]
    rare: true
    step:
      text: The dynamic viscosity in the film is
      formula: oil_density * film_kinematic_viscosity
      source: derived
  film_viscosity_loose:
    label: Viscosity in the film, at the greatest clearance
    symbol: η′
    unit: mPa*s
    above: 0
    step:
      - text: The typed value serves the greatest clearance too
        formula: film_viscosity
        if_given: [film_viscosity, greatest_clearance]
        source: derived
      - text: The dynamic viscosity in the film is
        formula: oil_density * film_kinematic_viscosity_loose
        source: derived
  oil_flow:
    label: Oil flow
    rare: true
    symbol: Q_L
    unit: l/min
    help: Through the bearing, with the inlet temperature. If left empty, what the film itself drives out at its ends.
    group: oil
    above: 0
    usual: [0.001, 1000]
    input: true
    step:
      text: At its ends the film drives out the flow
      formula: film_end_flow(relative_clearance, eccentricity_ratio)
      rough: true
      source: oil-flow-fit
      exists_if: bearing_length <= 1.000001 * shaft_diameter
      if_none: The formula for the flow does not hold for a bearing longer than its diameter.
  oil_flow_loose:
    label: Oil flow, at the greatest clearance
    symbol: Q_L′
    unit: l/min
    above: 0
    step:
      - text: The typed value serves the greatest clearance too
        formula: oil_flow
        if_given: [oil_flow, greatest_clearance]
        source: derived
      - text: At its ends the film drives out the flow
        formula: film_end_flow(relative_clearance_loose, eccentricity_ratio_loose)
        source: oil-flow-fit
        exists_if: bearing_length <= 1.000001 * shaft_diameter
        if_none: The formula for the flow does not hold for a bearing longer than its diameter.

  # What the checks read: the worse of both clearances
  thinnest_film:
    label: Thinnest film
    symbol: h_{min}
    unit: mm
    shown_in: µm
    above: 0
    step:
      - text: Of both clearances, the thinner film counts
        formula: min(least_film_thickness, least_film_thickness_loose)
        if_given: [greatest_clearance]
        source: derived
        exists_if: not max(eccentricity_ratio, eccentricity_ratio_loose) > 0.999
        if_none: The eccentricity ratio is above 0.999, where the fit ends, so no film can be counted on.
      - text: There is one clearance, so the film that counts is
        formula: least_film_thickness
        unless_given: [greatest_clearance]
        source: derived
        exists_if: not eccentricity_ratio > 0.999
        if_none: The eccentricity ratio is above 0.999, where the fit ends, so no film can be counted on.
  hottest_film:
    label: Highest film temperature
    symbol: t_{max}
    unit: degC
    step:
      - text: Of both clearances, the hotter film counts
        formula: max(film_temperature, film_temperature_loose)
        if_given: [greatest_clearance]
        source: derived
      - text: There is one clearance, so the temperature that counts is
        formula: film_temperature
        unless_given: [greatest_clearance]
        source: derived
  reynolds_share:
    label: Reynolds number over the critical one
    symbol: k_{Re}
    step:
      - text: Of both clearances, the one nearer to turbulence counts
        formula: max(film_reynolds_number / critical_reynolds_number, film_reynolds_number_loose / critical_reynolds_number_loose)
        if_given: [greatest_clearance]
        source: derived
      - formula: film_reynolds_number / critical_reynolds_number
        unless_given: [greatest_clearance]
        source: derived
  required_bearing_length:
    label: Required length of the plain bearing
    symbol: "[l]"
    unit: mm
    round: up
    step:
      text: The lining bears the pressure from a length of
      formula: normal_force / (allowable_bearing_pressure * shaft_diameter)
      source: derived
      holding: the load and the diameter

checks:
  film_thickness:
    label: Thickness of the oil film
    require: thinnest_film >= allowable_film_thickness
    source: din-31652
    covers: [film-loss]
    remedies:
      - a more viscous or cooler oil, a longer or thicker journal, or another clearance
  film_temperature:
    label: Temperature of the oil film
    require: hottest_film <= allowable_film_temperature
    base: 0 [degC]
    # A typed viscosity says nothing of the temperature.
    optional: true
    source: din-31652
    covers: [seizure]
    remedies:
      - a larger cooling surface, a feed of cooled oil, a less viscous oil, or a larger clearance
  bearing_pressure:
    label: Pressure on the lining
    require: contact_pressure <= allowable_bearing_pressure
    source: din-31652
    remedies:
      - a bearing length of at least {required_bearing_length}, or a stronger lining
  laminar_flow:
    label: Laminar flow in the film
    require: reynolds_share <= 1
    source: taylor
    remedies:
      - a smaller clearance or a more viscous oil; otherwise a method for turbulent films

refusals:
  - when: bearing_length < 0.124999 * shaft_diameter
    cells: [bearing_length]
    text: The bearing, {bearing_length} long, is shorter than an eighth of its diameter, {shaft_diameter}, where the formulas end. Make it longer.
  - when: greatest_clearance < diametral_clearance
    cells: [greatest_clearance, diametral_clearance]
    text: The greatest clearance, {greatest_clearance}, is below the least, {diametral_clearance}. Swap them.
  - when: <clearance> > 0.01000001 * shaft_diameter
    cells: [<clearance>]
    text: A clearance of {<clearance>} is over a hundredth of the diameter, {shaft_diameter}, which is beyond this method. Check its unit.

notes:
  - when: bearing_length > 1.000001 * shaft_diameter
    warning: true
    cells: [bearing_length]
    text: The bearing is longer than its diameter, where the fits end. The film is then understated, by up to 34 % at twice the diameter, but edge loading grows.
  - when: bearing_length < 0.249999 * shaft_diameter
    warning: true
    cells: [bearing_length]
    text: The bearing is shorter than a quarter of its diameter, where the fits are less certain.
  - when: eccentricity_ratio<loose> > 0.95
    warning: true
    cells: [<clearance>]
    text: The eccentricity ratio is {eccentricity_ratio<loose>}<at>. Above 0.95 the film depends on form errors and deformation, which are not allowed for.
  - when: edge_approach > least_film_thickness
    warning: true
    cells: [bearing_length]
    text: The shaft’s slope brings the journal {edge_approach} nearer to the bearing’s edge, which is more than the film of {least_film_thickness}. The film holds only if the bearing aligns itself; else shorten the bearing or stiffen the shaft.
  - when: not given(allowable_bearing_pressure)
    text: The default of 5 MPa is for white metal, and comes from one program that follows DIN 31652. Confirm it for your lining.
  - when: not given(allowable_film_temperature) and hottest_film >= -20 [degC]
    text: The default of 90 °C comes from one program that follows DIN 31652; Trumpler allows 121 °C. Confirm it for your oil and lining.

sketches:
  journal-on-film:
    caption: A journal on its oil film; the clearance is drawn far too large
    size: [130, 55]
    shapes:
      - {kind: circle, at: [28, 27, 25], fill: hatch}
      - {kind: circle, at: [28, 27, 20], fill: grey}
      - {kind: circle, at: [30.3, 24.7, 15.5], fill: white}
      - {kind: axis, at: [1, 27, 55, 27]}
      - {kind: axis, at: [28, 1.5, 28, 53]}
      - {kind: axis, at: [28, 27, 44, 11]}
      - {kind: arrow, at: [30.3, 24.7, 30.3, 11]}
      - {kind: symbol, at: [24, 15.5], quantity: normal_force}
      - {kind: arc, at: [30.3, 24.7, 11, 30, 150]}
      - {kind: symbol, at: [34, 31], quantity: rotation_speed}
      - {kind: line, at: [41.7, 13.3, 52, 4, 61, 4]}
      - {kind: symbol, at: [57, 7], quantity: least_film_thickness}
      - {kind: box, at: [86, 40, 114, 45], fill: hatch}
      - {kind: box, at: [86, 10, 114, 15], fill: hatch}
      - {kind: box, at: [86, 15, 114, 40], fill: grey}
      - {kind: box, at: [70, 16.5, 126, 36.5], fill: white}
      - {kind: axis, at: [67, 26.5, 129, 26.5]}
      - {kind: dimension, at: [78, 16.5, 78, 36.5]}
      - {kind: symbol, at: [75.5, 30], quantity: shaft_diameter}
      - {kind: line, at: [86, 10, 86, 1.5]}
      - {kind: line, at: [114, 10, 114, 1.5]}
      - {kind: dimension, at: [86, 3, 114, 3]}
      - {kind: symbol, at: [100, 5.5], quantity: bearing_length}

examples:
  - name: The bearing of Shigley’s examples 12-1 to 12-3
    given:
      normal_force: 2224 N
      shaft_diameter: 38.1 mm
      bearing_length: 38.1 mm
      diametral_clearance: 0.0762 mm
      rotation_speed: 1800 rpm
      film_viscosity: 27.58 mPa*s
    expect:
      sommerfeld_number: 1.17883
      eccentricity_ratio: 0.577178
      attitude_angle: 52.6068 deg
      least_film_thickness: 16.1095 µm
      film_friction_coefficient: 0.00698553
      power_loss: 55.7866 W
      oil_flow: 0.140258 l/min
      lift_off_speed: 477.001 rpm
  - name: An illustrative bearing with a range of clearances, cooled by its housing
    given:
      normal_force: 8000 N
      shaft_diameter: 80 mm
      bearing_length: 60 mm
      diametral_clearance: 0.10 mm
      greatest_clearance: 0.16 mm
      rotation_speed: 1000 rpm
      oil_grade: 46
      housing_surface: 0.25 m^2
    expect:
      sommerfeld_number: 1.66415
      eccentricity_ratio: 0.729929
      least_film_thickness: 13.5035 µm
      film_friction_coefficient: 0.00373860
      power_loss: 125.282 W
      oil_flow: 0.481319 l/min
      film_temperature: 65.0563 degC
      lift_off_speed: 474.812 rpm
      sommerfeld_number_loose: 3.95631
      eccentricity_ratio_loose: 0.847944
      least_film_thickness_loose: 12.1645 µm
      film_friction_coefficient_loose: 0.00340668
      power_loss_loose: 114.159 W
      oil_flow_loose: 0.894621 l/min
      film_temperature_loose: 62.8318 degC
      lift_off_speed_loose: 594.513 rpm
    checks: {film_thickness: true, film_temperature: true, bearing_pressure: true, laminar_flow: true}
  - name: That bearing, cooled by its oil
    given:
      normal_force: 8000 N
      shaft_diameter: 80 mm
      bearing_length: 60 mm
      diametral_clearance: 0.10 mm
      rotation_speed: 1000 rpm
      oil_grade: 46
      oil_inlet_temperature: 40 degC
    expect:
      sommerfeld_number: 1.15575
      eccentricity_ratio: 0.664424
      least_film_thickness: 16.7788 µm
      film_friction_coefficient: 0.00483724
      power_loss: 162.097 W
      oil_flow: 0.438124 l/min
      film_temperature: 54.6662 degC
      lift_off_speed: 329.758 rpm
  - name: No load
    given:
      normal_force: 0 N
      shaft_diameter: 80 mm
      bearing_length: 60 mm
      diametral_clearance: 0.10 mm
      rotation_speed: 1000 rpm
      film_viscosity: 20 mPa*s
    expect: {eccentricity_ratio: 0, least_film_thickness: 50.0000 µm, film_friction_coefficient: unbounded}
  - given: {oil_grade: 68, film_temperature: 70 degC}
    expect: {film_kinematic_viscosity: 20.1232 mm^2/s}
