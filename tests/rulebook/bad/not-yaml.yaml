quantities:
  x:
    label: Force: axial  # refused: This is not valid YAML
