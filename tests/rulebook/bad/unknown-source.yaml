quantities:
  x: {symbol: x, label: X}
steps:
  x:
    formula: 1
    source: {ref: handbook}  # refused: Unknown name “handbook”: no file defines it under sources
