- en: The drive
  ru: Привод
  uk: Привод
- en: Speeds, torques and mesh forces of parallel shafts that are joined by spur or helical gears, and the reliability of the whole. Each shaft is calculated as a whole shaft.
  ru: Частоты вращения, моменты и силы в зацеплениях параллельных валов, связанных цилиндрическими передачами, и надёжность привода в целом. Каждый вал рассчитывается целиком.
  uk: Частоти обертання, моменти й сили в зачепленнях паралельних валів, з’єднаних циліндричними передачами, та надійність привода загалом. Кожен вал розраховують цілком.
- en: Use it for external spur or helical stages. It is not for planetary, internal, bevel or worm stages between its shafts.
  ru: Метод предназначен для цилиндрических ступеней внешнего зацепления. Он не годится для планетарных, конических и червячных ступеней и внутреннего зацепления между валами.
  uk: Метод призначено для циліндричних ступенів зовнішнього зачеплення. Він не придатний для планетарних, конічних і черв’ячних ступенів та внутрішнього зачеплення між валами.
- en: All shafts share the directions $x$, $y$, $z$; positions are from each shaft’s own left end. Of two gears, the one nearer to the first shaft drives.
  ru: Направления $x$, $y$, $z$ у всех валов общие; координаты отсчитываются от левого конца каждого вала. Из двух колёс ведущее — то, что ближе к первому валу.
  uk: Напрямки $x$, $y$, $z$ в усіх валів спільні; координати відлічують від лівого кінця кожного вала. Із двох коліс ведуче — те, що ближче до першого вала.
- en: The application factor counts for the teeth alone, not for shafts, joints or bearings. Only the meshes lose power.
  ru: Коэффициент внешней динамической нагрузки учитывается только для зубьев, но не для валов, соединений и подшипников. Мощность теряется только в зацеплениях.
  uk: Коефіцієнт зовнішнього динамічного навантаження враховано лише для зубців, але не для валів, з’єднань і підшипників. Потужність втрачається лише в зачепленнях.
- en: Speeds
  ru: Частоты вращения
  uk: Частоти обертання
- en: The meshes
  ru: Зацепления привода
  uk: Зачеплення привода
- en: Torques and powers
  ru: Моменты и мощности
  uk: Моменти й потужності
- en: Speed, torque and power of each shaft
  ru: Частота вращения, момент и мощность каждого вала
  uk: Частота обертання, момент і потужність кожного вала
- en: The gears as their shafts see them
  ru: Параметры колёс для расчёта валов
  uk: Параметри коліс для розрахунку валів
- en: Misalignment of the meshes
  ru: Перекос в зацеплениях
  uk: Перекіс у зачепленнях
- en: The slopes are those of the shafts at their gears, which the chapters on the shafts find.
  ru: Углы поворота валов под колёсами найдены в разделах о валах.
  uk: Кути повороту валів під колесами знайдено в розділах про вали.
- en: Reliability of the machine
  ru: Надёжность машины
  uk: Надійність машини
- en: What each rolling bearing adds to the probability of failure
  ru: Вклад каждого подшипника качения в вероятность отказа
  uk: Внесок кожного підшипника кочення в імовірність відмови
- en: “{mesh_<gear>}” is no gear, so it cannot mesh in “{row}”. Name a load of the kind gear.
  ru: «{mesh_<gear>}» — не зубчатое колесо и не может входить в зацепление «{row}». Укажите нагрузку вида «зубчатое колесо».
  uk: «{mesh_<gear>}» — не зубчасте колесо й не може входити в зачеплення «{row}». Укажіть навантаження виду «зубчасте колесо».
- en: Both gears of “{row}” sit on the shaft “{mesh_pinion_shaft}”. Name a gear of another shaft.
  ru: Оба колеса зацепления «{row}» сидят на валу «{mesh_pinion_shaft}». Укажите колесо другого вала.
  uk: Обидва колеса зачеплення «{row}» сидять на валу «{mesh_pinion_shaft}». Укажіть колесо іншого вала.
- en: A gear of “{row}” stands in another mesh too. Enter an idler as two rows of loads at one place, one for each mesh.
  ru: Колесо зацепления «{row}» входит и в другое зацепление. Задайте паразитное колесо двумя строками нагрузок в одном месте, по одной на зацепление.
  uk: Колесо зачеплення «{row}» входить і в інше зачеплення. Задайте паразитне колесо двома рядками навантажень в одному місці, по одному на зачеплення.
- en: No chain of meshes leads from the first shaft, “{first_shaft}”, to “{row}”. Add its mesh, or remove the shaft.
  ru: От первого вала «{first_shaft}» к валу «{row}» не ведёт ни одна цепочка зацеплений. Добавьте его зацепление или удалите вал.
  uk: Від першого вала «{first_shaft}» до вала «{row}» не веде жоден ланцюжок зачеплень. Додайте його зачеплення або вилучіть вал.
- en: “{row}” closes a loop of meshes, in which the torques cannot be found. Remove one mesh of the loop.
  ru: «{row}» замыкает контур зацеплений, в котором моменты определить нельзя. Удалите одно зацепление контура.
  uk: «{row}» замикає контур зачеплень, у якому моменти визначити не можна. Вилучіть одне зачеплення контуру.
- en: The torque of “{row}” follows from its mesh, so neither it nor a power can be typed. Empty the cell.
  ru: Момент «{row}» следует из зацепления, поэтому ни его, ни мощность задать нельзя. Очистите ячейку.
  uk: Момент «{row}» випливає із зачеплення, тому ні його, ні потужність задати не можна. Очистьте клітинку.
- en: “{row}” is a bevel gear, but a mesh joins parallel shafts. Remove its cone angle.
  ru: «{row}» — коническое колесо, а зацепление связывает параллельные валы. Удалите угол конуса.
  uk: «{row}» — конічне колесо, а зачеплення з’єднує паралельні вали. Вилучіть кут конуса.
- en: “{row}” needs a torque, a power or a mesh, since only one load of the drive may take the balance. Give it one of them.
  ru: "Для «{row}» нужен момент, мощность или зацепление: уравновешивать моменты может лишь одна нагрузка привода. Задайте что-то одно."
  uk: "Для «{row}» потрібен момент, потужність або зачеплення: урівноважувати моменти може лише одне навантаження привода. Задайте щось одне."
- en: In “{row}” power would flow towards the first shaft, “{first_shaft}”. Check the signs of the torques and powers, and list the segments of the driving shaft first.
  ru: В зацеплении «{row}» мощность шла бы к первому валу «{first_shaft}». Проверьте знаки моментов и мощностей и перечислите участки ведущего вала первыми.
  uk: У зачепленні «{row}» потужність ішла б до першого вала «{first_shaft}». Перевірте знаки моментів і потужностей та перелічіть ділянки ведучого вала першими.
- en: “{row}” is cut on its shaft and measures {gear_tip_diameter} over its tips, but the shaft’s strength is that of a blank of {gear_blank_diameter}. Give that shaft its true blank_diameter.
  ru: «{row}» выполнено заодно с валом, диаметр вершин — {gear_tip_diameter}, а прочность вала принята для заготовки диаметром {gear_blank_diameter}. Задайте для этого вала истинный blank_diameter.
  uk: «{row}» виконано заодно з валом, діаметр вершин — {gear_tip_diameter}, а міцність вала взято для заготовки діаметром {gear_blank_diameter}. Задайте для цього вала справжній blank_diameter.
- en: The root diameter of “{row}”, {gear_root_diameter}, is less than the shaft’s there, {load_shaft_diameter}. The teeth cut into the shaft, which is weaker than calculated.
  ru: Диаметр впадин «{row}», {gear_root_diameter}, меньше диаметра вала в этом месте, {load_shaft_diameter}. Зубья врезаются в вал, и он слабее, чем по расчёту.
  uk: Діаметр западин «{row}», {gear_root_diameter}, менший за діаметр вала в цьому місці, {load_shaft_diameter}. Зубці врізаються у вал, і він слабший, ніж за розрахунком.
- en: The teeth of “{row}” carry no load, so they hold.
  ru: Зубья зацепления «{row}» не нагружены, поэтому их прочность обеспечена.
  uk: Зубці зачеплення «{row}» не навантажені, тому їхню міцність забезпечено.
- en: The machine’s reliability, {machine_reliability}, is a lower bound for the parts that entered, as they share one load. It says nothing of teeth, joints, oil films, or any section or bearing that is not ranked here.
  ru: Вероятность безотказной работы машины, {machine_reliability}, — нижняя оценка для учтённых частей, поскольку нагрузка у них общая. Она ничего не говорит о зубьях, соединениях, масляных плёнках, а также о сечениях и подшипниках, не перечисленных здесь.
  uk: Імовірність безвідмовної роботи машини, {machine_reliability}, — нижня оцінка для врахованих частин, оскільки навантаження в них спільне. Вона нічого не каже про зубці, з’єднання, оливні плівки, а також про перерізи й підшипники, яких тут не перелічено.
- en: torsional vibration of the drive
  ru: крутильные колебания привода
  uk: крутильні коливання привода
- en: strength, stiffness and heating of the housing
  ru: прочность, жёсткость и нагрев корпуса
  uk: міцність, жорсткість і нагрівання корпусу
- en: Nominal torques of the parts
  ru: Номинальные моменты деталей
  uk: Номінальні моменти деталей
