quantities:
  x:
    symbol: x
    label: X
    round: nearest  # refused: Write one of: 'up', 'down'
