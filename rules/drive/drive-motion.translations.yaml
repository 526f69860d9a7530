- en: Gear ratio of the mesh
  ru: Передаточное число зацепления
  uk: Передавальне число зачеплення
- en: First shaft
  ru: Первый вал
  uk: Перший вал
- en: Shaft of the load that takes the balance
  ru: Вал нагрузки, уравновешивающей моменты
  uk: Вал навантаження, що врівноважує моменти
- en: Whether the load takes the balance of the drive
  ru: Уравновешивает ли нагрузка моменты привода
  uk: Чи врівноважує навантаження моменти привода
- en: Shaft of the <gear>
  ru: Вал <gear>
  uk: Вал <gear>
- en: Meshes between the shaft and <words>
  ru: Число зацеплений между валом и <words>
  uk: Кількість зачеплень між валом і <words>
- en: The <words_of_end> gear
  ru: "<words_of_end> колесо"
  uk: "<words_of_end> колесо"
- en: Shaft on which the <words_of_end> gear sits
  ru: Вал, на котором сидит <words_of_end> колесо
  uk: Вал, на якому сидить <words_of_end> колесо
- en: Speed of the driver over that of the driven gear
  ru: Передаточное отношение
  uk: Передавальне відношення
- en: Ratio of the shaft, as solved
  ru: Передаточное отношение до вала из решения системы
  uk: Передавальне відношення до вала з розв’язку системи
- en: Ratio from the first shaft to the driving one
  ru: Передаточное отношение от первого вала до ведущего
  uk: Передавальне відношення від першого вала до ведучого
- en: Ratio from the first shaft
  ru: Передаточное отношение от первого вала
  uk: Передавальне відношення від першого вала
- en: The first shaft turns at the given speed
  ru: Первый вал вращается с заданной частотой
  uk: Перший вал обертається із заданою частотою
- en: Speed of the shaft
  ru: Частота вращения вала
  uk: Частота обертання вала
- en: Nominal speed of the shaft
  ru: Номинальная частота вращения вала
  uk: Номінальна частота обертання вала
- en: Sense of the shaft about +x
  ru: Направление вращения вала вокруг +x
  uk: Напрямок обертання вала навколо +x
- en: positive
  ru: положительное
  uk: додатний
- en: negative
  ru: отрицательное
  uk: від’ємний
- en: Each mesh reverses the rotation
  ru: Каждое зацепление меняет направление вращения
  uk: Кожне зачеплення змінює напрямок обертання
- en: Speed of the load’s shaft about +x
  ru: Частота вращения вала нагрузки вокруг +x
  uk: Частота обертання вала навантаження навколо +x
- en: Torque of the driven gear over the driver’s
  ru: Отношение моментов ведомого и ведущего колёс
  uk: Відношення моментів веденого й ведучого коліс
- en: Gear whose torque its own shaft settles
  ru: Колесо, момент которого следует из равновесия его вала
  uk: Колесо, момент якого випливає з рівноваги його вала
- en: Torque of the mating gear
  ru: Момент сопряжённого колеса
  uk: Момент спряженого колеса
- en: Ratio of the torques in the gear’s mesh
  ru: Отношение моментов в зацеплении колеса
  uk: Відношення моментів у зачепленні колеса
- en: Nominal torque of the part
  ru: Номинальный момент детали
  uk: Номінальний момент деталі
- en: A plain force carries no torque
  ru: Сила сама по себе момента не передаёт
  uk: Сила сама по собі моменту не передає
- en: A torque that is given
  ru: Заданный момент
  uk: Заданий момент
- en: The torque of a power is
  ru: Момент по заданной мощности
  uk: Момент за заданою потужністю
- en: The part balances the other torques on its shaft
  ru: Деталь уравновешивает остальные моменты на своём валу
  uk: Деталь урівноважує решту моментів на своєму валу
- en: A driven gear gets its torque from the driver
  ru: Ведомое колесо получает момент от ведущего
  uk: Ведене колесо отримує момент від ведучого
- en: A driving gear gives what the driven one needs
  ru: Ведущее колесо отдаёт момент, нужный ведомому
  uk: Ведуче колесо віддає момент, потрібний веденому
- en: Torque of the shaft
  ru: Крутящий момент вала
  uk: Крутний момент вала
- en: A shaft carries all the torque that drives it
  ru: Вал передаёт весь момент, который его вращает
  uk: Вал передає весь момент, що його обертає
- en: Power of the shaft
  ru: Мощность на валу
  uk: Потужність на валу
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: the first shaft
  ru: первым валом
  uk: першим валом
- en: the load that takes the balance
  ru: уравновешивающей нагрузкой
  uk: врівноважувальним навантаженням
- en: driving
  ru: ведущее
  uk: ведуче
- en: driven
  ru: ведомое
  uk: ведене
