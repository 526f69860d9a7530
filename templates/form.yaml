# How the forms of `triboreport new` look. Widths are in characters; a cell's style is made of
# XlsxWriter's format properties.
widths:
  {label: 37, symbol: 8, name: 15, value: 14, case: 14, unit: 12, source: 14, needed: 18,
   range: 16, help: 15, law: 14, variation: 11, from: 10, to: 10, points: 9,
   translation: 50}

cells:
  all: {font_name: Arial, font_size: 10, valign: vcenter, text_wrap: true, border: 1, border_color: "#B8C0C8"}
  heading: {font_size: 16, bold: true, font_color: "#1F3A56", border: 0}
  lead: {font_size: 9, font_color: "#4A5560", border: 0}
  header: {font_size: 9, bold: true, font_color: "#FFFFFF", bg_color: "#1F3A56", align: center}
  side_header: {font_size: 9, bold: true, font_color: "#FFFFFF", bg_color: "#6B7785", align: center}
  group: {bold: true, font_color: "#1F3A56", bg_color: "#DDE5EE", indent: 1}
  label: {indent: 1}
  instead_label: {italic: true, indent: 3}
  symbol: {font_name: Times New Roman, font_size: 11, align: center}
  name: {font_size: 8, font_color: "#4A5560", indent: 1}
  guide: {font_size: 8, font_color: "#2B333B", indent: 1}
  field: {bg_color: "#FFFDF2", num_format: "@", align: left, indent: 1}
  date: {bg_color: "#FFFDF2", num_format: yyyy-mm-dd, align: left, indent: 1}
  required: {bg_color: "#FFF2B3", align: center}
  optional: {bg_color: "#FFFDF2", align: center}
  unit: {bg_color: "#FFFDF2", num_format: "@", align: center}
  name_of_material: {bg_color: "#FFFDF2", num_format: "@", align: center}
  source: {font_size: 8, bg_color: "#FFFDF2", num_format: "@", indent: 1}
  small: {font_size: 8, bold: false}
  side: {align: center}
