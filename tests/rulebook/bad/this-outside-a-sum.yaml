quantities:
  x: {symbol: x, label: X, unit: mm, table: layers}
steps:
  x:
    source: derived
    formula: this.thickness  # refused: can stand only inside sum
