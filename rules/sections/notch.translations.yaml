# Translations of notch.yaml, matched by the English text. They are model-written.
- en: Kind of notch
  ru: Вид концентратора
  uk: Вид концентратора
- en: What weakens the section. The notch and size factors then follow from the dimensions and the steel.
  ru: Что ослабляет сечение. Коэффициенты концентрации и масштабные факторы тогда вычисляются по размерам и свойствам стали.
  uk: Що послаблює переріз. Коефіцієнти концентрації та масштабні фактори тоді обчислюються за розмірами й властивостями сталі.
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
- en: Notch radius
  ru: Радиус концентратора
  uk: Радіус концентратора
- en: Of the fillet at a shoulder, or at the root of a groove.
  ru: Радиус галтели или радиус у дна проточки.
  uk: Радіус галтелі або радіус біля дна проточки.
- en: Surface roughness
  ru: Шероховатость поверхности
  uk: Шорсткість поверхні
- en: Rz, not Ra. Not needed at a keyway or a press fit.
  ru: Rz, а не Ra. Для шпоночного паза и посадки с натягом не нужна.
  uk: Rz, а не Ra. Для шпонкового паза й посадки з натягом не потрібна.
- en: Surface hardening factor
  ru: Коэффициент поверхностного упрочнения
  uk: Коефіцієнт поверхневого зміцнення
- en: The endurance limit with the surface treatment over that without. Above 1 only where tests of the process bear it out.
  ru: Отношение пределов выносливости с упрочнением и без него. Больше 1 — только если технология подтверждена испытаниями.
  uk: Відношення меж витривалості зі зміцненням і без нього. Більше 1 — лише якщо технологію підтверджено випробуваннями.
- en: Notch depth
  ru: Глубина концентратора
  uk: Глибина концентратора
- en: The depth of the notch is
  ru: Глубина концентратора
  uk: Глибина концентратора
- en: At a shoulder or a groove the diameter beside the notch, {outer_diameter}, must exceed the shaft diameter at its root, {shaft_diameter}. Correct the diameters, or choose the notch “smooth”.
  ru: У галтели или проточки диаметр рядом с концентратором ({outer_diameter}) должен быть больше диаметра вала в сечении ({shaft_diameter}). Исправьте диаметры или выберите «гладкий участок».
  uk: Біля галтелі або проточки діаметр поруч із концентратором ({outer_diameter}) має бути більшим за діаметр вала в перерізі ({shaft_diameter}). Виправте діаметри або виберіть «гладка ділянка».
- en: "The notch is sharper than the formulas for $α$ allow: its radius, {notch_radius}, is below 0.03 of its depth, {notch_depth}."
  ru: "Концентратор острее, чем допускают формулы для $α$: его радиус ({notch_radius}) меньше 0,03 глубины ({notch_depth})."
  uk: "Концентратор гостріший, ніж допускають формули для $α$: його радіус ({notch_radius}) менший за 0,03 глибини ({notch_depth})."
- en: "The notch is shallower than the formulas for $α$ allow: $d$ = {shaft_diameter} is above 0.98 of $D$ = {outer_diameter}."
  ru: "Концентратор мельче, чем допускают формулы для $α$: $d$ = {shaft_diameter} больше 0,98 от $D$ = {outer_diameter}."
  uk: "Концентратор мілкіший, ніж допускають формули для $α$: $d$ = {shaft_diameter} більший за 0,98 від $D$ = {outer_diameter}."
- en: Form factor in bending
  ru: Теоретический коэффициент концентрации при изгибе
  uk: Теоретичний коефіцієнт концентрації при згині
- en: Only if read from a chart; otherwise it is calculated.
  ru: Только если взят по графику; иначе вычисляется.
  uk: Лише якщо взято з графіка; інакше обчислюється.
- en: The form factor of the shoulder in bending is
  ru: Теоретический коэффициент концентрации для галтели при изгибе
  uk: Теоретичний коефіцієнт концентрації для галтелі при згині
- en: table 3
  ru: табл. 3
  uk: табл. 3
- en: The form factor of the groove in bending is
  ru: Теоретический коэффициент концентрации для проточки при изгибе
  uk: Теоретичний коефіцієнт концентрації для проточки при згині
- en: The form factor $α_σ$ = {form_factor_bending} is above 6, the largest for which its formula holds.
  ru: Коэффициент $α_σ$ = {form_factor_bending} больше 6 — наибольшего значения, при котором справедлива его формула.
  uk: Коефіцієнт $α_σ$ = {form_factor_bending} більший за 6 — найбільше значення, за якого чинна його формула.
- en: Form factor in torsion
  ru: Теоретический коэффициент концентрации при кручении
  uk: Теоретичний коефіцієнт концентрації при крученні
- en: The form factor of the shoulder in torsion is
  ru: Теоретический коэффициент концентрации для галтели при кручении
  uk: Теоретичний коефіцієнт концентрації для галтелі при крученні
- en: The form factor of the groove in torsion is
  ru: Теоретический коэффициент концентрации для проточки при кручении
  uk: Теоретичний коефіцієнт концентрації для проточки при крученні
- en: Correction for a shallow notch
  ru: Поправка на малую глубину концентратора
  uk: Поправка на малу глибину концентратора
- en: A shallow notch steepens the fall of the stress by the share
  ru: Поправка к градиенту напряжений для неглубокого концентратора
  uk: Поправка до градієнта напружень для неглибокого концентратора
- en: table 1
  ru: табл. 1
  uk: табл. 1
- en: A deep notch needs no correction of the stress gradient
  ru: Для глубокого концентратора поправка к градиенту напряжений не нужна
  uk: Для глибокого концентратора поправка до градієнта напружень не потрібна
- en: Relative stress gradient of the notch in bending
  ru: Относительный градиент напряжений от концентратора при изгибе
  uk: Відносний градієнт напружень від концентратора при згині
- en: At the shoulder the relative gradient of the bending stress is
  ru: Относительный градиент напряжений изгиба у галтели
  uk: Відносний градієнт напружень згину біля галтелі
- en: In the groove the relative gradient of the bending stress is
  ru: Относительный градиент напряжений изгиба в проточке
  uk: Відносний градієнт напружень згину в проточці
- en: Relative stress gradient of the notch in torsion
  ru: Относительный градиент напряжений от концентратора при кручении
  uk: Відносний градієнт напружень від концентратора при крученні
- en: At the shoulder the relative gradient of the torsional stress is
  ru: Относительный градиент напряжений кручения у галтели
  uk: Відносний градієнт напружень кручення біля галтелі
- en: In the groove the relative gradient of the torsional stress is
  ru: Относительный градиент напряжений кручения в проточке
  uk: Відносний градієнт напружень кручення в проточці
