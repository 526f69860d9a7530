# Translations of rolling-bearing.yaml, matched by the English text. They are model-written.
- en: Life of a rolling bearing
  ru: Ресурс подшипника качения
  uk: Ресурс підшипника кочення
- en: The rating life of a radial ball or roller bearing, after ISO 281, and the load rating that a required life needs.
  ru: Расчётный ресурс радиального шарикового или роликового подшипника по ISO 281 и грузоподъёмность, необходимая для требуемого ресурса.
  uk: Розрахунковий ресурс радіального кулькового або роликового підшипника за ISO 281 і вантажопідйомність, потрібна для заданого ресурсу.
- en: The load and the speed are constant, and the lubrication and cleanliness are ordinary. The life ends with fatigue of the raceways or the rolling elements.
  ru: Нагрузка и частота вращения постоянны, смазка и чистота обычные. Ресурс ограничен усталостью дорожек или тел качения.
  uk: Навантаження й частота обертання сталі, мащення й чистота звичайні. Ресурс обмежений втомою доріжок або тіл кочення.
- en: The static rating is not checked. Angular-contact and tapered bearings in pairs load each other axially, which is not allowed for.
  ru: Статическая грузоподъёмность не проверяется. Парные радиально-упорные и конические подшипники нагружают друг друга осевой силой, которая здесь не учтена.
  uk: Статична вантажопідйомність не перевіряється. Парні радіально-упорні та конічні підшипники навантажують один одного осьовою силою, яку тут не враховано.
- en: radial and axial force; not the lubrication
  ru: радиальную и осевую силы; без влияния смазки
  uk: радіальну й осьову сили; без впливу мащення
- en: Radial force on the bearing
  ru: Радиальная нагрузка на подшипник
  uk: Радіальне навантаження на підшипник
- en: The resultant of both planes.
  ru: Равнодействующая сил в обеих плоскостях.
  uk: Рівнодійна сил в обох площинах.
- en: Axial force on the bearing
  ru: Осевая нагрузка на подшипник
  uk: Осьове навантаження на підшипник
- en: Without a sign. It needs the factors e, X and Y.
  ru: Без знака. Для неё нужны коэффициенты e, X и Y.
  uk: Без знака. Для нього потрібні коефіцієнти e, X та Y.
- en: Kind of rolling bearing
  ru: Тип подшипника качения
  uk: Тип підшипника кочення
- en: By its rolling elements. It sets the exponent of the life.
  ru: По форме тел качения. Определяет показатель степени в формуле ресурса.
  uk: За формою тіл кочення. Визначає показник степеня у формулі ресурсу.
- en: ball
  ru: шариковый
  uk: кульковий
- en: roller
  ru: роликовый
  uk: роликовий
- en: Dynamic load rating
  ru: Динамическая грузоподъёмность
  uk: Динамічна вантажопідйомність
- en: The basic dynamic radial rating from the maker’s catalogue, not the static one.
  ru: Базовая динамическая радиальная, по каталогу изготовителя; не статическая.
  uk: Базова динамічна радіальна, за каталогом виробника; не статична.
- en: Limiting ratio of axial load
  ru: Параметр осевого нагружения
  uk: Параметр осьового навантаження
- en: From the maker’s catalogue. An axial force up to this share of the radial one does not count.
  ru: По каталогу изготовителя. Осевая сила, не превышающая этой доли радиальной, не учитывается.
  uk: За каталогом виробника. Осьова сила, що не перевищує цієї частки радіальної, не враховується.
- en: Radial load factor
  ru: Коэффициент радиальной нагрузки
  uk: Коефіцієнт радіального навантаження
- en: From the maker’s catalogue, for an axial force above the limiting ratio e.
  ru: По каталогу изготовителя, для осевой силы сверх отношения e.
  uk: За каталогом виробника, для осьової сили понад відношення e.
- en: Axial load factor
  ru: Коэффициент осевой нагрузки
  uk: Коефіцієнт осьового навантаження
- en: Required reliability of the rolling bearing
  ru: Требуемая надёжность подшипника качения
  uk: Потрібна надійність підшипника кочення
- en: The share of such bearings that reach the rating life, from 0.9 to 0.9995.
  ru: Доля таких подшипников, достигающих расчётного ресурса, от 0,9 до 0,9995.
  uk: Частка таких підшипників, що досягають розрахункового ресурсу, від 0,9 до 0,9995.
- en: Equivalent dynamic load
  ru: Эквивалентная динамическая нагрузка
  uk: Еквівалентне динамічне навантаження
- en: The axial force exceeds $e$·$F_r$, so the equivalent load is
  ru: Осевая сила больше $e$·$F_r$, поэтому эквивалентная нагрузка
  uk: Осьова сила більша за $e$·$F_r$, тому еквівалентне навантаження
- en: With no axial force the equivalent load is the radial force
  ru: Осевой силы нет, поэтому эквивалентная нагрузка равна радиальной
  uk: Осьової сили немає, тому еквівалентне навантаження дорівнює радіальному
- en: So small an axial force does not count, and the equivalent load is the radial force
  ru: Столь малая осевая сила не учитывается, и эквивалентная нагрузка равна радиальной
  uk: Така мала осьова сила не враховується, і еквівалентне навантаження дорівнює радіальному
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
- en: the equivalent load $P$ and the kind of bearing
  ru: эквивалентная нагрузка $P$ и тип подшипника
  uk: еквівалентне навантаження $P$ і тип підшипника
- en: Life of the rolling bearing
  ru: Ресурс подшипника качения
  uk: Ресурс підшипника кочення
- en: a bearing of the same kind with a dynamic load rating of at least {required_load_rating}
  ru: подшипник того же типа с динамической грузоподъёмностью не менее {required_load_rating}
  uk: підшипник того самого типу з динамічною вантажопідйомністю не менше ніж {required_load_rating}
- en: a service time of at most {rating_life_hours}
  ru: время работы не более {rating_life_hours}
  uk: час роботи не більше ніж {rating_life_hours}
- en: A service time gives the bearing’s required life only with the rotation speed. Add rotation_speed, or give required_cycles.
  ru: Время работы задаёт требуемый ресурс подшипника только вместе с частотой вращения. Добавьте rotation_speed или задайте required_cycles.
  uk: Час роботи задає потрібний ресурс підшипника лише разом із частотою обертання. Додайте rotation_speed або задайте required_cycles.
- en: The equivalent load, {equivalent_bearing_load}, is above half of the load rating, {load_rating}. The formula for the life may not hold there; ask the bearing’s maker.
  ru: Эквивалентная нагрузка ({equivalent_bearing_load}) больше половины грузоподъёмности ({load_rating}). Формула ресурса при этом может быть неверна; обратитесь к изготовителю подшипника.
  uk: Еквівалентне навантаження ({equivalent_bearing_load}) більше за половину вантажопідйомності ({load_rating}). Формула ресурсу за цього може бути хибною; зверніться до виробника підшипника.
- en: A rolling bearing and the forces on it
  ru: Подшипник качения и действующие на него силы
  uk: Підшипник кочення та сили, що діють на нього
