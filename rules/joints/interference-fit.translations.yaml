# Translations of interference-fit.yaml, matched by the English text. They are model-written.
- en: Interference fit
  ru: Посадка с натягом
  uk: Посадка з натягом
- en: Slip and yielding of a hub that is pressed or shrunk on a cylindrical seat, after DIN 7190, with the interferences that serve and what joining takes. It serves for fits that stay elastic.
  ru: Сдвиг и текучесть в цилиндрическом соединении с натягом по DIN 7190, пригодные натяги и условия сборки. Пригоден для соединений, остающихся упругими.
  uk: Зсув і текучість у циліндричному з’єднанні з натягом за DIN 7190, придатні натяги й умови складання. Придатний для з’єднань, що залишаються пружними.
- en: The hub and the shaft are elastic cylinders of equal length, with an even pressure between them. Slip is checked at the least interference, and yielding at the greatest.
  ru: Ступица и вал — упругие цилиндры равной длины, давление между ними равномерно. Сдвиг проверяется при наименьшем натяге, текучесть — при наибольшем.
  uk: Маточина й вал — пружні циліндри однакової довжини, тиск між ними рівномірний. Зсув перевіряється за найменшого натягу, текучість — за найбільшого.
- en: The yield pressures take the greatest shear stress up to the yield strength over √3, and so lie up to 15.5 % above those by the distortion energy. A required safety factor of 1.2, the default, covers that.
  ru: Давления текучести найдены при наибольшем касательном напряжении, равном пределу текучести, делённому на √3, и поэтому до 15,5 % выше, чем по энергетической теории. Коэффициент запаса 1,2, принятый по умолчанию, это перекрывает.
  uk: Тиски текучості знайдено за найбільшого дотичного напруження, що дорівнює межі текучості, поділеній на √3, і тому вони до 15,5 % вищі, ніж за енергетичною теорією. Коефіцієнт запасу 1,2, прийнятий за замовчуванням, це перекриває.
- en: 'Not assessed: centrifugal loosening, the temperature in service, a bending moment and a radial force, plastic design, fretting, the hub’s edges and steps, the torque’s own stresses, and the fatigue of the shaft.'
  ru: 'Не оцениваются: ослабление центробежными силами, рабочая температура, изгибающий момент и радиальная сила, упругопластическая посадка, фреттинг, кромки и уступы ступицы, напряжения от самого крутящего момента, усталость вала.'
  uk: 'Не оцінюються: ослаблення відцентровими силами, робоча температура, згинальний момент і радіальна сила, пружнопластична посадка, фретинг, кромки та уступи маточини, напруження від самого крутного моменту, втома вала.'
- en: After DIN 7190-1:2017, on cylindrical interference fits, as secondary sources give it. No conformance is claimed.
  ru: По DIN 7190-1:2017 (цилиндрические соединения с натягом) в изложении вторичных источников. Соответствие стандарту не заявляется.
  uk: За DIN 7190-1:2017 (циліндричні з’єднання з натягом) у викладі вторинних джерел. Відповідність стандарту не заявляється.
- en: Roloff/Matek, Maschinenelemente, chapter 12, as a secondary source gives it. In German.
  ru: Roloff/Matek, Maschinenelemente, глава 12, в изложении вторичного источника (нем.).
  uk: Roloff/Matek, Maschinenelemente, розділ 12, у викладі вторинного джерела (нім.).
- en: loosening of fits by speed, heat or bending
  ru: ослабление посадок от вращения, нагрева или изгиба
  uk: ослаблення посадок від обертання, нагрівання або згину
- en: Outside diameter of the hub
  ru: Наружный диаметр ступицы
  uk: Зовнішній діаметр маточини
- en: Of a stepped hub, that of a plain ring of the same stiffness.
  ru: Для ступенчатой ступицы — диаметр гладкого кольца той же жёсткости.
  uk: Для ступінчастої маточини — діаметр гладкого кільця тієї самої жорсткості.
- en: Roughness of the hub’s bore
  ru: Шероховатость отверстия ступицы
  uk: Шорсткість отвору маточини
- en: Rz, not Ra. If left empty, that of the seat is used.
  ru: Rz, а не Ra. Если не задана, принимается как у вала.
  uk: Rz, а не Ra. Якщо не задано, приймається як у вала.
- en: Smoothing factor
  ru: Коэффициент смятия неровностей
  uk: Коефіцієнт зминання нерівностей
- en: The share of Rz that joining flattens. DIN 7190 of 2001 and older books have 0.8.
  ru: Доля Rz, сминаемая при сборке. В DIN 7190 2001 года и старых книгах — 0,8.
  uk: Частка Rz, що зминається під час складання. У DIN 7190 2001 року та старих книгах — 0,8.
- en: Elastic modulus of the hub
  ru: Модуль упругости ступицы
  uk: Модуль пружності маточини
- en: The default is that of steel.
  ru: По умолчанию — как у стали.
  uk: За замовчуванням — як у сталі.
- en: Hub’s Poisson ratio
  ru: Коэффициент Пуассона ступицы
  uk: Коефіцієнт Пуассона маточини
- en: Thermal expansion of the hub
  ru: Коэффициент линейного расширения ступицы
  uk: Коефіцієнт лінійного розширення маточини
- en: 11·10⁻⁶ for steel, 10·10⁻⁶ for cast iron, 23·10⁻⁶ for aluminium.
  ru: 11·10⁻⁶ для стали, 10·10⁻⁶ для чугуна, 23·10⁻⁶ для алюминия.
  uk: 11·10⁻⁶ для сталі, 10·10⁻⁶ для чавуну, 23·10⁻⁶ для алюмінію.
- en: Friction coefficient of the fit
  ru: Коэффициент сцепления в посадке
  uk: Коефіцієнт зчеплення в посадці
- en: Steel shrunk on steel has 0.14, or 0.20 if degreased; pressed on, at least 0.08 dry or 0.06 oiled.
  ru: Сталь по стали при тепловой сборке — 0,14, после обезжиривания — 0,20; при запрессовке — не менее 0,08 всухую и 0,06 со смазкой.
  uk: Сталь по сталі за теплового складання — 0,14, після знежирення — 0,20; за запресування — не менше ніж 0,08 насухо та 0,06 з мастилом.
- en: Friction coefficient in pressing
  ru: Коэффициент трения при запрессовке
  uk: Коефіцієнт тертя під час запресування
- en: If left empty, that of the fit, but at least 0.11, as for a dry steel hub that breaks loose.
  ru: Если не задан, равен коэффициенту сцепления, но не менее 0,11, как при страгивании сухой стальной ступицы.
  uk: Якщо не задано, дорівнює коефіцієнту зчеплення, але не менше ніж 0,11, як під час зрушення сухої сталевої маточини.
- en: Required safety factor against slip
  ru: Требуемый коэффициент запаса сцепления
  uk: Потрібний коефіцієнт запасу зчеплення
- en: The required margin under the peak load.
  ru: Требуемый запас при пиковой нагрузке.
  uk: Потрібний запас за пікового навантаження.
- en: Required safety factor of the fit against yielding
  ru: Требуемый коэффициент запаса посадки по текучести
  uk: Потрібний коефіцієнт запасу посадки за текучістю
- en: For a hub of grey iron, type 2, and its ultimate strength as its yield strength.
  ru: Для ступицы из серого чугуна задайте 2, а вместо предела текучести — предел прочности.
  uk: Для маточини із сірого чавуну задайте 2, а замість межі текучості — межу міцності.
- en: Clearance for joining
  ru: Сборочный зазор
  uk: Складальний зазор
- en: With which the heated hub slides on. If left empty, a thousandth of the diameter.
  ru: Зазор, с которым надевается нагретая ступица. Если не задан — тысячная доля диаметра.
  uk: Зазор, з яким надівається нагріта маточина. Якщо не задано — тисячна частка діаметра.
- en: Least interference
  ru: Наименьший натяг
  uk: Найменший натяг
- en: On the diameter; a clearance is negative. Type both interferences, or the fit.
  ru: На диаметр; зазор отрицателен. Задайте оба натяга или посадку.
  uk: На діаметр; зазор від’ємний. Задайте обидва натяги або посадку.
- en: The thinnest seat in the widest bore gives the least interference
  ru: Наименьший натяг получается при наименьшем вале и наибольшем отверстии
  uk: Найменший натяг утворюється за найменшого вала та найбільшого отвору
- en: Greatest interference
  ru: Наибольший натяг
  uk: Найбільший натяг
- en: The thickest seat in the narrowest bore gives the greatest interference
  ru: Наибольший натяг получается при наибольшем вале и наименьшем отверстии
  uk: Найбільший натяг утворюється за найбільшого вала та найменшого отвору
- en: Interference lost by smoothing
  ru: Потеря натяга от смятия неровностей
  uk: Втрата натягу від зминання нерівностей
- en: Joining flattens the peaks of both surfaces, and takes from the interference
  ru: При сборке неровности обеих поверхностей сминаются, и натяг уменьшается на
  uk: Під час складання нерівності обох поверхонь зминаються, і натяг зменшується на
- en: Diameter ratio of the hub
  ru: Отношение диаметров ступицы
  uk: Відношення діаметрів маточини
- en: The hub’s bore over its outside diameter is
  ru: Отношение внутреннего диаметра ступицы к наружному
  uk: Відношення внутрішнього діаметра маточини до зовнішнього
- en: Diameter ratio of the seat
  ru: Отношение диаметров вала под ступицей
  uk: Відношення діаметрів вала під маточиною
- en: The shaft’s bore over its diameter is
  ru: Отношение диаметра отверстия вала к его диаметру
  uk: Відношення діаметра отвору вала до його діаметра
- en: Poisson ratio at the seat
  ru: Коэффициент Пуассона вала под ступицей
  uk: Коефіцієнт Пуассона вала під маточиною
- en: The seat has the shaft’s Poisson ratio
  ru: Коэффициент Пуассона под ступицей — как у материала вала
  uk: Коефіцієнт Пуассона під маточиною — як у матеріалу вала
- en: The shaft’s Poisson ratio is not given, and is taken as that of steel
  ru: Коэффициент Пуассона вала не задан и принят как у стали
  uk: Коефіцієнт Пуассона вала не задано, тому його прийнято як у сталі
- en: Compliance of the fit
  ru: Коэффициент податливости соединения
  uk: Коефіцієнт податливості з’єднання
- en: As thick-walled cylinders, the shaft and the hub together have the compliance
  ru: Податливость вала и ступицы как толстостенных цилиндров
  uk: Податливість вала й маточини як товстостінних циліндрів
- en: Least pressure in the fit
  ru: Наименьшее давление в посадке
  uk: Найменший тиск у посадці
- en: The least interference gives the pressure
  ru: Давление при наименьшем натяге
  uk: Тиск за найменшого натягу
- en: Greatest pressure in the fit
  ru: Наибольшее давление в посадке
  uk: Найбільший тиск у посадці
- en: The greatest interference gives the pressure
  ru: Давление при наибольшем натяге
  uk: Тиск за найбільшого натягу
- en: Area of the fit
  ru: Площадь посадочной поверхности
  uk: Площа посадкової поверхні
- en: The pressure acts on the area
  ru: Давление действует на площади
  uk: Тиск діє на площі
- en: Force that the fit must hold
  ru: Сдвигающая сила в посадке
  uk: Зсувна сила в посадці
- en: Under the peak load, the torque and the axial force together push along the seat with
  ru: Сдвигающая сила от крутящего момента и осевой силы при пиковой нагрузке
  uk: Зсувна сила від крутного моменту й осьової сили за пікового навантаження
- en: Safety factor against slip
  ru: Коэффициент запаса сцепления
  uk: Коефіцієнт запасу зчеплення
- en: At the least pressure, the safety factor against slip is
  ru: Коэффициент запаса сцепления при наименьшем давлении
  uk: Коефіцієнт запасу зчеплення за найменшого тиску
- en: With no pressure the hub may sit loose, and holds nothing
  ru: Без давления ступица может сидеть свободно и ничего не удерживает
  uk: Без тиску маточина може сидіти вільно й нічого не втримує
- en: Nothing loads the fit.
  ru: Соединение не нагружено.
  uk: З’єднання не навантажено.
- en: Pressure at which the hub yields
  ru: Давление текучести ступицы
  uk: Тиск текучості маточини
- en: The hub begins to yield at its bore under the pressure
  ru: Текучесть у отверстия ступицы начинается при давлении
  uk: Текучість біля отвору маточини починається за тиску
- en: Pressure at which the seat yields
  ru: Давление текучести вала
  uk: Тиск текучості вала
- en: Any bore, however small, at least halves what the shaft bears. It begins to yield at the bore under the pressure
  ru: Любое отверстие, даже малое, снижает несущую способность вала не менее чем вдвое. Текучесть у отверстия начинается при давлении
  uk: Будь-який отвір, навіть малий, знижує несучу здатність вала щонайменше вдвічі. Текучість біля отвору починається за тиску
- en: A solid shaft yields under the pressure
  ru: Текучесть сплошного вала наступает при давлении
  uk: Текучість суцільного вала настає за тиску
- en: Safety factor of the hub against yielding
  ru: Коэффициент запаса ступицы по текучести
  uk: Коефіцієнт запасу маточини за текучістю
- en: At the greatest pressure, the hub has the safety factor
  ru: Коэффициент запаса ступицы при наибольшем давлении
  uk: Коефіцієнт запасу маточини за найбільшого тиску
- en: Even the greatest interference gives no pressure.
  ru: Даже наибольший натяг не создаёт давления.
  uk: Навіть найбільший натяг не створює тиску.
- en: Safety factor of the seat against yielding
  ru: Коэффициент запаса вала под ступицей по текучести
  uk: Коефіцієнт запасу вала під маточиною за текучістю
- en: At the greatest pressure, the seat has the safety factor
  ru: Коэффициент запаса вала при наибольшем давлении
  uk: Коефіцієнт запасу вала за найбільшого тиску
- en: Required pressure in the fit
  ru: Требуемое давление в посадке
  uk: Потрібний тиск у посадці
- en: The required margin against slip needs the pressure
  ru: Для требуемого запаса сцепления нужно давление
  uk: Для потрібного запасу зчеплення потрібен тиск
- en: Allowable pressure in the fit
  ru: Допускаемое давление в посадке
  uk: Допустимий тиск у посадці
- en: The weaker of hub and seat allows the pressure
  ru: Давление, допускаемое менее прочной из двух деталей
  uk: Тиск, який допускає менш міцна з двох деталей
- en: Required least interference
  ru: Требуемый наименьший натяг
  uk: Потрібний найменший натяг
- en: The required pressure needs an interference of at least
  ru: Для требуемого давления нужен натяг не менее
  uk: Для потрібного тиску потрібен натяг не менше ніж
- en: the sizes, the materials and the roughness
  ru: размеры, материалы и шероховатость
  uk: розміри, матеріали та шорсткість
- en: Allowable greatest interference
  ru: Допускаемый наибольший натяг
  uk: Допустимий найбільший натяг
- en: The allowable pressure permits an interference of at most
  ru: Допускаемое давление ограничивает натяг значением
  uk: Допустимий тиск обмежує натяг значенням
- en: Pressing force
  ru: Сила запрессовки
  uk: Сила запресування
- en: If the hub is pressed on, the press needs the force
  ru: При запрессовке нужна сила
  uk: Для запресування потрібна сила
- en: Joining temperature of the hub
  ru: Температура нагрева ступицы
  uk: Температура нагрівання маточини
- en: If the hub is shrunk on a shaft at 20 °C, it must be heated to
  ru: При тепловой сборке с валом при 20 °C ступицу нужно нагреть до
  uk: За теплового складання з валом за 20 °C маточину потрібно нагріти до
- en: Slip of the fit
  ru: Прочность сцепления посадки
  uk: Міцність зчеплення посадки
- en: a least interference above {required_interference}, while the greatest stays within {allowable_interference}; or a longer hub
  ru: наименьший натяг более {required_interference} при наибольшем не более {allowable_interference}; или более длинная ступица
  uk: найменший натяг понад {required_interference} за найбільшого не більше ніж {allowable_interference}; або довша маточина
- en: Yielding of the hub
  ru: Текучесть ступицы
  uk: Текучість маточини
- en: a greatest interference of at most {allowable_interference}, or a stronger hub
  ru: наибольший натяг не более {allowable_interference} или более прочная ступица
  uk: найбільший натяг не більше ніж {allowable_interference} або міцніша маточина
- en: Yielding of the seat
  ru: Текучесть вала под ступицей
  uk: Текучість вала під маточиною
- en: a greatest interference of at most {allowable_interference}, or a stronger shaft
  ru: наибольший натяг не более {allowable_interference} или более прочный вал
  uk: найбільший натяг не більше ніж {allowable_interference} або міцніший вал
- en: The hub’s outside diameter, {hub_diameter}, is not above the shaft’s, {shaft_diameter}. Correct it.
  ru: Наружный диаметр ступицы ({hub_diameter}) не больше диаметра вала ({shaft_diameter}). Исправьте его.
  uk: Зовнішній діаметр маточини ({hub_diameter}) не більший за діаметр вала ({shaft_diameter}). Виправте його.
- en: The bore, {bore_diameter}, is not less than the shaft’s diameter, {shaft_diameter}. Correct one of them.
  ru: Диаметр отверстия ({bore_diameter}) не меньше диаметра вала ({shaft_diameter}). Исправьте один из них.
  uk: Діаметр отвору ({bore_diameter}) не менший за діаметр вала ({shaft_diameter}). Виправте один із них.
- en: Both a fit and an interference are typed. Keep the fit, or the two interferences.
  ru: Заданы и посадка, и натяг. Оставьте посадку или оба натяга.
  uk: Задано і посадку, і натяг. Залиште посадку або обидва натяги.
- en: The least interference, {least_interference}, is above the greatest, {greatest_interference}. Swap them.
  ru: Наименьший натяг ({least_interference}) больше наибольшего ({greatest_interference}). Поменяйте их местами.
  uk: Найменший натяг ({least_interference}) більший за найбільший ({greatest_interference}). Поміняйте їх місцями.
- en: The defaults of the hub’s elastic modulus, Poisson ratio and thermal expansion mean a steel hub. For another material, type all three.
  ru: Модуль упругости, коэффициент Пуассона и коэффициент расширения ступицы по умолчанию соответствуют стали. Для другого материала задайте все три.
  uk: Модуль пружності, коефіцієнт Пуассона й коефіцієнт розширення маточини за замовчуванням відповідають сталі. Для іншого матеріалу задайте всі три.
- en: The least interference, {least_interference}, is used up by the smoothing of {smoothing}, so the hub may sit loose.
  ru: Наименьший натяг ({least_interference}) не превышает смятия неровностей ({smoothing}), поэтому ступица может сидеть свободно.
  uk: Найменший натяг ({least_interference}) не перевищує зминання нерівностей ({smoothing}), тому маточина може сидіти вільно.
- en: 'No fit will do: slip needs {required_interference}, and yielding allows only {allowable_interference}. Take a longer or stronger hub, or a thicker shaft.'
  ru: 'Никакая посадка не подходит: для сцепления нужен натяг {required_interference}, а текучесть допускает лишь {allowable_interference}. Возьмите более длинную или более прочную ступицу либо больший диаметр вала.'
  uk: 'Жодна посадка не підходить: для зчеплення потрібен натяг {required_interference}, а текучість допускає лише {allowable_interference}. Візьміть довшу чи міцнішу маточину або більший діаметр вала.'
- en: The hub or the seat yields at the greatest interference, so the elastic pressures no longer hold.
  ru: При наибольшем натяге ступица или вал деформируются пластически, поэтому давления по упругому расчёту неверны.
  uk: За найбільшого натягу маточина або вал деформуються пластично, тому тиски за пружним розрахунком хибні.
- en: The torque reverses, which can make a fit creep and fret. That is not assessed; consider a larger margin against slip.
  ru: Крутящий момент меняет знак, что может вызвать сползание ступицы и фреттинг. Это не оценивается; рассмотрите больший запас сцепления.
  uk: Крутний момент змінює знак, що може спричинити сповзання маточини та фретинг. Це не оцінюється; розгляньте більший запас зчеплення.
- en: To be shrunk on, the hub needs {joining_temperature}. The limits are 200 °C if it is case-hardened, 250 °C if surface-hardened, 300 °C if quenched and tempered, and 350 °C for mild or cast steel and nodular iron.
  ru: 'Для тепловой сборки ступицу нужно нагреть до {joining_temperature}. Пределы: 200 °C после цементации, 250 °C после поверхностной закалки, 300 °C после улучшения, 350 °C для мягкой и литой стали и высокопрочного чугуна.'
  uk: 'Для теплового складання маточину потрібно нагріти до {joining_temperature}. Межі: 200 °C після цементації, 250 °C після поверхневого гартування, 300 °C після поліпшення, 350 °C для м’якої та литої сталі й високоміцного чавуну.'
- en: A hub on its seat, under a torque and an axial force
  ru: Ступица на валу под действием крутящего момента и осевой силы
  uk: Маточина на валу під дією крутного моменту й осьової сили
