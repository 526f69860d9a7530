"""The whole calculation as a workbook of live formulas over named input cells."""

import io

import xlsxwriter

from triboreport.common.files import UNDATED
from triboreport.common.wording import printable
from triboreport.record.types import RecordData
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.office import read_settings
from triboreport.report.writers.xlsx import notes_sheet, table_sheet, working_sheet
from triboreport.report.writers.xlsx.calculation_sheet import CalculationSheet
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.layout import Layout
from triboreport.report.writers.xlsx.sheet import Sheet
from triboreport.report.writers.xlsx.styles import Styles


def render(record: RecordData, appearance: Appearance | None = None) -> bytes:
    output = io.BytesIO()
    settings = read_settings("spreadsheet", appearance and appearance.templates)
    options = {"in_memory": True, "default_format_properties": settings["font"]}
    book = xlsxwriter.Workbook(output, options)
    book.set_properties({"title": printable(record["title"].get("title", "")), "created": UNDATED})
    layout, styles = Layout(record), Styles(book, settings)
    captions = Captions(layout)
    CalculationSheet(Sheet(layout.main_sheet, styles, layout), captions).write()
    for table, sheet in layout.table_sheets.items():
        table_sheet.write(Sheet(sheet, styles, layout), captions, table)
    notes_sheet.write(Sheet(layout.about_sheet, styles, layout), captions)
    working_sheet.write(book, layout)
    book.close()
    return output.getvalue()
