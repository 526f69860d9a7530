quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: force / area  # refused: this gives MPa, but N is needed
