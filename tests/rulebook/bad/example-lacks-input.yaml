examples:
  - given: {force: 100 N}
    expect: {stress: 1 MPa}  # refused: The example must also give: area
