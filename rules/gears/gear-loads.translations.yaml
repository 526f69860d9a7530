# Translations of gear-loads.yaml, matched by the English text. They are model-written.
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: After ISO 1328-1:2013, on the tolerances of gear flanks, as one open program gives it. No conformance is claimed.
  ru: По ISO 1328-1:2013 (допуски боковых поверхностей зубьев) в изложении одной открытой программы. Соответствие стандарту не заявляется.
  uk: За ISO 1328-1:2013 (допуски бічних поверхонь зубців) у викладі однієї відкритої програми. Відповідність стандарту не заявляється.
- en: Torque on the pinion
  ru: Крутящий момент на шестерне
  uk: Крутний момент на шестерні
- en: Nominal, without a sign.
  ru: Номинальный, без знака.
  uk: Номінальний, без знака.
- en: Speed of the pinion
  ru: Частота вращения шестерни
  uk: Частота обертання шестерні
- en: Each turn loads each tooth once.
  ru: За каждый оборот каждый зуб нагружается один раз.
  uk: За кожен оберт кожен зубець навантажується один раз.
- en: Application factor
  ru: Коэффициент внешней динамической нагрузки
  uk: Коефіцієнт зовнішнього динамічного навантаження
- en: From 1, where both machines run uniformly, to 2.25 and more with heavy shocks.
  ru: От 1 при равномерной работе обеих машин до 2,25 и более при сильных ударах.
  uk: Від 1 за рівномірної роботи обох машин до 2,25 і більше за сильних ударів.
- en: Accuracy grade
  ru: Степень точности
  uk: Ступінь точності
- en: Of the coarser gear, by ISO 1328-1:2013.
  ru: Менее точного из колёс, по ISO 1328-1:2013.
  uk: Менш точного з коліс, за ISO 1328-1:2013.
- en: Slope between the shafts at the mesh
  ru: Угол перекоса валов в зацеплении
  uk: Кут перекосу валів у зачепленні
- en: The difference of the shafts’ slopes in the plane of action, under the nominal torque, without a sign.
  ru: Разность углов наклона валов в плоскости зацепления при номинальном моменте, без знака.
  uk: Різниця кутів нахилу валів у площині зачеплення за номінального моменту, без знака.
- en: Tip relief
  ru: Глубина модификации головки
  uk: Глибина модифікації головки
- en: It counts only at accuracy grade 5 and finer. If left empty, what running in gives.
  ru: Учитывается только при степени точности 5 и выше. Если не задана — та, что даёт приработка.
  uk: Враховується лише за ступеня точності 5 і вищого. Якщо не задано — та, яку дає припрацювання.
- en: Running in relieves the tips by
  ru: Глубина среза головок от приработки
  uk: Глибина зрізу головок від припрацювання
- en: Torque on the wheel, without losses
  ru: Крутящий момент на колесе без учёта потерь
  uk: Крутний момент на колесі без урахування втрат
- en: Speed of the wheel
  ru: Частота вращения колеса
  uk: Частота обертання колеса
- en: Load cycles of the <gear>
  ru: Число циклов нагружения <gear>
  uk: Кількість циклів навантаження <gear>
- en: Tangential force at the reference circle
  ru: Окружная сила на делительной окружности
  uk: Колова сила на ділильному колі
- en: Line load on the teeth
  ru: Удельная окружная сила
  uk: Питома колова сила
- en: Speed at the reference circle
  ru: Окружная скорость
  uk: Колова швидкість
- en: Tolerances over those of grade 5
  ru: Отношение допусков к допускам степени 5
  uk: Відношення допусків до допусків ступеня 5
- en: Each grade multiplies the tolerances of grade 5 by √2, and so this one by
  ru: Каждая степень точности меняет допуски в √2 раз; относительно степени 5 множитель равен
  uk: Кожен ступінь точності змінює допуски в √2 раза; відносно ступеня 5 множник дорівнює
- en: The accuracy grade, {accuracy_grade}, is not whole. Type that of the coarser gear.
  ru: Степень точности ({accuracy_grade}) не целая. Задайте степень менее точного из колёс.
  uk: Ступінь точності ({accuracy_grade}) не цілий. Задайте ступінь менш точного з коліс.
- en: Single pitch tolerance, unrounded
  ru: Допуск на шаг до округления
  uk: Допуск на крок до округлення
- en: Base pitch deviation
  ru: Отклонение шага зацепления
  uk: Відхил кроку зачеплення
- en: Rounded, and taken along the line of action, it gives the base pitch deviation
  ru: После округления и пересчёта на линию зацепления получается отклонение шага зацепления
  uk: Після округлення та перерахунку на лінію зачеплення виходить відхил кроку зачеплення
- en: Profile form tolerance, unrounded
  ru: Допуск на форму профиля до округления
  uk: Допуск на форму профілю до округлення
- en: Profile form deviation
  ru: Отклонение формы профиля
  uk: Відхил форми профілю
- en: Rounded, it is the profile form deviation
  ru: После округления получается отклонение формы профиля
  uk: Після округлення виходить відхил форми профілю
- en: Helix slope tolerance of the <gear>, unrounded
  ru: Допуск на направление зуба <gear> до округления
  uk: Допуск на напрямок зубця <gear> до округлення
- en: Helix slope deviation of the <gear>
  ru: Отклонение направления зуба <gear>
  uk: Відхил напрямку зубця <gear>
- en: Rounded, it is the helix slope deviation of the <gear>
  ru: После округления получается отклонение направления зуба <gear>
  uk: Після округлення виходить відхил напрямку зубця <gear>
- en: Running-in share of the <gear>
  ru: Коэффициент приработки <gear>
  uk: Коефіцієнт припрацювання <gear>
- en: Running in takes from a deviation of the <gear> the share
  ru: Доля отклонения зубьев <gear>, которую снимает приработка
  uk: Частка відхилу зубців <gear>, яку знімає припрацювання
- en: Greatest deviation of the <gear> that runs in
  ru: Наибольшее прирабатываемое отклонение <gear>
  uk: Найбільший припрацьовуваний відхил <gear>
- en: It does so for deviations of up to
  ru: Это верно для отклонений не более
  uk: Це справедливо для відхилів не більших за
- en: Base pitch deviation after running in
  ru: Отклонение шага зацепления после приработки
  uk: Відхил кроку зачеплення після припрацювання
- en: Profile form deviation after running in
  ru: Отклонение формы профиля после приработки
  uk: Відхил форми профілю після припрацювання
- en: Flexibility of a pair of teeth
  ru: Удельная податливость пары зубьев
  uk: Питома податливість пари зубців
- en: 'The shifts, {pinion_shift} and {wheel_shift}, are outside the range of the formula for the teeth’s stiffness: the pinion’s at least the wheel’s, and their sum from −0.5 to 2.'
  ru: 'Смещения ({pinion_shift} и {wheel_shift}) вне области формулы для жёсткости зубьев: смещение шестерни не меньше, чем колеса, а их сумма — от −0,5 до 2.'
  uk: 'Зміщення ({pinion_shift} і {wheel_shift}) поза областю формули для жорсткості зубців: зміщення шестерні не менше, ніж колеса, а їх сума — від −0,5 до 2.'
- en: Basic rack factor
  ru: Коэффициент исходного контура
  uk: Коефіцієнт вихідного контуру
- en: Stiffness of a pair of teeth
  ru: Удельная жёсткость пары зубьев
  uk: Питома жорсткість пари зубців
- en: For this rack, helix and line load, one pair of teeth has the stiffness
  ru: Жёсткость одной пары зубьев с учётом исходного контура, наклона и удельной силы
  uk: Жорсткість однієї пари зубців з урахуванням вихідного контуру, нахилу та питомої сили
- en: Mean stiffness of the mesh
  ru: Средняя удельная жёсткость зацепления
  uk: Середня питома жорсткість зачеплення
- en: Mass of the <gear> at the line of action
  ru: Удельная масса <gear>, приведённая к линии зацепления
  uk: Питома маса <gear>, зведена до лінії зачеплення
- en: As a solid steel disc, the <gear> has at the line of action, for each unit of width, the mass
  ru: Масса <gear> как сплошного стального диска на единицу ширины, приведённая к линии зацепления
  uk: Маса <gear> як суцільного сталевого диска на одиницю ширини, зведена до лінії зачеплення
- en: Reduced mass of the gear pair
  ru: Приведённая удельная масса передачи
  uk: Зведена питома маса передачі
- en: Resonance ratio of the mesh
  ru: Относительная частота зацепления
  uk: Відносна частота зачеплення
- en: The frequency of meshing over the natural frequency of the mesh is
  ru: Отношение зубцовой частоты к собственной частоте зацепления
  uk: Відношення зубцевої частоти до власної частоти зачеплення
- en: Greatest subcritical resonance ratio
  ru: Граница докритической зоны
  uk: Межа докритичної зони
- en: The speed is subcritical up to the ratio
  ru: Скорость остаётся докритической до значения
  uk: Швидкість залишається докритичною до значення
- en: Excitation by the pitch deviation
  ru: Возбуждение от отклонения шага
  uk: Збудження від відхилу кроку
- en: Excitation by the profile deviation
  ru: Возбуждение от отклонения профиля
  uk: Збудження від відхилу профілю
- en: Weight of the changing stiffness
  ru: Коэффициент влияния переменной жёсткости
  uk: Коефіцієнт впливу змінної жорсткості
- en: Excitation by the changing stiffness
  ru: Возбуждение от переменной жёсткости
  uk: Збудження від змінної жорсткості
- en: With the tip relief, the changing stiffness excites by
  ru: Возбуждение от переменной жёсткости с учётом модификации головки
  uk: Збудження від змінної жорсткості з урахуванням модифікації головки
- en: Dynamic factor
  ru: Коэффициент внутренней динамической нагрузки
  uk: Коефіцієнт внутрішнього динамічного навантаження
- en: Needed only above the subcritical range of speeds.
  ru: Нужен только выше докритической зоны скоростей.
  uk: Потрібен лише вище докритичної зони швидкостей.
- en: The vibration of the mesh raises the load by the dynamic factor
  ru: Колебания в зацеплении увеличивают нагрузку с коэффициентом
  uk: Коливання в зачепленні збільшують навантаження з коефіцієнтом
- en: The speed is above the subcritical range, where the dynamic factor is not estimated.
  ru: Скорость выше докритической зоны, где коэффициент динамической нагрузки не оценивается.
  uk: Швидкість вища за докритичну зону, де коефіцієнт динамічного навантаження не оцінюється.
- en: The mesh runs at {resonance_ratio} of its resonance, above the subcritical {subcritical_ratio}. Type dynamic_factor from a dynamic analysis or from tests.
  ru: Относительная частота зацепления равна {resonance_ratio}, что выше границы докритической зоны ({subcritical_ratio}). Задайте dynamic_factor по динамическому расчёту или испытаниям.
  uk: Відносна частота зачеплення дорівнює {resonance_ratio}, що вище за межу докритичної зони ({subcritical_ratio}). Задайте dynamic_factor за динамічним розрахунком або випробуваннями.
- en: Misalignment by deformation
  ru: Перекос от деформаций
  uk: Перекіс від деформацій
- en: The pinion’s own twist and bending, and the slope between the shafts, misalign the flanks by
  ru: Перекос зубьев от закручивания и изгиба самой шестерни и от наклона валов
  uk: Перекіс зубців від закручування та згину самої шестерні й від нахилу валів
- en: Misalignment by manufacture
  ru: Перекос от погрешностей изготовления
  uk: Перекіс від похибок виготовлення
- en: Misalignment before running in
  ru: Перекос до приработки
  uk: Перекіс до припрацювання
- en: Type it for crowned or corrected teeth.
  ru: Задайте его для бочкообразных зубьев или зубьев с продольной модификацией.
  uk: Задайте його для бочкоподібних зубців або зубців із поздовжньою модифікацією.
- en: Misalignment after running in
  ru: Перекос после приработки
  uk: Перекіс після припрацювання
- en: Misalignment over twice the teeth’s deflection
  ru: Отношение перекоса к удвоенной деформации зубьев
  uk: Відношення перекосу до подвоєної деформації зубців
- en: Face load factor for the flank
  ru: Коэффициент неравномерности по ширине для контакта
  uk: Коефіцієнт нерівномірності по ширині для контакту
- en: The whole width carries, and its most loaded end by the factor
  ru: Нагрузку несёт вся ширина венца, а наиболее нагруженный край — с коэффициентом
  uk: Навантаження несе вся ширина вінця, а найбільш навантажений край — з коефіцієнтом
- en: Only a part of the width carries, and its most loaded end by the factor
  ru: Нагрузку несёт лишь часть ширины венца, а наиболее нагруженный край — с коэффициентом
  uk: Навантаження несе лише частина ширини вінця, а найбільш навантажений край — з коефіцієнтом
- en: Face width over tooth depth
  ru: Отношение ширины венца к высоте зуба
  uk: Відношення ширини вінця до висоти зубця
- en: Face load factor for the root
  ru: Коэффициент неравномерности по ширине для изгиба
  uk: Коефіцієнт нерівномірності по ширині для згину
- en: Load from the teeth’s deviations
  ru: Относительная нагрузка от отклонений зубьев
  uk: Відносне навантаження від відхилів зубців
- en: Transverse load factor before its limits
  ru: Коэффициент распределения между зубьями без ограничений
  uk: Коефіцієнт розподілу між зубцями без обмежень
- en: Transverse load factor for the flank
  ru: Коэффициент распределения между зубьями для контакта
  uk: Коефіцієнт розподілу між зубцями для контакту
- en: Transverse load factor for the root
  ru: Коэффициент распределения между зубьями для изгиба
  uk: Коефіцієнт розподілу між зубцями для згину
