quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: 2 * grade  # refused: grade is a named choice, not a number
