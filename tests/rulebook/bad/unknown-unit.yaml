quantities:
  x:
    symbol: x
    label: X
    unit: newtn  # refused: “newtn” is not a known unit
