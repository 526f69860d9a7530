"""Measures each promised ratio, side by side in one run: `python tools/benchmark`.

Exits with 1 if one is missed. docs/performance.md gives the method.
"""

import argparse
import compileall
import os
import platform
import sys
import tempfile
from pathlib import Path

import commands
import drives
import library
import releases
import shafts
import tables
from measuring import ROOT

PARTS = {
    "start": commands.cold_start,
    "pdf": commands.pdf_against_weasyprint,
    "batch": commands.batches,
    "release": releases.all_methods,
    "release-table": releases.long_allocation,
    "release-shaft": releases.gear_shaft,
    "cases": shafts.many_cases,
    "excel": shafts.excel_export,
    "levels": drives.levels,
    "drive": drives.report,
    "two-tables": tables.two_tables,
    # Those that run in this process come last: a child counts the memory that its parent had.
    "rows": tables.one_table,
    "shaft": shafts.many_sections,
    "edit": shafts.edits,
    "calculate": library.calculations,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=PARTS, help="measure just this part")
    asked = parser.parse_args().only or PARTS
    compileall.compile_dir(ROOT / "triboreport", quiet=1)  # as installing does
    system = f"{platform.system()} {platform.machine()}"
    print(f"{system}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Measurement | triboreport | Reference | Ratio | At most |")
    print("| --- | --- | --- | --- | --- |")
    is_missed = False
    with tempfile.TemporaryDirectory() as folder:
        for name in filter(asked.__contains__, PARTS):
            for ratio in PARTS[name](Path(folder)):
                print(ratio.row(), flush=True)
                is_missed |= ratio.is_missed
    return int(is_missed)


sys.exit(main())
