# The bending stress at the roots of a gear pair's teeth, and their strength.
format: 3

variants:
  gears:
    - {gear: pinion, i: 1}
    - {gear: wheel, i: 2}

quantities:
  root_roughness:
    label: Roughness of the tooth roots
    symbol: Rz_F
    unit: µm
    help: Rz in the fillet, about 6·Ra.
    group: teeth
    above: 0
    at_most: 40
  idler:
    label: Idler
    rare: true
    symbol: c_{id}
    help: A gear that meshes on both flanks, so that its teeth bend both ways.
    group: teeth
    choices:
      none: neither
      pinion: the pinion
      wheel: the wheel
    default: '"none"'

  # The tooth's form, at the place where the fillet's tangent is at 30° to the tooth's axis
  rack_tip_flat:
    label: Half of the flat at the cutter’s tip
    symbol: E_P
    at_least: 0
    step:
      text: Between its two radii, the cutter’s tip has a flat whose half is, in modules
      formula: pi / 4 - rack_dedendum * tan(pressure_angle) - rack_root_radius * (1 - sin(pressure_angle)) / cos(pressure_angle)
      source: iso-6336
      refusals:
        - when: rack_tip_flat < 0
          cells: [rack_root_radius, rack_dedendum, pressure_angle]
          text: A root radius of {rack_root_radius} modules does not fit a rack with a dedendum of {rack_dedendum} and a pressure angle of {pressure_angle}. Type a smaller rack_root_radius.
      print: annex
  <gear>_fillet_offset:
    label: Auxiliary value G of the <gear>
    symbol: G_<i>
    step: {formula: rack_root_radius - rack_dedendum + <gear>_generating_shift, source: iso-6336, print: annex}
  <gear>_fillet_phase:
    label: Auxiliary value H of the <gear>
    symbol: H_<i>
    step: {formula: (pi - 2 * rack_tip_flat) / <gear>_virtual_teeth - pi / 3, source: iso-6336, print: annex}
  <gear>_fillet_angle:
    label: Angle of the critical root section of the <gear>
    symbol: θ_<i>
    unit: deg
    above: 0
    step:
      root:
        equation: <gear>_fillet_angle == 2 * <gear>_fillet_offset * tan(<gear>_fillet_angle) / <gear>_virtual_teeth - <gear>_fillet_phase
        between: ["0 [deg]", "60 [deg]"]
        crosses_once: true
      source: iso-6336
      print: annex
  <gear>_root_chord:
    label: Root chord of the <gear>
    symbol: s_{F<i>}
    unit: mm
    above: 0
    step:
      formula: >-
        normal_module * (<gear>_virtual_teeth * sin(pi / 3 - <gear>_fillet_angle)
        + sqrt(3) * (<gear>_fillet_offset / cos(<gear>_fillet_angle) - rack_root_radius))
      source: iso-6336
      print: annex
  <gear>_fillet_radius:
    label: Fillet radius of the <gear>
    symbol: ρ_{F<i>}
    unit: mm
    above: 0
    step:
      formula: >-
        normal_module * (rack_root_radius + 2 * <gear>_fillet_offset^2
        / (cos(<gear>_fillet_angle) * (<gear>_virtual_teeth * cos(<gear>_fillet_angle)^2 - 2 * <gear>_fillet_offset)))
      source: iso-6336
      print: annex
  <gear>_notch_parameter:
    label: Notch parameter of the <gear>
    symbol: q_{s<i>}
    above: 0
    step: {formula: <gear>_root_chord / (2 * <gear>_fillet_radius), source: iso-6336, print: annex}
  <gear>_roll_angle:
    label: Roll angle where single contact ends on the <gear>
    symbol: ξ_<i>
    unit: deg
    above: 0
    step:
      formula: >-
        (sqrt((<gear>_virtual_teeth + (<gear>_tip_diameter - <gear>_reference_diameter) / normal_module)^2 - (<gear>_virtual_teeth * cos(pressure_angle))^2)
        - 2 * pi * cos(pressure_angle) * (virtual_contact_ratio - 1)) / (<gear>_virtual_teeth * cos(pressure_angle))
      source: {ref: iso-6336, derived: true}
      print: annex
  <gear>_force_angle:
    label: Angle of the force on a tooth of the <gear>
    symbol: α_{F<i>}
    unit: deg
    step:
      formula: <gear>_roll_angle - involute(pressure_angle) - (pi / 2 + 2 * <gear>_generating_shift * tan(pressure_angle)) / <gear>_virtual_teeth
      source: {ref: iso-6336, derived: true}
      print: annex
  <gear>_bending_arm:
    label: Bending arm of the <gear>
    symbol: h_{F<i>}
    unit: mm
    above: 0
    step:
      formula: >-
        normal_module / 2 * (<gear>_virtual_teeth * cos(pressure_angle) / cos(<gear>_force_angle)
        - <gear>_virtual_teeth * cos(pi / 3 - <gear>_fillet_angle) - <gear>_fillet_offset / cos(<gear>_fillet_angle) + rack_root_radius)
      source: {ref: iso-6336, derived: true}
      refusals:
        - when: not (<gear>_root_chord > 0 and <gear>_fillet_radius > 0 and <gear>_roll_angle > 0 and <gear>_bending_arm > 0)
          cells: [pinion_shift, wheel_shift, centre_distance, rack_root_radius, <gear>_generating_shift]
          text: 'The teeth of the <gear> cannot exist: this rack and shift leave no root section, fillet or bending arm. Take more teeth, or another shift.'
      print: annex

  # The stress
  load_sharing_factor:
    label: Load sharing factor for the root
    symbol: f_ε
    above: 0
    step:
      formula: sqrt((1 - overlap_share) / 2 + overlap_share / virtual_contact_ratio)
      source: iso-6336
      special:
        - when: virtual_contact_ratio < 2
          formula: sqrt(1 - overlap_share + overlap_share / virtual_contact_ratio)
          text: Load sharing factor for the root
  root_helix_factor:
    label: Helix angle factor for the root
    symbol: Y_β
    above: 0
    step:
      formula: (1 - overlap_share * min(helix_angle, 30 [deg]) / 120 [deg]) / cos(min(helix_angle, 30 [deg]))^3
      source: iso-6336
  <gear>_rim_factor:
    label: Rim thickness factor of the <gear>
    symbol: Y_{B<i>}
    above: 0
    step:
      text: The <gear> is solid, so its rim factor is
      formula: 1
      source: iso-6336
  <gear>_tooth_form_factor:
    label: Tooth form factor of the <gear>
    symbol: Y_{F<i>}
    above: 0
    step:
      formula: 6 * <gear>_bending_arm * normal_module * cos(<gear>_force_angle) * load_sharing_factor / (<gear>_root_chord^2 * cos(pressure_angle))
      source: iso-6336
  <gear>_stress_correction_factor:
    label: Stress correction factor of the <gear>
    symbol: Y_{S<i>}
    above: 0
    step:
      formula: >-
        (1.2 + 0.13 * <gear>_root_chord / <gear>_bending_arm)
        * <gear>_notch_parameter^(1 / (1.21 + 2.3 * <gear>_bending_arm / <gear>_root_chord))
      source: iso-6336
  <gear>_nominal_root_stress:
    label: Nominal root stress of the <gear>
    symbol: σ_{F0<i>}
    unit: MPa
    above: 0
    step:
      formula: >-
        mesh_force * <gear>_tooth_form_factor * <gear>_stress_correction_factor * root_helix_factor * <gear>_rim_factor
        / (face_width * normal_module)
      source: iso-6336
  <gear>_root_stress:
    label: Root stress of the <gear>
    symbol: σ_{F<i>}
    unit: MPa
    above: 0
    step:
      text: With all load factors, the roots of the <gear> bear
      formula: <gear>_nominal_root_stress * application_factor * dynamic_factor * root_face_load_factor * root_transverse_load_factor
      source: iso-6336

  # The strength
  <gear>_slip_layer:
    label: Slip layer of the steel of the <gear>
    symbol: ρ′_<i>
    unit: mm
    above: 0
    step:
      formula: lookup(soft_slip_layer, <gear>_yield_strength)
      source: iso-6336
      special:
        - when: <gear>_surface == "hard"
          formula: 0.003 [mm]
          text: Slip layer of the steel of the <gear>
      print: annex
  <gear>_notch_sensitivity_factor:
    label: Relative notch sensitivity factor of the <gear>
    symbol: Y_{δ<i>}
    above: 0
    step:
      formula: (1 + sqrt(0.2 * <gear>_slip_layer / 1 [mm] * (1 + 2 * <gear>_notch_parameter))) / (1 + sqrt(1.2 * <gear>_slip_layer / 1 [mm]))
      source: iso-6336
      print: annex
  <gear>_plastic_support:
    label: Plastic support of the steel of the <gear>
    symbol: j_<i>
    above: 0
    needed_when: <gear>_surface == "soft"
    step: {formula: "0.82 * (300 [MPa] / <gear>_yield_strength)^0.25", source: iso-6336, print: annex}
  <gear>_static_notch_factor:
    label: Static notch sensitivity factor of the <gear>
    symbol: Y_{δ0<i>}
    above: 0
    step:
      formula: (1 + <gear>_plastic_support * (<gear>_stress_correction_factor - 1)) / (1 + <gear>_plastic_support)
      source: iso-6336
      special:
        - when: <gear>_surface == "hard"
          formula: 0.44 * <gear>_stress_correction_factor + 0.12
          text: Static notch sensitivity factor of the <gear>
      print: annex
  root_roughness_factor:
    label: Roughness factor for the root
    symbol: Y_{RF}
    above: 0
    step:
      formula: 1.674 - 0.529 * (root_roughness / 1 [µm] + 1)^0.1
      source: iso-6336
      special:
        - when: root_roughness < 1 [µm]
          formula: 1.12
          text: Roughness factor for the root
  <gear>_root_size_factor:
    label: Size factor for the root of the <gear>
    symbol: Y_{X<i>}
    above: 0
    step:
      formula: min(1, max(0.85, 1.03 - 0.006 * normal_module / 1 [mm]))
      source: iso-6336
      special:
        - when: <gear>_surface == "hard"
          formula: min(1, max(0.8, 1.05 - 0.01 * normal_module / 1 [mm]))
          text: Size factor for the root of the <gear>
  <gear>_root_fatigue_share:
    label: Weight of the fatigue factors for the root of the <gear>
    symbol: λ_{F<i>}
    at_least: 0
    at_most: 1
    step:
      text: From the static strength at 0 to the endurance limit at 1, the roots of the <gear> stand at
      formula: cycles_between(<gear>_cycles, 1e4, 3e6)
      source: {ref: iso-6336, derived: true}
      special:
        - when: <gear>_surface == "hard"
          formula: cycles_between(<gear>_cycles, 1e3, 3e6)
          text: From the static strength at 0 to the endurance limit at 1, the roots of the <gear> stand at
      print: annex
  <gear>_root_long_life_share:
    label: Weight of a long life for the root of the <gear>
    symbol: λ_{FL<i>}
    at_least: 0
    at_most: 1
    step:
      formula: cycles_between(<gear>_cycles, 3e6, 1e10)
      source: {ref: iso-6336, derived: true}
      print: annex
  <gear>_root_life_factor:
    label: Life factor for the root of the <gear>
    symbol: Y_{NT<i>}
    above: 0
    step:
      formula: 2.5^(1 - <gear>_root_fatigue_share) * long_life_factor^<gear>_root_long_life_share
      source: iso-6336
  <gear>_reversal_factor:
    label: Reversed bending factor of the <gear>
    rare: true
    symbol: Y_{M<i>}
    help: 0.7 where the teeth bend both ways, as in an idler. Type it for a drive that reverses.
    group: teeth
    above: 0
    usual: [0.6, 1]
    input: true
    step:
      text: The teeth of the <gear> bend one way
      formula: 1
      rough: true
      source: iso-6336
      special:
        - when: idler == "<gear>"
          formula: 0.7
          text: The teeth of the <gear> bend both ways, which lowers their strength by the factor
  <gear>_root_strength:
    label: Root strength of the <gear>
    symbol: σ_{FG<i>}
    unit: MPa
    above: 0
    step:
      text: For this life, notch, roughness and size, the roots of the <gear> endure
      formula: >-
        2 * <gear>_root_limit * <gear>_reversal_factor * <gear>_root_life_factor
        * (<gear>_notch_sensitivity_factor * root_roughness_factor * <gear>_root_size_factor)^<gear>_root_fatigue_share
        * <gear>_static_notch_factor^(1 - <gear>_root_fatigue_share)
      source: iso-6336
  <gear>_root_safety:
    label: Safety factor of the <gear> against tooth breakage
    symbol: S_{F<i>}
    above: 0
    step: {formula: <gear>_root_strength / <gear>_root_stress, source: iso-6336}

lookups:
  soft_slip_layer:
    label: Slip layer of a through-hardened steel
    symbol: ρ′
    unit: mm
    source: iso-6336
    by: {quantity: yield_strength, keys: [500, 600, 800, 1000], between: linear, outside: hold}
    values: [0.0281, 0.0194, 0.0064, 0.0014]
