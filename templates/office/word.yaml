# The look of the Word file. Sizes of letters are points, and all lengths are millimetres.
font: Times New Roman
size: 11
equation_size: 12  # what long formulas are broken for: LibreOffice sets every equation so large
equation_margin: 11
cell_padding: 1.4
figure_scale: 1
step_columns: {description: 21, formula: 69, source: 10}  # per cent of the width, in a compact step
step_lines: {insideH: 0.05}
marked_row: ECECEC
proofing: {en: en-GB, ru: ru-RU, uk: uk-UA}

# A built-in style bears the name by which Word knows it in every language.
characters:
  Strong: {built_in: true, bold: true}
  Quiet: {size: 9, colour: "444444"}
  Code: {font: Courier New, size: 7.5}
  Finding Pass: {colour: 14532D}
  Finding Fail: {colour: 9B1111, bold: true}
  Finding Unchecked: {italic: true}

paragraphs:
  Title: {built_in: true, size: 17, bold: true, before: 0.5, after: 1.5}
  heading 1: {built_in: true, outline: 1, size: 13, bold: true, before: 6, after: 2.2, keep_with_next: true}
  heading 2: {built_in: true, outline: 2, size: 12, bold: true, before: 5, after: 1.8, keep_with_next: true}
  heading 3: {built_in: true, outline: 3, bold: true, before: 3, after: 1.2, keep_with_next: true}
  Body Text: {built_in: true, after: 1.6}
  caption: {built_in: true, size: 10, before: 2, after: 1.5}
  List: {built_in: true, left: 8, hanging: 8, after: 1}
  List Bullet: {built_in: true, left: 5, hanging: 5, after: 1}
  TOC Heading: {built_in: true, bold: true, before: 4, after: 1.6, keep_with_next: true}
  toc 1: {built_in: true, size: 10, dots_to_the_right: true}
  toc 2: {built_in: true, size: 10, left: 5, dots_to_the_right: true}
  Long Title: {size: 12.5, bold: true, before: 0.5, after: 1.5}
  Lead: {before: 1.5, after: 1, keep_with_next: true}
  Source: {size: 9, colour: "444444", after: 2.5}
  Note: {size: 10, before: 1, after: 2, left: 2, lines: {left: 0.3}}
  Warning: {size: 10, before: 1, after: 2, left: 2.5, lines: {left: 1}}
  Verdict: {bold: true, before: 1, after: 3, left: 3, right: 2, lines: {top: 0.25, left: 1.4, bottom: 0.25, right: 0.25}}
  Equation: {before: 0.7, after: 0.7, keep_with_next: true}
  Where: {size: 10, left: 11, hanging: 11, keep_with_next: true}
  Worked: {left: 11, before: 1, after: 1}
  Figure: {align: center, before: 3, keep_with_next: true}
  Table Head: {size: 8.5, bold: true, before: 0.7, after: 0.7, keep_with_next: true}
  Table Text: {size: 9.5, before: 0.7, after: 0.7}
  Dense Head: {size: 7.5, bold: true, before: 0.5, after: 0.5, keep_with_next: true}
  Dense Text: {size: 7.5, before: 0.5, after: 0.5}
  Step Text: {size: 8, before: 0.4, after: 0.4}
  Step Formula: {size: 9.5, before: 0.4, after: 0.4}
  Step Source: {size: 7, colour: "444444", align: right}
  Gap: {size: 2, height: 2}
  Field Name: {size: 7.5, colour: "444444", before: 0.6}
  Field Text: {after: 0.8}
  Signature Line: {size: 7.5, colour: "444444", before: 6, after: 0.6, lines: {top: 0.1}}
  Stamp: {size: 8, align: center}
  Above Footer: {size: 2, height: 4}
  Under Frame: {size: 7, height: 3.5, align: right, right: -5}

# What changes with `--length compact`.
compact:
  size: 9.5
  figure_scale: 0.85
  paragraphs:
    heading 1: {size: 12, before: 4, after: 1.5}
    heading 2: {size: 10.5, before: 3, after: 1.2}
    Body Text: {after: 1}
    caption: {size: 9, before: 1.5, after: 1}
    toc 1: {size: 9}
    toc 2: {size: 9}
    Source: {size: 8, after: 1.5}
    Note: {size: 8.5, before: 0.7, after: 1}
    Warning: {size: 8.5, before: 0.7, after: 1}
    Table Head: {size: 8, before: 0.4, after: 0.4}
    Table Text: {size: 8.5, before: 0.4, after: 0.4}

# A form's cell stands `at` [x, y, width, height], and holds one of these:
#   field   a field of the title block under its name; `signed` adds a line to sign on
#   fitted  such a field alone, in letters of at most `size` that fit
#   word    a text of wording/report.yaml
#   part    title, logo, fingerprint, page, pages or page_of_pages
# `thin` makes the line below it thin. The cells must fill the form.
sheets:
  iso:
    margins: {left: 22, top: 16, bottom: 20, footer: 7}
    text_width: 173
    table_lines: {top: 0.35, bottom: 0.35, insideH: 0.1}
    title_block:
      lines: {top: 0.5, left: 0.5, bottom: 0.5, right: 0.5, insideH: 0.2, insideV: 0.2}
      padding: 2
      grows: true
      cells:
        - {at: [0, 0, 86, 10], field: organisation, with_logo: false}
        - {at: [86, 0, 87, 10], field: project, with_logo: false}
        - {at: [0, 0, 58, 10], field: organisation, with_logo: true}
        - {at: [58, 0, 81, 10], field: project, with_logo: true}
        - {at: [139, 0, 34, 10], part: logo, with_logo: true}
        - {at: [0, 10, 173, 12], part: title}
        - {at: [0, 22, 58, 9], field: document_number}
        - {at: [58, 22, 57, 9], field: revision}
        - {at: [115, 22, 58, 9], field: date}
        - {at: [0, 31, 58, 18], field: prepared_by, signed: true}
        - {at: [58, 31, 57, 18], field: checked_by, signed: true}
        - {at: [115, 31, 58, 18], field: approved_by, signed: true}
    footer:
      lines: {top: 0.2}
      padding: 0
      cells:
        - {at: [0, 0, 60, 7], fitted: document_number, align: left}
        - {at: [60, 0, 53, 7], part: fingerprint}
        - {at: [113, 0, 60, 7], part: page_of_pages, align: right}

  gost:
    margins: {left: 25, top: 14, bottom: 24, footer: 1.5}
    text_width: 175
    frame: {at: [20, 5, 185, 287], line: 0.5}
    table_lines: {top: 0.2, left: 0.2, bottom: 0.2, right: 0.2, insideH: 0.2, insideV: 0.2}
    first_footer:
      <<: &stamp
        lines: {top: 0.5, insideH: 0.5, insideV: 0.5}
        thin: 0.15
        padding: 0.4
        indent: -5
      cells:
        - {at: [0, 0, 7, 5], thin: true}
        - {at: [7, 0, 10, 5], thin: true}
        - {at: [17, 0, 23, 5], thin: true}
        - {at: [40, 0, 15, 5], thin: true}
        - {at: [55, 0, 10, 5], thin: true}
        - {at: [0, 5, 7, 5], fitted: revision}
        - {at: [7, 5, 10, 5]}
        - {at: [17, 5, 23, 5]}
        - {at: [40, 5, 15, 5]}
        - {at: [55, 5, 10, 5]}
        - {at: [0, 10, 7, 5], word: stamp_change}
        - {at: [7, 10, 10, 5], word: stamp_sheet}
        - {at: [17, 10, 23, 5], word: stamp_document}
        - {at: [40, 10, 15, 5], word: stamp_signature}
        - {at: [55, 10, 10, 5], word: date}
        - {at: [0, 15, 17, 5], word: stamp_prepared_by, align: left, thin: true}
        - {at: [17, 15, 23, 5], fitted: prepared_by, thin: true}
        - {at: [40, 15, 15, 5], thin: true}
        - {at: [55, 15, 10, 5], fitted: date, thin: true}
        - {at: [0, 20, 17, 5], word: stamp_checked_by, align: left, thin: true}
        - {at: [17, 20, 23, 5], fitted: checked_by, thin: true}
        - {at: [40, 20, 15, 5], thin: true}
        - {at: [55, 20, 10, 5], thin: true}
        - {at: [0, 25, 17, 5], thin: true}
        - {at: [17, 25, 23, 5], thin: true}
        - {at: [40, 25, 15, 5], thin: true}
        - {at: [55, 25, 10, 5], thin: true}
        - {at: [0, 30, 17, 5], word: stamp_standards, align: left, thin: true}
        - {at: [17, 30, 23, 5], thin: true}
        - {at: [40, 30, 15, 5], thin: true}
        - {at: [55, 30, 10, 5], thin: true}
        - {at: [0, 35, 17, 5], word: stamp_approved_by, align: left}
        - {at: [17, 35, 23, 5], fitted: approved_by}
        - {at: [40, 35, 15, 5]}
        - {at: [55, 35, 10, 5]}
        - {at: [65, 0, 120, 15], fitted: document_number, size: 17}
        - {at: [65, 15, 70, 25], fitted: title, size: 13}
        - {at: [135, 15, 15, 5], word: stamp_letter}
        - {at: [150, 15, 15, 5], word: stamp_sheet}
        - {at: [165, 15, 20, 5], word: stamp_sheets}
        - {at: [135, 20, 5, 5]}
        - {at: [140, 20, 5, 5]}
        - {at: [145, 20, 5, 5]}
        - {at: [150, 20, 15, 5], part: page}
        - {at: [165, 20, 20, 5], part: pages}
        - {at: [135, 25, 50, 15], fitted: organisation, size: 11}
    footer:
      <<: *stamp
      cells:
        - {at: [0, 0, 7, 5], thin: true}
        - {at: [7, 0, 10, 5], thin: true}
        - {at: [17, 0, 23, 5], thin: true}
        - {at: [40, 0, 15, 5], thin: true}
        - {at: [55, 0, 10, 5], thin: true}
        - {at: [0, 5, 7, 5], fitted: revision}
        - {at: [7, 5, 10, 5]}
        - {at: [17, 5, 23, 5]}
        - {at: [40, 5, 15, 5]}
        - {at: [55, 5, 10, 5]}
        - {at: [0, 10, 7, 5], word: stamp_change}
        - {at: [7, 10, 10, 5], word: stamp_sheet}
        - {at: [17, 10, 23, 5], word: stamp_document}
        - {at: [40, 10, 15, 5], word: stamp_signature}
        - {at: [55, 10, 10, 5], word: date}
        - {at: [65, 0, 110, 15], fitted: document_number, size: 17}
        - {at: [175, 0, 10, 7], word: stamp_sheet}
        - {at: [175, 7, 10, 8], part: page}
