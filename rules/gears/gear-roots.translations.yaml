# Translations of gear-roots.yaml, matched by the English text. They are model-written.
- en: pinion
  ru: шестерни
  uk: шестерні
- en: wheel
  ru: колеса
  uk: колеса
- en: Roughness of the tooth roots
  ru: Шероховатость переходных поверхностей зубьев
  uk: Шорсткість перехідних поверхонь зубців
- en: Rz in the fillet, about 6·Ra.
  ru: Rz на переходной кривой, примерно 6·Ra.
  uk: Rz на перехідній кривій, приблизно 6·Ra.
- en: Idler
  ru: Промежуточное колесо
  uk: Проміжне колесо
- en: A gear that meshes on both flanks, so that its teeth bend both ways.
  ru: Колесо, работающее обеими сторонами зубьев, так что изгиб знакопеременный.
  uk: Колесо, що працює обома боками зубців, тож згин знакозмінний.
- en: neither
  ru: нет
  uk: немає
- en: the pinion
  ru: шестерня
  uk: шестерня
- en: the wheel
  ru: колесо
  uk: колесо
- en: Half of the flat at the cutter’s tip
  ru: Половина плоской вершины зуба инструмента
  uk: Половина плоскої вершини зубця інструмента
- en: Between its two radii, the cutter’s tip has a flat whose half is, in modules
  ru: Половина плоской части вершины зуба инструмента между скруглениями, в долях модуля
  uk: Половина плоскої частини вершини зубця інструмента між заокругленнями, у частках модуля
- en: A root radius of {rack_root_radius} modules does not fit a rack with a dedendum of {rack_dedendum} and a pressure angle of {pressure_angle}. Type a smaller rack_root_radius.
  ru: Радиус {rack_root_radius} модуля не помещается во впадине исходного контура с высотой ножки {rack_dedendum} и углом профиля {pressure_angle}. Задайте меньший rack_root_radius.
  uk: Радіус {rack_root_radius} модуля не вміщується в западині вихідного контуру з висотою ніжки {rack_dedendum} і кутом профілю {pressure_angle}. Задайте менший rack_root_radius.
- en: Auxiliary value G of the <gear>
  ru: Вспомогательная величина G для <gear>
  uk: Допоміжна величина G для <gear>
- en: Auxiliary value H of the <gear>
  ru: Вспомогательная величина H для <gear>
  uk: Допоміжна величина H для <gear>
- en: Angle of the critical root section of the <gear>
  ru: Угол опасного сечения зуба <gear>
  uk: Кут небезпечного перерізу зубця <gear>
- en: Root chord of the <gear>
  ru: Толщина зуба <gear> в опасном сечении
  uk: Товщина зубця <gear> у небезпечному перерізі
- en: Fillet radius of the <gear>
  ru: Радиус переходной кривой <gear>
  uk: Радіус перехідної кривої <gear>
- en: Notch parameter of the <gear>
  ru: Параметр концентрации напряжений <gear>
  uk: Параметр концентрації напружень <gear>
- en: Roll angle where single contact ends on the <gear>
  ru: Угол развёрнутости в верхней точке однопарного зацепления <gear>
  uk: Кут розгорнутості у верхній точці однопарного зачеплення <gear>
- en: Angle of the force on a tooth of the <gear>
  ru: Угол приложения силы к зубу <gear>
  uk: Кут прикладання сили до зубця <gear>
- en: Bending arm of the <gear>
  ru: Плечо изгиба зуба <gear>
  uk: Плече згину зубця <gear>
- en: 'The teeth of the <gear> cannot exist: this rack and shift leave no root section, fillet or bending arm. Take more teeth, or another shift.'
  ru: 'Зубья <gear> невозможны: при таких исходном контуре и смещении нет опасного сечения, переходной кривой или плеча изгиба. Возьмите больше зубьев или другое смещение.'
  uk: 'Зубці <gear> неможливі: за таких вихідного контуру та зміщення немає небезпечного перерізу, перехідної кривої або плеча згину. Візьміть більше зубців або інше зміщення.'
- en: Load sharing factor for the root
  ru: Коэффициент перекрытия для изгиба
  uk: Коефіцієнт перекриття для згину
- en: Helix angle factor for the root
  ru: Коэффициент наклона зубьев для изгиба
  uk: Коефіцієнт нахилу зубців для згину
- en: Rim thickness factor of the <gear>
  ru: Коэффициент толщины обода <gear>
  uk: Коефіцієнт товщини обода <gear>
- en: The <gear> is solid, so its rim factor is
  ru: Тело <gear> сплошное, поэтому коэффициент толщины обода
  uk: Тіло <gear> суцільне, тому коефіцієнт товщини обода
- en: Tooth form factor of the <gear>
  ru: Коэффициент формы зуба <gear>
  uk: Коефіцієнт форми зубця <gear>
- en: Stress correction factor of the <gear>
  ru: Коэффициент концентрации напряжений в зубе <gear>
  uk: Коефіцієнт концентрації напружень у зубці <gear>
- en: Nominal root stress of the <gear>
  ru: Номинальное напряжение изгиба зубьев <gear>
  uk: Номінальне напруження згину зубців <gear>
- en: Root stress of the <gear>
  ru: Напряжение изгиба зубьев <gear>
  uk: Напруження згину зубців <gear>
- en: With all load factors, the roots of the <gear> bear
  ru: Напряжение изгиба зубьев <gear> со всеми коэффициентами нагрузки
  uk: Напруження згину зубців <gear> з усіма коефіцієнтами навантаження
- en: Slip layer of the steel of the <gear>
  ru: Толщина слоя скольжения стали <gear>
  uk: Товщина шару ковзання сталі <gear>
- en: Relative notch sensitivity factor of the <gear>
  ru: Коэффициент чувствительности <gear> к концентрации
  uk: Коефіцієнт чутливості <gear> до концентрації
- en: Plastic support of the steel of the <gear>
  ru: Коэффициент пластической поддержки стали <gear>
  uk: Коефіцієнт пластичної підтримки сталі <gear>
- en: Static notch sensitivity factor of the <gear>
  ru: Статический коэффициент чувствительности <gear> к концентрации
  uk: Статичний коефіцієнт чутливості <gear> до концентрації
- en: Roughness factor for the root
  ru: Коэффициент шероховатости переходных поверхностей
  uk: Коефіцієнт шорсткості перехідних поверхонь
- en: Size factor for the root of the <gear>
  ru: Коэффициент размера <gear> для изгиба
  uk: Коефіцієнт розміру <gear> для згину
- en: Weight of the fatigue factors for the root of the <gear>
  ru: Вес усталостных коэффициентов <gear> для изгиба
  uk: Вага втомних коефіцієнтів <gear> для згину
- en: From the static strength at 0 to the endurance limit at 1, the roots of the <gear> stand at
  ru: Положение зубьев <gear> по изгибу между статической прочностью (0) и пределом выносливости (1)
  uk: Положення зубців <gear> за згином між статичною міцністю (0) і межею витривалості (1)
- en: Weight of a long life for the root of the <gear>
  ru: Вес большого ресурса <gear> для изгиба
  uk: Вага великого ресурсу <gear> для згину
- en: Life factor for the root of the <gear>
  ru: Коэффициент долговечности <gear> для изгиба
  uk: Коефіцієнт довговічності <gear> для згину
- en: Reversed bending factor of the <gear>
  ru: Коэффициент двустороннего нагружения <gear>
  uk: Коефіцієнт двобічного навантаження <gear>
- en: 0.7 where the teeth bend both ways, as in an idler. Type it for a drive that reverses.
  ru: 0,7 при знакопеременном изгибе зубьев, как у промежуточного колеса. Задайте его для реверсивного привода.
  uk: 0,7 за знакозмінного згину зубців, як у проміжного колеса. Задайте його для реверсивного привода.
- en: The teeth of the <gear> bend one way
  ru: Зубья <gear> изгибаются в одну сторону
  uk: Зубці <gear> згинаються в один бік
- en: The teeth of the <gear> bend both ways, which lowers their strength by the factor
  ru: Зубья <gear> изгибаются в обе стороны, что снижает их прочность с коэффициентом
  uk: Зубці <gear> згинаються в обидва боки, що знижує їх міцність із коефіцієнтом
- en: Root strength of the <gear>
  ru: Предельное напряжение изгиба зубьев <gear>
  uk: Граничне напруження згину зубців <gear>
- en: For this life, notch, roughness and size, the roots of the <gear> endure
  ru: Напряжение изгиба, которое выдерживают зубья <gear> при данных ресурсе, концентрации, шероховатости и размере
  uk: Напруження згину, яке витримують зубці <gear> за даних ресурсу, концентрації, шорсткості та розміру
- en: Safety factor of the <gear> against tooth breakage
  ru: Коэффициент запаса <gear> по изгибной выносливости
  uk: Коефіцієнт запасу <gear> за згинальною витривалістю
- en: Slip layer of a through-hardened steel
  ru: Толщина слоя скольжения улучшенной стали
  uk: Товщина шару ковзання поліпшеної сталі
