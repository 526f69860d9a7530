quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: exp(area)  # refused: The argument of exp(area) is in mm²
