format: 1

sketches:
  series:
    caption:
      en: "Elements in series: the system fails when any one of them does"
      ru: "Последовательное соединение элементов: отказ любого из них есть отказ системы"
      uk: "Послідовне з’єднання елементів: відмова будь-якого з них є відмовою системи"
    size: [110, 14]
    shapes:
      - {kind: line, at: [3, 7, 63, 7]}
      - {kind: line, at: [75, 7, 107, 7]}
      - {kind: circle, at: [66, 7, 0.2]}
      - {kind: circle, at: [69, 7, 0.2]}
      - {kind: circle, at: [72, 7, 0.2]}
      - {kind: circle, at: [3, 7, 0.9], fill: white}
      - {kind: circle, at: [107, 7, 0.9], fill: white}
      - {kind: box, at: [11, 2, 31, 12], fill: white}
      - {kind: box, at: [38, 2, 58, 12], fill: white}
      - {kind: box, at: [80, 2, 100, 12], fill: white}
      - {kind: symbol, at: [21, 7], quantity: element_reliability}
      - {kind: symbol, at: [48, 7], quantity: element_reliability}
      - {kind: symbol, at: [90, 7], quantity: element_reliability}
