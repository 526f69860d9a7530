examples:
  - given: {force: 100 N, area: 8 mm^2}
    expect: {stress: 12.51 MPa}  # refused: expects stress = 12.51 MPa, but the rules give 12.5 MPa
