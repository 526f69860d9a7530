# Translations of induced-force.yaml, matched by the English text. They are model-written.
- en: Axial force that a bearing induces
  ru: Осевая составляющая радиальной нагрузки подшипника
  uk: Осьова складова радіального навантаження підшипника
- en: The axial force that its radial load gives an angular-contact or tapered bearing. A whole shaft finds it at each bearing of an opposed pair.
  ru: Осевая сила, которую радиальная нагрузка создаёт в радиально-упорном или коническом подшипнике. В расчёте вала в целом она находится для каждого подшипника пары.
  uk: Осьова сила, яку радіальне навантаження створює в радіально-упорному або конічному підшипнику. У розрахунку вала в цілому її знаходять для кожного підшипника пари.
- en: Use it for a pair with no clearance and no preload, not for a preloaded one.
  ru: Метод подходит для пары без зазора и преднатяга, но не для пары с преднатягом.
  uk: Метод придатний для пари без зазору і попереднього натягу, але не для пари з натягом.
