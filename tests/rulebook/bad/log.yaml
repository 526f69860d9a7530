quantities:
  x: {symbol: x, label: X, default: log(2)}  # refused: Try: ln, lg
