# Translations of rolling-bearing.yaml, matched by the English text. They are model-written.
- en: Life of a rolling bearing
  ru: Ресурс подшипника качения
  uk: Ресурс підшипника кочення
- en: The rating life of a radial rolling bearing after ISO 281, alone or in an opposed pair, its static safety after ISO 76, and the load ratings that it needs. It does not serve for thrust bearings, or for a bearing that only swings.
  ru: Расчётный ресурс радиального или радиально-упорного подшипника качения по ISO 281, одиночного или во встречной паре, его статический запас по ISO 76 и необходимые грузоподъёмности. Непригоден для упорных подшипников и для качательного движения.
  uk: Розрахунковий ресурс радіального або радіально-упорного підшипника кочення за ISO 281, одиночного або в зустрічній парі, його статичний запас за ISO 76 і потрібні вантажопідйомності. Непридатний для упорних підшипників і для коливального руху.
- en: The load and the speed are constant. The life ends with fatigue of the raceways or the rolling elements.
  ru: Нагрузка и частота вращения постоянны. Ресурс ограничен усталостью дорожек или тел качения.
  uk: Навантаження й частота обертання сталі. Ресурс обмежений втомою доріжок або тіл кочення.
- en: 'Not assessed: preload, clearance and misalignment; the least load and the limiting speed; thrust on the ribs of a cylindrical bearing; additives and the life of grease; loss of hardness in heat.'
  ru: 'Не оцениваются: преднатяг, зазор и перекос; наименьшая нагрузка и предельная частота вращения; осевая нагрузка на борта подшипника с цилиндрическими роликами; присадки и ресурс пластичной смазки; снижение твёрдости при нагреве.'
  uk: 'Не оцінюються: попередній натяг, зазор і перекіс; найменше навантаження й гранична частота обертання; осьове навантаження на борти підшипника з циліндричними роликами; присадки й ресурс пластичного мастила; зниження твердості від нагрівання.'
- en: radial and axial force; the lubrication, if the contamination factor is given
  ru: радиальную и осевую силы; смазку, если задан коэффициент загрязнения
  uk: радіальну й осьову сили; мащення, якщо задано коефіцієнт забруднення
- en: the effect of lubrication and dirt on rolling bearings
  ru: влияние смазки и загрязнения на подшипники качения
  uk: вплив мащення й забруднення на підшипники кочення
- en: preload, misalignment and overspeed of rolling bearings
  ru: преднатяг, перекос и превышение скорости в подшипниках качения
  uk: попередній натяг, перекіс і перевищення швидкості в підшипниках кочення
- en: Dynamic load rating
  ru: Динамическая грузоподъёмность
  uk: Динамічна вантажопідйомність
- en: The basic dynamic radial rating from the maker’s catalogue, not the static one.
  ru: Базовая динамическая радиальная, по каталогу изготовителя; не статическая.
  uk: Базова динамічна радіальна, за каталогом виробника; не статична.
- en: Required reliability of the rolling bearing
  ru: Требуемая надёжность подшипника качения
  uk: Потрібна надійність підшипника кочення
- en: The share of such bearings that reach the rating life, from 0.9 to 0.9995.
  ru: Доля таких подшипников, достигающих расчётного ресурса, от 0,9 до 0,9995.
  uk: Частка таких підшипників, що досягають розрахункового ресурсу, від 0,9 до 0,9995.
- en: Required static safety of the bearing
  ru: Требуемый статический запас подшипника
  uk: Потрібний статичний запас підшипника
- en: If left empty, 1 for balls and 1.5 for rollers, which are customary values; the maker’s go before them. Shocks or quiet running need more.
  ru: Если не задан — 1 для шариков и 1,5 для роликов; это обычные значения, данные изготовителя важнее. При ударах или требованиях к плавности нужен больший.
  uk: Якщо не задано — 1 для кульок і 1,5 для роликів; це звичайні значення, дані виробника важливіші. За ударів або вимог до плавності потрібен більший.
- en: Exponent of the bearing’s life
  ru: Показатель степени ресурса подшипника
  uk: Показник степеня ресурсу підшипника
- en: For a ball bearing the exponent of the life is
  ru: Показатель степени для шарикового подшипника
  uk: Показник степеня для кулькового підшипника
- en: For a roller bearing the exponent of the life is
  ru: Показатель степени для роликового подшипника
  uk: Показник степеня для роликового підшипника
- en: Life factor for reliability
  ru: Коэффициент надёжности подшипника
  uk: Коефіцієнт надійності підшипника
- en: The life at the required reliability over that at 0.9 is
  ru: Отношение ресурса при требуемой надёжности к ресурсу при надёжности 0,9
  uk: Відношення ресурсу за потрібної надійності до ресурсу за надійності 0,9
- en: Rating life in turns
  ru: Расчётный ресурс в оборотах
  uk: Розрахунковий ресурс в обертах
- en: The rating life, in turns, is
  ru: Расчётный ресурс в оборотах
  uk: Розрахунковий ресурс в обертах
- en: Nothing loads the bearing, so it does not fatigue.
  ru: Подшипник не нагружен, поэтому усталость не наступает.
  uk: Підшипник не навантажено, тому втома не настає.
- en: Rating life as running time
  ru: Расчётный ресурс во времени работы
  uk: Розрахунковий ресурс у часі роботи
- en: At the rotation speed this life lasts
  ru: Расчётный ресурс во времени работы при заданной частоте вращения
  uk: Розрахунковий ресурс у часі роботи за заданої частоти обертання
- en: Required dynamic load rating
  ru: Требуемая динамическая грузоподъёмность
  uk: Потрібна динамічна вантажопідйомність
- en: The least load rating that gives the required life is
  ru: Наименьшая грузоподъёмность, обеспечивающая требуемый ресурс
  uk: Найменша вантажопідйомність, що забезпечує потрібний ресурс
- en: the equivalent load $P$, the factor $a_{ISO}$ and the kind of bearing
  ru: эквивалентная нагрузка $P$, коэффициент $a_{ISO}$ и тип подшипника
  uk: еквівалентне навантаження $P$, коефіцієнт $a_{ISO}$ і тип підшипника
- en: Static safety of the bearing
  ru: Статический запас подшипника
  uk: Статичний запас підшипника
- en: Against lasting dents in its raceways, the bearing has the safety factor
  ru: Коэффициент запаса по остаточным вмятинам на дорожках качения
  uk: Коефіцієнт запасу за залишковими вм’ятинами на доріжках кочення
- en: Nothing loads the bearing.
  ru: Подшипник не нагружен.
  uk: Підшипник не навантажено.
- en: The static safety leaves out the axial force of {bearing_axial_force}. Ask the bearing’s maker whether its ribs bear it.
  ru: В статическом запасе не учтена осевая сила {bearing_axial_force}. Уточните у изготовителя, выдержат ли её борта подшипника.
  uk: У статичному запасі не враховано осьову силу {bearing_axial_force}. Уточніть у виробника, чи витримають її борти підшипника.
- en: The axial force, {bearing_axial_force}, is above half of the static rating, {static_load_rating}. The balls may run over the edge of their groove; ask the bearing’s maker.
  ru: Осевая сила ({bearing_axial_force}) больше половины статической грузоподъёмности ({static_load_rating}). Шарики могут выйти на кромку жёлоба; обратитесь к изготовителю подшипника.
  uk: Осьова сила ({bearing_axial_force}) більша за половину статичної вантажопідйомності ({static_load_rating}). Кульки можуть вийти на кромку жолоба; зверніться до виробника підшипника.
- en: Required static load rating
  ru: Требуемая статическая грузоподъёмность
  uk: Потрібна статична вантажопідйомність
- en: The required static safety needs a rating of at least
  ru: Наименьшая грузоподъёмность, обеспечивающая требуемый статический запас
  uk: Найменша вантажопідйомність, що забезпечує потрібний статичний запас
- en: Life of the rolling bearing
  ru: Ресурс подшипника качения
  uk: Ресурс підшипника кочення
- en: a bearing of the same kind with a dynamic load rating of at least {required_load_rating}
  ru: подшипник того же типа с динамической грузоподъёмностью не менее {required_load_rating}
  uk: підшипник того самого типу з динамічною вантажопідйомністю не менше ніж {required_load_rating}
- en: a service time of at most {rating_life_hours}
  ru: время работы не более {rating_life_hours}
  uk: час роботи не більше ніж {rating_life_hours}
- en: Static safety of the rolling bearing
  ru: Статическая грузоподъёмность подшипника качения
  uk: Статична вантажопідйомність підшипника кочення
- en: a bearing of the same kind with a static load rating of at least {required_static_rating}
  ru: подшипник того же типа со статической грузоподъёмностью не менее {required_static_rating}
  uk: підшипник того самого типу зі статичною вантажопідйомністю не менше ніж {required_static_rating}
- en: Lubrication of the rolling bearing
  ru: Смазывание подшипника качения
  uk: Мащення підшипника кочення
- en: a more viscous or cooler oil; at a viscosity ratio below 0.1 the life cannot be calculated
  ru: более вязкое или более холодное масло; при относительной вязкости ниже 0,1 ресурс рассчитать нельзя
  uk: в’язкіша чи холодніша олива; за відносної в’язкості нижче 0,1 ресурс розрахувати не можна
- en: A service time gives the bearing’s required life only with the rotation speed. Add rotation_speed, or give required_cycles.
  ru: Время работы задаёт требуемый ресурс подшипника только вместе с частотой вращения. Добавьте rotation_speed или задайте required_cycles.
  uk: Час роботи задає потрібний ресурс підшипника лише разом із частотою обертання. Додайте rotation_speed або задайте required_cycles.
- en: In an opposed pair the axial force is calculated. Keep bearing_axial_force, or external_thrust with opposite_induced_force.
  ru: Во встречной паре осевая нагрузка вычисляется. Оставьте bearing_axial_force либо external_thrust вместе с opposite_induced_force.
  uk: У зустрічній парі осьове навантаження обчислюється. Залиште bearing_axial_force або external_thrust разом із opposite_induced_force.
- en: An opposed pair needs both external_thrust and opposite_induced_force. Add the other, even if it is 0.
  ru: Для встречной пары нужны и external_thrust, и opposite_induced_force. Добавьте вторую величину, даже если она равна 0.
  uk: Для зустрічної пари потрібні і external_thrust, і opposite_induced_force. Додайте другу величину, навіть якщо вона дорівнює 0.
- en: The equivalent load, {equivalent_bearing_load}, is above half of the load rating, {load_rating}. The formula for the life may not hold there; ask the bearing’s maker.
  ru: Эквивалентная нагрузка ({equivalent_bearing_load}) больше половины грузоподъёмности ({load_rating}). Формула ресурса при этом может быть неверна; обратитесь к изготовителю подшипника.
  uk: Еквівалентне навантаження ({equivalent_bearing_load}) більше за половину вантажопідйомності ({load_rating}). Формула ресурсу за цього може бути хибною; зверніться до виробника підшипника.
- en: A rolling bearing and the forces on it
  ru: Подшипник качения и действующие на него силы
  uk: Підшипник кочення та сили, що діють на нього
- en: Required life of the bearing in turns
  ru: Требуемый ресурс подшипника в оборотах
  uk: Потрібний ресурс підшипника в обертах
