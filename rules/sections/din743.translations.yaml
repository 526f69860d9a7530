# Translations of din743.yaml, matched by the English text. They are model-written.
- en: Load capacity of a section after DIN 743
  ru: Несущая способность сечения по DIN 743
  uk: Несуча здатність перерізу за DIN 743
- en: The safety factors of a steel shaft’s section against fatigue and against yielding, from its notch, size and surface.
  ru: Коэффициенты запаса сечения стального вала по усталости и по текучести с учётом концентратора, размера и состояния поверхности.
  uk: Коефіцієнти запасу перерізу сталевого вала за втомою та за текучістю з урахуванням концентратора, розміру та стану поверхні.
- en: Use it for a steel shaft where a calculation after DIN is expected. It is not for other materials, heat or corrosion.
  ru: Метод подходит для стального вала, когда нужен расчёт по DIN. Для других материалов, нагрева и коррозии он не предназначен.
  uk: Метод придатний для сталевого вала, коли потрібен розрахунок за DIN. Для інших матеріалів, нагрівання і корозії він не призначений.
- en: The formulas follow DIN 743 as secondary sources give it. No conformance with the standard is claimed.
  ru: Формулы следуют DIN 743 в изложении вторичных источников. Соответствие стандарту не заявляется.
  uk: Формули наслідують DIN 743 у викладі вторинних джерел. Відповідність стандарту не заявляється.
- en: The section is round, solid or hollow, the amplitudes are constant and the life is unlimited. A crack under a hardened layer and an alternating axial force are outside this method.
  ru: Сечение круглое, сплошное или полое, амплитуды постоянны, ресурс не ограничен. Трещину под упрочнённым слоем и переменную осевую силу метод не охватывает.
  uk: Переріз круглий, суцільний або порожнистий, амплітуди сталі, ресурс не обмежений. Тріщини під зміцненим шаром і змінної осьової сили метод не охоплює.
- en: notch, size, torsion and the peak load; no friction
  ru: концентратор, размер, кручение и пиковую нагрузку; без трения
  uk: концентратор, розмір, кручення й пікове навантаження; без тертя
- en: Kind of overload
  ru: Характер перегрузки
  uk: Характер перевантаження
- en: As the load rises, the mean stresses either grow with the amplitudes or stay as they are.
  ru: С ростом нагрузки средние напряжения либо растут вместе с амплитудами, либо остаются прежними.
  uk: Зі зростанням навантаження середні напруження або зростають разом з амплітудами, або лишаються тими самими.
- en: proportional
  ru: пропорциональная
  uk: пропорційне
- en: constant mean
  ru: при постоянном среднем
  uk: за сталого середнього
- en: Required safety factor after DIN
  ru: Требуемый коэффициент запаса по DIN
  uk: Потрібний коефіцієнт запасу за DIN
- en: Against fatigue and against yielding alike. Raise it where the loads are uncertain or a failure would be grave.
  ru: Общий для усталости и текучести. Увеличьте его, если нагрузки известны неточно или отказ опасен.
  uk: Спільний для втоми й текучості. Збільште його, якщо навантаження відомі неточно або відмова небезпечна.
- en: Size factor of the ultimate strength
  ru: Масштабный фактор предела прочности
  uk: Масштабний фактор межі міцності
- en: The size of the blank lowers the ultimate strength of a quenched and tempered steel by the factor
  ru: Коэффициент снижения предела прочности улучшенной стали с ростом заготовки
  uk: Коефіцієнт зниження межі міцності поліпшеної сталі зі зростанням заготовки
- en: The size of the blank lowers the ultimate strength of a structural steel by the factor
  ru: Коэффициент снижения предела прочности стали общего назначения с ростом заготовки
  uk: Коефіцієнт зниження межі міцності сталі загального призначення зі зростанням заготовки
- en: The size of the blank lowers the ultimate strength of a case-hardening steel’s core by the factor
  ru: Коэффициент снижения предела прочности сердцевины цементуемой стали с ростом заготовки
  uk: Коефіцієнт зниження межі міцності серцевини цементованої сталі зі зростанням заготовки
- en: Ultimate strength of the shaft
  ru: Предел прочности материала вала
  uk: Межа міцності матеріалу вала
- en: At the size of its blank, the ultimate strength of the shaft is
  ru: Предел прочности материала вала с учётом размера заготовки
  uk: Межа міцності матеріалу вала з урахуванням розміру заготовки
- en: Logarithmic size of the section
  ru: Логарифмический размер сечения
  uk: Логарифмічний розмір перерізу
- en: On a logarithmic scale from 0 at 7.5 mm to 1 at 150 mm, the size of the section is
  ru: Размер сечения по логарифмической шкале от 0 при 7,5 мм до 1 при 150 мм
  uk: Розмір перерізу за логарифмічною шкалою від 0 за 7,5 мм до 1 за 150 мм
- en: Notch factor at 40 mm in bending
  ru: Коэффициент концентрации для 40 мм при изгибе
  uk: Коефіцієнт концентрації для 40 мм при згині
- en: For a diameter of 40 mm the notch factor of a keyway in bending is
  ru: Эффективный коэффициент концентрации для шпоночного паза при изгибе и диаметре 40 мм
  uk: Ефективний коефіцієнт концентрації для шпонкового паза при згині й діаметрі 40 мм
- en: For a diameter of 40 mm the notch factor of a press fit in bending is
  ru: Эффективный коэффициент концентрации для посадки с натягом при изгибе и диаметре 40 мм
  uk: Ефективний коефіцієнт концентрації для посадки з натягом при згині й діаметрі 40 мм
- en: Notch factor at 40 mm in torsion
  ru: Коэффициент концентрации для 40 мм при кручении
  uk: Коефіцієнт концентрації для 40 мм при крученні
- en: In torsion the notch factor of the keyway is
  ru: Эффективный коэффициент концентрации для шпоночного паза при кручении
  uk: Ефективний коефіцієнт концентрації для шпонкового паза при крученні
- en: In torsion the notch factor of the press fit is
  ru: Эффективный коэффициент концентрации для посадки с натягом при кручении
  uk: Ефективний коефіцієнт концентрації для посадки з натягом при крученні
- en: Notch factor in bending after DIN
  ru: Эффективный коэффициент концентрации при изгибе по DIN
  uk: Ефективний коефіцієнт концентрації при згині за DIN
- en: With the support that the stress gradient gives, the notch factor in bending is
  ru: Эффективный коэффициент концентрации при изгибе с учётом градиента напряжений
  uk: Ефективний коефіцієнт концентрації при згині з урахуванням градієнта напружень
- en: A smooth section has no notch effect in bending
  ru: На гладком участке концентрации напряжений при изгибе нет
  uk: На гладкій ділянці концентрації напружень при згині немає
- en: Referred from 40 mm to the shaft’s diameter, the notch factor in bending is
  ru: Эффективный коэффициент концентрации при изгибе, пересчитанный с 40 мм на диаметр вала
  uk: Ефективний коефіцієнт концентрації при згині, перерахований із 40 мм на діаметр вала
- en: Notch factor in torsion after DIN
  ru: Эффективный коэффициент концентрации при кручении по DIN
  uk: Ефективний коефіцієнт концентрації при крученні за DIN
- en: With the support that the stress gradient gives, the notch factor in torsion is
  ru: Эффективный коэффициент концентрации при кручении с учётом градиента напряжений
  uk: Ефективний коефіцієнт концентрації при крученні з урахуванням градієнта напружень
- en: A smooth section has no notch effect in torsion
  ru: На гладком участке концентрации напряжений при кручении нет
  uk: На гладкій ділянці концентрації напружень при крученні немає
- en: Referred from 40 mm to the shaft’s diameter, the notch factor in torsion is
  ru: Эффективный коэффициент концентрации при кручении, пересчитанный с 40 мм на диаметр вала
  uk: Ефективний коефіцієнт концентрації при крученні, перерахований із 40 мм на діаметр вала
- en: Roughness factor in bending after DIN
  ru: Коэффициент влияния шероховатости при изгибе по DIN
  uk: Коефіцієнт впливу шорсткості при згині за DIN
- en: At the shaft’s own strength, the roughness factor in bending is
  ru: Коэффициент влияния шероховатости при изгибе для прочности материала вала
  uk: Коефіцієнт впливу шорсткості при згині для міцності матеріалу вала
- en: Roughness factor in torsion after DIN
  ru: Коэффициент влияния шероховатости при кручении по DIN
  uk: Коефіцієнт впливу шорсткості при крученні за DIN
- en: In torsion the roughness factor is
  ru: Коэффициент влияния шероховатости при кручении
  uk: Коефіцієнт впливу шорсткості при крученні
- en: Fatigue reduction factor in bending after DIN
  ru: Коэффициент снижения предела выносливости при изгибе по DIN
  uk: Коефіцієнт зниження межі витривалості при згині за DIN
- en: The notch, the size and the surface together divide the endurance limit in bending by
  ru: Коэффициент снижения предела выносливости при изгибе от концентратора, размера и состояния поверхности
  uk: Коефіцієнт зниження межі витривалості при згині від концентратора, розміру та стану поверхні
- en: Under a hub, whose notch factor includes the roughness, the endurance limit in bending is divided by
  ru: Коэффициент снижения предела выносливости под ступицей при изгибе; шероховатость уже учтена в коэффициенте концентрации
  uk: Коефіцієнт зниження межі витривалості під маточиною при згині; шорсткість уже враховано в коефіцієнті концентрації
- en: Fatigue reduction factor in torsion after DIN
  ru: Коэффициент снижения предела выносливости при кручении по DIN
  uk: Коефіцієнт зниження межі витривалості при крученні за DIN
- en: The notch, the size and the surface together divide the endurance limit in torsion by
  ru: Коэффициент снижения предела выносливости при кручении от концентратора, размера и состояния поверхности
  uk: Коефіцієнт зниження межі витривалості при крученні від концентратора, розміру та стану поверхні
- en: Under a hub, whose notch factor includes the roughness, the endurance limit in torsion is divided by
  ru: Коэффициент снижения предела выносливости под ступицей при кручении; шероховатость уже учтена в коэффициенте концентрации
  uk: Коефіцієнт зниження межі витривалості під маточиною при крученні; шорсткість уже враховано в коефіцієнті концентрації
- en: Endurance limit of the section in bending
  ru: Предел выносливости сечения при изгибе
  uk: Межа витривалості перерізу при згині
- en: Under a fully reversed cycle, the endurance limit of the section in bending is
  ru: Предел выносливости сечения при изгибе для симметричного цикла
  uk: Межа витривалості перерізу при згині для симетричного циклу
- en: The endurance limit is far above the ultimate strength, which no steel shows. Check both values.
  ru: Предел выносливости намного выше предела прочности, чего у сталей не бывает. Проверьте оба значения.
  uk: Межа витривалості набагато вища за межу міцності, чого в сталей не буває. Перевірте обидва значення.
- en: Endurance limit of the section in torsion
  ru: Предел выносливости сечения при кручении
  uk: Межа витривалості перерізу при крученні
- en: Under a fully reversed cycle, the endurance limit of the section in torsion is
  ru: Предел выносливости сечения при кручении для симметричного цикла
  uk: Межа витривалості перерізу при крученні для симетричного циклу
- en: Section’s sensitivity to mean stress in bending
  ru: Чувствительность сечения к асимметрии цикла при изгибе
  uk: Чутливість перерізу до асиметрії циклу при згині
- en: The section’s sensitivity to a mean stress in bending is
  ru: Чувствительность сечения к асимметрии цикла при изгибе
  uk: Чутливість перерізу до асиметрії циклу при згині
- en: Section’s sensitivity to mean stress in torsion
  ru: Чувствительность сечения к асимметрии цикла при кручении
  uk: Чутливість перерізу до асиметрії циклу при крученні
- en: The section’s sensitivity to a mean stress in torsion is
  ru: Чувствительность сечения к асимметрии цикла при кручении
  uk: Чутливість перерізу до асиметрії циклу при крученні
- en: Rise of the yield limit at the notch
  ru: Коэффициент повышения предела текучести у концентратора
  uk: Коефіцієнт підвищення межі текучості біля концентратора
- en: Only a shoulder or a groove with $α_σ$ of at least 1.5 raises the yield limit, so here the factor is
  ru: Предел текучести повышают только галтель или проточка с $α_σ$ не менее 1,5, поэтому здесь коэффициент
  uk: Межу текучості підвищують лише галтель або проточка з $α_σ$ не менше ніж 1,5, тому тут коефіцієнт
- en: A hardened layer cannot flow, so the notch does not raise the yield limit
  ru: Упрочнённый слой не течёт, поэтому надрез не повышает предел текучести
  uk: Зміцнений шар не тече, тому надріз не підвищує межу текучості
- en: The notch hinders plastic flow, which raises the yield limit by the factor
  ru: Коэффициент повышения предела текучести из-за стеснения деформации у концентратора
  uk: Коефіцієнт підвищення межі текучості через стиснення деформації біля концентратора
- en: Yield limit of the section in bending
  ru: Предел текучести сечения при изгибе
  uk: Межа текучості перерізу при згині
- en: With the plastic reserve of a solid section, its yield limit in bending is
  ru: Предел текучести сплошного сечения при изгибе с учётом пластического резерва
  uk: Межа текучості суцільного перерізу при згині з урахуванням пластичного резерву
- en: A hardened layer has no plastic reserve, so the yield limit in bending is
  ru: У упрочнённого слоя нет пластического резерва, поэтому предел текучести при изгибе
  uk: Зміцнений шар не має пластичного резерву, тому межа текучості при згині
- en: With the smaller plastic reserve of a hollow section, its yield limit in bending is
  ru: Предел текучести полого сечения при изгибе с учётом меньшего пластического резерва
  uk: Межа текучості порожнистого перерізу при згині з урахуванням меншого пластичного резерву
- en: Yield limit of the section in torsion
  ru: Предел текучести сечения при кручении
  uk: Межа текучості перерізу при крученні
- en: In torsion the yield limit of the section is
  ru: Предел текучести сплошного сечения при кручении
  uk: Межа текучості суцільного перерізу при крученні
- en: A hardened or hollow section has no plastic reserve in torsion, so its yield limit is
  ru: У упрочнённого или полого сечения нет пластического резерва при кручении, поэтому предел текучести
  uk: Зміцнений або порожнистий переріз не має пластичного резерву при крученні, тому межа текучості
- en: Equivalent mean stress in bending
  ru: Эквивалентное среднее напряжение при изгибе
  uk: Еквівалентне середнє напруження при згині
- en: The mean stresses together are equivalent to a normal stress of
  ru: Нормальное напряжение, эквивалентное средним напряжениям цикла
  uk: Нормальне напруження, еквівалентне середнім напруженням циклу
- en: Equivalent mean stress in torsion
  ru: Эквивалентное среднее напряжение при кручении
  uk: Еквівалентне середнє напруження при крученні
- en: As a torsional stress, the equivalent mean stress is
  ru: Касательное напряжение, эквивалентное средним напряжениям цикла
  uk: Дотичне напруження, еквівалентне середнім напруженням циклу
- en: Admissible amplitude in bending
  ru: Предельная амплитуда при изгибе
  uk: Гранична амплітуда при згині
- en: Where the mean stress grows with the amplitude, fatigue or yielding limits the amplitude in bending to
  ru: Предельная по усталости и текучести амплитуда при изгибе, если среднее напряжение растёт вместе с ней
  uk: Гранична за втомою й текучістю амплітуда при згині, якщо середнє напруження зростає разом із нею
- en: Where the mean stress stays as it is, fatigue or yielding limits the amplitude in bending to
  ru: Предельная по усталости и текучести амплитуда при изгибе, если среднее напряжение не меняется
  uk: Гранична за втомою й текучістю амплітуда при згині, якщо середнє напруження не змінюється
- en: The mean stress alone uses up the section’s strength, so that no amplitude is admissible.
  ru: Одно лишь среднее напряжение исчерпывает прочность сечения, поэтому никакая амплитуда не допустима.
  uk: Саме лише середнє напруження вичерпує міцність перерізу, тому жодна амплітуда не є допустимою.
- en: Admissible amplitude in torsion
  ru: Предельная амплитуда при кручении
  uk: Гранична амплітуда при крученні
- en: Where the mean stress grows with the amplitude, fatigue or yielding limits the amplitude in torsion to
  ru: Предельная по усталости и текучести амплитуда при кручении, если среднее напряжение растёт вместе с ней
  uk: Гранична за втомою й текучістю амплітуда при крученні, якщо середнє напруження зростає разом із нею
- en: Where the mean stress stays as it is, fatigue or yielding limits the amplitude in torsion to
  ru: Предельная по усталости и текучести амплитуда при кручении, если среднее напряжение не меняется
  uk: Гранична за втомою й текучістю амплітуда при крученні, якщо середнє напруження не змінюється
- en: Safety against fatigue after DIN
  ru: Коэффициент запаса по усталости по DIN
  uk: Коефіцієнт запасу за втомою за DIN
- en: Under both amplitudes together the safety against fatigue is
  ru: Коэффициент запаса по усталости при совместном действии изгиба и кручения
  uk: Коефіцієнт запасу за втомою за спільної дії згину та кручення
- en: No stress alternates, so nothing limits the safety against fatigue
  ru: Переменных напряжений нет, поэтому запас по усталости ничем не ограничен
  uk: Змінних напружень немає, тому запас за втомою нічим не обмежений
- en: Only the bending stress alternates, so the safety against fatigue is
  ru: Переменно только напряжение изгиба, поэтому коэффициент запаса по усталости
  uk: Змінним є лише напруження згину, тому коефіцієнт запасу за втомою
- en: Only the torsional stress alternates, so the safety against fatigue is
  ru: Переменно только напряжение кручения, поэтому коэффициент запаса по усталости
  uk: Змінним є лише напруження кручення, тому коефіцієнт запасу за втомою
- en: No load fatigues the section.
  ru: Нагрузок, вызывающих усталость сечения, нет.
  uk: Навантажень, що спричиняють втому перерізу, немає.
- en: Safety against yielding after DIN
  ru: Коэффициент запаса по текучести по DIN
  uk: Коефіцієнт запасу за текучістю за DIN
- en: Under the peak load the safety against yielding is
  ru: Коэффициент запаса по текучести при пиковой нагрузке
  uk: Коефіцієнт запасу за текучістю за пікового навантаження
- en: Nothing loads the section, so it cannot yield.
  ru: Сечение не нагружено, поэтому текучесть невозможна.
  uk: Переріз не навантажено, тому текучість неможлива.
- en: Required diameter after DIN
  ru: Требуемый диаметр по DIN
  uk: Потрібний діаметр за DIN
- en: The least diameter that keeps both margins is
  ru: Наименьший диаметр, сохраняющий оба запаса
  uk: Найменший діаметр, що зберігає обидва запаси
- en: the loads, the admissible amplitudes and the yield limits; all stresses go as 1/$d^3$, with any bore in proportion
  ru: нагрузки, предельные амплитуды и пределы текучести; все напряжения меняются как 1/$d^3$, а отверстие меняется пропорционально
  uk: навантаження, граничні амплітуди й межі текучості; усі напруження змінюються як 1/$d^3$, а отвір змінюється пропорційно
- en: Fatigue after DIN 743
  ru: Усталостная прочность по DIN 743
  uk: Втомна міцність за DIN 743
- en: a shaft diameter of at least {required_diameter_din}, if the admissible amplitudes stay the same
  ru: диаметр вала не менее {required_diameter_din}, если предельные амплитуды не изменятся
  uk: діаметр вала не менше ніж {required_diameter_din}, якщо граничні амплітуди не зміняться
- en: a mean stress low enough to leave an admissible amplitude, by a thicker shaft or lower steady loads
  ru: снижение среднего напряжения до уровня, оставляющего допустимую амплитуду, за счёт большего диаметра или меньших постоянных нагрузок
  uk: зниження середнього напруження до рівня, що лишає допустиму амплітуду, завдяки більшому діаметру або меншим сталим навантаженням
- en: Yielding after DIN 743
  ru: Статическая прочность по DIN 743
  uk: Статична міцність за DIN 743
- en: a shaft diameter of at least {required_diameter_din}, if the yield limits stay the same and every stress falls as the cube of the diameter
  ru: диаметр вала не менее {required_diameter_din}, если пределы текучести не изменятся, а все напряжения снизятся как куб диаметра
  uk: діаметр вала не менше ніж {required_diameter_din}, якщо межі текучості не зміняться, а всі напруження знизяться як куб діаметра
- en: a sufficiently thick shaft, a stronger steel or a lower peak load
  ru: достаточное увеличение диаметра вала, более прочная сталь или меньшая пиковая нагрузка
  uk: достатнє збільшення діаметра вала, міцніша сталь або менше пікове навантаження
- en: The surface is hardened, by a factor of {hardening_factor}. A crack that starts under the hard layer was not assessed.
  ru: Поверхность упрочнена с коэффициентом {hardening_factor}. Трещина, зарождающаяся под твёрдым слоем, не оценивалась.
  uk: Поверхню зміцнено з коефіцієнтом {hardening_factor}. Тріщину, що зароджується під твердим шаром, не оцінювали.
