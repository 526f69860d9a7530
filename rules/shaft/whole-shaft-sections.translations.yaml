# Translations of whole-shaft-sections.yaml, matched by the English text. They are model-written.
- en: Smaller diameter at the station
  ru: Меньший диаметр в точке
  uk: Менший діаметр у точці
- en: Bore at the station
  ru: Диаметр отверстия в точке
  uk: Діаметр отвору у точці
- en: At a step the bore is that of the thinner side
  ru: На ступени берётся отверстие более тонкого участка
  uk: На ступені береться отвір тоншої ділянки
- en: Between equal diameters the bore is the larger one
  ru: При равных диаметрах берётся большее отверстие
  uk: За рівних діаметрів береться більший отвір
- en: Shaft diameter at the load
  ru: Диаметр вала под нагрузкой
  uk: Діаметр вала під навантаженням
- en: Bore of the shaft at the load
  ru: Диаметр отверстия вала под нагрузкой
  uk: Діаметр отвору вала під навантаженням
- en: Shaft diameter at the support
  ru: Диаметр вала в опоре
  uk: Діаметр вала в опорі
- en: Bore of the shaft at the support
  ru: Диаметр отверстия вала в опоре
  uk: Діаметр отвору вала в опорі
- en: Bending moment at the section
  ru: Изгибающий момент в сечении
  uk: Згинальний момент у перерізі
- en: No section is checked at the support “{row}”.
  ru: В опоре «{row}» сечение не проверяется.
  uk: В опорі «{row}» переріз не перевіряється.
- en: No section is checked at the load “{row}”.
  ru: Под нагрузкой «{row}» сечение не проверяется.
  uk: Під навантаженням «{row}» переріз не перевіряється.
- en: No shoulder or groove is checked at the step at {segment_end}.
  ru: На переходе ступеней с координатой {segment_end} галтель или проточка не проверяется.
  uk: На переході ступенів із координатою {segment_end} галтель чи проточка не перевіряється.
- en: The bore steps at {segment_end}. That inner notch is not assessed; notch factors are those of a solid shaft.
  ru: Отверстие меняет диаметр в точке {segment_end}. Этот внутренний концентратор не оценивается; коэффициенты концентрации взяты для сплошного вала.
  uk: Отвір змінює діаметр у точці {segment_end}. Цей внутрішній концентратор не оцінюється; коефіцієнти концентрації взято для суцільного вала.
- en: “{row}” carries a torque, but no keyway or press fit is checked there.
  ru: «{row}» передаёт момент, но шпоночный паз или посадка с натягом там не проверяется.
  uk: «{row}» передає момент, але шпонковий паз чи посадка з натягом там не перевіряється.
- en: The section “{row}” shares its position with another. Each notch is checked alone, and together they may be worse.
  ru: Сечение «{row}» совпадает с другим. Каждый концентратор проверяется отдельно, а вместе они могут быть опаснее.
  uk: Переріз «{row}» збігається з іншим. Кожен концентратор перевіряється окремо, а разом вони можуть бути небезпечнішими.
- en: Torque at the section
  ru: Крутящий момент в сечении
  uk: Крутний момент у перерізі
- en: Diameter at the section
  ru: Диаметр в сечении
  uk: Діаметр у перерізі
- en: Diameter at the root of a groove
  ru: Диаметр по дну проточки
  uk: Діаметр по дну проточки
- en: Bore at the section
  ru: Диаметр отверстия в сечении
  uk: Діаметр отвору в перерізі
- en: Larger diameter at the section
  ru: Больший диаметр в сечении
  uk: Більший діаметр у перерізі
- en: Axial stress at the section
  ru: Напряжение от продольной силы в сечении
  uk: Напруження від поздовжньої сили в перерізі
- en: Bending moment at the journal
  ru: Изгибающий момент в цапфе
  uk: Згинальний момент у цапфі
- en: Torque at the journal
  ru: Крутящий момент в цапфе
  uk: Крутний момент у цапфі
- en: Diameter of the journal
  ru: Диаметр цапфы
  uk: Діаметр цапфи
- en: The plain bearing “{row}” reaches past the end of the shaft, yet its whole length is taken to carry the load. Its position is that of its middle.
  ru: Подшипник скольжения «{row}» выступает за торец вала, но несущей принята вся его длина. Его координата — это координата середины.
  uk: Підшипник ковзання «{row}» виступає за торець вала, але несною прийнято всю його довжину. Його координата — це координата середини.
- en: Axial stress at the journal
  ru: Напряжение от продольной силы в цапфе
  uk: Напруження від поздовжньої сили в цапфі
- en: Sliding speed at the journal
  ru: Скорость скольжения в цапфе
  uk: Швидкість ковзання в цапфі
- en: Notch at the journal
  ru: Концентратор в цапфе
  uk: Концентратор у цапфі
- en: smooth
  ru: гладкий участок
  uk: гладка ділянка
- en: shoulder
  ru: галтель
  uk: галтель
- en: groove
  ru: проточка
  uk: проточка
- en: keyway
  ru: шпоночный паз
  uk: шпонковий паз
- en: press fit
  ru: посадка с натягом
  uk: посадка з натягом
- en: A journal is smooth unless a section stands there
  ru: Цапфа считается гладкой, если там не задано сечение
  uk: Цапфа вважається гладкою, якщо там не задано переріз
- en: Several sections stand at the bearing “{row}”, and its journal takes the notch of the first. List the worst one first.
  ru: В опоре «{row}» задано несколько сечений, и для цапфы взят концентратор первого. Укажите наихудшее первым.
  uk: В опорі «{row}» задано кілька перерізів, і для цапфи взято концентратор першого. Вкажіть найгірший першим.
- en: Notch radius at the journal
  ru: Радиус концентратора в цапфе
  uk: Радіус концентратора в цапфі
- en: Larger diameter at the journal
  ru: Больший диаметр у цапфы
  uk: Більший діаметр біля цапфи
- en: Roughness of the journal
  ru: Шероховатость цапфы
  uk: Шорсткість цапфи
- en: Hardening factor of the journal
  ru: Коэффициент упрочнения цапфы
  uk: Коефіцієнт зміцнення цапфи
