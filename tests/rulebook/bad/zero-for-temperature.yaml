quantities:
  x: {symbol: x, label: X, unit: degC}
steps:
  x:
    source: derived
    formula: max(5 [degC], 0)  # refused: a bare 0 would be 0 K
