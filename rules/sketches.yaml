# The sketches of the systems, in millimetres from the lower left corner. Later shapes cover earlier ones.
format: 1

sketches:
  bar:
    caption: {en: A section under an axial force, ru: Сечение под действием осевой силы, uk: Переріз під дією осьової сили}
    size: [120, 24]
    shapes:
      - {kind: box, at: [20, 4, 72, 16]}
      - {kind: axis, at: [17, 10, 75, 10]}
      - {kind: arrow, at: [20, 10, 5, 10]}
      - {kind: arrow, at: [72, 10, 87, 10]}
      - {kind: symbol, at: [10, 13.5], quantity: axial_force}
      - {kind: symbol, at: [82, 13.5], quantity: axial_force}
      - {kind: box, at: [97, 4, 107, 16], fill: hatch}
      - {kind: axis, at: [94, 10, 110, 10]}
      - {kind: axis, at: [102, 1, 102, 19]}
      - {kind: line, at: [104.5, 13.5, 111, 19, 117, 19]}
      - {kind: symbol, at: [114, 21.3], quantity: section_area}

  bent-shaft:
    caption:
      en: A shaft in bending, and the stress over its section
      ru: Вал при изгибе и эпюра напряжений в его сечении
      uk: Вал при згині та епюра напружень у його перерізі
    size: [120, 30]
    shapes:
      - {kind: box, at: [16, 6, 80, 22]}
      - {kind: polygon, at: [48, 22, 56, 22, 40, 6, 48, 6], fill: grey}
      - {kind: axis, at: [13, 14, 83, 14]}
      - {kind: symbol, at: [52, 25], quantity: bending_stress}
      - {kind: arc, at: [19, 14, 12, 125, 235]}
      - {kind: arc, at: [77, 14, 12, 55, -55]}
      - {kind: symbol, at: [5, 22], quantity: bending_moment}
      - {kind: symbol, at: [91, 22], quantity: bending_moment}
      - {kind: circle, at: [104, 14, 8], fill: hatch}
      - {kind: axis, at: [94, 14, 114, 14]}
      - {kind: axis, at: [104, 4, 104, 24]}
      - {kind: line, at: [104, 22, 117, 22]}
      - {kind: line, at: [104, 6, 117, 6]}
      - {kind: dimension, at: [115.5, 6, 115.5, 22]}
      - {kind: symbol, at: [118, 14], quantity: shaft_diameter}

  shaft-bearing:
    caption: {en: A shaft in a sliding bearing, ru: Вал в подшипнике скольжения, uk: Вал у підшипнику ковзання}
    size: [144, 52]
    shapes:
      - {kind: box, at: [38, 33, 62, 38], fill: hatch}
      - {kind: box, at: [38, 12, 62, 17], fill: hatch}
      - {kind: box, at: [15, 17, 85, 33]}
      - {kind: axis, at: [12, 25, 88, 25]}
      - {kind: arc, at: [18, 25, 12, 235, 125]}
      - {kind: arc, at: [82, 25, 12, -55, 55]}
      - {kind: symbol, at: [4, 33], quantity: bending_moment}
      - {kind: symbol, at: [96, 33], quantity: bending_moment}
      - {kind: arrow, at: [50, 51, 50, 38]}
      - {kind: symbol, at: [54.5, 47], quantity: normal_force}
      - {kind: dimension, at: [27, 17, 27, 33]}
      - {kind: symbol, at: [24.5, 28], quantity: shaft_diameter}
      - {kind: line, at: [38, 12, 38, 2]}
      - {kind: line, at: [62, 12, 62, 2]}
      - {kind: dimension, at: [38, 4, 62, 4]}
      - {kind: symbol, at: [50, 6.5], quantity: bearing_length}
      - {kind: circle, at: [122, 25, 13], fill: hatch}
      - {kind: circle, at: [122, 25, 8], fill: white}
      - {kind: axis, at: [106, 25, 138, 25]}
      - {kind: axis, at: [122, 9, 122, 38]}
      - {kind: arrow, at: [122, 51, 122, 38]}
      - {kind: symbol, at: [126.5, 47], quantity: normal_force}
      - {kind: arc, at: [122, 25, 5.5, 160, 20]}
      - {kind: line, at: [126, 31.93, 135, 40, 143, 40]}
      - {kind: symbol, at: [139, 42.7], quantity: frictional_stress}

  notched-shaft:
    caption:
      en: A stepped shaft under bending and torsion, checked at the fillet
      ru: Ступенчатый вал при изгибе с кручением; проверяется сечение у галтели
      uk: Ступінчастий вал за згину з крученням; перевіряється переріз біля галтелі
    size: [136, 40]
    shapes:
      - kind: polygon
        at: [16, 6, 46, 6, 46, 7, 46.23, 8.15, 46.88, 9.12, 47.85, 9.77, 49, 10, 84, 10,
             84, 26, 49, 26, 47.85, 26.23, 46.88, 26.88, 46.23, 27.85, 46, 29, 46, 30, 16, 30]
      - {kind: polygon, at: [46, 6, 46, 30]}
      - {kind: axis, at: [13, 18, 87, 18]}
      - {kind: arc, at: [19, 18, 12, 125, 235]}
      - {kind: arc, at: [81, 18, 12, 55, -55]}
      - {kind: symbol, at: [5, 26], quantity: bending_moment}
      - {kind: symbol, at: [95, 26], quantity: bending_moment}
      - {kind: dimension, at: [70, 10, 70, 26]}
      - {kind: symbol, at: [67.5, 21], quantity: shaft_diameter}
      - {kind: line, at: [46.88, 26.88, 54, 34, 70, 34]}
      - {kind: symbol, at: [58.5, 36.7], quantity: concentration_factor_bending}
      - {kind: symbol, at: [65.5, 36.7], quantity: concentration_factor_torsion}
      - {kind: circle, at: [117, 18, 12]}
      - {kind: circle, at: [117, 18, 8], fill: hatch}
      - {kind: axis, at: [103, 18, 131, 18]}
      - {kind: axis, at: [117, 4, 117, 32]}
      - {kind: arc, at: [117, 18, 16, 135, 35]}
      - {kind: symbol, at: [128, 34], quantity: torque}

  shaft-roller:
    caption: {en: A shaft against a cylindrical roller, ru: Вал в контакте с цилиндрическим роликом, uk: Вал у контакті з циліндричним роликом}
    size: [140, 60]
    shapes:
      - {kind: box, at: [15, 6, 85, 20]}
      - {kind: box, at: [40, 20, 60, 46]}
      - {kind: axis, at: [12, 13, 88, 13]}
      - {kind: axis, at: [37, 33, 63, 33]}
      - {kind: arc, at: [18, 13, 12, 235, 125]}
      - {kind: arc, at: [82, 13, 12, -55, 55]}
      - {kind: symbol, at: [4, 21], quantity: bending_moment}
      - {kind: symbol, at: [96, 21], quantity: bending_moment}
      - {kind: arrow, at: [50, 59, 50, 46]}
      - {kind: symbol, at: [54.5, 55], quantity: normal_force}
      - {kind: dimension, at: [27, 6, 27, 20]}
      - {kind: symbol, at: [24.5, 16], quantity: shaft_diameter}
      - {kind: dimension, at: [40, 24, 60, 24]}
      - {kind: symbol, at: [50, 26.8], quantity: contact_length}
      - {kind: circle, at: [120, 33, 13]}
      - {kind: circle, at: [120, 13, 7], fill: hatch}
      - {kind: axis, at: [104, 33, 136, 33]}
      - {kind: axis, at: [110, 13, 130, 13]}
      - {kind: axis, at: [120, 3, 120, 46]}
      - {kind: arrow, at: [120, 59, 120, 46]}
      - {kind: symbol, at: [124.5, 55], quantity: normal_force}
      - {kind: arrow, at: [120, 33, 108.74, 39.5]}
      - {kind: symbol, at: [116, 39.3], quantity: roller_radius}
      - {kind: line, at: [120, 20, 132, 17.5, 139, 17.5]}
      - {kind: symbol, at: [135.5, 20.3], quantity: peak_contact_pressure}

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

  worn-bearing:
    caption:
      en: A sliding bearing, its wear exaggerated
      ru: Подшипник скольжения; износ показан преувеличенно
      uk: Підшипник ковзання; знос показано перебільшено
    size: [76, 48]
    shapes:
      - {kind: circle, at: [34, 24, 20], fill: hatch}
      - {kind: circle, at: [34, 24, 13], fill: white}
      - {kind: circle, at: [34, 19, 12], fill: white}
      - {kind: axis, at: [11, 24, 57, 24]}
      - {kind: axis, at: [34, 1, 34, 47]}
      - {kind: arc, at: [34, 19, 8.5, 150, 30]}
      - {kind: line, at: [34, 11, 64, 11]}
      - {kind: line, at: [34, 7, 64, 7]}
      - {kind: dimension, at: [62, 7, 62, 11]}
      - {kind: line, at: [27, 9.25, 13, 4, 5, 4]}
      - {kind: symbol, at: [9, 6.8], quantity: contact_pressure}
