quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: lookup(k, area)  # refused: no file defines it under lookups
