and: {en: " and ", ru: " и ", uk: " і "}
or: {en: " or ", ru: " или ", uk: " або "}
mean: {en: mean, ru: среднее, uk: середнє}
count: {en: count, ru: число, uk: кількість}
beta_cdf: {en: I, ru: I, uk: I}
normal_moment: {en: "M_{{+}}", ru: "M_{{+}}", uk: "M_{{+}}"}
