# The method, its checks and its examples. The steps stand in the other gear-*.yaml files.
format: 3

variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}

method:
  id: gear-pair
  order: 140
  title: Gear pair
  purpose: Pitting and tooth breakage of an external spur or helical pair of steel gears, after ISO 6336:2019, and whether their teeth can be cut and can mesh. It does not serve for internal, double-helical, planetary, bevel or worm gears, nor for nitrided steel, cast iron or plastics.
  assumptions:
    - Both gears are solid and cut by one rack. They run in mineral oil under one steady load.
    - Endurance limits that are not typed are those of steels of quality MQ. Confirm them against the heat treatment.
    - 'Not assessed: scuffing, micropitting, wear, flank fracture and case depth, static overload, load spectra, backlash, thin rims and webs, and the deflection of bearings and housing.'
  sketch: meshing-gears
  results:
    - gear_ratio
    - <gear>_reference_diameter
    - <gear>_base_diameter
    - working_pressure_angle
    - wheel_shift
    - centre_distance
    - <gear>_working_diameter
    - <gear>_tip_diameter
    - <gear>_root_diameter
    - transverse_contact_ratio
    - total_contact_ratio
    - <gear>_undercut_threshold
    - <gear>_involute_reserve
    - <gear>_tip_thickness
    - least_clearance
    - wheel_torque
    - wheel_speed
    - mesh_force
    - mesh_line_load
    - mesh_speed
    - <gear>_cycles
    - <gear>_contact_limit
    - <gear>_root_limit
    - dynamic_factor
    - face_load_factor
    - root_face_load_factor
    - transverse_load_factor
    - root_transverse_load_factor
    - <gear>_contact_stress
    - <gear>_pitting_strength
    - <gear>_pitting_safety
    - <gear>_root_stress
    - <gear>_root_strength
    - <gear>_root_safety
  chapter:
    - heading: Geometry
      show:
        - gear_ratio
        - working_pressure_angle
        - wheel_shift
        - centre_distance
        - pinion_working_diameter
        - wheel_working_diameter
        - total_contact_ratio
        - {check: contact_ratio}
        - {check: pinion_undercut}
        - {check: wheel_undercut}
        - {check: pinion_pointed_tip}
        - {check: wheel_pointed_tip}
        - {check: pinion_interference}
        - {check: wheel_interference}
        - {check: tip_clearance}
    - heading: Load
      show: [wheel_torque, wheel_speed, mesh_line_load, mesh_speed, pinion_cycles, wheel_cycles]
    - heading: Load factors
      show: [dynamic_factor, subcritical_ratio, face_load_factor, root_face_load_factor, transverse_load_factor, root_transverse_load_factor]
    - heading: Pitting
      show: [pinion_contact_stress, wheel_contact_stress, {check: pinion_pitting}, {check: wheel_pitting}]
    - heading: Tooth root
      show:
        - pinion_root_stress
        - wheel_root_stress
        - {check: pinion_fillet}
        - {check: wheel_fillet}
        - {check: pinion_tooth_root}
        - {check: wheel_tooth_root}
    - heading: Allowable torques
      show: [pinion_pitting_torque, wheel_pitting_torque, pinion_root_torque, wheel_root_torque]
  headline: [<gear>_pitting_safety, <gear>_root_safety]
  not_assessed: [pitting, tooth-breakage, scuffing, flank-fracture, tooth-overload]

failure_modes:
  pitting: pitting of teeth
  tooth-breakage: fatigue breakage of teeth
  scuffing: scuffing, micropitting and wear of teeth
  flank-fracture: fracture of teeth under their hardened case
  tooth-overload: static overload of teeth

quantities:
  pitting_safety_factor:
    label: Required safety factor against pitting
    symbol: S_{Hmin}
    help: ISO 6336 sets none; the default is a customary one.
    group: requirements
    above: 0
    usual: [1, 2]
    default: 1
  root_safety_factor:
    label: Required safety factor against tooth breakage
    symbol: S_{Fmin}
    help: ISO 6336 sets none; the default is a customary one.
    group: requirements
    above: 0
    usual: [1, 4]
    default: 1.4
  least_contact_ratio:
    label: Required transverse contact ratio
    rare: true
    symbol: "[ε_α]"
    help: For smooth running.
    group: requirements
    above: 0
    usual: [1, 2]
    default: 1.2
  least_tip_thickness:
    label: Required tip thickness in modules
    rare: true
    symbol: "[s_a^{*}]"
    help: A thinner tip hardens right through, and chips.
    group: requirements
    above: 0
    usual: [0.1, 0.8]
    default: 0.2

  required_tip_thickness:
    label: Required tip thickness
    symbol: "[s_a]"
    unit: mm
    above: 0
    step: {formula: least_tip_thickness * normal_module, source: derived}
  <gear>_least_shift:
    label: Least generating shift of the <gear>
    symbol: "[x_{E<i>}]"
    round: up
    step:
      text: With a margin that lets the customary 17 teeth pass, the <gear> needs the shift
      formula: <gear>_undercut_threshold - 0.01
      source: derived
      print: annex
  <gear>_notch_range:
    label: Notch parameter of the <gear> against its range
    symbol: k_{q<i>}
    step:
      text: The stress correction factor holds for notch parameters from 1 to 8. Against the nearer end, the <gear> has
      formula: max(1 / <gear>_notch_parameter, <gear>_notch_parameter / 8)
      source: iso-6336
      print: annex
  <gear>_pitting_torque:
    label: Torque that the flanks of the <gear> allow
    symbol: "[T_{H<i>}]"
    unit: N*m
    round: down
    step:
      text: With the same load factors, the flanks of the <gear> allow a torque on the pinion of
      formula: pinion_torque * (<gear>_pitting_safety / pitting_safety_factor)^2
      source: derived
  <gear>_root_torque:
    label: Torque that the roots of the <gear> allow
    symbol: "[T_{F<i>}]"
    unit: N*m
    round: down
    step:
      text: With the same load factors, the roots of the <gear> allow a torque on the pinion of
      formula: pinion_torque * <gear>_root_safety / root_safety_factor
      source: derived

checks:
  <gear>_pitting:
    label: Pitting of the <gear>
    require: <gear>_pitting_safety >= pitting_safety_factor
    source: iso-6336
    covers: [pitting]
    remedies:
      - larger gears, harder flanks or less misalignment; or a torque on the pinion below {<gear>_pitting_torque}, and lower still as the load factors rise
  <gear>_tooth_root:
    label: Tooth root of the <gear>
    require: <gear>_root_safety >= root_safety_factor
    source: iso-6336
    covers: [tooth-breakage]
    remedies:
      - a larger module, a stronger steel or less misalignment; or a torque on the pinion below {<gear>_root_torque}, and lower still as the load factors rise
  contact_ratio:
    label: Contact ratio
    require: transverse_contact_ratio >= least_contact_ratio
    source: derived
    remedies:
      - more and smaller teeth, or a smaller sum of the shifts
  <gear>_undercut:
    label: Undercut of the <gear>
    require: <gear>_generating_shift >= <gear>_least_shift
    # The fewest teeth that this shift allows, over the gear's teeth.
    utilisation: >-
      max(0, 1 - (<gear>_generating_shift - <gear>_least_shift) * 2 * cos(helix_angle) / (<gear>_teeth * sin(transverse_pressure_angle)^2))
    source: derived
    remedies:
      - a generating shift of the <gear> of at least {<gear>_least_shift}, or more teeth
  <gear>_pointed_tip:
    label: Tip thickness of the <gear>
    require: <gear>_tip_thickness >= required_tip_thickness
    source: derived
    remedies:
      - a smaller shift or tip diameter of the <gear>, or more teeth
  <gear>_interference:
    label: Interference at the root of the <gear>
    require: <gear>_involute_reserve >= 0
    source: derived
    remedies:
      - a smaller tip diameter of the other gear, or a rack with a deeper root or a smaller radius
  tip_clearance:
    label: Tip clearance
    # No clearance at all must fail, which `>= 0` would let pass.
    require: least_clearance >= 0.001 [mm]
    source: derived
    remedies:
      - smaller tip diameters, or a rack with a deeper root
  <gear>_fillet:
    label: Fillet of the <gear>
    require: <gear>_notch_range <= 1
    source: iso-6336
    remedies:
      - another root radius of the rack, or another shift of the <gear>

notes:
  - when: >-
      not (given(mesh_slope) or given(elastic_misalignment) or given(mesh_misalignment) or given(run_in_misalignment) or given(face_load_factor))
    warning: true
    cells: [mesh_slope]
    text: The shafts are taken as parallel under load, which overstates the safety of a gear that is overhung or off the middle of its span. Type mesh_slope, or 0 to confirm it.
  - when: >-
      sin(working_pressure_angle) * cos(base_helix_angle) < sin(15 [deg]) - 1e-9
      or sin(working_pressure_angle) * cos(base_helix_angle) > sin(25 [deg]) + 1e-9
    warning: true
    cells: [pressure_angle, pinion_shift, wheel_shift, centre_distance]
    text: In the normal section the working pressure angle is outside 15° to 25°, the range in which the method was validated.
  - when: helix_angle > 25 [deg]
    warning: true
    cells: [helix_angle]
    text: The helix angle, {helix_angle}, is above 25°. Confirm the results by experience.
  - when: mesh_line_load < 100 [N/mm]
    warning: true
    cells: [pinion_torque, face_width]
    text: The line load, {mesh_line_load}, is below 100 N/mm. So lightly loaded teeth may rattle, and their load factors are less certain.
  - when: dynamic_factor >= 2
    warning: true
    cells: [dynamic_factor, accuracy_grade]
    text: The dynamic factor is {dynamic_factor}. From 2 on the flanks may part, and the method no longer holds; take more accurate gears.
  - when: given(dynamic_factor) and resonance_ratio > subcritical_ratio
    warning: true
    cells: [dynamic_factor]
    text: The mesh runs at {resonance_ratio} of its resonance, above the subcritical range. The results rest on the typed dynamic factor alone.
  - when: mesh_speed < 1 [m/s]
    warning: true
    cells: [pinion_speed]
    text: The teeth move at {mesh_speed}. Below 1 m/s wear may govern, which is not assessed.
  - when: <gear>_cycles > 1e10
    warning: true
    cells: [service_time, <gear>_cycles]
    text: The <gear> makes {<gear>_cycles} cycles. The life factors end at 10¹⁰, and are held there.

sketches:
  meshing-gears:
    caption: A pinion and a wheel, with their pitch circles and the line of action
    size: [100, 60]
    shapes:
      - {kind: circle, at: [24, 35, 13]}
      - {kind: circle, at: [60, 35, 23]}
      - {kind: circle, at: [24, 35, 3], fill: hatch}
      - {kind: circle, at: [60, 35, 5], fill: hatch}
      - {kind: axis, at: [8, 35, 86, 35]}
      - {kind: line, at: [32, 21.3, 43, 51.5]}
      - {kind: line, at: [24, 32, 24, 3]}
      - {kind: line, at: [60, 30, 60, 3]}
      - {kind: dimension, at: [24, 5, 60, 5]}
      - {kind: symbol, at: [42, 7.8], quantity: centre_distance}
      - {kind: arc, at: [24, 35, 17, 170, 90]}
      - {kind: symbol, at: [7, 49], quantity: pinion_torque}
      - {kind: symbol, at: [24, 42.5], quantity: pinion_teeth}
      - {kind: symbol, at: [62, 47], quantity: wheel_teeth}

examples:
  - name: ISO/TR 6336-30, example 1
    given:
      pinion_teeth: 17
      wheel_teeth: 103
      normal_module: 8 mm
      helix_angle: 15.8 deg
      face_width: 100 mm
      centre_distance: 500 mm
      pinion_shift: 0.14522
      pinion_generating_shift: 0.11779
      wheel_generating_shift: -0.02748
      pinion_tip_diameter: 159.66 mm
      wheel_tip_diameter: 872.35 mm
      rack_dedendum: 1.4
      rack_root_radius: 0.39
      pinion_torque: 9000 N*m
      pinion_speed: 360 rpm
      service_time: 50000 h
      application_factor: 1
      accuracy_grade: 5
      tip_relief: 70 µm
      flank_correction_factor: 1
      flank_roughness: 6 µm
      root_roughness: 18 µm
      oil_viscosity_40: 320 mm^2/s
      mesh_slope: 0 rad
      pinion_steel: case-hardened-core-30
      wheel_steel: case-hardened-core-30
    expect:
      wheel_shift: 2.09365e-6
      working_pressure_angle: 21.0661 deg
      transverse_contact_ratio: 1.54909
      overlap_ratio: 1.08337
      pinion_undercut_threshold: 0.0376482
      wheel_undercut_threshold: -5.55609
      pinion_tip_thickness: 4.88716 mm
      wheel_tip_thickness: 6.33350 mm
      pinion_involute_reserve: 5.10606 mm
      wheel_involute_reserve: 9.94728 mm
      mesh_force: 127352 N
      mesh_speed: 2.66420 m/s
      base_pitch_deviation: 8.41790 µm
      profile_deviation: 9.5 µm
      pinion_helix_deviation: 8 µm
      wheel_helix_deviation: 9 µm
      single_stiffness: 12.3710 N/(mm*µm)
      mesh_stiffness: 17.4656 N/(mm*µm)
      mesh_mass: 0.0666873 kg/mm
      resonance_ratio: 0.0396013
      dynamic_factor: 1.00292
      elastic_misalignment: 14.7052 µm
      manufacturing_misalignment: 12.0416 µm
      mesh_misalignment: 31.5995 µm
      run_in_misalignment: 26.8595 µm
      face_load_factor: 1.15610
      root_face_load_factor: 1.12529
      transverse_load_factor: 1
      root_transverse_load_factor: 1
      zone_factor: 2.39533
      elasticity_factor: 189.812 MPa^0.5
      contact_ratio_factor: 0.803455
      helix_factor: 1.01944
      pinion_single_contact_factor: 1
      wheel_single_contact_factor: 1
      nominal_contact_stress: 1206.58 MPa
      pinion_contact_stress: 1299.23 MPa
      wheel_contact_stress: 1299.23 MPa
      lubricant_factor: 1.04739
      velocity_factor: 0.969114
      flank_roughness_factor: 0.965988
      pinion_pitting_life_factor: 0.910054
      wheel_pitting_life_factor: 0.961759
      pinion_pitting_strength: 1338.48 MPa
      wheel_pitting_strength: 1414.53 MPa
      pinion_pitting_safety: 1.03021
      wheel_pitting_safety: 1.08874
      pinion_fillet_angle: 45.0735 deg
      wheel_fillet_angle: 56.8426 deg
      pinion_force_angle: 18.8870 deg
      wheel_force_angle: 20.0902 deg
      pinion_root_chord: 16.0463 mm
      wheel_root_chord: 18.7833 mm
      pinion_fillet_radius: 4.72848 mm
      wheel_fillet_radius: 3.98648 mm
      pinion_bending_arm: 8.64845 mm
      wheel_bending_arm: 10.1064 mm
      load_sharing_factor: 0.776711
      pinion_tooth_form_factor: 1.26086
      wheel_tooth_form_factor: 1.06734
      pinion_stress_correction_factor: 1.78839
      wheel_stress_correction_factor: 2.04598
      root_helix_factor: 0.974689
      pinion_nominal_root_stress: 349.875 MPa
      wheel_nominal_root_stress: 338.835 MPa
      pinion_root_stress: 394.859 MPa
      wheel_root_stress: 382.399 MPa
      pinion_notch_sensitivity_factor: 0.991833
      wheel_notch_sensitivity_factor: 0.998624
      root_roughness_factor: 0.963881
      pinion_root_size_factor: 0.97
      wheel_root_size_factor: 0.97
      pinion_root_life_factor: 0.888760
      wheel_root_life_factor: 0.921424
      pinion_root_strength: 824.173 MPa
      wheel_root_strength: 860.313 MPa
      pinion_root_safety: 2.08726
      wheel_root_safety: 2.24978
    checks:
      pinion_pitting: true
      wheel_pitting: true
      pinion_tooth_root: true
      wheel_tooth_root: true
      contact_ratio: true
      pinion_undercut: true
      pinion_pointed_tip: true
      pinion_interference: true
      tip_clearance: true
      pinion_fillet: true
  - name: An illustrative spur pair, whose soft wheel pits
    given:
      pinion_teeth: 20
      wheel_teeth: 61
      normal_module: 3 mm
      face_width: 40 mm
      centre_distance: 123 mm
      pinion_shift: 0.35
      pinion_torque: 100 N*m
      pinion_speed: 960 rpm
      service_time: 2000 h
      application_factor: 1.25
      accuracy_grade: 7
      flank_roughness: 4 µm
      root_roughness: 16 µm
      oil_viscosity_40: 220 mm^2/s
      mesh_slope: 0.0001 rad
      pinion_steel: case-hardened
      wheel_steel: alloy
      wheel_hardness: 320
      wheel_yield_strength: 800 MPa
    expect:
      mesh_force: 3333.33 N
      mesh_speed: 3.01593 m/s
      base_pitch_deviation: 12.2160 µm
      profile_deviation: 13 µm
      pinion_helix_deviation: 13 µm
      wheel_helix_deviation: 14 µm
      single_stiffness: 14.2707 N/(mm*µm)
      mesh_stiffness: 19.8857 N/(mm*µm)
      mesh_mass: 0.0122200 kg/mm
      resonance_ratio: 0.0498420
      dynamic_factor: 1.06047
      elastic_misalignment: 6.43154 µm
      manufacturing_misalignment: 19.1050 µm
      mesh_misalignment: 27.6589 µm
      run_in_misalignment: 20.0050 µm
      face_load_factor: 2.47429
      root_face_load_factor: 2.13428
      transverse_load_factor: 1
      root_transverse_load_factor: 1
      zone_factor: 2.37731
      elasticity_factor: 189.812 MPa^0.5
      contact_ratio_factor: 0.908365
      helix_factor: 1
      pinion_single_contact_factor: 1.03897
      wheel_single_contact_factor: 1
      nominal_contact_stress: 556.648 MPa
      pinion_contact_stress: 1047.40 MPa
      wheel_contact_stress: 1008.12 MPa
      lubricant_factor: 1.03777
      velocity_factor: 0.938812
      flank_roughness_factor: 0.950060
      pinion_pitting_life_factor: 0.974723
      wheel_pitting_life_factor: 1.02144
      pinion_pitting_strength: 1353.33 MPa
      wheel_pitting_strength: 752.525 MPa
      pinion_pitting_safety: 1.29209
      wheel_pitting_safety: 0.746467
      pinion_fillet_angle: 48.0536 deg
      wheel_fillet_angle: 55.2789 deg
      pinion_force_angle: 23.0420 deg
      wheel_force_angle: 21.2992 deg
      pinion_root_chord: 6.40301 mm
      wheel_root_chord: 6.72302 mm
      pinion_fillet_radius: 1.38330 mm
      wheel_fillet_radius: 1.38201 mm
      pinion_bending_arm: 3.02155 mm
      wheel_bending_arm: 3.50302 mm
      load_sharing_factor: 1
      pinion_tooth_form_factor: 1.29909
      wheel_tooth_form_factor: 1.38317
      pinion_stress_correction_factor: 2.12670
      wheel_stress_correction_factor: 2.09652
      root_helix_factor: 1
      pinion_nominal_root_stress: 76.7437 MPa
      wheel_nominal_root_stress: 80.5511 MPa
      pinion_root_stress: 217.121 MPa
      wheel_root_stress: 227.893 MPa
      pinion_notch_sensitivity_factor: 0.998221
      wheel_notch_sensitivity_factor: 0.999086
      root_roughness_factor: 0.971736
      pinion_root_size_factor: 1
      wheel_root_size_factor: 1
      pinion_root_life_factor: 0.929518
      wheel_root_life_factor: 0.950519
      pinion_root_strength: 766.393 MPa
      wheel_root_strength: 596.135 MPa
      pinion_root_safety: 3.52980
      wheel_root_safety: 2.61586
    checks: {pinion_pitting: true, wheel_pitting: false, pinion_tooth_root: true, wheel_tooth_root: true}
  - name: That pair with helical teeth, a short life, and the wheel as an idler
    given:
      pinion_teeth: 20
      wheel_teeth: 61
      normal_module: 3 mm
      helix_angle: 8 deg
      face_width: 40 mm
      pinion_shift: 0.35
      pinion_torque: 80 N*m
      pinion_speed: 960 rpm
      service_time: 20 h
      application_factor: 1.25
      accuracy_grade: 7
      flank_roughness: 4 µm
      root_roughness: 16 µm
      oil_grade: 220
      mesh_slope: 0.0001 rad
      pinion_steel: case-hardened
      wheel_steel: alloy
      wheel_hardness: 320
      wheel_yield_strength: 800 MPa
      idler: wheel
    expect:
      centre_distance: 123.714 mm
      pinion_pitting_safety: 1.82891
      wheel_pitting_safety: 1.07886
      pinion_root_safety: 4.63946
      wheel_root_safety: 2.91250
