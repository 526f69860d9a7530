# Translations of yielding.yaml, matched by the English text. They are model-written.
- en: Yielding under the peak load
  ru: Статическая прочность при пиковой нагрузке
  uk: Статична міцність за пікового навантаження
- en: The margin of a shaft against yielding under the greatest bending moment, axial force and torque together.
  ru: Запас вала по текучести при совместном действии наибольших изгибающего момента, осевой силы и крутящего момента.
  uk: Запас вала за текучістю за спільної дії найбільших згинального моменту, осьової сили та крутного моменту.
- en: Use it beside a check of fatigue, for starts, jams and steady torques. It is not for cast iron or another brittle material.
  ru: Метод дополняет проверку на усталость при пусках, заклинивании и постоянном крутящем моменте. Для чугуна и других хрупких материалов он не предназначен.
  uk: Метод доповнює перевірку на втому за пусків, заклинювання і сталого крутного моменту. Для чавуну та інших крихких матеріалів він не призначений.
- en: The section is round, solid or hollow, and all loads reach their peaks together.
  ru: Сечение круглое, сплошное или полое, все нагрузки достигают пиковых значений одновременно.
  uk: Переріз круглий, суцільний або порожнистий, усі навантаження досягають пікових значень одночасно.
- en: The material is ductile, so the stresses are nominal, without a notch factor. The limit is the first yield at the surface.
  ru: Материал пластичен, поэтому напряжения номинальные, без учёта концентрации. Предельное состояние — начало текучести на поверхности.
  uk: Матеріал пластичний, тому напруження номінальні, без урахування концентрації. Граничний стан — початок текучості на поверхні.
- en: the peak load, size and torsion; no notch
  ru: пиковую нагрузку, размер и кручение; без концентратора
  uk: пікове навантаження, розмір і кручення; без концентратора
- en: Peak load factor
  ru: Коэффициент перегрузки
  uk: Коефіцієнт перевантаження
- en: The greatest load, as in a start or a jam, over the working load.
  ru: Отношение наибольшей нагрузки, например при пуске или заклинивании, к рабочей.
  uk: Відношення найбільшого навантаження, наприклад під час пуску чи заклинювання, до робочого.
- en: Required safety factor against yielding
  ru: Требуемый коэффициент запаса по текучести
  uk: Потрібний коефіцієнт запасу за текучістю
- en: The required margin under the peak load.
  ru: Требуемый запас при пиковой нагрузке.
  uk: Потрібний запас за пікового навантаження.
- en: Peak bending stress
  ru: Пиковое напряжение изгиба
  uk: Пікове напруження згину
- en: Under the peak load the bending stress is
  ru: Напряжение изгиба при пиковой нагрузке
  uk: Напруження згину за пікового навантаження
- en: Peak axial stress
  ru: Пиковое напряжение от осевой силы
  uk: Пікове напруження від осьової сили
- en: The axial stress, in tension or compression alike, is
  ru: Напряжение от осевой силы, при растяжении или сжатии
  uk: Напруження від осьової сили, за розтягу або стиску
- en: Peak torsional stress
  ru: Пиковое напряжение кручения
  uk: Пікове напруження кручення
- en: The torsional stress at the top of its cycle is
  ru: Наибольшее за цикл напряжение кручения при пиковой нагрузке
  uk: Найбільше за цикл напруження кручення за пікового навантаження
- en: No torque is given, so the torsional stress is taken as
  ru: Крутящий момент не задан, поэтому напряжение кручения принято равным нулю
  uk: Крутний момент не задано, тому напруження кручення прийнято рівним нулю
- en: No torque is given, so yielding is checked without torsion. Give the torque, or 0 for an axle.
  ru: Крутящий момент не задан, поэтому текучесть проверена без кручения. Задайте крутящий момент; для оси — 0.
  uk: Крутний момент не задано, тому текучість перевірено без кручення. Задайте крутний момент; для осі — 0.
- en: Equivalent peak stress
  ru: Эквивалентное пиковое напряжение
  uk: Еквівалентне пікове напруження
- en: By the distortion energy, these stresses are equivalent to a tension of
  ru: Эквивалентное напряжение по энергетической теории прочности
  uk: Еквівалентне напруження за енергетичною теорією міцності
- en: Safety factor against yielding
  ru: Коэффициент запаса по текучести
  uk: Коефіцієнт запасу за текучістю
- en: The safety factor against yielding is
  ru: Коэффициент запаса по текучести
  uk: Коефіцієнт запасу за текучістю
- en: Nothing loads the section, so it cannot yield.
  ru: Сечение не нагружено, поэтому текучесть невозможна.
  uk: Переріз не навантажено, тому текучість неможлива.
- en: Required diameter by yielding
  ru: Требуемый диаметр по текучести
  uk: Потрібний діаметр за текучістю
- en: The least diameter that keeps the required margin against yielding is
  ru: Наименьший диаметр, сохраняющий требуемый запас по текучести
  uk: Найменший діаметр, що зберігає потрібний запас за текучістю
- en: the loads and the yield strength $σ_{Sd}$; all stresses go as 1/$d^3$, with any bore in proportion
  ru: нагрузки и предел текучести $σ_{Sd}$; все напряжения меняются как 1/$d^3$, а отверстие меняется пропорционально
  uk: навантаження й межа текучості $σ_{Sd}$; усі напруження змінюються як 1/$d^3$, а отвір змінюється пропорційно
- en: Required yield strength
  ru: Требуемый предел текучести
  uk: Потрібна межа текучості
- en: At the present diameter the specimen needs a yield strength of at least
  ru: Наименьший предел текучести образца при принятом диаметре
  uk: Найменша межа текучості зразка за прийнятого діаметра
- en: Yielding of the shaft
  ru: Статическая прочность вала
  uk: Статична міцність вала
- en: a shaft diameter of at least {required_diameter_yielding}, if the yield strength stays the same and every stress falls as the cube of the diameter
  ru: диаметр вала не менее {required_diameter_yielding}, если предел текучести не изменится, а все напряжения снизятся как куб диаметра
  uk: діаметр вала не менше ніж {required_diameter_yielding}, якщо межа текучості не зміниться, а всі напруження знизяться як куб діаметра
- en: a material of the same kind with a yield strength of at least {required_yield_strength}
  ru: материал той же группы с пределом текучести не менее {required_yield_strength}
  uk: матеріал тієї самої групи з межею текучості не менше ніж {required_yield_strength}
