quantities:
  x: {symbol: x, label: X}
  x: {symbol: y, label: Y}  # refused: Duplicate key “x”: it already stands on line 2
