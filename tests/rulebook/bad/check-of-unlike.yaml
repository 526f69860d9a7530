method: {id: trial, title: Trial, purpose: A trial, results: [stress]}
checks:
  trial:
    label: Trial
    require: stress <= 100  # refused: MPa against a pure number
    source: derived
