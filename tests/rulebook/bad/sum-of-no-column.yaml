quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: sum(force)  # refused: sum(force) needs a column
