format: 3

method:
  id: key
  order: 137
  title: Parallel key
  purpose: Crushing and shear of a parallel key under the peak torque, after method C of DIN 6892, and the length that the key needs. It serves for a fixed, ductile hub and a torque in one direction.
  assumptions:
    - The key carries the whole torque, with an even pressure along its effective length. Friction on the seat is not counted.
    - 'Not assessed: a reversing torque, fretting, sliding or brittle hubs, the walls of the hub and of a hollow shaft, chamfers, and the fatigue of the shaft.'
  sketch: parallel-key
  results:
    - key_width
    - key_height
    - keyway_depth
    - effective_length_limit
    - effective_key_length
    - key_force
    - key_pressure_hub
    - key_pressure_shaft
    - key_shear_stress
    - allowable_key_pressure
    - safety_against_crushing
    - safety_against_key_shear
    - required_effective_length
  headline: [safety_against_crushing, safety_against_key_shear]
  sizes: [required_key_length]
  not_assessed: [hub-joint, keyway-walls, fretting, notch-fatigue]

for_each:
  - within: whole-shaft
    table: loads
    kinds: {load_joint: key}
    needs_row: true
    asks: [key_length]
    supply:
      torque: joint_torque
      hub_axial_force: joint_axial_force
      shaft_diameter: load_shaft_diameter
      bore_diameter: load_shaft_bore
    defaults: {blank_diameter: largest_diameter}
    forbid: [key_width, key_height, keyway_depth]

sources:
  din-6885:
    citation: After DIN 6885-1, on the sizes of parallel keys, as secondary sources give it. No conformance is claimed.
  din-6892:
    citation: After DIN 6892, method C, on the load capacity of parallel keys, as secondary sources give it. Only one of them gives the limit of 1.3 diameters. No conformance is claimed.

failure_modes:
  keyway-walls: cracking of the wall at a keyway

quantities:
  key_length:
    label: Key length
    symbol: l_K
    unit: mm
    help: The whole length, with the rounded ends.
    group: geometry
    above: 0
    usual: [4, 1000]
  key_ends:
    label: Ends of the key
    rare: true
    symbol: c_K
    help: A round end carries no load.
    group: geometry
    choices:
      round: both round
      one-round: one round
      square: both square
    default: '"round"'
  key_count:
    label: Number of keys
    rare: true
    symbol: i_K
    help: 1 or 2. Two keys carry as one and a half.
    group: geometry
    at_least: 1
    at_most: 2
    default: 1
  key_yield_strength:
    label: Yield strength of the key
    symbol: σ_{SK}
    unit: MPa
    help: Used as typed, with no reduction for size.
    group: material
    above: 0
    usual: [100, 2000]
  key_safety_factor:
    label: Required safety factor of the key
    symbol: n_K
    help: At 1, the only margins are the peak load factor and the 0.9 in the allowable pressure.
    group: requirements
    at_least: 1
    usual: [1, 5]
    default: 1

  key_width:
    label: Key width
    rare: true
    symbol: b_K
    unit: mm
    help: Leave the width, the height and the keyway’s depth empty for the standard key, or type all three.
    group: geometry
    above: 0
    usual: [1, 200]
    input: true
    step:
      text: The standard key for this diameter has the width
      formula: lookup(standard_key_width, shaft_diameter)
      source: din-6885
  key_height:
    label: Key height
    rare: true
    symbol: h_K
    unit: mm
    help: Only with a typed width.
    group: geometry
    above: 0
    usual: [1, 100]
    input: true
    step:
      text: Its height is
      formula: lookup(standard_key_height, shaft_diameter)
      source: din-6885
  keyway_depth:
    label: Depth of the keyway in the shaft
    rare: true
    symbol: t_K
    unit: mm
    help: Only with a typed width.
    group: geometry
    above: 0
    usual: [0.5, 60]
    input: true
    step:
      text: Its keyway in the shaft has the depth
      formula: lookup(standard_keyway_depth, shaft_diameter)
      source: din-6885

  key_end_loss:
    label: Length lost at the key’s ends
    symbol: e_K
    unit: mm
    at_least: 0
    step:
      text: The two round ends carry no load over the length
      formula: key_width
      source: din-6892
      special:
        - when: key_ends == "one-round"
          formula: key_width / 2
          text: The round end carries no load over the length
        - when: key_ends == "square"
          formula: 0 [mm]
          text: Square ends lose no length
  effective_length_limit:
    label: Greatest effective length of a key
    symbol: l_{e,max}
    unit: mm
    above: 0
    step:
      - text: A key carries only within the hub and, as the shaft twists, over at most 1.3 diameters
        formula: min(1.3 * shaft_diameter, hub_length)
        source: din-6892
      - text: As the shaft twists, a key carries over at most 1.3 diameters
        formula: 1.3 * shaft_diameter
        source: din-6892
  effective_key_length:
    label: Effective length of the key
    symbol: l_e
    unit: mm
    above: 0
    step:
      text: The key carries over the length
      formula: min(key_length - key_end_loss, effective_length_limit)
      source: din-6892
  carrying_keys:
    label: Effective number of keys
    symbol: z_K
    above: 0
    step:
      text: One key carries the whole torque
      formula: 1
      source: din-6892
      special:
        - when: key_count == 2
          formula: 1.5
          text: Two keys never share the torque equally, and count as
  key_force:
    label: Force on a key
    symbol: F_K
    unit: N
    at_least: 0
    step:
      text: Under the peak torque, the force on one key is
      formula: 2 * peak_load_factor * torque / (shaft_diameter * carrying_keys)
      source: din-6892
  key_pressure_hub:
    label: Pressure in the hub’s keyway
    symbol: p_{KH}
    unit: MPa
    at_least: 0
    step:
      text: The key and the hub bear on each other with the pressure
      formula: key_force / ((key_height - keyway_depth) * effective_key_length)
      source: din-6892
  key_pressure_shaft:
    label: Pressure in the shaft’s keyway
    symbol: p_{KS}
    unit: MPa
    at_least: 0
    step:
      text: The key and the shaft bear on each other with the pressure
      formula: key_force / (keyway_depth * effective_key_length)
      source: din-6892
  key_shear_stress:
    label: Shear stress in the key
    symbol: τ_K
    unit: MPa
    at_least: 0
    step:
      text: The key is sheared across its width by the stress
      formula: key_force / (key_width * effective_key_length)
      source: derived
  allowable_key_pressure:
    label: Allowable pressure on the key
    symbol: "[p]_K"
    unit: MPa
    above: 0
    round: down
    step:
      text: The weakest of shaft, hub and key sets the allowable pressure
      formula: 0.9 * min(yield_strength_at_size, hub_yield_strength, key_yield_strength)
      source: din-6892
  safety_against_crushing:
    label: Safety factor against crushing
    symbol: s_{Kp}
    above: 0
    step:
      text: By the larger pressure, the safety factor against crushing is
      formula: allowable_key_pressure / max(key_pressure_hub, key_pressure_shaft)
      source: din-6892
      if_unbounded: No torque loads the key.
  safety_against_key_shear:
    label: Safety factor against shear of the key
    symbol: s_{Kτ}
    above: 0
    step:
      text: By the distortion energy, the safety factor against shear is
      formula: key_yield_strength / (sqrt(3) * key_shear_stress)
      source: derived
      if_unbounded: No torque loads the key.
  required_effective_length:
    label: Required effective length of the key
    symbol: "[l_e]"
    unit: mm
    round: up
    step:
      text: The least effective length that withstands both crushing and shear is
      formula: >-
        key_safety_factor * key_force
        * max(1 / (allowable_key_pressure * min(keyway_depth, key_height - keyway_depth)), sqrt(3) / (key_width * key_yield_strength))
      source: {ref: din-6892, derived: true}
  required_key_length:
    label: Required key length
    symbol: "[l_K]"
    unit: mm
    round: up
    step:
      text: With its ends, the key must have the length
      formula: required_effective_length + key_end_loss
      source: {ref: din-6892, derived: true}
      exists_if: required_effective_length <= effective_length_limit
      if_none: 'No length will do: the key would have to carry over more than its greatest effective length.'
      holding: the shaft diameter, the key’s section and the number of keys

checks:
  key_crushing:
    label: Crushing of the key
    require: safety_against_crushing >= key_safety_factor
    source: din-6892
    covers: [hub-joint]
    remedies:
      - a key length of at least {required_key_length}
      - a thicker shaft, stronger materials, two keys in place of one, or a longer hub if it limits the key
  key_shear:
    label: Shear of the key
    require: safety_against_key_shear >= key_safety_factor
    source: derived
    covers: [hub-joint]
    remedies:
      - a key length of at least {required_key_length}
      - a wider or stronger key, or two keys in place of one

refusals:
  - when: key_count != 1 and key_count != 2
    cells: [key_count]
    text: The number of keys is {key_count}. Type 1 or 2.
  - when: >-
      (given(key_width) or given(key_height) or given(keyway_depth))
      and not (given(key_width) and given(key_height) and given(keyway_depth))
    cells: [key_width, key_height, keyway_depth]
    text: The key’s size is typed in part. Type all of key_width, key_height and keyway_depth, or none of them for the standard key.
  - when: not given(key_width) and (shaft_diameter < 6 [mm] or shaft_diameter > 500 [mm])
    cells: [shaft_diameter, key_width]
    text: Standard keys are for shafts of 6 to 500 mm, and this one has {shaft_diameter}. Type key_width, key_height and keyway_depth.
  - when: bore_diameter >= shaft_diameter
    cells: [bore_diameter]
    text: The bore, {bore_diameter}, is not less than the shaft’s diameter, {shaft_diameter}. Correct one of them.
  - when: keyway_depth >= key_height
    cells: [keyway_depth, key_height]
    text: A key {key_height} high does not reach the hub from a keyway {keyway_depth} deep. Correct one of them.
  - when: keyway_depth >= (shaft_diameter - bore_diameter) / 2
    cells: [keyway_depth, bore_diameter]
    text: A keyway {keyway_depth} deep cuts through to the shaft’s bore or axis. Make the keyway shallower or the wall thicker.
  - when: key_width >= shaft_diameter
    cells: [key_width]
    text: The key’s width, {key_width}, is not less than the shaft’s diameter, {shaft_diameter}. Correct it.
  - when: key_length <= key_end_loss
    cells: [key_length]
    text: Of the key’s length, {key_length}, the round ends take {key_end_loss}, and nothing is left to carry. Type the whole length.

notes:
  - when: key_length - key_end_loss > 1.000001 * effective_length_limit
    warning: true
    cells: [key_length]
    text: The key is {key_length} long, but carries over only {effective_length_limit}. The rest is not counted.
  - when: torque_ratio < 0
    warning: true
    cells: [torque_ratio]
    text: The torque reverses, which can hammer a key loose. That is not assessed; consider an interference fit.
  - when: hub_axial_force != 0
    warning: true
    cells: [hub_axial_force]
    text: A key does not hold the axial force of {hub_axial_force}. The hub needs a shoulder, a nut or a ring, which is not assessed.
  - when: bore_diameter > 0
    warning: true
    cells: [bore_diameter]
    text: The shaft has a bore of {bore_diameter}. Its wall under the keyway is not assessed.

# Each entry is for the diameters over one key and up to the next.
lookups:
  standard_key_width:
    label: Width of the standard key
    symbol: b
    unit: mm
    source: din-6885
    by:
      quantity: shaft_diameter
      between: band
      keys: [6, 8, 10, 12, 17, 22, 30, 38, 44, 50, 58, 65, 75, 85, 95, 110, 130, 150, 170, 200, 230, 260, 290, 330, 380, 440, 500]
    values: [2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100]
  standard_key_height:
    label: Height of the standard key
    symbol: h
    unit: mm
    source: din-6885
    by:
      quantity: shaft_diameter
      between: band
      keys: [6, 8, 10, 12, 17, 22, 30, 38, 44, 50, 58, 65, 75, 85, 95, 110, 130, 150, 170, 200, 230, 260, 290, 330, 380, 440, 500]
    values: [2, 3, 4, 5, 6, 7, 8, 8, 9, 10, 11, 12, 14, 14, 16, 18, 20, 22, 25, 28, 32, 32, 36, 40, 45, 50]
  standard_keyway_depth:
    label: Depth of the standard keyway
    symbol: t_1
    unit: mm
    source: din-6885
    by:
      quantity: shaft_diameter
      between: band
      keys: [6, 8, 10, 12, 17, 22, 30, 38, 44, 50, 58, 65, 75, 85, 95, 110, 130, 150, 170, 200, 230, 260, 290, 330, 380, 440, 500]
    values: [1.2, 1.8, 2.5, 3, 3.5, 4, 5, 5, 5.5, 6, 7, 7.5, 9, 9, 10, 11, 12, 13, 15, 17, 20, 20, 22, 25, 28, 31]

sketches:
  parallel-key:
    caption: A parallel key between a shaft and a hub
    size: [140, 56]
    shapes:
      - {kind: box, at: [22, 36, 66, 45], fill: hatch}
      - {kind: box, at: [22, 3, 66, 12], fill: hatch}
      - {kind: box, at: [4, 12, 76, 36]}
      - {kind: box, at: [27, 32, 61, 39], fill: grey}
      - {kind: axis, at: [1, 24, 79, 24]}
      - {kind: line, at: [27, 32, 27, 26]}
      - {kind: line, at: [61, 32, 61, 26]}
      - {kind: dimension, at: [27, 27, 61, 27]}
      - {kind: symbol, at: [44, 29.4], quantity: key_length}
      - {kind: line, at: [22, 45, 22, 51]}
      - {kind: line, at: [66, 45, 66, 51]}
      - {kind: dimension, at: [22, 49, 66, 49]}
      - {kind: symbol, at: [44, 52], quantity: hub_length}
      - {kind: dimension, at: [13, 12, 13, 36]}
      - {kind: symbol, at: [10.5, 28], quantity: shaft_diameter}
      - {kind: circle, at: [107, 24, 21], fill: hatch}
      - {kind: circle, at: [107, 24, 12], fill: white}
      - {kind: box, at: [103, 32, 111, 39], fill: grey}
      - {kind: line, at: [103, 39, 103, 51]}
      - {kind: line, at: [111, 39, 111, 51]}
      - {kind: dimension, at: [103, 49, 111, 49]}
      - {kind: symbol, at: [107, 52], quantity: key_width}
      - {kind: line, at: [111, 39, 133, 39]}
      - {kind: line, at: [111, 32, 133, 32]}
      - {kind: dimension, at: [131, 32, 131, 39]}
      - {kind: symbol, at: [136, 35.5], quantity: key_height}
      - {kind: arc, at: [107, 24, 6, 340, 200]}
      - {kind: symbol, at: [107, 24], quantity: torque}

examples:
  - name: A key that crushes, as another program calculates it
    given:
      shaft_diameter: 40 mm
      key_length: 50 mm
      torque: 500 N*m
      yield_strength: 430 MPa
      hub_yield_strength: 430 MPa
      key_yield_strength: 235 MPa
    expect:
      effective_length_limit: 52.0000 mm
      effective_key_length: 38.0000 mm
      key_force: 25000.0 N
      key_pressure_hub: 219.298 MPa
      key_pressure_shaft: 131.579 MPa
      key_shear_stress: 54.8246 MPa
      allowable_key_pressure: 211.500 MPa
      safety_against_crushing: 0.964440
      safety_against_key_shear: 2.47475
      required_effective_length: 39.4011 mm
      required_key_length: 51.4011 mm
    checks: {key_crushing: false, key_shear: true}
  - name: The pulley of the gear shaft, whose key is longer than counts
    given:
      shaft_diameter: 30 mm
      key_length: 50 mm
      torque: 220 N*m
      peak_load_factor: 2
      steel_group: carbon
      yield_strength: 490 MPa
      blank_diameter: 50 mm
      hub_yield_strength: 430 MPa
      key_yield_strength: 430 MPa
    expect:
      effective_key_length: 39.0000 mm
      safety_against_crushing: 1.46304
      safety_against_key_shear: 2.64059
      required_key_length: 34.6568 mm
  - name: No length will do in a hub of 35 mm
    given: {shaft_diameter: 40 mm, hub_length: 35 mm, torque: 500 N*m, allowable_key_pressure: 211.5 MPa, key_yield_strength: 235 MPa}
    expect: {required_key_length: none}
  - name: No load
    given: {shaft_diameter: 40 mm, key_length: 50 mm, torque: 0 N*m, allowable_key_pressure: 211.5 MPa, key_yield_strength: 235 MPa}
    expect: {safety_against_crushing: unbounded, safety_against_key_shear: unbounded}
    checks: {key_crushing: true, key_shear: true}
