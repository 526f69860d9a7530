# The questions of the web page's start, each with the methods that answer it. The methods of an
# office's own rules are offered before these, by their titles.
gear-shaft:
  text: {en: A shaft with gears or pulleys, ru: Вал с зубчатыми колёсами или шкивами, uk: Вал із зубчастими колесами або шківами}
  hint:
    en: From its drawing, in two or more rolling bearings. Will every notch, bearing, key and fit hold?
    ru: По чертежу, в двух или более подшипниках качения. Выдержат ли сечения, подшипники, шпонки и посадки?
    uk: За кресленням, у двох або більше підшипниках кочення. Чи витримають перерізи, підшипники, шпонки й посадки?
  methods: [whole-shaft, shaft, yielding, rolling-bearing]
gear-drive:
  text: {en: A gear drive, ru: Зубчатый привод, uk: Зубчастий привод}
  hint:
    en: Several shafts and their meshes, from one power and speed. Will all teeth, shafts and bearings last?
    ru: Несколько валов и зацеплений по одной мощности и частоте вращения. Выдержат ли зубья, валы и подшипники?
    uk: Кілька валів і зачеплень за однією потужністю й частотою обертання. Чи витримають зуби, вали й підшипники?
  methods: [drive, gear-pair, shaft, yielding, rolling-bearing]
plain-bearing-shaft:
  text: {en: A shaft in plain bearings, ru: Вал в подшипниках скольжения, uk: Вал у підшипниках ковзання}
  hint:
    en: From its drawing. Is there an oil film, and will its journals hold under bending and friction?
    ru: По чертежу. Есть ли масляная плёнка и выдержат ли шейки изгиб и трение?
    uk: За кресленням. Чи є оливна плівка і чи витримають шийки згин і тертя?
  methods: [whole-shaft, shaft, yielding, friction-pair, journal, oil-film]
section:
  text: {en: One section of a shaft, ru: Одно сечение вала, uk: Один переріз вала}
  hint:
    en: The moments are known. Is a shoulder, groove or keyway safe in fatigue?
    ru: Моменты известны. Достаточен ли запас по усталости у галтели, канавки или шпоночного паза?
    uk: Моменти відомі. Чи достатній запас за втомою біля галтелі, канавки або шпонкового паза?
  methods: [shaft, yielding]
journal:
  text: {en: A journal that bends and rubs, ru: Шейка вала при изгибе и трении, uk: Шийка вала за згину й тертя}
  hint:
    en: How much does friction add to the diameter that fatigue asks for?
    ru: Насколько трение увеличивает диаметр, требуемый по усталости?
    uk: Наскільки тертя збільшує діаметр, потрібний за втомою?
  methods: [fatigue, friction-pair, tribofatigue]
plain-bearing-life:
  text: {en: A plain bearing’s life, ru: Ресурс подшипника скольжения, uk: Ресурс підшипника ковзання}
  hint:
    en: How long until it is worn out, and with what reliability?
    ru: Когда он износится и с какой надёжностью?
    uk: Коли він зноситься і з якою надійністю?
  methods: [wear]
rolling-bearing-life:
  text: {en: A rolling bearing’s life, ru: Ресурс подшипника качения, uk: Ресурс підшипника кочення}
  hint:
    en: The forces are known. Will it last the service time?
    ru: Силы известны. Прослужит ли он заданный срок?
    uk: Сили відомі. Чи прослужить він заданий строк?
  methods: [rolling-bearing]
oil-film:
  text: {en: The oil film of a plain bearing, ru: Масляная плёнка подшипника скольжения, uk: Оливна плівка підшипника ковзання}
  hint:
    en: The load and speed are known. Is the film thick enough, and how hot does it get?
    ru: Нагрузка и частота вращения известны. Достаточна ли толщина плёнки и как она нагреется?
    uk: Навантаження й частота обертання відомі. Чи достатня товщина плівки і як вона нагріється?
  methods: [oil-film]
key:
  text: {en: A parallel key, ru: Призматическая шпонка, uk: Призматична шпонка}
  hint:
    en: The torque is known. Is the key long enough?
    ru: Момент известен. Достаточна ли длина шпонки?
    uk: Момент відомий. Чи достатня довжина шпонки?
  methods: [key]
interference-fit:
  text: {en: A press fit, ru: Посадка с натягом, uk: Посадка з натягом}
  hint:
    en: Will the hub carry its torque without slipping or yielding?
    ru: Передаст ли ступица момент без проскальзывания и текучести?
    uk: Чи передасть маточина момент без проковзування й текучості?
  methods: [interference-fit]
gear-pair:
  text: {en: A pair of gears, ru: Зубчатая передача, uk: Зубчаста передача}
  hint:
    en: Spur or helical. Will the flanks and roots of the teeth last the service time?
    ru: Прямозубая или косозубая. Выдержат ли зубья по контакту и изгибу заданный срок?
    uk: Прямозуба або косозуба. Чи витримають зуби за контактом і згином заданий строк?
  methods: [gear-pair]
reliability:
  text: {en: The reliability of a section, ru: Надёжность сечения, uk: Надійність перерізу}
  hint:
    en: Load and strength scatter. How likely is a fatigue failure?
    ru: Нагрузка и прочность имеют разброс. Какова вероятность усталостного разрушения?
    uk: Навантаження й міцність мають розкид. Яка ймовірність втомного руйнування?
  methods: [shaft, probabilistic]
fatigue-tests:
  text: {en: A fatigue curve from tests, ru: Кривая усталости по испытаниям, uk: Крива втоми за випробуваннями}
  hint:
    en: The specimens are broken. What are the exponent and the endurance limit?
    ru: Образцы испытаны. Каковы показатель кривой и предел выносливости?
    uk: Зразки випробувано. Які показник кривої та границя витривалості?
  methods: [fatigue-tests]
