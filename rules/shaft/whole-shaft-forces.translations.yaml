# Translations of whole-shaft-forces.yaml, matched by the English text. They are model-written.
- en: Right end of the segment
  ru: Правый конец ступени
  uk: Правий кінець ступеня
- en: Left end of the segment
  ru: Левый конец ступени
  uk: Лівий кінець ступеня
- en: Length of the shaft
  ru: Длина вала
  uk: Довжина вала
- en: Largest diameter
  ru: Наибольший диаметр
  uk: Найбільший діаметр
- en: Distance within which two positions are one
  ru: Расстояние, в пределах которого координаты совпадают
  uk: Відстань, у межах якої координати збігаються
- en: Mass of the segment
  ru: Масса участка
  uk: Маса ділянки
- en: Mass of the shaft
  ru: Масса вала
  uk: Маса вала
- en: Centre of mass of the shaft
  ru: Центр масс вала
  uk: Центр мас вала
- en: Acceleration of gravity along x
  ru: Ускорение свободного падения по оси x
  uk: Прискорення вільного падіння вздовж осі x
- en: No weight acts along the axis
  ru: Вдоль оси вес не действует
  uk: Уздовж осі вага не діє
- en: The left end is down, so weights act along −x
  ru: Левый конец внизу, поэтому вес направлен по −x
  uk: Лівий кінець унизу, тому вага спрямована за −x
- en: The right end is down, so weights act along +x
  ru: Правый конец внизу, поэтому вес направлен по +x
  uk: Правий кінець унизу, тому вага спрямована за +x
- en: Acceleration of gravity along y
  ru: Ускорение свободного падения по оси y
  uk: Прискорення вільного падіння вздовж осі y
- en: No weight acts across the axis
  ru: Поперёк оси вес не действует
  uk: Упоперек осі вага не діє
- en: The shaft is horizontal, so weights act along −y
  ru: Вал горизонтален, поэтому вес направлен по −y
  uk: Вал горизонтальний, тому вага спрямована за −y
- en: Weight of the shaft along <axis>
  ru: Вес вала по оси <axis>
  uk: Вага вала вздовж осі <axis>
- en: Tangential force
  ru: Окружная сила
  uk: Колова сила
- en: Share of the tooth force that turns the worm
  ru: Доля силы в зацеплении, окружная для червяка
  uk: Частка сили в зачепленні, колова для черв’яка
- en: Share of the tooth force along the worm
  ru: Доля силы в зацеплении, осевая для червяка
  uk: Частка сили в зачепленні, осьова для черв’яка
- en: With a lead angle of {load_lead_angle} and this friction, the worm of “{row}” cannot drive its wheel. Correct them.
  ru: При угле подъёма {load_lead_angle} и таком трении червяк в «{row}» не может вращать колесо. Исправьте эти значения.
  uk: За кута підйому {load_lead_angle} і такого тертя черв’як у «{row}» не може обертати колесо. Виправте ці значення.
- en: Radial force of the mesh
  ru: Радиальная сила в зацеплении
  uk: Радіальна сила в зачепленні
- en: Radial force of a worm
  ru: Радиальная сила червяка
  uk: Радіальна сила черв’яка
- en: Radial force of a worm wheel
  ru: Радиальная сила червячного колеса
  uk: Радіальна сила черв’ячного колеса
- en: Radial force of a bevel gear
  ru: Радиальная сила конического колеса
  uk: Радіальна сила конічного колеса
- en: Axial force of the mesh
  ru: Осевая сила в зацеплении
  uk: Осьова сила в зачепленні
- en: Axial force of a worm
  ru: Осевая сила червяка
  uk: Осьова сила черв’яка
- en: Axial force of a worm wheel
  ru: Осевая сила червячного колеса
  uk: Осьова сила черв’ячного колеса
- en: Axial force of a bevel gear
  ru: Осевая сила конического колеса
  uk: Осьова сила конічного колеса
- en: Pull of the belt or chain
  ru: Сила ремня или цепи на вал
  uk: Сила паса чи ланцюга на вал
- en: Force on the shaft along x
  ru: Сила на вал по оси x
  uk: Сила на вал уздовж осі x
- en: Force of a gear along x
  ru: Сила от колеса по оси x
  uk: Сила від колеса вздовж осі x
- en: Force on the shaft along y
  ru: Сила на вал по оси y
  uk: Сила на вал уздовж осі y
- en: Force of a gear along y
  ru: Сила от колеса по оси y
  uk: Сила від колеса вздовж осі y
- en: Force of a pulley along y
  ru: Сила от шкива по оси y
  uk: Сила від шківа вздовж осі y
- en: Force on the shaft along z
  ru: Сила на вал по оси z
  uk: Сила на вал уздовж осі z
- en: Force of a gear along z
  ru: Сила от колеса по оси z
  uk: Сила від колеса вздовж осі z
- en: Force of a pulley along z
  ru: Сила от шкива по оси z
  uk: Сила від шківа вздовж осі z
- en: Couple on the shaft in the plane xy
  ru: Пара сил на валу в плоскости xy
  uk: Пара сил на валу в площині xy
- en: The axial force acts at the mesh, and bends the shaft in the plane xy
  ru: Осевая сила приложена в зацеплении и изгибает вал в плоскости xy
  uk: Осьова сила прикладена в зачепленні й згинає вал у площині xy
- en: Couple on the shaft in the plane xz
  ru: Пара сил на валу в плоскости xz
  uk: Пара сил на валу в площині xz
- en: The axial force acts at the mesh, and bends the shaft in the plane xz
  ru: Осевая сила приложена в зацеплении и изгибает вал в плоскости xz
  uk: Осьова сила прикладена в зачепленні й згинає вал у площині xz
- en: Where a power is given in place of a torque, the torque is
  ru: Где вместо момента задана мощность, момент равен
  uk: Де замість моменту задано потужність, момент дорівнює
- en: The part with no torque of its own takes the balance
  ru: Деталь, у которой момент не задан, уравновешивает остальные
  uk: Деталь, у якої момент не задано, врівноважує решту
- en: A plain force carries no torque
  ru: Простая сила момента не создаёт
  uk: Проста сила моменту не створює
- en: The shaft turns in the negative sense, so the torque of a power is
  ru: Вал вращается в отрицательном направлении, поэтому момент по мощности равен
  uk: Вал обертається у від’ємному напрямку, тому момент за потужністю дорівнює
- en: “{row}” is given by its power, which needs the speed. Add rotation_speed, or give the torque.
  ru: "«{row}»: для заданной мощности нужна частота вращения. Добавьте rotation_speed или задайте момент."
  uk: "«{row}»: для заданої потужності потрібна частота обертання. Додайте rotation_speed або задайте момент."
- en: Torque on the shaft at this level of the duty
  ru: Вращающий момент на валу на этой ступени режима
  uk: Обертальний момент на валу на цьому ступені режиму
