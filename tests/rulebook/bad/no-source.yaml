quantities:
  x: {symbol: x, label: X}
steps:
  x:  # refused: It has no source
    formula: 1
