method: {id: trial, title: Trial, purpose: A trial, results: [stress]}
checks:
  trial:  # refused: Give any arithmetic a step of its own
    label: Trial
    require: force <= stress * area
    source: derived
