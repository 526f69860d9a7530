# Translations of sketches.yaml, matched by the English text. They are model-written.
- en: A shaft in a sliding bearing
  ru: Вал в подшипнике скольжения
  uk: Вал у підшипнику ковзання
- en: A shaft under bending and torsion, with a shoulder as an example of a notch
  ru: Вал при изгибе с кручением; как пример концентратора показана галтель
  uk: Вал за згину з крученням; як приклад концентратора показано галтель
