quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: 1
    exists_if: grade == "top"  # refused: “top” is not one of the choices: low, high
