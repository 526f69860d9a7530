# Words in formulas.
and: {en: " and ", ru: " и ", uk: " і "}
or: {en: " or ", ru: " или ", uk: " або "}
not: {en: "not ", ru: "не ", uk: "не "}
if: {en: ", if ", ru: ", если ", uk: ", якщо "}
otherwise: {en: "otherwise ", ru: "иначе ", uk: "інакше "}
where: {en: " where ", ru: " при ", uk: " при "}
is_given: {en: " is given", ru: " задано", uk: " задано"}
is_not_given: {en: " is not given", ru: " не задано", uk: " не задано"}
without_previous: {en: "; in the first row ", ru: "; в первой строке ", uk: "; у першому рядку "}
without_next: {en: "; in the last row ", ru: "; в последней строке ", uk: "; в останньому рядку "}

# Functions that are printed under another name than rule files give them.
mean: {en: mean, ru: среднее, uk: середнє}
count: {en: count, ru: число, uk: кількість}
first: {en: first, ru: первое, uk: перше}
last: {en: last, ru: последнее, uk: останнє}
sign: {en: sgn, ru: sgn, uk: sgn}
tan: {en: tan, ru: tg, uk: tg}
asin: {en: arcsin, ru: arcsin, uk: arcsin}
acos: {en: arccos, ru: arccos, uk: arccos}
atan: {en: arctan, ru: arctg, uk: arctg}
sinh: {en: sinh, ru: sh, uk: sh}
cosh: {en: cosh, ru: ch, uk: ch}
tanh: {en: tanh, ru: th, uk: th}
beta_cdf: {en: I, ru: I, uk: I}
normal_moment: {en: "M_{{+}}", ru: "M_{{+}}", uk: "M_{{+}}"}
