# Translations of joints-on-shaft.yaml, matched by the English text. They are model-written.
- en: keyed hub
  ru: ступицы на шпонке
  uk: маточини на шпонці
- en: fitted hub
  ru: ступицы с натягом
  uk: маточини з натягом
- en: parallel key
  ru: шпонки
  uk: шпонки
- en: Joint of the hub
  ru: Соединение ступицы с валом
  uk: З’єднання маточини з валом
- en: What holds the part on the shaft; that method runs here if it is chosen. An integral part is cut on the shaft itself.
  ru: Чем деталь закреплена на валу; этот метод выполняется здесь, если он выбран. Деталь «заодно с валом» нарезана на самом валу.
  uk: Чим деталь закріплено на валу; цей метод виконується тут, якщо його вибрано. Деталь «заодно з валом» нарізано на самому валу.
- en: key
  ru: шпонка
  uk: шпонка
- en: interference fit
  ru: посадка с натягом
  uk: посадка з натягом
- en: integral
  ru: заодно с валом
  uk: заодно з валом
- en: Torque at the joint
  ru: Крутящий момент в соединении
  uk: Крутний момент у з’єднанні
- en: At “{row}” the length of the <part>, {<column>}, reaches past a step or an end of the shaft, yet all of it is taken to bear. The load’s position is that of its middle.
  ru: В месте «{row}» длина <part> ({<column>}) выходит за уступ или торец вала, но принята рабочей целиком. Положение нагрузки — это её середина.
  uk: У місці «{row}» довжина <part> ({<column>}) виходить за уступ або торець вала, але її прийнято робочою повністю. Положення навантаження — це її середина.
- en: Axial force at the joint
  ru: Осевая сила в соединении
  uk: Осьова сила в з’єднанні
- en: Length of the <part> at the load
  ru: Длина <part> в месте нагрузки
  uk: Довжина <part> у місці навантаження
