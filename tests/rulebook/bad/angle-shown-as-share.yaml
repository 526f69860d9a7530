quantities:
  x: {symbol: x, label: X, shown_in: deg}  # refused: cannot be shown in “deg”
