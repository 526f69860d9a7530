format: 2

method:
  id: allocation
  order: 120
  title:
    en: Allocation of reliability to elements
    ru: Распределение надёжности между элементами
    uk: Розподіл надійності між елементами
  purpose:
    en: Finds the reliability of a mechanism from its elements, and the safety factors that give a required reliability, either equally shared or at the least mass.
    ru: Определение надёжности механизма по его элементам и коэффициентов запаса, дающих требуемую надёжность при равнонадёжных элементах либо при наименьшей массе.
    uk: Визначення надійності механізму за його елементами та коефіцієнтів запасу, що дають потрібну надійність за рівнонадійних елементів або за найменшої маси.
  assumptions:
    - en: The elements fail independently, and the failure of any one is the failure of the system.
      ru: Отказы элементов независимы, и отказ любого из них есть отказ системы.
      uk: Відмови елементів незалежні, і відмова будь-якого з них є відмовою системи.
    - en: The strength and the stress of each element follow the normal law.
      ru: Прочность и напряжение каждого элемента распределены нормально.
      uk: Міцність і напруження кожного елемента розподілені нормально.
    - en: An element’s mass grows as its safety factor to the power 2/3, like that of a shaft of fixed length.
      ru: Масса элемента растёт как коэффициент запаса в степени 2/3, как у вала неизменной длины.
      uk: Маса елемента зростає як коефіцієнт запасу в степені 2/3, як у вала незмінної довжини.
  sketch: series
  results:
    - element_reliability
    - system_reliability
    - system_failure_probability
    - total_mass
    - equal_reliability
    - equal_safety_factor
    - total_mass_equal
    - least_mass_safety_factor
    - least_mass_element_reliability
    - least_mass_system_reliability
    - total_mass_least
  headline: [system_reliability, total_mass_least]
  allows_for:
    en: the scatter of each element
    ru: рассеяние у каждого элемента
    uk: розсіювання в кожного елемента
  not_assessed: [other-failures]

tables:
  elements: {en: Elements, ru: Элементы, uk: Елементи}

quantities:
  element_mass:
    symbol: m_i
    unit: kg
    table: elements
    label: {en: Mass of the element, ru: Масса элемента, uk: Маса елемента}
    help:
      en: At its present safety factor.
      ru: При фактическом коэффициенте запаса.
      uk: За фактичного коефіцієнта запасу.
    group: geometry
    above: 0
    aliases: [mass, масса, маса]
  element_safety_factor:
    symbol: s_i
    table: elements
    label: {en: Safety factor of the element, ru: Коэффициент запаса элемента, uk: Коефіцієнт запасу елемента}
    help:
      en: Its median strength over its median stress, as designed now.
      ru: Отношение медианной прочности к медианному напряжению в существующей конструкции.
      uk: Відношення медіанної міцності до медіанного напруження в наявній конструкції.
    group: requirements
    above: 0
    usual: [1, 10]
    aliases: [factor, запас]
  element_strength_variation:
    symbol: v_{Ri}
    table: elements
    label:
      en: Variation of the element’s strength
      ru: Коэффициент вариации прочности элемента
      uk: Коефіцієнт варіації міцності елемента
    help:
      en: Standard deviation over mean, usually 0.10 to 0.15.
      ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,10 до 0,15.
      uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,10 до 0,15.
    group: variation
    at_least: 0
    usual: [0, 0.3]
    aliases: [variation of strength, вариация прочности, варіація міцності]
  element_stress_variation:
    symbol: v_{ai}
    table: elements
    label:
      en: Variation of the element’s stress
      ru: Коэффициент вариации напряжения элемента
      uk: Коефіцієнт варіації напруження елемента
    help:
      en: Standard deviation over mean, usually 0.1 to 0.3.
      ru: Отношение среднего квадратического отклонения к среднему, обычно от 0,1 до 0,3.
      uk: Відношення середнього квадратичного відхилення до середнього, зазвичай від 0,1 до 0,3.
    group: variation
    at_least: 0
    usual: [0, 0.6]
    aliases: [variation of stress, вариация напряжения, варіація напруження]
  element_reliability_index:
    symbol: β_i
    table: elements
    label: {en: Reliability index of the element, ru: Индекс надёжности элемента, uk: Індекс надійності елемента}
  element_reliability:
    symbol: Q_i
    table: elements
    label:
      en: Reliability of the element
      ru: Вероятность безотказной работы элемента
      uk: Ймовірність безвідмовної роботи елемента
    at_least: 0
    at_most: 1
  system_reliability:
    symbol: Q_Σ
    complement: system_failure_probability
    label:
      en: Reliability of the elements in series
      ru: Вероятность безотказной работы системы элементов
      uk: Ймовірність безвідмовної роботи системи елементів
    at_least: 0
    at_most: 1
  system_failure_probability:
    symbol: P_Σ
    label:
      en: Probability that an element fails
      ru: Вероятность отказа хотя бы одного элемента
      uk: Ймовірність відмови хоча б одного елемента
    at_least: 0
    at_most: 1
  total_mass:
    symbol: m_Σ
    unit: kg
    label: {en: Present total mass, ru: Исходная общая масса, uk: Початкова загальна маса}
  equal_reliability:
    symbol: γ_e
    label:
      en: Equal reliability of each element
      ru: Равная надёжность каждого элемента
      uk: Однакова надійність кожного елемента
    above: 0
    below: 1
    round: up
  equal_quantile:
    symbol: z_e
    label: {en: Quantile of the equal reliability, ru: Квантиль равной надёжности, uk: Квантиль однакової надійності}
  equal_safety_factor:
    symbol: s_{e,i}
    table: elements
    label:
      en: Safety factor for equal reliability
      ru: Коэффициент запаса при равной надёжности
      uk: Коефіцієнт запасу за однакової надійності
    round: up
  total_mass_equal:
    symbol: m_e
    unit: kg
    label:
      en: Total mass at equal reliability
      ru: Общая масса при равной надёжности
      uk: Загальна маса за однакової надійності
  least_mass_safety_factor:
    symbol: s_{o,i}
    table: elements
    label:
      en: Safety factor for the least mass
      ru: Коэффициент запаса при наименьшей массе
      uk: Коефіцієнт запасу за найменшої маси
    round: up
  least_mass_element_reliability:
    symbol: Q_{o,i}
    table: elements
    label:
      en: Reliability of the element at the least mass
      ru: Надёжность элемента при наименьшей массе
      uk: Надійність елемента за найменшої маси
  least_mass_system_reliability:
    symbol: Q_o
    label:
      en: Reliability of the system at the least mass
      ru: Надёжность системы при наименьшей массе
      uk: Надійність системи за найменшої маси
  total_mass_least:
    symbol: m_o
    unit: kg
    label: {en: Least total mass, ru: Наименьшая общая масса, uk: Найменша загальна маса}

steps:
  element_reliability_index:
    text:
      en: Each element has the reliability index
      ru: Индекс надёжности каждого элемента
      uk: Індекс надійності кожного елемента
    formula: >-
      (element_safety_factor - 1)
      / sqrt((element_safety_factor * element_strength_variation)^2 + element_stress_variation^2)
    special:
      - when: element_strength_variation == 0 and element_stress_variation == 0 and element_safety_factor == 1
        formula: 1 / element_stress_variation
        text:
          en: Without scatter, a stress equal to the strength never exceeds it
          ru: При отсутствии рассеяния напряжение, равное пределу прочности, никогда его не превышает
          uk: За відсутності розсіювання напруження, що дорівнює межі міцності, ніколи її не перевищує
        source: derived
    if_unbounded:
      en: With no scatter, the outcome is certain.
      ru: При отсутствии рассеяния исход предопределён.
      uk: За відсутності розсіювання результат визначено наперед.
    source: {ref: chibukhchyan, formula: "2"}
  element_reliability:
    text:
      en: By the normal law, its probability of survival is
      ru: Вероятность его безотказной работы по нормальному закону
      uk: Ймовірність його безвідмовної роботи за нормальним законом
    formula: Phi(element_reliability_index)
    source: {ref: chibukhchyan, formula: "2"}
  system_reliability:
    text:
      en: The system survives only if every element does
      ru: Система работает безотказно, только если не отказал ни один элемент
      uk: Система працює безвідмовно, лише якщо не відмовив жоден елемент
    formula: product(element_reliability)
    source: derived
  system_failure_probability:
    text:
      en: The probability that at least one element fails is
      ru: Вероятность отказа хотя бы одного элемента
      uk: Ймовірність відмови хоча б одного елемента
    formula: 1 - system_reliability
    special:
      # Here the subtraction would lose more digits than the sum neglects.
      - when: system_reliability > 0.99999999
        formula: sum(Phi(-element_reliability_index))
        text:
          en: Failures are so rare that the probabilities of the elements simply add up
          ru: Отказы столь редки, что вероятности отказа элементов просто складываются
          uk: Відмови такі рідкісні, що ймовірності відмови елементів просто додаються
    source: derived
  total_mass:
    text:
      en: The elements now have the mass
      ru: Масса элементов в существующей конструкции
      uk: Маса елементів у наявній конструкції
    formula: sum(element_mass)
    source: derived
  equal_reliability:
    text:
      en: If all elements are to be equally reliable, each needs the reliability
      ru: Надёжность, нужная каждому элементу, если все они равнонадёжны
      uk: Надійність, потрібна кожному елементу, якщо всі вони рівнонадійні
    formula: target_reliability^(1 / count(element_safety_factor))
    source: derived
  equal_quantile:
    text:
      en: This reliability has the normal quantile
      ru: Квантиль нормального распределения для этой надёжности
      uk: Квантиль нормального розподілу для цієї надійності
    formula: Phi_inv(equal_reliability)
    source: derived
  equal_safety_factor:
    text:
      en: The safety factor that gives an element this reliability is
      ru: Коэффициент запаса, дающий элементу эту надёжность
      uk: Коефіцієнт запасу, що дає елементу цю надійність
    formula: >-
      (1 + equal_quantile * sqrt(element_strength_variation^2 + element_stress_variation^2
      - (equal_quantile * element_strength_variation * element_stress_variation)^2))
      / (1 - (equal_quantile * element_strength_variation)^2)
    special:
      - when: equal_quantile * element_stress_variation <= -1
        formula: 0
        text:
          en: So low a reliability is reached with any safety factor
          ru: Столь низкая надёжность достигается при любом коэффициенте запаса
          uk: Така низька надійність досягається за будь-якого коефіцієнта запасу
      # The same root, in a form that has no 0/0 at z·v = −1.
      - when: equal_quantile < 0
        formula: >-
          (1 - (equal_quantile * element_stress_variation)^2)
          / (1 - equal_quantile * sqrt(element_strength_variation^2 + element_stress_variation^2
          - (equal_quantile * element_strength_variation * element_stress_variation)^2))
        text:
          en: The safety factor that gives an element this reliability, which is below 0.5, is
          ru: Коэффициент запаса, дающий элементу эту надёжность, меньшую 0,5
          uk: Коефіцієнт запасу, що дає елементу цю надійність, меншу за 0,5
    exists_if: equal_quantile * element_strength_variation < 1
    if_none:
      en: The element’s strength scatters so widely that no safety factor gives it this reliability.
      ru: Рассеяние прочности элемента столь велико, что никакой коэффициент запаса не даёт ему этой надёжности.
      uk: Розсіювання міцності елемента таке велике, що жоден коефіцієнт запасу не дає йому цієї надійності.
    source: {ref: chibukhchyan, formula: "2", derived: true}
  total_mass_equal:
    text:
      en: With these factors the total mass is
      ru: Общая масса при этих коэффициентах запаса
      uk: Загальна маса за цих коефіцієнтів запасу
    formula: sum(element_mass * (equal_safety_factor / element_safety_factor)^(2 / 3))
    source: derived
  least_mass_safety_factor:
    text:
      en: A numerical search between 1 and 1000 finds the safety factors of least total mass at the required reliability
      ru: Коэффициенты запаса, дающие наименьшую общую массу при требуемой надёжности, найдены численно в пределах от 1 до 1000
      uk: Коефіцієнти запасу, що дають найменшу загальну масу за потрібної надійності, знайдено чисельно в межах від 1 до 1000
    optimum:
      minimise: sum(element_mass * (least_mass_safety_factor / element_safety_factor)^(2 / 3))
      subject_to: >-
        sum(-ln_Phi((least_mass_safety_factor - 1)
        / sqrt((least_mass_safety_factor * element_strength_variation)^2 + element_stress_variation^2)))
        <= -ln(target_reliability)
      between: [1, 1000]
    if_none:
      en: The strengths scatter so widely that no safety factors up to 1000 give the required reliability.
      ru: Рассеяние прочности столь велико, что никакие коэффициенты запаса до 1000 не дают требуемой надёжности.
      uk: Розсіювання міцності таке велике, що жодні коефіцієнти запасу до 1000 не дають потрібної надійності.
    source: derived
  least_mass_element_reliability:
    text:
      en: These factors allot to each element the reliability
      ru: Надёжность каждого элемента при этих коэффициентах запаса
      uk: Надійність кожного елемента за цих коефіцієнтів запасу
    formula: >-
      Phi((least_mass_safety_factor - 1)
      / sqrt((least_mass_safety_factor * element_strength_variation)^2 + element_stress_variation^2))
    source: derived
  least_mass_system_reliability:
    text:
      en: The system then has the reliability
      ru: Надёжность системы при этом
      uk: Надійність системи при цьому
    formula: product(least_mass_element_reliability)
    source: derived
  total_mass_least:
    text:
      en: The least total mass is
      ru: Наименьшая общая масса
      uk: Найменша загальна маса
    formula: sum(element_mass * (least_mass_safety_factor / element_safety_factor)^(2 / 3))
    source: derived

checks:
  allocation:
    label: {en: Reliability of the system, ru: Надёжность системы, uk: Надійність системи}
    require: system_reliability >= target_reliability
    utilisation: system_failure_probability / (1 - target_reliability)
    source: derived
    remedies:
      - en: the safety factors $s_{o,i}$, at a total mass of {total_mass_least}
        ru: коэффициенты запаса $s_{o,i}$ при общей массе {total_mass_least}
        uk: коефіцієнти запасу $s_{o,i}$ за загальної маси {total_mass_least}
      - en: the safety factors $s_{e,i}$, at a total mass of {total_mass_equal}
        ru: коэффициенты запаса $s_{e,i}$ при общей массе {total_mass_equal}
        uk: коефіцієнти запасу $s_{e,i}$ за загальної маси {total_mass_equal}

examples:
  - given:
      element_mass: [12 kg, 5 kg, 2 kg]
      element_safety_factor: [2.25, 2.0, 1.8]
      element_strength_variation: [0.1, 0.125, 0.15]
      element_stress_variation: [0.1, 0.2, 0.3]
      target_reliability: 0.99
    expect:
      system_reliability: 0.975394
      total_mass: 19.0000 kg
      equal_safety_factor: [1.48567, 1.82199, 2.21357]
      total_mass_equal: 16.0937 kg
      least_mass_safety_factor: [1.4617, 1.8220, 2.3112]
      least_mass_system_reliability: 0.990000
      total_mass_least: 16.0625 kg
    checks: {allocation: false}

sketches:
  series:
    caption:
      en: "Elements in series: the system fails when any one of them does"
      ru: "Последовательное соединение элементов: отказ любого из них есть отказ системы"
      uk: "Послідовне з’єднання елементів: відмова будь-якого з них є відмовою системи"
    size: [110, 14]
    shapes:
      - {kind: line, at: [3, 7, 63, 7]}
      - {kind: line, at: [75, 7, 107, 7]}
      - {kind: circle, at: [66, 7, 0.2]}
      - {kind: circle, at: [69, 7, 0.2]}
      - {kind: circle, at: [72, 7, 0.2]}
      - {kind: circle, at: [3, 7, 0.9], fill: white}
      - {kind: circle, at: [107, 7, 0.9], fill: white}
      - {kind: box, at: [11, 2, 31, 12], fill: white}
      - {kind: box, at: [38, 2, 58, 12], fill: white}
      - {kind: box, at: [80, 2, 100, 12], fill: white}
      - {kind: symbol, at: [21, 7], quantity: element_reliability}
      - {kind: symbol, at: [48, 7], quantity: element_reliability}
      - {kind: symbol, at: [90, 7], quantity: element_reliability}
