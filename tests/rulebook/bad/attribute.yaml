quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: force.real  # refused: Unknown name “real”
