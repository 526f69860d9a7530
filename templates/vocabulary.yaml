# What the reader of workbooks understands: each meaning, and the ways in which people write it.
# Outside `units`, letter case, spaces and punctuation do not matter.

columns:
  name: [names, parameter, parameters, parameter name, quantity, input, variable, имя, параметр, параметры, величина, наименование, название, наименование параметра, показатель, ім’я, назва, найменування, параметри, назва параметра, показник]
  value: [values, значение, значения, значення]
  unit: [units, unit of measure, uom, ед. изм., ед., единица, единицы, единица измерения, единицы измерения, размерность, од. вим., од., одиниця, одиниці, одиниця виміру, одиниці виміру, одиниця вимірювання, одиниці вимірювання, розмірність]
  source: [sources, reference, ref., источник, источники, джерело, джерела]
  note: [notes, comment, comments, remark, remarks, примечание, примечания, прим., комментарий, примітка, примітки, коментар, коментарі, комментарии]
  law: [distribution, закон, закон распределения, распределение, закон розподілу, розподіл]
  variation: [coefficient of variation, cov, вариация, коэффициент вариации, варіація, коефіцієнт варіації]
  from: [от, від]
  to: [до]
  points: [точек, точки, число точек, точок, кількість точок]
  label: [description, meaning, описание, опис]
  symbol: [notation, обозначение, символ, позначення]
  remark_of_form: [help, usual range, range, needed, подсказка, пояснение, обычный диапазон, диапазон, нужно ли, підказка, пояснення, звичайний діапазон, діапазон, чи потрібно]
  number: ["no.", "#", "№", "№ п/п", "№ з/п"]
  case: [cases, case name, load case, load cases, loadcase, variant, scenario, вариант нагружения, варіант навантаження, вариант, случай, расчётный случай, варіант, випадок, розрахунковий випадок]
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
  total: [totals, grand total, subtotal, sum, Σ, ∑, mean, average, avg, итого, итог, всего, сумма, среднее, разом, підсумок, усього, всього, сума, середнє]

# Headings of the column that names a table's rows, wherever it stands. The names may be numbers.
row_headings:
  row: [name of the row, name of the row (optional), название строки (необязательно), назва рядка (необов’язково), id, item, tag, shaft, mesh, stage, вал, step, segment, support, bearing, load, section, specimen, element, level, part, ступень, участок, опора, подшипник, нагрузка, сечение, образец, элемент, уровень, деталь, ступінь, ділянка, підшипник, навантаження, переріз, зразок, елемент, рівень]

# In a table's column of cases, these mean the same as an empty cell.
every_case:
  all: [both, any, always, all cases, common, все, оба, всегда, общие, всі, усі, обидва, завжди]

# In these tables a column “Case” always makes cases. In others it names the rows if nothing else does.
tables_of_alternatives: [segments, supports, loads, sections, meshes]

yes_or_no: ["true", "false", "yes", "no", "y", "n", "on", "off", "1", "0", x, "+", ✓, ✔, ✗, да, нет, истина, ложь, так, ні, х]

# Looked for anywhere in a text. A * stands for any ending.
phrases:
  totals: [total, totals, subtotal, sum, Σ, ∑, avg, overall, итог*, всего, сумма, общая длина, полная длина, підсум*, разом, усього, всього, сума, загальна довжина, повна довжина]
  means: [average, mean, средн*, середн*]
  set_aside: [old, not used, unused, not in use, do not use, obsolete, outdated, previous, superseded, ignore*, deleted, removed, excluded, archive*, старые, старый, старая, старое, прежн*, не использ*, не учит*, устарев*, удален*, исключен*, архив*, старі, старий, старе, попередн*, не використ*, не врахов*, застаріл*, вилучен*, архів*]
  alternatives: [case, variant, alternative*, option, scenario, вариант, случай, варіант, випадок]

# Choices whose default is wrong for a row that is marked in words, or in a column of its own.
marked_choices:
  specimen_outcome:
    headings: [fracture*, broke*, fail*, outcome, result, status, run out*, runout*, surviv*, разруш*, излом*, исход, результат, зруйн*, руйнуван*]
    marks: [run out*, runout*, ran out, unbroken, not broken, no break*, no fail*, not fail*, no fractur*, not fractur*, did not break, surviv*, stopped, suspended, censored, не разруш*, неразруш*, без разруш*, не слома*, снят*, остановлен*, не зруйн*, незруйн*, без руйн*, не злама*, знят*, зупинен*]

# Measures that are easily taken for one another. A quantity in this `unit` is of the measure whose
# `words` its label or symbol holds. A description, a symbol or a mark of another one is refused.
measures:
  - unit: mm
    among:
      - label: {en: a diameter, ru: диаметр, uk: діаметр}
        words: [diameter*, dia, diam, диаметр*, діаметр*]
        symbols: [Ø, ø, ⌀, ∅, ф, Ф, Φ, φ, d, D]
        fits: true
      - label: {en: a radius, ru: радиус, uk: радіус}
        words: [radius, radii, радиус*, радіус*]
        symbols: [R, r]
  - unit: mm
    among:
      - {label: Rz, words: [Rz, R z]}
      - {label: Ra, words: [Ra, R a, Rа, CLA]}
      - {label: Rq, words: [Rq, RMS]}
      - {label: Rmax, words: [Rmax, Rt]}
  - unit: ""
    among:
      - {label: HB, words: [HB, HBW, НВ, Brinell, Бринелл*, Брінел*]}
      - {label: HRC, words: [HRC, HRB, HRA, HRCэ, Rockwell, Роквел*]}
      - {label: HV, words: [HV, Vickers, Виккерс*, Віккерс*]}
  - unit: MPa
    among:
      - label: {en: the yield strength, ru: предел текучести, uk: границя текучості}
        words: [yield, proof stress, текучест*, текучост*, плинност*]
        symbols: [σ_T, σ_т, σ_y, σ_0.2, R_e, R_eH, R_p0.2, S_y]
      - label: {en: the ultimate strength, ru: предел прочности, uk: границя міцності}
        words: [ultimate, tensile strength, UTS, предел прочности, временное сопротивление, границя міцності]
        symbols: [σ_B, σ_в, σ_u, R_m, S_u, S_ut]
      - label: {en: the endurance limit, ru: предел выносливости, uk: границя витривалості}
        words: [endurance, fatigue limit, выносливост*, витривалост*]
        symbols: [σ_-1, τ_-1]
  - unit: N*m
    among:
      - label: {en: a bending moment, ru: изгибающий момент, uk: згинальний момент}
        words: [bending, изгиб*, згин*]
      - label: {en: a torque, ru: крутящий момент, uk: крутний момент}
        words: [torque, torsion*, крутящ*, вращающ*, крутн*, обертальн*]

# An unknown name with one of these words gets the inputs suggested that have the word before them.
near_in_meaning:
  diameter: [bore, dia, diam, od, size, отверстие, отвір]
  speed: [rpm, revs, velocity, обороты, оберти]
  roughness: [finish, чистота]
  mass: [weight, вес, вага]
  time: [life, lifetime, hours, duration, ресурс, срок, термін]
  radius: [fillet, галтель]
  position: [location, distance, coordinate, положение, положення]
  safety: [fos, margin, reserve]
  endurance: [fatigue]
  ultimate: [uts, tensile]

# The grades for which a shipped steel is usually taken. It is offered, and never assumed.
words_before_grade: [сталь, steel, aisi, sae]
counterparts:
  S235: [Ст3, Ст3сп, Ст3пс, Ст3кп, St37]
  E295: [Ст5, Ст5сп, Ст5пс, St50]
  E335: [Ст6, Ст6сп, Ст6пс, St60]
  C35: ["35", Ст35, "1035", Ck35]
  C45: ["45", Ст45, "1045", Ck45]
  C60: ["60", Ст60, "1060", Ck60]
  41Cr4: [40Х, Ст40Х, 40Kh, "5140"]
  34CrMo4: [35ХМ, "4135"]
  42CrMo4: [38ХМ, 40ХМ, "4140"]
  50CrMo4: ["4150"]
  34CrNiMo6: [38Х2Н2МА]
  16MnCr5: [18ХГ, "5115"]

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
  mrad: [мрад]
  deg: [°, degree, degrees, град, градус, градуса, градусы, градусов, градуси, градусів]
  arcmin: [arcminute, arcminutes]
  arcsec: [arcsecond, arcseconds]
  J: [Дж]
  kJ: [кДж]
  MJ: [МДж]
  W: [Вт]
  kW: [кВт]
  hp: [bhp, horsepower]
  metric_horsepower: [PS]
  K: [К, °K, °К]
  degC: [°C, °С, degС, Celsius]
  degF: [°F, Fahrenheit]
  delta_degC: [Δ°C, Δ°С]
  delta_degF: [Δ°F]
  mol: [моль]
  "%": [percent, проц, відс]

# Spellings that are no product of units, in small letters and without points and spaces.
whole_units:
  лс: [metric_horsepower]
  кс: [metric_horsepower]
  hp: [hp]
  углмин: [arcmin]
  кутхв: [arcmin]
  углс: [arcsec]
  '"': [in, arcsec]
  ″: [in, arcsec]
  "'": [ft, arcmin]
  ′: [ft, arcmin]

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
