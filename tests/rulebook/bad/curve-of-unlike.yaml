method: {id: trial, title: Trial, purpose: A trial, results: [stress]}
figures:
  trial:
    caption: Trial
    panels:
      - x: {label: Force, formula: force, unit: N}
        y: {label: Stress, formula: stress, unit: MPa}
        curves:
          - {over: [0, area], set: {force: t}}  # refused: this gives mm², but N is needed
