# For the benchmark: a sum over one table for each row of another.
format: 2

method:
  id: cross-sum
  title: Moments in a cantilever
  purpose: The moment at each cut, from the weights between it and the free end.
  results: [cut_moment, largest_cut_moment]

tables:
  weights: Weights
  cuts: Cuts

quantities:
  weight_position: {symbol: a_i, unit: mm, label: Position of the weight, table: weights}
  weight_force: {symbol: F_i, unit: N, label: Weight, table: weights}
  cut_position: {symbol: x_j, unit: mm, label: Position of the cut, table: cuts}
  cut_moment: {symbol: M_j, unit: N*mm, label: Moment at the cut, table: cuts}
  largest_cut_moment: {symbol: 'M_{max}', unit: N*mm, label: Largest moment}
  moment_limit: {symbol: '[M]', unit: N*mm, label: Limit of the moment, above: 0}

steps:
  cut_moment:
    formula: sum(weight_force * (this.cut_position - weight_position) where weight_position < this.cut_position)
    source: derived
  largest_cut_moment: {formula: largest(cut_moment), source: derived}

checks:
  cut_moment: {label: Largest moment, require: largest_cut_moment <= moment_limit, source: derived}
