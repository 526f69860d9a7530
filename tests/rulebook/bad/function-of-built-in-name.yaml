functions:
  sin(x): x  # refused: no built-in function has
