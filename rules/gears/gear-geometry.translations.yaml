# Translations of gear-geometry.yaml, matched by the English text. They are model-written.
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: Teeth
  ru: Зубья
  uk: Зубці
- en: After ISO 6336:2019, on the load capacity of spur and helical gears (method B; the face load factor by method C), as a secondary source gives it. No conformance is claimed.
  ru: По ISO 6336:2019 (несущая способность прямозубых и косозубых передач; метод B, коэффициент неравномерности по ширине — метод C) в изложении вторичного источника. Соответствие стандарту не заявляется.
  uk: За ISO 6336:2019 (несуча здатність прямозубих і косозубих передач; метод B, коефіцієнт нерівномірності по ширині — метод C) у викладі вторинного джерела. Відповідність стандарту не заявляється.
- en: Number of teeth of the <gear>
  ru: Число зубьев <gear>
  uk: Кількість зубців <gear>
- en: The pinion is the gear with fewer teeth, whichever drives.
  ru: Шестерня — колесо с меньшим числом зубьев, независимо от того, какое ведёт.
  uk: Шестерня — колесо з меншою кількістю зубців, незалежно від того, яке веде.
- en: Normal module
  ru: Нормальный модуль
  uk: Нормальний модуль
- en: That of the cutter.
  ru: Модуль зуборезного инструмента.
  uk: Модуль зуборізного інструмента.
- en: Face width
  ru: Рабочая ширина венца
  uk: Робоча ширина вінця
- en: The width that both gears share.
  ru: Общая для обоих колёс ширина.
  uk: Спільна для обох коліс ширина.
- en: Pressure angle of the rack
  ru: Угол профиля исходного контура
  uk: Кут профілю вихідного контуру
- en: In the normal section.
  ru: В нормальном сечении.
  uk: У нормальному перерізі.
- en: Helix angle at the reference circle
  ru: Делительный угол наклона зубьев
  uk: Ділильний кут нахилу зубців
- en: Without a sign; 0 for spur gears.
  ru: Без знака; для прямозубой передачи — 0.
  uk: Без знака; для прямозубої передачі — 0.
- en: Addendum of the rack
  ru: Коэффициент высоты головки
  uk: Коефіцієнт висоти головки
- en: In modules.
  ru: В долях модуля.
  uk: У частках модуля.
- en: Dedendum of the rack
  ru: Коэффициент высоты ножки
  uk: Коефіцієнт висоти ніжки
- en: Root radius of the rack
  ru: Коэффициент радиуса переходной кривой
  uk: Коефіцієнт радіуса перехідної кривої
- en: Profile shift of the pinion
  ru: Коэффициент смещения шестерни
  uk: Коефіцієнт зміщення шестерні
- en: Profile shift of the wheel
  ru: Коэффициент смещения колеса
  uk: Коефіцієнт зміщення колеса
- en: In modules. If left empty, it follows from the centre distance, or is 0.
  ru: В долях модуля. Если не задан, следует из межосевого расстояния или равен 0.
  uk: У частках модуля. Якщо не задано, випливає з міжосьової відстані або дорівнює 0.
- en: The wheel takes the rest of the shift
  ru: Остальное смещение приходится на колесо
  uk: Решта зміщення припадає на колесо
- en: Generating shift of the <gear>
  ru: Коэффициент смещения при нарезании <gear>
  uk: Коефіцієнт зміщення під час нарізання <gear>
- en: For a tooth thinned by Δs, the shift less Δs/(2·m·tan α). If left empty, the shift itself, which flatters the root a little.
  ru: Для зуба, утонённого на Δs, — смещение за вычетом Δs/(2·m·tg α). Если не задан, равен смещению, что немного завышает изгибную прочность.
  uk: Для зубця, стоншеного на Δs, — зміщення мінус Δs/(2·m·tg α). Якщо не задано, дорівнює зміщенню, що трохи завищує згинальну міцність.
- en: Gear ratio
  ru: Передаточное число
  uk: Передатне число
- en: Transverse pressure angle
  ru: Торцовый угол профиля
  uk: Торцевий кут профілю
- en: Base helix angle
  ru: Основной угол наклона зубьев
  uk: Основний кут нахилу зубців
- en: Reference diameter of the <gear>
  ru: Делительный диаметр <gear>
  uk: Ділильний діаметр <gear>
- en: The number of teeth of the <gear>, {<gear>_teeth}, is not whole. Correct it.
  ru: Число зубьев <gear> ({<gear>_teeth}) не целое. Исправьте его.
  uk: Кількість зубців <gear> ({<gear>_teeth}) не ціла. Виправте її.
- en: 'The pinion has more teeth than the wheel. Swap them: the pinion is the smaller gear, whichever drives.'
  ru: 'У шестерни больше зубьев, чем у колеса. Поменяйте их местами: шестерня — меньшее из колёс, независимо от того, какое ведёт.'
  uk: 'Шестерня має більше зубців, ніж колесо. Поміняйте їх місцями: шестерня — менше з коліс, незалежно від того, яке веде.'
- en: The reference diameter of the <gear>, {<gear>_reference_diameter}, is outside 5 to 15 000 mm, for which the tolerances hold. Check the teeth and the module.
  ru: Делительный диаметр <gear> ({<gear>_reference_diameter}) вне диапазона от 5 до 15 000 мм, для которого установлены допуски. Проверьте число зубьев и модуль.
  uk: Ділильний діаметр <gear> ({<gear>_reference_diameter}) поза діапазоном від 5 до 15 000 мм, для якого встановлено допуски. Перевірте кількість зубців і модуль.
- en: Base diameter of the <gear>
  ru: Основной диаметр <gear>
  uk: Основний діаметр <gear>
- en: Virtual number of teeth of the <gear>
  ru: Эквивалентное число зубьев <gear>
  uk: Еквівалентна кількість зубців <gear>
- en: Working pressure angle
  ru: Угол зацепления
  uk: Кут зачеплення
- en: At the given centre distance, the working pressure angle is
  ru: Угол зацепления при заданном межосевом расстоянии
  uk: Кут зачеплення за заданої міжосьової відстані
- en: At a centre distance of {centre_distance} the base circles overlap, so these gears cannot mesh. Check it, the teeth and the module.
  ru: При межосевом расстоянии {centre_distance} основные окружности пересекаются, и зацепление невозможно. Проверьте его, числа зубьев и модуль.
  uk: За міжосьової відстані {centre_distance} основні кола перетинаються, і зачеплення неможливе. Перевірте її, кількості зубців і модуль.
- en: A centre distance of {centre_distance} needs shifts that add up to {shift_sum}, not {pinion_shift} and {wheel_shift}. Leave wheel_shift or centre_distance empty.
  ru: Для межосевого расстояния {centre_distance} сумма смещений должна быть {shift_sum}, а заданы {pinion_shift} и {wheel_shift}. Оставьте wheel_shift или centre_distance пустым.
  uk: Для міжосьової відстані {centre_distance} сума зміщень має бути {shift_sum}, а задано {pinion_shift} і {wheel_shift}. Залиште wheel_shift або centre_distance порожнім.
- en: The shifted teeth mesh without backlash at the working pressure angle
  ru: Угол беззазорного зацепления колёс со смещением
  uk: Кут беззазорного зачеплення коліс зі зміщенням
- en: With the shifts {pinion_shift} and {wheel_shift} there is no working pressure angle, so these gears cannot mesh. Correct the shifts.
  ru: При смещениях {pinion_shift} и {wheel_shift} угла зацепления не существует, и зацепление невозможно. Исправьте смещения.
  uk: За зміщень {pinion_shift} і {wheel_shift} кута зачеплення не існує, і зачеплення неможливе. Виправте зміщення.
- en: Sum of the shifts
  ru: Коэффициент суммы смещений
  uk: Коефіцієнт суми зміщень
- en: This centre distance needs shifts that add up to
  ru: Сумма смещений, необходимая для этого межосевого расстояния
  uk: Сума зміщень, потрібна для цієї міжосьової відстані
- en: Centre distance
  ru: Межосевое расстояние
  uk: Міжосьова відстань
- en: If left empty, it follows from the shifts.
  ru: Если не задано, следует из смещений.
  uk: Якщо не задано, випливає зі зміщень.
- en: Working pitch diameter of the <gear>
  ru: Начальный диаметр <gear>
  uk: Початковий діаметр <gear>
- en: Tip alteration
  ru: Коэффициент укорочения головок
  uk: Коефіцієнт укорочення головок
- en: To keep the rack’s clearance, the tips are altered, in modules, by
  ru: Чтобы сохранить радиальный зазор исходного контура, высота головок в долях модуля изменяется на
  uk: Щоб зберегти радіальний зазор вихідного контуру, висота головок у частках модуля змінюється на
- en: Tip diameter of the <gear>
  ru: Диаметр вершин <gear>
  uk: Діаметр вершин <gear>
- en: Root diameter of the <gear>
  ru: Диаметр впадин <gear>
  uk: Діаметр западин <gear>
- en: 'The teeth of the <gear> cannot exist: the root diameter, {<gear>_root_diameter}, must be positive, and the tip diameter, {<gear>_tip_diameter}, above it and the base diameter. Check the shifts and the centre distance.'
  ru: 'Зубья <gear> невозможны: диаметр впадин ({<gear>_root_diameter}) должен быть положительным, а диаметр вершин ({<gear>_tip_diameter}) — больше него и основного диаметра. Проверьте смещения и межосевое расстояние.'
  uk: 'Зубці <gear> неможливі: діаметр западин ({<gear>_root_diameter}) має бути додатним, а діаметр вершин ({<gear>_tip_diameter}) — більшим за нього й за основний діаметр. Перевірте зміщення та міжосьову відстань.'
- en: Length of the line of action
  ru: Длина линии зацепления
  uk: Довжина лінії зачеплення
- en: Between the two base circles, the line of action measures
  ru: Длина линии зацепления между основными окружностями
  uk: Довжина лінії зачеплення між основними колами
- en: Radius of the flank at the tip of the <gear>
  ru: Радиус кривизны профиля у вершины зуба <gear>
  uk: Радіус кривини профілю біля вершини зубця <gear>
- en: Transverse base pitch
  ru: Торцовый основной шаг
  uk: Торцевий основний крок
- en: Transverse contact ratio
  ru: Коэффициент торцового перекрытия
  uk: Коефіцієнт торцевого перекриття
- en: The transverse contact ratio is {transverse_contact_ratio}. Below 1, a pair of teeth lets go before the next takes over. Lessen the shifts or the centre distance, or make the teeth taller.
  ru: Коэффициент торцового перекрытия равен {transverse_contact_ratio}. Если он меньше 1, пара зубьев выходит из зацепления раньше, чем входит следующая. Уменьшите смещения или межосевое расстояние либо увеличьте высоту зубьев.
  uk: Коефіцієнт торцевого перекриття дорівнює {transverse_contact_ratio}. Якщо він менший за 1, пара зубців виходить із зачеплення раніше, ніж входить наступна. Зменште зміщення чи міжосьову відстань або збільште висоту зубців.
- en: The transverse contact ratio is {transverse_contact_ratio}. This method holds only below 2. Check the shifts and the height of the teeth.
  ru: Коэффициент торцового перекрытия равен {transverse_contact_ratio}. Метод применим только при значениях меньше 2. Проверьте смещения и высоту зубьев.
  uk: Коефіцієнт торцевого перекриття дорівнює {transverse_contact_ratio}. Метод придатний лише за значень, менших за 2. Перевірте зміщення та висоту зубців.
- en: Overlap ratio
  ru: Коэффициент осевого перекрытия
  uk: Коефіцієнт осьового перекриття
- en: Overlap ratio, at most 1
  ru: Коэффициент осевого перекрытия, не более 1
  uk: Коефіцієнт осьового перекриття, не більше за 1
- en: The teeth count as helical by the share
  ru: Степень, в которой передача считается косозубой
  uk: Міра, якою передача вважається косозубою
- en: Total contact ratio
  ru: Суммарный коэффициент перекрытия
  uk: Сумарний коефіцієнт перекриття
- en: Contact ratio of the virtual spur gears
  ru: Коэффициент перекрытия эквивалентной передачи
  uk: Коефіцієнт перекриття еквівалентної передачі
- en: Least shift without undercut of the <gear>
  ru: Коэффициент наименьшего смещения <gear>
  uk: Коефіцієнт найменшого зміщення <gear>
- en: The rack undercuts the teeth of the <gear> below the shift
  ru: Рейка подрезает зубья <gear> при смещении меньше
  uk: Рейка підрізає зубці <gear> за зміщення, меншого за
- en: Involute reserve of the <gear>
  ru: Запас эвольвентного профиля <gear>
  uk: Запас евольвентного профілю <gear>
- en: Below the point where the tip of the <mate> meets it, the involute of the <gear> goes on for
  ru: Ниже точки встречи с вершиной зуба <mate> эвольвента <gear> продолжается на
  uk: Нижче точки зустрічі з вершиною зубця <mate> евольвента <gear> триває на
- en: Least tip clearance
  ru: Наименьший радиальный зазор
  uk: Найменший радіальний зазор
- en: Between a tip and its mate’s root there is at least
  ru: Наименьший зазор между вершиной зуба и впадиной парного колеса
  uk: Найменший зазор між вершиною зубця та западиною парного колеса
- en: Pressure angle at the tip of the <gear>
  ru: Угол профиля у вершины зуба <gear>
  uk: Кут профілю біля вершини зубця <gear>
- en: Tip thickness of the <gear>
  ru: Толщина зуба <gear> у вершины
  uk: Товщина зубця <gear> біля вершини
- en: In the normal section, a tooth of the <gear> has at its tip the thickness
  ru: Нормальная толщина зуба <gear> на окружности вершин
  uk: Нормальна товщина зубця <gear> на колі вершин
