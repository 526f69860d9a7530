quantities:
  x:
    symbol: x
    label: X
    step:
      source: derived
      repeat:
        start: 1
        formula: x / 2
        passes: 1000000  # refused: may be at most 1000
