format: 3

method:
  id: din743
  order: 46
  title: Load capacity of a section after DIN 743
  purpose: The safety factors of a steel shaft’s section against fatigue and against yielding, from its notch, size and surface.
  assumptions:
    - Use it for a steel shaft where a calculation after DIN is expected. It is not for other materials, heat or corrosion.
    - The formulas follow DIN 743 as secondary sources give it. No conformance with the standard is claimed.
    - The section is round, solid or hollow, the amplitudes are constant and the life is unlimited. A crack under a hardened layer and an alternating axial force are outside this method.
  sketch: notched-shaft
  results:
    - bending_stress
    - torsion_amplitude
    - torsion_mean
    - ultimate_strength_at_size
    - yield_strength_at_size
    - din_endurance_limit_bending
    - din_endurance_limit_torsion
    - din_yield_limit_bending
    - din_yield_limit_torsion
    - din_fatigue_safety
    - din_yield_safety
  headline: [din_fatigue_safety, din_yield_safety]
  sizes: [required_diameter_din]
  compare:
    diameter: required_diameter_din
  allows_for: notch, size, torsion and the peak load; no friction
  not_assessed: [hardened-layer, axial-fatigue, hub-joint, stiffness, critical-speed, corrosion]

quantities:
  overload:
    symbol: c_o
    label: Kind of overload
    help: As the load rises, the mean stresses either grow with the amplitudes or stay as they are.
    group: loads
    choices:
      proportional: proportional
      constant-mean: constant mean
    default: '"proportional"'

  din_safety_factor:
    symbol: S_{min}
    label: Required safety factor after DIN
    help: Against fatigue and against yielding alike. Raise it where the loads are uncertain or a failure would be grave.
    group: requirements
    above: 0
    usual: [1.2, 5]
    default: 1.2

  strength_size_factor:
    symbol: K_B
    label: Size factor of the ultimate strength
    above: 0
    step:
      text: The size of the blank lowers the ultimate strength of a quenched and tempered steel by the factor
      formula: 1 - 0.26 * lg(min(max(blank_diameter, 16 [mm]), 300 [mm]) / 16 [mm])
      source: din-743
      special:
        - when: steel_group == "structural"
          formula: 1 - 0.23 * lg(min(max(blank_diameter, 100 [mm]), 300 [mm]) / 100 [mm])
          text: The size of the blank lowers the ultimate strength of a structural steel by the factor
        - when: steel_group == "case-hardening"
          formula: 1 - 0.41 * lg(min(max(blank_diameter, 16 [mm]), 150 [mm]) / 16 [mm])
          text: The size of the blank lowers the ultimate strength of a case-hardening steel’s core by the factor

  ultimate_strength_at_size:
    symbol: σ_{Bd}
    unit: MPa
    label: Ultimate strength of the shaft
    above: 0
    step:
      text: At the size of its blank, the ultimate strength of the shaft is
      formula: strength_size_factor * ultimate_strength
      source: din-743

  din_size_measure:
    symbol: L_d
    label: Logarithmic size of the section
    at_least: 0
    step:
      text: On a logarithmic scale from 0 at 7.5 mm to 1 at 150 mm, the size of the section is
      formula: lg(min(max(shaft_diameter, 7.5 [mm]), 150 [mm]) / 7.5 [mm]) / lg(20)
      source: din-743

  din_hub_factor_bending:
    symbol: β_{σ40}
    label: Notch factor at 40 mm in bending
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
    step:
      text: For a diameter of 40 mm the notch factor of a keyway in bending is
      formula: 3 * (ultimate_strength_at_size / 1000 [MPa])^0.38
      source: din-743
      special:
        - when: notch == "press-fit"
          formula: 2.7 * (ultimate_strength_at_size / 1000 [MPa])^0.43
          text: For a diameter of 40 mm the notch factor of a press fit in bending is

  din_hub_factor_torsion:
    symbol: β_{τ40}
    label: Notch factor at 40 mm in torsion
    above: 0
    needed_when: notch == "keyway" or notch == "press-fit"
    step:
      text: In torsion the notch factor of the keyway is
      formula: 0.56 * din_hub_factor_bending + 0.1
      source: din-743
      special:
        - when: notch == "press-fit"
          formula: 0.65 * din_hub_factor_bending
          text: In torsion the notch factor of the press fit is

  din_notch_factor_bending:
    symbol: β_σ
    label: Notch factor in bending after DIN
    above: 0
    step:
      text: With the support that the stress gradient gives, the notch factor in bending is
      formula: >-
        max(1, form_factor_bending
        / (1 + sqrt(stress_gradient_bending * 1 [mm]) * 10^(-0.33 - yield_strength_at_size / 712 [MPa])))
      source: din-743
      special:
        - when: notch == "smooth"
          formula: 1
          text: A smooth section has no notch effect in bending
        - when: notch == "keyway" or notch == "press-fit"
          formula: >-
            din_hub_factor_bending * (1 - 0.2 * lg(din_hub_factor_bending) * lg(40 / 7.5) / lg(20))
            / (1 - 0.2 * lg(din_hub_factor_bending) * din_size_measure)
          text: Referred from 40 mm to the shaft’s diameter, the notch factor in bending is

  din_notch_factor_torsion:
    symbol: β_τ
    label: Notch factor in torsion after DIN
    above: 0
    step:
      text: With the support that the stress gradient gives, the notch factor in torsion is
      formula: >-
        max(1, form_factor_torsion
        / (1 + sqrt(stress_gradient_torsion * 1 [mm]) * 10^(-0.33 - yield_strength_at_size / 712 [MPa])))
      source: din-743
      special:
        - when: notch == "smooth"
          formula: 1
          text: A smooth section has no notch effect in torsion
        - when: notch == "keyway" or notch == "press-fit"
          formula: >-
            din_hub_factor_torsion * (1 - 0.2 * lg(din_hub_factor_torsion) * lg(40 / 7.5) / lg(20))
            / (1 - 0.2 * lg(din_hub_factor_torsion) * din_size_measure)
          text: Referred from 40 mm to the shaft’s diameter, the notch factor in torsion is

  din_roughness_factor_bending:
    symbol: K_{Fσd}
    label: Roughness factor in bending after DIN
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
    step:
      text: At the shaft’s own strength, the roughness factor in bending is
      formula: min(1, 1 - 0.22 * lg(roughness / 1 [µm]) * (lg(ultimate_strength_at_size / 20 [MPa]) - 1))
      source: din-743

  din_roughness_factor_torsion:
    symbol: K_{Fτd}
    label: Roughness factor in torsion after DIN
    above: 0
    needed_when: notch != "keyway" and notch != "press-fit"
    step:
      text: In torsion the roughness factor is
      formula: 0.575 * din_roughness_factor_bending + 0.425
      source: din-743

  din_reduction_bending:
    symbol: K_{σK}
    label: Fatigue reduction factor in bending after DIN
    above: 0
    step:
      text: The notch, the size and the surface together divide the endurance limit in bending by
      formula: (din_notch_factor_bending / (1 - 0.2 * din_size_measure) + 1 / din_roughness_factor_bending - 1) / hardening_factor
      source: din-743
      special:
        - when: notch == "keyway" or notch == "press-fit"
          formula: din_notch_factor_bending / ((1 - 0.2 * din_size_measure) * hardening_factor)
          text: Under a hub, whose notch factor includes the roughness, the endurance limit in bending is divided by

  din_reduction_torsion:
    symbol: K_{τK}
    label: Fatigue reduction factor in torsion after DIN
    above: 0
    step:
      text: The notch, the size and the surface together divide the endurance limit in torsion by
      formula: (din_notch_factor_torsion / (1 - 0.2 * din_size_measure) + 1 / din_roughness_factor_torsion - 1) / hardening_factor
      source: din-743
      special:
        - when: notch == "keyway" or notch == "press-fit"
          formula: din_notch_factor_torsion / ((1 - 0.2 * din_size_measure) * hardening_factor)
          text: Under a hub, whose notch factor includes the roughness, the endurance limit in torsion is divided by

  din_endurance_limit_bending:
    symbol: σ_{WK}
    unit: MPa
    label: Endurance limit of the section in bending
    above: 0
    step:
      text: Under a fully reversed cycle, the endurance limit of the section in bending is
      formula: strength_size_factor * endurance_limit / din_reduction_bending
      source: din-743
      exists_if: din_endurance_limit_bending < 2 * ultimate_strength_at_size
      if_none: The endurance limit is far above the ultimate strength, which no steel shows. Check both values.

  din_endurance_limit_torsion:
    symbol: τ_{WK}
    unit: MPa
    label: Endurance limit of the section in torsion
    above: 0
    step:
      text: Under a fully reversed cycle, the endurance limit of the section in torsion is
      formula: strength_size_factor * torsional_endurance_limit / din_reduction_torsion
      source: din-743
      exists_if: din_endurance_limit_torsion < 2 * ultimate_strength_at_size
      if_none: The endurance limit is far above the ultimate strength, which no steel shows. Check both values.

  din_mean_sensitivity_bending:
    symbol: ψ_{σK}
    label: Section’s sensitivity to mean stress in bending
    at_least: 0
    step:
      text: The section’s sensitivity to a mean stress in bending is
      formula: din_endurance_limit_bending / (2 * ultimate_strength_at_size - din_endurance_limit_bending)
      source: din-743

  din_mean_sensitivity_torsion:
    symbol: ψ_{τK}
    label: Section’s sensitivity to mean stress in torsion
    at_least: 0
    step:
      text: The section’s sensitivity to a mean stress in torsion is
      formula: din_endurance_limit_torsion / (2 * ultimate_strength_at_size - din_endurance_limit_torsion)
      source: din-743

  din_yield_gain:
    symbol: γ_F
    label: Rise of the yield limit at the notch
    at_least: 1
    step:
      text: Only a shoulder or a groove with $α_σ$ of at least 1.5 raises the yield limit, so here the factor is
      formula: 1
      source: din-743
      special:
        - when: hardening_factor > 1
          formula: 1
          text: A hardened layer cannot flow, so the notch does not raise the yield limit
        - when: form_factor_bending >= 3
          formula: 1.15
          text: The notch hinders plastic flow, which raises the yield limit by the factor
        - when: form_factor_bending >= 2
          formula: 1.1
          text: The notch hinders plastic flow, which raises the yield limit by the factor
        - when: form_factor_bending >= 1.5
          formula: 1.05
          text: The notch hinders plastic flow, which raises the yield limit by the factor

  din_yield_limit_bending:
    symbol: σ_{FK}
    unit: MPa
    label: Yield limit of the section in bending
    above: 0
    step:
      text: With the plastic reserve of a solid section, its yield limit in bending is
      formula: 1.2 * din_yield_gain * yield_strength_at_size
      source: din-743
      special:
        - when: hardening_factor > 1
          formula: din_yield_gain * yield_strength_at_size
          text: A hardened layer has no plastic reserve, so the yield limit in bending is
        - when: bore_diameter > 0
          formula: 1.1 * din_yield_gain * yield_strength_at_size
          text: With the smaller plastic reserve of a hollow section, its yield limit in bending is

  din_yield_limit_torsion:
    symbol: τ_{FK}
    unit: MPa
    label: Yield limit of the section in torsion
    above: 0
    step:
      text: In torsion the yield limit of the section is
      formula: 1.2 * yield_strength_at_size / sqrt(3)
      source: din-743
      special:
        - when: hardening_factor > 1 or bore_diameter > 0
          formula: yield_strength_at_size / sqrt(3)
          text: A hardened or hollow section has no plastic reserve in torsion, so its yield limit is

  din_mean_stress_bending:
    symbol: σ_{mv}
    unit: MPa
    label: Equivalent mean stress in bending
    at_least: 0
    step:
      text: The mean stresses together are equivalent to a normal stress of
      formula: sqrt(mean_normal_stress^2 + 3 * torsion_mean^2)
      source: din-743

  din_mean_stress_torsion:
    symbol: τ_{mv}
    unit: MPa
    label: Equivalent mean stress in torsion
    at_least: 0
    step:
      text: As a torsional stress, the equivalent mean stress is
      formula: din_mean_stress_bending / sqrt(3)
      source: din-743

  din_admissible_amplitude_bending:
    symbol: σ_{ADK}
    unit: MPa
    label: Admissible amplitude in bending
    above: 0
    round: down
    needed_when: bending_stress > 0
    step:
      text: Where the mean stress grows with the amplitude, fatigue or yielding limits the amplitude in bending to
      formula: >-
        min(din_endurance_limit_bending / (1 + din_mean_sensitivity_bending * din_mean_stress_bending / bending_stress),
        din_yield_limit_bending / (1 + din_mean_stress_bending / bending_stress))
      source: din-743
      special:
        - when: overload == "constant-mean"
          formula: >-
            min(din_endurance_limit_bending - din_mean_sensitivity_bending * din_mean_stress_bending,
            din_yield_limit_bending - din_mean_stress_bending)
          text: Where the mean stress stays as it is, fatigue or yielding limits the amplitude in bending to
      exists_if: din_admissible_amplitude_bending > 0
      if_none: The mean stress alone uses up the section’s strength, so that no amplitude is admissible.

  din_admissible_amplitude_torsion:
    symbol: τ_{ADK}
    unit: MPa
    label: Admissible amplitude in torsion
    above: 0
    round: down
    needed_when: torsion_amplitude > 0
    step:
      text: Where the mean stress grows with the amplitude, fatigue or yielding limits the amplitude in torsion to
      formula: >-
        min(din_endurance_limit_torsion / (1 + din_mean_sensitivity_torsion * din_mean_stress_torsion / torsion_amplitude),
        din_yield_limit_torsion / (1 + din_mean_stress_torsion / torsion_amplitude))
      source: din-743
      special:
        - when: overload == "constant-mean"
          formula: >-
            min(din_endurance_limit_torsion - din_mean_sensitivity_torsion * din_mean_stress_torsion,
            din_yield_limit_torsion - din_mean_stress_torsion)
          text: Where the mean stress stays as it is, fatigue or yielding limits the amplitude in torsion to
      exists_if: din_admissible_amplitude_torsion > 0
      if_none: The mean stress alone uses up the section’s strength, so that no amplitude is admissible.

  din_fatigue_safety:
    symbol: S_D
    label: Safety against fatigue after DIN
    above: 0
    step:
      text: Under both amplitudes together the safety against fatigue is
      formula: >-
        1 / sqrt((bending_stress / din_admissible_amplitude_bending)^2
        + (torsion_amplitude / din_admissible_amplitude_torsion)^2)
      source: din-743
      special:
        - when: bending_stress == 0 and torsion_amplitude == 0
          formula: din_endurance_limit_bending / bending_stress
          text: No stress alternates, so nothing limits the safety against fatigue
        - when: torsion_amplitude == 0
          formula: din_admissible_amplitude_bending / bending_stress
          text: Only the bending stress alternates, so the safety against fatigue is
        - when: bending_stress == 0
          formula: din_admissible_amplitude_torsion / torsion_amplitude
          text: Only the torsional stress alternates, so the safety against fatigue is
      if_unbounded: No load fatigues the section.

  din_yield_safety:
    symbol: S_F
    label: Safety against yielding after DIN
    above: 0
    step:
      text: Under the peak load the safety against yielding is
      formula: >-
        1 / sqrt((peak_axial_stress / yield_strength_at_size + peak_bending_stress / din_yield_limit_bending)^2
        + (peak_torsional_stress / din_yield_limit_torsion)^2)
      source: din-743
      if_unbounded: Nothing loads the section, so it cannot yield.

  required_diameter_din:
    symbol: d_{DIN}
    unit: mm
    label: Required diameter after DIN
    round: up
    step:
      text: The least diameter that keeps both margins is
      formula: shaft_diameter * cbrt(din_safety_factor / min(din_fatigue_safety, din_yield_safety))
      source: derived
      holding: the loads, the admissible amplitudes and the yield limits; all stresses go as 1/$d^3$, with any bore in proportion

checks:
  din_fatigue:
    label: Fatigue after DIN 743
    require: din_fatigue_safety >= din_safety_factor
    source: din-743
    covers: [fatigue, notch-fatigue]
    remedies:
      - a shaft diameter of at least {required_diameter_din}, if the admissible amplitudes stay the same
      - a mean stress low enough to leave an admissible amplitude, by a thicker shaft or lower steady loads
  din_yield:
    label: Yielding after DIN 743
    require: din_yield_safety >= din_safety_factor
    source: din-743
    covers: [yielding]
    remedies:
      - a shaft diameter of at least {required_diameter_din}, if the yield limits stay the same and every stress falls as the cube of the diameter
      - a sufficiently thick shaft, a stronger steel or a lower peak load

notes:
  - when: hardening_factor > 1
    warning: true
    cells: [hardening_factor]
    text: The surface is hardened, by a factor of {hardening_factor}. A crack that starts under the hard layer was not assessed.

examples:
  - name: The published example; its mean stress is one of bending, so the peak stresses are typed
    given:
      steel_group: alloy
      ultimate_strength: 1000 MPa
      yield_strength: 800 MPa
      endurance_limit: 500 MPa
      torsional_endurance_limit: 300 MPa
      notch: shoulder
      shaft_diameter: 42 mm
      outer_diameter: 50 mm
      notch_radius: 5 mm
      roughness: 5 µm
      bending_stress: 50 MPa
      mean_normal_stress: 500 MPa
      torsion_amplitude: 30 MPa
      torsion_mean: 100 MPa
      peak_bending_stress: 550 MPa
      peak_axial_stress: 0 MPa
      overload: constant-mean
    expect: {din_fatigue_safety: 2.62, din_yield_safety: 1.40}
    tolerance: 0.004
    checks: {din_fatigue: true, din_yield: true}
