# Translations of fatigue.yaml, matched by the English text. They are model-written.
- en: Fatigue of the shaft
  ru: Механическая усталость вала
  uk: Механічна втома вала
- en: The traditional check of a shaft in reversed bending, taken alone and without friction.
  ru: Традиционная проверка вала при симметричном изгибе как отдельной детали, без учёта трения.
  uk: Традиційна перевірка вала за симетричного згину як окремої деталі, без урахування тертя.
- en: Use it for a smooth axle, or as the baseline of a comparison. Do not use it alone at a notch or under a torque.
  ru: Метод подходит для гладкой оси или как база сравнения. При концентраторе или крутящем моменте одного его недостаточно.
  uk: Метод придатний для гладкої осі або як база порівняння. За концентратора чи крутного моменту самого його недостатньо.
- en: The shaft is round, solid or hollow, and the bending cycle is fully reversed.
  ru: Вал круглый, сплошной или полый, цикл изгиба симметричный.
  uk: Вал круглий, суцільний або порожнистий, цикл згину симетричний.
- en: Torsion, notches and size count only as far as the endurance limit $σ_{-1}$ already allows for them.
  ru: Кручение, концентрация напряжений и масштабный фактор учтены лишь в той мере, в какой они входят в предел выносливости $σ_{-1}$.
  uk: Кручення, концентрацію напружень і масштабний фактор ураховано лише тією мірою, якою вони входять до межі витривалості $σ_{-1}$.
- en: bending alone; no notch, size or torsion
  ru: только изгиб; без концентратора, размера и кручения
  uk: лише згин; без концентратора, розміру та кручення
- en: Allowable stress by fatigue
  ru: Допускаемое напряжение по усталости
  uk: Допустиме напруження за втомою
- en: The allowable stress is the endurance limit over the safety factor
  ru: Допускаемое напряжение равно пределу выносливости, делённому на коэффициент запаса
  uk: Допустиме напруження дорівнює межі витривалості, поділеній на коефіцієнт запасу
- en: Required section modulus
  ru: Требуемый момент сопротивления
  uk: Потрібний момент опору
- en: To carry the moment, the section needs a modulus of at least
  ru: Наименьший момент сопротивления, при котором сечение выдерживает нагрузку
  uk: Найменший момент опору, за якого переріз витримує навантаження
- en: Required diameter by fatigue
  ru: Требуемый диаметр по усталости
  uk: Потрібний діаметр за втомою
- en: The least diameter that gives this modulus is
  ru: Наименьший диаметр, обеспечивающий этот момент сопротивления
  uk: Найменший діаметр, що забезпечує цей момент опору
- en: the bending moment $M$
  ru: изгибающий момент $M$
  uk: згинальний момент $M$
- en: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
  ru: При том же относительном диаметре отверстия полому валу нужен диаметр не менее
  uk: За того самого відносного діаметра отвору порожнистому валу потрібен діаметр не менше
- en: Required endurance limit
  ru: Требуемый предел выносливости
  uk: Потрібна межа витривалості
- en: At the present diameter the material needs an endurance limit of at least
  ru: Наименьший предел выносливости материала при принятом диаметре
  uk: Найменша межа витривалості матеріалу за прийнятого діаметра
- en: Allowable bending moment in plain fatigue
  ru: Допускаемый изгибающий момент гладкого вала
  uk: Допустимий згинальний момент гладкого вала
- en: The largest moment that the present section may carry is
  ru: Наибольший момент, допускаемый для принятого сечения
  uk: Найбільший момент, допустимий для прийнятого перерізу
- en: Fatigue strength of the shaft
  ru: Усталостная прочность вала
  uk: Втомна міцність вала
- en: a shaft diameter of at least {required_diameter_fatigue}
  ru: диаметр вала не менее {required_diameter_fatigue}
  uk: діаметр вала не менше ніж {required_diameter_fatigue}
- en: a material with an endurance limit of at least {required_endurance_limit_fatigue}
  ru: материал с пределом выносливости не менее {required_endurance_limit_fatigue}
  uk: матеріал із межею витривалості не менше ніж {required_endurance_limit_fatigue}
- en: a bending moment of at most {allowable_moment}
  ru: изгибающий момент не более {allowable_moment}
  uk: згинальний момент не більше ніж {allowable_moment}
- en: "The chosen $n$ = {safety_factor} is below the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
  ru: "Принятый $n$ = {safety_factor} ниже обычных значений для усталости: 1,4–1,6 при средних и 1,5–1,8 при повышенных требованиях к надёжности."
  uk: "Прийнятий $n$ = {safety_factor} нижчий за звичайні значення для втоми: 1,4–1,6 за середніх і 1,5–1,8 за підвищених вимог до надійності."
- en: table 1
  ru: табл. 1
  uk: табл. 1
- en: "The chosen $n$ = {safety_factor} is among the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
  ru: "Принятый $n$ = {safety_factor} лежит в пределах обычных значений для усталости: 1,4–1,6 при средних и 1,5–1,8 при повышенных требованиях к надёжности."
  uk: "Прийнятий $n$ = {safety_factor} лежить у межах звичайних значень для втоми: 1,4–1,6 за середніх і 1,5–1,8 за підвищених вимог до надійності."
- en: "The chosen $n$ = {safety_factor} is above the usual values for fatigue: 1.4–1.6 for medium and 1.5–1.8 for raised reliability."
  ru: "Принятый $n$ = {safety_factor} выше обычных значений для усталости: 1,4–1,6 при средних и 1,5–1,8 при повышенных требованиях к надёжности."
  uk: "Прийнятий $n$ = {safety_factor} вищий за звичайні значення для втоми: 1,4–1,6 за середніх і 1,5–1,8 за підвищених вимог до надійності."
- en: A shaft in bending, and the stress over its section
  ru: Вал при изгибе и эпюра напряжений в его сечении
  uk: Вал при згині та епюра напружень у його перерізі
- en: Required shaft diameter
  ru: Требуемый диаметр вала
  uk: Потрібний діаметр вала
- en: Mass ratio
  ru: Отношение масс
  uk: Відношення мас
- en: Allowable bending stress
  ru: Допускаемое напряжение изгиба
  uk: Допустиме напруження згину
- en: "The traditional check of the shaft. It sets the bending stress against the endurance limit, {endurance_limit}, as if nothing rubbed there."
  ru: "Традиционная проверка вала: напряжение изгиба сравнивается с пределом выносливости {endurance_limit} так, как если бы трения не было."
  uk: "Традиційна перевірка вала: напруження згину порівнюють із границею витривалості {endurance_limit} так, ніби тертя немає."
