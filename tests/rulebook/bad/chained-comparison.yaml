quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: if(0 < force < force, 1, 2)  # refused: Compare two things at a time
