# Each feature of the rule language once, for the tests that damage it.
method:
  id: whole
  title: T
  purpose: P
  sketch: view
  results: [x, y, share]
  optional: [best]
  asks: [a]
  sizes: [x]
  compare: {size: [x, y]}
tables: {rows: Rows, others: Others}
sources: {paper: {citation: C}}
errata: {slip: {ref: paper, text: E}}
comparisons:
  size: {title: S, governs: largest, baseline: x, coupled: a, columns: [{label: L, formula: ratio^2}]}
sketches:
  view: {caption: V, size: [20, 10], shapes: [{kind: symbol, at: [1, 1], quantity: a}]}
quantities:
  a: {symbol: a, label: A, at_least: 0, usual: [1, 5]}
  b: {symbol: b, label: B, default: 2}
  c: {symbol: c, label: C, table: rows}
  d: {symbol: d, label: D, table: rows, default: 1}
  e: {symbol: e, label: E, table: others}
  kind: {symbol: k, label: K, choices: {low: L, high: H}}
  level: {symbol: l, label: L, choices: {low: L, high: H}, default: '"high"'}
  share: {symbol: s, label: S, table: rows, shown_in: "%"}
  best: {symbol: o, label: O, table: rows}
  x: {symbol: x, label: X, round: up}
  y: {symbol: y, label: Y, round: down}
steps:
  share: {formula: c / sum(c * d), source: derived, exists_if: c > 0}
  best:
    optimum: {minimise: sum(c / best), subject_to: sum(best) <= a, between: [0.01, 99]}
    source: derived
  x:
    formula: b * sqrt(5 - a)
    special: [{when: kind == "high" or level == "low", formula: mean(e), text: H}]
    source: {ref: paper, formula: 1, erratum: slip}
  y:
    - {formula: largest(share) * sum(e) / a, source: derived}
    - {formula: b, source: derived}
checks:
  main: {label: M, require: x <= y, utilisation: x / y, source: derived, remedies: ["{x}"]}
  extra: {label: E, require: a >= 1, optional: true, source: derived}
notes:
  - {when: a > 1, text: "{y}", warning: true}
figures:
  plot:
    caption: F
    panels:
      - x: {label: X, formula: a}
        y: {label: Y, formula: y, scale: log}
        set: {b: 3}
        curves: [{over: [0.1, b], spacing: log, set: {a: t}, each: [{b: 1}, {kind: '"high"'}]}]
        marks: [{y: x}]
examples:
  - given: {a: 1, c: [1, 3], e: [4], kind: low}
    expect: {x: 4, y: 3, share: [25 %, 75 %]}
    checks: {main: false}
