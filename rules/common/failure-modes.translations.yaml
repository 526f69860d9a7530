# Translations of failure-modes.yaml, matched by the English text. They are model-written.
- en: yielding under the peak load
  ru: текучесть при пиковой нагрузке
  uk: текучість за пікового навантаження
- en: fatigue of the shaft
  ru: усталость вала
  uk: втома вала
- en: fatigue at notches and in torsion
  ru: усталость у концентраторов и при кручении
  uk: втома біля концентраторів і за кручення
- en: fatigue under a hardened surface layer
  ru: усталость под упрочнённым слоем
  uk: втома під зміцненим шаром
- en: fatigue under an alternating axial force
  ru: усталость при переменной осевой силе
  uk: втома за змінної осьової сили
- en: buckling
  ru: потеря устойчивости
  uk: втрата стійкості
- en: lack of stiffness
  ru: недостаточная жёсткость
  uk: недостатня жорсткість
- en: resonance at a critical speed
  ru: резонанс на критической частоте вращения
  uk: резонанс на критичній частоті обертання
- en: failure of keys and press fits
  ru: отказ шпоночных и прессовых соединений
  uk: відмова шпонкових і пресових з’єднань
- en: wear of plain bearings
  ru: износ подшипников скольжения
  uk: знос підшипників ковзання
- en: overheating and seizure
  ru: перегрев и заедание
  uk: перегрівання та заїдання
- en: thrust on a plain bearing
  ru: осевая нагрузка на подшипник скольжения
  uk: осьове навантаження на підшипник ковзання
- en: indentation of the rolling contact
  ru: смятие в контакте качения
  uk: зминання в контакті кочення
- en: fatigue of rolling bearings
  ru: усталость подшипников качения
  uk: втома підшипників кочення
- en: static overload of rolling bearings
  ru: статическая перегрузка подшипников качения
  uk: статичне перевантаження підшипників кочення
- en: thrust between angular-contact or tapered pairs
  ru: осевые силы в паре радиально-упорных подшипников
  uk: осьові сили в парі радіально-упорних підшипників
- en: corrosion and creep
  ru: коррозия и ползучесть
  uk: корозія та повзучість
- en: any failure of an element that its safety factor does not describe
  ru: отказы элемента, которых не описывает его коэффициент запаса
  uk: відмови елемента, яких не описує його коефіцієнт запасу
