# The contact stress on the flanks of a gear pair, and their strength against pitting.
format: 3

variants:
  gears:
    - {gear: pinion, mate: wheel, i: 1}
    - {gear: wheel, mate: pinion, i: 2}

functions:
  # How far a number of cycles has gone from one mark to another, in logarithms: from 0 to 1.
  cycles_between(cycles, low, high): min(1, max(0, ln(cycles / low) / ln(high / low)))

quantities:
  flank_roughness:
    label: Roughness of the flanks
    symbol: Rz_{fl}
    unit: µm
    help: Rz, about 6·Ra; the mean of both gears.
    group: teeth
    above: 0
    usual: [0.3, 40]
  flank_correction_factor:
    label: Factor for modified flanks
    rare: true
    symbol: f_{ZCa}
    help: 'For helical teeth: 1.2 if unmodified, 1.07 if modified by experience, 1 if by a contact analysis.'
    group: teeth
    at_least: 1
    usual: [1, 1.2]
    needed_when: helix_angle > 0
    default: 1.2
  long_life_factor:
    label: Life factor at 10¹⁰ cycles
    rare: true
    symbol: L_{10}^{*}
    help: From 0.85 to 1; 1 only with the best material, manufacture and lubrication.
    group: material
    at_least: 0.85
    at_most: 1
    default: 0.85

  zone_factor:
    label: Zone factor
    symbol: Z_H
    above: 0
    step: {formula: sqrt(2 * cos(base_helix_angle) / tan(working_pressure_angle)) / cos(transverse_pressure_angle), source: iso-6336}
  elasticity_factor:
    label: Elasticity factor
    symbol: Z_E
    unit: MPa^0.5
    above: 0
    step:
      text: For steel on steel the elasticity factor is
      formula: sqrt(206000 [MPa] / (2 * pi * (1 - 0.3^2)))
      source: iso-6336
  contact_ratio_factor:
    label: Contact ratio factor
    symbol: Z_ε
    above: 0
    step:
      formula: sqrt((4 - transverse_contact_ratio) * (1 - overlap_share) / 3 + overlap_share / transverse_contact_ratio)
      source: iso-6336
  helix_factor:
    label: Helix angle factor for the flank
    symbol: Z_β
    above: 0
    step: {formula: 1 / sqrt(cos(helix_angle)), source: iso-6336}
  nominal_contact_stress:
    label: Nominal contact stress
    symbol: σ_{H0}
    unit: MPa
    above: 0
    step:
      text: At the pitch point of faultless teeth, the nominal torque gives the contact stress
      formula: >-
        zone_factor * elasticity_factor * contact_ratio_factor * helix_factor
        * sqrt(mesh_force * (gear_ratio + 1) / (pinion_reference_diameter * face_width * gear_ratio))
      source: iso-6336
  <gear>_inner_curvature:
    label: Radius of the flank where single contact begins on the <gear>
    symbol: ρ_{B<i>}
    unit: mm
    above: 0
    step:
      formula: <gear>_tip_curvature - base_pitch
      source: derived
      refusals:
        - when: <gear>_inner_curvature <= 0 or <gear>_inner_curvature >= line_of_action
          cells: [pinion_shift, wheel_shift, centre_distance, <gear>_teeth]
          text: 'These teeth cannot mesh: on the <gear>, single contact would begin off the involutes. Take more teeth, or other shifts.'
      print: annex
  <gear>_inner_stress_ratio:
    label: Stress in single contact over that at the pitch point, for the <gear>
    symbol: M_{B<i>}
    above: 0
    step:
      formula: >-
        tan(working_pressure_angle)
        * sqrt(<gear>_base_diameter * <mate>_base_diameter / (4 * <gear>_inner_curvature * (line_of_action - <gear>_inner_curvature)))
      source: {ref: iso-6336, derived: true}
      print: annex
  <gear>_single_contact_factor:
    label: Single contact factor of the <gear>
    symbol: Z_{B<i>}
    above: 0
    step:
      formula: (1 - overlap_share) * max(1, <gear>_inner_stress_ratio) + overlap_share * sqrt(flank_correction_factor)
      source: iso-6336
      special:
        - when: helix_angle == 0
          formula: max(1, <gear>_inner_stress_ratio)
          text: Single contact factor of the <gear>
  <gear>_contact_stress:
    label: Contact stress of the <gear>
    symbol: σ_{H<i>}
    unit: MPa
    above: 0
    step:
      text: With all load factors, the flanks of the <gear> bear
      formula: >-
        <gear>_single_contact_factor * nominal_contact_stress
        * sqrt(application_factor * dynamic_factor * face_load_factor * transverse_load_factor)
      source: iso-6336

  # The oil film, by the softer of the two steels
  lesser_contact_limit:
    label: Lesser contact endurance limit of the pair
    symbol: σ_{Hlim}
    unit: MPa
    at_least: 320
    step: {formula: "min(pinion_contact_limit, wheel_contact_limit)", source: iso-6336, print: annex}
  lubricant_constant:
    label: Constant of the lubricant factor
    symbol: C_{ZL}
    above: 0
    step:
      formula: lesser_contact_limit / 4375 [MPa] + 0.6357
      source: {ref: iso-6336, erratum: lubricant-constant}
      special:
        - when: lesser_contact_limit < 850 [MPa]
          formula: 0.83
          text: Constant of the lubricant factor
        - when: lesser_contact_limit > 1200 [MPa]
          formula: 0.91
          text: Constant of the lubricant factor
      print: annex
  lubricant_factor:
    label: Lubricant factor
    symbol: Z_L
    above: 0
    step:
      formula: lubricant_constant + 4 * (1 - lubricant_constant) / (1.2 + 134 / min(oil_viscosity_40 / 1 [mm^2/s], 500))^2
      source: iso-6336
      notes:
        - when: oil_viscosity_40 < 10 [mm^2/s] or oil_viscosity_40 > 500 [mm^2/s]
          warning: true
          cells: [oil_viscosity_40, oil_grade]
          text: The oil’s viscosity at 40 °C, {oil_viscosity_40}, is outside 10 to 500 mm²/s, the range of the lubricant factor. More than 500 is not counted.
      print: annex
  velocity_factor:
    label: Velocity factor
    symbol: Z_v
    above: 0
    step:
      formula: lubricant_constant + 0.02 + 2 * (0.98 - lubricant_constant) / sqrt(0.8 + 32 [m/s] / mesh_speed)
      source: {ref: iso-6336, erratum: reference-speed}
      print: annex
  flank_curvature:
    label: Reduced radius of the flanks at the pitch point
    symbol: ρ_{red}
    unit: mm
    above: 0
    step:
      formula: pinion_base_diameter * wheel_base_diameter * tan(working_pressure_angle) / (2 * (pinion_base_diameter + wheel_base_diameter))
      source: iso-6336
      print: annex
  flank_roughness_exponent:
    label: Exponent of the flanks’ roughness factor
    symbol: C_{ZR}
    above: 0
    step: {formula: "min(0.15, max(0.08, 0.32 - 0.0002 * lesser_contact_limit / 1 [MPa]))", source: iso-6336, print: annex}
  flank_roughness_factor:
    label: Roughness factor for the flank
    symbol: Z_R
    above: 0
    step:
      formula: (3 [µm] / (flank_roughness * cbrt(10 [mm] / flank_curvature)))^flank_roughness_exponent
      source: iso-6336
      print: annex

  <gear>_work_hardening_factor:
    label: Work hardening factor of the <gear>
    symbol: Z_{W<i>}
    above: 0
    step:
      text: What the <gear> may gain from a harder, smooth mate is not counted
      formula: 1
      source: {ref: iso-6336, derived: true}
  <gear>_flank_size_factor:
    label: Size factor for the flank of the <gear>
    symbol: Z_{X<i>}
    above: 0
    step: {formula: 1, source: iso-6336}
  <gear>_flank_fatigue_share:
    label: Weight of the fatigue factors for the flank of the <gear>
    symbol: λ_{H<i>}
    at_least: 0
    at_most: 1
    step:
      text: From the static strength at 0 to the endurance limit at 1, the flanks of the <gear> stand at
      formula: cycles_between(<gear>_cycles, 1e5, 5e7)
      source: {ref: iso-6336, derived: true}
      print: annex
  <gear>_flank_long_life_share:
    label: Weight of a long life for the flank of the <gear>
    symbol: λ_{HL<i>}
    at_least: 0
    at_most: 1
    step:
      formula: cycles_between(<gear>_cycles, 5e7, 1e10)
      source: {ref: iso-6336, derived: true}
      print: annex
  <gear>_pitting_life_factor:
    label: Life factor for the flank of the <gear>
    symbol: Z_{NT<i>}
    above: 0
    step:
      text: With no pitting tolerated, the life factor of the <gear> is
      formula: 1.6^(1 - <gear>_flank_fatigue_share) * long_life_factor^<gear>_flank_long_life_share
      source: iso-6336
  <gear>_pitting_strength:
    label: Pitting strength of the <gear>
    symbol: σ_{HG<i>}
    unit: MPa
    above: 0
    step:
      text: For this life, oil, speed and roughness, the flanks of the <gear> endure
      formula: >-
        <gear>_contact_limit * <gear>_pitting_life_factor
        * (lubricant_factor * velocity_factor * flank_roughness_factor * <gear>_work_hardening_factor * <gear>_flank_size_factor)^<gear>_flank_fatigue_share
      source: iso-6336
  <gear>_pitting_safety:
    label: Safety factor of the <gear> against pitting
    symbol: S_{H<i>}
    above: 0
    step: {formula: <gear>_pitting_strength / <gear>_contact_stress, source: iso-6336}

errata:
  lubricant-constant:
    ref: iso-6336
    text: The secondary source prints 437.5 in the constant $C_{ZL}$. Only 4375 joins its two ends, 0.83 at 850 MPa and 0.91 at 1200 MPa.
  reference-speed:
    ref: iso-6336
    text: The standard takes the speed in $Z_v$ at the working pitch circle. It is taken here at the reference circle, as in the worked examples of ISO/TR 6336-30.
