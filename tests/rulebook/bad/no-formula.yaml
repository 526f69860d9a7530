quantities:
  x: {symbol: x, label: X}
steps:
  x: {source: derived}  # refused: needs exactly one of: formula
