examples:
  - given: {force: 100 N, area: 8 mm^2}
    expect: {stress: 12.5}  # refused: “12.5” is not a number with a fitting unit
