lookups:
  k: {label: K, symbol: k, source: derived, by: {quantity: area, keys: [0, 1], between: log}, values: [1, 2]}  # refused: Logarithms need positive numbers
