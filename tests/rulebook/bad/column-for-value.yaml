quantities:
  x: {symbol: x, label: X, unit: mm}
steps:
  x:
    source: derived
    formula: 2 * thickness  # refused: a value for each row of the table layers
