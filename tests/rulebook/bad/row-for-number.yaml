quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: row_of_largest(thickness)  # refused: is a named choice, not a number
