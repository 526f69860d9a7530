format: 2

method:
  id: risk
  order: 90
  title:
    en: Design to an acceptable risk
    ru: Проектирование по приемлемому риску
    uk: Проєктування за прийнятним ризиком
  purpose:
    en: Sizes a shaft and its sliding bearing so that the risk, the probability of failure over that of survival, stays within an allowable value.
    ru: Определение размеров вала и подшипника скольжения, при которых риск — отношение вероятности отказа к вероятности безотказной работы — не превышает нормативного значения.
    uk: Визначення розмірів вала й підшипника ковзання, за яких ризик — відношення ймовірності відмови до ймовірності безвідмовної роботи — не перевищує нормативного значення.
  assumptions:
    - en: Damage is the sum of the squared stresses, each over its destruction limit, times the interaction parameter.
      ru: Повреждение равно сумме квадратов напряжений, отнесённых к своим пределам деструкции, умноженной на параметр взаимодействия.
      uk: Ушкодження дорівнює сумі квадратів напружень, віднесених до своїх меж деструкції, помноженій на параметр взаємодії.
    - en: Risk is taken as proportional to damage. The probability of failure that follows rests on this assumption, not on statistics of failures.
      ru: Риск принят пропорциональным повреждению. Получаемая вероятность отказа опирается на это допущение, а не на статистику отказов.
      uk: Ризик прийнято пропорційним ушкодженню. Отримана ймовірність відмови спирається на це припущення, а не на статистику відмов.
  sketch: shaft-bearing
  results:
    - damage
    - allowable_damage
    - risk_index
    - failure_probability_risk
    - allowable_stress_risk
    - required_section_modulus_risk
    - required_diameter_risk
    - section_modulus_ratio_risk
    - allowable_frictional_stress_risk
    - required_area_risk
    - allowable_friction_coefficient_risk
    - friction_ratio_risk
  sizes: [required_diameter_risk, required_area_risk]
  compare:
    diameter: required_diameter_risk
    area: required_area_risk
    friction: allowable_friction_coefficient_risk
    stress: allowable_stress_risk
  headline: [risk_index, failure_probability_risk]
  allows_for:
    en: bending and friction; no notch, size or torsion
    ru: изгиб и трение; без концентратора, размера и кручения
    uk: згин і тертя; без концентратора, розміру та кручення
  not_assessed: [yielding, notch-fatigue, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

errata:
  risk-radicands:
    ref: sosnovskiy-makhutov
    text:
      en: The radicands of formulas (9), (10), (11) and (13) are garbled in the copy used. They are solved here from formula (6), and agree with (7), (14), (16) and (18).
      ru: В использованном экземпляре подкоренные выражения формул (9), (10), (11) и (13) искажены. Здесь они получены из формулы (6) и согласуются с (7), (14), (16) и (18).
      uk: У використаному примірнику підкореневі вирази формул (9), (10), (11) і (13) спотворено. Тут їх отримано з формули (6), і вони узгоджуються з (7), (14), (16) і (18).

quantities:
  allowable_risk:
    symbol: "[ρ]"
    label: {en: Allowable risk, ru: Нормативное значение риска, uk: Нормативне значення ризику}
    help:
      en: The probability of failure over that of survival, up to the critical value 1. Or give the allowable probability of failure.
      ru: Отношение вероятности отказа к вероятности безотказной работы, не выше критического значения 1. Либо задайте допускаемую вероятность отказа.
      uk: Відношення ймовірності відмови до ймовірності безвідмовної роботи, не вище за критичне значення 1. Або задайте допустиму ймовірність відмови.
    group: requirements
    above: 0
    at_most: 1
    input: true
    round: down
  risk_coefficient:
    symbol: k_ρ
    label: {en: Risk coefficient, ru: Коэффициент риска, uk: Коефіцієнт ризику}
    help:
      en: The ratio of risk to damage; 1 unless tests show otherwise.
      ru: Отношение риска к повреждению; равно 1, если нет опытных данных.
      uk: Відношення ризику до ушкодження; дорівнює 1, якщо немає дослідних даних.
    group: requirements
    above: 0
    usual: [0.1, 10]
    default: 1
  destruction_limit:
    symbol: σ_d
    unit: MPa
    label: {en: Destruction limit, ru: Предел деструкции, uk: Межа деструкції}
    help:
      en: The normal stress at which the shaft’s material is sure to fail. Or give the bond energy and its coefficient.
      ru: Нормальное напряжение, при котором материал вала безусловно разрушается. Либо задайте энергию разрыва связи и её коэффициент.
      uk: Нормальне напруження, за якого матеріал вала безумовно руйнується. Або задайте енергію розриву зв’язку та її коефіцієнт.
    group: material
    above: 0
    usual: [20, 5000]
    input: true
  frictional_destruction_limit:
    symbol: τ_d
    unit: MPa
    label: {en: Frictional destruction limit, ru: Фрикционный предел деструкции, uk: Фрикційна межа деструкції}
    help:
      en: The same for the frictional stress. If empty, it follows from the bond energy, or else is half of the destruction limit.
      ru: То же для фрикционного напряжения. Если не задан, определяется по энергии разрыва связи, иначе равен половине предела деструкции.
      uk: Те саме для фрикційного напруження. Якщо не задано, визначається за енергією розриву зв’язку, інакше дорівнює половині межі деструкції.
    group: material
    above: 0
    usual: [0.01, 2500]
    input: true
  # The paper gives no units. Energy per volume, which is a stress, makes its formula (6) consistent.
  bond_energy:
    symbol: U_0
    unit: MPa
    label:
      en: Interatomic bond energy per volume
      ru: Энергия разрыва межатомной связи в единице объёма
      uk: Енергія розриву міжатомного зв’язку в одиниці об’єму
    help:
      en: Per unit volume of the material; 1 MJ/m³ is 1 MPa.
      ru: На единицу объёма материала; 1 МДж/м³ равен 1 МПа.
      uk: На одиницю об’єму матеріалу; 1 МДж/м³ дорівнює 1 МПа.
    wrong_unit:
      en: The bond energy is taken per unit volume. Divide a value per mole by the molar volume.
      ru: Энергия разрыва связи задаётся на единицу объёма. Значение на моль разделите на молярный объём.
      uk: Енергію розриву зв’язку задають на одиницю об’єму. Значення на моль поділіть на молярний об’єм.
    group: material
    above: 0
  normal_energy_coefficient:
    symbol: a_σ
    unit: 1/MPa
    label:
      en: Energy coefficient of the normal stress
      ru: Энергетический коэффициент нормального напряжения
      uk: Енергетичний коефіцієнт нормального напруження
    help:
      en: Times the squared normal stress, it gives the damaging energy per unit volume.
      ru: В произведении с квадратом нормального напряжения даёт повреждающую энергию в единице объёма.
      uk: У добутку з квадратом нормального напруження дає ушкоджувальну енергію в одиниці об’єму.
    group: material
    above: 0
  frictional_energy_coefficient:
    symbol: a_τ
    unit: 1/MPa
    label:
      en: Energy coefficient of the frictional stress
      ru: Энергетический коэффициент фрикционного напряжения
      uk: Енергетичний коефіцієнт фрикційного напруження
    help:
      en: Times the squared frictional stress, it gives the damaging energy per unit volume.
      ru: В произведении с квадратом фрикционного напряжения даёт повреждающую энергию в единице объёма.
      uk: У добутку з квадратом фрикційного напруження дає ушкоджувальну енергію в одиниці об’єму.
    group: material
    above: 0
  damage:
    symbol: ω
    label: {en: Damage, ru: Повреждение, uk: Ушкодження}
    at_least: 0
  allowable_damage:
    symbol: "[ω]"
    label: {en: Allowable damage, ru: Допускаемое повреждение, uk: Допустиме ушкодження}
    above: 0
    round: down
  risk_index:
    symbol: ρ
    label: {en: Risk index, ru: Показатель риска, uk: Показник ризику}
    at_least: 0
  failure_probability_risk:
    symbol: P_ρ
    label: {en: Probability of failure by risk, ru: Вероятность отказа по риску, uk: Ймовірність відмови за ризиком}
    at_least: 0
    at_most: 1
  allowable_stress_risk:
    symbol: σ_ρ
    unit: MPa
    label: {en: Allowable stress by risk, ru: Допускаемое напряжение по риску, uk: Допустиме напруження за ризиком}
    above: 0
    round: down
  required_section_modulus_risk:
    symbol: W_ρ
    unit: mm^3
    label:
      en: Required section modulus by risk
      ru: Требуемый момент сопротивления по риску
      uk: Потрібний момент опору за ризиком
    round: up
  required_diameter_risk:
    symbol: d_ρ
    unit: mm
    label: {en: Required diameter by risk, ru: Требуемый диаметр по риску, uk: Потрібний діаметр за ризиком}
    round: up
  section_modulus_ratio_risk:
    symbol: W_ρ/W_d
    label:
      en: Safety factor that the risk implies
      ru: Коэффициент запаса, отвечающий риску
      uk: Коефіцієнт запасу, що відповідає ризику
  allowable_frictional_stress_risk:
    symbol: τ_ρ
    unit: MPa
    label:
      en: Allowable frictional stress by risk
      ru: Допускаемое фрикционное напряжение по риску
      uk: Допустиме фрикційне напруження за ризиком
    above: 0
    round: down
  required_area_risk:
    symbol: A_ρ
    unit: mm^2
    label:
      en: Required contact area by risk
      ru: Требуемая площадь контакта по риску
      uk: Потрібна площа контакту за ризиком
    round: up
  allowable_friction_coefficient_risk:
    symbol: f_ρ
    label:
      en: Allowable friction coefficient by risk
      ru: Допускаемый коэффициент трения по риску
      uk: Допустимий коефіцієнт тертя за ризиком
    round: down
  friction_ratio_risk:
    symbol: f_ρ/f_d
    label:
      en: Relative friction coefficient by risk
      ru: Относительный коэффициент трения по риску
      uk: Відносний коефіцієнт тертя за ризиком
  # These two only name the curves of the figures.
  bending_stress_ratio_risk:
    symbol: σ/σ_d
    label:
      en: Bending stress over its destruction limit
      ru: Напряжение изгиба в долях предела деструкции
      uk: Напруження згину в частках межі деструкції
  frictional_stress_ratio_risk:
    symbol: τ_w/τ_d
    label:
      en: Frictional stress over its destruction limit
      ru: Фрикционное напряжение в долях предела деструкции
      uk: Фрикційне напруження в частках межі деструкції

steps:
  allowable_risk:
    text:
      en: The allowable probability of failure corresponds to the risk
      ru: Риск, отвечающий допускаемой вероятности отказа
      uk: Ризик, що відповідає допустимій ймовірності відмови
    formula: allowable_failure_probability / (1 - allowable_failure_probability)
    exists_if: allowable_failure_probability <= 0.5
    if_none:
      en: A probability of failure above 0.5 lies beyond the critical risk of 1, where no risk is acceptable.
      ru: Вероятность отказа выше 0,5 лежит за критическим риском, равным 1; такой риск неприемлем.
      uk: Ймовірність відмови понад 0,5 лежить за критичним ризиком, що дорівнює 1; такий ризик неприйнятний.
    source: {ref: sosnovskiy-makhutov, formula: "1"}
  destruction_limit:
    text:
      en: With the bond energy taken per unit volume, the destruction limit is
      ru: Предел деструкции по энергии разрыва связи, отнесённой к единице объёма
      uk: Межа деструкції за енергією розриву зв’язку, віднесеною до одиниці об’єму
    formula: sqrt(bond_energy / normal_energy_coefficient)
    source: {ref: sosnovskiy-makhutov, formula: "10"}
  frictional_destruction_limit:
    - text:
        en: With the bond energy taken per unit volume, the frictional destruction limit is
        ru: Фрикционный предел деструкции по энергии разрыва связи, отнесённой к единице объёма
        uk: Фрикційна межа деструкції за енергією розриву зв’язку, віднесеною до одиниці об’єму
      formula: sqrt(bond_energy / frictional_energy_coefficient)
      source: {ref: sosnovskiy-makhutov, formula: "13"}
    - text:
        en: The estimate $a_τ/a_σ$ ≈ 4 gives the frictional destruction limit
        ru: Фрикционный предел деструкции при оценке $a_τ/a_σ$ ≈ 4
        uk: Фрикційна межа деструкції за оцінкою $a_τ/a_σ$ ≈ 4
      formula: destruction_limit / 2
      rough: true
      source: {ref: sosnovskiy-makhutov, formula: "16"}
  damage:
    text:
      en: Bending and friction together do the damage
      ru: Повреждение от совместного действия изгиба и трения
      uk: Ушкодження від спільної дії згину й тертя
    formula: interaction * (bending_stress^2 / destruction_limit^2 + frictional_stress^2 / frictional_destruction_limit^2)
    source: {ref: sosnovskiy-makhutov, formula: "6"}
  allowable_damage:
    text:
      en: The allowable risk admits a damage of
      ru: Повреждение, допускаемое при нормативном риске
      uk: Ушкодження, допустиме за нормативного ризику
    formula: allowable_risk / risk_coefficient
    source: {ref: sosnovskiy-makhutov, formula: "5"}
  risk_index:
    text:
      en: The risk of the design is
      ru: Риск проверяемой конструкции
      uk: Ризик конструкції, що перевіряється
    formula: risk_coefficient * damage
    source: {ref: sosnovskiy-makhutov, formula: "5", derived: true}
  failure_probability_risk:
    text:
      en: This risk corresponds to the probability of failure
      ru: Вероятность отказа, отвечающая этому риску
      uk: Ймовірність відмови, що відповідає цьому ризику
    formula: risk_index / (1 + risk_index)
    source: {ref: sosnovskiy-makhutov, formula: "1", derived: true}
  allowable_stress_risk:
    text:
      en: At the present frictional stress, the allowable risk is reached at the bending stress
      ru: Напряжение изгиба, при котором достигается нормативный риск при действующем фрикционном напряжении
      uk: Напруження згину, за якого досягається нормативний ризик за наявного фрикційного напруження
    formula: destruction_limit * sqrt(allowable_damage / interaction - frictional_stress^2 / frictional_destruction_limit^2)
    exists_if: allowable_stress_risk > 0
    if_none:
      en: Friction alone uses up the allowable risk, so no bending stress is admissible.
      ru: Одно только трение исчерпывает нормативный риск, поэтому допускаемого напряжения изгиба не существует.
      uk: Саме лише тертя вичерпує нормативний ризик, тому допустимого напруження згину не існує.
    source: {ref: sosnovskiy-makhutov, formula: "7"}
  required_section_modulus_risk:
    text:
      en: To stay within this stress, the section needs a modulus of at least
      ru: Наименьший момент сопротивления, при котором это напряжение не превышено
      uk: Найменший момент опору, за якого це напруження не перевищено
    formula: bending_moment / allowable_stress_risk
    source: {ref: sosnovskiy-makhutov, formula: "9", erratum: risk-radicands}
  required_diameter_risk:
    text:
      en: The least diameter for the allowable risk is
      ru: Наименьший диаметр, отвечающий нормативному риску
      uk: Найменший діаметр, що відповідає нормативному ризику
    formula: cbrt(32 * bending_moment / (pi * allowable_stress_risk))
    source: {ref: sosnovskiy-makhutov, formula: "10", erratum: risk-radicands}
    holding:
      en: the bending moment $M$ and the frictional stress $τ_w$, although a thinner shaft raises the pressure
      ru: изгибающий момент $M$ и фрикционное напряжение $τ_w$, хотя с уменьшением диаметра давление растёт
      uk: згинальний момент $M$ і фрикційне напруження $τ_w$, хоча зі зменшенням діаметра тиск зростає
  section_modulus_ratio_risk:
    text:
      en: Against the modulus $W_d$ at which the shaft is destroyed, the allowable risk implies the safety factor
      ru: Коэффициент запаса относительно момента сопротивления $W_d$, при котором вал разрушается
      uk: Коефіцієнт запасу відносно моменту опору $W_d$, за якого вал руйнується
    formula: destruction_limit / allowable_stress_risk
    source:
      - {ref: sosnovskiy-makhutov, formula: "15"}
      - {ref: sosnovskiy-makhutov, formula: "16"}
  allowable_frictional_stress_risk:
    text:
      en: At the present bending stress, the allowable risk is reached at the frictional stress
      ru: Фрикционное напряжение, при котором достигается нормативный риск при действующем напряжении изгиба
      uk: Фрикційне напруження, за якого досягається нормативний ризик за наявного напруження згину
    formula: frictional_destruction_limit * sqrt(allowable_damage / interaction - bending_stress^2 / destruction_limit^2)
    exists_if: allowable_frictional_stress_risk > 0
    if_none:
      en: Bending alone uses up the allowable risk, so no frictional stress is admissible.
      ru: Один только изгиб исчерпывает нормативный риск, поэтому допускаемого фрикционного напряжения не существует.
      uk: Сам лише згин вичерпує нормативний ризик, тому допустимого фрикційного напруження не існує.
    source: {ref: sosnovskiy-makhutov, formula: "11", erratum: risk-radicands}
  required_area_risk:
    text:
      en: The least contact area for the allowable risk is
      ru: Наименьшая площадь контакта, отвечающая нормативному риску
      uk: Найменша площа контакту, що відповідає нормативному ризику
    formula: friction_force / allowable_frictional_stress_risk
    source: {ref: sosnovskiy-makhutov, formula: "13", erratum: risk-radicands}
    holding:
      en: the friction force $F_S$ and the bending stress $σ$
      ru: сила трения $F_S$ и напряжение изгиба $σ$
      uk: сила тертя $F_S$ і напруження згину $σ$
  allowable_friction_coefficient_risk:
    text:
      en: At the present pressure the friction coefficient may be at most
      ru: Наибольший коэффициент трения, допускаемый при действующем давлении
      uk: Найбільший коефіцієнт тертя, допустимий за наявного тиску
    formula: allowable_frictional_stress_risk / contact_pressure
    if_unbounded:
      en: Without pressure, any friction coefficient is admissible.
      ru: При отсутствии давления допустим любой коэффициент трения.
      uk: За відсутності тиску допустимий будь-який коефіцієнт тертя.
    source: {ref: sosnovskiy-makhutov, formula: "14"}
  friction_ratio_risk:
    text:
      en: As a share of the coefficient $f_d$ at which friction destroys the surface, this is
      ru: То же в долях коэффициента трения $f_d$, отвечающего пределу деструкции
      uk: Те саме в частках коефіцієнта тертя $f_d$, що відповідає межі деструкції
    formula: allowable_frictional_stress_risk / frictional_destruction_limit
    source:
      - {ref: sosnovskiy-makhutov, formula: "17"}
      - {ref: sosnovskiy-makhutov, formula: "18"}
  bending_stress_ratio_risk:
    formula: bending_stress / destruction_limit
    source: derived
  frictional_stress_ratio_risk:
    formula: frictional_stress / frictional_destruction_limit
    source: derived

checks:
  risk:
    label: {en: Acceptable risk, ru: Приемлемый риск, uk: Прийнятний ризик}
    require: damage <= allowable_damage
    source: {ref: sosnovskiy-makhutov, formula: "5"}
    covers: [fatigue, wear]
    remedies:
      - en: a shaft diameter of at least {required_diameter_risk}
        ru: диаметр вала не менее {required_diameter_risk}
        uk: діаметр вала не менше ніж {required_diameter_risk}
      - en: a contact area of at least {required_area_risk}
        ru: площадь контакта не менее {required_area_risk}
        uk: площа контакту не менше ніж {required_area_risk}
      - en: a friction coefficient of at most {allowable_friction_coefficient_risk}
        ru: коэффициент трения не более {allowable_friction_coefficient_risk}
        uk: коефіцієнт тертя не більше ніж {allowable_friction_coefficient_risk}

notes:
  - when: risk_index > 1
    warning: true
    text:
      en: The risk, {risk_index}, is above the critical value 1, at which failure is as likely as survival.
      ru: Риск, равный {risk_index}, выше критического значения 1, при котором отказ и безотказная работа равновероятны.
      uk: Ризик, що дорівнює {risk_index}, вищий за критичне значення 1, за якого відмова й безвідмовна робота рівноймовірні.
    source: {ref: sosnovskiy-makhutov, formula: "3"}
  - when: allowable_damage > 1
    warning: true
    text:
      en: The allowable damage, {allowable_damage}, is above 1, so the check would pass a design beyond its limit state. Review the risk coefficient $k_ρ$.
      ru: Допускаемое повреждение, равное {allowable_damage}, больше 1, поэтому проверку пройдёт и конструкция за предельным состоянием. Проверьте коэффициент риска $k_ρ$.
      uk: Допустиме ушкодження, що дорівнює {allowable_damage}, більше за 1, тому перевірку пройде й конструкція за граничним станом. Перевірте коефіцієнт ризику $k_ρ$.
    source: derived

figures:
  operative-characteristic:
    caption:
      en: The operative characteristic of risk, on a logarithmic and on a linear scale
      ru: Оперативная характеристика риска в логарифмической и равномерной шкалах
      uk: Оперативна характеристика ризику в логарифмічній і рівномірній шкалах
    panels:
      - x:
          label: {en: Risk $ρ$, ru: Риск $ρ$, uk: Ризик $ρ$}
          formula: risk_index
          scale: log
          range: [0.001, 1]
        y:
          label: {en: Probability, ru: Вероятность, uk: Ймовірність}
          formula: failure_probability_risk
          range: [0, 1]
        curves:
          - label: {en: Failure $P$, ru: Отказ $P$, uk: Відмова $P$}
            over: ["min(1e-6, max(risk_index, 1e-15), allowable_risk) / 10", "max(10, 10 * risk_index)"]
            spacing: log
            set: {risk_index: t}
          - label: {en: Survival $Q$, ru: Безотказная работа $Q$, uk: Безвідмовна робота $Q$}
            over: ["min(1e-6, max(risk_index, 1e-15), allowable_risk) / 10", "max(10, 10 * risk_index)"]
            spacing: log
            set: {risk_index: t}
            y: 1 - failure_probability_risk
            stroke: dash-dotted
        marks:
          - label: {en: Risk of the design $ρ$, ru: Текущий риск $ρ$, uk: Поточний ризик $ρ$}
            x: risk_index
          - label: {en: "Allowable risk $[ρ]$", ru: "Нормативный риск $[ρ]$", uk: "Нормативний ризик $[ρ]$"}
            x: allowable_risk
            stroke: dashed
          - label: {en: Critical risk 1, ru: Критический риск 1, uk: Критичний ризик 1}
            x: 1
            y: 0.5
          - label:
              en: “Golden” risk 0.618 at $P$ = 0.382
              ru: «Золотой» риск 0,618 при $P$ = 0,382
              uk: «Золотий» ризик 0,618 за $P$ = 0,382
            x: 0.618
            y: 0.382
      - x:
          label: {en: Risk $ρ$, ru: Риск $ρ$, uk: Ризик $ρ$}
          formula: risk_index
          range: [0, 1]
        y:
          label: {en: Probability, ru: Вероятность, uk: Ймовірність}
          formula: failure_probability_risk
          range: [0, 1]
        curves:
          - label: {en: Failure $P$, ru: Отказ $P$, uk: Відмова $P$}
            over: [0, "max(1, 2 * risk_index)"]
            set: {risk_index: t}
          - label: {en: Survival $Q$, ru: Безотказная работа $Q$, uk: Безвідмовна робота $Q$}
            over: [0, "max(1, 2 * risk_index)"]
            set: {risk_index: t}
            y: 1 - failure_probability_risk
            stroke: dash-dotted
        marks:
          - label: {en: Risk of the design $ρ$, ru: Текущий риск $ρ$, uk: Поточний ризик $ρ$}
            x: risk_index
          - label: {en: "Allowable risk $[ρ]$", ru: "Нормативный риск $[ρ]$", uk: "Нормативний ризик $[ρ]$"}
            x: allowable_risk
            stroke: dashed
          - label: {en: Critical risk 1, ru: Критический риск 1, uk: Критичний ризик 1}
            x: 1
            y: 0.5
          - label:
              en: “Golden” risk 0.618 at $P$ = 0.382
              ru: «Золотой» риск 0,618 при $P$ = 0,382
              uk: «Золотий» ризик 0,618 за $P$ = 0,382
            x: 0.618
            y: 0.382
  section-modulus:
    caption:
      en: The safety factor $W_ρ/W_d$ against the allowable risk, the frictional stress and the interaction parameter
      ru: Коэффициент запаса $W_ρ/W_d$ в зависимости от нормативного риска, фрикционного напряжения и параметра взаимодействия
      uk: Коефіцієнт запасу $W_ρ/W_d$ залежно від нормативного ризику, фрикційного напруження й параметра взаємодії
    panels:
      - x:
          label: {en: "$[ρ]$", ru: "$[ρ]$", uk: "$[ρ]$"}
          formula: allowable_risk
          scale: log
          range: [0.01, 1]
        y:
          label: {en: "$W_ρ/W_d$", ru: "$W_ρ/W_d$", uk: "$W_ρ/W_d$"}
          formula: section_modulus_ratio_risk
          scale: log
          range: [1, 10]
        curves:
          - over: ["min(0.001, allowable_risk / 10)", 1]
            spacing: log
            set:
              allowable_risk: t
              frictional_stress: frictional_stress_ratio_risk * frictional_destruction_limit
            each:
              - frictional_stress_ratio_risk: frictional_stress_ratio_risk
              - frictional_stress_ratio_risk: 0
              - frictional_stress_ratio_risk: 0.3
              - frictional_stress_ratio_risk: 0.6
      - x:
          label: {en: "$τ_w/τ_d$", ru: "$τ_w/τ_d$", uk: "$τ_w/τ_d$"}
          formula: frictional_stress_ratio_risk
          range: [0, 1]
        y:
          label: {en: "$W_ρ/W_d$", ru: "$W_ρ/W_d$", uk: "$W_ρ/W_d$"}
          formula: section_modulus_ratio_risk
          scale: log
          range: [1, 10]
        curves:
          - over: [0, sqrt(allowable_damage / interaction)]
            set:
              frictional_stress: t * frictional_destruction_limit
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1
      - x:
          label: {en: "$Λ_{σ/τ}$", ru: "$Λ_{σ/τ}$", uk: "$Λ_{σ/τ}$"}
          formula: interaction
          range: [0, 2]
        y:
          label: {en: "$W_ρ/W_d$", ru: "$W_ρ/W_d$", uk: "$W_ρ/W_d$"}
          formula: section_modulus_ratio_risk
          scale: log
          range: [1, 10]
        curves:
          - over: ["min(0.02, interaction)", "max(5, 2 * interaction)"]
            spacing: log
            set: {interaction: t}
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1
  friction-coefficient:
    caption:
      en: The relative friction coefficient $f_ρ/f_d$ against the allowable risk, the bending stress and the interaction parameter
      ru: Относительный коэффициент трения $f_ρ/f_d$ в зависимости от нормативного риска, напряжения изгиба и параметра взаимодействия
      uk: Відносний коефіцієнт тертя $f_ρ/f_d$ залежно від нормативного ризику, напруження згину й параметра взаємодії
    panels:
      - x:
          label: {en: "$[ρ]$", ru: "$[ρ]$", uk: "$[ρ]$"}
          formula: allowable_risk
          scale: log
          range: [0.01, 1]
        y:
          label: {en: "$f_ρ/f_d$", ru: "$f_ρ/f_d$", uk: "$f_ρ/f_d$"}
          formula: friction_ratio_risk
          range: [0, 1]
        curves:
          - over: ["min(0.001, allowable_risk / 10)", 1]
            spacing: log
            set:
              allowable_risk: t
              bending_stress: bending_stress_ratio_risk * destruction_limit
            each:
              - bending_stress_ratio_risk: bending_stress_ratio_risk
              - bending_stress_ratio_risk: 0
              - bending_stress_ratio_risk: 0.3
              - bending_stress_ratio_risk: 0.6
      - x:
          label: {en: "$σ/σ_d$", ru: "$σ/σ_d$", uk: "$σ/σ_d$"}
          formula: bending_stress_ratio_risk
          range: [0, 1]
        y:
          label: {en: "$f_ρ/f_d$", ru: "$f_ρ/f_d$", uk: "$f_ρ/f_d$"}
          formula: friction_ratio_risk
          range: [0, 1]
        curves:
          - over: [0, sqrt(allowable_damage / interaction)]
            set:
              bending_stress: t * destruction_limit
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1
      - x:
          label: {en: "$Λ_{σ/τ}$", ru: "$Λ_{σ/τ}$", uk: "$Λ_{σ/τ}$"}
          formula: interaction
          range: [0, 2]
        y:
          label: {en: "$f_ρ/f_d$", ru: "$f_ρ/f_d$", uk: "$f_ρ/f_d$"}
          formula: friction_ratio_risk
          range: [0, 1]
        curves:
          - over: ["min(0.02, interaction)", "max(5, 2 * interaction)"]
            spacing: log
            set: {interaction: t}
            each:
              - allowable_risk: allowable_risk
              - allowable_risk: 0.25
              - allowable_risk: 0.5
              - allowable_risk: 1

examples:
  - given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      normal_force: 9000 N
      bearing_length: 40 mm
      friction_coefficient: 0.08
      interaction: 1.2
      allowable_risk: 0.1
      destruction_limit: 400 MPa
      frictional_destruction_limit: 4 MPa
    expect:
      damage: 0.0818087
      risk_index: 0.0818087
      failure_probability_risk: 0.0756222
      allowable_stress_risk: 104.083 MPa
      required_diameter_risk: 34.5109 mm
      section_modulus_ratio_risk: 3.84308
      allowable_frictional_stress_risk: 0.701819 MPa
      required_area_risk: 1025.90 mm^2
      allowable_friction_coefficient_risk: 0.112291
      friction_ratio_risk: 0.175455
    checks: {risk: true}
  - name: From the bond energy and the allowable probability of failure
    given:
      bond_energy: 1600 MJ/m^3
      normal_energy_coefficient: 0.01 1/MPa
      frictional_energy_coefficient: 100 1/MPa
      allowable_failure_probability: 0.2
    expect: {destruction_limit: 400.000 MPa, frictional_destruction_limit: 4.00000 MPa, allowable_risk: 0.250000}
  - name: Without data for friction
    given: {destruction_limit: 400 MPa}
    expect: {frictional_destruction_limit: 200.000 MPa}
  - name: Friction alone uses up the risk
    given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      frictional_stress: 1.25 MPa
      interaction: 1.2
      allowable_risk: 0.1
      destruction_limit: 400 MPa
      frictional_destruction_limit: 4 MPa
    expect: {allowable_stress_risk: none, required_diameter_risk: none}
    checks: {risk: false}
