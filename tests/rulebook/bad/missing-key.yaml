quantities:
  x: {label: X}  # refused: The key “symbol” is missing
