lookups:
  k: {label: K, symbol: k, source: derived, by: {quantity: area, keys: [1, 2], between: linear}, values: [1, 2]}
quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: lookup(k, force)  # refused: Dimension mismatch
