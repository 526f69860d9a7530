"""Whole commands, each in a new process, from its start to its end."""

import compileall
import os
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from string import ascii_uppercase
from zipfile import ZIP_DEFLATED, ZipFile

import xlsxwriter
from measuring import RANGES, Ratio, cases, in_turn

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "inputs" / "shaft-bearing.xlsx"
PROGRAMS = Path(sys.executable).parent
HEAVY = ("numpy", "pint", "openpyxl")
READ_EXCEL = """
import sys, time, openpyxl, pandas
start = time.perf_counter()
pandas.read_excel(sys.argv[1], engine="openpyxl")
print(time.perf_counter() - start)
"""


def measured(*command):
    """Its seconds, and its peak of memory in megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):  # 1 means that a check fails
        raise subprocess.CalledProcessError(process.returncode, command)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return time.perf_counter() - start, peak


def timer(*command):
    return lambda: measured(*command)[0]


def run(workbook, folder, formats, *more):
    return PROGRAMS / "triboreport", "run", workbook, "-o", folder, "--format", formats, *more


def cold_starts(folder):
    compileall.compile_dir(ROOT / "triboreport", quiet=1)  # as installing does
    measured(*run(EXAMPLE, folder, "html,pdf"))  # also brings every file into the system's cache
    imports = f"import {', '.join(HEAVY)}; pint.UnitRegistry()"
    times = in_turn(9, timer(*run(EXAMPLE, folder, "json")), timer(sys.executable, "-c", imports))
    yield Ratio("`run --format json`, against the imports and pint's registry", *times, "s", 1.5)

    command = [sys.executable, "-X", "importtime", "-m", "triboreport", "--help"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    found = len(imported.intersection(HEAVY))
    yield Ratio("`--help`: how many of those it imports", found, len(HEAVY), "", 0)

    page = folder / EXAMPLE.with_suffix(".html").name
    weasyprint = timer(PROGRAMS / "weasyprint", page, folder / "reference.pdf")
    times = in_turn(3, timer(*run(EXAMPLE, folder, "pdf")), weasyprint)
    yield Ratio("`run --format pdf`, against `weasyprint` on the finished HTML", *times, "s", 2)


def long_table(folder, count):
    """The rows are spliced in as XML, since a library would take minutes to write a million."""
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
        found = measured(*run(path, folder, "csv", "--method", "tribofatigue"))
        with path.with_suffix(".results.csv").open("rb") as results:
            assert path.stem == f"rows-{sum(1 for _ in results) - 1}"
        return found

    def read_excel(path):
        return float(subprocess.check_output([sys.executable, "-c", READ_EXCEL, path]))

    path = long_table(folder, 100_000)
    ours, reading = in_turn(3, lambda: to_csv(path)[0], partial(read_excel, path))
    yield Ratio("100,000 rows, .xlsx to CSV, against `pandas.read_excel`", ours, reading, "s", 1)
    yield Ratio("Its peak of memory, against 1 GB", to_csv(path)[1], 1000, "MB", 1)
    seconds, peak = to_csv(long_table(folder, 1_000_000))
    title = f"1,000,000 rows (peak {peak:,.0f} MB), against 100,000"
    yield Ratio(title, seconds, ours, "s", 12)
