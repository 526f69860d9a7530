quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: 2^force  # refused: The exponent in 2^force is in N
