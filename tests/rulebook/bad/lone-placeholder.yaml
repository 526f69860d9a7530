variants:
  sides: [{side: left}, {side: right}]
quantities:
  x:
    symbol: x
    label: On the <side>  # refused: written only once
