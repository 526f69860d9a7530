quantities:
  Force 2: {symbol: x, label: X}  # refused: “Force 2” cannot be a name
