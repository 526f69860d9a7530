format: 1

sketches:
  worn-bearing:
    caption:
      en: A sliding bearing, its wear exaggerated
      ru: Подшипник скольжения; износ показан преувеличенно
      uk: Підшипник ковзання; знос показано перебільшено
    size: [72, 48]
    shapes:
      - {kind: circle, at: [34, 24, 20], fill: hatch}
      - {kind: circle, at: [34, 24, 13], fill: white}
      - {kind: circle, at: [34, 19, 12], fill: white}
      - kind: line  # the bore before it wore
        at: [21.4, 20.6, 22.2, 18.5, 23.4, 16.5, 24.8, 14.8, 26.5, 13.4, 28.5, 12.2, 30.6, 11.4, 32.9, 11,
             35.1, 11, 37.4, 11.4, 39.5, 12.2, 41.5, 13.4, 43.2, 14.8, 44.6, 16.5, 45.8, 18.5, 46.6, 20.6]
      - {kind: axis, at: [11, 24, 57, 24]}
      - {kind: axis, at: [34, 1, 34, 47]}
      - {kind: arc, at: [34, 19, 9.5, 140, 40]}
      - {kind: symbol, at: [38, 21], quantity: sliding_speed}
      - {kind: line, at: [34, 11, 64, 11]}
      - {kind: line, at: [34, 7, 64, 7]}
      - {kind: dimension, at: [62, 7, 62, 11]}
      - {kind: line, at: [27, 9.25, 13, 4, 5, 4]}
      - {kind: symbol, at: [9, 6.8], quantity: contact_pressure}
      - {kind: symbol, at: [67, 9], quantity: mean_wear}
