# Translations of gear-flanks.yaml, matched by the English text. They are model-written.
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: Roughness of the flanks
  ru: Шероховатость боковых поверхностей зубьев
  uk: Шорсткість бічних поверхонь зубців
- en: Rz, about 6·Ra; the mean of both gears.
  ru: Rz, примерно 6·Ra; среднее для двух колёс.
  uk: Rz, приблизно 6·Ra; середнє для двох коліс.
- en: Factor for modified flanks
  ru: Коэффициент модификации боковых поверхностей
  uk: Коефіцієнт модифікації бічних поверхонь
- en: 'For helical teeth: 1.2 if unmodified, 1.07 if modified by experience, 1 if by a contact analysis.'
  ru: 'Для косых зубьев: 1,2 без модификации, 1,07 при модификации по опыту, 1 — по расчёту контакта.'
  uk: 'Для косих зубців: 1,2 без модифікації, 1,07 за модифікації з досвіду, 1 — за розрахунком контакту.'
- en: Life factor at 10¹⁰ cycles
  ru: Коэффициент долговечности при 10¹⁰ циклов
  uk: Коефіцієнт довговічності за 10¹⁰ циклів
- en: From 0.85 to 1; 1 only with the best material, manufacture and lubrication.
  ru: От 0,85 до 1; 1 — только при наилучших материале, изготовлении и смазке.
  uk: Від 0,85 до 1; 1 — лише за найкращих матеріалу, виготовлення та мащення.
- en: Zone factor
  ru: Коэффициент формы сопряжённых поверхностей
  uk: Коефіцієнт форми спряжених поверхонь
- en: Elasticity factor
  ru: Коэффициент упругости материалов
  uk: Коефіцієнт пружності матеріалів
- en: For steel on steel the elasticity factor is
  ru: Коэффициент упругости для пары стальных колёс
  uk: Коефіцієнт пружності для пари сталевих коліс
- en: Contact ratio factor
  ru: Коэффициент суммарной длины контактных линий
  uk: Коефіцієнт сумарної довжини контактних ліній
- en: Helix angle factor for the flank
  ru: Коэффициент наклона зубьев для контакта
  uk: Коефіцієнт нахилу зубців для контакту
- en: Nominal contact stress
  ru: Номинальное контактное напряжение
  uk: Номінальне контактне напруження
- en: At the pitch point of faultless teeth, the nominal torque gives the contact stress
  ru: Контактное напряжение в полюсе зацепления точных зубьев при номинальном моменте
  uk: Контактне напруження в полюсі зачеплення точних зубців за номінального моменту
- en: Radius of the flank where single contact begins on the <gear>
  ru: Радиус кривизны профиля <gear> в нижней точке однопарного зацепления
  uk: Радіус кривини профілю <gear> у нижній точці однопарного зачеплення
- en: 'These teeth cannot mesh: on the <gear>, single contact would begin off the involutes. Take more teeth, or other shifts.'
  ru: 'Зацепление невозможно: нижняя точка однопарного зацепления <gear> оказывается вне эвольвент. Возьмите больше зубьев или другие смещения.'
  uk: 'Зачеплення неможливе: нижня точка однопарного зачеплення <gear> опиняється поза евольвентами. Візьміть більше зубців або інші зміщення.'
- en: Stress in single contact over that at the pitch point, for the <gear>
  ru: Отношение напряжений в точке однопарного зацепления и в полюсе для <gear>
  uk: Відношення напружень у точці однопарного зачеплення та в полюсі для <gear>
- en: Single contact factor of the <gear>
  ru: Коэффициент однопарного зацепления <gear>
  uk: Коефіцієнт однопарного зачеплення <gear>
- en: Contact stress of the <gear>
  ru: Контактное напряжение <gear>
  uk: Контактне напруження <gear>
- en: With all load factors, the flanks of the <gear> bear
  ru: Контактное напряжение зубьев <gear> со всеми коэффициентами нагрузки
  uk: Контактне напруження зубців <gear> з усіма коефіцієнтами навантаження
- en: Lesser contact endurance limit of the pair
  ru: Меньший из пределов контактной выносливости
  uk: Менша з меж контактної витривалості
- en: Constant of the lubricant factor
  ru: Постоянная коэффициента смазки
  uk: Стала коефіцієнта мащення
- en: Lubricant factor
  ru: Коэффициент влияния смазки
  uk: Коефіцієнт впливу мащення
- en: The oil’s viscosity at 40 °C, {oil_viscosity_40}, is outside 10 to 500 mm²/s, the range of the lubricant factor. More than 500 is not counted.
  ru: Вязкость масла при 40 °C ({oil_viscosity_40}) вне диапазона от 10 до 500 мм²/с, для которого дан коэффициент смазки. Значения выше 500 не учитываются.
  uk: В’язкість оливи за 40 °C ({oil_viscosity_40}) поза діапазоном від 10 до 500 мм²/с, для якого подано коефіцієнт мащення. Значення понад 500 не враховуються.
- en: Velocity factor
  ru: Коэффициент влияния скорости
  uk: Коефіцієнт впливу швидкості
- en: Reduced radius of the flanks at the pitch point
  ru: Приведённый радиус кривизны в полюсе зацепления
  uk: Зведений радіус кривини в полюсі зачеплення
- en: Exponent of the flanks’ roughness factor
  ru: Показатель степени коэффициента шероховатости зубьев
  uk: Показник степеня коефіцієнта шорсткості зубців
- en: Roughness factor for the flank
  ru: Коэффициент шероховатости боковых поверхностей
  uk: Коефіцієнт шорсткості бічних поверхонь
- en: Work hardening factor of the <gear>
  ru: Коэффициент наклёпа <gear>
  uk: Коефіцієнт наклепу <gear>
- en: What the <gear> may gain from a harder, smooth mate is not counted
  ru: Упрочнение зубьев <gear> более твёрдым и гладким парным колесом не учитывается
  uk: Зміцнення зубців <gear> твердішим і гладшим парним колесом не враховується
- en: Size factor for the flank of the <gear>
  ru: Коэффициент размера <gear> для контакта
  uk: Коефіцієнт розміру <gear> для контакту
- en: Weight of the fatigue factors for the flank of the <gear>
  ru: Вес усталостных коэффициентов <gear> для контакта
  uk: Вага втомних коефіцієнтів <gear> для контакту
- en: From the static strength at 0 to the endurance limit at 1, the flanks of the <gear> stand at
  ru: Положение зубьев <gear> по контакту между статической прочностью (0) и пределом выносливости (1)
  uk: Положення зубців <gear> за контактом між статичною міцністю (0) і межею витривалості (1)
- en: Weight of a long life for the flank of the <gear>
  ru: Вес большого ресурса <gear> для контакта
  uk: Вага великого ресурсу <gear> для контакту
- en: Life factor for the flank of the <gear>
  ru: Коэффициент долговечности <gear> для контакта
  uk: Коефіцієнт довговічності <gear> для контакту
- en: With no pitting tolerated, the life factor of the <gear> is
  ru: Коэффициент долговечности <gear>, если выкрашивание недопустимо
  uk: Коефіцієнт довговічності <gear>, якщо викришування неприпустиме
- en: Pitting strength of the <gear>
  ru: Предельное контактное напряжение <gear>
  uk: Граничне контактне напруження <gear>
- en: For this life, oil, speed and roughness, the flanks of the <gear> endure
  ru: Контактное напряжение, которое выдерживают зубья <gear> при данных ресурсе, масле, скорости и шероховатости
  uk: Контактне напруження, яке витримують зубці <gear> за даних ресурсу, оливи, швидкості та шорсткості
- en: Safety factor of the <gear> against pitting
  ru: Коэффициент запаса <gear> по контактной выносливости
  uk: Коефіцієнт запасу <gear> за контактною витривалістю
- en: The secondary source prints 437.5 in the constant $C_{ZL}$. Only 4375 joins its two ends, 0.83 at 850 MPa and 0.91 at 1200 MPa.
  ru: 'Во вторичном источнике в постоянной $C_{ZL}$ напечатано 437,5. Только 4375 согласует её крайние значения: 0,83 при 850 МПа и 0,91 при 1200 МПа.'
  uk: 'У вторинному джерелі в сталій $C_{ZL}$ надруковано 437,5. Лише 4375 узгоджує її крайні значення: 0,83 за 850 МПа і 0,91 за 1200 МПа.'
- en: The standard takes the speed in $Z_v$ at the working pitch circle. It is taken here at the reference circle, as in the worked examples of ISO/TR 6336-30.
  ru: В стандарте скорость в $Z_v$ берётся на начальной окружности. Здесь она взята на делительной, как в примерах ISO/TR 6336-30.
  uk: У стандарті швидкість у $Z_v$ беруть на початковому колі. Тут її взято на ділильному, як у прикладах ISO/TR 6336-30.
