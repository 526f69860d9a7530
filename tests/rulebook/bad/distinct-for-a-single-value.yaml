quantities:
  x: {symbol: x, label: X, unit: mm}
steps:
  x:
    source: derived
    distinct: {of: [thickness]}  # refused: gives a column
