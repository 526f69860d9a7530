format: 3

method:
  id: interference-fit
  order: 138
  title: Interference fit
  purpose: Slip and yielding of a hub that is pressed or shrunk on a cylindrical seat, after DIN 7190, with the interferences that serve and what joining takes. It serves for fits that stay elastic.
  assumptions:
    - The hub and the shaft are elastic cylinders of equal length, with an even pressure between them. Slip is checked at the least interference, and yielding at the greatest.
    - The yield pressures take the greatest shear stress up to the yield strength over √3, and so lie up to 15.5 % above those by the distortion energy. A required safety factor of 1.2, the default, covers that.
    - 'Not assessed: centrifugal loosening, the temperature in service, a bending moment and a radial force, plastic design, fretting, the hub’s edges and steps, the torque’s own stresses, and the fatigue of the shaft.'
  sketch: hub-on-seat
  needs: [roughness]
  results:
    - least_interference
    - greatest_interference
    - smoothing
    - fit_compliance
    - least_fit_pressure
    - greatest_fit_pressure
    - fit_force
    - safety_against_slip
    - hub_yield_pressure
    - seat_yield_pressure
    - safety_against_hub_yield
    - safety_against_seat_yield
    - required_fit_pressure
    - allowable_fit_pressure
    - required_interference
    - allowable_interference
    - pressing_force
    - joining_temperature
  headline: [safety_against_slip, safety_against_hub_yield]
  sizes: [required_interference, allowable_interference]
  not_assessed: [hub-joint, fit-loosening, fretting, notch-fatigue]

for_each:
  - within: whole-shaft
    table: loads
    kinds: {load_joint: interference-fit}
    needs_row: true
    asks: [fit, hub_length, hub_diameter]
    supply:
      torque: joint_torque
      hub_axial_force: joint_axial_force
      shaft_diameter: load_shaft_diameter
      bore_diameter: load_shaft_bore
    defaults: {blank_diameter: largest_diameter}

sources:
  din-7190:
    citation: After DIN 7190-1:2017, on cylindrical interference fits, as secondary sources give it. No conformance is claimed.
  roloff-matek:
    citation: Roloff/Matek, Maschinenelemente, chapter 12, as a secondary source gives it. In German.

failure_modes:
  fit-loosening: loosening of fits by speed, heat or bending

quantities:
  hub_diameter:
    label: Outside diameter of the hub
    symbol: D_H
    unit: mm
    help: Of a stepped hub, that of a plain ring of the same stiffness.
    group: geometry
    above: 0
    usual: [4, 5000]
  hub_roughness:
    label: Roughness of the hub’s bore
    rare: true
    symbol: Rz_H
    unit: µm
    help: Rz, not Ra. If left empty, that of the seat is used.
    group: geometry
    above: 0
    at_most: 1000
    usual: [0.1, 200]
    default: roughness
  smoothing_factor:
    label: Smoothing factor
    rare: true
    symbol: g_Z
    help: The share of Rz that joining flattens. DIN 7190 of 2001 and older books have 0.8.
    group: friction
    at_least: 0
    usual: [0, 1.2]
    default: 0.4
  hub_elastic_modulus:
    label: Elastic modulus of the hub
    rare: true
    symbol: E_H
    unit: MPa
    help: The default is that of steel.
    group: material
    above: 0
    usual: [500, 700000]
    default: 210000 [MPa]
  hub_poisson_ratio:
    label: Hub’s Poisson ratio
    rare: true
    symbol: ν_H
    help: The default is that of steel.
    group: material
    at_least: 0
    at_most: 0.5
    usual: [0.1, 0.5]
    default: 0.3
  hub_expansion:
    label: Thermal expansion of the hub
    rare: true
    symbol: α_H
    unit: 1/K
    help: 11·10⁻⁶ for steel, 10·10⁻⁶ for cast iron, 23·10⁻⁶ for aluminium.
    group: material
    above: 0
    usual: [1e-6, 2e-4]
    default: 11e-6 [1/K]
  fit_friction:
    label: Friction coefficient of the fit
    symbol: μ_F
    help: Steel shrunk on steel has 0.14, or 0.20 if degreased; pressed on, at least 0.08 dry or 0.06 oiled.
    group: friction
    above: 0
    usual: [0.03, 0.5]
  pressing_friction:
    label: Friction coefficient in pressing
    rare: true
    symbol: μ_p
    help: If left empty, that of the fit, but at least 0.11, as for a dry steel hub that breaks loose.
    group: friction
    above: 0
    usual: [0.03, 0.5]
    default: max(0.11, fit_friction)
  slip_safety_factor:
    label: Required safety factor against slip
    symbol: n_R
    help: The required margin under the peak load.
    group: requirements
    at_least: 1
    usual: [1, 5]
    default: 1.5
  fit_yield_safety_factor:
    label: Required safety factor of the fit against yielding
    rare: true
    symbol: n_P
    help: For a hub of grey iron, type 2, and its ultimate strength as its yield strength.
    group: requirements
    at_least: 1
    usual: [1, 5]
    default: 1.2
  joining_clearance:
    label: Clearance for joining
    rare: true
    symbol: c_J
    unit: µm
    help: With which the heated hub slides on. If left empty, a thousandth of the diameter.
    group: geometry
    at_least: 0
    usual: [0, 2000]
    default: shaft_diameter / 1000

  least_interference:
    label: Least interference
    symbol: U_{min}
    unit: µm
    help: On the diameter; a clearance is negative. Type both interferences, or the fit.
    group: geometry
    usual: [-200, 3000]
    input: true
    step:
      text: The thinnest seat in the widest bore gives the least interference
      formula: seat_deviation - hole_tolerance
      source: iso-286
  greatest_interference:
    label: Greatest interference
    symbol: U_{max}
    unit: µm
    help: On the diameter; a clearance is negative. Type both interferences, or the fit.
    group: geometry
    usual: [-200, 3000]
    input: true
    step:
      text: The thickest seat in the narrowest bore gives the greatest interference
      formula: seat_deviation + seat_tolerance
      source: iso-286
  smoothing:
    label: Interference lost by smoothing
    symbol: G_Z
    unit: µm
    at_least: 0
    step:
      text: Joining flattens the peaks of both surfaces, and takes from the interference
      formula: smoothing_factor * (roughness + hub_roughness)
      source: din-7190
  hub_diameter_ratio:
    label: Diameter ratio of the hub
    symbol: Q_H
    above: 0
    below: 1
    step:
      text: The hub’s bore over its outside diameter is
      formula: shaft_diameter / hub_diameter
      source: din-7190
  seat_diameter_ratio:
    label: Diameter ratio of the seat
    symbol: Q_S
    at_least: 0
    below: 1
    step:
      text: The shaft’s bore over its diameter is
      formula: bore_diameter / shaft_diameter
      source: din-7190
  seat_poisson_ratio:
    label: Poisson ratio at the seat
    symbol: ν_S
    at_least: 0
    at_most: 0.5
    step:
      - text: The seat has the shaft’s Poisson ratio
        formula: shaft_poisson_ratio
        source: derived
      - text: The shaft’s Poisson ratio is not given, and is taken as that of steel
        formula: 0.3
        rough: true
        source: din-7190
  fit_compliance:
    label: Compliance of the fit
    symbol: K_C
    above: 0
    step:
      text: As thick-walled cylinders, the shaft and the hub together have the compliance
      formula: >-
        hub_elastic_modulus / shaft_elastic_modulus * ((1 + seat_diameter_ratio^2) / (1 - seat_diameter_ratio^2) - seat_poisson_ratio)
        + (1 + hub_diameter_ratio^2) / (1 - hub_diameter_ratio^2) + hub_poisson_ratio
      source: din-7190
  least_fit_pressure:
    label: Least pressure in the fit
    symbol: p_{min}
    unit: MPa
    at_least: 0
    step:
      text: The least interference gives the pressure
      formula: max(least_interference - smoothing, 0) * hub_elastic_modulus / (fit_compliance * shaft_diameter)
      source: din-7190
  greatest_fit_pressure:
    label: Greatest pressure in the fit
    symbol: p_{max}
    unit: MPa
    at_least: 0
    step:
      text: The greatest interference gives the pressure
      formula: max(greatest_interference - smoothing, 0) * hub_elastic_modulus / (fit_compliance * shaft_diameter)
      source: din-7190
  fit_area:
    label: Area of the fit
    symbol: A_F
    unit: mm^2
    above: 0
    step:
      text: The pressure acts on the area
      formula: pi * shaft_diameter * hub_length
      source: derived
  fit_force:
    label: Force that the fit must hold
    symbol: F_{res}
    unit: N
    at_least: 0
    step:
      text: Under the peak load, the torque and the axial force together push along the seat with
      formula: peak_load_factor * hypot(2 * torque / shaft_diameter, hub_axial_force)
      source: roloff-matek
  safety_against_slip:
    label: Safety factor against slip
    symbol: s_R
    at_least: 0
    step:
      text: At the least pressure, the safety factor against slip is
      formula: fit_friction * least_fit_pressure * fit_area / fit_force
      source: din-7190
      special:
        - when: least_fit_pressure == 0
          formula: 0
          text: With no pressure the hub may sit loose, and holds nothing
      if_unbounded: Nothing loads the fit.
  hub_yield_pressure:
    label: Pressure at which the hub yields
    symbol: p_{SH}
    unit: MPa
    above: 0
    step:
      text: The hub begins to yield at its bore under the pressure
      formula: (1 - hub_diameter_ratio^2) * hub_yield_strength / sqrt(3)
      source: din-7190
  seat_yield_pressure:
    label: Pressure at which the seat yields
    symbol: p_{SS}
    unit: MPa
    above: 0
    step:
      text: Any bore, however small, at least halves what the shaft bears. It begins to yield at the bore under the pressure
      formula: (1 - seat_diameter_ratio^2) * yield_strength_at_size / sqrt(3)
      source: din-7190
      special:
        - when: seat_diameter_ratio == 0
          formula: 2 * yield_strength_at_size / sqrt(3)
          text: A solid shaft yields under the pressure
  safety_against_hub_yield:
    label: Safety factor of the hub against yielding
    symbol: s_{PH}
    above: 0
    step:
      text: At the greatest pressure, the hub has the safety factor
      formula: hub_yield_pressure / greatest_fit_pressure
      source: din-7190
      if_unbounded: Even the greatest interference gives no pressure.
  safety_against_seat_yield:
    label: Safety factor of the seat against yielding
    symbol: s_{PS}
    above: 0
    step:
      text: At the greatest pressure, the seat has the safety factor
      formula: seat_yield_pressure / greatest_fit_pressure
      source: din-7190
      if_unbounded: Even the greatest interference gives no pressure.
  required_fit_pressure:
    label: Required pressure in the fit
    symbol: "[p_{min}]"
    unit: MPa
    at_least: 0
    round: up
    step:
      text: The required margin against slip needs the pressure
      formula: slip_safety_factor * fit_force / (fit_friction * fit_area)
      source: din-7190
  allowable_fit_pressure:
    label: Allowable pressure in the fit
    symbol: "[p_{max}]"
    unit: MPa
    above: 0
    round: down
    step:
      text: The weaker of hub and seat allows the pressure
      formula: min(hub_yield_pressure, seat_yield_pressure) / fit_yield_safety_factor
      source: din-7190
  required_interference:
    label: Required least interference
    symbol: "[U_{min}]"
    unit: µm
    round: up
    step:
      text: The required pressure needs an interference of at least
      formula: smoothing + required_fit_pressure * fit_compliance * shaft_diameter / hub_elastic_modulus
      source: din-7190
      holding: the sizes, the materials and the roughness
  allowable_interference:
    label: Allowable greatest interference
    symbol: "[U_{max}]"
    unit: µm
    round: down
    step:
      text: The allowable pressure permits an interference of at most
      formula: smoothing + allowable_fit_pressure * fit_compliance * shaft_diameter / hub_elastic_modulus
      source: din-7190
      holding: the sizes, the materials and the roughness
  pressing_force:
    label: Pressing force
    symbol: F_p
    unit: N
    shown_in: kN
    round: up
    step:
      text: If the hub is pressed on, the press needs the force
      formula: pressing_friction * greatest_fit_pressure * fit_area
      source: din-7190
  joining_temperature:
    label: Joining temperature of the hub
    symbol: t_J
    unit: degC
    round: up
    step:
      text: If the hub is shrunk on a shaft at 20 °C, it must be heated to
      formula: 20 [degC] + max(greatest_interference + joining_clearance, 0) / (hub_expansion * shaft_diameter)
      source: din-7190

checks:
  slip:
    label: Slip of the fit
    require: safety_against_slip >= slip_safety_factor
    source: din-7190
    covers: [hub-joint]
    remedies:
      - a least interference above {required_interference}, while the greatest stays within {allowable_interference}; or a longer hub
  hub_yield:
    label: Yielding of the hub
    require: safety_against_hub_yield >= fit_yield_safety_factor
    source: din-7190
    covers: [hub-joint]
    remedies:
      - a greatest interference of at most {allowable_interference}, or a stronger hub
  seat_yield:
    label: Yielding of the seat
    require: safety_against_seat_yield >= fit_yield_safety_factor
    source: din-7190
    covers: [hub-joint]
    remedies:
      - a greatest interference of at most {allowable_interference}, or a stronger shaft

refusals:
  - when: hub_diameter <= shaft_diameter
    cells: [hub_diameter]
    text: The hub’s outside diameter, {hub_diameter}, is not above the shaft’s, {shaft_diameter}. Correct it.
  - when: bore_diameter >= shaft_diameter
    cells: [bore_diameter]
    text: The bore, {bore_diameter}, is not less than the shaft’s diameter, {shaft_diameter}. Correct one of them.
  - when: given(fit) and (given(least_interference) or given(greatest_interference))
    cells: [fit, least_interference, greatest_interference]
    text: Both a fit and an interference are typed. Keep the fit, or the two interferences.
  - when: least_interference > greatest_interference
    cells: [least_interference, greatest_interference]
    text: The least interference, {least_interference}, is above the greatest, {greatest_interference}. Swap them.

notes:
  - when: not (given(hub_elastic_modulus) and given(hub_poisson_ratio) and given(hub_expansion))
    text: The defaults of the hub’s elastic modulus, Poisson ratio and thermal expansion mean a steel hub. For another material, type all three.
  - when: least_fit_pressure == 0
    warning: true
    cells: [fit, least_interference]
    text: The least interference, {least_interference}, is used up by the smoothing of {smoothing}, so the hub may sit loose.
  - when: required_interference > allowable_interference
    warning: true
    cells: [hub_length]
    text: 'No fit will do: slip needs {required_interference}, and yielding allows only {allowable_interference}. Take a longer or stronger hub, or a thicker shaft.'
  - when: min(safety_against_hub_yield, safety_against_seat_yield) < 1
    warning: true
    cells: [fit, greatest_interference]
    text: The hub or the seat yields at the greatest interference, so the elastic pressures no longer hold.
  - when: torque_ratio < 0
    warning: true
    cells: [torque_ratio]
    text: The torque reverses, which can make a fit creep and fret. That is not assessed; consider a larger margin against slip.
  - when: joining_temperature > 200 [degC]
    warning: true
    cells: [fit, greatest_interference]
    text: To be shrunk on, the hub needs {joining_temperature}. The limits are 200 °C if it is case-hardened, 250 °C if surface-hardened, 300 °C if quenched and tempered, and 350 °C for mild or cast steel and nodular iron.
    source: din-7190

sketches:
  hub-on-seat:
    caption: A hub on its seat, under a torque and an axial force
    size: [104, 58]
    shapes:
      - {kind: box, at: [32, 34, 68, 47], fill: hatch}
      - {kind: box, at: [32, 1, 68, 14], fill: hatch}
      - {kind: box, at: [12, 14, 84, 34]}
      - {kind: axis, at: [9, 24, 87, 24]}
      - {kind: dimension, at: [24, 14, 24, 34]}
      - {kind: symbol, at: [21.5, 28], quantity: shaft_diameter}
      - {kind: line, at: [68, 47, 95, 47]}
      - {kind: line, at: [68, 1, 95, 1]}
      - {kind: dimension, at: [93, 1, 93, 47]}
      - {kind: symbol, at: [98, 24], quantity: hub_diameter}
      - {kind: line, at: [32, 47, 32, 53]}
      - {kind: line, at: [68, 47, 68, 53]}
      - {kind: dimension, at: [32, 51, 68, 51]}
      - {kind: symbol, at: [50, 54], quantity: hub_length}
      - {kind: arrow, at: [17, 41, 32, 41]}
      - {kind: symbol, at: [22, 44.5], quantity: hub_axial_force}
      - {kind: arc, at: [19, 24, 13, 230, 130]}
      - {kind: symbol, at: [3, 30], quantity: torque}

examples:
  - name: Roloff/Matek, example 12.2
    given:
      shaft_diameter: 80 mm
      hub_diameter: 190 mm
      hub_length: 115 mm
      torque: 1200 N*m
      fit: H6/r6
      roughness: 6.3 µm
      fit_friction: 0.16
      shaft_elastic_modulus: 210000 MPa
      yield_strength: 295 MPa
      hub_elastic_modulus: 115000 MPa
      hub_poisson_ratio: 0.25
      hub_yield_strength: 180 MPa
      fit_yield_safety_factor: 2
      hub_expansion: 10e-6 1/K
      joining_clearance: 31 µm
    expect:
      least_interference: 24.0000 µm
      greatest_interference: 62.0000 µm
      smoothing: 5.04000 µm
      fit_compliance: 2.06431
      least_fit_pressure: 13.2030 MPa
      greatest_fit_pressure: 39.6646 MPa
      fit_force: 30000.0 N
      safety_against_slip: 2.03520
      hub_yield_pressure: 85.4990 MPa
      seat_yield_pressure: 340.637 MPa
      safety_against_hub_yield: 2.15555
      safety_against_seat_yield: 8.58793
      required_fit_pressure: 9.73094 MPa
      allowable_fit_pressure: 42.7495 MPa
      required_interference: 19.0140 µm
      allowable_interference: 66.4301 µm
      pressing_force: 183426 N
      joining_temperature: 136.250 degC
    checks: {slip: true, hub_yield: true, seat_yield: true}
  - name: DIN 7190, examples A.3 and A.4, with an illustrative length, load, friction and expansion
    given:
      shaft_diameter: 50 mm
      bore_diameter: 10 mm
      hub_diameter: 125 mm
      least_interference: 65 µm
      greatest_interference: 65 µm
      roughness: 6 µm
      shaft_elastic_modulus: 215000 MPa
      yield_strength: 300 MPa
      hub_elastic_modulus: 70000 MPa
      hub_yield_strength: 150 MPa
      hub_length: 50 mm
      torque: 300 N*m
      hub_axial_force: 5000 N
      fit_friction: 0.1
      hub_expansion: 23e-6 1/K
    expect:
      smoothing: 4.80000 µm
      fit_compliance: 1.93599
      least_fit_pressure: 43.5333 MPa
      greatest_fit_pressure: 43.5333 MPa
      fit_force: 13000.0 N
      safety_against_slip: 2.63007
      hub_yield_pressure: 72.7461 MPa
      seat_yield_pressure: 166.277 MPa
      safety_against_hub_yield: 1.67105
      safety_against_seat_yield: 3.81954
      required_fit_pressure: 24.8282 MPa
      allowable_fit_pressure: 60.6218 MPa
      required_interference: 39.1337 µm
      allowable_interference: 88.6309 µm
      pressing_force: 37610.0 N
      joining_temperature: 120.000 degC
  - name: The gear of the gear shaft
    given:
      shaft_diameter: 42 mm
      hub_diameter: 75 mm
      hub_length: 50 mm
      fit: H7/u6
      torque: 220 N*m
      hub_axial_force: 519.583 N
      peak_load_factor: 2
      roughness: 6.3 µm
      fit_friction: 0.14
      shaft_elastic_modulus: 210000 MPa
      yield_strength_at_size: 407.558 MPa
      hub_yield_strength: 430 MPa
    expect:
      least_interference: 45.0000 µm
      greatest_interference: 86.0000 µm
      fit_force: 20978.1 N
      safety_against_slip: 3.01907
      safety_against_hub_yield: 1.22658
      safety_against_seat_yield: 3.38744
      joining_temperature: 297.056 degC
  - name: The same gear slips on a lighter fit
    given:
      shaft_diameter: 42 mm
      hub_diameter: 75 mm
      hub_length: 50 mm
      fit: H7/s6
      torque: 220 N*m
      hub_axial_force: 519.583 N
      peak_load_factor: 2
      roughness: 6.3 µm
      fit_friction: 0.14
      shaft_elastic_modulus: 210000 MPa
    expect: {safety_against_slip: 0.979158}
    checks: {slip: false}
  - name: A transition fit may sit loose, even with no load
    given:
      shaft_diameter: 42 mm
      hub_diameter: 75 mm
      hub_length: 50 mm
      fit: H7/k6
      torque: 0 N*m
      roughness: 6.3 µm
      fit_friction: 0.14
      shaft_elastic_modulus: 210000 MPa
    expect: {least_interference: -23.0000 µm, safety_against_slip: 0}
    checks: {slip: false}
