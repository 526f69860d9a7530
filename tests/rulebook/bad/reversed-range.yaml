quantities:
  x: {symbol: x, label: X, usual: [5, 1]}  # refused: from the smaller number to the larger
