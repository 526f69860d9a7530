quantities:
  x: {symbol: x, label: X, unit: degC}
steps:
  x:
    source: derived
    formula: 80 [degC] + 20 [degC]  # refused: A temperature meets a difference
