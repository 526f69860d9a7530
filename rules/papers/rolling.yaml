format: 3

method:
  id: rolling
  order: 60
  title: Contact fatigue of a shaft and roller
  purpose: The rolling contact of a bent shaft with a cylindrical roller. Bending changes the contact endurance limit (the back effect).
  assumptions:
    - Use it for a roller or a wheel that runs on the shaft itself, solid or thick-walled. It is not for rolling bearings or gear teeth.
    - The cylinders are elastic, convex and parallel, and the contact strip is narrow beside their radii. Sliding and the pressure peaks at the roller’s edges are left out.
    - Only the contact is checked, not the strength of the shaft in bending.
  sketch: shaft-roller
  results:
    - bending_stress
    - contact_half_width
    - peak_contact_pressure
    - contact_limit_with_bending
    - allowable_contact_pressure
    - required_area_rolling
    - required_roller_radius
  sizes: [required_roller_radius, required_area_rolling]
  headline: [peak_contact_pressure]
  allows_for: rolling contact and bending; no sliding
  not_assessed: [yielding, fatigue, indentation, seizure]

quantities:
  roller_radius:
    symbol: R_2
    unit: mm
    label: Roller radius
    help: The radius, not the diameter.
    group: geometry
    above: 0
    usual: [0.5, 5000]

  contact_length:
    symbol: l_c
    unit: mm
    label: Length of the line of contact
    help: The roller’s working length, without its chamfers.
    group: geometry
    above: 0
    usual: [1, 3000]

  shaft_poisson_ratio:
    symbol: ν_1
    label: Shaft’s Poisson ratio
    help: About 0.3 for steel.
    group: material
    at_least: 0
    at_most: 0.5
    usual: [0.1, 0.5]

  roller_elastic_modulus:
    symbol: E_2
    unit: MPa
    label: Elastic modulus of the roller
    help: Young’s modulus of its material.
    group: material
    above: 0
    usual: [500, 700000]

  roller_poisson_ratio:
    symbol: ν_2
    label: Roller’s Poisson ratio
    help: About 0.3 for steel.
    group: material
    at_least: 0
    at_most: 0.5
    usual: [0.1, 0.5]

  contact_endurance_limit:
    symbol: p_f
    unit: MPa
    label: Contact endurance limit
    help: The peak pressure that the pair endures in rolling, without bending.
    group: material
    above: 0
    usual: [10, 6000]

  rolling_interaction:
    symbol: Λ_{σ/p}
    label: Damage interaction parameter in rolling
    help: Of bending and rolling, from tests. Above 1 for softening, below 1 for hardening.
    group: friction
    above: 0
    usual: [0.1, 10]

  contact_safety_factor:
    symbol: n_{pσ}
    label: Safety factor of the rolling contact
    help: The required margin on the peak pressure, not on the force.
    group: requirements
    above: 0
    usual: [1, 5]

  reduced_radius:
    symbol: R_e
    unit: mm
    label: Reduced radius of curvature
    above: 0
    step:
      text: The curvatures of the shaft and the roller add up, so the reduced radius is
      formula: 1 / (2 / shaft_diameter + 1 / roller_radius)
      source: hertz

  reduced_modulus:
    symbol: E^{*}
    unit: MPa
    label: Reduced elastic modulus
    above: 0
    step:
      text: The reduced elastic modulus of the two materials is
      formula: 1 / ((1 - shaft_poisson_ratio^2) / shaft_elastic_modulus + (1 - roller_poisson_ratio^2) / roller_elastic_modulus)
      source: hertz

  contact_half_width:
    symbol: b
    unit: mm
    label: Half-width of the contact strip
    above: 0
    step:
      text: The force flattens the line of contact into a strip of half-width
      formula: sqrt(4 * normal_force * reduced_radius / (pi * contact_length * reduced_modulus))
      source: hertz

  peak_contact_pressure:
    symbol: p_0
    unit: MPa
    label: Peak contact pressure
    at_least: 0
    step:
      text: The pressure in the middle of the strip is
      formula: 2 * normal_force / (pi * contact_half_width * contact_length)
      source: hertz
      special:
        - when: normal_force == 0
          formula: 0
          text: Without a normal force there is no pressure

  contact_limit_with_bending:
    symbol: p_{fσ}
    unit: MPa
    label: Contact endurance limit with bending
    help: Only if measured in wear-fatigue tests; otherwise it is calculated.
    group: material
    above: 0
    usual: [10, 6000]
    step:
      text: By the back effect, the contact endurance limit under bending is
      formula: contact_endurance_limit * sqrt(1 / rolling_interaction - bending_stress^2 / endurance_limit^2)
      source: {ref: pleshkunov-dzhus, formula: "6"}
      exists_if: contact_limit_with_bending > 0
      if_none: Bending alone exhausts the contact endurance limit, so that no contact pressure is admissible.

  allowable_contact_pressure:
    symbol: "[p]"
    unit: MPa
    label: Allowable peak pressure
    above: 0
    round: down
    step:
      text: With the safety factor, the allowable peak pressure is
      formula: contact_limit_with_bending / contact_safety_factor
      source: {ref: pleshkunov-dzhus, formula: "5"}

  required_area_rolling:
    symbol: A_p
    unit: mm^2
    label: Required area of half the contact strip
    round: up
    step:
      text: The area $b$·$l_c$, which is half of the contact strip, must be at least
      formula: 2 * normal_force / (pi * allowable_contact_pressure)
      source: {ref: pleshkunov-dzhus, formula: "7"}
      holding: the normal force $F_N$ and the bending stress $σ$

  allowable_curvature:
    symbol: "[κ]"
    unit: 1/mm
    label: Allowable sum of the curvatures
    round: down
    step:
      text: The pressure stays allowable while the curvatures of the shaft and the roller add up to at most
      formula: pi * contact_length * allowable_contact_pressure^2 / (normal_force * reduced_modulus)
      source: {ref: hertz, derived: true}
      if_unbounded: Without a normal force any curvature is admissible.

  required_roller_radius:
    symbol: "[R_2]"
    unit: mm
    label: Required roller radius
    round: up
    step:
      text: What the shaft leaves of this curvature gives the least radius of the roller
      formula: 1 / (allowable_curvature - 2 / shaft_diameter)
      source: {ref: hertz, derived: true}
      special:
        - when: normal_force == 0
          formula: 0
          text: Without a normal force a roller of any radius will do
      exists_if: allowable_curvature > 2 / shaft_diameter
      if_none: "No roller is large enough: even against a flat the pressure would be too high."
      holding: the loads, the shaft diameter $d$ and the length $l_c$

  required_contact_length:
    symbol: "[l_c]"
    unit: mm
    label: Required length of the line of contact
    round: up
    step:
      text: With the present roller, the line of contact needs a length of at least
      formula: contact_length * (peak_contact_pressure / allowable_contact_pressure)^2
      source: {ref: hertz, derived: true}
      holding: the loads and both radii

checks:
  rolling:
    label: Contact strength with bending
    require: peak_contact_pressure <= allowable_contact_pressure
    source: {ref: pleshkunov-dzhus, formula: "5"}
    remedies:
      - a roller radius of at least {required_roller_radius}
      - a line of contact at least {required_contact_length} long
      - loads low enough to reduce both $σ$ and $p_0$ as needed

sketches:
  shaft-roller:
    caption: A shaft against a cylindrical roller
    size: [140, 60]
    shapes:
      - {kind: box, at: [15, 6, 85, 20]}
      - {kind: box, at: [40, 20, 60, 46]}
      - {kind: axis, at: [12, 13, 88, 13]}
      - {kind: axis, at: [37, 33, 63, 33]}
      - {kind: arc, at: [18, 13, 12, 235, 125]}
      - {kind: arc, at: [82, 13, 12, -55, 55]}
      - {kind: symbol, at: [4, 21], quantity: bending_moment}
      - {kind: symbol, at: [96, 21], quantity: bending_moment}
      - {kind: arrow, at: [50, 59, 50, 46]}
      - {kind: symbol, at: [54.5, 55], quantity: normal_force}
      - {kind: dimension, at: [27, 6, 27, 20]}
      - {kind: symbol, at: [24.5, 16], quantity: shaft_diameter}
      - {kind: dimension, at: [40, 24, 60, 24]}
      - {kind: symbol, at: [50, 26.8], quantity: contact_length}
      - {kind: circle, at: [120, 33, 13]}
      - {kind: circle, at: [120, 13, 7], fill: hatch}
      - {kind: axis, at: [104, 33, 136, 33]}
      - {kind: axis, at: [110, 13, 130, 13]}
      - {kind: axis, at: [120, 3, 120, 46]}
      - {kind: arrow, at: [120, 59, 120, 46]}
      - {kind: symbol, at: [124.5, 55], quantity: normal_force}
      - {kind: arrow, at: [120, 33, 108.74, 39.5]}
      - {kind: symbol, at: [116, 39.3], quantity: roller_radius}
      - {kind: line, at: [120, 20, 132, 17.5, 139, 17.5]}
      - {kind: symbol, at: [135.5, 20.3], quantity: peak_contact_pressure}

examples:
  - given:
      bending_moment: 420 N*m
      normal_force: 9000 N
      shaft_diameter: 36 mm
      roller_radius: 50 mm
      contact_length: 30 mm
      endurance_limit: 250 MPa
      shaft_elastic_modulus: 210000 MPa
      roller_elastic_modulus: 210000 MPa
      shaft_poisson_ratio: 0.3
      roller_poisson_ratio: 0.3
      contact_endurance_limit: 1500 MPa
      rolling_interaction: 1.1
      contact_safety_factor: 1.2
    expect:
      contact_half_width: 0.209319 mm
      peak_contact_pressure: 912.416 MPa
      contact_limit_with_bending: 1320.14 MPa
      allowable_contact_pressure: 1100.12 MPa
      required_area_rolling: 5.20815 mm^2
      required_roller_radius: 18.4216 mm
    checks: {rolling: true}
