# Translations of oil.yaml, matched by the English text. They are model-written.
- en: Lubrication
  ru: Смазка
  uk: Мащення
- en: Walther’s law for the viscosity of mineral oils against temperature, with the viscosities at 100 °C of usual ISO VG oils, as secondary sources give them.
  ru: Закон Вальтера для зависимости вязкости минеральных масел от температуры и вязкости обычных масел ISO VG при 100 °C в изложении вторичных источников.
  uk: Закон Вальтера для залежності в’язкості мінеральних олив від температури та в’язкості звичайних олив ISO VG за 100 °C у викладі вторинних джерел.
- en: Viscosity grade of the oil
  ru: Класс вязкости масла
  uk: Клас в’язкості оливи
- en: Of a usual mineral oil. For another oil, type its viscosities at 40 and 100 °C.
  ru: Для обычного минерального масла. Для другого масла задайте вязкости при 40 и 100 °C.
  uk: Для звичайної мінеральної оливи. Для іншої оливи задайте в’язкості за 40 і 100 °C.
- en: VG <vg>
  ru: VG <vg>
  uk: VG <vg>
- en: Viscosity of the oil at 40 °C
  ru: Вязкость масла при 40 °C
  uk: В’язкість оливи за 40 °C
- en: Kinematic, from the oil’s data sheet. Or give the viscosity grade.
  ru: Кинематическая, по паспорту масла. Либо задайте класс вязкости.
  uk: Кінематична, за паспортом оливи. Або задайте клас в’язкості.
- en: The grade of an oil is its viscosity at 40 °C
  ru: Класс вязкости масла равен его вязкости при 40 °C
  uk: Клас в’язкості оливи дорівнює її в’язкості за 40 °C
- en: Viscosity of the oil at 100 °C
  ru: Вязкость масла при 100 °C
  uk: В’язкість оливи за 100 °C
- en: At 100 °C a usual mineral oil of this grade has
  ru: Вязкость обычного минерального масла этого класса при 100 °C
  uk: В’язкість звичайної мінеральної оливи цього класу за 100 °C
- en: The viscosity at 40 °C, {oil_viscosity_40}, is not that of the grade {oil_grade}, from which the viscosity at 100 °C is taken. Type both viscosities, or the grade alone.
  ru: Вязкость при 40 °C ({oil_viscosity_40}) не соответствует классу {oil_grade}, по которому принята вязкость при 100 °C. Задайте обе вязкости или только класс.
  uk: В’язкість за 40 °C ({oil_viscosity_40}) не відповідає класу {oil_grade}, за яким прийнято в’язкість за 100 °C. Задайте обидві в’язкості або лише клас.
- en: Walther’s measure of the oil at 40 °C
  ru: Функция Вальтера для масла при 40 °C
  uk: Функція Вальтера для оливи за 40 °C
- en: The double logarithm of the viscosity is linear in the logarithm of the absolute temperature. At 40 °C it is
  ru: Двойной логарифм вязкости линейно зависит от логарифма абсолютной температуры. При 40 °C он равен
  uk: Подвійний логарифм в’язкості лінійно залежить від логарифма абсолютної температури. За 40 °C він дорівнює
- en: Slope of the oil’s viscosity line
  ru: Наклон вязкостно-температурной прямой масла
  uk: Нахил в’язкісно-температурної прямої оливи
- en: Towards 100 °C it falls with the slope
  ru: Наклон этой прямой между 40 и 100 °C
  uk: Нахил цієї прямої між 40 і 100 °C
- en: The viscosity at 100 °C, {oil_viscosity_100}, is not below that at 40 °C, {oil_viscosity_40}. Check that the two are not swapped.
  ru: Вязкость при 100 °C ({oil_viscosity_100}) не меньше вязкости при 40 °C ({oil_viscosity_40}). Проверьте, не перепутаны ли они.
  uk: В’язкість за 100 °C ({oil_viscosity_100}) не менша за в’язкість за 40 °C ({oil_viscosity_40}). Перевірте, чи їх не переплутано.
- en: Viscosity of the grade at 40 °C
  ru: Вязкость класса при 40 °C
  uk: В’язкість класу за 40 °C
- en: Viscosity of a usual mineral oil at 100 °C
  ru: Вязкость обычного минерального масла при 100 °C
  uk: В’язкість звичайної мінеральної оливи за 100 °C
