# For the benchmark: each kind of formula across the rows of one table.
format: 2

method:
  id: running-total
  title: Pieces laid end to end
  purpose: Where each piece ends, and its share of the whole.
  results: [piece_end, piece_share, piece_step, longest_piece, long_pieces_length]

tables:
  pieces: Pieces

quantities:
  piece_length: {symbol: l_i, unit: mm, label: Length of the piece, table: pieces, above: 0}
  piece_end: {symbol: x_i, unit: mm, label: End of the piece, table: pieces}
  piece_share: {symbol: s_i, label: Share of the piece, table: pieces}
  piece_step: {symbol: Δ_i, unit: mm, label: Step to the next piece, table: pieces}
  pieces_length: {symbol: L, unit: mm, label: Length of all pieces}
  longest_piece: {symbol: 'l_{max}', unit: mm, label: Longest piece}
  long_pieces_length: {symbol: L_l, unit: mm, label: Length of the long pieces}
  length_limit: {symbol: '[L]', unit: mm, label: Allowable length, above: 0}

steps:
  piece_end: {formula: "previous(piece_end, 0) + piece_length", source: derived}
  pieces_length: {formula: sum(piece_length), source: derived}
  piece_share: {formula: piece_length / pieces_length, source: derived}
  piece_step: {formula: "next(piece_length, 0) - piece_length", source: derived}
  longest_piece: {formula: largest(piece_length), source: derived}
  long_pieces_length:
    formula: sum(piece_length where piece_length > longest_piece / 2)
    source: derived

checks:
  piece_fits: {label: The piece ends in time, require: piece_end <= length_limit, source: derived}
