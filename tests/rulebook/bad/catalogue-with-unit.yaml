catalogues:
  ours:
    label: Ours
    source: derived
    columns: [stress, grade]
    rows:
      A: [200 MPa, low]  # refused: is not a number
