check_pass: {en: O.K.}
checked_by: Reviewer
