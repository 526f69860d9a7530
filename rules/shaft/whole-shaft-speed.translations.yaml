# Translations of whole-shaft-speed.yaml, matched by the English text. They are model-written.
- en: Points of the first mode
  ru: Точки первой формы колебаний
  uk: Точки першої форми коливань
- en: Density of the shaft
  ru: Плотность материала вала
  uk: Густина матеріалу вала
- en: For the critical speed only. The default is that of steel.
  ru: Только для критической частоты. По умолчанию — как у стали.
  uk: Лише для критичної частоти. Типове значення — як у сталі.
- en: Allowable share of the critical speed
  ru: Допускаемая доля критической частоты
  uk: Допустима частка критичної частоти
- en: The rotation speed may be at most this share of the first critical speed.
  ru: Частота вращения не должна превышать этой доли первой критической.
  uk: Частота обертання не повинна перевищувати цієї частки першої критичної.
- en: Acceleration of the trial load
  ru: Ускорение пробной нагрузки
  uk: Прискорення пробного навантаження
- en: Acceleration of the trial load; any value gives the same speed
  ru: Ускорение пробной нагрузки; частота от него не зависит
  uk: Прискорення пробного навантаження; частота від нього не залежить
- en: Position of the point of the mode
  ru: Координата точки формы
  uk: Координата точки форми
- en: For the critical speed, long distances between the ends, steps, supports and loads are divided
  ru: Для критической частоты длинные участки между торцами, ступенями, опорами и нагрузками делятся на части
  uk: Для критичної частоти довгі ділянки між торцями, ступенями, опорами й навантаженнями діляться на частини
- en: Distance from the point before
  ru: Расстояние от предыдущей точки формы
  uk: Відстань від попередньої точки форми
- en: Diameter left of the point
  ru: Диаметр слева от точки формы
  uk: Діаметр ліворуч від точки форми
- en: Bending stiffness left of the point
  ru: Жёсткость слева от точки формы
  uk: Жорсткість ліворуч від точки форми
- en: Mass of the shaft left of the point
  ru: Масса участка слева от точки
  uk: Маса ділянки ліворуч від точки
- en: Mass of the parts at the point
  ru: Масса деталей в точке
  uk: Маса деталей у точці
- en: Shape of the first mode
  ru: Первая форма колебаний
  uk: Перша форма коливань
- en: The shape of the mode starts as +1 in the span and −1 on the overhangs, and is the deflection under its own load
  ru: Форма колебаний начинается с +1 в пролёте и −1 на консолях и равна прогибу от своей же нагрузки
  uk: Форма коливань починається з +1 у прогоні та −1 на консолях і дорівнює прогину від свого ж навантаження
- en: The shape of the first mode did not settle.
  ru: Первая форма колебаний не установилась.
  uk: Перша форма коливань не встановилася.
- en: Trial load at the point
  ru: Пробная нагрузка в точке
  uk: Пробне навантаження в точці
- en: Reaction to the trial load
  ru: Реакция от пробной нагрузки
  uk: Реакція від пробного навантаження
- en: Shear force of the trial load
  ru: Поперечная сила от пробной нагрузки
  uk: Поперечна сила від пробного навантаження
- en: Bending moment of the trial load
  ru: Изгибающий момент от пробной нагрузки
  uk: Згинальний момент від пробного навантаження
- en: Trial slope relative to the left end
  ru: Пробный угол поворота относительно левого торца
  uk: Пробний кут повороту відносно лівого торця
- en: Trial deflection from the left end’s tangent
  ru: Пробный прогиб от касательной к левому торцу
  uk: Пробний прогин від дотичної до лівого торця
- en: Support’s distance from that tangent, trial load
  ru: Отклонение опоры от этой касательной при пробной нагрузке
  uk: Відхилення опори від цієї дотичної за пробного навантаження
- en: Trial slope at the left end
  ru: Пробный угол поворота на левом торце
  uk: Пробний кут повороту на лівому торці
- en: Deflection under the trial load
  ru: Прогиб от пробной нагрузки
  uk: Прогин від пробного навантаження
- en: Sum of the trial loads times the shape
  ru: Сумма произведений пробных нагрузок на форму
  uk: Сума добутків пробних навантажень на форму
- en: Sum of the trial loads times their deflections
  ru: Сумма произведений пробных нагрузок на прогибы
  uk: Сума добутків пробних навантажень на прогини
- en: First critical speed
  ru: Первая критическая частота вращения
  uk: Перша критична частота обертання
- en: First critical speed, by Rayleigh’s quotient
  ru: Первая критическая частота по формуле Рэлея
  uk: Перша критична частота за формулою Релея
- en: Allowable speed
  ru: Допускаемая частота вращения
  uk: Допустима частота обертання
