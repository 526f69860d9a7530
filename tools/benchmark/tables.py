"""Formulas across the rows of tables, by the rule files in `rules/` beside this file."""

from functools import partial
from pathlib import Path

import numpy as np
from measuring import Ratio, in_turn, measure_command, run_command, seconds, write_workbook

from triboreport.api.calculate import make_options, run_job
from triboreport.rulebook.load import load_rules

RULES = Path(__file__).parent / "rules"
MAX_ROWS = 1000
"""The most that a workbook's table may have."""


def two_tables(folder):
    random = np.random.default_rng(1)
    rows = [["Methods", "cross-sum"], ["Name", "Value", "Unit"], ["moment_limit", 1e9, "N*mm"]]
    rows += [[], ["weight_position [mm]", "weight_force [N]"]]
    rows += random.uniform(1, 1000, (MAX_ROWS, 2)).round(1).tolist()
    rows += [[], ["cut_position [mm]"], *random.uniform(1, 1000, (MAX_ROWS, 1)).round(1).tolist()]
    workbook = write_workbook(folder / "two-tables.xlsx", rows)
    taken, peak = measure_command(run_command(workbook, folder, "json", "--rules", RULES))
    title = f"Two tables of 1000 rows summed against each other ({taken:.2g} s), against 1 GB"
    yield Ratio(title, peak, 1000, "MB", 1)


def one_table(_folder):
    book = load_rules(RULES)  # once, or its fixed cost would flatter the ratio

    def calculate(count):
        lengths = np.random.default_rng(1).uniform(1, 100, count)
        given = {"piece_length": (lengths, "mm"), "length_limit": "1 km"}
        record = run_job(given, book, make_options(["running-total"])).to_dict()
        ends = [each["value"] for each in record["cases"][0]["columns"]["piece_end"]]
        np.testing.assert_allclose(ends, lengths.cumsum())

    timers = [partial(seconds, calculate, count) for count in (MAX_ROWS, MAX_ROWS // 10)]
    title = "Formulas on one table of 1000 rows, record included, against 100 rows"
    yield Ratio(title, *in_turn(5, *timers), "s", 10)
