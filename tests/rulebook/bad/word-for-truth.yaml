quantities:
  x:
    symbol: x
    label: X
    input: perhaps  # refused: Write true or false
