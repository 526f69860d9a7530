method: {id: trial, title: Trial, purpose: A trial, results: [stress]}
quantities:
  speed: {symbol: n, label: Speed, unit: rpm}
figures:
  trial:
    caption: Trial
    panels:
      - x: {label: Speed, unit: rad/s}
        y: {label: Stress, formula: stress, unit: MPa}
        design: false
        curves:
          - {over: [0, speed], x: t}  # refused: wrong by 2π
