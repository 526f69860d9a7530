quantities:
  speed: {symbol: n, label: Speed, unit: rpm}
  right: {symbol: ω, label: Right, unit: rad/s, default: 2 * pi * speed}
  wrong: {symbol: Ω, label: Wrong, unit: rad/s, default: abs(speed)}  # refused: wrong by 2π
