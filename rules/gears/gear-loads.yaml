# The load on the teeth of a gear pair, and the factors by which their errors and the speed raise it.
format: 3

variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}

sources:
  iso-1328:
    citation: After ISO 1328-1:2013, on the tolerances of gear flanks, as one open program gives it. No conformance is claimed.

functions:
  rounded_to(value, step): step * floor(value / step + 0.5)
  # What running in takes from a deviation: the mean of both gears.
  running_in(deviation): >-
    (pinion_running_in_share * min(deviation, pinion_running_in_reach) + wheel_running_in_share * min(deviation, wheel_running_in_reach)) / 2

quantities:
  pinion_torque:
    label: Torque on the pinion
    symbol: T_1
    unit: N*m
    help: Nominal, without a sign.
    group: loads
    above: 0
  pinion_speed:
    label: Speed of the pinion
    symbol: n_1
    unit: rpm
    help: Each turn loads each tooth once.
    group: service
    above: 0
    usual: [0.01, 100000]
  application_factor:
    label: Application factor
    symbol: K_A
    help: From 1, where both machines run uniformly, to 2.25 and more with heavy shocks.
    group: loads
    at_least: 1
    usual: [1, 3]
  accuracy_grade:
    label: Accuracy grade
    symbol: A_Q
    help: Of the coarser gear, by ISO 1328-1:2013.
    group: teeth
    at_least: 1
    at_most: 11
  mesh_slope:
    label: Slope between the shafts at the mesh
    symbol: γ_m
    unit: rad
    help: The difference of the shafts’ slopes in the plane of action, under the nominal torque, without a sign.
    group: teeth
    at_least: 0
    usual: [0, 0.005]
    default: 0 [rad]
  tip_relief:
    label: Tip relief
    rare: true
    symbol: C_a
    unit: µm
    help: It counts only at accuracy grade 5 and finer. If left empty, what running in gives.
    group: teeth
    at_least: 0
    usual: [0, 300]
    needed_when: accuracy_grade <= 5
    input: true
    step:
      text: Running in relieves the tips by
      formula: (((pinion_contact_limit / 97 [MPa] - 18.45)^2 + (wheel_contact_limit / 97 [MPa] - 18.45)^2) / 36 + 1.5) * 1 [µm]
      rough: true
      source: iso-6336
      print: annex

  wheel_torque:
    label: Torque on the wheel, without losses
    symbol: T_2
    unit: N*m
    above: 0
    step: {formula: pinion_torque * gear_ratio, source: derived}
  wheel_speed:
    label: Speed of the wheel
    symbol: n_2
    unit: rpm
    above: 0
    step: {formula: pinion_speed / gear_ratio, source: derived}
  <gear>_cycles:
    label: Load cycles of the <gear>
    symbol: N_{L<i>}
    above: 0
    step: {formula: <gear>_speed * service_time, source: derived}
  mesh_force:
    label: Tangential force at the reference circle
    symbol: F_{t0}
    unit: N
    above: 0
    step: {formula: 2 * pinion_torque / pinion_reference_diameter, source: iso-6336}
  mesh_line_load:
    label: Line load on the teeth
    symbol: w
    unit: N/mm
    above: 0
    step: {formula: application_factor * mesh_force / face_width, source: iso-6336}
  mesh_speed:
    label: Speed at the reference circle
    symbol: v_t
    unit: m/s
    above: 0
    step: {formula: pi * pinion_reference_diameter * pinion_speed, source: derived}

  # The errors of the teeth, as made and after running in
  grade_multiplier:
    label: Tolerances over those of grade 5
    symbol: k_{AQ}
    above: 0
    step:
      text: Each grade multiplies the tolerances of grade 5 by √2, and so this one by
      formula: 2^((accuracy_grade - 5) / 2)
      source: iso-1328
      refusals:
        - when: floor(accuracy_grade) != ceil(accuracy_grade)
          cells: [accuracy_grade]
          text: The accuracy grade, {accuracy_grade}, is not whole. Type that of the coarser gear.
      print: annex
  pitch_tolerance:
    label: Single pitch tolerance, unrounded
    symbol: f_{pT}
    unit: µm
    above: 0
    step:
      formula: grade_multiplier * (0.001 * wheel_reference_diameter / 1 [mm] + 0.4 * normal_module / 1 [mm] + 5) * 1 [µm]
      source: iso-1328
      print: annex
  base_pitch_deviation:
    label: Base pitch deviation
    symbol: f_{pb}
    unit: µm
    above: 0
    step:
      text: Rounded, and taken along the line of action, it gives the base pitch deviation
      formula: rounded_to(pitch_tolerance, 0.5 [µm]) * cos(transverse_pressure_angle)
      source: iso-1328
      special:
        - when: pitch_tolerance < 5 [µm]
          formula: rounded_to(pitch_tolerance, 0.1 [µm]) * cos(transverse_pressure_angle)
          text: Rounded, and taken along the line of action, it gives the base pitch deviation
        - when: pitch_tolerance > 10 [µm]
          formula: rounded_to(pitch_tolerance, 1 [µm]) * cos(transverse_pressure_angle)
          text: Rounded, and taken along the line of action, it gives the base pitch deviation
      print: annex
  profile_tolerance:
    label: Profile form tolerance, unrounded
    symbol: f_{fT}
    unit: µm
    above: 0
    step:
      formula: grade_multiplier * (0.55 * normal_module / 1 [mm] + 5) * 1 [µm]
      source: iso-1328
      print: annex
  profile_deviation:
    label: Profile form deviation
    symbol: f_{fα}
    unit: µm
    above: 0
    step:
      text: Rounded, it is the profile form deviation
      formula: rounded_to(profile_tolerance, 0.5 [µm])
      source: iso-1328
      special:
        - when: profile_tolerance < 5 [µm]
          formula: rounded_to(profile_tolerance, 0.1 [µm])
          text: Rounded, it is the profile form deviation
        - when: profile_tolerance > 10 [µm]
          formula: rounded_to(profile_tolerance, 1 [µm])
          text: Rounded, it is the profile form deviation
      print: annex
  <gear>_helix_tolerance:
    label: Helix slope tolerance of the <gear>, unrounded
    symbol: f_{HβT<i>}
    unit: µm
    above: 0
    step:
      formula: grade_multiplier * (0.05 * sqrt(<gear>_reference_diameter / 1 [mm]) + 0.35 * sqrt(face_width / 1 [mm]) + 4) * 1 [µm]
      source: iso-1328
      print: annex
  <gear>_helix_deviation:
    label: Helix slope deviation of the <gear>
    symbol: f_{Hβ<i>}
    unit: µm
    above: 0
    step:
      text: Rounded, it is the helix slope deviation of the <gear>
      formula: rounded_to(<gear>_helix_tolerance, 0.5 [µm])
      source: iso-1328
      special:
        - when: <gear>_helix_tolerance < 5 [µm]
          formula: rounded_to(<gear>_helix_tolerance, 0.1 [µm])
          text: Rounded, it is the helix slope deviation of the <gear>
        - when: <gear>_helix_tolerance > 10 [µm]
          formula: rounded_to(<gear>_helix_tolerance, 1 [µm])
          text: Rounded, it is the helix slope deviation of the <gear>
      print: annex
  <gear>_running_in_share:
    label: Running-in share of the <gear>
    symbol: k_{y<i>}
    at_least: 0
    at_most: 0.5
    step:
      text: Running in takes from a deviation of the <gear> the share
      formula: 160 [MPa] / <gear>_contact_limit
      source: iso-6336
      special:
        - when: <gear>_surface == "hard"
          formula: 0.075
          text: Running in takes from a deviation of the <gear> the share
      print: annex
  <gear>_running_in_reach:
    label: Greatest deviation of the <gear> that runs in
    symbol: f_{y,max<i>}
    unit: µm
    above: 0
    step:
      # Soft teeth at up to 5 m/s have no limit. No deviation comes near the 10 mm that stands for it.
      text: It does so for deviations of up to
      formula: if(<gear>_surface == "hard" or mesh_speed > 10 [m/s], 40 [µm], if(mesh_speed > 5 [m/s], 80 [µm], 10 [mm]))
      print: result
      source: iso-6336
  run_in_pitch_deviation:
    label: Base pitch deviation after running in
    symbol: f_{pb,y}
    unit: µm
    at_least: 0
    step: {formula: base_pitch_deviation - running_in(base_pitch_deviation), source: iso-6336, print: annex}
  run_in_profile_deviation:
    label: Profile form deviation after running in
    symbol: f_{fα,y}
    unit: µm
    at_least: 0
    step: {formula: profile_deviation - running_in(profile_deviation), source: iso-6336, print: annex}

  # Stiffness and the dynamic factor
  tooth_flexibility:
    label: Flexibility of a pair of teeth
    symbol: q′
    unit: mm*µm/N
    above: 0
    step:
      formula: >-
        (0.04723 + 0.15551 / pinion_virtual_teeth + 0.25791 / wheel_virtual_teeth
        - 0.00635 * pinion_shift - 0.11654 * pinion_shift / pinion_virtual_teeth
        - 0.00193 * wheel_shift - 0.24188 * wheel_shift / wheel_virtual_teeth
        + 0.00529 * pinion_shift^2 + 0.00182 * wheel_shift^2) * 1 [mm*µm/N]
      source: iso-6336
      notes:
        - when: wheel_shift > pinion_shift + 0.01 or pinion_shift + wheel_shift < -0.5 or pinion_shift + wheel_shift > 2
          warning: true
          cells: [pinion_shift, wheel_shift, centre_distance]
          text: 'The shifts, {pinion_shift} and {wheel_shift}, are outside the range of the formula for the teeth’s stiffness: the pinion’s at least the wheel’s, and their sum from −0.5 to 2.'
      print: annex
  basic_rack_factor:
    label: Basic rack factor
    symbol: C_B
    above: 0
    step: {formula: "(1 + 0.5 * (1.2 - rack_dedendum)) * (1 - 0.02 * (20 - pressure_angle / 1 [deg]))", source: iso-6336, print: annex}
  single_stiffness:
    label: Stiffness of a pair of teeth
    symbol: c′
    unit: N/(mm*µm)
    above: 0
    step:
      text: For this rack, helix and line load, one pair of teeth has the stiffness
      formula: 0.8 * basic_rack_factor * cos(helix_angle) * min(1, mesh_line_load / 100 [N/mm])^0.25 / tooth_flexibility
      source: iso-6336
      print: annex
  mesh_stiffness:
    label: Mean stiffness of the mesh
    symbol: c_γ
    unit: N/(mm*µm)
    above: 0
    step: {formula: single_stiffness * (0.75 * transverse_contact_ratio + 0.25), source: iso-6336, print: annex}
  <gear>_line_mass:
    label: Mass of the <gear> at the line of action
    symbol: m_{L<i>}
    unit: kg/mm
    above: 0
    step:
      text: As a solid steel disc, the <gear> has at the line of action, for each unit of width, the mass
      formula: 7830 [kg/m^3] * pi / 8 * ((<gear>_tip_diameter + <gear>_root_diameter) / 2)^4 / <gear>_base_diameter^2
      source: iso-6336
      print: annex
  mesh_mass:
    label: Reduced mass of the gear pair
    symbol: m_{red}
    unit: kg/mm
    above: 0
    step: {formula: 1 / (1 / pinion_line_mass + 1 / wheel_line_mass), source: iso-6336, print: annex}
  resonance_ratio:
    label: Resonance ratio of the mesh
    symbol: N_r
    above: 0
    step:
      text: The frequency of meshing over the natural frequency of the mesh is
      formula: 2 * pi * pinion_speed * pinion_teeth * sqrt(mesh_mass / mesh_stiffness)
      source: iso-6336
  subcritical_ratio:
    label: Greatest subcritical resonance ratio
    symbol: N_S
    above: 0
    step:
      text: The speed is subcritical up to the ratio
      formula: 0.5 + 0.35 * sqrt(min(1, mesh_line_load / 100 [N/mm]))
      source: iso-6336
      print: annex
  pitch_excitation:
    label: Excitation by the pitch deviation
    symbol: K_{Vp}
    at_least: 0
    step: {formula: 0.32 * single_stiffness * run_in_pitch_deviation / mesh_line_load, source: iso-6336, print: annex}
  profile_excitation:
    label: Excitation by the profile deviation
    symbol: K_{Vf}
    at_least: 0
    step:
      formula: 0.57 * single_stiffness * run_in_profile_deviation / ((total_contact_ratio - 0.3) * mesh_line_load)
      source: iso-6336
      special:
        - when: total_contact_ratio <= 2
          formula: 0.34 * single_stiffness * run_in_profile_deviation / mesh_line_load
          text: Excitation by the profile deviation
      print: annex
  stiffness_weight:
    label: Weight of the changing stiffness
    symbol: C_{V3}
    above: 0
    step:
      formula: 0.096 / (total_contact_ratio - 1.56)
      source: iso-6336
      special:
        - when: total_contact_ratio <= 2
          formula: 0.23
          text: Weight of the changing stiffness
      print: annex
  stiffness_excitation:
    label: Excitation by the changing stiffness
    symbol: K_{Vk}
    at_least: 0
    step:
      formula: stiffness_weight
      source: iso-6336
      special:
        - when: accuracy_grade <= 5
          formula: stiffness_weight * abs(1 - single_stiffness * tip_relief / mesh_line_load)
          text: With the tip relief, the changing stiffness excites by
      print: annex
  dynamic_factor:
    label: Dynamic factor
    symbol: K_V
    help: Needed only above the subcritical range of speeds.
    group: loads
    at_least: 1
    usual: [1, 3]
    step:
      text: The vibration of the mesh raises the load by the dynamic factor
      formula: min(2, 1 + resonance_ratio * (pitch_excitation + profile_excitation + stiffness_excitation))
      source: iso-6336
      exists_if: not resonance_ratio > subcritical_ratio
      if_none: The speed is above the subcritical range, where the dynamic factor is not estimated.
      refusals:
        - when: resonance_ratio > subcritical_ratio
          cells: [pinion_speed, dynamic_factor]
          text: The mesh runs at {resonance_ratio} of its resonance, above the subcritical {subcritical_ratio}. Type dynamic_factor from a dynamic analysis or from tests.

  # The load across the face width
  elastic_misalignment:
    label: Misalignment by deformation
    symbol: f_{sh}
    unit: µm
    at_least: 0
    step:
      text: The pinion’s own twist and bending, and the slope between the shafts, misalign the flanks by
      formula: >-
        0.023 [mm*µm/N] * mesh_line_load * dynamic_factor * (face_width / pinion_reference_diameter)^2
        + face_width * mesh_slope * application_factor * dynamic_factor
      source: {ref: iso-6336, derived: true}
  manufacturing_misalignment:
    label: Misalignment by manufacture
    symbol: f_{ma}
    unit: µm
    at_least: 0
    step: {formula: "hypot(pinion_helix_deviation, wheel_helix_deviation)", source: iso-6336, print: annex}
  mesh_misalignment:
    label: Misalignment before running in
    symbol: F_{βx}
    unit: µm
    help: Type it for crowned or corrected teeth.
    group: teeth
    at_least: 0
    usual: [0, 500]
    step:
      formula: >-
        max(1.33 * elastic_misalignment + manufacturing_misalignment, 0.005 [mm*µm/N] * mesh_line_load * dynamic_factor,
        0.5 * pinion_helix_deviation, 0.5 * wheel_helix_deviation)
      source: iso-6336
  run_in_misalignment:
    label: Misalignment after running in
    symbol: F_{βy}
    unit: µm
    at_least: 0
    step: {formula: mesh_misalignment - 2 * running_in(mesh_misalignment), source: iso-6336}
  face_load_excess:
    label: Misalignment over twice the teeth’s deflection
    symbol: Q_β
    at_least: 0
    step: {formula: 0.85 * mesh_stiffness * run_in_misalignment / (2 * mesh_line_load * dynamic_factor), source: iso-6336}
  face_load_factor:
    label: Face load factor for the flank
    symbol: K_{Hβ}
    at_least: 1
    step:
      text: The whole width carries, and its most loaded end by the factor
      formula: 1 + face_load_excess
      source: iso-6336
      special:
        - when: face_load_excess > 1
          formula: 2 * sqrt(face_load_excess)
          text: Only a part of the width carries, and its most loaded end by the factor
  width_over_depth:
    label: Face width over tooth depth
    symbol: r_b
    above: 0
    step:
      formula: max(3, 2 * face_width / max(pinion_tip_diameter - pinion_root_diameter, wheel_tip_diameter - wheel_root_diameter))
      source: iso-6336
      print: annex
  root_face_load_factor:
    label: Face load factor for the root
    symbol: K_{Fβ}
    at_least: 1
    step:
      formula: face_load_factor^(width_over_depth^2 / (1 + width_over_depth + width_over_depth^2))
      source: iso-6336

  # The load between the pairs of teeth
  pitch_load_excess:
    label: Load from the teeth’s deviations
    symbol: P_α
    at_least: 0
    step:
      formula: 0.4 * mesh_stiffness * max(run_in_pitch_deviation, run_in_profile_deviation) / (mesh_line_load * dynamic_factor * face_load_factor)
      source: iso-6336
      print: annex
  uneven_sharing:
    label: Transverse load factor before its limits
    symbol: K_α
    above: 0
    step:
      formula: 0.9 + pitch_load_excess * sqrt(2 * (total_contact_ratio - 1) / total_contact_ratio)
      source: iso-6336
      special:
        - when: total_contact_ratio <= 2
          formula: (0.9 + pitch_load_excess) * total_contact_ratio / 2
          text: Transverse load factor before its limits
      print: annex
  transverse_load_factor:
    label: Transverse load factor for the flank
    symbol: K_{Hα}
    at_least: 1
    step:
      formula: max(1, min(uneven_sharing, total_contact_ratio / (transverse_contact_ratio * contact_ratio_factor^2)))
      source: iso-6336
  root_transverse_load_factor:
    label: Transverse load factor for the root
    symbol: K_{Fα}
    at_least: 1
    step:
      formula: max(1, min(uneven_sharing, total_contact_ratio / (0.25 * transverse_contact_ratio + 0.75)))
      source: iso-6336
