# The method. Its quantities and steps stand in the other files of this folder.
format: 3

method:
  id: whole-shaft
  order: 8
  title: The whole shaft
  purpose: Forces, reactions, moments, deflections and the critical speed of a stepped shaft on two or more supports. The other chosen methods run at its sections, joints and bearings.
  assumptions:
    - Use it for a straight round shaft, solid or hollow, that turns under loads that stand still, so that bending is fully reversed. It is not for a crankshaft or for unbalance.
    - $x$ runs from the left end; $x$, $y$, $z$ are right-handed; an angle runs from +$y$ towards +$z$. Forces and torques are those on the shaft.
    - Deflection is by elementary beam theory, without shear or the stiffening by hubs. A support takes no moment. Masses weigh only where gravity is chosen.
    - "A support with no stiffness given is rigid. That overstates the critical speed: real bearings and housings lower it."
  sketch: whole-shaft
  form_sketch: shaft-signs
  includes: [induced-force]
  asks: [gravity]
  results:
    - shaft_length
    - load_torque
    - load_total_force_x
    - load_total_force_y
    - load_total_force_z
    - support_force_x
    - support_force_y
    - support_force_z
    - support_radial_force
    - force_balance_y
    - force_balance_z
    - moment_balance_y
    - moment_balance_z
    - station_shear_y
    - station_couple_y
    - station_moment_y_left
    - station_moment_y_right
    - station_shear_z
    - station_couple_z
    - station_moment_z_left
    - station_moment_z_right
    - station_moment
    - station_torque
    - station_axial_force
    - station_slope_y
    - station_deflection_y
    - station_slope_z
    - station_deflection_z
    - support_slope
    - load_deflection
    - load_slope
    - critical_speed
  optional:
    - load_level_torque
    - support_life
    - shaft_system_reliability
    - bearing_survival
    - machine_reliability
    - machine_risk
    - section_failure_rank
    - journal_failure_rank
    - bearing_failure_rank
  headline: [critical_speed, machine_reliability]
  allows_for: the steps, bores, overhangs, masses and the supports’ stiffness
  not_assessed: [yielding, notch-fatigue, stiffness, critical-speed, buckling, corrosion]
  chapter:
    - heading: Forces of the parts
      show:
        - shaft_length
        - load_torque
        - {columns: [load_position, load_torque, load_level_torque, load_total_force_x, load_total_force_y, load_total_force_z, load_couple_y, load_couple_z], caption: What the parts put on the shaft}
    - heading: Reactions
      show:
        - {views: [plane-xy, plane-xz, along-x], caption: "The free body, with forces as they act. A double arrow is a torque, by the right-hand rule"}
        - support_force_y
        - support_force_z
        - support_force_x
        - {columns: [support_thrust, support_induced_force, support_opposite_induced_force], caption: Axial forces in the opposed pair}
        - {columns: [support_reaction_position, support_force_x, support_force_y, support_force_z, support_radial_force, support_axial_force], caption: Reactions of the supports}
        - force_balance_y
        - force_balance_z
        - moment_balance_y
        - moment_balance_z
        - {check: weights}
    - heading: Moments, torque and deflection
      text: The moments follow from the forces, and the slopes and deflections by integrating $M$/$EI$ along the shaft.
      show:
        - {figure: diagrams}
        - station_moment
        - station_torque
        - station_axial_force
        - {columns: [support_slope], caption: Slopes at the supports}
        - {columns: [load_deflection, load_slope], caption: Deflections and slopes at the loads}
        - {check: support_slope}
        - {check: load_deflection}
        - {check: load_slope}
    - heading: The most stressed place
      text: "At each end, step, support, load and section, and where its own weight gives the moment a crest, the shaft has the equivalent stress $σ_e$, with $σ_e^2$ = ($M$/$W$ + |$N$|/$A$)² + 0.75·($T$/$W$)²."
      show: [greatest_equivalent_stress, weakest_position, {check: yielding_anywhere}]
    - heading: Critical speed
      text: "By Rayleigh’s quotient: the shaft is loaded in proportion to its masses and a trial shape, and its deflection is the next shape, until that settles."
      show: [critical_speed, {figure: mode}, {check: critical_speed}]
    - heading: Loads at the sections and journals
      show:
        - columns: [section_position, section_diameter, section_outer_diameter, section_bore, section_moment, section_torque, section_axial_stress]
          caption: The sections
        - columns: [journal_diameter, journal_outer_diameter, journal_notch, journal_moment, journal_torque, journal_axial_stress, journal_sliding_speed]
          caption: The journals
    - rows: sections
    - rows: loads
    - rows: supports
    - heading: Damage at this level of the duty
      show: [support_damage_rate, journal_damage_rate]
    - heading: Reliability of the machine
      show:
        - bearing_survival
        - machine_reliability
        - machine_risk
        - {check: machine_reliability}
        - {columns: [section_reliability, section_failure_share, section_failure_rank], caption: What each section adds to the probability of failure}
        - {columns: [support_life, support_basic_life, bearing_survival, bearing_failure_share, bearing_failure_rank], caption: What each rolling bearing adds to the probability of failure}
        - {columns: [journal_reliability, journal_failure_share, journal_failure_rank], caption: What each plain bearing adds to the probability of failure}

variants:
  placed: [{row: support}, {row: load}, {row: section}]

functions:
  is_off_shaft(place): place < -position_tolerance or place > shaft_length + position_tolerance
  supports_that(role): count(support_position where support_role == role)
  supports_in_pair(): count(support_position where is_paired(support_role))

checks:
  yielding_anywhere:
    label: Yielding anywhere along the shaft
    require: least_safety_against_yield >= yield_safety_factor
    optional: true
    covers: [yielding]
    source: derived
    remedies:
      - a thicker shaft at {weakest_position} from the left end, a stronger steel or a lower peak load
  support_slope:
    label: Slope at the supports
    require: support_slope <= support_slope_limit
    optional: true
    covers: [stiffness]
    source: derived
    remedies:
      - all diameters multiplied by at least {support_slope_scale}, or a shorter span or overhang
      - a stiffer shaft or stiffer supports, or a shorter span or overhang
  load_deflection:
    label: Deflection at the loads
    require: load_deflection <= load_deflection_limit
    optional: true
    covers: [stiffness]
    source: derived
    remedies:
      - all diameters multiplied by at least {load_deflection_scale}, or a shorter span or overhang
      - a stiffer shaft or stiffer supports, or a shorter span or overhang
  load_slope:
    label: Slope at the loads
    require: load_slope <= load_slope_limit
    optional: true
    covers: [stiffness]
    source: derived
    remedies:
      - all diameters multiplied by at least {load_slope_scale}, or a shorter span or overhang
      - a stiffer shaft or stiffer supports, or a shorter span or overhang
  critical_speed:
    label: Margin to the critical speed
    require: rotation_speed <= allowable_speed
    optional: true
    covers: [critical-speed]
    source: derived
    remedies:
      - a speed of at most {allowable_speed}, or a stiffer shaft with lighter parts
  weights:
    label: Weights that are left out
    require: neglected_weight <= allowable_neglected_weight
    needed_when: not given(gravity)
    optional: true
    source: derived
    remedies:
      - "a choice of gravity: horizontal, left-end-down or right-end-down to count the weights, or none to leave them out"
  machine_reliability:
    label: Reliability of the whole machine
    require: machine_reliability >= required_machine_reliability
    utilisation: machine_failure_probability / (1 - required_machine_reliability)
    optional: true
    source: derived
    remedies:
      - a stronger part in place of the one that ranks first by its share of the probability of failure, or a shorter service time

refusals:
  - when: is_off_shaft(<row>_position)
    text: “{row}” is at {<row>_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
    cells: [<row>_position]
  - when: segment_bore >= segment_diameter
    text: The bore of “{row}”, {segment_bore}, leaves no wall in a diameter of {segment_diameter}. Correct one of them.
    cells: [segment_bore]

  # Supports
  - when: count(support_position) < 2
    text: The shaft needs at least two supports. Add a row.
    cells: [support_position]
  - when: count(support_position where same_place(support_position, this.support_position)) > 1
    text: “{row}” and another support are at one place. Correct their positions.
    cells: [support_position]
  - when: support_role == "locating" and supports_in_pair() > 0
    text: “{row}” is locating, but an opposed pair already holds the shaft both ways. Make it floating, or give up the pair.
    cells: [support_role]
  - when: is_paired(support_role) and (supports_that("stops-left") != 1 or supports_that("stops-right") != 1)
    text: An opposed pair is one support that stops-left and one that stops-right. Correct the role of “{row}”, or that of its mate.
    cells: [support_role]
  - when: induces_thrust(support_kind) and not is_paired(support_role)
    text: “{row}” takes an axial force one way only, so its role must be stops-left or stops-right. Enter a matched set that locates the shaft as ball or roller, with all its factors.
    cells: [support_role, support_kind]
  - when: support_centre_offset != 0 and not is_paired(support_role)
    text: The offset of “{row}” has a direction only in an opposed pair. Give it the role stops-left or stops-right, or remove the offset.
    cells: [support_centre_offset, support_role]
  - when: support_centre_offset != 0 and is_off_shaft(support_reaction_position)
    text: The pressure centre of “{row}” is at {support_reaction_position}, off the shaft. Correct its offset or its role.
    cells: [support_centre_offset]
  - when: >-
      support_centre_offset != 0
      and count(support_position where support_position != this.support_position and
      sign(support_position - this.support_position) * (support_reaction_position - this.support_reaction_position) <= position_tolerance) > 0
    text: The pressure centre of “{row}”, at {support_reaction_position}, meets or crosses that of another support. Correct the offsets or the roles.
    cells: [support_centre_offset]
  - when: >-
      (largest(abs(load_total_force_x)) > 0 or shaft_weight_x != 0)
      and supports_that("locating") != 1 and supports_in_pair() == 0
    text: An axial force needs exactly one locating support, or an opposed pair. Make one locating and the others floating.
    cells: [support_role]

  # Loads
  - when: takes_balance() and count(load_position where takes_balance()) > 1
    text: “{row}” needs a torque or a power, since only one part may take the balance. Type one of them, or 0 if it carries none.
    cells: [load_torque, load_power]
  - when: given(load_torque) and given(load_power)
    text: “{row}” has both a torque and a power. Keep one of them.
    cells: [load_torque, load_power]
  # A power without a speed has no torque yet, and has a refusal of its own.
  - when: >-
      abs(sum(load_torque)) > 0.01 * largest(abs(load_torque))
      and (given(rotation_speed) or count(load_position where given(load_power)) == 0)
    text: "The torques do not balance: their sum is over 1 % of the largest. Check their signs, and that each part that drives or is driven has its row."
    cells: [load_torque, load_power]
  - when: load_kind == "worm" and load_torque * turning_sign() > 0 or load_kind == "worm-wheel" and load_torque * turning_sign() < 0
    text: At “{row}” the wheel would drive the worm, which is not covered. Power must leave a shaft at a worm, and enter it at a worm wheel. Check the sign, and rotation_sense.
    cells: [load_torque, load_power, load_kind]

  # Sections
  - when: section_notch == "shoulder" and section_outer_diameter - section_diameter <= position_tolerance
    text: “{row}” is a shoulder, but the diameter does not change at {section_position}. Correct its position or its notch.
    cells: [section_position, section_notch]
  - when: section_notch == "groove" and section_diameter <= 0
    text: The groove “{row}” leaves no diameter. Its depth is measured on the radius; correct it.
    cells: [section_depth]
  - when: section_notch == "groove" and section_diameter > 0 and section_bore >= section_diameter
    text: The groove “{row}” cuts through to the bore of {section_bore}. Correct its depth or the bore.
    cells: [section_depth]

notes:
  - when: greatest_nominal_stress > 1.05 * listed_nominal_stress
    warning: true
    cells: [section_position]
    text: The nominal stress is greatest at {most_stressed_position} from the left end, {greatest_nominal_stress}, and no listed section comes within 5 % of it. Fatigue was not checked there; add a section.
  - when: support_kind == "plain" and support_force_x != 0
    warning: true
    cells: [support_role]
    text: The plain bearing “{row}” takes an axial force of {support_force_x}. Its thrust face is not assessed.
  - when: neglected_weight > 0.05 * sum(support_radial_force)
    warning: true
    text: No weight is counted, although the shaft and its parts weigh {neglected_weight}, over 5 % of the radial reactions. Choose gravity; “none” leaves the weights out on purpose.
  - when: induces_thrust(support_kind) and not given(support_centre_offset)
    warning: true
    cells: [support_centre_offset, support_kind]
    text: “{row}” has no offset of its pressure centre, so its reaction acts at its position. Take the offset from the catalogue.
  - when: load_force_x != 0 and is_wheel(load_kind) and not given(load_moment_y) and not given(load_moment_z)
    warning: true
    cells: [load_force_x]
    text: The typed axial force of “{row}” acts on the axis. If it acts at the rim, its couple must be typed too.
  - when: takes_balance() and load_torque != 0
    text: “{row}” takes the balance of the nominal torques, {load_torque}.
  - when: takes_balance() and load_torque == 0
    warning: true
    cells: [load_torque, load_power]
    text: “{row}” has no torque or power, and the other parts leave it no balance, so it carries none. Type 0 if that is meant.
  - when: is_worm_gear(load_kind) or abs(load_cone_angle) > 0
    text: The teeth of “{row}” are not assessed; only their forces on the shaft are.
  - when: machine_part_count > 0
    text: The machine’s reliability, {machine_reliability}, is a lower bound for the parts that entered, as they share one load. It says nothing of teeth, joints, oil films, or any section or bearing that is not ranked here.

may_fail:
  - {by: [pitting, tooth-breakage], when: is_worm_gear(load_kind) or abs(load_cone_angle) > 0}
  - {by: [hub-joint], when: load_torque != 0 and not load_joint == "integral"}

for_each:
  - table: sections
    methods: [fatigue, shaft, yielding, din743, probabilistic]
    supply:
      bending_moment: section_moment
      torque: section_torque
      mean_normal_stress: section_axial_stress
      shaft_diameter: section_diameter
      bore_diameter: section_bore
      outer_diameter: section_outer_diameter
      notch: section_notch
      notch_radius: section_radius
      roughness: section_roughness
      hardening_factor: section_hardening
    defaults: {blank_diameter: largest_diameter}
    forbid: [concentration_factor_bending, concentration_factor_torsion, size_factor_bending, size_factor_torsion, form_factor_bending, form_factor_torsion]
  - table: supports
    kinds: {support_kind: plain}
    methods: [fatigue, friction-pair, tribofatigue, journal, risk, life, dangerous-volume, wear]
    not_assessed: [wear, seizure, bearing-thrust]
    supply:
      normal_force: support_radial_force
      bending_moment: journal_moment
      torque: journal_torque
      mean_normal_stress: journal_axial_stress
      shaft_diameter: journal_diameter
      bore_diameter: support_bore
      outer_diameter: journal_outer_diameter
      bearing_length: support_length
      sliding_speed: journal_sliding_speed
      notch: journal_notch
      notch_radius: journal_notch_radius
      roughness: journal_roughness
      hardening_factor: journal_hardening
    defaults: {blank_diameter: largest_diameter}
    forbid: [concentration_factor_bending, concentration_factor_torsion, size_factor_bending, size_factor_torsion, form_factor_bending, form_factor_torsion]
  - table: supports
    kinds: {support_kind: [ball, roller, angular, tapered, spherical, self-aligning], support_role: [stops-left, stops-right]}
    methods: [induced-force]
    supply:
      bearing_kind: support_kind
      bearing_radial_force: support_radial_force
      external_thrust: support_thrust
      bearing_e: support_e
      bearing_y: support_y
  - table: supports
    kinds: {support_kind: [ball, roller, angular, tapered, spherical, self-aligning]}
    methods: [rolling-bearing]
    not_assessed: [bearing-fatigue, bearing-static]
    supply:
      bearing_kind: support_kind
      bearing_radial_force: support_radial_force
      bearing_axial_force: support_axial_force
      external_thrust: support_thrust
      opposite_induced_force: support_opposite_induced_force
      load_rating: support_rating
      bearing_e: support_e
      bearing_x: support_x
      bearing_y: support_y
    asks: [static_load_rating]

figures:
  diagrams:
    caption: Bending moments, torque and deflection along the shaft, each with its largest value
    layout: stacked
    sketch: whole-shaft
    views: [shaft]
    panels:
      - title: Bending moment in the plane $x$$y$
        x: {label: $x$, unit: mm}
        y: {label: $M_y$, unit: N*m}
        series:
          - {x: diagram_position, y: [diagram_moment_y_left, diagram_moment_y_right], draw: lines, fill: true, peak: true}
      - title: Bending moment in the plane $x$$z$
        x: {label: $x$, unit: mm}
        y: {label: $M_z$, unit: N*m}
        series:
          - {x: diagram_position, y: [diagram_moment_z_left, diagram_moment_z_right], draw: lines, fill: true, peak: true}
      - title: Resultant bending moment
        x: {label: $x$, unit: mm}
        y: {label: $M$, unit: N*m}
        series:
          - {x: diagram_position, y: [diagram_moment_left, diagram_moment_right], draw: lines, fill: true, peak: true}
      - title: Torque
        x: {label: $x$, unit: mm}
        y: {label: $T$, unit: N*m}
        series:
          - {x: diagram_position, y: diagram_torque, draw: steps, fill: true, peak: true}
      - title: Resultant deflection
        x: {label: $x$, unit: mm}
        y: {label: $f$, unit: mm}
        series:
          - {x: diagram_position, y: diagram_deflection, draw: lines, fill: true, peak: true}
  mode:
    caption: The shape of the first mode
    layout: stacked
    panels:
      - x: {label: $x$, unit: mm}
        y: {label: $u_m$}
        series:
          - {x: mode_position, y: mode_shape, draw: lines}
          - label: Supports
            x: mode_position
            y: mode_shape
            where: count(support_position where same_place(support_reaction_position, this.mode_position)) > 0

examples:
  - name: An illustrative shaft with a helical gear and an overhung pulley
    methods: [shaft, yielding, din743, probabilistic, rolling-bearing]
    given:
      segment_length: [40 mm, 55 mm, 30 mm, 70 mm, 40 mm, 65 mm]
      segment_diameter: [35 mm, 42 mm, 50 mm, 42 mm, 35 mm, 30 mm]
      support_position: [20 mm, 215 mm]
      support_kind: [ball, roller]
      support_role: [locating, floating]
      support_rating: [33.2 kN, 56 kN]
      support_e: [0.24, '-']
      support_x: [0.56, '-']
      support_y: [1.8, '-']
      load_position: [70 mm, 270 mm]
      load_kind: [gear, pulley]
      load_torque: [220 N*m, -220 N*m]
      load_diameter: [180 mm, 200 mm]
      load_angle: [0 deg, 120 deg]
      load_helix_angle: [12 deg, '-']
      load_pull_factor: ['-', 2.5]
      load_mass: [6 kg, 5 kg]
      section_position: [70 mm, 95 mm, 195 mm, 215 mm, 235 mm]
      section_notch: [keyway, shoulder, shoulder, press-fit, shoulder]
      section_radius: ['-', 2 mm, 1.5 mm, '-', 1.5 mm]
      roughness: 6.3 µm
      peak_load_factor: 2
      rotation_speed: 960 rpm
      service_time: 10000 h
      shaft_elastic_modulus: 210000 MPa
      steel_group: carbon
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 350 MPa
      torsional_endurance_limit: 210 MPa
      safety_factor: 1.5
      strength_variation: 0.125
      stress_variation: 0.2
      target_reliability: 0.99
    expect:
      load_total_force_x: [-519.583 N, 0 N]
      load_total_force_y: [-909.582 N, -2750.00 N]
      load_total_force_z: [2444.44 N, 4763.14 N]
      support_force_x: [519.583 N, 0 N]
      support_force_y: [140.522 N, 3519.06 N]
      support_force_z: [-474.214 N, -6733.37 N]
      support_slope: [0.000147033 rad, 0.000672516 rad]
      load_deflection: [0.00772859 mm, 0.0610015 mm]
      load_slope: [0.000166522 rad, 0.00139506 rad]
      section_diameter: [42 mm, 42 mm, 35 mm, 35 mm, 30 mm]
      section_moment: [46.2728 N*m, 64.2586 N*m, 260.762 N*m, 302.500 N*m, 192.500 N*m]
      critical_speed: 3.60e4 rpm
    at_rows:
      sections:
        median_safety_factor: [10.6263, 12.1277, 2.54024, 1.75659, 2.24873]
        failure_probability: [3.85069e-13, 1.70291e-13, 2.02696e-05, 0.00542646, 0.000147477]
        safety_against_yield: [7.53435, 7.37157, '2.65600', 2.39932, 1.99436]
        din_fatigue_safety: [9.61249, 9.75222, 2.16936, 1.65228, 1.88731]
        din_yield_safety: [9.03495, 8.92534, 3.38442, 2.87918, '2.45150']
      supports:
        rating_life_hours: [356652 h, 13530.1 h]
    tolerance: 0.002
    checks: {critical_speed: true, shaft: true, bearing_life: true}
  - name: The same shaft on a pair of tapered bearings
    methods: [rolling-bearing]
    given:
      segment_length: [40 mm, 55 mm, 30 mm, 70 mm, 40 mm, 65 mm]
      segment_diameter: [35 mm, 42 mm, 50 mm, 42 mm, 35 mm, 30 mm]
      support_position: [20 mm, 215 mm]
      support_kind: [tapered, tapered]
      support_role: [stops-left, stops-right]
      support_centre_offset: [6 mm, 6 mm]
      support_rating: [54 kN, 54 kN]
      support_e: [0.37, 0.37]
      support_y: [1.6, 1.6]
      load_position: [70 mm, 270 mm]
      load_kind: [gear, pulley]
      load_torque: [220 N*m, -220 N*m]
      load_diameter: [180 mm, 200 mm]
      load_angle: [0 deg, 120 deg]
      load_helix_angle: [12 deg, '-']
      load_pull_factor: ['-', 2.5]
      rotation_speed: 960 rpm
      shaft_elastic_modulus: 210000 MPa
    expect:
      support_radial_force: [270.636 N, 7830.69 N]
      support_force_x: [2966.67 N, -2447.09 N]
      support_life: [53326.9 h, 10836.5 h]
  - name: An illustrative line shaft, partly hollow, on three supports of which one is elastic and stands low
    methods: [shaft, yielding, din743, rolling-bearing]
    given:
      gravity: horizontal
      segment_length: [200 mm, 1800 mm, 300 mm]
      segment_diameter: [55 mm, 70 mm, 60 mm]
      segment_bore: ['-', 40 mm, 40 mm]
      support_position: [150 mm, 1100 mm, 2050 mm]
      support_kind: [spherical, ball, roller]
      support_role: [locating, floating, floating]
      support_rating: [125 kN, 63.7 kN, 108 kN]
      supports.static_load_rating: [127 kN, 45 kN, 102 kN]
      support_e: [0.24, '-', '-']
      support_y: [4.2, '-', '-']
      support_stiffness: ['-', 50000 N/mm, '-']
      support_shift_y: ['-', -0.2 mm, '-']
      load_position: [45 mm, 2230 mm]
      load_kind: [gear, coupling]
      load_power: [45 kW, '-']
      load_diameter: [200 mm, '-']
      load_angle: [90 deg, '-']
      load_helix_angle: [35 deg, '-']
      load_cone_angle: [-60 deg, '-']
      load_mass: [9 kg, 120 kg]
      load_force_x: ['-', 900 N]
      load_moment_z: ['-', 60 N*m]
      section_position: [150 mm, 1100 mm, 2000 mm]
      section_notch: [press-fit, press-fit, shoulder]
      section_radius: ['-', '-', 2 mm]
      roughness: 6.3 µm
      peak_load_factor: 2
      rotation_speed: 980 rpm
      service_time: 20000 h
      shaft_elastic_modulus: 210000 MPa
      steel_group: carbon
      ultimate_strength: 700 MPa
      yield_strength: 490 MPa
      endurance_limit: 350 MPa
      torsional_endurance_limit: 210 MPa
      safety_factor: 1.5
    expect:
      support_force_x: [2322.45 N, 0 N, 0 N]
      support_force_y: [5372.88 N, -1034.49 N, 1743.55 N]
      support_force_z: [-1496.64 N, -223.381 N, 35.1966 N]
      support_slope: [0.000458379 rad, 0.000125998 rad, 0.000157591 rad]
      support_life: [28411.1 h, 3.70825e6 h, 1.59819e7 h]
      load_deflection: [0.0700229 mm, 0.0159204 mm]
      section_moment: [493.619 N*m, 269.771 N*m, 128.940 N*m]
      critical_speed: 3.27e3 rpm
    at_rows:
      sections:
        median_safety_factor: [3.95467, 12.1128, 12.9248]
        safety_against_yield: [4.88637, 12.2139, 8.06519]
        din_fatigue_safety: [3.60415, 10.8196, 10.1206]
        din_yield_safety: [5.83112, 12.5911, 8.20979]
      supports:
        bearing_static_safety: [5.30751, 21.2598, 29.2448]
    tolerance: 0.002
    checks: {critical_speed: true, yielding_anywhere: true, bearing_life: true}
