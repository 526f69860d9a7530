lookups:
  k: {label: K, symbol: k, source: derived, by: {quantity: area, keys: [2, 1], between: linear}, values: [1, 2]}  # refused: must be rising numbers
