# The table of a duty, and what a level tells the shaft or drive that is calculated at it.
format: 3

tables:
  duty: Levels of the duty

quantities:
  duty_share:
    label: Share of the running time
    symbol: q_d
    help: Only the proportions count.
    table: duty
    above: 0

  duty_load_factor:
    label: Load factor of the level
    symbol: k_d
    help: It scales all torques, typed forces and typed couples, but no weight.
    table: duty
    at_least: 0
    usual: [0, 5]
    default: 1

  duty_speed:
    label: Speed at the level
    symbol: n_d
    unit: rpm
    help: In a drive, of its first shaft. If empty, the rotation speed; 0 stands still.
    table: duty
    at_least: 0
    usual: [0, 200000]
    default: rotation_speed

  duty_sense:
    label: Sense at the level
    symbol: c_d
    help: In reverse the rotation and every torque change sign.
    table: duty
    choices:
      forward: forward
      reverse: reverse
    default: '"forward"'
