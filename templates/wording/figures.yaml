# Words inside figures.
design: {en: This design, ru: Проверяемая конструкция, uk: "Конструкція, що перевіряється"}
path: {en: Path of the design, ru: Ход расчёта, uk: Хід розрахунку}
path_of: {en: "Path of “{case}”", ru: "Ход расчёта для «{case}»", uk: "Хід розрахунку для «{case}»"}
