"""The shaft in its sliding bearing that many tests start from."""

import csv
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLE = ROOT / "inputs" / "shaft-bearing.xlsx"
EXAMPLES = sorted((ROOT / "inputs").glob("[!~]*.xlsx"))
WITHOUT_DRIVE = [path for path in EXAMPLES if path.stem != "reducer"]
"""For tests to which a drive adds only time, as its shafts are like the others."""
METHODS = ["fatigue", "friction-pair", "tribofatigue"]
DESIGN = {
    "bending_moment": "420 N*m",
    "shaft_diameter": "36 mm",
    "endurance_limit": "250 MPa",
    "safety_factor": "1.5",
    "normal_force": "9000 N",
    "bearing_length": "40 mm",
    "friction_coefficient": "0.08",
    "frictional_limit": "1 MPa",
    "interaction": "1.2",
    "wear_safety_factor": "1.5",
    "tribofatigue_safety_factor": "1.3",
}


def write_design(path, cases=None, title=None, methods=METHODS, design=DESIGN):
    """Return a CSV workbook. `cases` maps each case's name to the numbers that it changes."""
    cases = cases or {"Value": {}}
    rows = [*(title or {}).items(), ("Methods", " ".join(methods)), ("Name", "Unit", *cases)]
    for name, text in design.items():
        number, _, unit = text.partition(" ")
        rows.append((name, unit, *(case.get(name, number) for case in cases.values())))
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return path


def triboreport(*arguments, **options):
    """Run the command, in a process of its own."""
    options = {"capture_output": True, "encoding": "utf-8", "timeout": 600} | options
    return subprocess.run([sys.executable, "-m", "triboreport", *map(str, arguments)], **options)
