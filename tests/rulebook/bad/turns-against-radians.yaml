method: {id: trial, title: Trial, purpose: A trial, results: [speed]}
quantities:
  speed: {symbol: n, label: Speed, unit: rpm}
checks:
  trial:
    label: Trial
    require: speed <= 100 [rad/s]  # refused: wrong by 2π
    source: derived
