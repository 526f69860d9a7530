"""Times commands and functions in turn, and prints their ratio."""

import gc
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import xlsxwriter

ROOT = Path(__file__).parents[2]
GEAR_SHAFT = ROOT / "inputs" / "gear-shaft.xlsx"
SHAFT_BEARING = ROOT / "inputs" / "shaft-bearing.xlsx"

# Each input's unit and range. Some of these designs fail, and some have no admissible value.
RANGES = {
    "bending_moment": ("N*m", 200, 600),
    "shaft_diameter": ("mm", 30, 50),
    "endurance_limit": ("MPa", 200, 400),
    "normal_force": ("N", 5000, 12000),
    "bearing_length": ("mm", 30, 60),
    "friction_coefficient": ("", 0.02, 0.1),
    "frictional_limit": ("MPa", 0.8, 1.5),
    "interaction": ("", 0.8, 1.3),
    "tribofatigue_safety_factor": ("", 1.2, 1.5),
}


def cases(count):
    """Return inputs that all differ from case to case."""
    random = np.random.default_rng(1)
    return {name: random.uniform(*span, count).round(4) for name, (_, *span) in RANGES.items()}


def write_workbook(path, rows):
    """Write the rows into one sheet, and return the path."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Inputs")
        for index, row in enumerate(rows):
            sheet.write_row(index, 0, row)
    return path


def run_command(workbook, folder, formats, *more):
    """Return the arguments of `triboreport run`."""
    program = [sys.executable, "-P", "-m", "triboreport"]
    return [*program, "run", workbook, "-o", folder, "--format", formats, *more]


def measure_command(command, program=ROOT):
    """Return its seconds and its peak of memory in MB; `program` is the checkout to import."""
    environment = os.environ | {"PYTHONPATH": str(program)}
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):  # 1 means that a check fails
        raise subprocess.CalledProcessError(process.returncode, command)
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return time.perf_counter() - start, peak


def timer(command, program=ROOT):
    """Return a function that runs the command and returns its seconds."""
    return lambda: measure_command(command, program)[0]


def seconds(function, *arguments):
    """Return how long one call takes. It does not pay for the garbage of the call before."""
    gc.collect(1)
    start = time.perf_counter()
    function(*arguments)
    return time.perf_counter() - start


def in_turn(rounds, *timers):
    """Return the median seconds of each. Taking turns shares any other load among them."""
    results = []
    for _ in range(rounds):
        results.append([each() for each in timers])
    return [statistics.median(each) for each in zip(*results, strict=True)]


@dataclass(frozen=True)
class Ratio:
    title: str
    ours: float
    reference: float
    unit: str
    most: float | None = None

    @property
    def is_missed(self):
        return self.most is not None and self.ours > self.most * self.reference

    def row(self):
        sides = [f"{_digits(each)} {self.unit}".strip() for each in (self.ours, self.reference)]
        most = "" if self.most is None else f"{self.most:g}" + " (missed)" * self.is_missed
        cells = [self.title, *sides, _digits(self.ours / self.reference), most]
        return f"| {' | '.join(cells)} |"


def _digits(number):
    return f"{float(f'{number:.3g}'):,.10g}"
