"""Whole commands, each in a new process, from its start to its end."""

import subprocess
import sys
from functools import partial
from string import ascii_uppercase
from zipfile import ZIP_DEFLATED, ZipFile

import xlsxwriter
from measuring import (
    RANGES,
    SHAFT_BEARING,
    Ratio,
    cases,
    in_turn,
    measure_command,
    run_command,
    timer,
)

HEAVY = ("numpy", "pint", "openpyxl")
READ_EXCEL = """
import sys, time, openpyxl, pandas
start = time.perf_counter()
pandas.read_excel(sys.argv[1], engine="openpyxl")
print(time.perf_counter() - start)
"""


def cold_start(folder):
    ours = timer(run_command(SHAFT_BEARING, folder, "json"))
    ours()  # brings every file into the system's cache
    imports = f"import {', '.join(HEAVY)}; pint.UnitRegistry()"
    times = in_turn(9, ours, timer([sys.executable, "-c", imports]))
    yield Ratio("`run --format json`, against the imports and pint's registry", *times, "s", 1.5)

    command = [sys.executable, "-X", "importtime", "-m", "triboreport", "--help"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    found = len(imported.intersection(HEAVY))
    yield Ratio("`--help`: how many of those it imports", found, len(HEAVY), "", 0)


def pdf_against_weasyprint(folder):
    measure_command(run_command(SHAFT_BEARING, folder, "html,pdf"))
    page = folder / SHAFT_BEARING.with_suffix(".html").name
    weasyprint = timer([sys.executable, "-m", "weasyprint", "-q", page, folder / "reference.pdf"])
    times = in_turn(3, timer(run_command(SHAFT_BEARING, folder, "pdf")), weasyprint)
    yield Ratio("`run --format pdf`, against `weasyprint` on the finished HTML", *times, "s", 2)


def long_table(folder, count):
    """Write a table of so many cases, and return its path.

    The rows are spliced in as XML, since a library would take minutes to write a million.
    """
    headed, path = folder / "headed.xlsx", folder / f"rows-{count}.xlsx"
    with xlsxwriter.Workbook(headed) as book:
        headings = [f"{name} [{unit or '-'}]" for name, (unit, *_) in RANGES.items()]
        book.add_worksheet().write_row(0, 0, headings)
    letters = ascii_uppercase[: len(RANGES)]
    cells = "".join(f'<c r="{c}{{0}}"><v>{{{at}}}</v></c>' for at, c in enumerate(letters, 1))
    row = f'<row r="{{0}}">{cells}</row>'
    with ZipFile(headed) as old, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as new:
        for name in old.namelist():
            before, end, after = old.read(name).partition(b"</sheetData>")
            with new.open(name, "w") as part:
                part.write(before.replace(b'1"/><sheetViews', b'%d"/><sheetViews' % (count + 1)))
                columns = cases(count).values() if end else ()
                for start in range(0, count, 1000):
                    block = zip(
                        *(each[start : start + 1000].tolist() for each in columns), strict=True
                    )
                    rows = (row.format(at, *each) for at, each in enumerate(block, start + 2))
                    part.write("".join(rows).encode())
                part.write(end + after)
    return path


def batches(folder):
    def to_csv(path):
        found = measure_command(run_command(path, folder, "csv", "--method", "tribofatigue"))
        with path.with_suffix(".results.csv").open("rb") as results:
            assert path.stem == f"rows-{sum(1 for _ in results) - 1}"
        return found

    def read_excel(path):
        return float(subprocess.check_output([sys.executable, "-c", READ_EXCEL, path]))

    path = long_table(folder, 100_000)
    peaks = []

    def time_to_csv():
        seconds, peak = to_csv(path)
        peaks.append(peak)
        return seconds

    ours, reading = in_turn(3, time_to_csv, partial(read_excel, path))
    yield Ratio("100,000 rows, .xlsx to CSV, against `pandas.read_excel`", ours, reading, "s", 0.5)
    yield Ratio("Its peak of memory, against 1 GB", max(peaks), 1000, "MB", 1)
    seconds, peak = to_csv(long_table(folder, 1_000_000))
    title = f"1,000,000 rows (peak {peak:,.0f} MB), against 100,000"
    yield Ratio(title, seconds, ours, "s", 12)
