quantities:
  x: {symbol: x, label: X, unit: mm, table: layers}
steps:
  x: {source: derived, root: {equation: x + sum(x) == thickness, between: [0, thickness]}}  # refused: is found in each row alone
