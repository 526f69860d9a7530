method: {id: trial, title: Trial, purpose: A trial, results: [stress]}
checks:
  trial: {label: Trial, require: stress <= 0, source: derived}
examples:
  - given: {force: 100 N, area: 8 mm^2}
    checks: {trial: true}  # refused: expects the check trial to hold, but it fails
