# How figures and sketches look. They must read in black and white.
# Sizes are in points. A grey runs from 0, black, to 1, white.
text_size: 9
fills: {white: 1, grey: 0.85, dark: 0.35, black: 0}
dashes:
  solid: []
  dashed: [5, 2]
  dotted: [1, 1.5]
  dash-dotted: [6, 1.5, 1, 1.5]
  short-dashed: [2.5, 1.5]
  dash-dot-dotted: [7, 1.5, 1, 1.5, 1, 1.5]
lines:
  # In plots
  curve: {width: 1.0}
  frame: {width: 0.6}
  grid: {width: 0.35, grey: 0.8}
  mark: {width: 0.55}
  marker: {width: 0.7}
  # In sketches
  outline: {width: 1.1}
  arrow: {width: 0.8}
  thin: {width: 0.4}
  leader: {width: 0.3}
  axis: {width: 0.4, dashes: [8.8, 1.6, 0.8, 1.6]}
# Curves take each of the dashes with the first of these, then with the second, and so on.
curve_weights:
  - {width: 1.0}
  - {width: 1.7, grey: 0.55}
  - {width: 1.7}
  - {width: 0.8, grey: 0.55}
