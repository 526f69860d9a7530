steps:
  force:  # refused: cycle: force → stress → force
    formula: stress * area
    source: derived
    replaces: true
