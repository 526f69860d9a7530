# Translations of gear-pair.yaml, matched by the English text. They are model-written.
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: Gear pair
  ru: Зубчатая передача
  uk: Зубчаста передача
- en: Pitting and tooth breakage of an external spur or helical pair of steel gears, after ISO 6336:2019, and whether their teeth can be cut and can mesh. It does not serve for internal, double-helical, planetary, bevel or worm gears, nor for nitrided steel, cast iron or plastics.
  ru: Контактная и изгибная выносливость стальной прямозубой или косозубой передачи внешнего зацепления по ISO 6336:2019 и проверка геометрии зубьев. Непригоден для внутреннего зацепления, шевронных, планетарных, конических и червячных передач, для азотированной стали, чугуна и пластмасс.
  uk: Контактна та згинальна витривалість сталевої прямозубої або косозубої передачі зовнішнього зачеплення за ISO 6336:2019 і перевірка геометрії зубців. Непридатний для внутрішнього зачеплення, шевронних, планетарних, конічних і черв’ячних передач, для азотованої сталі, чавуну та пластмас.
- en: Both gears are solid and cut by one rack. They run in mineral oil under one steady load.
  ru: Оба колеса сплошные и нарезаны одной рейкой. Они работают в минеральном масле под одной постоянной нагрузкой.
  uk: Обидва колеса суцільні й нарізані однією рейкою. Вони працюють у мінеральній оливі під одним сталим навантаженням.
- en: Endurance limits that are not typed are those of steels of quality MQ. Confirm them against the heat treatment.
  ru: Незаданные пределы выносливости приняты для сталей качества MQ. Уточните их по фактической термообработке.
  uk: Незадані межі витривалості прийнято для сталей якості MQ. Уточніть їх за фактичною термообробкою.
- en: 'Not assessed: scuffing, micropitting, wear, flank fracture and case depth, static overload, load spectra, backlash, thin rims and webs, and the deflection of bearings and housing.'
  ru: 'Не оцениваются: заедание, микровыкрашивание, износ, глубинное разрушение и толщина упрочнённого слоя, статическая перегрузка, спектры нагрузок, боковой зазор, тонкие ободья и диски, податливость подшипников и корпуса.'
  uk: 'Не оцінюються: заїдання, мікровикришування, знос, глибинне руйнування й товщина зміцненого шару, статичне перевантаження, спектри навантажень, бічний зазор, тонкі ободи та диски, податливість підшипників і корпусу.'
- en: Geometry
  ru: Геометрия
  uk: Геометрія
- en: Load
  ru: Нагрузка
  uk: Навантаження
- en: Load factors
  ru: Коэффициенты нагрузки
  uk: Коефіцієнти навантаження
- en: Pitting
  ru: Контактная выносливость
  uk: Контактна витривалість
- en: Tooth root
  ru: Изгибная выносливость
  uk: Згинальна витривалість
- en: pitting of teeth
  ru: выкрашивание зубьев
  uk: викришування зубців
- en: fatigue breakage of teeth
  ru: усталостный излом зубьев
  uk: втомний злам зубців
- en: scuffing, micropitting and wear of teeth
  ru: заедание, микровыкрашивание и износ зубьев
  uk: заїдання, мікровикришування та знос зубців
- en: fracture of teeth under their hardened case
  ru: глубинное разрушение зубьев под упрочнённым слоем
  uk: глибинне руйнування зубців під зміцненим шаром
- en: static overload of teeth
  ru: статическая перегрузка зубьев
  uk: статичне перевантаження зубців
- en: Required safety factor against pitting
  ru: Требуемый коэффициент запаса по контактной выносливости
  uk: Потрібний коефіцієнт запасу за контактною витривалістю
- en: ISO 6336 sets none; the default is a customary one.
  ru: ISO 6336 его не устанавливает; по умолчанию принято обычное значение.
  uk: ISO 6336 його не встановлює; за замовчуванням прийнято звичайне значення.
- en: Required safety factor against tooth breakage
  ru: Требуемый коэффициент запаса по изгибной выносливости
  uk: Потрібний коефіцієнт запасу за згинальною витривалістю
- en: Required transverse contact ratio
  ru: Требуемый коэффициент торцового перекрытия
  uk: Потрібний коефіцієнт торцевого перекриття
- en: For smooth running.
  ru: Для плавной работы.
  uk: Для плавної роботи.
- en: Required tip thickness in modules
  ru: Требуемая толщина зуба у вершины в долях модуля
  uk: Потрібна товщина зубця біля вершини в частках модуля
- en: A thinner tip hardens right through, and chips.
  ru: Более тонкая вершина прокаливается насквозь и скалывается.
  uk: Тонша вершина прогартовується наскрізь і сколюється.
- en: Required tip thickness
  ru: Требуемая толщина зуба у вершины
  uk: Потрібна товщина зубця біля вершини
- en: Least generating shift of the <gear>
  ru: Наименьшее допустимое смещение при нарезании <gear>
  uk: Найменше допустиме зміщення під час нарізання <gear>
- en: With a margin that lets the customary 17 teeth pass, the <gear> needs the shift
  ru: Необходимое смещение <gear> с допуском, при котором проходят обычные 17 зубьев
  uk: Потрібне зміщення <gear> з допуском, за якого проходять звичайні 17 зубців
- en: Notch parameter of the <gear> against its range
  ru: Параметр концентрации <gear> относительно границ
  uk: Параметр концентрації <gear> відносно меж
- en: The stress correction factor holds for notch parameters from 1 to 8. Against the nearer end, the <gear> has
  ru: Коэффициент концентрации применим при параметре от 1 до 8. Отношение параметра <gear> к ближайшей границе
  uk: Коефіцієнт концентрації придатний за параметра від 1 до 8. Відношення параметра <gear> до найближчої межі
- en: Torque that the flanks of the <gear> allow
  ru: Момент, допускаемый контактной выносливостью <gear>
  uk: Момент, який допускає контактна витривалість <gear>
- en: With the same load factors, the flanks of the <gear> allow a torque on the pinion of
  ru: Момент на шестерне, который при тех же коэффициентах нагрузки допускает контактная выносливость <gear>
  uk: Момент на шестерні, який за тих самих коефіцієнтів навантаження допускає контактна витривалість <gear>
- en: Torque that the roots of the <gear> allow
  ru: Момент, допускаемый изгибной выносливостью <gear>
  uk: Момент, який допускає згинальна витривалість <gear>
- en: With the same load factors, the roots of the <gear> allow a torque on the pinion of
  ru: Момент на шестерне, который при тех же коэффициентах нагрузки допускает изгибная выносливость <gear>
  uk: Момент на шестерні, який за тих самих коефіцієнтів навантаження допускає згинальна витривалість <gear>
- en: Pitting of the <gear>
  ru: Контактная выносливость <gear>
  uk: Контактна витривалість <gear>
- en: larger gears, harder flanks or less misalignment; or a torque on the pinion below {<gear>_pitting_torque}, and lower still as the load factors rise
  ru: колёса большего размера, более твёрдые зубья или меньший перекос; либо момент на шестерне менее {<gear>_pitting_torque} и ещё ниже, так как коэффициенты нагрузки возрастут
  uk: колеса більшого розміру, твердіші зубці або менший перекіс; чи момент на шестерні менший за {<gear>_pitting_torque} і ще нижчий, бо коефіцієнти навантаження зростуть
- en: Tooth root of the <gear>
  ru: Изгибная выносливость <gear>
  uk: Згинальна витривалість <gear>
- en: a larger module, a stronger steel or less misalignment; or a torque on the pinion below {<gear>_root_torque}, and lower still as the load factors rise
  ru: больший модуль, более прочная сталь или меньший перекос; либо момент на шестерне менее {<gear>_root_torque} и ещё ниже, так как коэффициенты нагрузки возрастут
  uk: більший модуль, міцніша сталь або менший перекіс; чи момент на шестерні менший за {<gear>_root_torque} і ще нижчий, бо коефіцієнти навантаження зростуть
- en: Contact ratio
  ru: Перекрытие зубьев
  uk: Перекриття зубців
- en: more and smaller teeth, or a smaller sum of the shifts
  ru: больше зубьев при меньшем модуле или меньшая сумма смещений
  uk: більше зубців за меншого модуля або менша сума зміщень
- en: Undercut of the <gear>
  ru: Подрезание зубьев <gear>
  uk: Підрізання зубців <gear>
- en: a generating shift of the <gear> of at least {<gear>_least_shift}, or more teeth
  ru: смещение при нарезании <gear> не менее {<gear>_least_shift} или большее число зубьев
  uk: зміщення під час нарізання <gear> не менше ніж {<gear>_least_shift} або більша кількість зубців
- en: Tip thickness of the <gear>
  ru: Заострение зубьев <gear>
  uk: Загострення зубців <gear>
- en: a smaller shift or tip diameter of the <gear>, or more teeth
  ru: меньшее смещение или диаметр вершин <gear> либо большее число зубьев
  uk: менше зміщення чи діаметр вершин <gear> або більша кількість зубців
- en: Interference at the root of the <gear>
  ru: Интерференция у ножки зуба <gear>
  uk: Інтерференція біля ніжки зубця <gear>
- en: a smaller tip diameter of the other gear, or a rack with a deeper root or a smaller radius
  ru: меньший диаметр вершин парного колеса либо исходный контур с более глубокой впадиной или меньшим радиусом
  uk: менший діаметр вершин парного колеса або вихідний контур із глибшою западиною чи меншим радіусом
- en: Tip clearance
  ru: Радиальный зазор
  uk: Радіальний зазор
- en: smaller tip diameters, or a rack with a deeper root
  ru: меньшие диаметры вершин или исходный контур с более глубокой впадиной
  uk: менші діаметри вершин або вихідний контур із глибшою западиною
- en: Fillet of the <gear>
  ru: Переходная кривая <gear>
  uk: Перехідна крива <gear>
- en: another root radius of the rack, or another shift of the <gear>
  ru: другой радиус переходной кривой исходного контура или другое смещение <gear>
  uk: інший радіус перехідної кривої вихідного контуру або інше зміщення <gear>
- en: The shafts are taken as parallel under load, which overstates the safety of a gear that is overhung or off the middle of its span. Type mesh_slope, or 0 to confirm it.
  ru: Валы под нагрузкой приняты параллельными, что завышает запас для колеса, расположенного консольно или не посередине пролёта. Задайте mesh_slope или подтвердите значение 0.
  uk: Вали під навантаженням прийнято паралельними, що завищує запас для колеса, розташованого консольно або не посередині прольоту. Задайте mesh_slope або підтвердьте значення 0.
- en: In the normal section the working pressure angle is outside 15° to 25°, the range in which the method was validated.
  ru: Угол зацепления в нормальном сечении вне диапазона от 15° до 25°, для которого метод подтверждён.
  uk: Кут зачеплення в нормальному перерізі поза діапазоном від 15° до 25°, для якого метод підтверджено.
- en: The helix angle, {helix_angle}, is above 25°. Confirm the results by experience.
  ru: Угол наклона зубьев ({helix_angle}) больше 25°. Подтвердите результаты опытом.
  uk: Кут нахилу зубців ({helix_angle}) більший за 25°. Підтвердьте результати досвідом.
- en: The line load, {mesh_line_load}, is below 100 N/mm. So lightly loaded teeth may rattle, and their load factors are less certain.
  ru: Удельная окружная сила ({mesh_line_load}) меньше 100 Н/мм. Столь слабо нагруженные зубья могут стучать, а их коэффициенты нагрузки менее надёжны.
  uk: Питома колова сила ({mesh_line_load}) менша за 100 Н/мм. Так слабко навантажені зубці можуть стукати, а їхні коефіцієнти навантаження менш надійні.
- en: The dynamic factor is {dynamic_factor}. From 2 on the flanks may part, and the method no longer holds; take more accurate gears.
  ru: Коэффициент динамической нагрузки равен {dynamic_factor}. Начиная с 2 возможен разрыв контакта зубьев, и метод неприменим; возьмите более точные колёса.
  uk: Коефіцієнт динамічного навантаження дорівнює {dynamic_factor}. Починаючи з 2 можливий розрив контакту зубців, і метод непридатний; візьміть точніші колеса.
- en: The mesh runs at {resonance_ratio} of its resonance, above the subcritical range. The results rest on the typed dynamic factor alone.
  ru: Относительная частота зацепления равна {resonance_ratio}, что выше докритической зоны. Результаты опираются только на заданный коэффициент динамической нагрузки.
  uk: Відносна частота зачеплення дорівнює {resonance_ratio}, що вище за докритичну зону. Результати спираються лише на заданий коефіцієнт динамічного навантаження.
- en: The teeth move at {mesh_speed}. Below 1 m/s wear may govern, which is not assessed.
  ru: Окружная скорость равна {mesh_speed}. Ниже 1 м/с ресурс может определять износ, который не оценивается.
  uk: Колова швидкість дорівнює {mesh_speed}. Нижче 1 м/с ресурс може визначати знос, який не оцінюється.
- en: The <gear> makes {<gear>_cycles} cycles. The life factors end at 10¹⁰, and are held there.
  ru: Число циклов <gear> равно {<gear>_cycles}. Коэффициенты долговечности даны до 10¹⁰ циклов и дальше приняты постоянными.
  uk: Кількість циклів <gear> дорівнює {<gear>_cycles}. Коефіцієнти довговічності подано до 10¹⁰ циклів, а далі прийнято сталими.
- en: A pinion and a wheel, with their pitch circles and the line of action
  ru: Шестерня и колесо с начальными окружностями и линией зацепления
  uk: Шестерня й колесо з початковими колами та лінією зачеплення
- en: Allowable torques
  ru: Допускаемые моменты
  uk: Допустимі моменти
