# Translations of first-size.yaml, matched by the English text. They are model-written.
- en: First size of a shaft by reliability
  ru: Проектный расчёт вала по надёжности
  uk: Проєктний розрахунок вала за надійністю
- en: A first diameter for a required reliability, from the loads alone, before there is a shaft to check.
  ru: Предварительный диаметр для заданной надёжности по одним только нагрузкам, когда конструкции вала ещё нет.
  uk: Попередній діаметр для заданої надійності лише за навантаженнями, коли конструкції вала ще немає.
- en: Use it to begin a drawing, never to approve one.
  ru: Метод служит для начала компоновки, но не для утверждения чертежа.
  uk: Метод слугує для початку компонування, але не для затвердження креслення.
- en: Notches and size are not allowed for, and the torque counts as fully reversed. The shaft must be checked once it is drawn.
  ru: Концентрация напряжений и масштабный фактор не учтены, цикл кручения принят симметричным. После конструирования вал необходимо проверить.
  uk: Концентрацію напружень і масштабний фактор не враховано, цикл кручення прийнято симетричним. Після конструювання вал необхідно перевірити.
- en: Strength and stress are independent and follow the normal law.
  ru: Прочность и напряжение независимы и распределены нормально.
  uk: Міцність і напруження незалежні й розподілені нормально.
- en: Equivalent moment
  ru: Эквивалентный момент
  uk: Еквівалентний момент
- en: Bending and torsion combine into the equivalent moment
  ru: Эквивалентный момент при совместном действии изгиба и кручения
  uk: Еквівалентний момент за спільної дії згину й кручення
- en: First size of the diameter
  ru: Предварительный диаметр
  uk: Попередній діаметр
- en: As a first size, without notches, the diameter is
  ru: Предварительный диаметр без учёта концентрации напряжений
  uk: Попередній діаметр без урахування концентрації напружень
- en: step 3
  ru: пункт 3
  uk: пункт 3
- en: the bending moment $M$ and the torque $T$
  ru: изгибающий момент $M$ и крутящий момент $T$
  uk: згинальний момент $M$ і крутний момент $T$
- en: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
  ru: При том же относительном диаметре отверстия полому валу нужен диаметр не менее
  uk: За того самого відносного діаметра отвору порожнистому валу потрібен діаметр не менше
