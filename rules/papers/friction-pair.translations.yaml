# Translations of friction-pair.yaml, matched by the English text. They are model-written.
- en: Wear resistance of the friction pair
  ru: Износостойкость пары трения
  uk: Зносостійкість пари тертя
- en: The check of a sliding pair by frictional fatigue, for the body and the counterbody, without bending.
  ru: Проверка пары скольжения по фрикционной усталости тела и контртела, без учёта изгиба.
  uk: Перевірка пари ковзання за фрикційною втомою тіла й контртіла, без урахування згину.
- en: Use it where the surfaces rub, dry or in mixed friction. It does not tell whether an oil film parts them.
  ru: Метод подходит для сухого или смешанного трения. Он не показывает, разделены ли поверхности масляным слоем.
  uk: Метод придатний для сухого або змішаного тертя. Він не показує, чи розділені поверхні масляним шаром.
- en: The pressure is spread evenly over the projected area of the bearing, and the friction coefficient is constant.
  ru: Давление равномерно распределено по площади проекции подшипника, коэффициент трения постоянен.
  uk: Тиск рівномірно розподілений по площі проєкції підшипника, коефіцієнт тертя сталий.
- en: The surfaces wear by frictional fatigue. Heating, seizure and abrasion are not checked.
  ru: Поверхности изнашиваются вследствие фрикционной усталости. Нагрев, заедание и абразивный износ не проверяются.
  uk: Поверхні зношуються внаслідок фрикційної втоми. Нагрівання, заїдання й абразивний знос не перевіряються.
- en: friction alone; no bending
  ru: только трение; без изгиба
  uk: лише тертя; без згину
- en: Frictional fatigue limit of the counterbody
  ru: Предел фрикционной выносливости контртела
  uk: Межа фрикційної витривалості контртіла
- en: Without it the counterbody is not assessed.
  ru: Если не задан, контртело не проверяется.
  uk: Якщо не задано, контртіло не перевіряється.
- en: Safety factor against wear
  ru: Коэффициент запаса по износостойкости
  uk: Коефіцієнт запасу за зносостійкістю
- en: The required margin against frictional fatigue.
  ru: Требуемый запас по фрикционной усталости.
  uk: Потрібний запас за фрикційною втомою.
- en: Allowable frictional stress
  ru: Допускаемое фрикционное напряжение
  uk: Допустиме фрикційне напруження
- en: The allowable frictional stress is the limit over the safety factor
  ru: Допускаемое фрикционное напряжение равно пределу, делённому на коэффициент запаса
  uk: Допустиме фрикційне напруження дорівнює межі, поділеній на коефіцієнт запасу
- en: Allowable frictional stress of the counterbody
  ru: Допускаемое фрикционное напряжение контртела
  uk: Допустиме фрикційне напруження контртіла
- en: For the counterbody the allowable frictional stress is
  ru: Допускаемое фрикционное напряжение для контртела
  uk: Допустиме фрикційне напруження для контртіла
- en: Required contact area by friction
  ru: Требуемая площадь контакта по трению
  uk: Потрібна площа контакту за тертям
- en: The weaker of the two bodies sets the least contact area
  ru: Наименьшую площадь контакта определяет более слабое из двух тел
  uk: Найменшу площу контакту визначає слабше з двох тіл
- en: the friction force $F_S$
  ru: сила трения $F_S$
  uk: сила тертя $F_S$
- en: To carry the friction force, the contact needs an area of at least
  ru: Наименьшая площадь, при которой контакт выдерживает силу трения
  uk: Найменша площа, за якої контакт витримує силу тертя
- en: Required frictional fatigue limit
  ru: Требуемый предел фрикционной выносливости
  uk: Потрібна межа фрикційної витривалості
- en: At the present area each material needs a frictional fatigue limit of at least
  ru: Наименьший предел фрикционной выносливости каждого из материалов при принятой площади
  uk: Найменша межа фрикційної витривалості кожного з матеріалів за прийнятої площі
- en: Allowable friction coefficient
  ru: Допускаемый коэффициент трения
  uk: Допустимий коефіцієнт тертя
- en: The largest friction coefficient that both bodies allow at the present pressure is
  ru: Наибольший коэффициент трения, допускаемый для обоих тел при принятом давлении
  uk: Найбільший коефіцієнт тертя, допустимий для обох тіл за прийнятого тиску
- en: With no contact pressure any friction coefficient is admissible.
  ru: При отсутствии контактного давления допустим любой коэффициент трения.
  uk: За відсутності контактного тиску допустимий будь-який коефіцієнт тертя.
- en: The largest friction coefficient that the present pressure allows is
  ru: Наибольший коэффициент трения, допускаемый при принятом давлении
  uk: Найбільший коефіцієнт тертя, допустимий за прийнятого тиску
- en: Wear resistance of the body
  ru: Износостойкость тела
  uk: Зносостійкість тіла
- en: a contact area of at least {required_area_friction}
  ru: площадь контакта не менее {required_area_friction}
  uk: площа контакту не менше ніж {required_area_friction}
- en: a material with a frictional fatigue limit of at least {required_frictional_limit}
  ru: материал с пределом фрикционной выносливости не менее {required_frictional_limit}
  uk: матеріал із межею фрикційної витривалості не менше ніж {required_frictional_limit}
- en: a friction coefficient of at most {allowable_friction_coefficient}
  ru: коэффициент трения не более {allowable_friction_coefficient}
  uk: коефіцієнт тертя не більше ніж {allowable_friction_coefficient}
- en: Wear resistance of the counterbody
  ru: Износостойкость контртела
  uk: Зносостійкість контртіла
- en: a counterbody with a frictional fatigue limit of at least {required_frictional_limit}
  ru: контртело с пределом фрикционной выносливости не менее {required_frictional_limit}
  uk: контртіло з межею фрикційної витривалості не менше ніж {required_frictional_limit}
- en: Formula (2) is printed as $τ_w$ ≥ $[τ]$. The condition is $τ_w$ ≤ $[τ]$, as formula (2а) has it.
  ru: Формула (2) напечатана как $τ_w$ ≥ $[τ]$. Верное условие — $τ_w$ ≤ $[τ]$, как в формуле (2а).
  uk: Формулу (2) надруковано як $τ_w$ ≥ $[τ]$. Правильна умова — $τ_w$ ≤ $[τ]$, як у формулі (2а).
- en: Required contact area
  ru: Требуемая площадь контакта
  uk: Потрібна площа контакту
- en: "The traditional check of the bearing. It sets the frictional stress against its limit, {frictional_limit}, as if the shaft were not bent."
  ru: "Традиционная проверка подшипника: фрикционное напряжение сравнивается с его пределом {frictional_limit} так, как если бы вал не изгибался."
  uk: "Традиційна перевірка підшипника: фрикційне напруження порівнюють із його границею {frictional_limit} так, ніби вал не згинається."
