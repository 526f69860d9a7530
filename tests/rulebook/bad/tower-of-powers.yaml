quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: 9^9^9^9  # refused: too large to compute
