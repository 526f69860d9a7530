quantities:
  x: {symbol: x, label: X, above: 10, below: 1}  # refused: No value lies within the bounds above: 10 and below: 1
