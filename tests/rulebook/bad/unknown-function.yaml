quantities:
  x: {symbol: x, label: X, unit: mm}
steps:
  x:
    source: derived
    formula: sqr(area)  # refused: There is no function “sqr”. Try: sqrt
