"""Writes sheets anew, for the formats that cannot be changed in place."""

import csv
import datetime
import io
import re

from triboreport.common.files import UNDATED
from triboreport.workbook.numerals import infer_decimal_sign, with_clear_point
from triboreport.workbook.sheet import Cell, NumberWithUnit, Percent, Sheet, text_of


def as_text(sheet: Sheet) -> bytes:
    """Return a CSV with its own separator and decimal sign, in the UTF-8 that Excel recognises."""
    texts: list[str] = []
    for cells in sheet.rows.values():
        texts += [cell for cell in cells if isinstance(cell, str)]
    has_commas = infer_decimal_sign("\n".join(texts), sheet.separator) == ","

    def field(cell: Cell) -> str:
        if isinstance(cell, str):
            return cell
        text = with_clear_point(text_of(cell))
        return text.replace(".", ",") if has_commas else text

    output = io.StringIO()
    rows = (sheet.rows.get(row, []) for row in range(max(sheet.rows) + 1))
    csv.writer(output, delimiter=sheet.separator).writerows(map(field, row) for row in rows)
    return output.getvalue().encode("utf-8-sig")


def as_xlsx(sheets: list[Sheet]) -> bytes:
    """Return an .xlsx with the values in their cells, without the looks."""
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True, "nan_inf_to_errors": True}) as workbook:
        workbook.set_properties({"created": UNDATED})
        percent = workbook.add_format({"num_format": "0.0##%"})
        date = workbook.add_format({"num_format": "yyyy-mm-dd"})
        for sheet in sheets:
            name = re.sub(r"[][:*?/\\]", "_", sheet.name)[:31].strip("'")
            is_taken = name.lower() in map(str.lower, workbook.sheetnames)
            page = workbook.add_worksheet(None if is_taken else name)
            for corners in sheet.merged:
                if corners[:2] in sheet.spans and corners[:2] != corners[2:]:
                    page.merge.append(list(corners))  # merge_range would write every covered cell
            for row in sheet.rows:
                for column, cell in sheet.filled(row).items():
                    if isinstance(cell, float) and not isinstance(cell, NumberWithUnit):
                        page.write_number(
                            row, column, cell, percent if isinstance(cell, Percent) else None
                        )
                    elif isinstance(cell, datetime.datetime):
                        page.write_datetime(row, column, cell.replace(tzinfo=None), date)
                    else:
                        page.write_string(row, column, text_of(cell))
            page.autofit(300)
            for row in sheet.hidden_rows:
                page.set_row(row, options={"hidden": True})
            for column in sheet.hidden_columns:
                page.set_column(column, column, options={"hidden": True})
            if sheet.hidden:
                page.hide()
    return output.getvalue()
