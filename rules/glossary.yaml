# The quantities and steps that several methods share. A method’s own stand in its file.
format: 1

groups:
  loads: {en: Loads, ru: Нагрузки, uk: Навантаження}
  geometry: {en: Dimensions, ru: Размеры, uk: Розміри}
  material: {en: Material properties, ru: Свойства материалов, uk: Властивості матеріалів}
  friction: {en: Friction and interaction, ru: Трение и взаимодействие, uk: Тертя та взаємодія}
  service: {en: Service, ru: Условия эксплуатации, uk: Умови експлуатації}
  variation: {en: Variation, ru: Рассеяние, uk: Розсіювання}
  requirements: {en: Requirements, ru: Требования, uk: Вимоги}

quantities:
  bending_moment:
    symbol: M
    unit: N*m
    label: {en: Bending moment, ru: Изгибающий момент, uk: Згинальний момент}
    help:
      en: The amplitude at the checked section, without a sign; under varying load, the largest.
      ru: Амплитуда в проверяемом сечении, без знака; при переменном режиме — наибольшая.
      uk: Амплітуда в перерізі, що перевіряється, без знака; за змінного режиму — найбільша.
    group: loads
    at_least: 0
    input: true
  torque:
    symbol: T
    unit: N*m
    label: {en: Torque, ru: Крутящий момент, uk: Крутний момент}
    help:
      en: The peak of the cycle, without a sign; 0 for an axle.
      ru: Наибольший за цикл, без знака; для оси — 0.
      uk: Найбільший за цикл, без знака; для осі — 0.
    group: loads
    at_least: 0
  normal_force:
    symbol: F_N
    unit: N
    label: {en: Normal force, ru: Нормальная нагрузка, uk: Нормальне навантаження}
    help:
      en: The radial force that presses the shaft against the bearing or the roller.
      ru: Радиальная сила, прижимающая вал к подшипнику или ролику.
      uk: Радіальна сила, що притискає вал до підшипника або ролика.
    group: loads
    at_least: 0
  shaft_diameter:
    symbol: d
    unit: mm
    label: {en: Shaft diameter, ru: Диаметр вала, uk: Діаметр вала}
    help:
      en: Of a solid round shaft, at the checked section.
      ru: Сплошного круглого вала в проверяемом сечении.
      uk: Суцільного круглого вала в перерізі, що перевіряється.
    group: geometry
    above: 0
    usual: [2, 1000]
  outer_diameter:
    symbol: D
    unit: mm
    label: {en: Diameter beside the notch, ru: Диаметр рядом с концентратором, uk: Діаметр поруч із концентратором}
    help:
      en: The larger diameter. A shoulder or a groove needs it.
      ru: Больший диаметр. Нужен для галтели или проточки.
      uk: Більший діаметр. Потрібен для галтелі або проточки.
    group: geometry
    above: 0
    usual: [2, 1200]
  bearing_length:
    symbol: l
    unit: mm
    label: {en: Bearing length, ru: Длина подшипника, uk: Довжина підшипника}
    help:
      en: The length of the sliding contact along the shaft.
      ru: Длина контакта скольжения вдоль вала.
      uk: Довжина контакту ковзання вздовж вала.
    group: geometry
    above: 0
    usual: [1, 2000]
  endurance_limit:
    symbol: σ_{-1}
    unit: MPa
    label: {en: Endurance limit in bending, ru: Предел выносливости при изгибе, uk: Межа витривалості при згині}
    help:
      en: For a fully reversed cycle, without friction.
      ru: При симметричном цикле, без трения.
      uk: За симетричного циклу, без тертя.
    group: material
    above: 0
    usual: [20, 1500]
    input: true
  frictional_limit:
    symbol: τ_f
    unit: MPa
    label: {en: Frictional fatigue limit, ru: Предел фрикционной выносливости, uk: Межа фрикційної витривалості}
    help:
      en: The frictional stress that the bearing’s material endures in this pair, without bending.
      ru: Фрикционное напряжение, которое материал подшипника выдерживает в данной паре, без изгиба.
      uk: Фрикційне напруження, яке матеріал підшипника витримує в цій парі, без згину.
    group: material
    above: 0
    usual: [0.01, 500]
  friction_coefficient:
    symbol: f
    label: {en: Friction coefficient, ru: Коэффициент трения, uk: Коефіцієнт тертя}
    help:
      en: Of sliding, with the lubricant used in service.
      ru: Скольжения, при эксплуатационной смазке.
      uk: Ковзання, за експлуатаційного мащення.
    group: friction
    at_least: 0
    usual: [0, 1]
  interaction:
    symbol: Λ_{σ/τ}
    label: {en: Damage interaction parameter, ru: Параметр взаимодействия повреждений, uk: Параметр взаємодії ушкоджень}
    help:
      en: Of bending and sliding friction, from tests. Above 1 for softening, below 1 for hardening.
      ru: При изгибе и трении скольжения, по испытаниям. Больше 1 при разупрочнении, меньше 1 при упрочнении.
      uk: За згину й тертя ковзання, з випробувань. Більше 1 у разі знеміцнення, менше 1 у разі зміцнення.
    group: friction
    above: 0
    usual: [0.1, 10]
    aliases: [Λ]
    input: true
  service_time:
    symbol: t
    unit: h
    label: {en: Service time, ru: Время работы, uk: Час роботи}
    help:
      en: The running time required, without standstill.
      ru: Требуемая наработка, без простоев.
      uk: Потрібний наробіток, без простоїв.
    group: service
    above: 0
  safety_factor:
    symbol: n
    label: {en: Safety factor, ru: Коэффициент запаса, uk: Коефіцієнт запасу}
    help:
      en: The required margin of strength in the traditional calculation.
      ru: Требуемый запас прочности в традиционном расчёте.
      uk: Потрібний запас міцності в традиційному розрахунку.
    group: requirements
    above: 0
    usual: [1, 5]
  target_reliability:
    symbol: γ
    label:
      en: Required reliability
      ru: Требуемая вероятность безотказной работы
      uk: Потрібна ймовірність безвідмовної роботи
    help:
      en: The probability of survival, as a fraction or with the unit %.
      ru: В долях единицы или с единицей %.
      uk: У частках одиниці або з одиницею %.
    group: requirements
    above: 0
    below: 1
    usual: [0.5, 1]
  allowable_failure_probability:
    symbol: "[P]"
    label: {en: Allowable probability of failure, ru: Допускаемая вероятность отказа, uk: Допустима ймовірність відмови}
    help:
      en: The probability of failure, not of survival, as a fraction or with the unit %.
      ru: Вероятность отказа, а не безотказной работы, в долях единицы или с единицей %.
      uk: Імовірність відмови, а не безвідмовної роботи, у частках одиниці або з одиницею %.
    group: requirements
    above: 0
    below: 1
    usual: [0, 0.5]
  torque_ratio:
    symbol: R
    label: {en: Torque ratio, ru: Коэффициент асимметрии цикла кручения, uk: Коефіцієнт асиметрії циклу кручення}
    help:
      en: "The least torque over the peak: 0 pulsating, 1 steady, −1 reversed."
      ru: "Отношение наименьшего момента к наибольшему: 0 — пульсирующий, 1 — постоянный, −1 — симметричный цикл."
      uk: "Відношення найменшого моменту до найбільшого: 0 — пульсуючий, 1 — сталий, −1 — симетричний цикл."
    group: loads
    at_least: -1
    at_most: 1
    default: 0
  mean_normal_stress:
    symbol: σ_m
    unit: MPa
    label: {en: Mean normal stress, ru: Среднее нормальное напряжение цикла, uk: Середнє нормальне напруження циклу}
    help:
      en: From a steady axial force; positive in tension.
      ru: От постоянной осевой силы; при растяжении положительное.
      uk: Від сталої осьової сили; за розтягу додатне.
    group: loads
    usual: [-1500, 1500]
    default: 0
  torsional_endurance_limit:
    symbol: τ_{-1}
    unit: MPa
    label: {en: Endurance limit in torsion, ru: Предел выносливости при кручении, uk: Межа витривалості при крученні}
    help:
      en: For a fully reversed cycle.
      ru: При симметричном цикле.
      uk: За симетричного циклу.
    group: material
    above: 0
    usual: [10, 1000]
    input: true
  shaft_elastic_modulus:
    symbol: E_1
    unit: MPa
    label: {en: Elastic modulus of the shaft, ru: Модуль упругости вала, uk: Модуль пружності вала}
    help: {en: Young’s modulus of its material., ru: Модуль Юнга его материала., uk: Модуль Юнга його матеріалу.}
    group: material
    above: 0
    usual: [500, 700000]
  rotation_speed:
    symbol: n_r
    unit: 1/min
    label: {en: Rotation speed, ru: Частота вращения, uk: Частота обертання}
    help:
      en: Each turn is one load cycle.
      ru: Каждый оборот — один цикл нагружения.
      uk: Кожен оберт — один цикл навантаження.
    group: service
    above: 0
    usual: [0.01, 200000]
  required_cycles:
    symbol: N_R
    label: {en: Required number of cycles, ru: Требуемый ресурс в циклах, uk: Потрібний ресурс у циклах}
    help:
      en: Of all load levels together. Or give the rotation speed and the service time.
      ru: На всех уровнях нагрузки вместе. Либо задайте частоту вращения и время работы.
      uk: На всіх рівнях навантаження разом. Або задайте частоту обертання й час роботи.
    group: service
    above: 0
    usual: [1e3, 1e12]
    input: true
  knee_cycles:
    symbol: N_G
    label:
      en: Cycles at the knee of the fatigue curve
      ru: Число циклов в точке перелома кривой усталости
      uk: Кількість циклів у точці перелому кривої втоми
    help:
      en: The life at which the curve reaches the endurance limit.
      ru: Долговечность, при которой кривая достигает предела выносливости.
      uk: Довговічність, за якої крива досягає межі витривалості.
    group: material
    above: 0
    usual: [1e5, 1e9]
  fatigue_exponent:
    symbol: m
    label: {en: Exponent of the fatigue curve, ru: Показатель наклона кривой усталости, uk: Показник нахилу кривої втоми}
    help:
      en: The life is inversely proportional to the stress raised to this power.
      ru: Долговечность обратно пропорциональна напряжению в этой степени.
      uk: Довговічність обернено пропорційна напруженню в цьому степені.
    group: material
    above: 0
    at_most: 100
    usual: [3, 30]
    input: true
  section_modulus:
    symbol: W
    unit: mm^3
    label: {en: Section modulus, ru: Момент сопротивления изгибу, uk: Момент опору згину}
    above: 0
  bending_stress:
    symbol: σ
    unit: MPa
    label: {en: Bending stress amplitude, ru: Амплитуда напряжения изгиба, uk: Амплітуда напруження згину}
    at_least: 0
  torsion_amplitude:
    symbol: τ_a
    unit: MPa
    label: {en: Torsional stress amplitude, ru: Амплитуда напряжения кручения, uk: Амплітуда напруження кручення}
    at_least: 0
  torsion_mean:
    symbol: τ_m
    unit: MPa
    label: {en: Mean torsional stress, ru: Среднее напряжение кручения, uk: Середнє напруження кручення}
    at_least: 0
  contact_area:
    symbol: A_a
    unit: mm^2
    label: {en: Nominal contact area, ru: Номинальная площадь контакта, uk: Номінальна площа контакту}
    above: 0
  contact_pressure:
    symbol: p_a
    unit: MPa
    label: {en: Contact pressure, ru: Контактное давление, uk: Контактний тиск}
    help:
      en: The mean pressure on the projected area of the bearing.
      ru: Среднее давление на площади проекции подшипника.
      uk: Середній тиск на площі проєкції підшипника.
    group: loads
    at_least: 0
  friction_force:
    symbol: F_S
    unit: N
    label: {en: Friction force, ru: Сила трения, uk: Сила тертя}
    at_least: 0
  frictional_stress:
    symbol: τ_w
    unit: MPa
    label: {en: Frictional stress, ru: Фрикционное напряжение, uk: Фрикційне напруження}
    at_least: 0
  reliability_quantile:
    symbol: z
    label:
      en: Quantile of the required reliability
      ru: Квантиль требуемой надёжности
      uk: Квантиль потрібної надійності

steps:
  section_modulus:
    text:
      en: The section modulus of a solid round shaft in bending is
      ru: Момент сопротивления изгибу сплошного круглого вала
      uk: Момент опору згину суцільного круглого вала
    formula: pi * shaft_diameter^3 / 32
    source: {ref: pleshkunov-dzhus, formula: "3"}
  bending_stress:
    text:
      en: The stress amplitude at the surface of the shaft is
      ru: Амплитуда напряжения на поверхности вала
      uk: Амплітуда напруження на поверхні вала
    formula: bending_moment / section_modulus
    source: {ref: tyurin-malyk, formula: "1"}
  contact_area:
    text:
      en: The nominal contact area is the projected area of the bearing
      ru: Номинальная площадь контакта равна площади проекции подшипника
      uk: Номінальна площа контакту дорівнює площі проєкції підшипника
    formula: shaft_diameter * bearing_length
    source: derived
  contact_pressure:
    text:
      en: The mean pressure on the contact area is
      ru: Среднее давление на площади контакта
      uk: Середній тиск на площі контакту
    formula: normal_force / contact_area
    source: derived
  friction_force:
    text:
      en: The friction force in the bearing is
      ru: Сила трения в подшипнике
      uk: Сила тертя в підшипнику
    formula: friction_coefficient * normal_force
    source: derived
  frictional_stress:
    text:
      en: Friction loads the surfaces with the stress
      ru: Напряжение, которым трение нагружает поверхности
      uk: Напруження, яким тертя навантажує поверхні
    formula: friction_coefficient * contact_pressure
    source: {ref: tyurin-malyk, formula: "2"}
  torsion_amplitude:
    text:
      en: The polar section modulus is 2$W$, so the amplitude of the torsional stress is
      ru: Полярный момент сопротивления равен 2$W$, поэтому амплитуда напряжения кручения
      uk: Полярний момент опору дорівнює 2$W$, тому амплітуда напруження кручення
    formula: (1 - torque_ratio) / 2 * (torque / (2 * section_modulus))
    source: derived
  torsion_mean:
    text:
      en: The mean torsional stress of the cycle is
      ru: Среднее напряжение цикла кручения
      uk: Середнє напруження циклу кручення
    formula: (1 + torque_ratio) / 2 * (torque / (2 * section_modulus))
    source: derived
  required_cycles:
    text:
      en: Each turn is one load cycle, so the required number of cycles is
      ru: Каждый оборот — один цикл нагружения, поэтому требуемое число циклов
      uk: Кожен оберт — один цикл навантаження, тому потрібна кількість циклів
    formula: rotation_speed * service_time
    source: derived
  reliability_quantile:
    text:
      en: The required reliability has the normal quantile
      ru: Квантиль нормального распределения для требуемой надёжности
      uk: Квантиль нормального розподілу для потрібної надійності
    formula: Phi_inv(target_reliability)
    source: {ref: chibukhchyan, formula: "1"}

examples:
  - given: {bending_moment: 420 N*m, shaft_diameter: 36 mm}
    expect: {section_modulus: 4580.44 mm^3, bending_stress: 91.6942 MPa}
  - given: {normal_force: 9000 N, shaft_diameter: 36 mm, bearing_length: 40 mm, friction_coefficient: 0.08}
    expect:
      contact_area: 1440.00 mm^2
      contact_pressure: 6.25000 MPa
      friction_force: 720.000 N
      frictional_stress: 0.500000 MPa
