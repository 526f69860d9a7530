quantities:
  x: &same {symbol: x, label: X}
  y: *same  # refused: aliases (*name) and tags (!name) are not allowed
