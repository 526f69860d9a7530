quantities:
  x: {symbol: x, label: X, unit: mm}
steps:
  x:
    source: derived
    formula: sqrt(area, area)  # refused: sqrt takes 1 argument(s), not 2
