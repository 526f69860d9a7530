format: 2
method:
  id: key
  title: The office's check of a key
  purpose: Pressure on the flank of a key. All figures are illustrative.
  results: [key_height, key_pressure, least_key_length]
quantities:
  key_torque: {symbol: T_k, label: Torque through the key, unit: N*m, above: 0}
  key_seat_diameter: {symbol: d_k, label: Diameter of the seat, unit: mm, above: 0}
  key_length: {symbol: l_k, label: Length of the key, unit: mm, above: 0}
  key_height: {symbol: h_k, label: Height of the key, unit: mm}
  key_pressure: {symbol: p_k, label: Pressure on the flank, unit: MPa}
  oil_temperature: {symbol: t_o, label: Temperature of the oil, unit: degC}
  allowable_key_pressure: {symbol: "[p]_k", label: Allowable pressure on the flank, unit: MPa}
  least_key_length: {symbol: "l_{min}", label: Shortest key, unit: mm, round: up}
lookups:
  key_heights:
    label: Height of a key (illustrative)
    symbol: h
    unit: mm
    source: derived
    by:
      - {quantity: key_seat_diameter, keys: [20, 30, 45, 60], between: band}
    values: [7, 8, 10]
  warm_pressures:
    label: Allowable pressure in warm oil (illustrative)
    symbol: p
    unit: MPa
    source: derived
    by:
      - {quantity: oil_temperature, keys: [20, 120], between: linear}
    values: [120, 80]
steps:
  key_height: {formula: "lookup(key_heights, key_seat_diameter)", source: derived}
  allowable_key_pressure: {formula: "lookup(warm_pressures, oil_temperature)", source: derived}
  key_pressure: {formula: 4 * key_torque / (key_seat_diameter * key_height * key_length), source: derived}
  least_key_length:
    root:
      equation: 4 * key_torque / (key_seat_diameter * key_height * least_key_length) == allowable_key_pressure
      between: ["1 [mm]", "500 [mm]"]
    source: derived
checks:
  key_pressure:
    label: Pressure on the key
    require: key_pressure <= allowable_key_pressure
    source: derived
    remedies: ["a key of at least {least_key_length}"]
examples:
  - given: {key_torque: 200 N*m, key_seat_diameter: 40 mm, key_length: 50 mm, oil_temperature: 70 degC}
    expect: {key_pressure: 50 MPa, least_key_length: 25 mm}
