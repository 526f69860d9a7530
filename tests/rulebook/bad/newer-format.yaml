format: 4  # refused: Update triboreport
