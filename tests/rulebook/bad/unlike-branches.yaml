quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: if(force > 0, force, area)  # refused: Dimension mismatch
