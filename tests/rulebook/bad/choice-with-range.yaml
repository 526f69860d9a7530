quantities:
  x: {symbol: x, label: X, choices: {a: A}, usual: [1, 2]}  # refused: “usual” is for numbers
