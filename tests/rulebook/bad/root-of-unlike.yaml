quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    root: {equation: x == force, between: [0, 2]}  # refused: Dimension mismatch
