# Keys of wording/*.yaml that an earlier release had, by file. An office's wording may still give them.
report:
  - compared_at_rows
  - more_files
  - no_row_for_method
  - row_heading
  - shipped_rules
  - warnings_follow
  - zero_below
  - zero_limit
audit:
  - confirmed_numbers
  - confirmed_own_pages
  - covers_text
  - false_signature
  - misprinted
  - other_line_breaks
  - pages_unchanged
  - remark_added_after_signing
  - remark_additions
  - remark_own_templates
  - remark_words_added
  - remark_words_left_out
  - templates_fail
  - text_hidden
  - title_missing
  - unconfirmed_fallback_font
  - unconfirmed_pages
  - unconfirmed_values
  - unconfirmed_words
  - unit_misprinted
  - values_agree
  - values_missing
  - warning_removed
web:
  - hide_columns
  - paste_too_wide
  - paste_unknown_heading
  - remove_row
  - show_columns
