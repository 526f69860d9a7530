# Translations of steels.yaml, matched by the English text. They are model-written.
- en: Steel group
  ru: Группа стали
  uk: Група сталі
- en: It sets how the strength falls with size. Structural steels, such as S235, are not heat-treated; carbon and alloy steels are quenched and tempered. For a case-hardening steel give the strengths of its core.
  ru: Определяет снижение прочности с ростом размера. Стали общего назначения, например S235, не термообработаны; углеродистые и легированные — улучшены. Для цементуемой стали задайте прочность сердцевины.
  uk: Визначає зниження міцності зі зростанням розміру. Сталі загального призначення, наприклад S235, не термооброблені; вуглецеві та леговані — поліпшені. Для цементованої сталі задайте міцність серцевини.
- en: structural
  ru: общего назначения
  uk: загального призначення
- en: carbon
  ru: углеродистая
  uk: вуглецева
- en: alloy
  ru: легированная
  uk: легована
- en: case-hardening
  ru: цементуемая
  uk: цементована
- en: Ultimate strength
  ru: Предел прочности
  uk: Межа міцності
- en: In tension, of a specimen of up to 16 mm.
  ru: При растяжении, для образца диаметром до 16 мм.
  uk: За розтягу, для зразка діаметром до 16 мм.
- en: Yield strength
  ru: Предел текучести
  uk: Межа текучості
- en: Of the specimen. With a steel group it is reduced for the size of the blank; without one it is used as typed.
  ru: Для образца. Если задана группа стали, снижается с учётом размера заготовки; иначе берётся как есть.
  uk: Для зразка. Якщо задано групу сталі, знижується з урахуванням розміру заготовки; інакше береться як є.
- en: Blank diameter
  ru: Диаметр заготовки
  uk: Діаметр заготовки
- en: At heat treatment. If left empty, the largest diameter given is used.
  ru: При термообработке. Если не задан, берётся наибольший из заданных диаметров.
  uk: Під час термообробки. Якщо не задано, береться найбільший із заданих діаметрів.
- en: The blank is taken to be as thick as the shaft beside the notch
  ru: Диаметр заготовки принят равным диаметру вала рядом с концентратором
  uk: Діаметр заготовки прийнято рівним діаметру вала поруч із концентратором
- en: The blank is taken to be as thick as the thickest segment
  ru: Диаметр заготовки принят равным диаметру самого толстого участка
  uk: Діаметр заготовки прийнято рівним діаметру найтовщої ділянки
- en: Size factor of the yield strength
  ru: Масштабный фактор предела текучести
  uk: Масштабний фактор межі текучості
- en: The size of the blank lowers the yield strength of a quenched and tempered steel by the factor
  ru: Коэффициент снижения предела текучести улучшенной стали с ростом заготовки
  uk: Коефіцієнт зниження межі текучості поліпшеної сталі зі зростанням заготовки
- en: The size of the blank lowers the yield strength of a structural steel by the factor
  ru: Коэффициент снижения предела текучести стали общего назначения с ростом заготовки
  uk: Коефіцієнт зниження межі текучості сталі загального призначення зі зростанням заготовки
- en: The size of the blank lowers the yield strength of a case-hardening steel’s core by the factor
  ru: Коэффициент снижения предела текучести сердцевины цементуемой стали с ростом заготовки
  uk: Коефіцієнт зниження межі текучості серцевини цементованої сталі зі зростанням заготовки
- en: The blank, {blank_diameter}, is above 500 mm, where the laws of strength against size end. Confirm the strengths by tests of the forging.
  ru: Заготовка ({blank_diameter}) больше 500 мм, где кончаются зависимости прочности от размера. Подтвердите прочность испытаниями поковки.
  uk: Заготовка ({blank_diameter}) більша за 500 мм, де закінчуються залежності міцності від розміру. Підтвердьте міцність випробуваннями поковки.
- en: The blank, {blank_diameter}, is thinner than the shaft, {shaft_diameter}, so the strength is overstated. Give the diameter at heat treatment.
  ru: Заготовка ({blank_diameter}) тоньше вала ({shaft_diameter}), поэтому прочность завышена. Задайте диаметр при термообработке.
  uk: Заготовка ({blank_diameter}) тонша за вал ({shaft_diameter}), тому міцність завищено. Задайте діаметр під час термообробки.
- en: Yield strength of the shaft
  ru: Предел текучести материала вала
  uk: Межа текучості матеріалу вала
- en: At the size of its blank, the yield strength of the shaft is
  ru: Предел текучести материала вала с учётом размера заготовки
  uk: Межа текучості матеріалу вала з урахуванням розміру заготовки
- en: The yield strength, {yield_strength}, is above the ultimate strength, {ultimate_strength}. Check that the two are not swapped.
  ru: Предел текучести ({yield_strength}) выше предела прочности ({ultimate_strength}). Проверьте, не перепутаны ли они.
  uk: Межа текучості ({yield_strength}) вища за межу міцності ({ultimate_strength}). Перевірте, чи їх не переплутано.
- en: No steel group is given, so the yield strength is not reduced for size
  ru: Группа стали не задана, поэтому предел текучести принят без поправки на размер
  uk: Групу сталі не задано, тому межу текучості прийнято без поправки на розмір
- en: The endurance limit is the fitted one, but no more than the lowest stress that broke a specimen
  ru: Предел выносливости принят по испытаниям, но не выше наименьшего напряжения, разрушившего образец
  uk: Межу витривалості прийнято за випробуваннями, але не вище за найменше напруження, що зруйнувало зразок
- en: The endurance limit is fitted with the exponent {fitted_fatigue_exponent}, while the exponent {fatigue_exponent} is typed. A life from the two together does not follow the tests.
  ru: Предел выносливости найден при показателе {fitted_fatigue_exponent}, а задан показатель {fatigue_exponent}. Долговечность по этим двум значениям не соответствует испытаниям.
  uk: Межу витривалості знайдено за показника {fitted_fatigue_exponent}, а задано показник {fatigue_exponent}. Довговічність за цими двома значеннями не відповідає випробуванням.
- en: The endurance limit is the fitted one
  ru: Предел выносливости принят по испытаниям
  uk: Межу витривалості прийнято за випробуваннями
- en: With no tests at hand, the endurance limit of a steel is estimated from its ultimate strength
  ru: Ориентировочная оценка предела выносливости стали по пределу прочности
  uk: Орієнтовна оцінка межі витривалості сталі за межею міцності
- en: The endurance limit in bending, {endurance_limit}, is only an estimate from the ultimate strength of a steel. Give a tested value if you have one.
  ru: Предел выносливости при изгибе ({endurance_limit}) — лишь оценка по пределу прочности стали. Задайте опытное значение, если оно есть.
  uk: Межа витривалості при згині ({endurance_limit}) — лише оцінка за межею міцності сталі. Задайте дослідне значення, якщо воно є.
- en: With no tests at hand, the endurance limit of a steel in torsion is estimated from that in bending
  ru: Ориентировочная оценка предела выносливости стали при кручении по пределу при изгибе
  uk: Орієнтовна оцінка межі витривалості сталі при крученні за межею при згині
- en: The endurance limit is not below the ultimate strength, which no steel shows. Check both values.
  ru: Предел выносливости не ниже предела прочности, чего у сталей не бывает. Проверьте оба значения.
  uk: Межа витривалості не нижча за межу міцності, чого в сталей не буває. Перевірте обидва значення.
- en: The endurance limit in torsion, {torsional_endurance_limit}, is only an estimate from that in bending. Give a tested value if you have one.
  ru: Предел выносливости при кручении ({torsional_endurance_limit}) — лишь оценка по пределу при изгибе. Задайте опытное значение, если оно есть.
  uk: Межа витривалості при крученні ({torsional_endurance_limit}) — лише оцінка за межею при згині. Задайте дослідне значення, якщо воно є.
- en: Shaft steels
  ru: Стали для валов
  uk: Сталі для валів
- en: These are the values used with DIN 743 for a specimen of up to 16 mm, from secondary sources. Confirm them against the steel’s certificate.
  ru: Это значения, применяемые с DIN 743 для образца диаметром до 16 мм, по вторичным источникам. Сверьте их с сертификатом на сталь.
  uk: Це значення, які застосовують із DIN 743 для зразка діаметром до 16 мм, за вторинними джерелами. Звірте їх із сертифікатом на сталь.
