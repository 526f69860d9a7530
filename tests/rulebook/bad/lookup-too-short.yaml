lookups:
  k: {label: K, symbol: k, source: derived, by: {quantity: area, keys: [1, 2, 3], between: linear}, values: [1, 2]}  # refused: The values do not fit the keys
