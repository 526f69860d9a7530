quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: (((((((((((((((((((((((((((((((((((((((((1)))))))))))))))))))))))))))))))))))))))))  # refused: nested more than 40 deep
