quantities:
  angle: {symbol: φ, label: Angle, unit: turn}
  x: {symbol: x, label: X, default: sin(angle)}  # refused: multiply the turns by 2 * pi
