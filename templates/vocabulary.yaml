# What the reader of workbooks understands: each meaning, and the ways in which people write it.
# Outside `units`, letter case, spaces and punctuation do not matter.

columns:
  name: [names, parameter, parameters, parameter name, quantity, input, variable, имя, параметр, параметры, величина, наименование, название, наименование параметра, показатель, ім’я, назва, найменування, параметри, назва параметра, показник]
  value: [values, значение, значения, значення]
  unit: [units, unit of measure, uom, ед. изм., ед., единица, единицы, единица измерения, единицы измерения, размерность, од. вим., од., одиниця, одиниці, одиниця виміру, одиниці виміру, одиниця вимірювання, одиниці вимірювання, розмірність]
  source: [sources, источник, источники, джерело, джерела]
  note: [notes, comment, comments, remark, remarks, примечание, примечания, прим., комментарий, примітка, примітки, коментар]
  law: [distribution, закон, закон распределения, распределение, закон розподілу, розподіл]
  variation: [coefficient of variation, cov, вариация, коэффициент вариации, варіація, коефіцієнт варіації]
  from: [от, від]
  to: [до]
  points: [точек, точки, число точек, точок, кількість точок]
  label: [description, meaning, описание, опис]
  symbol: [notation, обозначение, символ, позначення]
  remark_of_form: [help, usual range, range, needed, подсказка, пояснение, обычный диапазон, диапазон, нужно ли, підказка, пояснення, звичайний діапазон, діапазон, чи потрібно]
  number: ["no.", "#", "№", "№ п/п", "№ з/п"]
  case: [cases, case name, load case, variant, вариант, случай, расчётный случай, варіант, випадок, розрахунковий випадок]
  material: [материал, матеріал]
  multiplier: [power of ten, множитель, множник]

keys:
  organisation: [organization, company, организация, предприятие, організація, підприємство]
  project: [проект, проєкт]
  title: [document title, название, наименование, заголовок, название документа, назва, найменування, назва документа]
  document_number: [document no., doc no., document, номер документа, обозначение документа, документ, позначення документа]
  revision: [rev., редакция, ревизия, изм., изменение, редакція, ревізія, зм., зміна]
  date: [дата]
  prepared_by: [prepared, author, разработал, разраб., выполнил, розробив, розроб., виконав]
  checked_by: [checked, проверил, пров., перевірив, перев.]
  approved_by: [approved, утвердил, утв., затвердив, затв.]
  task: [задача, задание, завдання]
  methods: [method, методы, метод, методи]
  language: [lang, язык, мова]
  style: [стиль, оформление, оформлення]
  units: [unit system, system of units, units of results, единицы, система единиц, одиниці, система одиниць]

languages:
  en: [eng, english, английский, англійська]
  ru: [rus, russian, рус, русский, російська]
  uk: [ua, ukr, ukrainian, укр, украинский, українська]

styles:
  iso: [исо, ісо]
  gost: [eskd, гост, ескд, єскд]

unit_systems:
  si: [metric, си, сі]
  us: [us customary, imperial, inch, сша]

# Words that multiply a value, by the power of ten.
multipliers:
  3: [thousand, thousands, тыс, тысяч, тысячах, тис, тисяч]
  6: [million, millions, mln, млн]
  9: [billion, billions, млрд]

laws:
  normal: [gauss, gaussian, нормальный, нормальное, нормальний]
  lognormal: [логнормальный, логнормальное, логарифмически нормальный, логнормальний]
  weibull: [вейбулл, вейбулла, вейбул, вейбула]
  uniform: [равномерный, равномерное, рівномірний]

# Names of a row that sums up a table, and so must not be read as one of its rows.
totals:
  total: [sum, mean, average, итого, всего, сумма, среднее, разом, усього, всього, сума, середнє]

# By pint's spelling. Careless letter case is forgiven where only one of these can be meant.
# A word that is not here is left to pint.
units:
  N: [Н, newton, ньютон]
  mN: [мН]
  daN: [даН]
  kN: [кН]
  MN: [МН]
  kgf: [кгс, kp]
  tf: [тс]
  lbf: []
  kip: [kips]
  N*m: [Nm, Нм]
  N*cm: [Ncm, Нсм]
  N*mm: [Nmm, Нмм]
  kN*m: [kNm, кНм]
  kN*cm: [kNcm, кНсм]
  kN*mm: [kNmm, кНмм]
  kgf*m: [kgfm, кгсм]
  kgf*cm: [kgfcm, кгссм]
  lbf*in: [lbfin, inlbf]
  lbf*ft: [lbfft, ftlbf]
  Pa: [Па]
  kPa: [кПа]
  MPa: [МПа]
  GPa: [ГПа]
  bar: [бар]
  psi: []
  ksi: []
  um: [µm, μm, мкм]
  mm: [мм]
  cm: [см]
  dm: [дм]
  m: [м]
  km: [км]
  in: [inch, inches, дюйм]
  ft: [фут]
  g: [г]
  kg: [кг, кГ]
  t: [т]
  lb: [lbs]
  s: [sec, с, сек]
  min: [мин, хв]
  h: [hr, hrs, hour, hours, ч, час, часа, часов, година, години, годин]
  day: [days, сут, суток, діб, доба]
  year: [years, года, лет, рік, роки, років]
  rpm: []
  turn: [r, rev, revs, об]
  Hz: [Гц]
  rad: [рад]
  deg: [°, град]
  J: [Дж]
  kJ: [кДж]
  MJ: [МДж]
  W: [Вт]
  kW: [кВт]
  K: [К, °K, °К]
  degC: [°C, °С, degС, Celsius]
  degF: [°F, Fahrenheit]
  delta_degC: [Δ°C, Δ°С]
  delta_degF: [Δ°F]
  mol: [моль]
  "%": [percent, проц, відс]

# One word for different units, by the workbook's language.
units_by_language:
  год: {ru: year, uk: h}

# A mass that was typed where a force was meant.
forces_of_masses: {kg: kgf, t: tf, lb: lbf}

# Where the unit that is `meant` would fit, these are nearly always a slip of the Shift key.
slips:
  mPa: {unit: mPa, meant: MPa}
  мПа: {unit: mPa, meant: MPa}

no_unit: ["-", "–", "—", "−", "--", "1", none, dimensionless, б/р, безразм., безрозм., cycle, cycles, цикл, циклы, циклов, цикли, циклів, шт, шт., pcs, раз]

# The drop-down list of a form holds those of these that fit its quantity.
offered: [N, kN, MN, kgf, tf, lbf, N*m, N*mm, kN*m, kgf*m, kgf*cm, lbf*in, lbf*ft, MPa, GPa, kPa, Pa, N/mm^2, kgf/mm^2, kgf/cm^2, psi, ksi, mm, um, cm, m, km, in, mm^2, cm^2, m^2, in^2, mm^3, cm^3, m^3, in^3, kg, g, t, lb, h, min, s, rpm, Hz, rad/s, m/s, mm/s, m/min, deg, rad, W, kW, degC, degF, K]

# What a form writes for a symbol that would change its meaning with the workbook's language.
safe_in_any_language: {год: годин}
