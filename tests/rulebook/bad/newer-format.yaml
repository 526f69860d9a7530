format: 2  # refused: Update triboreport
