lookups:
  k: {label: K, symbol: k, source: derived, by: {quantity: area, keys: [2, 1, 3], between: linear}, values: [1, 2, 3]}  # refused: all rise or all fall
