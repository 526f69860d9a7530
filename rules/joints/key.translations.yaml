# Translations of key.yaml, matched by the English text. They are model-written.
- en: Parallel key
  ru: Призматическая шпонка
  uk: Призматична шпонка
- en: Crushing and shear of a parallel key under the peak torque, after method C of DIN 6892, and the length that the key needs. It serves for a fixed, ductile hub and a torque in one direction.
  ru: Смятие и срез призматической шпонки при пиковом крутящем моменте по методу C из DIN 6892 и необходимая длина шпонки. Пригоден для неподвижной пластичной ступицы и момента одного направления.
  uk: Зминання та зріз призматичної шпонки за пікового крутного моменту за методом C з DIN 6892 і потрібна довжина шпонки. Придатний для нерухомої пластичної маточини й моменту одного напрямку.
- en: The key carries the whole torque, with an even pressure along its effective length. Friction on the seat is not counted.
  ru: Шпонка передаёт весь крутящий момент, давление по её рабочей длине равномерно. Трение на посадочной поверхности не учитывается.
  uk: Шпонка передає весь крутний момент, тиск по її робочій довжині рівномірний. Тертя на посадковій поверхні не враховується.
- en: 'Not assessed: a reversing torque, fretting, sliding or brittle hubs, the walls of the hub and of a hollow shaft, chamfers, and the fatigue of the shaft.'
  ru: 'Не оцениваются: реверсивный момент, фреттинг, подвижные и хрупкие ступицы, стенки ступицы и полого вала, фаски, усталость вала.'
  uk: 'Не оцінюються: реверсивний момент, фретинг, рухомі та крихкі маточини, стінки маточини й порожнистого вала, фаски, втома вала.'
- en: After DIN 6885-1, on the sizes of parallel keys, as secondary sources give it. No conformance is claimed.
  ru: По DIN 6885-1 (размеры призматических шпонок) в изложении вторичных источников. Соответствие стандарту не заявляется.
  uk: За DIN 6885-1 (розміри призматичних шпонок) у викладі вторинних джерел. Відповідність стандарту не заявляється.
- en: After DIN 6892, method C, on the load capacity of parallel keys, as secondary sources give it. Only one of them gives the limit of 1.3 diameters. No conformance is claimed.
  ru: По DIN 6892, метод C (несущая способность призматических шпонок), в изложении вторичных источников. Предел в 1,3 диаметра приводит лишь один из них. Соответствие стандарту не заявляется.
  uk: За DIN 6892, метод C (несуча здатність призматичних шпонок), у викладі вторинних джерел. Межу в 1,3 діаметра наводить лише одне з них. Відповідність стандарту не заявляється.
- en: cracking of the wall at a keyway
  ru: разрушение стенки у шпоночного паза
  uk: руйнування стінки біля шпонкового паза
- en: Key length
  ru: Длина шпонки
  uk: Довжина шпонки
- en: The whole length, with the rounded ends.
  ru: Полная длина, вместе со скруглёнными торцами.
  uk: Повна довжина, разом із заокругленими торцями.
- en: Ends of the key
  ru: Торцы шпонки
  uk: Торці шпонки
- en: A round end carries no load.
  ru: Скруглённый торец не несёт нагрузки.
  uk: Заокруглений торець не несе навантаження.
- en: both round
  ru: оба скруглённые
  uk: обидва заокруглені
- en: one round
  ru: один скруглённый
  uk: один заокруглений
- en: both square
  ru: оба плоские
  uk: обидва плоскі
- en: Number of keys
  ru: Число шпонок
  uk: Кількість шпонок
- en: 1 or 2. Two keys carry as one and a half.
  ru: 1 или 2. Две шпонки работают как полторы.
  uk: 1 або 2. Дві шпонки працюють як півтори.
- en: Yield strength of the key
  ru: Предел текучести шпонки
  uk: Межа текучості шпонки
- en: Used as typed, with no reduction for size.
  ru: Принимается как задан, без снижения на размер.
  uk: Приймається як задано, без зниження на розмір.
- en: Required safety factor of the key
  ru: Требуемый коэффициент запаса шпонки
  uk: Потрібний коефіцієнт запасу шпонки
- en: At 1, the only margins are the peak load factor and the 0.9 in the allowable pressure.
  ru: При 1 запас дают только коэффициент перегрузки и множитель 0,9 в допускаемом давлении.
  uk: За 1 запас дають лише коефіцієнт перевантаження та множник 0,9 у допустимому тиску.
- en: Key width
  ru: Ширина шпонки
  uk: Ширина шпонки
- en: Leave the width, the height and the keyway’s depth empty for the standard key, or type all three.
  ru: Для стандартной шпонки оставьте ширину, высоту и глубину паза пустыми; иначе задайте все три.
  uk: Для стандартної шпонки залиште ширину, висоту та глибину паза порожніми; інакше задайте всі три.
- en: The standard key for this diameter has the width
  ru: Ширина стандартной шпонки для этого диаметра
  uk: Ширина стандартної шпонки для цього діаметра
- en: Key height
  ru: Высота шпонки
  uk: Висота шпонки
- en: Only with a typed width.
  ru: Только вместе с заданной шириной.
  uk: Лише разом із заданою шириною.
- en: Its height is
  ru: Её высота
  uk: Її висота
- en: Depth of the keyway in the shaft
  ru: Глубина паза вала
  uk: Глибина паза вала
- en: Its keyway in the shaft has the depth
  ru: Глубина её паза на валу
  uk: Глибина її паза на валу
- en: Length lost at the key’s ends
  ru: Нерабочая длина торцов шпонки
  uk: Неробоча довжина торців шпонки
- en: The two round ends carry no load over the length
  ru: Два скруглённых торца не несут нагрузки на длине
  uk: Два заокруглені торці не несуть навантаження на довжині
- en: The round end carries no load over the length
  ru: Скруглённый торец не несёт нагрузки на длине
  uk: Заокруглений торець не несе навантаження на довжині
- en: Square ends lose no length
  ru: Плоские торцы не уменьшают рабочую длину
  uk: Плоскі торці не зменшують робочої довжини
- en: Greatest effective length of a key
  ru: Наибольшая рабочая длина шпонки
  uk: Найбільша робоча довжина шпонки
- en: A key carries only within the hub and, as the shaft twists, over at most 1.3 diameters
  ru: Шпонка работает только в пределах ступицы и, из-за закручивания вала, на длине не более 1,3 диаметра
  uk: Шпонка працює лише в межах маточини і, через закручування вала, на довжині не більше ніж 1,3 діаметра
- en: As the shaft twists, a key carries over at most 1.3 diameters
  ru: Из-за закручивания вала шпонка работает на длине не более 1,3 диаметра
  uk: Через закручування вала шпонка працює на довжині не більше ніж 1,3 діаметра
- en: Effective length of the key
  ru: Рабочая длина шпонки
  uk: Робоча довжина шпонки
- en: The key carries over the length
  ru: Шпонка несёт нагрузку на длине
  uk: Шпонка несе навантаження на довжині
- en: Effective number of keys
  ru: Расчётное число шпонок
  uk: Розрахункова кількість шпонок
- en: One key carries the whole torque
  ru: Весь момент передаёт одна шпонка
  uk: Увесь момент передає одна шпонка
- en: Two keys never share the torque equally, and count as
  ru: Две шпонки нагружены неодинаково, поэтому их расчётное число
  uk: Дві шпонки навантажені неоднаково, тому їх розрахункова кількість
- en: Force on a key
  ru: Сила на шпонке
  uk: Сила на шпонці
- en: Under the peak torque, the force on one key is
  ru: Сила на одной шпонке при пиковом крутящем моменте
  uk: Сила на одній шпонці за пікового крутного моменту
- en: Pressure in the hub’s keyway
  ru: Давление в пазу ступицы
  uk: Тиск у пазу маточини
- en: The key and the hub bear on each other with the pressure
  ru: Давление между шпонкой и ступицей
  uk: Тиск між шпонкою та маточиною
- en: Pressure in the shaft’s keyway
  ru: Давление в пазу вала
  uk: Тиск у пазу вала
- en: The key and the shaft bear on each other with the pressure
  ru: Давление между шпонкой и валом
  uk: Тиск між шпонкою та валом
- en: Shear stress in the key
  ru: Напряжение среза в шпонке
  uk: Напруження зрізу в шпонці
- en: The key is sheared across its width by the stress
  ru: Напряжение среза по ширине шпонки
  uk: Напруження зрізу по ширині шпонки
- en: Allowable pressure on the key
  ru: Допускаемое давление смятия шпонки
  uk: Допустимий тиск зминання шпонки
- en: The weakest of shaft, hub and key sets the allowable pressure
  ru: 'Допускаемое давление определяет наименее прочная из деталей: вал, ступица или шпонка'
  uk: 'Допустимий тиск визначає найменш міцна з деталей: вал, маточина або шпонка'
- en: Safety factor against crushing
  ru: Коэффициент запаса по смятию
  uk: Коефіцієнт запасу за зминанням
- en: By the larger pressure, the safety factor against crushing is
  ru: Коэффициент запаса по смятию при большем из давлений
  uk: Коефіцієнт запасу за зминанням за більшого з тисків
- en: No torque loads the key.
  ru: Шпонка не нагружена крутящим моментом.
  uk: Шпонку не навантажено крутним моментом.
- en: Safety factor against shear of the key
  ru: Коэффициент запаса шпонки по срезу
  uk: Коефіцієнт запасу шпонки за зрізом
- en: By the distortion energy, the safety factor against shear is
  ru: Коэффициент запаса по срезу по энергетической теории прочности
  uk: Коефіцієнт запасу за зрізом за енергетичною теорією міцності
- en: Required effective length of the key
  ru: Требуемая рабочая длина шпонки
  uk: Потрібна робоча довжина шпонки
- en: The least effective length that withstands both crushing and shear is
  ru: Наименьшая рабочая длина по смятию и срезу
  uk: Найменша робоча довжина за зминанням і зрізом
- en: Required key length
  ru: Требуемая длина шпонки
  uk: Потрібна довжина шпонки
- en: With its ends, the key must have the length
  ru: Необходимая длина шпонки вместе с торцами
  uk: Потрібна довжина шпонки разом із торцями
- en: 'No length will do: the key would have to carry over more than its greatest effective length.'
  ru: 'Никакая длина не подходит: требуемая рабочая длина больше наибольшей возможной.'
  uk: 'Жодна довжина не підходить: потрібна робоча довжина більша за найбільшу можливу.'
- en: the shaft diameter, the key’s section and the number of keys
  ru: диаметр вала, сечение шпонки и число шпонок
  uk: діаметр вала, переріз шпонки та кількість шпонок
- en: Crushing of the key
  ru: Смятие шпонки
  uk: Зминання шпонки
- en: a key length of at least {required_key_length}
  ru: длина шпонки не менее {required_key_length}
  uk: довжина шпонки не менше ніж {required_key_length}
- en: a thicker shaft, stronger materials, two keys in place of one, or a longer hub if it limits the key
  ru: больший диаметр вала, более прочные материалы, две шпонки вместо одной или более длинная ступица, если она ограничивает шпонку
  uk: більший діаметр вала, міцніші матеріали, дві шпонки замість однієї або довша маточина, якщо вона обмежує шпонку
- en: Shear of the key
  ru: Срез шпонки
  uk: Зріз шпонки
- en: a wider or stronger key, or two keys in place of one
  ru: более широкая или более прочная шпонка либо две шпонки вместо одной
  uk: ширша чи міцніша шпонка або дві шпонки замість однієї
- en: The number of keys is {key_count}. Type 1 or 2.
  ru: Число шпонок равно {key_count}. Задайте 1 или 2.
  uk: Кількість шпонок дорівнює {key_count}. Задайте 1 або 2.
- en: The key’s size is typed in part. Type all of key_width, key_height and keyway_depth, or none of them for the standard key.
  ru: Размеры шпонки заданы не полностью. Задайте key_width, key_height и keyway_depth вместе или ни одного из них для стандартной шпонки.
  uk: Розміри шпонки задано не повністю. Задайте key_width, key_height і keyway_depth разом або жодного з них для стандартної шпонки.
- en: Standard keys are for shafts of 6 to 500 mm, and this one has {shaft_diameter}. Type key_width, key_height and keyway_depth.
  ru: Стандартные шпонки предусмотрены для валов от 6 до 500 мм, а диаметр этого вала — {shaft_diameter}. Задайте key_width, key_height и keyway_depth.
  uk: Стандартні шпонки передбачено для валів від 6 до 500 мм, а діаметр цього вала — {shaft_diameter}. Задайте key_width, key_height і keyway_depth.
- en: The bore, {bore_diameter}, is not less than the shaft’s diameter, {shaft_diameter}. Correct one of them.
  ru: Диаметр отверстия ({bore_diameter}) не меньше диаметра вала ({shaft_diameter}). Исправьте один из них.
  uk: Діаметр отвору ({bore_diameter}) не менший за діаметр вала ({shaft_diameter}). Виправте один із них.
- en: A key {key_height} high does not reach the hub from a keyway {keyway_depth} deep. Correct one of them.
  ru: Шпонка высотой {key_height} не выступает из паза глубиной {keyway_depth}. Исправьте один из размеров.
  uk: Шпонка заввишки {key_height} не виступає з паза завглибшки {keyway_depth}. Виправте один із розмірів.
- en: A keyway {keyway_depth} deep cuts through to the shaft’s bore or axis. Make the keyway shallower or the wall thicker.
  ru: Паз глубиной {keyway_depth} прорезает вал до отверстия или до оси. Уменьшите глубину паза или увеличьте толщину стенки.
  uk: Паз завглибшки {keyway_depth} прорізає вал до отвору або до осі. Зменште глибину паза або збільште товщину стінки.
- en: The key’s width, {key_width}, is not less than the shaft’s diameter, {shaft_diameter}. Correct it.
  ru: Ширина шпонки ({key_width}) не меньше диаметра вала ({shaft_diameter}). Исправьте её.
  uk: Ширина шпонки ({key_width}) не менша за діаметр вала ({shaft_diameter}). Виправте її.
- en: Of the key’s length, {key_length}, the round ends take {key_end_loss}, and nothing is left to carry. Type the whole length.
  ru: Из длины шпонки ({key_length}) скруглённые торцы занимают {key_end_loss}, и рабочей длины не остаётся. Задайте полную длину.
  uk: Із довжини шпонки ({key_length}) заокруглені торці займають {key_end_loss}, і робочої довжини не лишається. Задайте повну довжину.
- en: The key is {key_length} long, but carries over only {effective_length_limit}. The rest is not counted.
  ru: Длина шпонки — {key_length}, но работает она только на длине {effective_length_limit}. Остальное не учитывается.
  uk: Довжина шпонки — {key_length}, але працює вона лише на довжині {effective_length_limit}. Решта не враховується.
- en: The torque reverses, which can hammer a key loose. That is not assessed; consider an interference fit.
  ru: Крутящий момент меняет знак, что может разбить шпоночное соединение. Это не оценивается; рассмотрите посадку с натягом.
  uk: Крутний момент змінює знак, що може розбити шпонкове з’єднання. Це не оцінюється; розгляньте посадку з натягом.
- en: A key does not hold the axial force of {hub_axial_force}. The hub needs a shoulder, a nut or a ring, which is not assessed.
  ru: Шпонка не воспринимает осевую силу {hub_axial_force}. Ступице нужен буртик, гайка или кольцо; они не оцениваются.
  uk: Шпонка не сприймає осьової сили {hub_axial_force}. Маточині потрібен буртик, гайка або кільце; їх не оцінюють.
- en: The shaft has a bore of {bore_diameter}. Its wall under the keyway is not assessed.
  ru: В валу есть отверстие диаметром {bore_diameter}. Стенка под шпоночным пазом не оценивается.
  uk: У валу є отвір діаметром {bore_diameter}. Стінка під шпонковим пазом не оцінюється.
- en: Width of the standard key
  ru: Ширина стандартной шпонки
  uk: Ширина стандартної шпонки
- en: Height of the standard key
  ru: Высота стандартной шпонки
  uk: Висота стандартної шпонки
- en: Depth of the standard keyway
  ru: Глубина стандартного паза
  uk: Глибина стандартного паза
- en: A parallel key between a shaft and a hub
  ru: Призматическая шпонка между валом и ступицей
  uk: Призматична шпонка між валом і маточиною
