# Translations of whole-shaft-speed.yaml, matched by the English text. They are model-written.
- en: Points of the first mode
  ru: Точки первой формы колебаний
  uk: Точки першої форми коливань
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
- en: Greatest distance between points of the mode
  ru: Наибольшее расстояние между точками формы
  uk: Найбільша відстань між точками форми
- en: More spans or elastic supports need closer points
  ru: При нескольких пролётах или упругих опорах точки ставятся чаще
  uk: За кількох прольотів або пружних опор точки ставляться частіше
- en: Position of the point of the mode
  ru: Координата точки формы
  uk: Координата точки форми
- en: For the critical speed, long distances between the ends, steps, supports and loads are divided
  ru: Для критической частоты длинные участки между торцами, ступенями, опорами и нагрузками делятся на части
  uk: Для критичної частоти довгі ділянки між торцями, ступенями, опорами й навантаженнями діляться на частини
- en: Mass of the shaft left of the point
  ru: Масса участка слева от точки
  uk: Маса ділянки ліворуч від точки
- en: Mass of the parts at the point
  ru: Масса деталей в точке
  uk: Маса деталей у точці
- en: First trial shape
  ru: Начальная пробная форма
  uk: Початкова пробна форма
- en: On rigid supports the first mode changes its sign at each support, and so does the first trial shape
  ru: На жёстких опорах первая форма меняет знак на каждой опоре, как и начальная пробная форма
  uk: На жорстких опорах перша форма змінює знак на кожній опорі, як і початкова пробна форма
- en: On elastic supports the shaft may also bounce or rock, so the first trial shape holds some of each
  ru: На упругих опорах вал может также смещаться и качаться, поэтому начальная форма содержит и эти движения
  uk: На пружних опорах вал може також зміщуватися й хитатися, тому початкова форма містить і ці рухи
- en: Shape of the first mode
  ru: Первая форма колебаний
  uk: Перша форма коливань
- en: The shape of the mode is the deflection under its own load
  ru: Форма колебаний совпадает с прогибом от собственной нагрузки
  uk: Форма коливань збігається з прогином від власного навантаження
- en: The shape of the first mode did not settle.
  ru: Первая форма колебаний не установилась.
  uk: Перша форма коливань не встановилася.
- en: Trial load at the point
  ru: Пробная нагрузка в точке
  uk: Пробне навантаження в точці
- en: Reaction to the trial load
  ru: Реакция от пробной нагрузки
  uk: Реакція від пробного навантаження
- en: Reaction of an inner support to the trial load
  ru: Реакция промежуточной опоры на пробную нагрузку
  uk: Реакція проміжної опори на пробне навантаження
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
