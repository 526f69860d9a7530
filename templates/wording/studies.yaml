csv_pass: {en: pass, ru: выполнено, uk: виконано}
csv_fail: {en: fail, ru: не выполнено, uk: не виконано}
csv_unchecked: {en: not assessed, ru: не оценивалось, uk: не оцінювалося}
csv_unbounded: {en: unbounded, ru: не ограничено, uk: не обмежено}
csv_unbounded_below: {en: unbounded below, ru: не ограничено снизу, uk: не обмежено знизу}
