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
