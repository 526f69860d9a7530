# The method. Its quantities and steps stand in the other whole-shaft-*.yaml files.
format: 3

method:
  id: whole-shaft
  order: 8
  title: The whole shaft
  purpose: Forces, reactions, moments, deflections and the critical speed of a stepped shaft on two supports. The other chosen methods run at its sections and bearings.
  assumptions:
    - The shaft is solid and round, and turns on two rigid supports under loads that stand still, so bending is fully reversed.
    - $x$ runs from the left end; $x$, $y$, $z$ are right-handed; an angle runs from +$y$ towards +$z$. Forces and torques are those on the shaft.
    - Deflection is by elementary beam theory, without shear or the stiffening by hubs. Masses count for the critical speed only, not as weights.
    - "Rigid supports overstate the critical speed: real bearings and housings lower it."
  sketch: whole-shaft
  form_sketch: shaft-signs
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
  optional: [shaft_system_reliability]
  headline: [critical_speed, shaft_system_reliability]
  allows_for: the steps, overhangs and masses; rigid supports
  not_assessed: [yielding, notch-fatigue, stiffness, critical-speed, buckling, hub-joint, corrosion]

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
  load_deflection:
    label: Deflection at the loads
    require: load_deflection <= load_deflection_limit
    optional: true
    covers: [stiffness]
    source: derived
    remedies:
      - all diameters multiplied by at least {load_deflection_scale}, or a shorter span or overhang
  load_slope:
    label: Slope at the loads
    require: load_slope <= load_slope_limit
    optional: true
    covers: [stiffness]
    source: derived
    remedies:
      - all diameters multiplied by at least {load_slope_scale}, or a shorter span or overhang
  critical_speed:
    label: Margin to the critical speed
    require: rotation_speed <= allowable_speed
    optional: true
    covers: [critical-speed]
    source: derived
    remedies:
      - a speed of at most {allowable_speed}, or a stiffer shaft with lighter parts

refusals:
  - when: support_position < -position_tolerance or support_position > shaft_length + position_tolerance
    text: “{row}” is at {support_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
    cells: [support_position]
  - when: load_position < -position_tolerance or load_position > shaft_length + position_tolerance
    text: “{row}” is at {load_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
    cells: [load_position]
  - when: section_position < -position_tolerance or section_position > shaft_length + position_tolerance
    text: “{row}” is at {section_position}, off the shaft, which runs from 0 to {shaft_length}. Correct its position or the segments.
    cells: [section_position]
  - when: count(support_position) != 2
    text: The shaft must have exactly two supports. Add or remove a row.
    cells: [support_position]
  - when: count(support_position) == 2 and largest(support_position) - smallest(support_position) <= position_tolerance
    text: Both supports are at one place. Correct their positions.
    cells: [support_position]
  - when: load_kind != "force" and not given(load_torque) and not given(load_power)
    text: “{row}” needs a torque or a power. Type one of them, or 0 if it carries none.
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
  - when: largest(abs(load_total_force_x)) > 0 and count(support_position where support_role == "locating") != 1
    text: An axial force needs exactly one locating support. Make one locating and the other floating.
    cells: [support_role]
  - when: section_notch == "shoulder" and section_outer_diameter - section_diameter <= position_tolerance
    text: “{row}” is a shoulder, but the diameter does not change at {section_position}. Correct its position or its notch.
    cells: [section_position, section_notch]
  - when: section_notch == "groove" and section_diameter <= 0
    text: The groove “{row}” leaves no diameter. Its depth is measured on the radius; correct it.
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
  - text: The bearing “{row}” enters the system’s reliability with {journal_reliability}.
  - text: The product {shaft_system_reliability} is a lower bound for these parts alone, as they share one load. It says nothing of rolling bearings, or of sections that are not listed.

for_each:
  - table: sections
    methods: [fatigue, shaft, yielding, din743, probabilistic]
    supply:
      bending_moment: section_moment
      torque: section_torque
      mean_normal_stress: section_axial_stress
      shaft_diameter: section_diameter
      outer_diameter: section_outer_diameter
      notch: section_notch
      notch_radius: section_radius
      roughness: section_roughness
      hardening_factor: section_hardening
    defaults: {blank_diameter: largest_diameter}
    forbid: [concentration_factor_bending, concentration_factor_torsion, size_factor_bending, size_factor_torsion, form_factor_bending, form_factor_torsion]
  - table: supports
    kinds: {support_kind: plain}
    methods: [friction-pair, tribofatigue, journal, risk, life, dangerous-volume, wear]
    not_assessed: [wear, seizure, bearing-thrust]
    supply:
      normal_force: support_radial_force
      bending_moment: journal_moment
      torque: journal_torque
      mean_normal_stress: journal_axial_stress
      shaft_diameter: journal_diameter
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
    kinds: {support_kind: [ball, roller]}
    methods: [rolling-bearing]
    not_assessed: [bearing-fatigue, bearing-static, bearing-pairs]
    supply:
      bearing_kind: support_kind
      bearing_radial_force: support_radial_force
      bearing_axial_force: support_axial_force
      load_rating: support_rating
      bearing_e: support_e
      bearing_x: support_x
      bearing_y: support_y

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
