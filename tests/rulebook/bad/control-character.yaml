quantities:
  x:
    symbol: x
    label: X
    help: "a\0"  # refused: control character
