checks:  # refused: The section checks belongs to a method
  trial: {label: Trial, require: force >= 0, source: derived}
