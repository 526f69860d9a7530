quantities:
  x: {symbol: x, label: X, unit: Nm}  # refused: For a moment write N*m
steps:
  x: {formula: "force * 1 [m]", source: derived}
