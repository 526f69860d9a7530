# Translations of whole-shaft-bending.yaml, matched by the English text. They are model-written.
- en: Stations along the shaft
  ru: Расчётные точки вала
  uk: Розрахункові точки вала
- en: station
  ru: точки
  uk: вточки
- en: point of the mode
  ru: точки формы
  uk: точки форми
- en: plane xy
  ru: плоскость xy
  uk: площина xy
- en: plane xz
  ru: плоскость xz
  uk: площина xz
- en: trial load
  ru: пробная нагрузка
  uk: пробне навантаження
- en: Position of the station
  ru: Координата точки
  uk: Координата точки
- en: The stations are the ends, steps, supports, loads and sections, in order
  ru: Расчётные точки — это торцы, границы ступеней, опоры, нагрузки и сечения по порядку
  uk: Розрахункові точки — це торці, межі ступенів, опори, навантаження й перерізи за порядком
- en: Length left of the <of_grid>
  ru: Длина участка слева от <of_grid>
  uk: Довжина ділянки ліворуч від <of_grid>
- en: Diameter left of the <of_grid>
  ru: Диаметр слева от <of_grid>
  uk: Діаметр ліворуч від <of_grid>
- en: Bore left of the <of_grid>
  ru: Диаметр отверстия слева от <of_grid>
  uk: Діаметр отвору ліворуч від <of_grid>
- en: Bending stiffness left of the <of_grid>
  ru: Изгибная жёсткость слева от <of_grid>
  uk: Згинальна жорсткість ліворуч від <of_grid>
- en: Own weight per length left of the station
  ru: Погонный вес слева от точки
  uk: Погонна вага ліворуч від вточки
- en: Loads at the station, plane x<axis>
  ru: Нагрузки в точке, плоскость x<axis>
  uk: Навантаження у точці, площина x<axis>
- en: Jump of the moment at the station, plane x<axis>
  ru: Скачок момента в точке, плоскость x<axis>
  uk: Стрибок моменту у точці, площина x<axis>
- en: Shear force on the right, <case>
  ru: Поперечная сила справа, <case>
  uk: Поперечна сила праворуч, <case>
- en: Bending moment on the left, <case>
  ru: Изгибающий момент слева, <case>
  uk: Згинальний момент ліворуч, <case>
- en: Bending moment on the right, plane x<axis>
  ru: Изгибающий момент справа, плоскость x<axis>
  uk: Згинальний момент праворуч, площина x<axis>
- en: Slope relative to the left end, <case>
  ru: Угол поворота относительно левого торца, <case>
  uk: Кут повороту відносно лівого торця, <case>
- en: Deflection from the left end’s tangent, <case>
  ru: Прогиб от касательной на левом торце, <case>
  uk: Прогин від дотичної на лівому торці, <case>
- en: Support’s distance from that tangent, <case>
  ru: Расстояние от опоры до этой касательной, <case>
  uk: Відстань від опори до цієї дотичної, <case>
- en: Deflection at the support, <case>
  ru: Перемещение в опоре, <case>
  uk: Переміщення в опорі, <case>
- en: An elastic support yields to its load, <case>
  ru: Упругая опора оседает под нагрузкой, <case>
  uk: Пружна опора осідає під навантаженням, <case>
- en: Slope at the left end, <case>
  ru: Угол поворота на левом торце, <case>
  uk: Кут повороту на лівому торці, <case>
- en: Slope at the left end, since the shaft meets both outer supports, <case>
  ru: Угол поворота на левом торце из условий на крайних опорах, <case>
  uk: Кут повороту на лівому торці з умов на крайніх опорах, <case>
- en: Deflection at the left end, <case>
  ru: Прогиб на левом торце, <case>
  uk: Прогин на лівому торці, <case>
- en: Slope, plane x<axis>
  ru: Угол поворота, плоскость x<axis>
  uk: Кут повороту, площина x<axis>
- en: Deflection, <case>
  ru: Прогиб, <case>
  uk: Прогин, <case>
- en: Reaction of the inner support, <case>
  ru: Реакция промежуточной опоры, <case>
  uk: Реакція проміжної опори, <case>
- en: The inner supports take the forces at which the shaft meets each of them, <case>
  ru: Реакции промежуточных опор находятся из условия, что вал проходит через каждую из них, <case>
  uk: Реакції проміжних опор знаходяться з умови, що вал проходить через кожну з них, <case>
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
- en: Own weight along x left of the station
  ru: Вес по оси x участка слева от точки
  uk: Вага вздовж осі x ділянки ліворуч від вточки
- en: Axial force right of the station
  ru: Продольная сила справа от точки
  uk: Поздовжня сила праворуч від точки
- en: Axial force left of the station
  ru: Осевая сила слева от точки
  uk: Осьова сила ліворуч від вточки
- en: Slope at the support
  ru: Угол поворота в опоре
  uk: Кут повороту в опорі
- en: Deflection at the load
  ru: Прогиб под нагрузкой
  uk: Прогин під навантаженням
- en: Slope at the load
  ru: Угол поворота под нагрузкой
  uk: Кут повороту під навантаженням
- en: Multiple of all diameters that meets the limit of slope at the support
  ru: Множитель всех диаметров по условию угла поворота в опоре
  uk: Множник усіх діаметрів за умовою кута повороту в опорі
- en: Multiple of all diameters that meets the limit of deflection
  ru: Множитель всех диаметров по условию прогиба
  uk: Множник усіх діаметрів за умовою прогину
- en: Multiple of all diameters that meets the limit of slope at the load
  ru: Множитель всех диаметров по условию угла поворота под нагрузкой
  uk: Множник усіх діаметрів за умовою кута повороту під навантаженням
