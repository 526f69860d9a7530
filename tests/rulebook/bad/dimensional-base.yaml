quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: force^(area / area)  # refused: The base in force^(area / area) is in N
