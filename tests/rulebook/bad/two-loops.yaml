quantities:
  x: {symbol: x, label: X}
  y: {symbol: y, label: Y}
steps:
  x: {source: derived, repeat: {start: 1, formula: x / y}}  # refused: each rests on the other
  y: {source: derived, repeat: {start: 1, formula: y * x}}
