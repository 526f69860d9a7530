"""The example reducer under a duty, each time in a new process."""

import numpy as np
import openpyxl
import pypdf
from measuring import ROOT, Ratio, measure_command, run_command

REDUCER = ROOT / "inputs" / "reducer.xlsx"


def with_levels(folder, count):
    """Write the example with so many levels in place of its own, and return the path."""
    book = openpyxl.load_workbook(REDUCER)
    rows = book.active.iter_rows()
    heading = next(row for row in rows if any("duty_share" in str(cell.value) for cell in row))
    for row in (heading, *rows):
        if all(cell.value is None for cell in row):
            break
        for cell in row:
            if cell.value is not None:
                cell.value = None
    sheet = book.create_sheet("Duty")
    sheet.append(["Name of the row", "duty_share [-]", "duty_load_factor [-]", "duty_speed [rpm]"])
    for number, share in enumerate(np.linspace(0, 1, count).tolist(), 1):
        sheet.append([f"Level {number}", 1 / count, 1.15 - 0.5 * share, 1300 + 450 * share])
    book.save(folder / f"reducer-{count}.xlsx")
    return folder / f"reducer-{count}.xlsx"


def levels(folder):
    few, small_peak = measure_command(run_command(with_levels(folder, 3), folder, "json"))
    many, peak = measure_command(run_command(with_levels(folder, 30), folder, "json"))
    title = f"The reducer at 30 levels to JSON, against 3 levels (peak {small_peak:,.0f} MB)"
    yield Ratio(title, many, few, "s", 12)
    yield Ratio("Its peak of memory, against 1 GB", peak, 1000, "MB", 1)


def report(folder):
    to_json, _ = measure_command(run_command(REDUCER, folder, "json"))
    to_pdf, peak = measure_command(run_command(REDUCER, folder, "pdf"))
    pages = len(pypdf.PdfReader(folder / "reducer.pdf").pages)
    title = f"The reducer at 3 levels to PDF ({pages} pages, peak {peak:,.0f} MB), against JSON"
    yield Ratio(title, to_pdf, to_json, "s")
