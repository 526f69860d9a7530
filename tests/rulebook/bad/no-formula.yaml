quantities:
  x: {symbol: x, label: X}
steps:
  x: {source: derived}  # refused: needs either formula or optimum
