quantities:
  x: {symbol: x, label: X, unit: N}
steps:
  x:
    source: derived
    formula: 2 * forse  # refused: Unknown name “forse”: no file defines it under quantities. Did you mean force?
