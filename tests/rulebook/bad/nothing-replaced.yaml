quantities:
  x: {symbol: x, label: X}
steps:
  x: {formula: 1, source: derived, replaces: true}  # refused: no shipped “x” left to replace
