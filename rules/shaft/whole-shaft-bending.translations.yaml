# Translations of whole-shaft-bending.yaml, matched by the English text. They are model-written.
- en: Stations along the shaft
  ru: Расчётные точки вала
  uk: Розрахункові точки вала
- en: Points of the diagrams
  ru: Точки эпюр
  uk: Точки епюр
- en: Position of the station
  ru: Координата точки
  uk: Координата точки
- en: The stations are the ends, steps, supports, loads and sections, in order
  ru: Расчётные точки — это торцы, границы ступеней, опоры, нагрузки и сечения по порядку
  uk: Розрахункові точки — це торці, межі ступенів, опори, навантаження й перерізи за порядком
- en: Distance from the station before
  ru: Расстояние от предыдущей точки
  uk: Відстань від попередньої точки
- en: Diameter left of the station
  ru: Диаметр слева от точки
  uk: Діаметр ліворуч від точки
- en: Bending stiffness left of the station
  ru: Жёсткость при изгибе слева от точки
  uk: Жорсткість при згині ліворуч від точки
- en: Shear force right of the station, plane xy
  ru: Поперечная сила справа от точки, плоскость xy
  uk: Поперечна сила праворуч від точки, площина xy
- en: Jump of the moment at the station, plane xy
  ru: Скачок момента в точке, плоскость xy
  uk: Стрибок моменту в точці, площина xy
- en: Bending moment left of the station, plane xy
  ru: Изгибающий момент слева от точки, плоскость xy
  uk: Згинальний момент ліворуч від точки, площина xy
- en: Bending moment right of the station, plane xy
  ru: Изгибающий момент справа от точки, плоскость xy
  uk: Згинальний момент праворуч від точки, площина xy
- en: Slope relative to the left end, plane xy
  ru: Угол поворота относительно левого торца, плоскость xy
  uk: Кут повороту відносно лівого торця, площина xy
- en: Deflection from the left end’s tangent, plane xy
  ru: Прогиб от касательной к левому торцу, плоскость xy
  uk: Прогин від дотичної до лівого торця, площина xy
- en: Support’s distance from that tangent, plane xy
  ru: Отклонение опоры от этой касательной, плоскость xy
  uk: Відхилення опори від цієї дотичної, площина xy
- en: Slope at the left end, plane xy
  ru: Угол поворота на левом торце, плоскость xy
  uk: Кут повороту на лівому торці, площина xy
- en: Slope at the left end, since neither support moves, plane xy
  ru: Угол поворота на левом торце из условия неподвижности опор, плоскость xy
  uk: Кут повороту на лівому торці з умови нерухомості опор, площина xy
- en: Deflection at the left end, plane xy
  ru: Прогиб на левом торце, плоскость xy
  uk: Прогин на лівому торці, площина xy
- en: Slope, plane xy
  ru: Угол поворота, плоскость xy
  uk: Кут повороту, площина xy
- en: Deflection, plane xy
  ru: Прогиб, плоскость xy
  uk: Прогин, площина xy
- en: Shear force right of the station, plane xz
  ru: Поперечная сила справа от точки, плоскость xz
  uk: Поперечна сила праворуч від точки, площина xz
- en: Jump of the moment at the station, plane xz
  ru: Скачок момента в точке, плоскость xz
  uk: Стрибок моменту в точці, площина xz
- en: Bending moment left of the station, plane xz
  ru: Изгибающий момент слева от точки, плоскость xz
  uk: Згинальний момент ліворуч від точки, площина xz
- en: Bending moment right of the station, plane xz
  ru: Изгибающий момент справа от точки, плоскость xz
  uk: Згинальний момент праворуч від точки, площина xz
- en: Slope relative to the left end, plane xz
  ru: Угол поворота относительно левого торца, плоскость xz
  uk: Кут повороту відносно лівого торця, площина xz
- en: Deflection from the left end’s tangent, plane xz
  ru: Прогиб от касательной к левому торцу, плоскость xz
  uk: Прогин від дотичної до лівого торця, площина xz
- en: Support’s distance from that tangent, plane xz
  ru: Отклонение опоры от этой касательной, плоскость xz
  uk: Відхилення опори від цієї дотичної, площина xz
- en: Slope at the left end, plane xz
  ru: Угол поворота на левом торце, плоскость xz
  uk: Кут повороту на лівому торці, площина xz
- en: Slope at the left end, since neither support moves, plane xz
  ru: Угол поворота на левом торце из условия неподвижности опор, плоскость xz
  uk: Кут повороту на лівому торці з умови нерухомості опор, площина xz
- en: Deflection at the left end, plane xz
  ru: Прогиб на левом торце, плоскость xz
  uk: Прогин на лівому торці, площина xz
- en: Slope, plane xz
  ru: Угол поворота, плоскость xz
  uk: Кут повороту, площина xz
- en: Deflection, plane xz
  ru: Прогиб, плоскость xz
  uk: Прогин, площина xz
- en: Resultant moment, the larger of both sides
  ru: Суммарный момент, больший из двух сторон
  uk: Сумарний момент, більший із двох боків
- en: Torque right of the station
  ru: Крутящий момент справа от точки
  uk: Крутний момент праворуч від точки
- en: "Torque right of the station: the larger of the sums from both ends"
  ru: "Крутящий момент справа от точки: большая из сумм с двух концов"
  uk: "Крутний момент праворуч від точки: більша із сум з двох кінців"
- en: Outside the outermost torques there is none
  ru: За крайними моментами кручения нет
  uk: За крайніми моментами кручення немає
- en: Axial force right of the station
  ru: Продольная сила справа от точки
  uk: Поздовжня сила праворуч від точки
- en: Slope at the support
  ru: Угол поворота в опоре
  uk: Кут повороту в опорі
- en: Deflection at the load
  ru: Прогиб под нагрузкой
  uk: Прогин під навантаженням
- en: Slope at the load
  ru: Угол поворота под нагрузкой
  uk: Кут повороту під навантаженням
- en: Shaft diameter at the load
  ru: Диаметр вала под нагрузкой
  uk: Діаметр вала під навантаженням
- en: Shaft diameter at the support
  ru: Диаметр вала в опоре
  uk: Діаметр вала в опорі
- en: Multiple of all diameters that meets the limit of slope at the support
  ru: Множитель всех диаметров по условию угла поворота в опоре
  uk: Множник усіх діаметрів за умовою кута повороту в опорі
- en: Multiple of all diameters that meets the limit of deflection
  ru: Множитель всех диаметров по условию прогиба
  uk: Множник усіх діаметрів за умовою прогину
- en: Multiple of all diameters that meets the limit of slope at the load
  ru: Множитель всех диаметров по условию угла поворота под нагрузкой
  uk: Множник усіх діаметрів за умовою кута повороту під навантаженням
- en: Position in the diagram
  ru: Координата на эпюре
  uk: Координата на епюрі
- en: Moment in the diagram, on the right, plane xy
  ru: Момент на эпюре справа, плоскость xy
  uk: Момент на епюрі праворуч, площина xy
- en: Moment in the diagram, on the left, plane xy
  ru: Момент на эпюре слева, плоскость xy
  uk: Момент на епюрі ліворуч, площина xy
- en: Deflection in the diagram, plane xy
  ru: Прогиб на эпюре, плоскость xy
  uk: Прогин на епюрі, площина xy
- en: Moment in the diagram, on the right, plane xz
  ru: Момент на эпюре справа, плоскость xz
  uk: Момент на епюрі праворуч, площина xz
- en: Moment in the diagram, on the left, plane xz
  ru: Момент на эпюре слева, плоскость xz
  uk: Момент на епюрі ліворуч, площина xz
- en: Deflection in the diagram, plane xz
  ru: Прогиб на эпюре, плоскость xz
  uk: Прогин на епюрі, площина xz
- en: Resultant moment in the diagram, on the left
  ru: Суммарный момент на эпюре слева
  uk: Сумарний момент на епюрі ліворуч
- en: Resultant moment in the diagram, on the right
  ru: Суммарный момент на эпюре справа
  uk: Сумарний момент на епюрі праворуч
- en: Torque in the diagram
  ru: Крутящий момент на эпюре
  uk: Крутний момент на епюрі
- en: Resultant deflection in the diagram
  ru: Суммарный прогиб на эпюре
  uk: Сумарний прогин на епюрі
