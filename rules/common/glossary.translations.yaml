# Translations of glossary.yaml, matched by the English text. They are model-written.
- en: Loads
  ru: Нагрузки
  uk: Навантаження
- en: Dimensions
  ru: Размеры
  uk: Розміри
- en: Material properties
  ru: Свойства материалов
  uk: Властивості матеріалів
- en: Friction and interaction
  ru: Трение и взаимодействие
  uk: Тертя та взаємодія
- en: Service
  ru: Условия эксплуатации
  uk: Умови експлуатації
- en: Variation
  ru: Рассеяние
  uk: Розсіювання
- en: Requirements
  ru: Требования
  uk: Вимоги
- en: Bending moment
  ru: Изгибающий момент
  uk: Згинальний момент
- en: The amplitude at the checked section, without a sign; under varying load, the largest.
  ru: Амплитуда в проверяемом сечении, без знака; при переменном режиме — наибольшая.
  uk: Амплітуда в перерізі, що перевіряється, без знака; за змінного режиму — найбільша.
- en: Torque
  ru: Крутящий момент
  uk: Крутний момент
- en: The peak of the cycle, without a sign; 0 for an axle.
  ru: Наибольший за цикл, без знака; для оси — 0.
  uk: Найбільший за цикл, без знака; для осі — 0.
- en: Normal force
  ru: Нормальная нагрузка
  uk: Нормальне навантаження
- en: The radial force that presses the shaft against the bearing or the roller.
  ru: Радиальная сила, прижимающая вал к подшипнику или ролику.
  uk: Радіальна сила, що притискає вал до підшипника або ролика.
- en: Shaft diameter
  ru: Диаметр вала
  uk: Діаметр вала
- en: The outer diameter of a round shaft, at the checked section.
  ru: Наружный диаметр круглого вала в проверяемом сечении.
  uk: Зовнішній діаметр круглого вала в перерізі, що перевіряється.
- en: Bore of the shaft
  ru: Диаметр отверстия вала
  uk: Діаметр отвору вала
- en: The inner diameter of a hollow shaft; 0 for a solid one.
  ru: Внутренний диаметр полого вала; 0 для сплошного.
  uk: Внутрішній діаметр порожнистого вала; 0 для суцільного.
- en: Diameter beside the notch
  ru: Диаметр рядом с концентратором
  uk: Діаметр поруч із концентратором
- en: The larger diameter. A shoulder or a groove needs it.
  ru: Больший диаметр. Нужен для галтели или проточки.
  uk: Більший діаметр. Потрібен для галтелі або проточки.
- en: Bearing length
  ru: Длина подшипника
  uk: Довжина підшипника
- en: The length of the sliding contact along the shaft.
  ru: Длина контакта скольжения вдоль вала.
  uk: Довжина контакту ковзання вздовж вала.
- en: Endurance limit in bending
  ru: Предел выносливости при изгибе
  uk: Межа витривалості при згині
- en: For a fully reversed cycle, without friction.
  ru: При симметричном цикле, без трения.
  uk: За симетричного циклу, без тертя.
- en: Frictional fatigue limit
  ru: Предел фрикционной выносливости
  uk: Межа фрикційної витривалості
- en: The frictional stress that the bearing’s material endures in this pair, without bending.
  ru: Фрикционное напряжение, которое материал подшипника выдерживает в данной паре, без изгиба.
  uk: Фрикційне напруження, яке матеріал підшипника витримує в цій парі, без згину.
- en: Friction coefficient
  ru: Коэффициент трения
  uk: Коефіцієнт тертя
- en: Of sliding, with the lubricant used in service.
  ru: Скольжения, при эксплуатационной смазке.
  uk: Ковзання, за експлуатаційного мащення.
- en: Damage interaction parameter
  ru: Параметр взаимодействия повреждений
  uk: Параметр взаємодії ушкоджень
- en: Of bending and sliding friction, from tests. Above 1 for softening, below 1 for hardening.
  ru: При изгибе и трении скольжения, по испытаниям. Больше 1 при разупрочнении, меньше 1 при упрочнении.
  uk: За згину й тертя ковзання, з випробувань. Більше 1 у разі знеміцнення, менше 1 у разі зміцнення.
- en: Service time
  ru: Время работы
  uk: Час роботи
- en: The running time required, without standstill.
  ru: Требуемая наработка, без простоев.
  uk: Потрібний наробіток, без простоїв.
- en: Safety factor
  ru: Коэффициент запаса
  uk: Коефіцієнт запасу
- en: The required margin of strength in the traditional calculation.
  ru: Требуемый запас прочности в традиционном расчёте.
  uk: Потрібний запас міцності в традиційному розрахунку.
- en: Required reliability
  ru: Требуемая вероятность безотказной работы
  uk: Потрібна ймовірність безвідмовної роботи
- en: The probability of survival, as a fraction or with the unit %.
  ru: В долях единицы или с единицей %.
  uk: У частках одиниці або з одиницею %.
- en: Allowable probability of failure
  ru: Допускаемая вероятность отказа
  uk: Допустима ймовірність відмови
- en: The probability of failure, not of survival, as a fraction or with the unit %.
  ru: Вероятность отказа, а не безотказной работы, в долях единицы или с единицей %.
  uk: Імовірність відмови, а не безвідмовної роботи, у частках одиниці або з одиницею %.
- en: Torque ratio
  ru: Коэффициент асимметрии цикла кручения
  uk: Коефіцієнт асиметрії циклу кручення
- en: "The least torque over the peak: 0 pulsating, 1 steady, −1 reversed."
  ru: "Отношение наименьшего момента к наибольшему: 0 — пульсирующий, 1 — постоянный, −1 — симметричный цикл."
  uk: "Відношення найменшого моменту до найбільшого: 0 — пульсуючий, 1 — сталий, −1 — симетричний цикл."
- en: Mean normal stress
  ru: Среднее нормальное напряжение цикла
  uk: Середнє нормальне напруження циклу
- en: From a steady axial force; positive in tension.
  ru: От постоянной осевой силы; при растяжении положительное.
  uk: Від сталої осьової сили; за розтягу додатне.
- en: Endurance limit in torsion
  ru: Предел выносливости при кручении
  uk: Межа витривалості при крученні
- en: For a fully reversed cycle.
  ru: При симметричном цикле.
  uk: За симетричного циклу.
- en: Elastic modulus of the shaft
  ru: Модуль упругости вала
  uk: Модуль пружності вала
- en: Young’s modulus of its material.
  ru: Модуль Юнга его материала.
  uk: Модуль Юнга його матеріалу.
- en: Rotation speed
  ru: Частота вращения
  uk: Частота обертання
- en: Each turn is one load cycle.
  ru: Каждый оборот — один цикл нагружения.
  uk: Кожен оберт — один цикл навантаження.
- en: Required number of cycles
  ru: Требуемый ресурс в циклах
  uk: Потрібний ресурс у циклах
- en: Of all load levels together. Or give the rotation speed and the service time.
  ru: На всех уровнях нагрузки вместе. Либо задайте частоту вращения и время работы.
  uk: На всіх рівнях навантаження разом. Або задайте частоту обертання й час роботи.
- en: Each turn is one load cycle, so the required number of cycles is
  ru: Каждый оборот — один цикл нагружения, поэтому требуемое число циклов
  uk: Кожен оберт — один цикл навантаження, тому потрібна кількість циклів
- en: Cycles at the knee of the fatigue curve
  ru: Число циклов в точке перелома кривой усталости
  uk: Кількість циклів у точці перелому кривої втоми
- en: The life at which the curve reaches the endurance limit.
  ru: Долговечность, при которой кривая достигает предела выносливости.
  uk: Довговічність, за якої крива досягає межі витривалості.
- en: Exponent of the fatigue curve
  ru: Показатель наклона кривой усталости
  uk: Показник нахилу кривої втоми
- en: The life is inversely proportional to the stress raised to this power.
  ru: Долговечность обратно пропорциональна напряжению в этой степени.
  uk: Довговічність обернено пропорційна напруженню в цьому степені.
- en: Bore over diameter
  ru: Отношение диаметра отверстия к диаметру вала
  uk: Відношення діаметра отвору до діаметра вала
- en: The shaft is hollow, and its bore relative to its diameter is
  ru: Вал полый, относительный диаметр его отверстия
  uk: Вал порожнистий, відносний діаметр його отвору
- en: The bore, {bore_diameter}, leaves no wall in a shaft of {shaft_diameter}. Correct one of them.
  ru: Отверстие {bore_diameter} не оставляет стенки у вала диаметром {shaft_diameter}. Исправьте одно из значений.
  uk: Отвір {bore_diameter} не залишає стінки у вала діаметром {shaft_diameter}. Виправте одне зі значень.
- en: The bore, {bore_diameter}, is above 0.7 of the diameter. Notch factors are those of a solid shaft, and may be too low for so thin a wall.
  ru: Отверстие {bore_diameter} больше 0,7 диаметра. Коэффициенты концентрации взяты для сплошного вала и при такой тонкой стенке могут быть занижены.
  uk: Отвір {bore_diameter} більший за 0,7 діаметра. Коефіцієнти концентрації взято для суцільного вала, і за такої тонкої стінки вони можуть бути занижені.
- en: Section modulus
  ru: Момент сопротивления изгибу
  uk: Момент опору згину
- en: The section modulus of a solid round shaft in bending is
  ru: Момент сопротивления изгибу сплошного круглого вала
  uk: Момент опору згину суцільного круглого вала
- en: The section modulus of a hollow round shaft in bending is
  ru: Момент сопротивления изгибу полого круглого вала
  uk: Момент опору згину порожнистого круглого вала
- en: Bending stress amplitude
  ru: Амплитуда напряжения изгиба
  uk: Амплітуда напруження згину
- en: The stress amplitude at the surface of the shaft is
  ru: Амплитуда напряжения на поверхности вала
  uk: Амплітуда напруження на поверхні вала
- en: Torsional stress amplitude
  ru: Амплитуда напряжения кручения
  uk: Амплітуда напруження кручення
- en: The polar section modulus is 2$W$, so the amplitude of the torsional stress is
  ru: Полярный момент сопротивления равен 2$W$, поэтому амплитуда напряжения кручения
  uk: Полярний момент опору дорівнює 2$W$, тому амплітуда напруження кручення
- en: Mean torsional stress
  ru: Среднее напряжение кручения
  uk: Середнє напруження кручення
- en: The mean torsional stress of the cycle is
  ru: Среднее напряжение цикла кручения
  uk: Середнє напруження циклу кручення
- en: Nominal contact area
  ru: Номинальная площадь контакта
  uk: Номінальна площа контакту
- en: The nominal contact area is the projected area of the bearing
  ru: Номинальная площадь контакта равна площади проекции подшипника
  uk: Номінальна площа контакту дорівнює площі проєкції підшипника
- en: Contact pressure
  ru: Контактное давление
  uk: Контактний тиск
- en: The mean pressure on the projected area of the bearing.
  ru: Среднее давление на площади проекции подшипника.
  uk: Середній тиск на площі проєкції підшипника.
- en: The mean pressure on the contact area is
  ru: Среднее давление на площади контакта
  uk: Середній тиск на площі контакту
- en: Friction force
  ru: Сила трения
  uk: Сила тертя
- en: The friction force in the bearing is
  ru: Сила трения в подшипнике
  uk: Сила тертя в підшипнику
- en: Frictional stress
  ru: Фрикционное напряжение
  uk: Фрикційне напруження
- en: Friction loads the surfaces with the stress
  ru: Напряжение, которым трение нагружает поверхности
  uk: Напруження, яким тертя навантажує поверхні
- en: Quantile of the required reliability
  ru: Квантиль требуемой надёжности
  uk: Квантиль потрібної надійності
- en: The required reliability has the normal quantile
  ru: Квантиль нормального распределения для требуемой надёжности
  uk: Квантиль нормального розподілу для потрібної надійності
- en: The cases differ in their service time. Cases are alternatives, and each must last its own whole time; their damage is not added up. For levels that follow one another in one life, use the table duty.
  ru: Расчётные случаи различаются сроком службы. Случаи исключают друг друга, и каждый должен выдержать весь свой срок; их повреждения не суммируются. Для ступеней, сменяющих друг друга за один срок службы, используйте таблицу duty.
  uk: Розрахункові випадки різняться строком служби. Випадки виключають один одного, і кожен має витримати весь свій строк; їхні пошкодження не підсумовуються. Для ступенів, що змінюють один одного за один строк служби, використайте таблицю duty.
