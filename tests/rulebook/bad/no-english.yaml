quantities:
  x:
    symbol: x
    label: X
    help: {ru: Сила}  # refused: A text needs its English
