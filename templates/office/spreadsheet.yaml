# The look of the Excel file. The keys of a font, a cell and a mark are XlsxWriter's.
font: {font_name: Arial, font_size: 10}
cell: {valign: vcenter, text_wrap: true, bottom: 1, bottom_color: "#D9D9D9"}

cells:
  title: {font_size: 14, bold: true, bottom: 0}
  table_title: {font_size: 14, bold: true, bottom: 0, text_wrap: false}
  verdict: {font_size: 12, bold: true, bottom: 0}
  remark: {font_size: 9, font_color: "#404040", bottom: 0}
  label_head: &head {bold: true, font_color: "#FFFFFF", bg_color: "#1F3550"}
  symbol_head: {<<: *head, align: center}
  unit_head: {<<: *head, align: center}
  value_head: {<<: *head, align: right, left: 1, left_color: "#FFFFFF"}
  formula_head: {<<: *head, indent: 1}
  source_head: {<<: *head, indent: 1}
  heading: {bold: true, bg_color: "#E4E9F0", text_wrap: false}
  label: {}
  sublabel: {font_color: "#595959", indent: 2}
  symbol: {font_name: Times New Roman, font_size: 12, align: center}
  unit: {align: center}
  formula: {font_name: Times New Roman, font_size: 11, indent: 1}
  source: {font_size: 9, indent: 1, font_color: "#404040"}
  column_caption: {font_name: Times New Roman, font_size: 11, align: right}
  value: {align: right, text_wrap: false}
  result: {align: right, text_wrap: false, bold: true}
  headline: {align: right, bold: true}
  row_name: {align: right}
  key: {align: right, bold: true, bg_color: "#F2F4F8"}
  input: {align: right, bg_color: "#FFF8DC", font_color: "#0000C0"}
  default: {align: right, bg_color: "#FFF8DC", font_color: "#0000C0", italic: true}
  frozen: {align: right, text_wrap: false, bg_color: "#E7E7E7"}

# What a cell takes on while it says a certain thing.
marks:
  good: {font_color: "#1B6B34"}
  bad: {font_color: "#B3261E", bg_color: "#FDE7E5"}
  doubtful: {font_color: "#000000", bg_color: "#FFC857"}
  changed: {bold: true, bg_color: "#FFE08A"}

logo: {width: 196, height: 64}  # the most that it takes, in pixels
digits: 7  # significant ones shown; the cell keeps them all

# Excel's widths, which count digits of the usual font.
widths:
  {label: 46, symbol: 11, unit: 10, value: 16, formula: 48, source: 28,
   table_row: 20, table_input: 20, table_result: 30, paragraph: 130}
# How many letters of 1 point go into a width of 1. The heights of rows are reckoned from it.
letters_per_width: {Arial: 10.2, Times New Roman: 12.2}

page:
  margins: {left: 0.5, right: 0.5, top: 0.6, bottom: 0.7}  # inches
  footer_font: '&8&"Arial,Regular"'
  widest: 208  # the sum of the widths; a wider sheet is split
  scale_at_widest: 64  # per cent
