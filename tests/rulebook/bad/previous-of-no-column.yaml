quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: previous(force, 0)  # refused: needs a column
