# Translations of shaft.yaml, matched by the English text. They are model-written.
- en: Bending with torsion at a notch
  ru: Изгиб с кручением в зоне концентратора
  uk: Згин із крученням у зоні концентратора
- en: The fatigue safety factor of a shaft at a fillet, groove or keyway, under bending and torsion together.
  ru: Коэффициент запаса усталостной прочности вала у галтели, проточки или шпоночного паза при совместном действии изгиба и кручения.
  uk: Коефіцієнт запасу втомної міцності вала біля галтелі, проточки або шпонкового паза за спільної дії згину та кручення.
- en: Use it for an unlimited life under constant amplitudes. It is not for a limited life, or for a journal that rubs.
  ru: Метод подходит для неограниченного ресурса при постоянных амплитудах. Для ограниченного ресурса и для трущейся цапфы он не предназначен.
  uk: Метод придатний для необмеженого ресурсу за сталих амплітуд. Для обмеженого ресурсу і для цапфи, що треться, він не призначений.
- en: The section is round, solid or hollow. The endurance limits are medians for smooth specimens; the notch and the size enter through their factors.
  ru: Сечение круглое, сплошное или полое. Пределы выносливости — медианные значения для гладких образцов; концентрация напряжений и размер учтены коэффициентами.
  uk: Переріз круглий, суцільний або порожнистий. Межі витривалості — медіанні значення для гладких зразків; концентрацію напружень і розмір ураховано коефіцієнтами.
- en: The amplitudes and the mean stresses grow in proportion.
  ru: Амплитуды и средние напряжения растут пропорционально.
  uk: Амплітуди й середні напруження зростають пропорційно.
- en: The notch and size factors are either typed, or found from the kind of notch, its dimensions and the steel, after GOST 25.504.
  ru: Коэффициенты концентрации и масштабные факторы либо заданы, либо найдены по виду концентратора, его размерам и свойствам стали по ГОСТ 25.504.
  uk: Коефіцієнти концентрації та масштабні фактори або задано, або знайдено за видом концентратора, його розмірами й властивостями сталі за ГОСТ 25.504.
- en: notch, size and torsion; no friction
  ru: концентратор, размер и кручение; без трения
  uk: концентратор, розмір і кручення; без тертя
- en: Stress concentration factor in bending
  ru: Коэффициент концентрации напряжений при изгибе
  uk: Коефіцієнт концентрації напружень при згині
- en: The effective factor in fatigue; 1 for a smooth shaft. Or give the kind of notch and the steel.
  ru: Эффективный коэффициент при усталости; для гладкого вала — 1. Либо задайте вид концентратора и сталь.
  uk: Ефективний коефіцієнт за втоми; для гладкого вала — 1. Або задайте вид концентратора та сталь.
- en: Size factor in bending
  ru: Масштабный фактор при изгибе
  uk: Масштабний фактор при згині
- en: The endurance limit at the shaft’s size over that of the specimen.
  ru: Отношение предела выносливости при размере вала к пределу выносливости образца.
  uk: Відношення межі витривалості за розміру вала до межі витривалості зразка.
- en: Sensitivity to mean stress in bending
  ru: Коэффициент чувствительности к асимметрии цикла при изгибе
  uk: Коефіцієнт чутливості до асиметрії циклу при згині
- en: The amplitude lost for each unit of mean stress. Or give the ultimate strength.
  ru: Снижение предельной амплитуды на единицу среднего напряжения. Либо задайте предел прочности.
  uk: Зниження граничної амплітуди на одиницю середнього напруження. Або задайте межу міцності.
- en: Stress concentration factor in torsion
  ru: Коэффициент концентрации напряжений при кручении
  uk: Коефіцієнт концентрації напружень при крученні
- en: Size factor in torsion
  ru: Масштабный фактор при кручении
  uk: Масштабний фактор при крученні
- en: Sensitivity to mean stress in torsion
  ru: Коэффициент чувствительности к асимметрии цикла при кручении
  uk: Коефіцієнт чутливості до асиметрії циклу при крученні
- en: Safety factor in bending
  ru: Коэффициент запаса по нормальным напряжениям
  uk: Коефіцієнт запасу за нормальними напруженнями
- en: Under the normal stresses alone the safety factor is
  ru: Коэффициент запаса при действии только нормальных напряжений
  uk: Коефіцієнт запасу за дії лише нормальних напружень
- en: No credit is taken for a compressive mean stress, so under the normal stresses alone the safety factor is
  ru: Благоприятное влияние сжимающего среднего напряжения не учитывается, поэтому запас при действии только нормальных напряжений
  uk: Сприятливий вплив стискального середнього напруження не враховується, тому запас за дії лише нормальних напружень
- en: No normal stress fatigues the section.
  ru: Нормальных напряжений, вызывающих усталость, в сечении нет.
  uk: Нормальних напружень, що спричиняють втому, у перерізі немає.
- en: Safety factor in torsion
  ru: Коэффициент запаса по касательным напряжениям
  uk: Коефіцієнт запасу за дотичними напруженнями
- en: Under torsion alone the safety factor is
  ru: Коэффициент запаса при действии только кручения
  uk: Коефіцієнт запасу за дії лише кручення
- en: No torsional stress fatigues the section.
  ru: Касательных напряжений, вызывающих усталость, в сечении нет.
  uk: Дотичних напружень, що спричиняють втому, у перерізі немає.
- en: Median safety factor
  ru: Медианный коэффициент запаса прочности
  uk: Медіанний коефіцієнт запасу міцності
- en: "The margin that the part has: its median limit over its median stress."
  ru: "Фактический запас детали: отношение медианного предела к медианному напряжению."
  uk: "Фактичний запас деталі: відношення медіанної межі до медіанного напруження."
- en: Under bending and torsion together the safety factor is
  ru: Коэффициент запаса при совместном действии изгиба и кручения
  uk: Коефіцієнт запасу за спільної дії згину та кручення
- en: Torsion sets no bound, so the safety factor is that in bending
  ru: Кручение запас не ограничивает, поэтому он равен запасу по нормальным напряжениям
  uk: Кручення запасу не обмежує, тому він дорівнює запасу за нормальними напруженнями
- en: Bending sets no bound, so the safety factor is that in torsion
  ru: Изгиб запас не ограничивает, поэтому он равен запасу по касательным напряжениям
  uk: Згин запасу не обмежує, тому він дорівнює запасу за дотичними напруженнями
- en: No load fatigues the shaft.
  ru: Нагрузок, вызывающих усталость вала, нет.
  uk: Навантажень, що спричиняють втому вала, немає.
- en: An axle carries no torque, so its safety factor is that in bending
  ru: Ось не передаёт крутящего момента, поэтому её запас равен запасу по нормальным напряжениям
  uk: Вісь не передає крутного моменту, тому її запас дорівнює запасу за нормальними напруженнями
- en: A torque cannot be assessed without the data on torsion.
  ru: Крутящий момент нельзя учесть без данных о кручении.
  uk: Крутний момент не можна врахувати без даних про кручення.
- en: Allowable multiple of the loads
  ru: Допускаемый множитель нагрузок
  uk: Допустимий множник навантажень
- en: The required margin is kept while all loads together are multiplied by at most
  ru: Наибольший общий множитель всех нагрузок, при котором сохраняется требуемый запас
  uk: Найбільший спільний множник усіх навантажень, за якого зберігається потрібний запас
- en: Required diameter at the notch
  ru: Требуемый диаметр у концентратора
  uk: Потрібний діаметр біля концентратора
- en: The least diameter that keeps the required margin is
  ru: Наименьший диаметр, сохраняющий требуемый запас
  uk: Найменший діаметр, що зберігає потрібний запас
- en: the loads and the notch and size factors; all stresses go as 1/$d^3$, with any bore in proportion
  ru: нагрузки, коэффициенты концентрации и масштабные факторы; все напряжения меняются как 1/$d^3$, а отверстие меняется пропорционально
  uk: навантаження, коефіцієнти концентрації та масштабні фактори; усі напруження змінюються як 1/$d^3$, а отвір змінюється пропорційно
- en: Fatigue strength at the notch
  ru: Усталостная прочность в зоне концентратора
  uk: Втомна міцність у зоні концентратора
- en: a shaft diameter of at least {required_diameter_shaft}, with the same notch and size factors
  ru: диаметр вала не менее {required_diameter_shaft} при тех же коэффициентах концентрации и масштабных факторах
  uk: діаметр вала не менше ніж {required_diameter_shaft} за тих самих коефіцієнтів концентрації та масштабних факторів
- en: all stresses brought down to {allowable_load_factor} of their present values by lower loads
  ru: снижение всех напряжений до {allowable_load_factor} от нынешних за счёт меньших нагрузок
  uk: зниження всіх напружень до {allowable_load_factor} від теперішніх завдяки меншим навантаженням
- en: The steady and alternating stresses together exceed the endurance limit, {endurance_limit}, so the shaft may yield whatever its margin in fatigue. Give the yield strength to have this checked.
  ru: Постоянные и переменные напряжения вместе превышают предел выносливости ({endurance_limit}), поэтому при любом запасе по усталости возможна текучесть. Чтобы проверить её, задайте предел текучести.
  uk: Сталі та змінні напруження разом перевищують межу витривалості ({endurance_limit}), тому за будь-якого запасу за втомою можлива текучість. Щоб перевірити її, задайте межу текучості.
- en: "The chosen $n$ = {safety_factor} is below the usual values of traditional practice for shafts: 1.5–3.0."
  ru: "Принятый $n$ = {safety_factor} ниже обычных значений в традиционных расчётах валов: 1,5–3,0."
  uk: "Прийнятий $n$ = {safety_factor} нижчий за звичайні значення у традиційних розрахунках валів: 1,5–3,0."
- en: "The chosen $n$ = {safety_factor} is among the usual values of traditional practice for shafts: 1.5–3.0."
  ru: "Принятый $n$ = {safety_factor} лежит в пределах обычных значений в традиционных расчётах валов: 1,5–3,0."
  uk: "Прийнятий $n$ = {safety_factor} лежить у межах звичайних значень у традиційних розрахунках валів: 1,5–3,0."
- en: "The chosen $n$ = {safety_factor} is above the usual values of traditional practice for shafts: 1.5–3.0."
  ru: "Принятый $n$ = {safety_factor} выше обычных значений в традиционных расчётах валов: 1,5–3,0."
  uk: "Прийнятий $n$ = {safety_factor} вищий за звичайні значення у традиційних розрахунках валів: 1,5–3,0."
- en: Formula (5) is printed with $σ_a$·$ε$/$K$, by which a notch would strengthen the shaft. The amplitude is multiplied by $K$/$ε$, in torsion likewise.
  ru: В формуле (5) напечатано $σ_a$·$ε$/$K$, из чего следовало бы, что концентратор упрочняет вал. Амплитуда умножается на $K$/$ε$, в том числе при кручении.
  uk: У формулі (5) надруковано $σ_a$·$ε$/$K$, з чого випливало б, що концентратор зміцнює вал. Амплітуду множать на $K$/$ε$, зокрема й за кручення.
