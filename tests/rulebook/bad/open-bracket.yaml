quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: 2 * (force  # refused: The formula ends too early
