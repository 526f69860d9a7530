# The signs of the inputs of a whole shaft.
format: 1

sketches:
  # All is drawn positive. Seen from the right end, +x points at the reader, so +z is to the left.
  shaft-signs:
    caption:
      en: Signs. Every arrow shows the positive direction
      ru: Правило знаков. Все стрелки показывают положительное направление
      uk: Правило знаків. Усі стрілки показують додатний напрямок
    size: [160, 58]
    shapes:
      # From the side
      - {kind: box, at: [8, 28, 50, 36], fill: white}
      - {kind: box, at: [25, 20, 35, 44], fill: white}
      - {kind: line, at: [25, 36, 35, 33]}
      - {kind: line, at: [25, 33.5, 35, 30.5]}
      - {kind: line, at: [25, 31, 35, 28]}
      - {kind: axis, at: [5, 32, 52, 32]}
      - {kind: arrow, at: [52, 32, 62, 32]}
      - {kind: label, at: [61, 29], text: $x$}
      - {kind: arrow, at: [8, 36, 8, 54]}
      - {kind: label, at: [5.5, 53], text: $y$}
      - {kind: label, at: [5.5, 29], text: "0"}
      - {kind: arrow, at: [30, 44, 30, 54]}
      - {kind: label, at: [26.5, 52], text: $F_y$}
      - {kind: arrow, at: [35, 24, 45, 24]}
      - {kind: label, at: [48, 24], text: $F_x$}
      - {kind: line, at: [32, 33.9, 39, 45, 57, 45]}
      - {kind: label, at: [48, 45], text: ["$β$ > 0", {en: right hand, ru: правый зуб, uk: правий зуб}]}
      - {kind: line, at: [8, 28, 8, 14]}
      - {kind: line, at: [30, 20, 30, 14]}
      - {kind: dimension, at: [8, 15.5, 30, 15.5]}
      - {kind: label, at: [19, 18], text: {en: position, ru: координата, uk: координата}}
      - kind: label
        at: [31, 6]
        text:
          - {en: Forces and $T$ act on the shaft., ru: Силы и $T$ действуют на вал., uk: Сили й $T$ діють на вал.}
          - {en: Power is positive into the shaft, ru: Мощность со знаком + подводится к валу, uk: Потужність зі знаком + підводиться до вала}
      # A gear, from the right end
      - {kind: circle, at: [92, 31, 13]}
      - {kind: circle, at: [92, 31, 3], fill: hatch}
      - {kind: arrow, at: [92, 31, 92, 56]}
      - {kind: label, at: [94.5, 55], text: $y$}
      - {kind: arrow, at: [92, 31, 68, 31]}
      - {kind: label, at: [69, 28], text: $z$}
      - {kind: line, at: [92, 31, 79.15, 46.32]}
      - {kind: arc, at: [92, 31, 18, 90, 130]}
      - {kind: label, at: [84.5, 51], text: $φ$}
      - {kind: circle, at: [83.64, 40.96, 0.6], fill: black}
      - {kind: arrow, at: [83.64, 40.96, 88.8, 34.8]}
      - {kind: label, at: [88.8, 40], text: $F_r$}
      - {kind: arrow, at: [83.64, 40.96, 75.2, 33.9]}
      - {kind: label, at: [76.5, 39], text: $F_t$}
      - {kind: arc, at: [92, 31, 6, -110, 40]}
      - {kind: label, at: [97.5, 22.8], text: "$T$, $n$"}
      - kind: label
        at: [90, 6]
        text:
          - {en: "Gear, seen from the right end:", ru: "Колесо, вид справа:", uk: "Колесо, вигляд справа:"}
          - {en: $φ$ is the direction of the mesh, ru: $φ$ — до полюса зацепления, uk: $φ$ — до полюса зачеплення}
      # A pulley, from the right end
      - {kind: circle, at: [141, 31, 13]}
      - {kind: circle, at: [141, 31, 3], fill: hatch}
      - {kind: arrow, at: [141, 31, 141, 56]}
      - {kind: label, at: [143.5, 55], text: $y$}
      - {kind: arrow, at: [141, 31, 117, 31]}
      - {kind: label, at: [118, 28], text: $z$}
      - {kind: line, at: [150.96, 39.36, 145.2, 46.25]}
      - {kind: line, at: [131.04, 22.64, 120.1, 35.66]}
      - {kind: arrow, at: [141, 31, 124.3, 50.9]}
      - {kind: label, at: [122, 49], text: $F$}
      - {kind: arc, at: [141, 31, 18, 90, 130]}
      - {kind: label, at: [133.5, 51], text: $φ$}
      - {kind: arc, at: [141, 31, 6, -110, 40]}
      - {kind: label, at: [146.5, 22.8], text: "$T$, $n$"}
      - kind: label
        at: [137, 6]
        text:
          - {en: "Pulley, seen from the right end:", ru: "Шкив, вид справа:", uk: "Шків, вигляд справа:"}
          - {en: $φ$ is the direction of the pull, ru: $φ$ — до силы от ремня, uk: $φ$ — до сили від паса}
