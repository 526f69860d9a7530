quantities:
  x:
    symbol: x
    label: X
    above: zero  # refused: A number is expected here
