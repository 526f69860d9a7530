quantities:
  x: {symbol: x, label: X}
steps:
  x:
    source: derived
    formula: __import__('os').getcwd()  # refused: “_” at position 1 is not expected
