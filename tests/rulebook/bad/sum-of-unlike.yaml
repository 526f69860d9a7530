quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: force + area  # refused: Dimension mismatch in force + area: N against mm²
