functions:
  f(x): 1 + f(x)  # refused: calls itself
