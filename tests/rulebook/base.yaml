# Stands for the shipped rules under each of the files in bad/.
tables: {layers: Layers}
quantities:
  force: {symbol: F, unit: N, label: Force}
  area: {symbol: A, unit: mm^2, label: Area}
  stress: {symbol: σ, unit: MPa, label: Stress}
  thickness: {symbol: h, unit: mm, label: Thickness, table: layers}
  grade: {symbol: G, label: Grade, choices: {low: Low, high: High}}
steps:
  stress: {formula: force / area, source: derived}
