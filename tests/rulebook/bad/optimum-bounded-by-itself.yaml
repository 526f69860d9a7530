quantities:
  x: {symbol: x, label: X, unit: mm, table: layers}
steps:
  x:
    source: derived
    optimum:  # refused: The unknown may stand nowhere else
      minimise: sum(thickness / x)
      subject_to: sum(x) <= 5 [mm]
      between: [x, 2 * x]
