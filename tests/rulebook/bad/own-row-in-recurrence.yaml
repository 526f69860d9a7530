quantities:
  x: {symbol: x, label: X, unit: mm, table: layers}
steps:
  x:
    source: derived
    formula: previous(x, 0) + x  # refused: may read itself only through previous
