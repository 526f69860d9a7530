quantities:
  x:
    symbol: x
    label: X
    units: N  # refused: The key “units” is not known here. Did you mean unit
