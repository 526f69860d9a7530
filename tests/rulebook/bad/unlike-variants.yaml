variants:
  sides: [{side: left}, {hand: right}]  # refused: the same placeholders
