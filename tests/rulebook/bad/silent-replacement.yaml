steps:
  stress: {formula: 2 * force / area, source: derived}  # refused: add replaces: true
