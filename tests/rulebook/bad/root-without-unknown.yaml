quantities:
  x: {symbol: x, label: X}
steps:
  x: {source: derived, root: {equation: force == force, between: [0, 2]}}  # refused: Nothing in this root
