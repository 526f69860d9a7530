quantities:
  x: {symbol: x, label: X, unit: mm^3}
steps:
  x:
    source: derived
    formula: sum(thickness * sum(thickness * sum(thickness)))  # refused: nested more than 2 deep
