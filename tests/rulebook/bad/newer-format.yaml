format: 3  # refused: Update triboreport
