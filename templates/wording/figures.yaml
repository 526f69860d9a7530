# Words inside figures.
design: {en: This design, ru: Проверяемая конструкция, uk: "Конструкція, що перевіряється"}
path: {en: Path of the design, ru: Ход расчёта, uk: Хід розрахунку}
path_of: {en: "Path of “{case}”", ru: "Ход расчёта для «{case}»", uk: "Хід розрахунку для «{case}»"}

# Mistakes in the figures and sketches of a rule file.
empty_panel:
  en: A panel needs “curves” or “series”.
  ru: Панели нужны «curves» или «series».
  uk: Панелі потрібні «curves» або «series».
needs_stacked:
  en: "A “sketch”, or more than four panels, needs “layout: stacked”."
  ru: "Для «sketch» или для более чем четырёх панелей нужен «layout: stacked»."
  uk: "Для «sketch» або для більш ніж чотирьох панелей потрібен «layout: stacked»."
one_x_axis:
  en: Stacked panels share one x axis. Give each the same unit, scale and range of x.
  ru: У панелей, стоящих одна под другой, общая ось x. Задайте всем одинаковые единицу, шкалу и диапазон x.
  uk: Панелі, що стоять одна під одною, мають спільну вісь x. Задайте всім однакові одиницю, шкалу й діапазон x.
series_needs_column:
  en: The “x” of a series must be a column of a table. For a single point, use “marks”.
  ru: В «series» величина «x» должна быть столбцом таблицы. Для одной точки есть «marks».
  uk: У «series» величина «x» має бути стовпцем таблиці. Для однієї точки є «marks».
sketch_not_to_scale:
  en: A sketch over panels must have “views”, and the x axis must be linear.
  ru: У эскиза над панелями должны быть «views», а ось x должна быть линейной.
  uk: Ескіз над панелями повинен мати «views», а вісь x має бути лінійною.
unknown_view:
  en: "The sketch has no view “{name}”. It has: {known}."
  ru: "У эскиза нет вида «{name}». Есть: {known}."
  uk: "Ескіз не має вигляду «{name}». Є: {known}."
point_count:
  en: Give “points” either one place for the whole shape, or one for each of its points.
  ru: Задайте в «points» либо одно место для всей фигуры, либо по одному для каждой её точки.
  uk: Задайте в «points» або одне місце для всієї фігури, або по одному для кожної її точки.
label_text:
  en: A shape of the kind “label” needs “text”, and no other kind takes it.
  ru: Фигуре вида «label» нужен «text», а другим фигурам он не задаётся.
  uk: Фігурі виду «label» потрібен «text», а іншим фігурам він не задається.
needs_points:
  en: Each shape of a view needs “points”, its place on the part.
  ru: Каждой фигуре вида нужны «points» — её место на детали.
  uk: Кожній фігурі вигляду потрібні «points» — її місце на деталі.
size_or_views:
  en: A sketch has either “size” and “shapes”, or “views”.
  ru: У эскиза есть либо «size» и «shapes», либо «views».
  uk: Ескіз має або «size» і «shapes», або «views».
only_in_views:
  en: A sketch with a “size” is a fixed picture. Formulas, values, leaders, “points”, “for_each”, “where” and “mirror” belong in “views”.
  ru: Эскиз с «size» — неизменный рисунок. Формулы, значения, выноски, «points», «for_each», «where» и «mirror» задаются во «views».
  uk: Ескіз із «size» — незмінний рисунок. Формули, значення, виноски, «points», «for_each», «where» і «mirror» задаються у «views».
