quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    root: {equation: x < 1, between: [0, 2]}  # refused: Write the equation as a == b
