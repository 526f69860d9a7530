quantities:
  x:
    symbol: x
    label: X
    unit: degC  # refused: does not start at zero
