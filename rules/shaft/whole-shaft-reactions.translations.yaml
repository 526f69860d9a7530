# Translations of whole-shaft-reactions.yaml, matched by the English text. They are model-written.
- en: Position of the reaction
  ru: Координата реакции
  uk: Координата реакції
- en: A bearing that stops the shaft from moving left has its pressure centre on its right
  ru: У подшипника, который держит вал от смещения влево, центр давления лежит справа
  uk: У підшипника, що тримає вал від зміщення вліво, центр тиску лежить праворуч
- en: A bearing that stops the shaft from moving right has its pressure centre on its left
  ru: У подшипника, который держит вал от смещения вправо, центр давления лежит слева
  uk: У підшипника, що тримає вал від зміщення вправо, центр тиску лежить ліворуч
- en: Position of the leftmost reaction
  ru: Координата крайней левой реакции
  uk: Координата крайньої лівої реакції
- en: Position of the rightmost reaction
  ru: Координата крайней правой реакции
  uk: Координата крайньої правої реакції
- en: Position of the support that moments are taken about
  ru: Координата опоры, относительно которой берутся моменты
  uk: Координата опори, відносно якої беруть моменти
- en: Other outer support
  ru: Другая крайняя опора
  uk: Інша крайня опора
- en: Reaction along <axis>
  ru: Реакция по оси <axis>
  uk: Реакція вздовж осі <axis>
- en: Reaction along <axis>, from the moments about “{other_support}”
  ru: Реакция по оси <axis> из суммы моментов относительно опоры «{other_support}»
  uk: Реакція вздовж осі <axis> із суми моментів відносно опори «{other_support}»
- en: Reaction of an inner support along <axis>, from the deflections
  ru: Реакция промежуточной опоры по оси <axis> из условия прогибов
  uk: Реакція проміжної опори вздовж осі <axis> з умови прогинів
- en: Radial reaction
  ru: Радиальная реакция
  uk: Радіальна реакція
- en: Sum of all forces along <axis>
  ru: Сумма всех сил по оси <axis>
  uk: Сума всіх сил вздовж осі <axis>
- en: As a check, the forces along <axis> balance
  ru: "Проверка: силы по оси <axis> уравновешены"
  uk: "Перевірка: сили вздовж осі <axis> зрівноважені"
- en: Sum of all moments in the plane x<axis>
  ru: Сумма всех моментов в плоскости x<axis>
  uk: Сума всіх моментів у площині x<axis>
- en: So do the moments about the left end, in the plane x<axis>
  ru: Уравновешены и моменты относительно левого конца в плоскости x<axis>
  uk: Зрівноважені й моменти відносно лівого кінця в площині x<axis>
- en: Sum of the axial loads
  ru: Сумма осевых нагрузок
  uk: Сума осьових навантажень
- en: Axial load that presses the shaft into the bearing
  ru: Осевая нагрузка, прижимающая вал к подшипнику
  uk: Осьове навантаження, що притискає вал до підшипника
- en: Axial force that the rolling bearing induces
  ru: Осевая составляющая в подшипнике качения
  uk: Осьова складова в підшипнику кочення
- en: Induced axial force at the support
  ru: Осевая составляющая в опоре
  uk: Осьова складова в опорі
- en: A plain bearing induces no axial force
  ru: Подшипник скольжения не создаёт осевой составляющей
  uk: Підшипник ковзання не створює осьової складової
- en: Induced axial force at the opposite support
  ru: Осевая составляющая в противоположной опоре
  uk: Осьова складова в протилежній опорі
- en: Reaction along x
  ru: Реакция по оси x
  uk: Реакція вздовж осі x
- en: The locating support takes the axial force
  ru: Осевую силу воспринимает фиксирующая опора
  uk: Осьову силу сприймає фіксувальна опора
- en: With no clearance and no preload, the bearing that stops the shaft from moving left pushes with
  ru: При отсутствии зазора и преднатяга реакция подшипника, который держит вал от смещения влево
  uk: За відсутності зазору і попереднього натягу реакція підшипника, що тримає вал від зміщення вліво
- en: The bearing that stops it from moving right pushes with
  ru: Реакция подшипника, который держит вал от смещения вправо
  uk: Реакція підшипника, що тримає вал від зміщення вправо
- en: Axial load on the bearing
  ru: Осевая нагрузка подшипника
  uk: Осьове навантаження підшипника
- en: Weight that is left out
  ru: Неучтённый вес
  uk: Неврахована вага
- en: Gravity is not chosen. The shaft and the parts with no typed radial force weigh
  ru: Направление силы тяжести не выбрано. Вес вала и деталей, у которых не задана радиальная сила
  uk: Напрямок сили тяжіння не вибрано. Вага вала і деталей, у яких не задано радіальної сили
- en: Most weight that may be left out
  ru: Наибольший вес, который можно не учитывать
  uk: Найбільша вага, яку можна не враховувати
- en: The weight that is left out may be at most half of the radial reactions
  ru: Неучтённый вес не должен превышать половины суммы радиальных реакций
  uk: Неврахована вага не повинна перевищувати половини суми радіальних реакцій
- en: "Mass of a part with no typed radial force"
  ru: "Масса детали без заданной радиальной силы"
  uk: "Маса деталі без заданої радіальної сили"
