# The ways in which a part can fail. A method lists those that bear on its part under
# `not_assessed`; the first page of a report names each one that no assessed check `covers`.
format: 2

failure_modes:
  yielding:
    en: yielding under the peak load
    ru: текучесть при пиковой нагрузке
    uk: текучість за пікового навантаження
  fatigue:
    en: fatigue of the shaft
    ru: усталость вала
    uk: втома вала
  notch-fatigue:
    en: fatigue at notches and in torsion
    ru: усталость у концентраторов и при кручении
    uk: втома біля концентраторів і за кручення
  hardened-layer:
    en: fatigue under a hardened surface layer
    ru: усталость под упрочнённым слоем
    uk: втома під зміцненим шаром
  axial-fatigue:
    en: fatigue under an alternating axial force
    ru: усталость при переменной осевой силе
    uk: втома за змінної осьової сили
  buckling:
    en: buckling
    ru: потеря устойчивости
    uk: втрата стійкості
  stiffness:
    en: lack of stiffness
    ru: недостаточная жёсткость
    uk: недостатня жорсткість
  critical-speed:
    en: resonance at a critical speed
    ru: резонанс на критической частоте вращения
    uk: резонанс на критичній частоті обертання
  hub-joint:
    en: failure of keys and press fits
    ru: отказ шпоночных и прессовых соединений
    uk: відмова шпонкових і пресових з’єднань
  wear:
    en: wear of plain bearings
    ru: износ подшипников скольжения
    uk: знос підшипників ковзання
  seizure:
    en: overheating and seizure
    ru: перегрев и заедание
    uk: перегрівання та заїдання
  bearing-thrust:
    en: thrust on a plain bearing
    ru: осевая нагрузка на подшипник скольжения
    uk: осьове навантаження на підшипник ковзання
  indentation:
    en: indentation of the rolling contact
    ru: смятие в контакте качения
    uk: зминання в контакті кочення
  bearing-fatigue:
    en: fatigue of rolling bearings
    ru: усталость подшипников качения
    uk: втома підшипників кочення
  bearing-static:
    en: static overload of rolling bearings
    ru: статическая перегрузка подшипников качения
    uk: статичне перевантаження підшипників кочення
  bearing-pairs:
    en: thrust between angular-contact or tapered pairs
    ru: осевые силы в паре радиально-упорных подшипников
    uk: осьові сили в парі радіально-упорних підшипників
  corrosion:
    en: corrosion and creep
    ru: коррозия и ползучесть
    uk: корозія та повзучість
  other-failures:
    en: any failure of an element that its safety factor does not describe
    ru: отказы элемента, которых не описывает его коэффициент запаса
    uk: відмови елемента, яких не описує його коефіцієнт запасу
