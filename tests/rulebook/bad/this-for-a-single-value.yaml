quantities:
  x: {symbol: x, label: X, unit: mm}
steps:
  x:
    source: derived
    formula: sum(thickness where thickness < this.thickness)  # refused: gives a value for each row
