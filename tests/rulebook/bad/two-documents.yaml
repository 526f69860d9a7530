format: 1
---
format: 1  # refused: A second document starts here
