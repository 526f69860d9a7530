comparisons:
  trial:
    title: Trial
    governs: largest
    baseline: []  # refused: too few or too many items
