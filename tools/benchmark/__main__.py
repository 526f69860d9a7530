"""Measures each promised ratio, side by side in one run: `python tools/benchmark`.

Exits with 1 if one is missed. docs/performance.md gives the method.
"""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

import commands
import library

PARTS = {
    "start": commands.cold_starts,
    "batch": commands.batches,
    # Last, because a child process counts the memory that its parent had.
    "calculate": library.calculations,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=PARTS, help="measure just this part")
    asked = parser.parse_args().only or PARTS
    system = f"{platform.system()} {platform.machine()}"
    print(f"{system}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Measurement | triboreport | Reference | Ratio | At most |")
    print("| --- | --- | --- | --- | --- |")
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        for name, part in PARTS.items():
            for ratio in part(Path(folder)) if name in asked else ():
                print(ratio.row(), flush=True)
                missed |= ratio.is_missed
    return int(missed)


sys.exit(main())
