method: {id: trial, title: Trial, purpose: A trial, results: [stress]}
figures:
  trial:
    caption: Trial
    panels:
      - x: {label: Force, formula: force, unit: N}
        y: {label: Stress, formula: stress, unit: MPa}
        curves:
          - {over: [0, sqrt(area)], set: {thickness: t}}  # refused: “thickness” is a column of a table
