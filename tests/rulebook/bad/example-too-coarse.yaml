examples:
  - given: {force: 100 N, area: 8 mm^2}
    expect: {stress: 13 MPa}  # refused: expects stress = 13 MPa, but the rules give 12.5 MPa
