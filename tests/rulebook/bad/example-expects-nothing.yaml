examples:
  - given: {force: 100 N}  # refused: The example expects nothing
