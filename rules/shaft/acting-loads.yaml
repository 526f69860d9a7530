# What a level of a duty tells the shaft or drive that is calculated at it. Without a duty none is given.
format: 3

functions:
  as_acting(torque): if(given(acting_torque_factor), acting_torque_factor * torque, torque)
  at_level(load): if(given(acting_load_factor), acting_load_factor * load, load)
  speed_of_power(): if(given(nominal_speed), nominal_speed, rotation_speed)

quantities:
  acting_load_factor:
    label: Factor on the typed forces at this level
    symbol: k_{Fd}
    optional: true
    from_rows: true

  acting_torque_factor:
    label: Factor on the torques at this level
    symbol: k_{Td}
    optional: true
    from_rows: true

  nominal_speed:
    label: Nominal speed, at which powers are given
    symbol: n_{nom}
    unit: rpm
    optional: true
    from_rows: true
