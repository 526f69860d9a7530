# Translations of risk.yaml, matched by the English text. They are model-written.
- en: Design to an acceptable risk
  ru: Проектирование по приемлемому риску
  uk: Проєктування за прийнятним ризиком
- en: Sizes a shaft and its sliding bearing so that the risk, the probability of failure over that of survival, stays within an allowable value.
  ru: Определение размеров вала и подшипника скольжения, при которых риск — отношение вероятности отказа к вероятности безотказной работы — не превышает нормативного значения.
  uk: Визначення розмірів вала й підшипника ковзання, за яких ризик — відношення ймовірності відмови до ймовірності безвідмовної роботи — не перевищує нормативного значення.
- en: Use it to compare designs of a smooth journal and its bearing. Do not take its probability for a forecast of failures.
  ru: Метод подходит для сравнения вариантов гладкой цапфы и её подшипника. Его вероятность нельзя считать прогнозом отказов.
  uk: Метод придатний для порівняння варіантів гладкої цапфи та її підшипника. Його ймовірність не можна вважати прогнозом відмов.
- en: Damage is the sum of the squared stresses, each over its destruction limit, times the interaction parameter.
  ru: Повреждение равно сумме квадратов напряжений, отнесённых к своим пределам деструкции, умноженной на параметр взаимодействия.
  uk: Ушкодження дорівнює сумі квадратів напружень, віднесених до своїх меж деструкції, помноженій на параметр взаємодії.
- en: Risk is taken as proportional to damage. The probability of failure that follows rests on this assumption, not on statistics of failures.
  ru: Риск принят пропорциональным повреждению. Получаемая вероятность отказа опирается на это допущение, а не на статистику отказов.
  uk: Ризик прийнято пропорційним ушкодженню. Отримана ймовірність відмови спирається на це припущення, а не на статистику відмов.
- en: bending and friction; no notch, size or torsion
  ru: изгиб и трение; без концентратора, размера и кручения
  uk: згин і тертя; без концентратора, розміру та кручення
- en: The radicands of formulas (9), (10), (11) and (13) are garbled in the copy used. They are solved here from formula (6), and agree with (7), (14), (16) and (18).
  ru: В использованном экземпляре подкоренные выражения формул (9), (10), (11) и (13) искажены. Здесь они получены из формулы (6) и согласуются с (7), (14), (16) и (18).
  uk: У використаному примірнику підкореневі вирази формул (9), (10), (11) і (13) спотворено. Тут їх отримано з формули (6), і вони узгоджуються з (7), (14), (16) і (18).
- en: Allowable risk
  ru: Нормативное значение риска
  uk: Нормативне значення ризику
- en: The probability of failure over that of survival, up to the critical value 1. Or give the allowable probability of failure.
  ru: Отношение вероятности отказа к вероятности безотказной работы, не выше критического значения 1. Либо задайте допускаемую вероятность отказа.
  uk: Відношення ймовірності відмови до ймовірності безвідмовної роботи, не вище за критичне значення 1. Або задайте допустиму ймовірність відмови.
- en: The allowable probability of failure corresponds to the risk
  ru: Риск, отвечающий допускаемой вероятности отказа
  uk: Ризик, що відповідає допустимій ймовірності відмови
- en: A probability of failure above 0.5 lies beyond the critical risk of 1, where no risk is acceptable.
  ru: Вероятность отказа выше 0,5 лежит за критическим риском, равным 1; такой риск неприемлем.
  uk: Ймовірність відмови понад 0,5 лежить за критичним ризиком, що дорівнює 1; такий ризик неприйнятний.
- en: Risk coefficient
  ru: Коэффициент риска
  uk: Коефіцієнт ризику
- en: The ratio of risk to damage; 1 unless tests show otherwise.
  ru: Отношение риска к повреждению; равно 1, если нет опытных данных.
  uk: Відношення ризику до ушкодження; дорівнює 1, якщо немає дослідних даних.
- en: Destruction limit
  ru: Предел деструкции
  uk: Межа деструкції
- en: The normal stress at which the shaft’s material is sure to fail. Or give the bond energy and its coefficient.
  ru: Нормальное напряжение, при котором материал вала безусловно разрушается. Либо задайте энергию разрыва связи и её коэффициент.
  uk: Нормальне напруження, за якого матеріал вала безумовно руйнується. Або задайте енергію розриву зв’язку та її коефіцієнт.
- en: With the bond energy taken per unit volume, the destruction limit is
  ru: Предел деструкции по энергии разрыва связи, отнесённой к единице объёма
  uk: Межа деструкції за енергією розриву зв’язку, віднесеною до одиниці об’єму
- en: Frictional destruction limit
  ru: Фрикционный предел деструкции
  uk: Фрикційна межа деструкції
- en: The same for the frictional stress. If empty, it follows from the bond energy, or else is half of the destruction limit.
  ru: То же для фрикционного напряжения. Если не задан, определяется по энергии разрыва связи, иначе равен половине предела деструкции.
  uk: Те саме для фрикційного напруження. Якщо не задано, визначається за енергією розриву зв’язку, інакше дорівнює половині межі деструкції.
- en: With the bond energy taken per unit volume, the frictional destruction limit is
  ru: Фрикционный предел деструкции по энергии разрыва связи, отнесённой к единице объёма
  uk: Фрикційна межа деструкції за енергією розриву зв’язку, віднесеною до одиниці об’єму
- en: The estimate $a_τ/a_σ$ ≈ 4 gives the frictional destruction limit
  ru: Фрикционный предел деструкции при оценке $a_τ/a_σ$ ≈ 4
  uk: Фрикційна межа деструкції за оцінкою $a_τ/a_σ$ ≈ 4
- en: Interatomic bond energy per volume
  ru: Энергия разрыва межатомной связи в единице объёма
  uk: Енергія розриву міжатомного зв’язку в одиниці об’єму
- en: Per unit volume of the material; 1 MJ/m³ is 1 MPa.
  ru: На единицу объёма материала; 1 МДж/м³ равен 1 МПа.
  uk: На одиницю об’єму матеріалу; 1 МДж/м³ дорівнює 1 МПа.
- en: The bond energy is taken per unit volume. Divide a value per mole by the molar volume.
  ru: Энергия разрыва связи задаётся на единицу объёма. Значение на моль разделите на молярный объём.
  uk: Енергію розриву зв’язку задають на одиницю об’єму. Значення на моль поділіть на молярний об’єм.
- en: Energy coefficient of the normal stress
  ru: Энергетический коэффициент нормального напряжения
  uk: Енергетичний коефіцієнт нормального напруження
- en: Times the squared normal stress, it gives the damaging energy per unit volume.
  ru: В произведении с квадратом нормального напряжения даёт повреждающую энергию в единице объёма.
  uk: У добутку з квадратом нормального напруження дає ушкоджувальну енергію в одиниці об’єму.
- en: Energy coefficient of the frictional stress
  ru: Энергетический коэффициент фрикционного напряжения
  uk: Енергетичний коефіцієнт фрикційного напруження
- en: Times the squared frictional stress, it gives the damaging energy per unit volume.
  ru: В произведении с квадратом фрикционного напряжения даёт повреждающую энергию в единице объёма.
  uk: У добутку з квадратом фрикційного напруження дає ушкоджувальну енергію в одиниці об’єму.
- en: Damage
  ru: Повреждение
  uk: Ушкодження
- en: Bending and friction together do the damage
  ru: Повреждение от совместного действия изгиба и трения
  uk: Ушкодження від спільної дії згину й тертя
- en: Allowable damage
  ru: Допускаемое повреждение
  uk: Допустиме ушкодження
- en: The allowable risk admits a damage of
  ru: Повреждение, допускаемое при нормативном риске
  uk: Ушкодження, допустиме за нормативного ризику
- en: Risk index
  ru: Показатель риска
  uk: Показник ризику
- en: The risk of the design is
  ru: Риск проверяемой конструкции
  uk: Ризик конструкції, що перевіряється
- en: Probability of failure by risk
  ru: Вероятность отказа по риску
  uk: Ймовірність відмови за ризиком
- en: This risk corresponds to the probability of failure
  ru: Вероятность отказа, отвечающая этому риску
  uk: Ймовірність відмови, що відповідає цьому ризику
- en: Allowable stress by risk
  ru: Допускаемое напряжение по риску
  uk: Допустиме напруження за ризиком
- en: At the present frictional stress, the allowable risk is reached at the bending stress
  ru: Напряжение изгиба, при котором достигается нормативный риск при действующем фрикционном напряжении
  uk: Напруження згину, за якого досягається нормативний ризик за наявного фрикційного напруження
- en: Friction alone uses up the allowable risk, so no bending stress is admissible.
  ru: Одно только трение исчерпывает нормативный риск, поэтому допускаемого напряжения изгиба не существует.
  uk: Саме лише тертя вичерпує нормативний ризик, тому допустимого напруження згину не існує.
- en: Required section modulus by risk
  ru: Требуемый момент сопротивления по риску
  uk: Потрібний момент опору за ризиком
- en: To stay within this stress, the section needs a modulus of at least
  ru: Наименьший момент сопротивления, при котором это напряжение не превышено
  uk: Найменший момент опору, за якого це напруження не перевищено
- en: Required diameter by risk
  ru: Требуемый диаметр по риску
  uk: Потрібний діаметр за ризиком
- en: The least diameter for the allowable risk is
  ru: Наименьший диаметр, отвечающий нормативному риску
  uk: Найменший діаметр, що відповідає нормативному ризику
- en: the bending moment $M$ and the frictional stress $τ_w$, although a thinner shaft raises the pressure
  ru: момент $M$ и напряжение $τ_w$, хотя у более тонкого вала давление выше
  uk: згинальний момент $M$ і фрикційне напруження $τ_w$, хоча зі зменшенням діаметра тиск зростає
- en: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
  ru: При том же относительном диаметре отверстия полому валу нужен диаметр не менее
  uk: За того самого відносного діаметра отвору порожнистому валу потрібен діаметр не менше
- en: Safety factor that the risk implies
  ru: Коэффициент запаса, отвечающий риску
  uk: Коефіцієнт запасу, що відповідає ризику
- en: Against the modulus $W_d$ at which the shaft is destroyed, the allowable risk implies the safety factor
  ru: Коэффициент запаса относительно момента сопротивления $W_d$, при котором вал разрушается
  uk: Коефіцієнт запасу відносно моменту опору $W_d$, за якого вал руйнується
- en: Allowable frictional stress by risk
  ru: Допускаемое фрикционное напряжение по риску
  uk: Допустиме фрикційне напруження за ризиком
- en: At the present bending stress, the allowable risk is reached at the frictional stress
  ru: Фрикционное напряжение, при котором достигается нормативный риск при действующем напряжении изгиба
  uk: Фрикційне напруження, за якого досягається нормативний ризик за наявного напруження згину
- en: Bending alone uses up the allowable risk, so no frictional stress is admissible.
  ru: Один только изгиб исчерпывает нормативный риск, поэтому допускаемого фрикционного напряжения не существует.
  uk: Сам лише згин вичерпує нормативний ризик, тому допустимого фрикційного напруження не існує.
- en: Required contact area by risk
  ru: Требуемая площадь контакта по риску
  uk: Потрібна площа контакту за ризиком
- en: The least contact area for the allowable risk is
  ru: Наименьшая площадь контакта, отвечающая нормативному риску
  uk: Найменша площа контакту, що відповідає нормативному ризику
- en: the friction force $F_S$ and the bending stress $σ$
  ru: сила трения $F_S$ и напряжение изгиба $σ$
  uk: сила тертя $F_S$ і напруження згину $σ$
- en: Allowable friction coefficient by risk
  ru: Допускаемый коэффициент трения по риску
  uk: Допустимий коефіцієнт тертя за ризиком
- en: At the present pressure the friction coefficient may be at most
  ru: Наибольший коэффициент трения, допускаемый при действующем давлении
  uk: Найбільший коефіцієнт тертя, допустимий за наявного тиску
- en: Without pressure, any friction coefficient is admissible.
  ru: При отсутствии давления допустим любой коэффициент трения.
  uk: За відсутності тиску допустимий будь-який коефіцієнт тертя.
- en: Relative friction coefficient by risk
  ru: Относительный коэффициент трения по риску
  uk: Відносний коефіцієнт тертя за ризиком
- en: As a share of the coefficient $f_d$ at which friction destroys the surface, this is
  ru: То же в долях коэффициента трения $f_d$, отвечающего пределу деструкции
  uk: Те саме в частках коефіцієнта тертя $f_d$, що відповідає межі деструкції
- en: Bending stress over its destruction limit
  ru: Напряжение изгиба в долях предела деструкции
  uk: Напруження згину в частках межі деструкції
- en: Frictional stress over its destruction limit
  ru: Фрикционное напряжение в долях предела деструкции
  uk: Фрикційне напруження в частках межі деструкції
- en: Acceptable risk
  ru: Приемлемый риск
  uk: Прийнятний ризик
- en: a shaft diameter of at least {required_diameter_risk}
  ru: диаметр вала не менее {required_diameter_risk}
  uk: діаметр вала не менше ніж {required_diameter_risk}
- en: a contact area of at least {required_area_risk}
  ru: площадь контакта не менее {required_area_risk}
  uk: площа контакту не менше ніж {required_area_risk}
- en: a friction coefficient of at most {allowable_friction_coefficient_risk}
  ru: коэффициент трения не более {allowable_friction_coefficient_risk}
  uk: коефіцієнт тертя не більше ніж {allowable_friction_coefficient_risk}
- en: The risk, {risk_index}, is above the critical value 1, at which failure is as likely as survival.
  ru: Риск, равный {risk_index}, выше критического значения 1, при котором отказ и безотказная работа равновероятны.
  uk: Ризик, що дорівнює {risk_index}, вищий за критичне значення 1, за якого відмова й безвідмовна робота рівноймовірні.
- en: The allowable damage, {allowable_damage}, is above 1, so the check would pass a design beyond its limit state. Review the risk coefficient $k_ρ$.
  ru: Допускаемое повреждение, равное {allowable_damage}, больше 1, поэтому проверку пройдёт и конструкция за предельным состоянием. Проверьте коэффициент риска $k_ρ$.
  uk: Допустиме ушкодження, що дорівнює {allowable_damage}, більше за 1, тому перевірку пройде й конструкція за граничним станом. Перевірте коефіцієнт ризику $k_ρ$.
- en: The operative characteristic of risk, on a logarithmic and on a linear scale
  ru: Оперативная характеристика риска в логарифмической и равномерной шкалах
  uk: Оперативна характеристика ризику в логарифмічній і рівномірній шкалах
- en: Risk $ρ$
  ru: Риск $ρ$
  uk: Ризик $ρ$
- en: Probability
  ru: Вероятность
  uk: Ймовірність
- en: Failure $P$
  ru: Отказ $P$
  uk: Відмова $P$
- en: Survival $Q$
  ru: Безотказная работа $Q$
  uk: Безвідмовна робота $Q$
- en: Risk of the design $ρ$
  ru: Текущий риск $ρ$
  uk: Поточний ризик $ρ$
- en: Allowable risk $[ρ]$
  ru: Нормативный риск $[ρ]$
  uk: Нормативний ризик $[ρ]$
- en: Critical risk 1
  ru: Критический риск 1
  uk: Критичний ризик 1
- en: “Golden” risk 0.618 at $P$ = 0.382
  ru: «Золотой» риск 0,618 при $P$ = 0,382
  uk: «Золотий» ризик 0,618 за $P$ = 0,382
- en: The safety factor $W_ρ/W_d$ against the allowable risk, the frictional stress and the interaction parameter
  ru: Коэффициент запаса $W_ρ/W_d$ в зависимости от нормативного риска, фрикционного напряжения и параметра взаимодействия
  uk: Коефіцієнт запасу $W_ρ/W_d$ залежно від нормативного ризику, фрикційного напруження й параметра взаємодії
- en: $[ρ]$
  ru: $[ρ]$
  uk: $[ρ]$
- en: $W_ρ/W_d$
  ru: $W_ρ/W_d$
  uk: $W_ρ/W_d$
- en: $τ_w/τ_d$
  ru: $τ_w/τ_d$
  uk: $τ_w/τ_d$
- en: $Λ_{σ/τ}$
  ru: $Λ_{σ/τ}$
  uk: $Λ_{σ/τ}$
- en: The relative friction coefficient $f_ρ/f_d$ against the allowable risk, the bending stress and the interaction parameter
  ru: Относительный коэффициент трения $f_ρ/f_d$ в зависимости от нормативного риска, напряжения изгиба и параметра взаимодействия
  uk: Відносний коефіцієнт тертя $f_ρ/f_d$ залежно від нормативного ризику, напруження згину й параметра взаємодії
- en: $f_ρ/f_d$
  ru: $f_ρ/f_d$
  uk: $f_ρ/f_d$
- en: $σ/σ_d$
  ru: $σ/σ_d$
  uk: $σ/σ_d$
- en: "It uses no safety factor. Both stresses add to one damage, measured against the destruction limits, and the allowable risk bounds that damage. Here the risk is {risk_index}."
  ru: "Коэффициент запаса не используется. Оба напряжения дают одно повреждение, отнесённое к пределам разрушения, и его ограничивает допустимый риск. Здесь риск равен {risk_index}."
  uk: "Коефіцієнт запасу не використовують. Обидва напруження дають одне пошкодження, віднесене до границь руйнування, і його обмежує допустимий ризик. Тут ризик дорівнює {risk_index}."
