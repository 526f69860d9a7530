quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: max(0,5, 1)  # refused: “0,5” looks like a number with a decimal comma
