# Translations of tribofatigue.yaml, matched by the English text. They are model-written.
- en: Tribo-fatigue of the shaft and bearing
  ru: Трибофатический расчёт вала и подшипника
  uk: Трибофатичний розрахунок вала й підшипника
- en: The shaft and its sliding bearing as one system. Friction changes the endurance limit of the shaft (the direct effect), and bending changes the frictional fatigue limit of the bearing (the back effect).
  ru: Вал и подшипник скольжения как единая силовая система. Трение изменяет предел выносливости вала (прямой эффект), а изгиб — предел фрикционной выносливости подшипника (обратный эффект).
  uk: Вал і підшипник ковзання як єдина силова система. Тертя змінює межу витривалості вала (прямий ефект), а згин — межу фрикційної витривалості підшипника (зворотний ефект).
- en: Use it for a smooth journal that rubs and bends at once. It does not see a notch or a torque.
  ru: Метод подходит для гладкой цапфы, в которой трение и изгиб действуют одновременно. Концентратор и крутящий момент он не учитывает.
  uk: Метод придатний для гладкої цапфи, у якій тертя і згин діють одночасно. Концентратора і крутного моменту він не враховує.
- en: The bending stress and the friction act at the same section of a round shaft, and the bending cycle is fully reversed.
  ru: Напряжение изгиба и трение действуют в одном сечении круглого вала, цикл изгиба симметричный.
  uk: Напруження згину й тертя діють в одному перерізі круглого вала, цикл згину симетричний.
- en: The interaction parameter $Λ_{σ/τ}$ is known from tests of these materials in these conditions, and does not change with the load.
  ru: Параметр взаимодействия $Λ_{σ/τ}$ известен из испытаний данных материалов в данных условиях и не зависит от нагрузки.
  uk: Параметр взаємодії $Λ_{σ/τ}$ відомий із випробувань цих матеріалів у цих умовах і не залежить від навантаження.
- en: Each required size holds the other stress at its present value. A thinner shaft raises the contact pressure, so the least diameter at which both checks hold may differ from $d_{TF}$.
  ru: Каждый требуемый размер найден при неизменном втором напряжении. С уменьшением диаметра растёт контактное давление, поэтому наименьший диаметр, при котором выполнены оба условия, может отличаться от $d_{TF}$.
  uk: Кожен потрібний розмір знайдено за незмінного другого напруження. Зі зменшенням діаметра зростає контактний тиск, тому найменший діаметр, за якого виконано обидві умови, може відрізнятися від $d_{TF}$.
- en: bending and friction; no notch, size or torsion
  ru: изгиб и трение; без концентратора, размера и кручения
  uk: згин і тертя; без концентратора, розміру та кручення
- en: Tribo-fatigue safety factor of the shaft
  ru: Коэффициент запаса вала по трибофатике
  uk: Коефіцієнт запасу вала за трибофатикою
- en: Usually 1.2–1.3 for medium reliability and 1.3–1.5 for raised reliability.
  ru: Обычно 1,2–1,3 при средних и 1,3–1,5 при повышенных требованиях к надёжности.
  uk: Зазвичай 1,2–1,3 за середніх і 1,3–1,5 за підвищених вимог до надійності.
- en: Tribo-fatigue safety factor of the bearing
  ru: Коэффициент запаса подшипника по трибофатике
  uk: Коефіцієнт запасу підшипника за трибофатикою
- en: If left empty, that of the shaft is used.
  ru: Если не задан, принимается таким же, как для вала.
  uk: Якщо не задано, приймається таким самим, як для вала.
- en: Endurance limit with friction
  ru: Предел выносливости с учётом трения
  uk: Межа витривалості з урахуванням тертя
- en: Only if measured in wear-fatigue tests; otherwise it is calculated.
  ru: Только если измерен при износоусталостных испытаниях; иначе вычисляется.
  uk: Лише якщо виміряно у зносовтомних випробуваннях; інакше обчислюється.
- en: By the direct effect, the endurance limit of the shaft under friction is
  ru: Предел выносливости вала с учётом трения (прямой эффект)
  uk: Межа витривалості вала з урахуванням тертя (прямий ефект)
- en: Friction alone exhausts the shaft’s endurance limit, so that no bending stress is admissible.
  ru: Одно лишь трение исчерпывает предел выносливости вала, поэтому никакое напряжение изгиба не допустимо.
  uk: Саме лише тертя вичерпує межу витривалості вала, тому жодне напруження згину не є допустимим.
- en: Allowable stress by tribo-fatigue
  ru: Допускаемое напряжение по трибофатике
  uk: Допустиме напруження за трибофатикою
- en: With the safety factor, the allowable bending stress is
  ru: Допускаемое напряжение изгиба с учётом коэффициента запаса
  uk: Допустиме напруження згину з урахуванням коефіцієнта запасу
- en: Required diameter by tribo-fatigue
  ru: Требуемый диаметр по трибофатике
  uk: Потрібний діаметр за трибофатикою
- en: The least diameter at which the shaft keeps this margin is
  ru: Наименьший диаметр, при котором вал сохраняет этот запас
  uk: Найменший діаметр, за якого вал зберігає цей запас
- en: the bending moment $M$ and the frictional stress $τ_w$
  ru: изгибающий момент $M$ и фрикционное напряжение $τ_w$
  uk: згинальний момент $M$ і фрикційне напруження $τ_w$
- en: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
  ru: При том же относительном диаметре отверстия полому валу нужен диаметр не менее
  uk: За того самого відносного діаметра отвору порожнистому валу потрібен діаметр не менше
- en: Frictional fatigue limit with bending
  ru: Предел фрикционной выносливости с учётом изгиба
  uk: Межа фрикційної витривалості з урахуванням згину
- en: By the back effect, the frictional fatigue limit of the bearing under bending is
  ru: Предел фрикционной выносливости подшипника с учётом изгиба (обратный эффект)
  uk: Межа фрикційної витривалості підшипника з урахуванням згину (зворотний ефект)
- en: Bending alone exhausts the bearing’s frictional fatigue limit, so that no frictional stress is admissible.
  ru: Один лишь изгиб исчерпывает предел фрикционной выносливости подшипника, поэтому никакое фрикционное напряжение не допустимо.
  uk: Сам лише згин вичерпує межу фрикційної витривалості підшипника, тому жодне фрикційне напруження не є допустимим.
- en: Allowable frictional stress by tribo-fatigue
  ru: Допускаемое фрикционное напряжение по трибофатике
  uk: Допустиме фрикційне напруження за трибофатикою
- en: With the safety factor, the allowable frictional stress is
  ru: Допускаемое фрикционное напряжение с учётом коэффициента запаса
  uk: Допустиме фрикційне напруження з урахуванням коефіцієнта запасу
- en: Required contact area by tribo-fatigue
  ru: Требуемая площадь контакта по трибофатике
  uk: Потрібна площа контакту за трибофатикою
- en: The least contact area at which the bearing keeps this margin is
  ru: Наименьшая площадь контакта, при которой подшипник сохраняет этот запас
  uk: Найменша площа контакту, за якої підшипник зберігає цей запас
- en: the friction force $F_S$ and the bending stress $σ$
  ru: сила трения $F_S$ и напряжение изгиба $σ$
  uk: сила тертя $F_S$ і напруження згину $σ$
- en: Allowable friction coefficient by tribo-fatigue
  ru: Допускаемый коэффициент трения по трибофатике
  uk: Допустимий коефіцієнт тертя за трибофатикою
- en: The largest friction coefficient that the bearing allows at the present pressure is
  ru: Наибольший коэффициент трения, допускаемый для подшипника при принятом давлении
  uk: Найбільший коефіцієнт тертя, допустимий для підшипника за прийнятого тиску
- en: With no contact pressure any friction coefficient is admissible.
  ru: При отсутствии контактного давления допустим любой коэффициент трения.
  uk: За відсутності контактного тиску допустимий будь-який коефіцієнт тертя.
- en: Frictional stress that the shaft allows
  ru: Фрикционное напряжение, допускаемое для вала
  uk: Фрикційне напруження, допустиме для вала
- en: The shaft limits friction too. By the formula for $σ_{-1τ}$, it keeps its margin at the present bending stress up to the frictional stress
  ru: Вал также ограничивает трение. Наибольшее фрикционное напряжение, при котором он, по формуле для $σ_{-1τ}$, сохраняет запас при принятом напряжении изгиба
  uk: Вал також обмежує тертя. Найбільше фрикційне напруження, за якого він, за формулою для $σ_{-1τ}$, зберігає запас за прийнятого напруження згину
- en: The bending stress is too high for the shaft even without friction.
  ru: Напряжение изгиба слишком велико для вала даже при отсутствии трения.
  uk: Напруження згину завелике для вала навіть за відсутності тертя.
- en: Ratio of the tribo-fatigue diameter to the traditional
  ru: Отношение диаметра по трибофатике к традиционному
  uk: Відношення діаметра за трибофатикою до традиційного
- en: Under the same moment, the tribo-fatigue diameter stands to the traditional one as
  ru: Отношение диаметра по трибофатике к традиционному при одинаковом моменте
  uk: Відношення діаметра за трибофатикою до традиційного за однакового моменту
- en: Strength of the shaft with friction
  ru: Прочность вала с учётом трения
  uk: Міцність вала з урахуванням тертя
- en: a shaft diameter of at least {required_diameter_tribofatigue}
  ru: диаметр вала не менее {required_diameter_tribofatigue}
  uk: діаметр вала не менше ніж {required_diameter_tribofatigue}
- en: a frictional stress of at most {allowable_frictional_stress_shaft}, by the formula for $σ_{-1τ}$
  ru: фрикционное напряжение не более {allowable_frictional_stress_shaft}, по формуле для $σ_{-1τ}$
  uk: фрикційне напруження не більше ніж {allowable_frictional_stress_shaft}, за формулою для $σ_{-1τ}$
- en: loads low enough to reduce both $σ$ and $τ_w$ as needed
  ru: снижение нагрузок, достаточно уменьшающее и $σ$, и $τ_w$
  uk: зниження навантажень, що достатньо зменшує і $σ$, і $τ_w$
- en: Wear resistance of the bearing with bending
  ru: Износостойкость подшипника с учётом изгиба
  uk: Зносостійкість підшипника з урахуванням згину
- en: a longer bearing, with a contact area of at least {required_area_tribofatigue}
  ru: более длинный подшипник с площадью контакта не менее {required_area_tribofatigue}
  uk: довший підшипник із площею контакту не менше ніж {required_area_tribofatigue}
- en: a friction coefficient of at most {allowable_friction_coefficient_tribofatigue}
  ru: коэффициент трения не более {allowable_friction_coefficient_tribofatigue}
  uk: коефіцієнт тертя не більше ніж {allowable_friction_coefficient_tribofatigue}
- en: a sufficiently thick shaft, which lowers both $σ$ and $τ_w$
  ru: достаточное увеличение диаметра вала, снижающее и $σ$, и $τ_w$
  uk: достатнє збільшення діаметра вала, що знижує і $σ$, і $τ_w$
- en: "The chosen $n_{στ}$ = {tribofatigue_safety_factor} is below the usual values: 1.2–1.3 for medium and 1.3–1.5 for raised reliability."
  ru: "Принятый $n_{στ}$ = {tribofatigue_safety_factor} ниже обычных значений: 1,2–1,3 при средних и 1,3–1,5 при повышенных требованиях к надёжности."
  uk: "Прийнятий $n_{στ}$ = {tribofatigue_safety_factor} нижчий за звичайні значення: 1,2–1,3 за середніх і 1,3–1,5 за підвищених вимог до надійності."
- en: table 1
  ru: табл. 1
  uk: табл. 1
- en: "The chosen $n_{στ}$ = {tribofatigue_safety_factor} is among the usual values: 1.2–1.3 for medium and 1.3–1.5 for raised reliability."
  ru: "Принятый $n_{στ}$ = {tribofatigue_safety_factor} лежит в пределах обычных значений: 1,2–1,3 при средних и 1,3–1,5 при повышенных требованиях к надёжности."
  uk: "Прийнятий $n_{στ}$ = {tribofatigue_safety_factor} лежить у межах звичайних значень: 1,2–1,3 за середніх і 1,3–1,5 за підвищених вимог до надійності."
- en: "The chosen $n_{στ}$ = {tribofatigue_safety_factor} is above the usual values: 1.2–1.3 for medium and 1.3–1.5 for raised reliability."
  ru: "Принятый $n_{στ}$ = {tribofatigue_safety_factor} выше обычных значений: 1,2–1,3 при средних и 1,3–1,5 при повышенных требованиях к надёжности."
  uk: "Прийнятий $n_{στ}$ = {tribofatigue_safety_factor} вищий за звичайні значення: 1,2–1,3 за середніх і 1,3–1,5 за підвищених вимог до надійності."
- en: The bearing’s $n_{τσ}$ = {bearing_safety_factor} is outside 1.2–1.5, the values of $n_{στ}$ that serve for it as a first approximation.
  ru: Принятый для подшипника $n_{τσ}$ = {bearing_safety_factor} лежит вне интервала 1,2–1,5 значений $n_{στ}$, которые принимают для него в первом приближении.
  uk: Прийнятий для підшипника $n_{τσ}$ = {bearing_safety_factor} лежить поза інтервалом 1,2–1,5 значень $n_{στ}$, які приймають для нього в першому наближенні.
- en: "The direct effect: required diameter and allowable stress against the traditional ones, at equal safety factors"
  ru: "Прямой эффект: требуемый диаметр и допускаемое напряжение в сравнении с традиционными при равных коэффициентах запаса"
  uk: "Прямий ефект: потрібний діаметр і допустиме напруження порівняно з традиційними за рівних коефіцієнтів запасу"
- en: $τ_w^2/τ_f^2$
  ru: $τ_w^2/τ_f^2$
  uk: $τ_w^2/τ_f^2$
- en: $d_{TF}/d_F$
  ru: $d_{TF}/d_F$
  uk: $d_{TF}/d_F$
- en: $[σ]_{TF}/[σ]$
  ru: $[σ]_{TF}/[σ]$
  uk: $[σ]_{TF}/[σ]$
- en: "The back effect: required contact area and allowable friction coefficient against those of the bearing under friction alone, at equal safety factors"
  ru: "Обратный эффект: требуемая площадь контакта и допускаемый коэффициент трения в сравнении с найденными для подшипника при одном трении и равных коэффициентах запаса"
  uk: "Зворотний ефект: потрібна площа контакту й допустимий коефіцієнт тертя порівняно зі знайденими для підшипника за самого тертя та рівних коефіцієнтів запасу"
- en: $σ^2/σ_{-1}^2$
  ru: $σ^2/σ_{-1}^2$
  uk: $σ^2/σ_{-1}^2$
- en: $A_{TF}/A_T$
  ru: $A_{TF}/A_T$
  uk: $A_{TF}/A_T$
- en: $f_{TF}/[f]$
  ru: $f_{TF}/[f]$
  uk: $f_{TF}/[f]$
- en: The calculated limit curve of the system, and the region in which both checks hold
  ru: Расчётная предельная кривая силовой системы и область, в которой выполнены оба условия
  uk: Розрахункова гранична крива силової системи й область, у якій виконано обидві умови
- en: $σ/σ_{-1}$
  ru: $σ/σ_{-1}$
  uk: $σ/σ_{-1}$
- en: $τ_w/τ_f$
  ru: $τ_w/τ_f$
  uk: $τ_w/τ_f$
- en: Limit curve
  ru: Предельная кривая
  uk: Гранична крива
- en: Allowed region
  ru: Допустимая область
  uk: Допустима область
- en: "Each damage changes the limit of the other. With friction the endurance limit is {endurance_limit_with_friction} in place of {endurance_limit}, and with bending the frictional limit is {frictional_limit_with_bending} in place of {frictional_limit}. It has safety factors of its own, {tribofatigue_safety_factor} for the shaft and {bearing_safety_factor} for the bearing."
  ru: "Каждое повреждение меняет предел другого. При трении предел выносливости равен {endurance_limit_with_friction} вместо {endurance_limit}, а при изгибе предел фрикционной усталости равен {frictional_limit_with_bending} вместо {frictional_limit}. Коэффициенты запаса здесь свои: {tribofatigue_safety_factor} для вала и {bearing_safety_factor} для подшипника."
  uk: "Кожне пошкодження змінює границю іншого. За тертя границя витривалості дорівнює {endurance_limit_with_friction} замість {endurance_limit}, а за згину границя фрикційної втоми дорівнює {frictional_limit_with_bending} замість {frictional_limit}. Коефіцієнти запасу тут свої: {tribofatigue_safety_factor} для вала і {bearing_safety_factor} для підшипника."
