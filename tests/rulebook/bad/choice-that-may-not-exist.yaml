quantities:
  x: {symbol: x, label: X, choices: {a: A}}
steps:
  x:
    source: derived
    formula: '"a"'
    exists_if: force > 0  # refused: “exists_if” is for numbers
