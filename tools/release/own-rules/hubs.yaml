format: 2
method:
  id: hubs
  title: The hubs of a shaft
  purpose: The key under each hub, and the highest pressure among them.
  results: [total_hub_torque]
  optional: [highest_key_pressure]
tables:
  hubs: Hubs
quantities:
  hub_torque: {symbol: T_h, label: Torque at the hub, unit: N*m, table: hubs}
  hub_bore: {symbol: d_h, label: Bore of the hub, unit: mm, table: hubs}
  hub_length: {symbol: l_h, label: Length of the hub, unit: mm, table: hubs}
  hub_pressure: {symbol: p_h, label: Pressure in the hub, unit: MPa, table: hubs}
  total_hub_torque: {symbol: T_Σ, label: Sum of the torques, unit: N*m}
  highest_key_pressure: {symbol: "p_{max}", label: Highest pressure on a key, unit: MPa}
for_each:
  - table: hubs
    methods: [key]
    supply: {key_torque: hub_torque, key_seat_diameter: hub_bore, key_length: hub_length}
steps:
  total_hub_torque: {formula: sum(hub_torque), source: derived}
  hub_pressure: {gather: key_pressure, source: derived}
  highest_key_pressure: {formula: largest(hub_pressure), source: derived}
examples:
  - given: {hub_torque: [200 N*m, 100 N*m]}
    expect: {total_hub_torque: 300 N*m}
