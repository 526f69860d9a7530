# Translations of rolling.yaml, matched by the English text. They are model-written.
- en: Contact fatigue of a shaft and roller
  ru: Контактно-механическая усталость вала с роликом
  uk: Контактно-механічна втома вала з роликом
- en: The rolling contact of a bent shaft with a cylindrical roller. Bending changes the contact endurance limit (the back effect).
  ru: Контакт качения изгибаемого вала с цилиндрическим роликом. Изгиб изменяет предел контактной выносливости (обратный эффект).
  uk: Контакт кочення вала, що згинається, із циліндричним роликом. Згин змінює межу контактної витривалості (зворотний ефект).
- en: Use it for a roller or a wheel that runs on the shaft itself, solid or thick-walled. It is not for rolling bearings or gear teeth.
  ru: Метод подходит для ролика или колеса, катящегося по самому валу, сплошному или толстостенному. Для подшипников качения и зубьев он не предназначен.
  uk: Метод придатний для ролика чи колеса, що котиться по самому валу, суцільному або товстостінному. Для підшипників кочення і зубців він не призначений.
- en: The cylinders are elastic, convex and parallel, and the contact strip is narrow beside their radii. Sliding and the pressure peaks at the roller’s edges are left out.
  ru: Цилиндры упругие, выпуклые, с параллельными осями; полоска контакта узка по сравнению с их радиусами. Проскальзывание и кромочные пики давления не учитываются.
  uk: Циліндри пружні, опуклі, з паралельними осями; смужка контакту вузька порівняно з їхніми радіусами. Проковзування й піки тиску на кромках не враховуються.
- en: Only the contact is checked, not the strength of the shaft in bending.
  ru: Проверяется только контакт, но не прочность вала при изгибе.
  uk: Перевіряється лише контакт, а не міцність вала при згині.
- en: rolling contact and bending; no sliding
  ru: качение и изгиб; без проскальзывания
  uk: кочення та згин; без проковзування
- en: Roller radius
  ru: Радиус ролика
  uk: Радіус ролика
- en: The radius, not the diameter.
  ru: Радиус, а не диаметр.
  uk: Радіус, а не діаметр.
- en: Length of the line of contact
  ru: Длина линии контакта
  uk: Довжина лінії контакту
- en: The roller’s working length, without its chamfers.
  ru: Рабочая длина ролика, без фасок.
  uk: Робоча довжина ролика, без фасок.
- en: Shaft’s Poisson ratio
  ru: Коэффициент Пуассона вала
  uk: Коефіцієнт Пуассона вала
- en: About 0.3 for steel.
  ru: Для стали около 0,3.
  uk: Для сталі близько 0,3.
- en: Elastic modulus of the roller
  ru: Модуль упругости ролика
  uk: Модуль пружності ролика
- en: Young’s modulus of its material.
  ru: Модуль Юнга его материала.
  uk: Модуль Юнга його матеріалу.
- en: Roller’s Poisson ratio
  ru: Коэффициент Пуассона ролика
  uk: Коефіцієнт Пуассона ролика
- en: Contact endurance limit
  ru: Предел контактной выносливости
  uk: Межа контактної витривалості
- en: The peak pressure that the pair endures in rolling, without bending.
  ru: Наибольшее давление, которое пара выдерживает при качении без изгиба.
  uk: Найбільший тиск, який пара витримує за кочення без згину.
- en: Damage interaction parameter in rolling
  ru: Параметр взаимодействия повреждений при качении
  uk: Параметр взаємодії ушкоджень за кочення
- en: Of bending and rolling, from tests. Above 1 for softening, below 1 for hardening.
  ru: При изгибе и качении, по испытаниям. Больше 1 при разупрочнении, меньше 1 при упрочнении.
  uk: За згину й кочення, з випробувань. Більше 1 у разі знеміцнення, менше 1 у разі зміцнення.
- en: Safety factor of the rolling contact
  ru: Коэффициент запаса по контактному давлению
  uk: Коефіцієнт запасу за контактним тиском
- en: The required margin on the peak pressure, not on the force.
  ru: Требуемый запас по наибольшему давлению, а не по силе.
  uk: Потрібний запас за найбільшим тиском, а не за силою.
- en: Reduced radius of curvature
  ru: Приведённый радиус кривизны
  uk: Зведений радіус кривини
- en: The curvatures of the shaft and the roller add up, so the reduced radius is
  ru: Кривизны вала и ролика складываются, поэтому приведённый радиус
  uk: Кривини вала й ролика додаються, тому зведений радіус
- en: Reduced elastic modulus
  ru: Приведённый модуль упругости
  uk: Зведений модуль пружності
- en: The reduced elastic modulus of the two materials is
  ru: Приведённый модуль упругости двух материалов
  uk: Зведений модуль пружності двох матеріалів
- en: Half-width of the contact strip
  ru: Полуширина полоски контакта
  uk: Півширина смужки контакту
- en: The force flattens the line of contact into a strip of half-width
  ru: Полуширина полоски, в которую сила сминает линию контакта
  uk: Півширина смужки, у яку сила зминає лінію контакту
- en: Peak contact pressure
  ru: Наибольшее контактное давление
  uk: Найбільший контактний тиск
- en: The pressure in the middle of the strip is
  ru: Давление в середине полоски контакта
  uk: Тиск у середині смужки контакту
- en: Without a normal force there is no pressure
  ru: При отсутствии нормальной нагрузки давления нет
  uk: За відсутності нормального навантаження тиску немає
- en: Contact endurance limit with bending
  ru: Предел контактной выносливости с учётом изгиба
  uk: Межа контактної витривалості з урахуванням згину
- en: Only if measured in wear-fatigue tests; otherwise it is calculated.
  ru: Только если измерен при износоусталостных испытаниях; иначе вычисляется.
  uk: Лише якщо виміряно у зносовтомних випробуваннях; інакше обчислюється.
- en: By the back effect, the contact endurance limit under bending is
  ru: Предел контактной выносливости с учётом изгиба (обратный эффект)
  uk: Межа контактної витривалості з урахуванням згину (зворотний ефект)
- en: Bending alone exhausts the contact endurance limit, so that no contact pressure is admissible.
  ru: Один лишь изгиб исчерпывает предел контактной выносливости, поэтому никакое контактное давление не допустимо.
  uk: Сам лише згин вичерпує межу контактної витривалості, тому жоден контактний тиск не є допустимим.
- en: Allowable peak pressure
  ru: Допускаемое контактное давление
  uk: Допустимий контактний тиск
- en: With the safety factor, the allowable peak pressure is
  ru: Допускаемое контактное давление с учётом коэффициента запаса
  uk: Допустимий контактний тиск з урахуванням коефіцієнта запасу
- en: Required area of half the contact strip
  ru: Требуемая площадь половины полоски контакта
  uk: Потрібна площа половини смужки контакту
- en: The area $b$·$l_c$, which is half of the contact strip, must be at least
  ru: Наименьшая площадь $b$·$l_c$, равная половине полоски контакта
  uk: Найменша площа $b$·$l_c$, що дорівнює половині смужки контакту
- en: the normal force $F_N$ and the bending stress $σ$
  ru: нормальная нагрузка $F_N$ и напряжение изгиба $σ$
  uk: нормальне навантаження $F_N$ і напруження згину $σ$
- en: Allowable sum of the curvatures
  ru: Допускаемая сумма кривизн
  uk: Допустима сума кривин
- en: The pressure stays allowable while the curvatures of the shaft and the roller add up to at most
  ru: Наибольшая сумма кривизн вала и ролика, при которой давление не превышает допускаемого
  uk: Найбільша сума кривин вала й ролика, за якої тиск не перевищує допустимого
- en: Without a normal force any curvature is admissible.
  ru: При отсутствии нормальной нагрузки допустима любая кривизна.
  uk: За відсутності нормального навантаження допустима будь-яка кривина.
- en: Required roller radius
  ru: Требуемый радиус ролика
  uk: Потрібний радіус ролика
- en: What the shaft leaves of this curvature gives the least radius of the roller
  ru: Наименьший радиус ролика определяется кривизной, остающейся за вычетом кривизны вала
  uk: Найменший радіус ролика визначається кривиною, що лишається після віднімання кривини вала
- en: Without a normal force a roller of any radius will do
  ru: При отсутствии нормальной нагрузки подходит ролик любого радиуса
  uk: За відсутності нормального навантаження придатний ролик будь-якого радіуса
- en: "No roller is large enough: even against a flat the pressure would be too high."
  ru: "Ролика достаточного радиуса не существует: даже при контакте с плоскостью давление было бы слишком велико."
  uk: "Ролика достатнього радіуса не існує: навіть у контакті з площиною тиск був би завеликим."
- en: the loads, the shaft diameter $d$ and the length $l_c$
  ru: нагрузки, диаметр вала $d$ и длина $l_c$
  uk: навантаження, діаметр вала $d$ і довжина $l_c$
- en: Required length of the line of contact
  ru: Требуемая длина линии контакта
  uk: Потрібна довжина лінії контакту
- en: With the present roller, the line of contact needs a length of at least
  ru: Наименьшая длина линии контакта при принятом ролике
  uk: Найменша довжина лінії контакту за прийнятого ролика
- en: the loads and both radii
  ru: нагрузки и оба радиуса
  uk: навантаження й обидва радіуси
- en: Contact strength with bending
  ru: Контактная прочность с учётом изгиба
  uk: Контактна міцність з урахуванням згину
- en: a roller radius of at least {required_roller_radius}
  ru: радиус ролика не менее {required_roller_radius}
  uk: радіус ролика не менше ніж {required_roller_radius}
- en: a line of contact at least {required_contact_length} long
  ru: длина линии контакта не менее {required_contact_length}
  uk: довжина лінії контакту не менше ніж {required_contact_length}
- en: loads low enough to reduce both $σ$ and $p_0$ as needed
  ru: снижение нагрузок, достаточно уменьшающее и $σ$, и $p_0$
  uk: зниження навантажень, що достатньо зменшує і $σ$, і $p_0$
- en: A shaft against a cylindrical roller
  ru: Вал в контакте с цилиндрическим роликом
  uk: Вал у контакті з циліндричним роликом
